// The merges of two streams that are sorted by key.
import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { both, left, right } from '../../internal/sides'
import { fromGroup, type Group } from './group'
import type { Keys } from './keys'
import { drain, type Merge } from './merges'
import { checkedKey, compareKeys } from './order'

export interface SortedKeys<L, R, K> extends Keys<L, R, K> {
  readonly ord: Ord<K>
}

export const byKey =
  <L, R, K>({ leftKey, rightKey, ord }: SortedKeys<L, R, K>): Merge<L, R> =>
  (l, r) => {
    const keyOfLeft = checkedKey(l, leftKey, ord, 'left')
    const keyOfRight = checkedKey(r, rightKey, ord, 'right')
    // The rights of one key that have been read so far, and how many of them the current left has been paired with.
    let run: { readonly key: K; readonly rights: Array<R> } | undefined
    let paired = 0

    return () => {
      if (l.isWanted) return 'left'
      const lk = keyOfLeft()
      if (lk === undefined && !l.hasEnded) return left(l.take())
      if (run !== undefined && (lk === undefined || compareKeys(ord, lk, run.key) !== 0)) run = undefined
      if (run !== undefined && paired < run.rights.length) return both(l.value, run.rights[paired++])

      if (r.isWanted) return 'right'
      const rk = keyOfRight()
      if (rk === undefined && !r.hasEnded) return right(r.take())
      if (lk === undefined) return drain(l, r)

      const order = rk === undefined ? -1 : compareKeys(ord, lk, rk)
      if (order > 0) return right(r.take())
      if (order === 0) {
        run ??= { key: lk, rights: [] }
        paired = run.rights.push(r.value)
        return both(l.value, r.take())
      }
      // This left has met every right of its key, if there were any.
      paired = 0
      const done = l.take()
      return run === undefined ? left(done) : 'left'
    }
  }

export const groupsByKey =
  <L, R, K>({
    leftKey,
    rightKey,
    ord
  }: SortedKeys<L, R, K>): Merge<L, R, ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>> =>
  (l, r) => {
    const keyOfLeft = checkedKey(l, leftKey, ord, 'left')
    const keyOfRight = checkedKey(r, rightKey, ord, 'right')
    let group: (Group<L, R> & { readonly key: K }) | undefined

    return () => {
      if (l.isWanted) return 'left'
      const lk = keyOfLeft()
      if (lk === undefined && !l.hasEnded) return left([l.take()])
      if (group !== undefined && lk !== undefined && compareKeys(ord, lk, group.key) === 0) {
        group.lefts.push(l.take())
        return 'left'
      }

      if (r.isWanted) return 'right'
      const rk = keyOfRight()
      if (rk === undefined && !r.hasEnded) return right([r.take()])
      if (group !== undefined && rk !== undefined && compareKeys(ord, group.key, rk) === 0) {
        group.rights.push(r.take())
        return 'right'
      }

      if (group !== undefined) {
        const row = fromGroup(group)
        group = undefined
        return row
      }
      if (lk !== undefined && (rk === undefined || compareKeys(ord, lk, rk) <= 0)) {
        group = { key: lk, lefts: [l.take()], rights: [] }
        return 'left'
      }
      if (rk === undefined) return 'end'
      group = { key: rk, lefts: [], rights: [r.take()] }
      return 'right'
    }
  }
