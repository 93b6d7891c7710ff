/**
 * A left, a right, or both: data with warnings, or a row on one side of a join or on both.
 *
 * It has the run-time shape of `Either` and of `These`, so an `Either` is an `EitherOrBoth` as it stands, and this
 * module can replace `fp-ts/These` in an import. Right is the side that `map`, `flatMap` and `traverse` act on. Where
 * two lefts meet, a `Semigroup` named `S` combines them.
 *
 * Two results differ from those of `These`: the `ap` of `getMonad` and `getChain` agrees with their `chain`, and
 * `traverseReadonlyArrayWithIndex` keeps the lefts that came before a failure.
 *
 * Use `AnyOf` where there may be neither side.
 *
 * @since 0.1.0
 */
import type {
  Applicative as ApplicativeHKT,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4
} from 'fp-ts/Applicative'
import { type Apply2C, apS as apS_ } from 'fp-ts/Apply'
import type { Bifunctor2 } from 'fp-ts/Bifunctor'
import { bind as bind_, type Chain2C } from 'fp-ts/Chain'
import type { ChainRec2C } from 'fp-ts/ChainRec'
import type { Either, Left, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FromEither2 } from 'fp-ts/FromEither'
import type { FromThese2 } from 'fp-ts/FromThese'
import { identity, type LazyArg } from 'fp-ts/function'
import { bindTo as bindTo_, type Functor2, let as let__ } from 'fp-ts/Functor'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Monad2C } from 'fp-ts/Monad'
import type { MonadThrow2C } from 'fp-ts/MonadThrow'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import { fromCompare, type Ord } from 'fp-ts/Ord'
import type { Pointed2 } from 'fp-ts/Pointed'
import type { Predicate } from 'fp-ts/Predicate'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Refinement } from 'fp-ts/Refinement'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import type { Show } from 'fp-ts/Show'
import * as TH from 'fp-ts/These'
import type { PipeableTraverse2, Traversable2 } from 'fp-ts/Traversable'
import * as folds from './internal/folds'
import { fromNullable } from './internal/option'
import * as sides from './internal/sides'
import * as traversals from './internal/traversals'

/**
 * The variant that has both sides.
 *
 * @category model
 * @since 0.1.0
 */
export type Both<L, R> = TH.Both<L, R>

/**
 * A left, a right, or both.
 *
 * @category model
 * @since 0.1.0
 */
export type EitherOrBoth<L, R = L> = Left<L> | Right<R> | Both<L, R>

/**
 * The same type under its fp-ts name, for code that was written against `fp-ts/These`.
 *
 * @category model
 * @since 0.1.0
 */
export type These<L, R> = EitherOrBoth<L, R>

/**
 * An array's values, grouped by variant. See `partitionArray`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Partitioned<L, R> {
  readonly lefts: ReadonlyArray<L>
  readonly rights: ReadonlyArray<R>
  readonly boths: ReadonlyArray<readonly [L, R]>
}

/**
 * The type of `bitraverse`: an overload for each arity of Applicative, as in fp-ts's `PipeableTraverse2`.
 *
 * @category model
 * @since 0.1.0
 */
export interface PipeableBitraverse<T extends URIS2> {
  <F extends URIS4>(F: Applicative4<F>): <L, R, S, Env, E, M, B>(
    f: (l: L) => Kind4<F, S, Env, E, M>,
    g: (r: R) => Kind4<F, S, Env, E, B>
  ) => (ta: Kind2<T, L, R>) => Kind4<F, S, Env, E, Kind2<T, M, B>>
  <F extends URIS3>(F: Applicative3<F>): <L, R, Env, E, M, B>(
    f: (l: L) => Kind3<F, Env, E, M>,
    g: (r: R) => Kind3<F, Env, E, B>
  ) => (ta: Kind2<T, L, R>) => Kind3<F, Env, E, Kind2<T, M, B>>
  <F extends URIS3, E>(F: Applicative3C<F, E>): <L, R, Env, M, B>(
    f: (l: L) => Kind3<F, Env, E, M>,
    g: (r: R) => Kind3<F, Env, E, B>
  ) => (ta: Kind2<T, L, R>) => Kind3<F, Env, E, Kind2<T, M, B>>
  <F extends URIS2>(F: Applicative2<F>): <L, R, E, M, B>(
    f: (l: L) => Kind2<F, E, M>,
    g: (r: R) => Kind2<F, E, B>
  ) => (ta: Kind2<T, L, R>) => Kind2<F, E, Kind2<T, M, B>>
  <F extends URIS2, E>(F: Applicative2C<F, E>): <L, R, M, B>(
    f: (l: L) => Kind2<F, E, M>,
    g: (r: R) => Kind2<F, E, B>
  ) => (ta: Kind2<T, L, R>) => Kind2<F, E, Kind2<T, M, B>>
  <F extends URIS>(F: Applicative1<F>): <L, R, M, B>(
    f: (l: L) => Kind<F, M>,
    g: (r: R) => Kind<F, B>
  ) => (ta: Kind2<T, L, R>) => Kind<F, Kind2<T, M, B>>
  <F>(F: ApplicativeHKT<F>): <L, R, M, B>(
    f: (l: L) => HKT<F, M>,
    g: (r: R) => HKT<F, B>
  ) => (ta: Kind2<T, L, R>) => HKT<F, Kind2<T, M, B>>
}

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export const URI = 'EitherOrBoth'

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: EitherOrBoth<E, A>
  }
}

