// The merge of a stream in any order with a table, which is read first and held.
import { both, left, right } from '../../internal/sides'
import { hashableKeys, type Keys } from './keys'
import type { Merge } from './merges'
import { END, Table } from './table'

export const byHash =
  <L, R, K>(keys: Keys<L, R, K>): Merge<L, R> =>
  (l, r) => {
    const { leftKey, rightKey } = hashableKeys('outerJoin', keys)
    const rights: Array<R> = []
    let table: Table<R> | undefined
    let unmatched: Iterator<R> | undefined
    // The right that the current left is to be paired with next.
    let index = END

    return () => {
      if (!r.hasEnded) {
        if (!r.isWanted) rights.push(r.take())
        return 'right'
      }
      table ??= new Table(rights, rightKey)

      if (l.isWanted) return 'left'
      if (l.hasEnded) {
        const next = (unmatched ??= table.unmatched().values()).next()
        return next.done ? 'end' : right(next.value)
      }
      if (index === END) index = table.first(leftKey(l.value))
      if (index === END) return left(l.take())
      const partner = table.match(index)
      index = table.after(index)
      return both(index === END ? l.take() : l.value, partner)
    }
  }
