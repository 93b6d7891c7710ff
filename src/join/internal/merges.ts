// How two streams are paired, with no reading in it: sync.ts and async.ts drive the same merges.
import type { EitherOrBoth } from '../../EitherOrBoth'
import { both, left, right } from '../../internal/sides'
import type { Cursor } from './cursor'

/** The next row, or the side that must be pulled first, or the end. */
export type Step<L, R> = EitherOrBoth<L, R> | 'left' | 'right' | 'end'

/** Starts one pass over cursors of `L` and `R`, which gives rows of `A` and `B`. */
export type Merge<L, R, A = L, B = R> = (l: Cursor<L>, r: Cursor<R>) => () => Step<A, B>

/** For when at least one side has ended. */
export const drain = <L, R>(l: Cursor<L>, r: Cursor<R>): Step<L, R> =>
  !l.hasEnded ? left(l.take()) : !r.hasEnded ? right(r.take()) : 'end'

export const byComparison =
  <L, R>(compare: (l: L, r: R) => number): Merge<L, R> =>
  (l, r) =>
  () => {
    if (l.isWanted) return 'left'
    if (r.isWanted) return 'right'
    if (l.hasEnded || r.hasEnded) return drain(l, r)
    const order = compare(l.value, r.value)
    return order < 0 ? left(l.take()) : order > 0 ? right(r.take()) : both(l.take(), r.take())
  }

export const byPosition = <L, R>(): Merge<L, R> => byComparison(() => 0)