/**
 * Only a left.
 *
 * @category constructors
 * @since 0.1.0
 */
export const left: <L = never, R = never>(left: L) => EitherOrBoth<L, R> = sides.left

/**
 * Only a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const right: <L = never, R = never>(right: R) => EitherOrBoth<L, R> = sides.right

/**
 * A left and a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const both: <L, R>(left: L, right: R) => EitherOrBoth<L, R> = sides.both

/**
 * Alias of `right`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const of: <L = never, R = never>(right: R) => EitherOrBoth<L, R> = right

/**
 * A left, with a right if there is one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(O.some(1), EB.leftOrBoth('a')), EB.both('a', 1))
 * assert.deepStrictEqual(pipe(O.none, EB.leftOrBoth('a')), EB.left('a'))
 *
 * @category constructors
 * @since 0.1.0
 */
export const leftOrBoth: <L>(left: L) => <R>(right: Option<R>) => EitherOrBoth<L, R> = sides.leftOrBoth

/**
 * A right, with a left if there is one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(O.some('a'), EB.rightOrBoth(1)), EB.both('a', 1))
 *
 * @category constructors
 * @since 0.1.0
 */
export const rightOrBoth: <R>(right: R) => <L>(left: Option<L>) => EitherOrBoth<L, R> = sides.rightOrBoth

/**
 * Widens an `Either`. It returns its argument: an `Either` is already an `EitherOrBoth`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromEither: <L, R>(fa: Either<L, R>) => EitherOrBoth<L, R> = (fa) => fa

/**
 * A pair as a Both.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromTuple = <L, R>(pair: readonly [L, R]): EitherOrBoth<L, R> => both(pair[0], pair[1])

/**
 * Whichever sides there are, or `none` if there is neither. `AnyOf.fromOptions` needs no `Option`.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.fromOptions(O.some('a'), O.none), O.some(EB.left('a')))
 * assert.deepStrictEqual(EB.fromOptions(O.none, O.none), O.none)
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOptions = <L, R>(left: Option<L>, right: Option<R>): Option<EitherOrBoth<L, R>> =>
  sides.getEitherOrBoth(sides.fromOptions(left, right))

/**
 * As `fromOptions`, with `null` and `undefined` for a missing side.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.fromNullables(null, 0), O.some(EB.right(0)))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromNullables = <L, R>(left: L, right: R): Option<EitherOrBoth<NonNullable<L>, NonNullable<R>>> =>
  fromOptions(fromNullable(left), fromNullable(right))

/**
 * A `some` as a Right, a `none` as the given Left.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOption: <L>(onNone: LazyArg<L>) => <R>(fa: Option<R>) => EitherOrBoth<L, R> = TH.fromOption

/**
 * Each side as an `Option`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toOptions: <L, R>(fa: EitherOrBoth<L, R>) => readonly [Option<L>, Option<R>] = sides.toOptions

/**
 * The right if there is one, so a Both loses its left. `toEitherStrict` keeps the left instead, and `getEither` drops
 * nothing.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.toEither(EB.both('slow', 1)), E.right(1))
 *
 * @category conversions
 * @since 0.1.0
 */
export const toEither = <L, R>(fa: EitherOrBoth<L, R>): Either<L, R> =>
  isBoth(fa) ? { _tag: 'Right', right: fa.right } : fa

/**
 * The left if there is one, so a Both loses its right: warnings count as errors. `toEither` keeps the right instead.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.toEitherStrict(EB.both('slow', 1)), E.left('slow'))
 *
 * @category conversions
 * @since 0.2.0
 */
export const toEitherStrict = <L, R>(fa: EitherOrBoth<L, R>): Either<L, R> =>
  isBoth(fa) ? { _tag: 'Left', left: fa.left } : fa

/**
 * Both sides as a pair, with a default for the missing one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.right(1), EB.toTuple2(() => 'a', () => 0)), ['a', 1])
 *
 * @category conversions
 * @since 0.1.0
 */
export const toTuple2: <L, R>(left: LazyArg<L>, right: LazyArg<R>) => (fa: EitherOrBoth<L, R>) => readonly [L, R] =
  sides.toTuple2

