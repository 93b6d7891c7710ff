// Traversals with any Applicative, for EitherOrBoth and AnyOf alike.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Neither } from '../AnyOf'
import { both, hasRight, isBoth, isLeft, isRight, left, right, type Sides, withRight } from './sides'

export const traverse =
  <F, N extends Neither>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => HKT<F, B>) =>
  <L>(ta: Sides<L, A, N>): HKT<F, Sides<L, B, N>> =>
    hasRight<L, A>(ta) ? F.map(f(ta.right), (b) => withRight(b)<L, A>(ta)) : F.of(ta)

export const bitraverse =
  <F, N extends Neither>(F: Applicative<F>) =>
  <L, R, M, B>(f: (l: L) => HKT<F, M>, g: (r: R) => HKT<F, B>) =>
  (ta: Sides<L, R, N>): HKT<F, Sides<M, B, N>> => {
    if (isLeft<L>(ta)) return F.map(f(ta.left), left)
    if (isRight<R>(ta)) return F.map(g(ta.right), right)
    if (!isBoth<L, R>(ta)) return F.of(ta)
    return F.ap(
      F.map(f(ta.left), (m) => (b: B) => both(m, b)),
      g(ta.right)
    )
  }
