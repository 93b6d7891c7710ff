/**
 * Neither, a left, a right, or both: two optional things, as one value to match on.
 *
 * An `Either` and an `EitherOrBoth` are each an `AnyOf` as they stand. The functions have the names of those in
 * `EitherOrBoth`; where one must give a value for Neither, it takes that first. Right is the side that `map`,
 * `flatMap`, `filter` and `traverse` act on. Where two lefts meet, a `Semigroup` named `S` combines them.
 *
 * Use `EitherOrBoth` where there is always a side, and `AnyOfN` for more than two.
 *
 * @since 0.1.0
 */
import type { Applicative as ApplicativeHKT, Applicative2C } from 'fp-ts/Applicative'
import { type Apply2C, apS as apS_ } from 'fp-ts/Apply'
import type { Bifunctor2 } from 'fp-ts/Bifunctor'
import { bind as bind_, type Chain2C } from 'fp-ts/Chain'
import type { ChainRec2C } from 'fp-ts/ChainRec'
import type { Compactable2 } from 'fp-ts/Compactable'
import * as E from 'fp-ts/Either'
import type { Either, Left, Right } from 'fp-ts/Either'
import { contramap as contramapEq, type Eq } from 'fp-ts/Eq'
import type { Filterable2 } from 'fp-ts/Filterable'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FromEither2 } from 'fp-ts/FromEither'
import type { FromThese2 } from 'fp-ts/FromThese'
import { identity, type LazyArg } from 'fp-ts/function'
import { bindTo as bindTo_, type Functor2, let as let__ } from 'fp-ts/Functor'
import type { HKT } from 'fp-ts/HKT'
import type { Monad2C } from 'fp-ts/Monad'
import type { MonadThrow2C } from 'fp-ts/MonadThrow'
import type { Monoid } from 'fp-ts/Monoid'
import * as O from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { contramap as contramapOrd, type Ord } from 'fp-ts/Ord'
import type { Pointed2 } from 'fp-ts/Pointed'
import type { Predicate } from 'fp-ts/Predicate'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Refinement } from 'fp-ts/Refinement'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import type { Show } from 'fp-ts/Show'
import type { PipeableTraverse2, Traversable2 } from 'fp-ts/Traversable'
import type { PipeableWilt2, PipeableWither2, Witherable2 } from 'fp-ts/Witherable'
import * as EB from './EitherOrBoth'
import type { Both, EitherOrBoth, Partitioned, PipeableBitraverse } from './EitherOrBoth'
import * as folds from './internal/folds'
import * as sides from './internal/sides'
import * as traversals from './internal/traversals'

/**
 * The variant that has no side.
 *
 * @category model
 * @since 0.1.0
 */
export interface Neither {
  readonly _tag: 'Neither'
}

/**
 * Neither, a left, a right, or both.
 *
 * @category model
 * @since 0.1.0
 */
export type AnyOf<L, R = L> = Neither | Left<L> | Right<R> | Both<L, R>

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export const URI = 'AnyOf'

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: AnyOf<E, A>
  }
}

/**
 * No side.
 *
 * @category constructors
 * @since 0.1.0
 */
export const neither: AnyOf<never, never> = sides.neither

/**
 * Only a left.
 *
 * @category constructors
 * @since 0.1.0
 */
export const left: <L = never, R = never>(left: L) => AnyOf<L, R> = sides.left

/**
 * Only a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const right: <L = never, R = never>(right: R) => AnyOf<L, R> = sides.right

/**
 * A left and a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const both: <L, R>(left: L, right: R) => AnyOf<L, R> = sides.both

/**
 * Alias of `right`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const of: <L = never, R = never>(right: R) => AnyOf<L, R> = right

/**
 * A left, with a right if there is one.
 *
 * @category constructors
 * @since 0.1.0
 */
export const leftOrBoth: <L>(left: L) => <R>(right: Option<R>) => AnyOf<L, R> = sides.leftOrBoth

/**
 * A right, with a left if there is one.
 *
 * @category constructors
 * @since 0.1.0
 */
export const rightOrBoth: <R>(right: R) => <L>(left: Option<L>) => AnyOf<L, R> = sides.rightOrBoth

/**
 * Widens an `Either`. It returns its argument: an `Either` is already an `AnyOf`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromEither: <L, R>(fa: Either<L, R>) => AnyOf<L, R> = EB.fromEither

/**
 * A pair as a Both.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromTuple: <L, R>(pair: readonly [L, R]) => AnyOf<L, R> = EB.fromTuple

/**
 * Whichever sides there are. `toOptions` undoes it.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(AO.fromOptions(O.some('a'), O.none), AO.left('a'))
 * assert.deepStrictEqual(AO.fromOptions(O.none, O.none), AO.neither)
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOptions: <L, R>(left: Option<L>, right: Option<R>) => AnyOf<L, R> = sides.fromOptions

/**
 * As `fromOptions`, with `null` and `undefined` for a missing side.
 *
 * @example
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(AO.fromNullables(undefined, 0), AO.right(0))
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromNullables = <L, R>(left: L, right: R): AnyOf<NonNullable<L>, NonNullable<R>> =>
  flattenOption(EB.fromNullables(left, right))

/**
 * A `some` as a Right, a `none` as the given Left.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOption: <L>(onNone: LazyArg<L>) => <R>(fa: Option<R>) => AnyOf<L, R> = EB.fromOption

/**
 * A `none` as Neither. `getEitherOrBoth` undoes it.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(AO.flattenOption(O.some(EB.left('a'))), AO.left('a'))
 * assert.deepStrictEqual(AO.flattenOption(O.none), AO.neither)
 *
 * @category conversions
 * @since 0.1.0
 */