/**
 * A value that passes a test as a Right, any other as a Left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(-1, EB.fromPredicate((n) => n > 0, (n) => `${n} is not positive`)), EB.left('-1 is not positive'))
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromPredicate: {
  <A, B extends A, L>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (a: A) => EitherOrBoth<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(b: B) => EitherOrBoth<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): (a: A) => EitherOrBoth<L, A>
} = TH.fromPredicate

/**
 * Turns a function that returns an `Option` into one that returns an `EitherOrBoth`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromOptionK: <L>(
  onNone: LazyArg<L>
) => <A extends ReadonlyArray<unknown>, B>(f: (...a: A) => Option<B>) => (...a: A) => EitherOrBoth<L, B> =
  TH.fromOptionK

/**
 * True for a Left, and false for a Both. See also `hasLeft`.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isLeft: <L>(fa: EitherOrBoth<L, unknown>) => fa is Left<L> = sides.isLeft

/**
 * True for a Right, and false for a Both. See also `hasRight`.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isRight: <R>(fa: EitherOrBoth<unknown, R>) => fa is Right<R> = sides.isRight

/**
 * True for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isBoth: <L, R>(fa: EitherOrBoth<L, R>) => fa is Both<L, R> = sides.isBoth

/**
 * True for a Left and for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const hasLeft: <L, R>(fa: EitherOrBoth<L, R>) => fa is Left<L> | Both<L, R> = sides.hasLeft

/**
 * True for a Right and for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const hasRight: <L, R>(fa: EitherOrBoth<L, R>) => fa is Right<R> | Both<L, R> = sides.hasRight

/**
 * The left of a Left or a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeft: <L, R>(fa: EitherOrBoth<L, R>) => Option<L> = sides.getLeft

/**
 * The right of a Right or a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getRight: <L, R>(fa: EitherOrBoth<L, R>) => Option<R> = sides.getRight

/**
 * The left of a Left; `none` for a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOnly: <L, R>(fa: EitherOrBoth<L, R>) => Option<L> = sides.getLeftOnly

/**
 * The right of a Right; `none` for a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getRightOnly: <L, R>(fa: EitherOrBoth<L, R>) => Option<R> = sides.getRightOnly

/**
 * The two sides of a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getBoth: <L, R>(fa: EitherOrBoth<L, R>) => Option<readonly [L, R]> = sides.getBoth

/**
 * A Left or a Right as an `Either`; `none` for a Both. `toEither` takes a Both's right instead.
 *
 * @category getters
 * @since 0.1.0
 */
export const getEither: <L, R>(fa: EitherOrBoth<L, R>) => Option<Either<L, R>> = sides.getEither

/**
 * As `getOrElse`, with a fallback of another type.
 *
 * @category getters
 * @since 0.1.0
 */
export const getOrElseW =
  <L, B>(onLeft: (left: L) => B) =>
  <R>(fa: EitherOrBoth<L, R>): R | B =>
    isLeft(fa) ? onLeft(fa.left) : fa.right

/**
 * The right, or one computed from the left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.left<string, number>('abc'), EB.getOrElse((s) => s.length)), 3)
 *
 * @category getters
 * @since 0.1.0
 */
export const getOrElse: <L, R>(onLeft: (left: L) => R) => (fa: EitherOrBoth<L, R>) => R = getOrElseW

/**
 * As `getLeftOrElse`, with a fallback of another type.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOrElseW =
  <R, M>(onRight: (right: R) => M) =>
  <L>(fa: EitherOrBoth<L, R>): L | M =>
    isRight(fa) ? onRight(fa.right) : fa.left

/**
 * The left, or one computed from the right.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOrElse: <L, R>(onRight: (right: R) => L) => (fa: EitherOrBoth<L, R>) => L = getLeftOrElseW

/**
 * As `match`, with handlers whose results differ in type.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const matchW =
  <L, B, R, C, D>(onLeft: (left: L) => B, onRight: (right: R) => C, onBoth: (left: L, right: R) => D) =>
  (fa: EitherOrBoth<L, R>): B | C | D =>
    fa._tag === 'Left' ? onLeft(fa.left) : fa._tag === 'Right' ? onRight(fa.right) : onBoth(fa.left, fa.right)

/**
 * Handles each of the three variants.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const report = EB.match(
 *   (error: string) => `failed: ${error}`,
 *   (rows: number) => `${rows} rows`,
 *   (warning, rows) => `${rows} rows (${warning})`
 * )
 * assert.deepStrictEqual(report(EB.both('truncated', 50)), '50 rows (truncated)')
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const match: <L, R, B>(
  onLeft: (left: L) => B,
  onRight: (right: R) => B,
  onBoth: (left: L, right: R) => B
) => (fa: EitherOrBoth<L, R>) => B = matchW

/**
 * Alias of `matchW`.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const foldW: typeof matchW = matchW

/**
 * Alias of `match`.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const fold: typeof match = match

/**
 * The one value, or a function of the two.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both(3, 10), EB.merge((l, r) => l + r)), 13)
 * assert.deepStrictEqual(pipe(EB.left(3), EB.merge(Math.max)), 3)
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const merge = <L, R, B>(onBoth: (left: L, right: R) => B): ((fa: EitherOrBoth<L, R>) => L | R | B) =>
  matchW<L, L, R, R, B>(identity, identity, onBoth)

/**
 * Changes the right, and keeps the left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both('a', 1), EB.map((n) => n + 1)), EB.both('a', 2))
 *
 * @category mapping
 * @since 0.1.0
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  <L>(fa: EitherOrBoth<L, A>): EitherOrBoth<L, B> =>
    fa._tag === 'Left' ? fa : fa._tag === 'Right' ? right(f(fa.right)) : both(fa.left, f(fa.right))

/**
 * Changes the left, and keeps the right.
 *
 * @category mapping
 * @since 0.1.0
 */
