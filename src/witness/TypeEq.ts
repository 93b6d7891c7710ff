/**
 * A value that proves two types equal, so that generic code can use the fact without a cast (Leibniz equality).
 *
 * Every witness is one shared constant, and converting through it returns the very same value. Each function checks
 * that it was given a witness, and throws a `TypeError` if not.
 *
 * @since 0.1.0
 */
import type { Category2 } from 'fp-ts/Category'
import type { Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT'
import type { Identical, Phantom } from './internal/phantom'
import { cast, type Concluding, EQUAL, equal, given, type Tupled } from './internal/proofs'
import type { Apply, Injective, TypeFn } from './TypeFn'

declare const brand: unique symbol

/**
 * A proof that `L` and `R` are the same type.
 *
 * @category model
 * @since 0.1.0
 */
export interface TypeEq<L, R> {
  readonly _tag: 'TypeEq'
  readonly [brand]: Phantom<L, R>
}

/**
 * What the compiler's message names where `prove` fails.
 *
 * @category model
 * @since 0.1.0
 */
export interface NotEqual<L, R> {
  readonly 'these types are not known to be the same': readonly [L, R]
}

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export const URI = 'TypeEq'

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: TypeEq<E, A>
  }
}

/**
 * Every type equals itself. Call it where the types are known, and pass the result to where they aren't.
 *
 * Inside a call that takes `any`, such as `console.log`, the compiler may infer `any`, which proves nothing: name the
 * type there, as in `refl<number>()`.
 *
 * @example
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 *
 * const sum = <A>(as: Array<A>, isNumber: TypeEq.TypeEq<A, number>): number =>
 *   as.map(TypeEq.toRight(isNumber)).reduce((x, y) => x + y, 0)
 * assert.deepStrictEqual(sum([1, 2], TypeEq.refl()), 3)
 *
 * @category constructors
 * @since 0.1.0
 */
export const refl = <A>(): TypeEq<A, A> => EQUAL

/**
 * Proves that two spellings are one type. It compiles only if the compiler finds them identical, which is
 * stricter than assignable both ways: `{ a: 1 } & { b: 2 }` isn't `{ a: 1; b: 2 }`. For a type parameter, use `refl`.
 *
 * @example
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 *
 * const same = TypeEq.prove<ReturnType<() => string>, string>()
 * assert.deepStrictEqual(TypeEq.toRight(same)('a'), 'a')
 *
 * @category constructors
 * @since 0.1.0
 */
// `this` makes the message name both types. The result is conditional too, for where `prove` is passed as a callback.
export function prove<A, B>(
  this: Identical<A, B> extends true ? unknown : NotEqual<A, B>
): Identical<A, B> extends true ? TypeEq<A, B> : NotEqual<A, B> {
  return EQUAL
}

/**
 * An `L` as an `R`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toRight: <L, R>(eq: TypeEq<L, R>) => (left: L) => R = cast

/**
 * An `R` as an `L`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toLeft: <L, R>(eq: TypeEq<L, R>) => (right: R) => L = cast

/**
 * Leibniz's law: `R` can stand for `L` inside any type, which `F` describes.
 *
 * @example
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 * import * as TypeFn from 'fp-ts-any-of/witness/TypeFn'
 *
 * interface Listener extends TypeFn.TypeFn {
 *   readonly out: (event: this['arg']) => string
 * }
 * const adapt = <A>(isNumber: TypeEq.TypeEq<number, A>): ((event: A) => string) =>
 *   TypeEq.subst<Listener>()(isNumber)((n) => n.toFixed(1))
 * assert.deepStrictEqual(adapt(TypeEq.refl())(1), '1.0')
 *
 * @category conversions
 * @since 0.1.0
 */
export const subst = <F extends TypeFn>(): (<L, R>(eq: TypeEq<L, R>) => (fl: Apply<F, L>) => Apply<F, R>) => cast

