/**
 * A proof of which boolean a type is, so that code that is generic in a flag can branch on it and keep its type.
 *
 * @since 0.1.0
 */
import { check, EQUAL, equal } from './internal/proofs'
import type { Marker } from './Marker'
import type { TypeEq } from './TypeEq'

/**
 * A proof that `B` is `true`, or one that it is `false`.
 *
 * @category model
 * @since 0.1.0
 */
export type BoolWit<B extends boolean> =
  | { readonly _tag: 'True'; readonly eq: TypeEq<B, true> }
  | { readonly _tag: 'False'; readonly eq: TypeEq<B, false> }

const TRUE = /*#__PURE__*/ Object.freeze({ _tag: 'True', eq: EQUAL })
const FALSE = /*#__PURE__*/ Object.freeze({ _tag: 'False', eq: EQUAL })

/**
 * The witness for `marker(true)` or `marker(false)`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const boolWit = <B extends boolean>(marker: Marker<B>): BoolWit<B> => {
  check(marker, 'Marker')
  return marker.value ? TRUE : FALSE
}

/**
 * Handles each case with its proof; the result is the union of the handlers' results.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as BoolWit from 'fp-ts-any-of/witness/BoolWit'
 * import * as Marker from 'fp-ts-any-of/witness/Marker'
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 *
 * const flagOf = <B extends boolean>(wit: BoolWit.BoolWit<B>): B =>
 *   pipe(wit, BoolWit.match((isFalse) => TypeEq.toLeft(isFalse)(false), (isTrue) => TypeEq.toLeft(isTrue)(true)))
 * assert.deepStrictEqual(flagOf(BoolWit.boolWit(Marker.marker(true))), true)
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const match =
  <B extends boolean, C, D = C>(onFalse: (eq: TypeEq<B, false>) => C, onTrue: (eq: TypeEq<B, true>) => D) =>
  (wit: BoolWit<B>): C | D => {
    check(wit, 'True', 'False')
    return wit._tag === 'True' ? onTrue(equal(wit.eq)) : onFalse(equal(wit.eq))
  }
