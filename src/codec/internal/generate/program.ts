// The pieces of code that several kinds of codec share.
import { MAX_DEPTH } from '../decode/depth'
import { kindsTakenBy } from '../facts/kindsTaken'
import { ABSENT_VALUES } from '../model/absent'
import { describe } from '../model/describe'
import type { Absent, Codec, Field } from '../model/description'
import { tagValues } from '../model/ioTs'
import { ANY, ARRAY, BIGINT, BOOLEAN, NULL, NUMBER, RECORD, STRING, UNDEFINED } from '../model/kinds'
import { all, any, type Code, js, text } from './code'
import type { Program } from './parts'
import { HERE, needsContext, type Position, stepInto } from './position'

export const isRecord = (v: Code): Code => js`(typeof ${v} === "object" && ${v} !== null && !Array.isArray(${v}))`

export const U: Code = js`u`

export const refuseUnlessRecord: Code = js`if (!${isRecord(U)}) return F;`

/** How each of our forms starts. */
export const checkDepth: Code = js`if (d > ${MAX_DEPTH}) unsure();`

export const isOfKinds = (kinds: number, v: Code): Code => {
  const tests: ReadonlyArray<readonly [number, Code]> = [
    [STRING, js`typeof ${v} === "string"`],
    [NUMBER, js`typeof ${v} === "number"`],
    [BOOLEAN, js`typeof ${v} === "boolean"`],
    [BIGINT, js`typeof ${v} === "bigint"`],
    [NULL, js`${v} === null`],
    [UNDEFINED, js`${v} === undefined`],
    [ARRAY, js`Array.isArray(${v})`],
    [RECORD, isRecord(v)]
  ]
  return kinds === ANY ? js`true` : any(tests.flatMap(([kind, test]) => (kinds & kind ? [test] : [])))
}

export const literal = (p: Program, value: unknown): Code =>
  typeof value === 'string' ? text(value) : typeof value === 'number' && value !== 0 ? js`${value}` : p.constant(value)

/** Past this many keys, a look-up beats comparing with each. */
export const FEW = 8

export const isKeyOf = (p: Program, record: object, v: Code): Code => {
  const keys = Object.getOwnPropertyNames(record)
  return keys.length > FEW
    ? js`${p.constant(new Set(keys))}.has(${v})`
    : any(keys.map((key) => js`${v} === ${text(key)}`))
}

/** Whether the variable `tag` picks this codec of a tagged union. */
export const hasTag = (p: Program, member: Codec, key: string): Code =>
  any(tagValues(member, key).map((value) => js`tag === ${literal(p, value)}`))

/** For a codec that only checks, and gives back the very value: the check, as an expression. */
export const testOf = (p: Program, codec: Codec, v: Code): Code | undefined => {
  const description = describe(codec)
  switch (description.kind) {
    case 'leaf':
      // io-ts takes NaN for a change, and makes a copy.
      return all([
        isOfKinds(description.kinds, v),
        ...(description.kinds & NUMBER ? [js`(${v} === ${v} || unsure())`] : [])
      ])
    case 'int':
      return js`Number.isInteger(${v})`
    case 'literal':
      // `t.literal(0)` turns -0 into 0.
      return description.value === 0 ? undefined : js`(${v} === ${literal(p, description.value)})`
    case 'keyof':
      return isKeyOf(p, description.keys, v)
    case 'alias':
      return testOf(p, description.codec, v)
    case 'union': {
      const tests = description.members.flatMap((member) => testOf(p, member, v) ?? [])
      return tests.length === description.members.length ? any(tests) : undefined
    }
    default:
      return undefined
  }
}

/** An expression that gives the decoded value of `from`, or `F`. */
export const call = (p: Program, codec: Codec, from: Code = U, at: Position = HERE): Code => {
  if (describe(codec).kind === 'opaque')
    return js`valueOf(${p.constant(codec)}.validate(${from}, ${at.context(p.constant)}))`
  const context = needsContext(codec) && js`, ${at.context(p.constant)}`
  return js`${p.functionOf(codec)}(${from}, d${at.levels > 0 && js` + ${at.levels}`}${context})`
}

