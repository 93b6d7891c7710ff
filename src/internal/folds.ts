// What EitherOrBoth and AnyOf do alike over many values. All of it loops, and combines lefts as a balanced tree.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import type { AnyOf, Neither } from '../AnyOf'
import type { EitherOrBoth, Partitioned } from '../EitherOrBoth'
import { accumulator } from './accumulator'
import { fromOptions, hasLeft, hasRight, rightOrBoth, type Sides } from './sides'
import { none, some } from './option'

/** The result of a fold that met `failure`: all the lefts. Only a Neither can fail without adding one. */
const failed = <L, N extends Neither>(lefts: Option<L>, failure: Sides<L, never, N>): Sides<L, never, N> =>
  lefts._tag === 'Some' ? { _tag: 'Left', left: lefts.value } : failure

/** Collects every left, and the rights if each element has one. `onFailure` says whether to go on after one hasn't. */
export const traverse =
  <L, N extends Neither>(S: Semigroup<L>, onFailure: 'stop' | 'continue') =>
  <A, B>(f: (index: number, a: A) => Sides<L, B, N>) =>
  (as: ReadonlyArray<A>): Sides<L, ReadonlyArray<B>, N> => {
    const lefts = accumulator(S)
    const rights: Array<B> = []
    let failure: Sides<L, never, N> | undefined
    for (let i = 0; i < as.length; i++) {
      const fb = f(i, as[i])
      if (hasLeft<L, B>(fb)) lefts.push(fb.left)
      if (hasRight<L, B>(fb)) rights.push(fb.right)
      else {
        failure = fb
        if (onFailure === 'stop') break
      }
    }
    return failure === undefined ? rightOrBoth(rights)(lefts.total()) : failed<L, N>(lefts.total(), failure)
  }

export const traverseNonEmpty =
  <L, N extends Neither>(S: Semigroup<L>) =>
  <A, B>(f: (index: number, a: A) => Sides<L, B, N>) =>
  (as: ReadonlyNonEmptyArray<A>): Sides<L, ReadonlyNonEmptyArray<B>, N> =>
    // Safe: a result that has a right has one element for each of `as`.
    traverse<L, N>(S, 'stop')(f)(as) as Sides<L, ReadonlyNonEmptyArray<B>, N>

/** Collects every left and every right. Only lefts with no right at all make a Left. */
export const settle =
  <L>(S: Semigroup<L>) =>
  <A, B>(f: (a: A) => EitherOrBoth<L, B>) =>
  (as: ReadonlyArray<A>): EitherOrBoth<L, ReadonlyArray<B>> => {
    const lefts = accumulator(S)
    const rights: Array<B> = []
    for (const a of as) {
      const fb = f(a)
      if (hasLeft(fb)) lefts.push(fb.left)
      if (hasRight(fb)) rights.push(fb.right)
    }
    const total = lefts.total()
    return total._tag === 'Some' && rights.length === 0
      ? { _tag: 'Left', left: total.value }
      : rightOrBoth(rights)(total)
  }

export const chainRec =
  <L, N extends Neither>(S: Semigroup<L>) =>
  <A, B>(start: A, f: (a: A) => Sides<L, Either<A, B>, N>): Sides<L, B, N> => {
    const lefts = accumulator(S)
    for (let a = start; ; ) {
      const step = f(a)
      if (hasLeft<L, Either<A, B>>(step)) lefts.push(step.left)
      if (!hasRight<L, Either<A, B>>(step)) return failed<L, N>(lefts.total(), step)
      if (step.right._tag === 'Right') return rightOrBoth(step.right.right)(lefts.total())
      a = step.right.left
    }
  }

export const concatAll =
  <L, R>(SL: Semigroup<L>, SR: Semigroup<R>) =>
  (fas: ReadonlyArray<AnyOf<L, R>>): AnyOf<L, R> => {
    const lefts = accumulator(SL)
    const rights = accumulator(SR)
    for (const fa of fas) {
      if (hasLeft(fa)) lefts.push(fa.left)
      if (hasRight(fa)) rights.push(fa.right)
    }
    return fromOptions(lefts.total(), rights.total())
  }

export const partitionArray = <L, R>(fas: ReadonlyArray<AnyOf<L, R>>): Partitioned<L, R> => {
  const lefts: Array<L> = []
  const rights: Array<R> = []
  const boths: Array<readonly [L, R]> = []
  for (const fa of fas) {
    if (fa._tag === 'Left') lefts.push(fa.left)
    else if (fa._tag === 'Right') rights.push(fa.right)
    else if (fa._tag === 'Both') boths.push([fa.left, fa.right])
  }
  return { lefts, rights, boths }
}

export const separateArray = <L, R>(fas: ReadonlyArray<AnyOf<L, R>>): Separated<ReadonlyArray<L>, ReadonlyArray<R>> => {
  const left: Array<L> = []
  const right: Array<R> = []
  for (const fa of fas) {
    if (hasLeft(fa)) left.push(fa.left)
    if (hasRight(fa)) right.push(fa.right)
  }
  return { left, right }
}

const isNonEmpty = <A>(as: ReadonlyArray<A>): as is ReadonlyNonEmptyArray<A> => as.length > 0
const nonEmpty = <A>(as: ReadonlyArray<A>): Option<ReadonlyNonEmptyArray<A>> => (isNonEmpty(as) ? some(as) : none)

export const partitionEithers = <L, R>(
  eithers: ReadonlyArray<Either<L, R>>
): AnyOf<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>> => {
  const { left, right } = separateArray(eithers)
  return fromOptions(nonEmpty(left), nonEmpty(right))
}

/** For a fold of a non-empty array of EitherOrBoth. Safe: the first element alone gives the result a side. */
export const ofNonEmpty = <L, R>(folded: AnyOf<L, R>): EitherOrBoth<L, R> => folded as EitherOrBoth<L, R>
