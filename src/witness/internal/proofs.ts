// The only place where witnesses are made and where they cast. The public signatures are the rules of inference that
// make these casts safe, and dtslint/witness tries to break them.
import type { TypeCmp } from '../TypeCmp'
import type { TypeEq } from '../TypeEq'
import type { TypeNe } from '../TypeNe'

/** A witness of anything at all: `never` suits whatever the signature that returns it concludes. */
export const EQUAL = /*#__PURE__*/ Object.freeze({ _tag: 'TypeEq' }) as never
export const DIFFERENT = /*#__PURE__*/ Object.freeze({ _tag: 'TypeNe' }) as never

/** Throws unless the value has one of the tags, so that an `undefined` that slipped through the types proves nothing. */
export const check = (value: unknown, ...tags: ReadonlyArray<string>): void => {
  const tag: unknown = Object(value)._tag
  if (tags.some((expected) => expected === tag)) return
  throw new TypeError(
    `Expected a ${tags.join(' or a ')}, but got ${
      typeof tag === 'string' ? `a ${tag}` : value === null ? 'null' : typeof value
    }`
  )
}

/** The conclusion of premises that are all equalities. */
export const equal = (...premises: ReadonlyArray<unknown>): never => {
  for (const premise of premises) check(premise, 'TypeEq')
  return EQUAL
}

/** Equal if all the premises are, and otherwise different. */
export const compared = (...premises: ReadonlyArray<unknown>): never => {
  for (const premise of premises) check(premise, 'TypeEq', 'TypeNe')
  return premises.some((premise) => Object(premise)._tag === 'TypeNe') ? DIFFERENT : EQUAL
}

/** The conclusion of an inequality, with any further witnesses beside it. */
export const different = (premise: unknown, ...others: ReadonlyArray<unknown>): never => {
  check(premise, 'TypeNe')
  return compared(premise, ...others)
}

const unchanged = (value: unknown): never => value as never

/** The identity function, between whichever types an equality relates. */
export const cast = (eq: unknown): ((value: unknown) => never) => {
  equal(eq)
  return unchanged
}

/** A rule that first takes a fact with the given tag. */
export const given = <F>(fact: unknown, tag: string, rule: F): F => {
  check(fact, tag)
  return rule
}

type Conclusions<L, R, Some> = {
  TypeEq: TypeEq<L, R>
  TypeNe: Some extends 'TypeNe' ? TypeNe<L, R> : unknown
  TypeCmp: TypeCmp<L, R>
}

/**
 * What a tuple of witnesses proves of the tuples of their sides, or `unknown` if nothing.
 *
 * It goes element by element, so that an array that may be empty proves nothing, and a union of witnesses, of which
 * only one is really there, gives a union of conclusions.
 */
export type Tupled<
  Kind extends 'TypeEq' | 'TypeNe' | 'TypeCmp',
  T,
  L extends ReadonlyArray<unknown> = readonly [],
  R extends ReadonlyArray<unknown> = readonly [],
  Some = 'TypeEq'
> = T extends readonly []
  ? Conclusions<L, R, Some>[Kind]
  : T extends readonly [infer Head, ...infer Rest]
  ? Head extends TypeEq<infer A, infer B>
    ? Tupled<Kind, Rest, readonly [...L, A], readonly [...R, B], Some>
    : [Kind, Head] extends ['TypeNe' | 'TypeCmp', TypeNe<infer A, infer B>]
    ? Tupled<Kind, Rest, readonly [...L, A], readonly [...R, B], 'TypeNe'>
    : unknown
  : unknown

/** For `this`: it refuses the call, with the given text, where the conclusion is `unknown`. */
export type Concluding<Conclusion, Problem extends string> = unknown extends Conclusion ? Problem : unknown