export interface Step {
  readonly codec: Codec
  readonly from: Code
  readonly to: Code
  /** The key that `from` was under, or else its position. */
  readonly at: Code | Position
  /** What to do where it is invalid; by default, return `F`. */
  readonly otherwise?: Code
}

/** Statements that decode `from` into the new variable `to`. */
export const decodeInto = (p: Program, { codec, from, to, at, otherwise = js`return F;` }: Step): Code => {
  const test = testOf(p, codec, from)
  if (test !== undefined) return js`if (!${test}) ${otherwise}\nconst ${to} = ${from};`
  const takenAsIs = kindsTakenBy(codec).takenAsIs & ~NUMBER
  const result = call(p, codec, from, 'source' in at ? stepInto(HERE, at, codec, from) : at)
  return js`const ${to} = ${
    takenAsIs !== 0 && js`${isOfKinds(takenAsIs, from)} ? ${from} : `
  }${result};\nif (${to} === F) ${otherwise}`
}

/** For a `v` that isn't `undefined`. */
export const countsAsAbsent = (v: Code, absent: Absent): Code =>
  any(
    ABSENT_VALUES[absent].map((value) =>
      Array.isArray(value)
        ? js`(Array.isArray(${v}) && ${v}.length === 0)`
        : js`${v} === ${value === null ? js`null` : text('')}`
    )
  )

/** Statements that turn `v` into `undefined` where it counts as absent. */
export const dropAbsent = (v: Code, absent: Absent): Code | false =>
  absent !== 'missing' && js`if ${countsAsAbsent(v, absent)} ${v} = undefined;`

/** The engine can inline `__proto__`, but not `Object.getPrototypeOf`. Some platforms have it throw. */
const prototypeOf = (v: Code): Code => {
  try {
    Reflect.get({}, '__proto__')
    return js`${v}.__proto__`
  } catch {
    return js`Object.getPrototypeOf(${v})`
  }
}

/** Whether it is such an object as a literal makes. */
export const isPlain = (v: Code): Code =>
  js`(${v} !== undefined && ${v} !== null && ${prototypeOf(v)} === Object.prototype)`

export const hasOwnKey = (key: Code): Code => js`Object.prototype.hasOwnProperty.call(u, ${key})`

/** What a plain `u` has under an own key. */
export const ownValue = (key: string): Code =>
  js`(${text(key)} in Object.prototype && !${hasOwnKey(text(key))} ? undefined : u[${text(key)}])`

/** A statement that gives `a` an own key. */
export const assign = (key: string, value: Code): Code =>
  key === '__proto__' ? js`setOwn(a, ${text(key)}, ${value});` : js`a[${text(key)}] = ${value};`

/**
 * Statements that put what `u` has under an own key into the new variable `v`. The engine settles the questions about
 * the prototype once, where asking `hasOwnProperty` would cost a call each time.
 */
export const lookUp = (key: string, v: Code, absent: Absent = 'missing'): Code => {
  const k = text(key)
  return js`let ${v} = u[${k}];
if (${v} !== undefined && (${prototypeOf(U)} !== Object.prototype || ${k} in Object.prototype) && !${hasOwnKey(
    k
  )}) ${v} = undefined;
${dropAbsent(v, absent)}`
}

/** The key that a field was read under. */
export const keyRead = (p: Program, { keys, absent }: Field): Code =>
  keys.length === 1 ? text(keys[0]) : js`(keysThere(u, ${p.constant(keys)}, ${text(absent)})[0] ?? ${text(keys[0])})`

/** A loop over the own keys `k` of `u`. */
export const forOwnKeys = (body: Code): Code =>
  js`for (const k in u) {\nif (!${hasOwnKey(js`k`)}) continue;\n${body}\n}`