export const mapLeft =
  <L, M>(f: (left: L) => M) =>
  <R>(fa: EitherOrBoth<L, R>): EitherOrBoth<M, R> =>
    fa._tag === 'Right' ? fa : fa._tag === 'Left' ? left(f(fa.left)) : both(f(fa.left), fa.right)

/**
 * Changes whichever sides there are.
 *
 * @category mapping
 * @since 0.1.0
 */
export const bimap =
  <L, M, A, B>(f: (left: L) => M, g: (right: A) => B) =>
  (fa: EitherOrBoth<L, A>): EitherOrBoth<M, B> =>
    fa._tag === 'Left' ? left(f(fa.left)) : fa._tag === 'Right' ? right(g(fa.right)) : both(f(fa.left), g(fa.right))

/**
 * Calls the function on the right with a value.
 *
 * @category mapping
 * @since 0.1.0
 */
export const flap: <A>(a: A) => <L, B>(fab: EitherOrBoth<L, (a: A) => B>) => EitherOrBoth<L, B> = TH.flap

/**
 * Exchanges the sides.
 *
 * @category mapping
 * @since 0.1.0
 */
export const swap = <L, R>(fa: EitherOrBoth<L, R>): EitherOrBoth<R, L> =>
  isLeft(fa) ? right(fa.left) : isRight(fa) ? left(fa.right) : both(fa.right, fa.left)

/**
 * Sets the left, and keeps the right.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.right(1), EB.withLeft('a')), EB.both('a', 1))
 *
 * @category setters
 * @since 0.1.0
 */
export const withLeft: <M>(left: M) => <L, R>(fa: EitherOrBoth<L, R>) => EitherOrBoth<M, R> = sides.withLeft

/**
 * Sets the right, and keeps the left.
 *
 * @category setters
 * @since 0.1.0
 */
export const withRight: <B>(right: B) => <L, R>(fa: EitherOrBoth<L, R>) => EitherOrBoth<L, B> = sides.withRight

/**
 * Sets the left only where it is missing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.right(1), EB.ensureLeft(() => 'b')), EB.both('b', 1))
 * assert.deepStrictEqual(pipe(EB.left('a'), EB.ensureLeft(() => 'b')), EB.left('a'))
 *
 * @category setters
 * @since 0.1.0
 */
export const ensureLeft: <M>(left: LazyArg<M>) => <L, R>(fa: EitherOrBoth<L, R>) => EitherOrBoth<L | M, R> =
  sides.ensureLeft

/**
 * Sets the right only where it is missing.
 *
 * @category setters
 * @since 0.1.0
 */
export const ensureRight: <B>(right: LazyArg<B>) => <L, R>(fa: EitherOrBoth<L, R>) => EitherOrBoth<L, R | B> =
  sides.ensureRight

/**
 * Appends to the left, or sets it where it is missing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const warn = EB.addLeft(RA.getSemigroup<string>())
 * assert.deepStrictEqual(pipe(EB.right(1), warn(['old']), warn(['slow'])), EB.both(['old', 'slow'], 1))
 *
 * @category setters
 * @since 0.1.0
 */
export const addLeft: <L>(S: Semigroup<L>) => (left: L) => <R>(fa: EitherOrBoth<L, R>) => EitherOrBoth<L, R> =
  sides.addLeft

/**
 * Appends to the right, or sets it where it is missing.
 *
 * @category setters
 * @since 0.1.0
 */
export const addRight: <R>(S: Semigroup<R>) => (right: R) => <L>(fa: EitherOrBoth<L, R>) => EitherOrBoth<L, R> =
  sides.addRight

