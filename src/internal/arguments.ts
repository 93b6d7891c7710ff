// Mistakes in a program that no compiler checked. Each throws a TypeError that names the function and the argument.
import { nearMiss } from './nearMiss'
import { isRecord } from './record'

/** The kind of a value, and nothing of its contents: `a string`, `an array`, `undefined`. */
const kindOf = (u: unknown): string =>
  u === null || u === undefined
    ? String(u)
    : Array.isArray(u)
    ? 'an array'
    : isRecord(u)
    ? 'an object'
    : `a ${typeof u}`

/** Throws, as in `outerJoin: leftKey must be a function, not a string`. */
export const wrongArgument = (caller: string, name: string, expected: string, actual: unknown): never => {
  throw new TypeError(`${caller}: ${name} must be ${expected}, not ${kindOf(actual)}`)
}

export const checkFunction = (caller: string, name: string, u: unknown): void => {
  if (typeof u !== 'function') wrongArgument(caller, name, 'a function', u)
}

/** For what is known by one of its methods, as a Semigroup is by `concat`. */
export const checkMethod = (caller: string, name: string, expected: string, u: unknown, method: PropertyKey): void => {
  if (typeof Object(u)[method] !== 'function') wrongArgument(caller, name, expected, u)
}

export const checkSemigroup = (caller: string, S: unknown): void => checkMethod(caller, 'S', 'a Semigroup', S, 'concat')

export interface OptionNames {
  readonly required?: ReadonlyArray<string>
  readonly optional?: ReadonlyArray<string>
  /** What sibling functions take. One object may serve them all, so these are no typos. */
  readonly siblings?: ReadonlyArray<string>
}

/**
 * Throws for options that are no object, that have a near miss in the place of an option, or that lack a required one.
 * Other keys pass. Where none is required, so do `undefined`, `null` and the index that `map` or `reduce` gives.
 */
export const checkOptions = (
  caller: string,
  options: unknown,
  { required = [], optional = [], siblings = [] }: OptionNames
): void => {
  if (required.length === 0 && typeof (options ?? 0) === 'number') return
  if (Object(options) !== options) wrongArgument(caller, 'the options', 'an object', options)
  const given: Record<string, unknown> = Object(options)
  for (const key of Object.keys(given)) {
    const meant = siblings.includes(key) ? undefined : nearMiss(key, [...required, ...optional])
    if (meant !== undefined && !(meant in given))
      throw new TypeError(`${caller}: there is no option ${JSON.stringify(key)}. Did you mean ${meant}?`)
  }
  const missing = required.find((key) => given[key] === undefined)
  if (missing !== undefined) throw new TypeError(`${caller}: the options have no ${missing}`)
}