export const flattenOption = <L = never, R = never>(fa: Option<AnyOf<L, R>>): AnyOf<L, R> =>
  O.isSome(fa) ? fa.value : neither

/**
 * Each side as an `Option`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toOptions: <L, R>(fa: AnyOf<L, R>) => readonly [Option<L>, Option<R>] = sides.toOptions

/**
 * The right if there is one, so a Both loses its left. Neither becomes the given Left. `getEither` drops nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as E from 'fp-ts/Either'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.neither, AO.toEither(() => 'empty')), E.left('empty'))
 *
 * @category conversions
 * @since 0.1.0
 */
export const toEither =
  <M>(onNeither: LazyArg<M>) =>
  <L, R>(fa: AnyOf<L, R>): Either<L | M, R> =>
    isNeither(fa) ? E.left(onNeither()) : EB.toEither(fa)

/**
 * Its left as a Left and its right as a Right, each if there is one.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as O from 'fp-ts/Option'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(AO.toEitherPair(AO.both('a', 1)), [O.some(E.left('a')), O.some(E.right(1))])
 *
 * @category conversions
 * @since 0.1.0
 */
export const toEitherPair = <L, R>(fa: AnyOf<L, R>): readonly [Option<Either<L, R>>, Option<Either<L, R>>] => [
  getEither(keepLeft(fa)),
  getEither(keepRight(fa))
]

/**
 * Both sides as a pair, with a default for each missing one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.right(1), AO.toTuple2(() => 'a', () => 0)), ['a', 1])
 *
 * @category conversions
 * @since 0.1.0
 */
export const toTuple2: <L, R>(left: LazyArg<L>, right: LazyArg<R>) => (fa: AnyOf<L, R>) => readonly [L, R] =
  sides.toTuple2

/**
 * A value that passes a test as a Right, any other as a Left.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromPredicate: {
  <A, B extends A, L>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (a: A) => AnyOf<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(b: B) => AnyOf<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): (a: A) => AnyOf<L, A>
} = EB.fromPredicate

/**
 * Turns a function that returns an `Option` into one that returns an `AnyOf`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromOptionK: <L>(
  onNone: LazyArg<L>
) => <A extends ReadonlyArray<unknown>, B>(f: (...a: A) => Option<B>) => (...a: A) => AnyOf<L, B> = EB.fromOptionK

/**
 * True for Neither.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isNeither = (fa: AnyOf<unknown, unknown>): fa is Neither => fa._tag === 'Neither'

/**
 * True for a Left, and false for a Both. See also `hasLeft`.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isLeft: <L>(fa: AnyOf<L, unknown>) => fa is Left<L> = sides.isLeft

/**
 * True for a Right, and false for a Both. See also `hasRight`.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isRight: <R>(fa: AnyOf<unknown, R>) => fa is Right<R> = sides.isRight

/**
 * True for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isBoth: <L, R>(fa: AnyOf<L, R>) => fa is Both<L, R> = sides.isBoth

/**
 * True where there is at least one side.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isAny = <L, R>(fa: AnyOf<L, R>): fa is EitherOrBoth<L, R> => !isNeither(fa)

/**
 * True where there is exactly one side.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isEither: <L, R>(fa: AnyOf<L, R>) => fa is Either<L, R> = sides.isEither

/**
 * True where there are two sides or none, as with a user name and a password.
 *
 * @category refinements
 * @since 0.1.0
 */
export const isNeitherOrBoth = <L, R>(fa: AnyOf<L, R>): fa is Neither | Both<L, R> => !isEither(fa)

/**
 * True for a Left and for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const hasLeft: <L, R>(fa: AnyOf<L, R>) => fa is Left<L> | Both<L, R> = sides.hasLeft

/**
 * True for a Right and for a Both.
 *
 * @category refinements
 * @since 0.1.0
 */
export const hasRight: <L, R>(fa: AnyOf<L, R>) => fa is Right<R> | Both<L, R> = sides.hasRight

/**
 * The left of a Left or a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeft: <L, R>(fa: AnyOf<L, R>) => Option<L> = sides.getLeft

/**
 * The right of a Right or a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getRight: <L, R>(fa: AnyOf<L, R>) => Option<R> = sides.getRight

/**
 * The left of a Left; `none` for a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOnly: <L, R>(fa: AnyOf<L, R>) => Option<L> = sides.getLeftOnly

/**
 * The right of a Right; `none` for a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getRightOnly: <L, R>(fa: AnyOf<L, R>) => Option<R> = sides.getRightOnly

/**
 * The two sides of a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getBoth: <L, R>(fa: AnyOf<L, R>) => Option<readonly [L, R]> = sides.getBoth

/**
 * A Left or a Right as an `Either`; `none` for Neither and for a Both.
 *
 * @category getters
 * @since 0.1.0
 */