/**
 * Runs the next step on the right, keeping the lefts of both steps. A Left stops the chain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const flatMap = EB.flatMap(RA.getSemigroup<string>())
 * assert.deepStrictEqual(pipe(EB.both(['old'], 1), flatMap((n) => EB.both(['slow'], n + 1))), EB.both(['old', 'slow'], 2))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const flatMap: <L>(
  S: Semigroup<L>
) => <A, B>(f: (a: A) => EitherOrBoth<L, B>) => (fa: EitherOrBoth<L, A>) => EitherOrBoth<L, B> = <L>(S: Semigroup<L>) =>
  sides.flatMap<L, never>(S)

/**
 * Removes one level of nesting on the right, keeping both lefts.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const flatten =
  <L>(S: Semigroup<L>) =>
  <A>(ffa: EitherOrBoth<L, EitherOrBoth<L, A>>): EitherOrBoth<L, A> =>
    flatMap(S)<EitherOrBoth<L, A>, A>(identity)(ffa)

/**
 * Runs a check on the right: its left is kept, and its right is not.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.right(1), EB.tap(S.Semigroup)((n) => EB.both(`${n} is odd`, null))), EB.both('1 is odd', 1))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const tap =
  <L>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => EitherOrBoth<L, B>): ((fa: EitherOrBoth<L, A>) => EitherOrBoth<L, A>) =>
    flatMap(S)((a: A) => map(() => a)(f(a)))

/**
 * Applies a function to an argument, keeping the lefts of both even where the first is a Left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.left('a'), EB.ap(S.Semigroup)(EB.left('b'))), EB.left('ab'))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const ap =
  <L>(S: Semigroup<L>) =>
  <A>(fa: EitherOrBoth<L, A>) =>
  <B>(fab: EitherOrBoth<L, (a: A) => B>): EitherOrBoth<L, B> =>
    getApply(S).ap(fab, fa)

/**
 * Replaces the whole value with a function of its left, where it has one. A Both's right is dropped.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both('abc', 1), EB.leftAndThen((s) => EB.left(s.length))), EB.left(3))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const leftAndThen =
  <L, M, B>(f: (left: L) => EitherOrBoth<M, B>) =>
  <R>(fa: EitherOrBoth<L, R>): EitherOrBoth<M, R | B> =>
    hasLeft(fa) ? f(fa.left) : fa

/**
 * Replaces the whole value with a function of its right, where it has one. A Both's left is dropped: `flatMap` keeps
 * it.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const rightAndThen =
  <R, M, B>(f: (right: R) => EitherOrBoth<M, B>) =>
  <L>(fa: EitherOrBoth<L, R>): EitherOrBoth<L | M, B> =>
    hasRight(fa) ? f(fa.right) : fa

/**
 * As `orElse`, with a recovery whose sides have other types.
 *
 * @category error handling
 * @since 0.1.0
 */
export const orElseW =
  <L, M, B>(onLeft: (left: L) => EitherOrBoth<M, B>) =>
  <R>(fa: EitherOrBoth<L, R>): EitherOrBoth<L | M, R | B> =>
    isLeft(fa) ? onLeft(fa.left) : fa

/**
 * Recovers from a Left. A Both stays as it is, so the result may still hold the old type of left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.left<string, number>('down'), EB.orElse((e) => EB.both(`cached: ${e}`, 0))), EB.both('cached: down', 0))
 *
 * @category error handling
 * @since 0.1.0
 */
export const orElse: <L, M, R>(
  onLeft: (left: L) => EitherOrBoth<M, R>
) => (fa: EitherOrBoth<L, R>) => EitherOrBoth<L | M, R> = orElseW

/**
 * Fails where the right doesn't pass the test. A Both's left is kept, before the new one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const positive = EB.filterOrElse(RA.getSemigroup<string>())((n: number) => n > 0, (n) => [`${n} is not positive`])
 * assert.deepStrictEqual(pipe(EB.both(['rounded'], 1), positive), EB.both(['rounded'], 1))
 * assert.deepStrictEqual(pipe(EB.both(['rounded'], 0), positive), EB.left(['rounded', '0 is not positive']))
 *
 * @category filtering
 * @since 0.2.0
 */
export const filterOrElse: <L>(S: Semigroup<L>) => {
  <A, B extends A>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (fa: EitherOrBoth<L, A>) => EitherOrBoth<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(fb: EitherOrBoth<L, B>) => EitherOrBoth<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): (fa: EitherOrBoth<L, A>) => EitherOrBoth<L, A>
} = <L>(S: Semigroup<L>) => sides.filterOrElse<L, never>(S)

/**
 * Folds the right, if there is one.
 *
 * @category folding
 * @since 0.1.0
 */
export const reduce: <A, B>(b: B, f: (b: B, a: A) => B) => <L>(fa: EitherOrBoth<L, A>) => B = sides.reduce

/**
 * As `reduce`, with the function's arguments the other way round.
 *
 * @category folding
 * @since 0.1.0
 */
export const reduceRight: <A, B>(b: B, f: (a: A, b: B) => B) => <L>(fa: EitherOrBoth<L, A>) => B = sides.reduceRight

/**
 * Maps the right into a Monoid; a Left gives its `empty`.
 *
 * @category folding
 * @since 0.1.0
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (a: A) => M) => <L>(fa: EitherOrBoth<L, A>) => M = sides.foldMap

/**
 * Maps both sides into one type and concatenates them, left first. There is always a side, so a Semigroup is enough.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both('a', 1), EB.bifoldMap(S.Monoid)(S.toUpperCase, String)), 'A1')
 *
 * @category folding
 * @since 0.1.0
 */
export const bifoldMap =
  <M>(M: Semigroup<M>) =>
  <L, R>(f: (left: L) => M, g: (right: R) => M): ((fa: EitherOrBoth<L, R>) => M) =>
    match(f, g, (l, r) => M.concat(f(l), g(r)))

/**
 * Whether there is a right that equals the given value.
 *
 * @category folding
 * @since 0.1.0
 */
