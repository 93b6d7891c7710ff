// Traversals with any Applicative, for EitherOrBoth and AnyOf alike.
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4
} from 'fp-ts/Applicative'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Neither } from '../AnyOf'
import { both, hasRight, isBoth, isLeft, isRight, left, right, type Sides, withRight } from './sides'

/** The overloads that fp-ts needs to tell the arity of `F`, as in its own `PipeableTraverse2`. */
export type PipeableBitraverse<T extends URIS2> = {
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
  <F>(F: Applicative<F>): <L, R, M, B>(
    f: (l: L) => HKT<F, M>,
    g: (r: R) => HKT<F, B>
  ) => (ta: Kind2<T, L, R>) => HKT<F, Kind2<T, M, B>>
}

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
