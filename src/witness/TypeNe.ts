/**
 * A value that proves two types different, so that a function can refuse one type: a size of 0, say.
 *
 * Two types are different where at least one isn't assignable to the other. Nothing here converts a value.
 *
 * @since 0.1.0
 */
import type { Phantom } from './internal/phantom'
import { compared, type Concluding, DIFFERENT, different, given, type Tupled } from './internal/proofs'
import type { TypeCmp } from './TypeCmp'
import type { TypeEq } from './TypeEq'
import type { Apply, Injective, TypeFn } from './TypeFn'

declare const brand: unique symbol

/**
 * A proof that `L` and `R` are different types.
 *
 * @category model
 * @since 0.1.0
 */
export interface TypeNe<L, R> {
  readonly _tag: 'TypeNe'
  readonly [brand]: Phantom<L, R>
}

/**
 * What the compiler's message names where `prove` fails.
 *
 * @category model
 * @since 0.1.0
 */
export interface NotDifferent<L, R> {
  readonly 'these types are not known to differ': readonly [L, R]
}

/**
 * Proves two types different. It doesn't compile where they are the same, or a type parameter may make them so.
 *
 * It speaks of types, not of values: `number` differs from `0`, though a `number` may be 0. To refuse a value, take it
 * as a `Marker`.
 *
 * @example
 * import * as Marker from 'fp-ts-any-of/witness/Marker'
 * import * as TypeNe from 'fp-ts-any-of/witness/TypeNe'
 *
 * const divide = <N extends number>(a: number, by: Marker.Marker<N>, _: TypeNe.TypeNe<N, 0>) => a / by.value
 * assert.deepStrictEqual(divide(6, Marker.marker(3), TypeNe.prove<3, 0>()), 2)
 *
 * @category constructors
 * @since 0.1.0
 */
// Not "not identical", which would prove `Array<T>` different from `Array<string>` for an unknown `T`.
export function prove<A, B>(
  this: [A, B] extends [B, A] ? NotDifferent<A, B> : unknown
): [A, B] extends [B, A] ? NotDifferent<A, B> : TypeNe<A, B> {
  return DIFFERENT
}

/**
 * If `L` differs from `R`, then `R` differs from `L`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const flip = <L, R>(ne: TypeNe<L, R>): TypeNe<R, L> => different(ne)

/**
 * Replaces the left type with an equal one.
 *
 * @category combinators
 * @since 0.1.0
 */
export const joinLeft = <J, L>(eq: TypeEq<J, L>): (<R>(ne: TypeNe<L, R>) => TypeNe<J, R>) =>
  given(eq, 'TypeEq', (ne) => different(ne))

/**
 * Replaces the right type with an equal one.
 *
 * @category combinators
 * @since 0.1.0
 */
export const joinRight = <R, J>(eq: TypeEq<R, J>): (<L>(ne: TypeNe<L, R>) => TypeNe<L, J>) =>
  given(eq, 'TypeEq', (ne) => different(ne))

/**
 * An injective function gives different results for different arguments. See `TypeFn.injective`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const lift = <F extends TypeFn, G extends TypeFn>(
  injective: Injective<F, G>
): (<L extends F['arg'], R extends F['arg']>(ne: TypeNe<L, R>) => TypeNe<Apply<F, L>, Apply<F, R>>) =>
  given(injective, 'Injective', (ne) => different(ne))

/**
 * Different results of `F` come from different arguments, which `G` finds. Both types must be results of `F`. For a
 * function with no inverse, see `mapToArg`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const unlift = <F extends TypeFn, G extends TypeFn>(
  injective: Injective<F, G>
): (<L, R>(
  ne: TypeNe<L, R> & TypeNe<Apply<F, Apply<G, L>>, Apply<F, Apply<G, R>>>
) => TypeNe<Apply<G, L>, Apply<G, R>>) => given(injective, 'Injective', (ne) => different(ne))

/**
 * Different results of any function come from different arguments, which you name.
 *
 * @category combinators
 * @since 0.1.0
 */
export const mapToArg =
  <F extends TypeFn, L, R>() =>
  (ne: TypeNe<Apply<F, L>, Apply<F, R>>): TypeNe<L, R> =>
    different(ne)

/**
 * Arrays of different types are different.
 *
 * @category combinators
 * @since 0.1.0
 */
export const inArray = <L, R>(ne: TypeNe<L, R>): TypeNe<ReadonlyArray<L>, ReadonlyArray<R>> => different(ne)

/**
 * Pairs whose first types differ are different, whatever `that` says of the second.
 *
 * @category combinators
 * @since 0.1.0
 */
export const zip =
  <L2, R2>(that: TypeCmp<L2, R2>) =>
  <L, R>(ne: TypeNe<L, R>): TypeNe<readonly [L, L2], readonly [R, R2]> =>
    different(ne, that)

/**
 * As `zip`, for any fixed number of witnesses, of which at least one is a `TypeNe`. It gives the `TypeNe` of the
 * tuple of their lefts and that of their rights.
 *
 * @category combinators
 * @since 0.1.0
 */
export function tuple<T extends ReadonlyArray<unknown>>(
  this: Concluding<Tupled<'TypeNe', T>, 'a fixed number of witnesses, one of them a TypeNe'>,
  ...witnesses: T
): Tupled<'TypeNe', T> {
  return different(compared(...witnesses))
}