export const getEither: <L, R>(fa: AnyOf<L, R>) => Option<Either<L, R>> = sides.getEither

/**
 * The value as an `EitherOrBoth`; `none` for Neither. `flattenOption` undoes it.
 *
 * @category getters
 * @since 0.1.0
 */
export const getEitherOrBoth: <L, R>(fa: AnyOf<L, R>) => Option<EitherOrBoth<L, R>> = sides.getEitherOrBoth

/**
 * As `getOrElse`, with a fallback of another type.
 *
 * @category getters
 * @since 0.1.0
 */
export const getOrElseW =
  <B>(onMissing: LazyArg<B>) =>
  <L, R>(fa: AnyOf<L, R>): R | B =>
    hasRight(fa) ? fa.right : onMissing()

/**
 * The right, or a fallback. The fallback takes no argument, as there may be no left either.
 *
 * @category getters
 * @since 0.1.0
 */
export const getOrElse: <R>(onMissing: LazyArg<R>) => <L>(fa: AnyOf<L, R>) => R = getOrElseW

/**
 * As `getLeftOrElse`, with a fallback of another type.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOrElseW =
  <M>(onMissing: LazyArg<M>) =>
  <L, R>(fa: AnyOf<L, R>): L | M =>
    hasLeft(fa) ? fa.left : onMissing()

/**
 * The left, or a fallback.
 *
 * @category getters
 * @since 0.1.0
 */
export const getLeftOrElse: <L>(onMissing: LazyArg<L>) => <R>(fa: AnyOf<L, R>) => L = getLeftOrElseW

const unexpected = (message: string, expected: string, fa: AnyOf<unknown, unknown>): never => {
  throw new Error(`${message}: expected ${expected}, found ${fa._tag}`)
}

/**
 * The left of a Left or a Both. Otherwise it throws an `Error` with the message and the variant found.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', 1), AO.expectLeft('name')), 'a')
 * assert.throws(() => pipe(AO.right(1), AO.expectLeft('name')), /name: expected Left or Both, found Right/)
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectLeft =
  (message: string) =>
  <L, R>(fa: AnyOf<L, R>): L =>
    hasLeft(fa) ? fa.left : unexpected(message, 'Left or Both', fa)

/**
 * The right of a Right or a Both. Otherwise it throws, as `expectLeft` does.
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectRight =
  (message: string) =>
  <L, R>(fa: AnyOf<L, R>): R =>
    hasRight(fa) ? fa.right : unexpected(message, 'Right or Both', fa)

/**
 * The two sides of a Both. Otherwise it throws, as `expectLeft` does.
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectBoth =
  (message: string) =>
  <L, R>(fa: AnyOf<L, R>): readonly [L, R] =>
    isBoth(fa) ? [fa.left, fa.right] : unexpected(message, 'Both', fa)

/**
 * A Left or a Right as an `Either`. Otherwise it throws, as `expectLeft` does.
 *
 * @category unsafe
 * @since 0.1.0
 */
export const expectEither =
  (message: string) =>
  <L, R>(fa: AnyOf<L, R>): Either<L, R> =>
    isEither(fa) ? fa : unexpected(message, 'Left or Right', fa)

/**
 * As `match`, with handlers whose results differ in type.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const matchW = <A, L, B, R, C, D>(
  onNeither: LazyArg<A>,
  onLeft: (left: L) => B,
  onRight: (right: R) => C,
  onBoth: (left: L, right: R) => D
): ((fa: AnyOf<L, R>) => A | B | C | D) => {
  const onAny = EB.matchW(onLeft, onRight, onBoth)
  return (fa) => (isNeither(fa) ? onNeither() : onAny(fa))
}

/**
 * Handles each of the four variants.
 *
 * @example
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * const range = AO.match(
 *   () => 'any price',
 *   (min: number) => `from ${min}`,
 *   (max: number) => `up to ${max}`,
 *   (min, max) => `${min} to ${max}`
 * )
 * assert.deepStrictEqual(range(AO.fromNullables(null, 20)), 'up to 20')
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const match: <L, R, B>(
  onNeither: LazyArg<B>,
  onLeft: (left: L) => B,
  onRight: (right: R) => B,
  onBoth: (left: L, right: R) => B
) => (fa: AnyOf<L, R>) => B = matchW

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
 * A fallback, the one value, or a function of the two.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both(3, 10), AO.merge(() => 0, Math.max)), 10)
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const merge = <A, L, R, B>(
  onNeither: LazyArg<A>,
  onBoth: (left: L, right: R) => B
): ((fa: AnyOf<L, R>) => A | L | R | B) => matchW<A, L, L, R, R, B>(onNeither, identity, identity, onBoth)

/**
 * Changes the right, and keeps the left.
 *
 * @category mapping
 * @since 0.1.0
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  <L>(fa: AnyOf<L, A>): AnyOf<L, B> =>
    isNeither(fa) ? fa : EB.map(f)(fa)

/**
 * Changes the left, and keeps the right.
 *
 * @category mapping
 * @since 0.1.0
 */
