// Fragments of JavaScript. Source is built from these alone, and a string gets into one only through `text`.

declare const brand: unique symbol

export interface Code {
  readonly [brand]: true
  readonly source: string
}

// Safe: the brand is only a type, and the three functions below are its only makers.
const code = (source: string): Code => ({ source } as Code)

type Part = Code | number | ReadonlyArray<Code> | false | undefined

const sourceOf = (part: Part): string => {
  if (part === false || part === undefined) return ''
  if (typeof part === 'number') return String(part)
  return 'source' in part ? part.source : part.map(sourceOf).join('\n')
}

/** A list is a line each, and `false` is nothing. */
export const js = (strings: TemplateStringsArray, ...parts: ReadonlyArray<Part>): Code =>
  code(strings.reduce((source, string, i) => source + sourceOf(parts[i - 1]) + string))

export const text = (string: string): Code => code(JSON.stringify(string))

export const joined = (parts: ReadonlyArray<Code>, separator: Code): Code =>
  code(parts.map(sourceOf).join(separator.source))

export const all = (tests: ReadonlyArray<Code>): Code =>
  tests.length === 0 ? js`true` : js`(${joined(tests, js` && `)})`

export const any = (tests: ReadonlyArray<Code>): Code =>
  tests.length === 0 ? js`false` : js`(${joined(tests, js` || `)})`

/** An object literal. Without its brackets, `__proto__` would set the prototype. */
export const object = (entries: ReadonlyArray<readonly [string, Code]>): Code =>
  js`{ ${joined(
    entries.map(([key, value]) => js`${key === '__proto__' ? js`[${text(key)}]` : text(key)}: ${value}`),
    js`, `
  )} }`
