// The checks that keep a sorted join from pairing rows wrongly.
import type { Ord } from 'fp-ts/Ord'
import type { Cursor } from './cursor'
import { isKey, type KeyOf, kindOf } from './keys'
import { UnsortedError } from './UnsortedError'

const describe = (key: unknown): string =>
  typeof key === 'object' ? kindOf(key) : `${typeof key} ${typeof key === 'string' ? JSON.stringify(key) : String(key)}`

/** An Ord that is written with `<` and `>` gives 0 for `1` and `'n/a'`, which only its `equals` tells apart. */
export const compareKeys = <K>(ord: Ord<K>, a: K, b: K): number => {
  const order = ord.compare(a, b)
  if (order === 0 && a !== b && kindOf(a) !== kindOf(b) && !ord.equals(a, b)) {
    throw new TypeError(
      `Keys of two kinds compare as 0 but are not equal: ${describe(a)} and ${describe(b)}. ` +
        'Convert the keys to one kind, or give null for a row that has none'
    )
  }
  return order
}

/** The key of a cursor's element, computed once and checked against the one before; `undefined` if it has none. */
export const checkedKey = <A, K>(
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
    const found = keyOf(cursor.value)
    if (!isKey(found)) return (key = undefined)
    if (previous !== undefined && compareKeys(ord, previous, found) > 0) throw new UnsortedError(side, index)
    return (previous = key = found)
  }
}