export const mapLeft =
  <L, M>(f: (left: L) => M) =>
  <R>(fa: AnyOf<L, R>): AnyOf<M, R> =>
    isNeither(fa) ? fa : EB.mapLeft(f)(fa)

/**
 * Changes whichever sides there are.
 *
 * @category mapping
 * @since 0.1.0
 */
export const bimap =
  <L, M, A, B>(f: (left: L) => M, g: (right: A) => B) =>
  (fa: AnyOf<L, A>): AnyOf<M, B> =>
    isNeither(fa) ? fa : EB.bimap(f, g)(fa)

/**
 * Calls the function on the right with a value.
 *
 * @category mapping
 * @since 0.1.0
 */
export const flap =
  <A>(a: A) =>
  <L, B>(fab: AnyOf<L, (a: A) => B>): AnyOf<L, B> =>
    isNeither(fab) ? fab : EB.flap(a)(fab)

/**
 * Exchanges the sides.
 *
 * @category mapping
 * @since 0.1.0
 */
export const swap = <L, R>(fa: AnyOf<L, R>): AnyOf<R, L> => (isNeither(fa) ? fa : EB.swap(fa))

/**
 * Sets the left, and keeps the right.
 *
 * @category setters
 * @since 0.1.0
 */
export const withLeft: <M>(left: M) => <L, R>(fa: AnyOf<L, R>) => AnyOf<M, R> = sides.withLeft

/**
 * Sets the right, and keeps the left.
 *
 * @category setters
 * @since 0.1.0
 */
export const withRight: <B>(right: B) => <L, R>(fa: AnyOf<L, R>) => AnyOf<L, B> = sides.withRight

/**
 * Sets the left only where it is missing.
 *
 * @category setters
 * @since 0.1.0
 */
export const ensureLeft: <M>(left: LazyArg<M>) => <L, R>(fa: AnyOf<L, R>) => AnyOf<L | M, R> = sides.ensureLeft

/**
 * Sets the right only where it is missing.
 *
 * @category setters
 * @since 0.1.0
 */
export const ensureRight: <B>(right: LazyArg<B>) => <L, R>(fa: AnyOf<L, R>) => AnyOf<L, R | B> = sides.ensureRight

/**
 * Appends to the left, or sets it where it is missing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.neither, AO.addLeft(S.Semigroup)('a'), AO.addLeft(S.Semigroup)('b')), AO.left('ab'))
 *
 * @category setters
 * @since 0.1.0
 */
export const addLeft: <L>(S: Semigroup<L>) => (left: L) => <R>(fa: AnyOf<L, R>) => AnyOf<L, R> = sides.addLeft

/**
 * Appends to the right, or sets it where it is missing.
 *
 * @category setters
 * @since 0.1.0
 */
export const addRight: <R>(S: Semigroup<R>) => (right: R) => <L>(fa: AnyOf<L, R>) => AnyOf<L, R> = sides.addRight

/**
 * Drops the right.
 *
 * @category setters
 * @since 0.1.0
 */
export const keepLeft = <L, R>(fa: AnyOf<L, R>): AnyOf<L, never> => (hasLeft(fa) ? left(fa.left) : neither)

/**
 * Drops the left.
 *
 * @category setters
 * @since 0.1.0
 */
export const keepRight = <L, R>(fa: AnyOf<L, R>): AnyOf<never, R> => (hasRight(fa) ? right(fa.right) : neither)

/**
 * Drops each side that `that` has.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', 1), AO.subtract(AO.left(true))), AO.right(1))
 *
 * @category setters
 * @since 0.1.0
 */
export const subtract =
  (that: AnyOf<unknown, unknown>) =>
  <L, R>(fa: AnyOf<L, R>): AnyOf<L, R> =>
    fromOptions(hasLeft(that) ? O.none : getLeft(fa), hasRight(that) ? O.none : getRight(fa))

/**
 * Fills the missing sides from `that`. Its own sides win, except that a Right with a Right takes `that`'s, as in
 * Rust's `any_of`.
 *
 * That exception makes it not associative, so no instance uses it. For a lawful merge use `getMonoid`: with `first()`
 * of `fp-ts/Semigroup` for each side, own sides always win.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.left('a'), AO.combine(AO.both('b', 2))), AO.both('a', 2))
 * assert.deepStrictEqual(pipe(AO.right(1), AO.combine(AO.right(2))), AO.right(2))
 *
 * @category setters
 * @since 0.1.0
 */
export const combine =
  <M, B>(that: AnyOf<M, B>) =>
  <L, R>(fa: AnyOf<L, R>): AnyOf<L | M, R | B> =>
    isRight(fa) && isRight(that)
      ? that
      : fromOptions<L | M, R | B>(
          hasLeft(fa) ? getLeft(fa) : getLeft(that),
          hasRight(fa) ? getRight(fa) : getRight(that)
        )

