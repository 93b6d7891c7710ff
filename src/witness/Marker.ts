/**
 * A run-time value that stands for one literal type, so that comparing values proves something about types.
 *
 * @since 0.1.0
 */
import type { Identical, Phantom } from './internal/phantom'
import { check, DIFFERENT, EQUAL, given } from './internal/proofs'
import type { TypeCmp } from './TypeCmp'

declare const brand: unique symbol

/**
 * The one value of the type `A`. Generic code takes a `Marker<A>` as a parameter, since it can't make one.
 *
 * @category model
 * @since 0.1.0
 */
export interface Marker<A> {
  readonly _tag: 'Marker'
  readonly value: A
  readonly [brand]: Phantom<A, A>
}

/**
 * What a literal type can be.
 *
 * @category model
 * @since 0.1.0
 */
export type Literal = string | number | bigint | boolean | null | undefined

/**
 * What the compiler's message names where `marker` fails.
 *
 * @category model
 * @since 0.1.0
 */
export interface NotOneLiteral<A> {
  readonly 'a marker needs a plain literal type with exactly one value': A
}

// A literal read back from its text, which loses a brand or an enum.
type Reread<A extends Literal> = A extends string
  ? `${A}`
  : A extends number
  ? `${A}` extends `${infer N extends number}`
    ? N
    : never
  : A extends bigint
  ? `${A}` extends `${infer N extends bigint}`
    ? N
    : never
  : `${A}` extends `${infer N extends boolean | null | undefined}`
  ? N
  : never

// As a key, a pattern such as `a${string}` makes an index signature, which an empty object satisfies.
type IsPattern<A extends Literal> = Record<never, never> extends Record<`${A}`, 0> ? true : false

// It goes through a union member by member, none of which is identical to the whole.
type IsOne<A extends Literal, Whole = A> = A extends unknown
  ? IsPattern<A> extends true
    ? false
    : Identical<Whole, Reread<A>>
  : never

type IfOneLiteral<A extends Literal, Then> = [true] extends [IsOne<A>]
  ? [IsOne<A>] extends [true]
    ? Then
    : NotOneLiteral<A>
  : NotOneLiteral<A>

/**
 * The marker of a literal. A type with more than one value is refused: `number`, `0 | 3`, `boolean`, `any`, a template
 * pattern, a brand, an enum, a type parameter.
 *
 * @example
 * import * as Marker from 'fp-ts-any-of/witness/Marker'
 *
 * assert.deepStrictEqual(Marker.marker(3).value, 3)
 *
 * @category constructors
 * @since 0.1.0
 */
export function marker<A extends Literal>(this: IfOneLiteral<A, unknown>, value: A): IfOneLiteral<A, Marker<A>>
export function marker(value: Literal): unknown {
  return Object.freeze({ _tag: 'Marker', value })
}

/**
 * Compares the types by comparing their values.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Marker from 'fp-ts-any-of/witness/Marker'
 * import * as TypeCmp from 'fp-ts-any-of/witness/TypeCmp'
 *
 * assert.deepStrictEqual(TypeCmp.isEq(pipe(Marker.marker('a'), Marker.compare(Marker.marker('b')))), false)
 *
 * @category combinators
 * @since 0.1.0
 */
export const compare = <R>(right: Marker<R>): (<L>(left: Marker<L>) => TypeCmp<L, R>) =>
  given(right, 'Marker', (left: { readonly value: unknown }) => {
    check(left, 'Marker')
    return left.value === right.value ? EQUAL : DIFFERENT
  })
