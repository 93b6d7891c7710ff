/**
 * Joins two arrays, in time linear in their lengths plus that of the result. The piped one is the left side. The
 * right side may be any iterable, such as a Set.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkMethod, checkOptions } from '../internal/arguments'
import { both, left, right } from '../internal/sides'
import { checkIterable, checkKeys } from './internal/arguments'
import { fromGroup, type Group } from './internal/group'
import { hashable, hashableKeys, isKey, KeyMap } from './internal/keys'
import { END, Table } from './internal/table'

/**
 * What can be hashed. Keys are equal as a Map's are, so `1` and `'1'` differ. The joins also take Dates, which are
 * equal when their times are. Any other object, such as a Buffer, throws a `TypeError`: return a string for it.
 * For a key of several fields, see `join/Key.composite`.
 *
 * @category model
 * @since 0.1.0
 */
export type Key = string | number | bigint | boolean | symbol

/** An iterator can be read only once, so each function calls this before it takes its left side. */
const toArray = <A>(caller: string, side: 'left' | 'right', as: Iterable<A>): ReadonlyArray<A> => {
  checkIterable(caller, side, as)
  return Array.isArray(as) ? as : [...as]
}

const appendUnmatched = <L, R>(out: Array<EitherOrBoth<L, R>>, table: Table<R>): ReadonlyArray<EitherOrBoth<L, R>> => {
  for (const r of table.unmatched()) out.push(right(r))
  return out
}

/**
 * Merges two sorted arrays. Equal elements pair one to one: `[1, 1]` with `[1]` is a Both and a Left. It doesn't check
 * the order, and reads a comparison that gives `NaN` as equal, as `sort` does. For SQL's rows, from arrays in any
 * order, see `outerJoin`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'
 *
 * assert.deepStrictEqual(pipe([1, 1], JoinArray.mergeJoinBy([1, 2], (l, r) => l - r)), [EB.both(1, 1), EB.left(1), EB.right(2)])
 *
 * @category joins
 * @since 0.1.0
 */
export const mergeJoinBy = <L, R>(
  that: Iterable<R>,
  compare: (left: L, right: R) => number
): ((fa: ReadonlyArray<L>) => ReadonlyArray<EitherOrBoth<L, R>>) => {
  checkFunction('mergeJoinBy', 'compare', compare)
  const rights = toArray('mergeJoinBy', 'right', that)
  return (fa) => {
    const lefts = toArray('mergeJoinBy', 'left', fa)
    const out: Array<EitherOrBoth<L, R>> = []
    let i = 0
    let j = 0
    while (i < lefts.length && j < rights.length) {
      const order = compare(lefts[i], rights[j])
      out.push(order < 0 ? left(lefts[i++]) : order > 0 ? right(rights[j++]) : both(lefts[i++], rights[j++]))
    }
    while (i < lefts.length) out.push(left(lefts[i++]))
    while (j < rights.length) out.push(right(rights[j++]))
    return out
  }
}

/**
 * SQL's FULL OUTER JOIN, by hash. Each left pairs with every right of its key: `[1, 1]` with `[1]` is two Boths. A
 * key that is `null`, `undefined`, `NaN` or an invalid `Date` matches nothing. The lefts come in order, each with its
 * matches in order, and then the rights that had none.
 *
 * For input that doesn't fit in memory, see `outerJoin` and `sortedJoin` of `join/Iterable`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'
 *
 * const [ann, bob] = [{ id: 1 }, { id: 2 }]
 * const [order, stray] = [{ user: 1 }, { user: null }]
 * assert.deepStrictEqual(
 *   pipe([ann, bob], JoinArray.outerJoin([order, stray], { leftKey: (u) => u.id, rightKey: (o) => o.user })),
 *   [EB.both(ann, order), EB.left(bob), EB.right(stray)]
 * )
 *
 * @category joins
 * @since 0.1.0
 */