/**
 * Runs the next step on the right, and never drops a left: a Both whose step gives Neither becomes a Left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', 1), AO.flatMap(S.Semigroup)((n) => AO.both('b', n + 1))), AO.both('ab', 2))
 * assert.deepStrictEqual(pipe(AO.both('a', 1), AO.flatMap(S.Semigroup)(() => AO.neither)), AO.left('a'))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const flatMap: <L>(S: Semigroup<L>) => <A, B>(f: (a: A) => AnyOf<L, B>) => (fa: AnyOf<L, A>) => AnyOf<L, B> = <
  L
>(
  S: Semigroup<L>
) => sides.flatMap<L, Neither>(S)

/**
 * Removes one level of nesting on the right, keeping both lefts.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const flatten =
  <L>(S: Semigroup<L>) =>
  <A>(ffa: AnyOf<L, AnyOf<L, A>>): AnyOf<L, A> =>
    flatMap(S)<AnyOf<L, A>, A>(identity)(ffa)

/**
 * Runs a check on the right. The check's left is kept, and the right stays if the check has one.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const tap =
  <L>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => AnyOf<L, B>): ((fa: AnyOf<L, A>) => AnyOf<L, A>) =>
    flatMap(S)((a: A) => map(() => a)(f(a)))

/**
 * Applies a function to an argument. It keeps whichever lefts there are, and has a right only if both have.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.neither, AO.ap(S.Semigroup)(AO.both('b', 1))), AO.left('b'))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const ap =
  <L>(S: Semigroup<L>) =>
  <A>(fa: AnyOf<L, A>) =>
  <B>(fab: AnyOf<L, (a: A) => B>): AnyOf<L, B> =>
    getApply(S).ap(fab, fa)

/**
 * Replaces the whole value with a function of its left, where it has one. A Both's right is dropped.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const leftAndThen =
  <L, M, B>(f: (left: L) => AnyOf<M, B>) =>
  <R>(fa: AnyOf<L, R>): AnyOf<M, R | B> =>
    hasLeft(fa) ? f(fa.left) : fa

/**
 * Replaces the whole value with a function of its right, where it has one. A Both's left is dropped: `flatMap` keeps
 * it.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const rightAndThen =
  <R, M, B>(f: (right: R) => AnyOf<M, B>) =>
  <L>(fa: AnyOf<L, R>): AnyOf<L | M, B> =>
    hasRight(fa) ? f(fa.right) : fa

/**
 * As `orElse`, with a recovery whose sides have other types.
 *
 * @category error handling
 * @since 0.1.0
 */
export const orElseW =
  <L, M, B>(onLeft: (left: L) => AnyOf<M, B>) =>
  <R>(fa: AnyOf<L, R>): AnyOf<L | M, R | B> =>
    isLeft(fa) ? onLeft(fa.left) : fa

/**
 * Recovers from a Left. Neither and a Both stay as they are; `ensureRight` gives a right to every variant.
 *
 * @category error handling
 * @since 0.1.0
 */
export const orElse: <L, M, R>(onLeft: (left: L) => AnyOf<M, R>) => (fa: AnyOf<L, R>) => AnyOf<L | M, R> = orElseW

/**
 * Changes the right, or drops it where the function gives `none`: a Both falls to a Left, and a Right to Neither.
 *
 * @category filtering
 * @since 0.1.0
 */
export const filterMap =
  <A, B>(f: (a: A) => Option<B>) =>
  <L>(fa: AnyOf<L, A>): AnyOf<L, B> =>
    hasRight(fa) ? fromOptions(getLeft(fa), f(fa.right)) : fa

/**
 * Drops a right that fails the test: a Both falls to a Left, and a Right to Neither. `filterOrElse` says why.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', -1), AO.filter((n) => n > 0)), AO.left('a'))
 *
 * @category filtering
 * @since 0.1.0
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): <L>(fa: AnyOf<L, A>) => AnyOf<L, B>
  <A>(predicate: Predicate<A>): <L, B extends A>(fb: AnyOf<L, B>) => AnyOf<L, B>
  <A>(predicate: Predicate<A>): <L>(fa: AnyOf<L, A>) => AnyOf<L, A>
} = <A>(predicate: Predicate<A>) => filterMap((a: A) => (predicate(a) ? O.some(a) : O.none))

/**
 * Replaces a right that fails the test with a left, after any that there was. Neither stays as it is.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', -1), AO.filterOrElse(S.Semigroup)((n) => n > 0, String)), AO.left('a-1'))
 *
 * @category filtering
 * @since 0.2.0
 */
export const filterOrElse: <L>(S: Semigroup<L>) => {
  <A, B extends A>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (fa: AnyOf<L, A>) => AnyOf<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(fb: AnyOf<L, B>) => AnyOf<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): (fa: AnyOf<L, A>) => AnyOf<L, A>
} = <L>(S: Semigroup<L>) => sides.filterOrElse<L, Neither>(S)

/**
 * Unwraps an optional right, and drops a `none`.
 *
 * @category filtering
 * @since 0.1.0
 */
export const compact = <L, A>(fa: AnyOf<L, Option<A>>): AnyOf<L, A> => filterMap<Option<A>, A>(identity)(fa)

/**
 * Sends the right to one of two values by its `Either`. Each keeps the left.
 *
 * @category filtering
 * @since 0.1.0
 */
