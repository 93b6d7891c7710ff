/**
 * Joins two sorted streams, lazily, in memory that doesn't grow with their length. The piped one is the left side. A
 * source is any iterable, async or not: a Node `Readable`, a web `ReadableStream`, a generator, an array.
 *
 * Nothing is pulled before the first `next`, and no further ahead than a row needs. When the consumer stops, or a
 * source or a callback throws, each source that is still open is closed once, and the first error surfaces. A result
 * can be iterated again if its sources can.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Ord } from 'fp-ts/Ord'
import type { EitherOrBoth } from '../EitherOrBoth'
import { iterateAsync } from './internal/async'
import { byComparison, byKey } from './internal/merges'
import { UnsortedError } from './internal/UnsortedError'

export {
  /**
   * What `sortedJoin` throws. Its `side` is `'left'` or `'right'`, and its `index` counts from 0 to the element whose
   * key is less than an earlier one. The sync and the async module share the class.
   *
   * @category errors
   * @since 0.1.0
   */
  UnsortedError
}

/**
 * Merges two sorted inputs. Equal elements pair one to one: `[1, 1]` with `[1]` is a Both and a Left. It doesn't check
 * the order. For SQL's rows, and a check, see `sortedJoin`.
 *
 * @category joins
 * @since 0.1.0
 */
export const mergeJoinBy =
  <L, R>(that: AsyncIterable<R> | Iterable<R>, compare: (left: L, right: R) => number) =>
  (fa: AsyncIterable<L> | Iterable<L>): AsyncIterable<EitherOrBoth<L, R>> =>
    iterateAsync(fa, that, byComparison(compare), identity)

/**
 * SQL's FULL OUTER JOIN of two inputs that are sorted by key, in the order of the keys. Each left pairs with every
 * right of its key: `[1, 1]` with `[1]` is two Boths. To pair one to one, see `mergeJoinBy`.
 *
 * A key that is `null`, `undefined`, `NaN` or an invalid `Date` matches nothing, and may stand anywhere. `ord` must
 * order all other keys, so give `null` for a compound key with such a part. Only the right's current run of equal keys
 * is held in memory. Unsorted input throws an `UnsortedError` when it is reached.
 *
 * @category joins
 * @since 0.1.0
 */
export const sortedJoin =
  <L, R, K>(
    that: AsyncIterable<R> | Iterable<R>,
    options: {
      readonly leftKey: (left: L) => K | null | undefined
      readonly rightKey: (right: R) => K | null | undefined
      readonly ord: Ord<K>
    }
  ) =>
  (fa: AsyncIterable<L> | Iterable<L>): AsyncIterable<EitherOrBoth<L, R>> =>
    iterateAsync(fa, that, byKey(options), identity)