export const elem: <A>(E: Eq<A>) => (a: A) => <L>(fa: EitherOrBoth<L, A>) => boolean = sides.elem

/**
 * Whether there is a right that passes the test.
 *
 * @category folding
 * @since 0.1.0
 */
export const exists: <A>(predicate: Predicate<A>) => (fa: EitherOrBoth<unknown, A>) => boolean = sides.exists

/**
 * Runs an effect on the right, and gives the whole value inside the effect.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both('a', [1, 2]), EB.traverse(O.Applicative)(RA.head)), O.some(EB.both('a', 1)))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverse: PipeableTraverse2<URI> = <F>(F: ApplicativeHKT<F>) => traversals.traverse<F, never>(F)

/**
 * Moves an effect on the right to the outside.
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequence: Traversable2<URI>['sequence'] =
  <F>(F: ApplicativeHKT<F>) =>
  <L, A>(ta: EitherOrBoth<L, HKT<F, A>>) =>
    traverse(F)<HKT<F, A>, A>(identity)(ta)

/**
 * Runs an effect on each side, left first. It takes any Applicative, as `traverse` does.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe(EB.both(['a'], [1]), EB.bitraverse(O.Applicative)(RA.head, RA.head)), O.some(EB.both('a', 1)))
 *
 * @category traversing
 * @since 0.1.0
 */
export const bitraverse: PipeableBitraverse<URI> = <F>(F: ApplicativeHKT<F>) => traversals.bitraverse<F, never>(F)

/**
 * Visits every element and keeps every left, in order. The result has a right if each element gave one. To stop at the
 * first Left, use `traverseReadonlyArrayWithIndex`; to keep the rights beside a Left, `settleArray`.
 *
 * @example
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const check = (n: number) => (n < 0 ? EB.left([`${n} is negative`]) : n === 0 ? EB.both(['zero'], n) : EB.right(n))
 * const checkAll = EB.traverseArray(RA.getSemigroup<string>())(check)
 * assert.deepStrictEqual(checkAll([0, 1]), EB.both(['zero'], [0, 1]))
 * assert.deepStrictEqual(checkAll([-1, 0, -2]), EB.left(['-1 is negative', 'zero', '-2 is negative']))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseArray =
  <L>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => EitherOrBoth<L, B>): ((as: ReadonlyArray<A>) => EitherOrBoth<L, ReadonlyArray<B>>) =>
    folds.traverse<L, never>(S, 'continue')<A, B>((_, a) => f(a))

/**
 * As `traverseArray`, for values that are already computed.
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequenceArray =
  <L>(S: Semigroup<L>) =>
  <A>(fas: ReadonlyArray<EitherOrBoth<L, A>>): EitherOrBoth<L, ReadonlyArray<A>> =>
    traverseArray(S)<EitherOrBoth<L, A>, A>(identity)(fas)

/**
 * Visits every element and keeps what worked: the rights in order, with every left in order. It is a Left only where
 * there is a left and no right, so an empty array gives a Right. With `traverseArray`, one Left fails the whole.
 *
 * @example
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const check = (n: number) => (n < 0 ? EB.left([`${n} is negative`]) : EB.right(n))
 * const keepGood = EB.settleArray(RA.getSemigroup<string>())(check)
 * assert.deepStrictEqual(keepGood([1, -2, 3]), EB.both(['-2 is negative'], [1, 3]))
 * assert.deepStrictEqual(keepGood([-2]), EB.left(['-2 is negative']))
 *
 * @category traversing
 * @since 0.2.0
 */
export const settleArray: <L>(
  S: Semigroup<L>
) => <A, B>(f: (a: A) => EitherOrBoth<L, B>) => (as: ReadonlyArray<A>) => EitherOrBoth<L, ReadonlyArray<B>> =
  folds.settle

/**
 * Visits elements up to the first Left, and keeps the lefts up to there. To visit them all, use `traverseArray`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const steps = [EB.both('w', 1), EB.left('a'), EB.left('b')]
 * assert.deepStrictEqual(pipe(steps, EB.traverseReadonlyArrayWithIndex(S.Semigroup)((_, step) => step)), EB.left('wa'))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyArrayWithIndex: <L>(
  S: Semigroup<L>
) => <A, B>(
  f: (index: number, a: A) => EitherOrBoth<L, B>
) => (as: ReadonlyArray<A>) => EitherOrBoth<L, ReadonlyArray<B>> = <L>(S: Semigroup<L>) =>
  folds.traverse<L, never>(S, 'stop')

/**
 * As `traverseReadonlyArrayWithIndex`, for a non-empty array.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyNonEmptyArrayWithIndex: <L>(
  S: Semigroup<L>
) => <A, B>(
  f: (index: number, a: A) => EitherOrBoth<L, B>
) => (as: ReadonlyNonEmptyArray<A>) => EitherOrBoth<L, ReadonlyNonEmptyArray<B>> = <L>(S: Semigroup<L>) =>
  folds.traverseNonEmpty<L, never>(S)

/**
 * Concatenates the lefts and the rights of a non-empty array, as `getSemigroup` would, but as a balanced tree: with
 * arrays for sides, that takes n log n time instead of n².
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(pipe([EB.left('a'), EB.both('b', 1), EB.right(2)], EB.concatAll(S.Semigroup, N.SemigroupSum)), EB.both('ab', 3))
 *
 * @category arrays
 * @since 0.1.0
 */