export const separate = <L, A, B>(fa: AnyOf<L, Either<A, B>>): Separated<AnyOf<L, A>, AnyOf<L, B>> => ({
  left: filterMap<Either<A, B>, A>(O.getLeft)(fa),
  right: filterMap<Either<A, B>, B>(O.getRight)(fa)
})

/**
 * Sends the right to one of two values by a function's `Either`. Each keeps the left.
 *
 * @category filtering
 * @since 0.1.0
 */
export const partitionMap =
  <A, B, C>(f: (a: A) => Either<B, C>) =>
  <L>(fa: AnyOf<L, A>): Separated<AnyOf<L, B>, AnyOf<L, C>> =>
    separate(map(f)(fa))

/**
 * Sends the right to `right` if it passes the test, and to `left` if not. Each keeps the left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe(AO.both('a', 1), AO.partition((n) => n > 0)), { left: AO.left('a'), right: AO.both('a', 1) })
 *
 * @category filtering
 * @since 0.1.0
 */
export const partition: {
  <A, B extends A>(refinement: Refinement<A, B>): <L>(fa: AnyOf<L, A>) => Separated<AnyOf<L, A>, AnyOf<L, B>>
  <A>(predicate: Predicate<A>): <L, B extends A>(fb: AnyOf<L, B>) => Separated<AnyOf<L, B>, AnyOf<L, B>>
  <A>(predicate: Predicate<A>): <L>(fa: AnyOf<L, A>) => Separated<AnyOf<L, A>, AnyOf<L, A>>
} = <A>(predicate: Predicate<A>) => partitionMap((a: A) => (predicate(a) ? E.right<A, A>(a) : E.left<A, A>(a)))

/**
 * As `filterMap`, with an effect.
 *
 * @category filtering
 * @since 0.1.0
 */
export const wither: PipeableWither2<URI> =
  <F>(F: ApplicativeHKT<F>) =>
  <A, B>(f: (a: A) => HKT<F, Option<B>>) =>
  <L>(fa: AnyOf<L, A>) =>
    F.map(traverse(F)(f)(fa), compact)

/**
 * As `partitionMap`, with an effect.
 *
 * @category filtering
 * @since 0.1.0
 */
export const wilt: PipeableWilt2<URI> =
  <F>(F: ApplicativeHKT<F>) =>
  <A, B, C>(f: (a: A) => HKT<F, Either<B, C>>) =>
  <L>(fa: AnyOf<L, A>) =>
    F.map(traverse(F)(f)(fa), separate)

/**
 * Folds the right, if there is one.
 *
 * @category folding
 * @since 0.1.0
 */
export const reduce: <A, B>(b: B, f: (b: B, a: A) => B) => <L>(fa: AnyOf<L, A>) => B = sides.reduce

/**
 * As `reduce`, with the function's arguments the other way round.
 *
 * @category folding
 * @since 0.1.0
 */
export const reduceRight: <A, B>(b: B, f: (a: A, b: B) => B) => <L>(fa: AnyOf<L, A>) => B = sides.reduceRight

/**
 * Maps the right into a Monoid, or gives its `empty`.
 *
 * @category folding
 * @since 0.1.0
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (a: A) => M) => <L>(fa: AnyOf<L, A>) => M = sides.foldMap

/**
 * Maps both sides into a Monoid and concatenates them, left first.
 *
 * @category folding
 * @since 0.1.0
 */
export const bifoldMap =
  <M>(M: Monoid<M>) =>
  <L, R>(f: (left: L) => M, g: (right: R) => M) =>
  (fa: AnyOf<L, R>): M =>
    isNeither(fa) ? M.empty : EB.bifoldMap(M)(f, g)(fa)

/**
 * Whether there is a right that equals the given value.
 *
 * @category folding
 * @since 0.1.0
 */
export const elem: <A>(E: Eq<A>) => (a: A) => <L>(fa: AnyOf<L, A>) => boolean = sides.elem

/**
 * Whether there is a right that passes the test.
 *
 * @category folding
 * @since 0.1.0
 */
export const exists: <A>(predicate: Predicate<A>) => (fa: AnyOf<unknown, A>) => boolean = sides.exists

/**
 * Runs an effect on the right, and gives the whole value inside the effect.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverse: PipeableTraverse2<URI> = <F>(F: ApplicativeHKT<F>) => traversals.traverse<F, Neither>(F)

/**
 * Moves an effect on the right to the outside.
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequence: Traversable2<URI>['sequence'] =
  <F>(F: ApplicativeHKT<F>) =>
  <L, A>(ta: AnyOf<L, HKT<F, A>>) =>
    traverse(F)<HKT<F, A>, A>(identity)(ta)

/**
 * Runs an effect on each side, left first. It takes any Applicative, as `traverse` does.
 *
 * @category traversing
 * @since 0.1.0
 */
export const bitraverse: PipeableBitraverse<URI> = <F>(F: ApplicativeHKT<F>) => traversals.bitraverse<F, Neither>(F)

