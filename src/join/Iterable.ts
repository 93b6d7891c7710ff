/**
 * Joins two sorted iterables, lazily, in memory that doesn't grow with their length. The piped one is the left side.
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
import { iterate } from './internal/sync'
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
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
 *
 * assert.deepStrictEqual([...pipe([1, 1], JoinIterable.mergeJoinBy([1, 2], (l, r) => l - r))], [EB.both(1, 1), EB.left(1), EB.right(2)])
 *
 * @category joins
 * @since 0.1.0
 */
export const mergeJoinBy =
  <L, R>(that: Iterable<R>, compare: (left: L, right: R) => number) =>
  (fa: Iterable<L>): Iterable<EitherOrBoth<L, R>> =>
    iterate(fa, that, byComparison(compare), identity)

/**
 * SQL's FULL OUTER JOIN of two inputs that are sorted by key, in the order of the keys. Each left pairs with every
 * right of its key: `[1, 1]` with `[1]` is two Boths. To pair one to one, see `mergeJoinBy`.
 *
 * A key that is `null`, `undefined`, `NaN` or an invalid `Date` matches nothing, and may stand anywhere. `ord` must
 * order all other keys, so give `null` for a compound key with such a part. Only the right's current run of equal keys
 * is held in memory. Unsorted input throws an `UnsortedError` when it is reached.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
 *
 * const rows = pipe([1, 1], JoinIterable.sortedJoin(['1', '2'], { leftKey: (n) => n, rightKey: Number, ord: N.Ord }))
 * assert.deepStrictEqual([...rows], [EB.both(1, '1'), EB.both(1, '1'), EB.right('2')])
 *
 * @category joins
 * @since 0.1.0
 */
export const sortedJoin =
  <L, R, K>(
    that: Iterable<R>,
    options: {
      readonly leftKey: (left: L) => K | null | undefined
      readonly rightKey: (right: R) => K | null | undefined
      readonly ord: Ord<K>
    }
  ) =>
  (fa: Iterable<L>): Iterable<EitherOrBoth<L, R>> =>
    iterate(fa, that, byKey(options), identity)