/**
 * If `L` is `R`, then `R` is `L`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const flip = <L, R>(eq: TypeEq<L, R>): TypeEq<R, L> => equal(eq)

/**
 * If `A` is `B`, and `B` is `C`, then `A` is `C`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const compose =
  <B, C>(bc: TypeEq<B, C>) =>
  <A>(ab: TypeEq<A, B>): TypeEq<A, C> =>
    equal(ab, bc)

/**
 * Equal arguments give equal results. `unlift` goes back.
 *
 * @category combinators
 * @since 0.1.0
 */
export const lift =
  <F extends TypeFn>() =>
  <L, R>(eq: TypeEq<L, R>): TypeEq<Apply<F, L>, Apply<F, R>> =>
    equal(eq)

/**
 * Equal results of an injective function come from equal arguments. See `TypeFn.injective`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const unlift = <F extends TypeFn, G extends TypeFn>(
  injective: Injective<F, G>
): (<L, R>(eq: TypeEq<L, R>) => TypeEq<Apply<G, L>, Apply<G, R>>) => given(injective, 'Injective', lift<G>())

/**
 * As `lift`, for a type that has an fp-ts URI.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 *
 * const total = <A>(o: O.Option<A>, isNumber: TypeEq.TypeEq<A, number>): O.Option<number> =>
 *   TypeEq.toRight(pipe(isNumber, TypeEq.liftKind(O.URI)))(o)
 * assert.deepStrictEqual(total(O.some(1), TypeEq.refl()), O.some(1))
 *
 * @category combinators
 * @since 0.1.0
 */
export const liftKind =
  <F extends URIS>(_URI: F) =>
  <L, R>(eq: TypeEq<L, R>): TypeEq<Kind<F, L>, Kind<F, R>> =>
    equal(eq)

/**
 * As `liftKind`, for a type with two parameters. `eqE` is for the first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const liftKind2 =
  <F extends URIS2, EL, ER>(_URI: F, eqE: TypeEq<EL, ER>) =>
  <L, R>(eq: TypeEq<L, R>): TypeEq<Kind2<F, EL, L>, Kind2<F, ER, R>> =>
    equal(eqE, eq)

/**
 * Arrays of equal types are equal.
 *
 * @category combinators
 * @since 0.1.0
 */
export const inArray = <L, R>(eq: TypeEq<L, R>): TypeEq<ReadonlyArray<L>, ReadonlyArray<R>> => equal(eq)

/**
 * Pairs of equal types are equal. The piped witness is for the first element.
 *
 * @category combinators
 * @since 0.1.0
 */
export const zip =
  <L2, R2>(that: TypeEq<L2, R2>) =>
  <L, R>(eq: TypeEq<L, R>): TypeEq<readonly [L, L2], readonly [R, R2]> =>
    equal(eq, that)

/**
 * As `zip`, for any fixed number of witnesses. It gives the `TypeEq` of the tuple of their lefts and that of their
 * rights.
 *
 * @example
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 *
 * const toRow = <A>(pair: readonly [A, string], isNumber: TypeEq.TypeEq<A, number>): readonly [number, string] =>
 *   TypeEq.toRight(TypeEq.tuple(isNumber, TypeEq.refl<string>()))(pair)
 * assert.deepStrictEqual(toRow([1, 'a'], TypeEq.refl()), [1, 'a'])
 *
 * @category combinators
 * @since 0.1.0
 */
export function tuple<T extends ReadonlyArray<unknown>>(
  this: Concluding<Tupled<'TypeEq', T>, 'a fixed number of TypeEq'>,
  ...eqs: T
): Tupled<'TypeEq', T> {
  return equal(...eqs)
}

/**
 * `refl` and `compose`, as fp-ts's Category.
 *
 * @category instances
 * @since 0.1.0
 */
export const Category: Category2<URI> = { URI, id: refl, compose: (bc, ab) => compose(bc)(ab) }