/**
 * Visits every element and keeps every left, in order. The result has a right if each element gave one. To stop at the
 * first that doesn't, use `traverseReadonlyArrayWithIndex`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(pipe([1, 2], AO.traverseArray(S.Semigroup)((n) => AO.both(`${n}`, -n))), AO.both('12', [-1, -2]))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseArray =
  <L>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => AnyOf<L, B>): ((as: ReadonlyArray<A>) => AnyOf<L, ReadonlyArray<B>>) =>
    folds.traverse<L, Neither>(S, 'continue')<A, B>((_, a) => f(a))

/**
 * As `traverseArray`, for values that are already computed.
 *
 * @category traversing
 * @since 0.1.0
 */
export const sequenceArray =
  <L>(S: Semigroup<L>) =>
  <A>(fas: ReadonlyArray<AnyOf<L, A>>): AnyOf<L, ReadonlyArray<A>> =>
    traverseArray(S)<AnyOf<L, A>, A>(identity)(fas)

/**
 * Visits elements up to the first that gives no right, and keeps the lefts up to there. To visit them all, use
 * `traverseArray`.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyArrayWithIndex: <L>(
  S: Semigroup<L>
) => <A, B>(f: (index: number, a: A) => AnyOf<L, B>) => (as: ReadonlyArray<A>) => AnyOf<L, ReadonlyArray<B>> = <L>(
  S: Semigroup<L>
) => folds.traverse<L, Neither>(S, 'stop')

/**
 * As `traverseReadonlyArrayWithIndex`, for a non-empty array.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyNonEmptyArrayWithIndex: <L>(
  S: Semigroup<L>
) => <A, B>(
  f: (index: number, a: A) => AnyOf<L, B>
) => (as: ReadonlyNonEmptyArray<A>) => AnyOf<L, ReadonlyNonEmptyArray<B>> = <L>(S: Semigroup<L>) =>
  folds.traverseNonEmpty<L, Neither>(S)

/**
 * Concatenates the lefts and the rights of an array, as `getMonoid` would, but as a balanced tree: with arrays for
 * sides, that takes n log n time instead of n².
 *
 * @category arrays
 * @since 0.1.0
 */
export const concatAll: <L, R>(SL: Semigroup<L>, SR: Semigroup<R>) => (fas: ReadonlyArray<AnyOf<L, R>>) => AnyOf<L, R> =
  folds.concatAll

/**
 * Groups an array's values by variant. A Neither holds no value, so it adds to no group.
 *
 * @category arrays
 * @since 0.1.0
 */
export const partitionArray: <L, R>(fas: ReadonlyArray<AnyOf<L, R>>) => Partitioned<L, R> = folds.partitionArray

/**
 * All the lefts and all the rights of an array; a Both adds to each.
 *
 * @category arrays
 * @since 0.1.0
 */
export const separateArray: <L, R>(fas: ReadonlyArray<AnyOf<L, R>>) => Separated<ReadonlyArray<L>, ReadonlyArray<R>> =
  folds.separateArray

/**
 * The failures and the successes of a batch; Neither for an empty one.
 *
 * @category arrays
 * @since 0.1.0
 */
export const partitionEithers: <L, R>(
  eithers: ReadonlyArray<Either<L, R>>
) => AnyOf<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>> = folds.partitionEithers

/**
 * Moves the nesting from the left to the right. An inner Neither counts as absent, as in `AnyOfN`.
 *
 * @example
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(AO.assoc(AO.left(AO.both('a', 1))), AO.both('a', AO.left(1)))
 *
 * @category nesting
 * @since 0.1.0
 */
export const assoc = <A, B, C>(fa: AnyOf<AnyOf<A, B>, C>): AnyOf<A, AnyOf<B, C>> => {
  const [a, b] = toOptions(flattenOption(getLeft(fa)))
  return fromOptions(a, EB.fromOptions(b, getRight(fa)))
}

/**
 * Moves the nesting from the right to the left. An inner Neither counts as absent, as in `AnyOfN`.
 *
 * @category nesting
 * @since 0.1.0
 */
export const unassoc = <A, B, C>(fa: AnyOf<A, AnyOf<B, C>>): AnyOf<AnyOf<A, B>, C> => {
  const [b, c] = toOptions(flattenOption(getRight(fa)))
  return fromOptions(EB.fromOptions(getLeft(fa), b), c)
}

/**
 * Prints a value as the expression that builds it, such as `neither` or `both("a", 1)`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getShow = <L, R>(SL: Show<L>, SR: Show<R>): Show<AnyOf<L, R>> => {
  const { show } = EB.getShow(SL, SR)
  return { show: (fa) => (isNeither(fa) ? 'neither' : show(fa)) }
}

/**
 * Equal where the variant and its sides are.
 *
 * @category instances
 * @since 0.1.0
 */
export const getEq = <L, R>(EL: Eq<L>, ER: Eq<R>): Eq<AnyOf<L, R>> =>
  contramapEq(getEitherOrBoth<L, R>)(O.getEq(EB.getEq(EL, ER)))

/**
 * Neither < Left < Right < Both; within a variant, by the left and then by the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const getOrd = <L, R>(OL: Ord<L>, OR: Ord<R>): Ord<AnyOf<L, R>> =>
  contramapOrd(getEitherOrBoth<L, R>)(O.getOrd(EB.getOrd(OL, OR)))

/**
 * Concatenates left with left and right with right. For many values, `concatAll` is faster.
 *
 * @category instances
 * @since 0.1.0
 */