export const concatAll =
  <L, R>(SL: Semigroup<L>, SR: Semigroup<R>) =>
  (fas: ReadonlyNonEmptyArray<EitherOrBoth<L, R>>): EitherOrBoth<L, R> =>
    folds.ofNonEmpty(folds.concatAll(SL, SR)(fas))

/**
 * Groups an array's values by variant. See also `separateArray`.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.partitionArray([EB.left('a'), EB.both('b', 1)]), { lefts: ['a'], rights: [], boths: [['b', 1]] })
 *
 * @category arrays
 * @since 0.1.0
 */
export const partitionArray: <L, R>(fas: ReadonlyArray<EitherOrBoth<L, R>>) => Partitioned<L, R> = folds.partitionArray

/**
 * All the lefts and all the rights of an array; a Both adds to each. See also `partitionArray`.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.separateArray([EB.left('a'), EB.both('b', 1)]), { left: ['a', 'b'], right: [1] })
 *
 * @category arrays
 * @since 0.1.0
 */
export const separateArray: <L, R>(
  fas: ReadonlyArray<EitherOrBoth<L, R>>
) => Separated<ReadonlyArray<L>, ReadonlyArray<R>> = folds.separateArray

/**
 * The failures and the successes of a non-empty batch: all failed, all succeeded, or some of each.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.partitionEithers([E.right(1), E.left('a'), E.right(2)]), EB.both(['a'], [1, 2]))
 *
 * @category arrays
 * @since 0.1.0
 */
export const partitionEithers = <L, R>(
  eithers: ReadonlyNonEmptyArray<Either<L, R>>
): EitherOrBoth<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>> => folds.ofNonEmpty(folds.partitionEithers(eithers))

/**
 * Moves the nesting from the left to the right. `unassoc` undoes it.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.assoc(EB.left(EB.both('a', 1))), EB.both('a', EB.left(1)))
 *
 * @category nesting
 * @since 0.1.0
 */
export const assoc = <A, B, C>(fa: EitherOrBoth<EitherOrBoth<A, B>, C>): EitherOrBoth<A, EitherOrBoth<B, C>> => {
  if (isRight(fa)) return right(fa)
  if (isLeft(fa)) return map<B, EitherOrBoth<B, C>>(left)(fa.left)
  return withRight(rightOrBoth(fa.right)(getRight(fa.left)))(fa.left)
}

/**
 * Moves the nesting from the right to the left. `assoc` undoes it.
 *
 * @category nesting
 * @since 0.1.0
 */
export const unassoc = <A, B, C>(fa: EitherOrBoth<A, EitherOrBoth<B, C>>): EitherOrBoth<EitherOrBoth<A, B>, C> => {
  if (isLeft(fa)) return left(fa)
  if (isRight(fa)) return mapLeft<B, EitherOrBoth<A, B>>(right)(fa.right)
  return withLeft(leftOrBoth(fa.left)(getLeft(fa.right)))(fa.right)
}

/**
 * Prints a value as the call that builds it, such as `both("a", 1)`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getShow: <L, R>(SL: Show<L>, SR: Show<R>) => Show<EitherOrBoth<L, R>> = TH.getShow

/**
 * Equal where the variant and its sides are.
 *
 * @category instances
 * @since 0.1.0
 */
export const getEq: <L, R>(EL: Eq<L>, ER: Eq<R>) => Eq<EitherOrBoth<L, R>> = TH.getEq

/**
 * Left < Right < Both; within a variant, by the left and then by the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const getOrd = <L, R>(OL: Ord<L>, OR: Ord<R>): Ord<EitherOrBoth<L, R>> =>
  fromCompare((x, y) => {
    if (isLeft(x)) return isLeft(y) ? OL.compare(x.left, y.left) : -1
    if (isRight(x)) return isRight(y) ? OR.compare(x.right, y.right) : isLeft(y) ? 1 : -1
    return isBoth(y) ? OL.compare(x.left, y.left) || OR.compare(x.right, y.right) : 1
  })

/**
 * Concatenates left with left and right with right. For many values, `concatAll` is faster.
 *
 * @category instances
 * @since 0.1.0
 */
export const getSemigroup: <L, R>(SL: Semigroup<L>, SR: Semigroup<R>) => Semigroup<EitherOrBoth<L, R>> = TH.getSemigroup

/**
 * Maps the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor2<URI> = { URI, map: (fa, f) => map(f)(fa) }

/**
 * Lifts a value to a Right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Pointed: Pointed2<URI> = { URI, of }

/**
 * Maps either side.
 *
 * @category instances
 * @since 0.1.0
 */