export const outerJoin = <L, R, K extends Key | Date>(
  that: Iterable<R>,
  options: {
    readonly leftKey: (left: L) => K | null | undefined
    readonly rightKey: (right: R) => K | null | undefined
  }
): ((fa: ReadonlyArray<L>) => ReadonlyArray<EitherOrBoth<L, R>>) => {
  checkKeys('outerJoin', options)
  const rights = toArray('outerJoin', 'right', that)
  return (fa) => {
    checkIterable('outerJoin', 'left', fa)
    const { leftKey, rightKey } = hashableKeys('outerJoin', options)
    const table = new Table(rights, rightKey)
    const out: Array<EitherOrBoth<L, R>> = []
    for (const l of fa) {
      let j = table.first(leftKey(l))
      if (j === END) out.push(left(l))
      for (; j !== END; j = table.after(j)) out.push(both(l, table.match(j)))
    }
    return appendUnmatched(out, table)
  }
}

/**
 * The rows of each key together, where `outerJoin` gives every combination of them. A row that has no key is a group of
 * its own. Groups come in the order of their first rows, those with a left first. For streams, see
 * `join/Iterable.sortedCogroup`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'
 *
 * assert.deepStrictEqual(
 *   pipe(['a1', 'b1', 'a2'], JoinArray.cogroup(['c1', 'a3'], { leftKey: (l) => l[0], rightKey: (r) => r[0] })),
 *   [EB.both(['a1', 'a2'], ['a3']), EB.left(['b1']), EB.right(['c1'])]
 * )
 *
 * @category joins
 * @since 0.2.0
 */
export const cogroup = <L, R, K extends Key | Date>(
  that: Iterable<R>,
  options: {
    readonly leftKey: (left: L) => K | null | undefined
    readonly rightKey: (right: R) => K | null | undefined
  }
): ((fa: ReadonlyArray<L>) => ReadonlyArray<EitherOrBoth<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>>>) => {
  checkKeys('cogroup', options)
  const rights = toArray('cogroup', 'right', that)
  return (fa) => {
    checkIterable('cogroup', 'left', fa)
    const { leftKey, rightKey } = hashableKeys('cogroup', options)
    const groups: Array<Group<L, R>> = []
    const byKey = new KeyMap<Group<L, R>>()
    const groupOf = (key: unknown): Group<L, R> => {
      let group = byKey.get(key)
      if (group === undefined) {
        groups.push((group = { lefts: [], rights: [] }))
        if (isKey(key)) byKey.set(key, group)
      }
      return group
    }
    for (const l of fa) groupOf(leftKey(l)).lefts.push(l)
    for (const r of rights) groupOf(rightKey(r)).rights.push(r)
    return groups.map(fromGroup)
  }
}

/**
 * What changed from the piped array to `that`: a Left for a removed row, a Both for a changed one, and after those a
 * Right for each added one. Rows that `eq` finds unchanged are left out. Repeated keys pair in order, and here `null`
 * is a key like any other. To cancel the equal rows of a key first, see `cogroup`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'
 *
 * const key = (name: string) => name.toLowerCase()
 * assert.deepStrictEqual(pipe(['a', 'b', 'c'], JoinArray.diff(['c', 'B', 'd'], { key, eq: S.Eq })), [EB.left('a'), EB.both('b', 'B'), EB.right('d')])
 *
 * @category joins
 * @since 0.1.0
 */
export const diff = <A>(
  that: Iterable<A>,
  options: { readonly key: (a: A) => Key | Date | null | undefined; readonly eq: Eq<A> }
): ((fa: ReadonlyArray<A>) => ReadonlyArray<EitherOrBoth<A, A>>) => {
  checkOptions('diff', options, { required: ['key', 'eq'] })
  checkFunction('diff', 'key', options.key)
  checkMethod('diff', 'eq', 'an Eq', options.eq, 'equals')
  const afters = toArray('diff', 'right', that)
  return (fa) => {
    checkIterable('diff', 'left', fa)
    const { eq } = options
    const key = hashable('diff', 'key', options.key)
    const table = new Table(afters, key)
    const out: Array<EitherOrBoth<A, A>> = []
    for (const before of fa) {
      const j = table.shift(key(before))
      if (j === END) out.push(left(before))
      else if (!eq.equals(before, table.match(j))) out.push(both(before, afters[j]))
    }
    return appendUnmatched(out, table)
  }
}
