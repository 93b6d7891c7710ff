/**
 * Joins two arrays, in time linear in their lengths plus that of the result. The piped one is the left side.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import type { EitherOrBoth } from '../EitherOrBoth'
import { both, left, right } from '../internal/sides'

/**
 * What can be hashed. Keys are equal as a Map's are, so `1` and `'1'` differ. For a key of several fields, use
 * `JSON.stringify([a, b])`.
 *
 * @category model
 * @since 0.1.0
 */
export type Key = string | number | bigint | boolean | symbol

const END = -1

/** The indexes of each key's rows as a linked list, which takes far less time than an array for each key. */
interface Chains<K> {
  readonly first: Map<K, number>
  readonly next: Int32Array
}

const chainsOf = <A, K>(rows: ReadonlyArray<A>, keyOf: (a: A) => K): Chains<K> => {
  const first = new Map<K, number>()
  const next = new Int32Array(rows.length)
  for (let i = rows.length - 1; i >= 0; i--) {
    const key = keyOf(rows[i])
    next[i] = first.get(key) ?? END
    first.set(key, i)
  }
  return { first, next }
}

const appendUnmatched = <L, R>(
  out: Array<EitherOrBoth<L, R>>,
  rights: ReadonlyArray<R>,
  matched: Uint8Array
): ReadonlyArray<EitherOrBoth<L, R>> => {
  for (let j = 0; j < rights.length; j++) if (matched[j] === 0) out.push(right(rights[j]))
  return out
}

/**
 * Merges two sorted arrays. Equal elements pair one to one: `[1, 1]` with `[1]` is a Both and a Left. It doesn't check
 * the order. For SQL's rows, from arrays in any order, see `outerJoin`.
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
export const mergeJoinBy =
  <L, R>(that: ReadonlyArray<R>, compare: (left: L, right: R) => number) =>
  (fa: ReadonlyArray<L>): ReadonlyArray<EitherOrBoth<L, R>> => {
    const out: Array<EitherOrBoth<L, R>> = []
    let i = 0
    let j = 0
    while (i < fa.length && j < that.length) {
      const order = compare(fa[i], that[j])
      out.push(order < 0 ? left(fa[i++]) : order > 0 ? right(that[j++]) : both(fa[i++], that[j++]))
    }
    while (i < fa.length) out.push(left(fa[i++]))
    while (j < that.length) out.push(right(that[j++]))
    return out
  }

/**
 * SQL's FULL OUTER JOIN, by hash. Each left pairs with every right of its key: `[1, 1]` with `[1]` is two Boths. A
 * `null`, `undefined` or `NaN` key matches nothing. The lefts come in order, each with its matches in order, and then
 * the rights that had none.
 *
 * For input that doesn't fit in memory, see `join/Iterable.sortedJoin`.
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
export const outerJoin =
  <L, R, K extends Key>(
    that: ReadonlyArray<R>,
    options: {
      readonly leftKey: (left: L) => K | null | undefined
      readonly rightKey: (right: R) => K | null | undefined
    }
  ) =>
  (fa: ReadonlyArray<L>): ReadonlyArray<EitherOrBoth<L, R>> => {
    const { leftKey, rightKey } = options
    const { first, next } = chainsOf<R, unknown>(that, rightKey)
    for (const noKey of [null, undefined, NaN]) first.delete(noKey)
    const matched = new Uint8Array(that.length)
    const out: Array<EitherOrBoth<L, R>> = []
    for (const l of fa) {
      let j = first.get(leftKey(l)) ?? END
      if (j === END) out.push(left(l))
      for (; j !== END; j = next[j]) {
        out.push(both(l, that[j]))
        matched[j] = 1
      }
    }
    return appendUnmatched(out, that, matched)
  }

/**
 * What changed from the piped array to `that`: a Left for a removed row, a Both for a changed one, and after those a
 * Right for each added one. Rows that `eq` finds unchanged are left out. Repeated keys pair in order, and here `null`
 * is a key like any other.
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
export const diff =
  <A>(that: ReadonlyArray<A>, options: { readonly key: (a: A) => Key | null | undefined; readonly eq: Eq<A> }) =>
  (fa: ReadonlyArray<A>): ReadonlyArray<EitherOrBoth<A, A>> => {
    const { key: keyOf, eq } = options
    const { first, next } = chainsOf(that, keyOf)
    const matched = new Uint8Array(that.length)
    const out: Array<EitherOrBoth<A, A>> = []
    for (const before of fa) {
      const key = keyOf(before)
      const j = first.get(key) ?? END
      if (j === END) {
        out.push(left(before))
        continue
      }
      first.set(key, next[j])
      matched[j] = 1
      if (!eq.equals(before, that[j])) out.push(both(before, that[j]))
    }
    return appendUnmatched(out, that, matched)
  }
