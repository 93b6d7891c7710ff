// How two streams are paired, with no reading in it: sync.ts and async.ts drive the same merges.
import type { Ord } from 'fp-ts/Ord'
import type { EitherOrBoth } from '../../EitherOrBoth'
import { both, left, right } from '../../internal/sides'
import type { Cursor } from './cursor'
import { UnsortedError } from './UnsortedError'

/** The next row, or the side that must be pulled first, or the end. */
export type Step<L, R> = EitherOrBoth<L, R> | 'left' | 'right' | 'end'

/** Starts one pass over two cursors. */
export type Merge<L, R> = (l: Cursor<L>, r: Cursor<R>) => () => Step<L, R>

/** For when at least one side has ended. */
const drain = <L, R>(l: Cursor<L>, r: Cursor<R>): Step<L, R> =>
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

type KeyOf<A, K> = (a: A) => K | null | undefined

/** fp-ts's Ords of numbers and of dates find these equal to everything. */
const isUnordered = (key: unknown): boolean => Number.isNaN(key instanceof Date ? key.getTime() : key)

/** The key of a cursor's element, computed once and checked against the one before; `undefined` if it has none. */
const checkedKey = <A, K>(
  cursor: Cursor<A>,
  keyOf: KeyOf<A, K>,
  ord: Ord<K>,
  side: 'left' | 'right'
): (() => K | undefined) => {
  let index = -1
  let key: K | undefined
  let previous: K | undefined
  return () => {
    if (cursor.hasEnded) return undefined
    if (index === cursor.index) return key
    index = cursor.index
    key = keyOf(cursor.value) ?? undefined
    if (key === undefined || isUnordered(key)) return (key = undefined)
    if (previous !== undefined && ord.compare(previous, key) > 0) throw new UnsortedError(side, index)
    return (previous = key)
  }
}

export const byKey =
  <L, R, K>({
    leftKey,
    rightKey,
    ord
  }: {
    readonly leftKey: KeyOf<L, K>
    readonly rightKey: KeyOf<R, K>
    readonly ord: Ord<K>
  }): Merge<L, R> =>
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
      if (run !== undefined && (lk === undefined || ord.compare(lk, run.key) !== 0)) run = undefined
      if (run !== undefined && paired < run.rights.length) return both(l.value, run.rights[paired++])

      if (r.isWanted) return 'right'
      const rk = keyOfRight()
      if (rk === undefined && !r.hasEnded) return right(r.take())
      if (lk === undefined) return drain(l, r)

      const order = rk === undefined ? -1 : ord.compare(lk, rk)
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