export const getSemigroup = <L, R>(SL: Semigroup<L>, SR: Semigroup<R>): Semigroup<AnyOf<L, R>> => {
  const { concat } = EB.getSemigroup(SL, SR)
  return { concat: (x, y) => (isNeither(x) ? y : isNeither(y) ? x : concat(x, y)) }
}

/**
 * `getSemigroup`, with Neither as `empty`. It is the lawful counterpart of `combine`.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * assert.deepStrictEqual(AO.getMonoid(S.Semigroup, N.SemigroupSum).concat(AO.both('a', 1), AO.right(2)), AO.both('a', 3))
 *
 * @category instances
 * @since 0.1.0
 */
export const getMonoid = <L, R>(SL: Semigroup<L>, SR: Semigroup<R>): Monoid<AnyOf<L, R>> => ({
  ...getSemigroup(SL, SR),
  empty: neither
})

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
    <L, A, B>(ta: AnyOf<L, A>, f: (a: A) => HKT<F, B>) =>
      traverse(F)(f)(ta),
  sequence
})

/**
 * Compacts and separates the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Compactable: Compactable2<URI> = { URI, compact, separate }

/**
 * Filters the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Filterable: Filterable2<URI> = /*#__PURE__*/ Object.assign({}, Functor, Compactable, {
  filter: <L, A>(fa: AnyOf<L, A>, predicate: Predicate<A>) => filter(predicate)(fa),
  filterMap: <L, A, B>(fa: AnyOf<L, A>, f: (a: A) => Option<B>) => filterMap(f)(fa),
  partition: <L, A>(fa: AnyOf<L, A>, predicate: Predicate<A>) => partition(predicate)(fa),
  partitionMap: <L, A, B, C>(fa: AnyOf<L, A>, f: (a: A) => Either<B, C>) => partitionMap(f)(fa)
})

/**
 * Filters the right with an effect.
 *
 * @category instances
 * @since 0.1.0
 */
export const Witherable: Witherable2<URI> = /*#__PURE__*/ Object.assign({}, Traversable, Filterable, {
  wither:
    <F>(F: ApplicativeHKT<F>) =>
    <L, A, B>(fa: AnyOf<L, A>, f: (a: A) => HKT<F, Option<B>>) =>
      wither(F)(f)(fa),
  wilt:
    <F>(F: ApplicativeHKT<F>) =>
    <L, A, B, C>(fa: AnyOf<L, A>, f: (a: A) => HKT<F, Either<B, C>>) =>
      wilt(F)(f)(fa)
})

/**
 * Widens an `Either`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromEither: FromEither2<URI> = { URI, fromEither }

/**
 * Widens a `These` or an `EitherOrBoth`.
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
export const getApply = <L>(S: Semigroup<L>): Apply2C<URI, L> => {
  const A = EB.getApply(S)
  return {
    ...A,
    ...Functor,
    ap: (fab, fa) => (isNeither(fab) ? keepLeft(fa) : isNeither(fa) ? keepLeft(fab) : A.ap(fab, fa))
  }
}

/**
 * The accumulating instance: `ap` keeps whichever lefts there are, and has a right only if both have.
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
 * Stops at the first value with no right, in `ap` as in `chain`, and keeps every left up to there. `getApplicative`
 * goes on.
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
 * @category instances
 * @since 0.1.0
 */
export const getChainRec = <L>(S: Semigroup<L>): ChainRec2C<URI, L> => ({
  ...getChain(S),
  chainRec: folds.chainRec<L, Neither>(S)
})

/**
 * The empty record that `bind`, `apS` and `let` add to.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 *
 * const apS = AO.apS(S.Semigroup)
 * assert.deepStrictEqual(pipe(AO.Do, apS('x', AO.both('a', 1)), apS('y', AO.right(2))), AO.both('a', { x: 1, y: 2 }))
 *
 * @category do notation
 * @since 0.1.0
 */
export const Do: AnyOf<never, Record<never, never>> = EB.Do

/**
 * The empty tuple, to start a tuple of results from.
 *
 * @category do notation
 * @since 0.1.0
 */
export const ApT: AnyOf<never, readonly []> = EB.ApT

/**
 * Starts a record with the right under a name.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bindTo: <N extends string>(name: N) => <L, A>(fa: AnyOf<L, A>) => AnyOf<L, { readonly [K in N]: A }> =
  /*#__PURE__*/ bindTo_(Functor)

const let_: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
) => <L>(fa: AnyOf<L, A>) => AnyOf<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> =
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
 * Adds the right of a step that may depend on earlier ones. It runs only while there is a right.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bind: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => AnyOf<L, B>
) => (fa: AnyOf<L, A>) => AnyOf<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) =>
  bind_(getChain(S))

/**
 * Adds the right of an independent value, whose left is always kept.
 *
 * @category do notation
 * @since 0.1.0
 */
export const apS: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  fb: AnyOf<L, B>
) => (fa: AnyOf<L, A>) => AnyOf<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) =>
  apS_(getApply(S))
