// Deep equality of decoded values.
import { getOwn, isPlain } from '../../../internal/record'

/** `areAlike` judges two objects whose keys don't hold their contents, such as Maps. */
export const isSame = (x: unknown, y: unknown, areAlike: (x: object, y: object) => boolean = () => false): boolean => {
  if (Object.is(x, y)) return true
  if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return false
  if (x instanceof Date && y instanceof Date) return Object.is(x.getTime(), y.getTime())
  if (Array.isArray(x) && Array.isArray(y))
    return x.length === y.length && x.every((item, i) => isSame(item, y[i], areAlike))
  if (!isPlain(x) || !isPlain(y)) return areAlike(x, y)
  return [...new Set([x, y].flatMap(Object.keys))].every((key) => isSame(getOwn(x, key), getOwn(y, key), areAlike))
}
