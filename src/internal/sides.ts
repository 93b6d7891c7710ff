// What EitherOrBoth and AnyOf do alike, one value at a time. Each function is written for the wider type.
import type { Either, Left, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { LazyArg } from 'fp-ts/function'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { AnyOf, Neither } from '../AnyOf'
import type { Both, EitherOrBoth } from '../EitherOrBoth'
import { none, some } from './option'

/** An EitherOrBoth where `N` is `never`, an AnyOf where it is `Neither`: for code that passes Neither on but makes none. */
export type Sides<L, R, N extends Neither> = EitherOrBoth<L, R> | N

// `[…][0]` drops the name of the alias, which a declaration file of a user could not refer to.
export type LeftOf<T> = [T extends { readonly left: infer L } ? L : never][0]
export type RightOf<T> = [T extends { readonly right: infer R } ? R : never][0]

export const neither: Neither = { _tag: 'Neither' }
export const left = <L = never, R = never>(left: L): EitherOrBoth<L, R> => ({ _tag: 'Left', left })
export const right = <L = never, R = never>(right: R): EitherOrBoth<L, R> => ({ _tag: 'Right', right })
export const both = <L, R>(left: L, right: R): EitherOrBoth<L, R> => ({ _tag: 'Both', left, right })

export const leftOrBoth =
  <L>(l: L) =>
  <R>(r: Option<R>): EitherOrBoth<L, R> =>
    r._tag === 'Some' ? both(l, r.value) : left(l)
export const rightOrBoth =
  <R>(r: R) =>
  <L>(l: Option<L>): EitherOrBoth<L, R> =>
    l._tag === 'Some' ? both(l.value, r) : right(r)

export const fromOptions = <L, R>(l: Option<L>, r: Option<R>): AnyOf<L, R> =>
  l._tag === 'Some' ? leftOrBoth(l.value)(r) : r._tag === 'Some' ? right(r.value) : neither

export const isLeft = <L>(fa: AnyOf<L, unknown>): fa is Left<L> => fa._tag === 'Left'
export const isRight = <R>(fa: AnyOf<unknown, R>): fa is Right<R> => fa._tag === 'Right'
export const isBoth = <L, R>(fa: AnyOf<L, R>): fa is Both<L, R> => fa._tag === 'Both'
export const isEither = <L, R>(fa: AnyOf<L, R>): fa is Either<L, R> => fa._tag === 'Left' || fa._tag === 'Right'
export const hasLeft = <L, R>(fa: AnyOf<L, R>): fa is Left<L> | Both<L, R> => fa._tag === 'Left' || fa._tag === 'Both'
export const hasRight = <L, R>(fa: AnyOf<L, R>): fa is Right<R> | Both<L, R> =>
  fa._tag === 'Right' || fa._tag === 'Both'

export const getLeft = <L, R>(fa: AnyOf<L, R>): Option<L> => (hasLeft(fa) ? some(fa.left) : none)
export const getRight = <L, R>(fa: AnyOf<L, R>): Option<R> => (hasRight(fa) ? some(fa.right) : none)
export const getLeftOnly = <L, R>(fa: AnyOf<L, R>): Option<L> => (isLeft(fa) ? some(fa.left) : none)
export const getRightOnly = <L, R>(fa: AnyOf<L, R>): Option<R> => (isRight(fa) ? some(fa.right) : none)
export const getBoth = <L, R>(fa: AnyOf<L, R>): Option<readonly [L, R]> =>
  isBoth(fa) ? some([fa.left, fa.right]) : none
export const getEither = <L, R>(fa: AnyOf<L, R>): Option<Either<L, R>> => (isEither(fa) ? some(fa) : none)
export const getEitherOrBoth = <L, R>(fa: AnyOf<L, R>): Option<EitherOrBoth<L, R>> =>
  fa._tag === 'Neither' ? none : some(fa)
export const toOptions = <L, R>(fa: AnyOf<L, R>): readonly [Option<L>, Option<R>] => [getLeft(fa), getRight(fa)]

export const toTuple2 =
  <L, R>(l: LazyArg<L>, r: LazyArg<R>) =>
  (fa: AnyOf<L, R>): readonly [L, R] =>
    [hasLeft(fa) ? fa.left : l(), hasRight(fa) ? fa.right : r()]

export const withLeft =
  <M>(l: M) =>
  <L, R>(fa: AnyOf<L, R>): EitherOrBoth<M, R> =>
    hasRight(fa) ? both(l, fa.right) : left(l)
export const withRight =
  <B>(r: B) =>
  <L, R>(fa: AnyOf<L, R>): EitherOrBoth<L, B> =>
    hasLeft(fa) ? both(fa.left, r) : right(r)
export const ensureLeft =
  <M>(l: LazyArg<M>) =>
  <L, R>(fa: AnyOf<L, R>): EitherOrBoth<L | M, R> =>
    hasLeft(fa) ? fa : withLeft(l())(fa)
export const ensureRight =
  <B>(r: LazyArg<B>) =>
  <L, R>(fa: AnyOf<L, R>): EitherOrBoth<L, R | B> =>
    hasRight(fa) ? fa : withRight(r())(fa)
export const addLeft =
  <L>(S: Semigroup<L>) =>
  (l: L) =>
  <R>(fa: AnyOf<L, R>): EitherOrBoth<L, R> =>
    withLeft(hasLeft(fa) ? S.concat(fa.left, l) : l)(fa)
export const addRight =
  <R>(S: Semigroup<R>) =>
  (r: R) =>
  <L>(fa: AnyOf<L, R>): EitherOrBoth<L, R> =>
    withRight(hasRight(fa) ? S.concat(fa.right, r) : r)(fa)

export const flatMap =
  <L, N extends Neither>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => Sides<L, B, N>) =>
  (fa: Sides<L, A, N>): Sides<L, B, N> => {
    if (!hasRight<L, A>(fa)) return fa
    const fb = f(fa.right)
    return fa._tag === 'Right' ? fb : withLeft(hasLeft<L, B>(fb) ? S.concat(fa.left, fb.left) : fa.left)<L, B>(fb)
  }

export const filterOrElse =
  <L, N extends Neither>(S: Semigroup<L>) =>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): ((fa: Sides<L, A, N>) => Sides<L, A, N>) =>
    flatMap<L, N>(S)<A, A>((a) => (predicate(a) ? right(a) : left(onFalse(a))))

export const reduce =
  <A, B>(b: B, f: (b: B, a: A) => B) =>
  <L>(fa: AnyOf<L, A>): B =>
    hasRight(fa) ? f(b, fa.right) : b
export const reduceRight =
  <A, B>(b: B, f: (a: A, b: B) => B) =>
  <L>(fa: AnyOf<L, A>): B =>
    hasRight(fa) ? f(fa.right, b) : b
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M) =>
  <L>(fa: AnyOf<L, A>): M =>
    hasRight(fa) ? f(fa.right) : M.empty

export const exists =
  <A>(predicate: Predicate<A>) =>
  (fa: AnyOf<unknown, A>): boolean =>
    hasRight(fa) && predicate(fa.right)
export const elem =
  <A>(E: Eq<A>) =>
  (a: A): (<L>(fa: AnyOf<L, A>) => boolean) =>
    exists((r) => E.equals(a, r))

/** The one side, or the two concatenated. */
export const concatSides =
  <A>(S: Semigroup<A>) =>
  (fa: EitherOrBoth<A, A>): A =>
    fa._tag === 'Both' ? S.concat(fa.left, fa.right) : fa._tag === 'Left' ? fa.left : fa.right
