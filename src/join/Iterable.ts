/**
 * Joins two iterables, lazily. The piped one is the left side. Sorted inputs are joined in memory that doesn't grow
 * with their length; `outerJoin` takes any order, and holds the right side.
 *
 * Nothing is pulled before the first `next`, and no further ahead than a row needs. When the consumer stops, or a
 * source or a callback throws, each source that is still open is closed once, and the first error surfaces. A result
 * can be iterated again if its sources can.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction } from '../internal/arguments'
import { checkKeys, checkSortedKeys } from './internal/arguments'
import { byHash } from './internal/hashed'
import { byComparison } from './internal/merges'
import { byKey, groupsByKey } from './internal/sorted'
import { iterate } from './internal/sync'
import { UnsortedError } from './internal/UnsortedError'
import type { Key } from './ReadonlyArray'

export {
  /**
   * What `sortedJoin` and `sortedCogroup` throw. Its `side` is `'left'` or `'right'`, and its `index` counts from 0 to
   * the element whose key is less than an earlier one. The rows that came before it may be false. The sync and the
   * async module share the class.
   *
   * @category errors
   * @since 0.1.0
   */
  UnsortedError
}

/**
 * Merges two sorted inputs. Equal elements pair one to one: `[1, 1]` with `[1]` is a Both and a Left. It doesn't check
 * the order, and reads a comparison that gives `NaN` as equal, as `sort` does. For SQL's rows, and a check, see
 * `sortedJoin`.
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
export const mergeJoinBy = <L, R>(
  that: Iterable<R>,
  compare: (left: L, right: R) => number
): ((fa: Iterable<L>) => Iterable<EitherOrBoth<L, R>>) => {
  checkFunction('mergeJoinBy', 'compare', compare)
  return iterate('mergeJoinBy', that, byComparison(compare), identity)
}

/**
 * SQL's FULL OUTER JOIN of two inputs that are sorted by key, in the order of the keys. Each left pairs with every
 * right of its key: `[1, 1]` with `[1]` is two Boths. To pair one to one, see `mergeJoinBy`.
 *
 * A key that is `null`, `undefined`, `NaN` or an invalid `Date` matches nothing, and may stand anywhere. `ord` must
 * order all other keys as the inputs do: see `join/Key` for a database's order of strings, and for a key of several
 * fields. Only the right's current run of equal keys is held in memory.
 *
 * Unsorted input throws an `UnsortedError` when it is reached, and the rows before that may be false: a Left and a
 * Right where a Both was due. Keys of two kinds that compare as 0 and aren't `equals`, such as `1` and `'n/a'` under
 * `number.Ord`, throw a `TypeError`.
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
export const sortedJoin = <L, R, K>(
  that: Iterable<R>,
  options: {
    readonly leftKey: (left: L) => K | null | undefined
    readonly rightKey: (right: R) => K | null | undefined
    readonly ord: Ord<K>
  }
): ((fa: Iterable<L>) => Iterable<EitherOrBoth<L, R>>) => {
  checkSortedKeys('sortedJoin', options)
  return iterate('sortedJoin', that, byKey(options), identity)
}

/**
 * The rows of each key together, from two inputs that are sorted by key, in the order of the keys. A row that has no
 * key is a group of its own, given when it is reached. Both sides' rows of one key are held in memory. The options and
 * the errors are those of `sortedJoin`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
 *
 * const groups = pipe([1, 1], JoinIterable.sortedCogroup(['1', '2'], { leftKey: (n) => n, rightKey: Number, ord: N.Ord }))
 * assert.deepStrictEqual([...groups], [EB.both([1, 1], ['1']), EB.right(['2'])])
 *
 * @category joins
 * @since 0.2.0
 */
export const sortedCogroup = <L, R, K>(
  that: Iterable<R>,
  options: {
    readonly leftKey: (left: L) => K | null | undefined
    readonly rightKey: (right: R) => K | null | undefined
    readonly ord: Ord<K>
  }
): ((fa: Iterable<L>) => Iterable<EitherOrBoth<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>>>) => {
  checkSortedKeys('sortedCogroup', options)
  return iterate('sortedCogroup', that, groupsByKey(options), identity)
}

/**
 * SQL's FULL OUTER JOIN of a stream in any order with a table, `that`, which is read to its end first and held in
 * memory. The keys and the rows are those of `join/ReadonlyArray.outerJoin`: the lefts in order, each with its matches,
 * and then the rights that had none. Where neither side fits in memory, see `sortedJoin`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
 *
 * const rows = pipe([3, 1], JoinIterable.outerJoin(new Set(['1', '2']), { leftKey: (n) => n, rightKey: Number }))
 * assert.deepStrictEqual([...rows], [EB.left(3), EB.both(1, '1'), EB.right('2')])
 *
 * @category joins
 * @since 0.2.0
 */
export const outerJoin = <L, R, K extends Key | Date>(
  that: Iterable<R>,
  options: {
    readonly leftKey: (left: L) => K | null | undefined
    readonly rightKey: (right: R) => K | null | undefined
  }
): ((fa: Iterable<L>) => Iterable<EitherOrBoth<L, R>>) => {
  checkKeys('outerJoin', options)
  return iterate('outerJoin', that, byHash(options), identity)
}