export const Bifunctor: Bifunctor2<URI> = {
  URI,
  bimap: (fa, f, g) => bimap(f, g)(fa),
  mapLeft: (fa, f) => mapLeft(f)(fa)
}

/**
 * Folds the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Foldable: Foldable2<URI> = {
  URI,
  reduce: (fa, b, f) => reduce(b, f)(fa),
  foldMap: (M) => (fa, f) => foldMap(M)(f)(fa),
  reduceRight: (fa, b, f) => reduceRight(b, f)(fa)
}

/**
 * Traverses the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Traversable: Traversable2<URI> = /*#__PURE__*/ Object.assign({}, Functor, Foldable, {
  traverse:
    <F>(F: ApplicativeHKT<F>) =>
    <L, A, B>(ta: EitherOrBoth<L, A>, f: (a: A) => HKT<F, B>) =>
      traverse(F)(f)(ta),
  sequence
})

/**
 * Widens an `Either`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromEither: FromEither2<URI> = { URI, fromEither }

/**
 * Takes a `These` as it is.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromThese: FromThese2<URI> = { URI, fromThese: (fa) => fa }

/**
 * As `getApplicative`, without `of`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getApply = <L>(S: Semigroup<L>): Apply2C<URI, L> => ({ ...TH.getApply(S), URI })

/**
 * The accumulating instance: `ap` keeps both lefts, even where the first is a Left. `getMonad` stops there.
 *
 * @category instances
 * @since 0.1.0
 */
export const getApplicative = <L>(S: Semigroup<L>): Applicative2C<URI, L> => ({ ...getApply(S), of })

/**
 * As `getMonad`, without `of`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getChain = <L>(S: Semigroup<L>): Chain2C<URI, L> => {
  const chain: Chain2C<URI, L>['chain'] = (fa, f) => flatMap(S)(f)(fa)
  return { ...getApply(S), chain, ap: (fab, fa) => chain(fab, (f) => map(f)(fa)) }
}

/**
 * Stops at the first Left, in `ap` as in `chain`. `getApplicative` goes on.
 *
 * @example
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(EB.getMonad(S.Semigroup).ap(EB.left('a'), EB.left('b')), EB.left('a'))
 *
 * @category instances
 * @since 0.1.0
 */
export const getMonad = <L>(S: Semigroup<L>): Monad2C<URI, L> & MonadThrow2C<URI, L> => ({
  ...getChain(S),
  of,
  throwError: left
})

/**
 * Loops in constant stack: a step gives `E.left(next)` to go on or `E.right(result)` to finish.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const countdown = (n: number) => EB.both(String(n), n === 0 ? E.right('go') : E.left(n - 1))
 * assert.deepStrictEqual(EB.getChainRec(S.Semigroup).chainRec(3, countdown), EB.both('3210', 'go'))
 *
 * @category instances
 * @since 0.1.0
 */
export const getChainRec = <L>(S: Semigroup<L>): ChainRec2C<URI, L> => ({
  ...getChain(S),
  chainRec: folds.chainRec<L, never>(S)
})

/**
 * The empty record that `bind`, `apS` and `let` add to.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * const bind = EB.bind(S.Semigroup)
 * assert.deepStrictEqual(
 *   pipe(
 *     EB.Do,
 *     bind('width', () => EB.both('rounded', 2)),
 *     bind('height', ({ width }) => EB.right(width + 1)),
 *     EB.let('area', ({ width, height }) => width * height)
 *   ),
 *   EB.both('rounded', { width: 2, height: 3, area: 6 })
 * )
 *
 * @category do notation
 * @since 0.1.0
 */
export const Do: EitherOrBoth<never, Record<never, never>> = { _tag: 'Right', right: {} }

/**
 * The empty tuple, to start a tuple of results from.
 *
 * @category do notation
 * @since 0.1.0
 */
export const ApT: EitherOrBoth<never, readonly []> = { _tag: 'Right', right: [] }

/**
 * Starts a record with the right under a name.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bindTo: <N extends string>(
  name: N
) => <L, A>(fa: EitherOrBoth<L, A>) => EitherOrBoth<L, { readonly [K in N]: A }> = /*#__PURE__*/ bindTo_(Functor)

const let_: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
) => <L>(fa: EitherOrBoth<L, A>) => EitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> =
  /*#__PURE__*/ let__(Functor)

export {
  /**
   * Adds a plain value to the record.
   *
   * @category do notation
   * @since 0.1.0
   */
  let_ as let
}

/**
 * Adds the right of a step that may depend on earlier ones. It doesn't run after a Left.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bind: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => EitherOrBoth<L, B>
) => (fa: EitherOrBoth<L, A>) => EitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) =>
  bind_(getChain(S))

/**
 * Adds the right of an independent value, whose left is kept even after a Left.
 *
 * @category do notation
 * @since 0.1.0
 */
export const apS: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  fb: EitherOrBoth<L, B>
) => (fa: EitherOrBoth<L, A>) => EitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) =>
  apS_(getApply(S))
