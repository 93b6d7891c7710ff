/**
 * A proof that two types are equal or a proof that they differ, decided at run time. `Marker.compare` makes one.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import { none, type Option, some } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import { compared, type Concluding, EQUAL, given, type Tupled } from './internal/proofs'
import type { TypeEq } from './TypeEq'
import type { Apply, Injective, TypeFn } from './TypeFn'
import type { TypeNe } from './TypeNe'

/**
 * One proof or the other, told apart by `_tag`.
 *
 * @category model
 * @since 0.1.0
 */
export type TypeCmp<L, R> = TypeEq<L, R> | TypeNe<L, R>

/**
 * True where the types are equal.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isEq = <L, R>(cmp: TypeCmp<L, R>): cmp is TypeEq<L, R> => compared(cmp) === EQUAL

/**
 * True where the types differ.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isNe = <L, R>(cmp: TypeCmp<L, R>): cmp is TypeNe<L, R> => !isEq(cmp)

/**
 * The proof of equality, if that is what it is.
 *
 * @category getters
 * @since 0.1.0
 */
export const getTypeEq = <L, R>(cmp: TypeCmp<L, R>): Option<TypeEq<L, R>> => (isEq(cmp) ? some(cmp) : none)

/**
 * The proof of difference, if that is what it is.
 *
 * @category getters
 * @since 0.1.0
 */
export const getTypeNe = <L, R>(cmp: TypeCmp<L, R>): Option<TypeNe<L, R>> => (isNe(cmp) ? some(cmp) : none)

/**
 * The proof of equality. Otherwise it throws an `Error` with the message.
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectEq =
  (message: string) =>
  <L, R>(cmp: TypeCmp<L, R>): TypeEq<L, R> => {
    if (isEq(cmp)) return cmp
    throw new Error(`${message}: expected TypeEq, found TypeNe`)
  }

/**
 * The proof of difference. Otherwise it throws an `Error` with the message.
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectNe =
  (message: string) =>
  <L, R>(cmp: TypeCmp<L, R>): TypeNe<L, R> => {
    if (isNe(cmp)) return cmp
    throw new Error(`${message}: expected TypeNe, found TypeEq`)
  }

/**
 * Handles each proof; the result is the union of the handlers' results.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Marker from 'fp-ts-any-of/witness/Marker'
 * import * as TypeCmp from 'fp-ts-any-of/witness/TypeCmp'
 *
 * const describe = <N>(n: Marker.Marker<N>): string =>
 *   pipe(n, Marker.compare(Marker.marker(0)), TypeCmp.match(() => 'some', () => 'none'))
 * assert.deepStrictEqual(describe(Marker.marker(0)), 'none')
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const match =
  <L, R, B, C = B>(onNe: (ne: TypeNe<L, R>) => B, onEq: (eq: TypeEq<L, R>) => C) =>
  (cmp: TypeCmp<L, R>): B | C =>
    isEq(cmp) ? onEq(cmp) : onNe(cmp)

/**
 * Exchanges the types.
 *
 * @category combinators
 * @since 0.1.0
 */
export const flip = <L, R>(cmp: TypeCmp<L, R>): TypeCmp<R, L> => compared(cmp)

/**
 * Replaces the left type with an equal one.
 *
 * @category combinators
 * @since 0.1.0
 */
export const joinLeft = <J, L>(eq: TypeEq<J, L>): (<R>(cmp: TypeCmp<L, R>) => TypeCmp<J, R>) =>
  given(eq, 'TypeEq', (cmp) => compared(cmp))

/**
 * Replaces the right type with an equal one.
 *
 * @category combinators
 * @since 0.1.0
 */
export const joinRight = <R, J>(eq: TypeEq<R, J>): (<L>(cmp: TypeCmp<L, R>) => TypeCmp<L, J>) =>
  given(eq, 'TypeEq', (cmp) => compared(cmp))

/**
 * The results of an injective function compare as its arguments do. See `TypeFn.injective`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const lift = <F extends TypeFn, G extends TypeFn>(
  injective: Injective<F, G>
): (<L extends F['arg'], R extends F['arg']>(cmp: TypeCmp<L, R>) => TypeCmp<Apply<F, L>, Apply<F, R>>) =>
  given(injective, 'Injective', (cmp) => compared(cmp))

/**
 * The arguments of an injective function compare as its results do. Both types must be results of `F`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const unlift = <F extends TypeFn, G extends TypeFn>(
  injective: Injective<F, G>
): (<L, R>(
  cmp: TypeCmp<L, R> & TypeCmp<Apply<F, Apply<G, L>>, Apply<F, Apply<G, R>>>
) => TypeCmp<Apply<G, L>, Apply<G, R>>) => given(injective, 'Injective', (cmp) => compared(cmp))

/**
 * Arrays compare as their elements do.
 *
 * @category combinators
 * @since 0.1.0
 */
export const inArray = <L, R>(cmp: TypeCmp<L, R>): TypeCmp<ReadonlyArray<L>, ReadonlyArray<R>> => compared(cmp)

/**
 * Pairs are equal only if both their elements are. The piped witness is for the first element.
 *
 * @category combinators
 * @since 0.1.0
 */
export const zip =
  <L2, R2>(that: TypeCmp<L2, R2>) =>
  <L, R>(cmp: TypeCmp<L, R>): TypeCmp<readonly [L, L2], readonly [R, R2]> =>
    compared(cmp, that)

/**
 * As `zip`, for any fixed number of witnesses. It gives the `TypeCmp` of the tuple of their lefts and that of their
 * rights.
 *
 * @category combinators
 * @since 0.1.0
 */
export function tuple<T extends ReadonlyArray<unknown>>(
  this: Concluding<Tupled<'TypeCmp', T>, 'a fixed number of witnesses'>,
  ...cmps: T
): Tupled<'TypeCmp', T> {
  return compared(...cmps)
}

/**
 * Equal where both are the same kind of proof.
 *
 * @category instances
 * @since 0.1.0
 */
export const getEq = <L, R>(): Eq<TypeCmp<L, R>> => ({ equals: (x, y) => isEq(x) === isEq(y) })

/**
 * TypeNe < TypeEq, as false < true.
 *
 * @category instances
 * @since 0.1.0
 */
export const getOrd = <L, R>(): Ord<TypeCmp<L, R>> => ({
  ...getEq<L, R>(),
  compare: (x, y) => (isEq(x) === isEq(y) ? 0 : isEq(x) ? 1 : -1)
})

/**
 * Prints `TypeEq` or `TypeNe`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getShow = <L, R>(): Show<TypeCmp<L, R>> => ({ show: (cmp) => (isEq(cmp) ? 'TypeEq' : 'TypeNe') })
