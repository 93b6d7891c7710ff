// A part of a composite key as text. No part's text begins another's, and texts sort as the parts do.
import { isDate, kindOf } from './keys'

/** Strings are last, because SQLite puts numbers before text. */
const TAG = { boolean: 'a', bigint: 'b', date: 'd', number: 'n', string: 's' }

const bits = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8))

/** A character for each byte, so that none is a surrogate. */
const fromWord = (word: number): string =>
  String.fromCharCode(word >>> 24, (word >>> 16) & 0xff, (word >>> 8) & 0xff, word & 0xff)

/** The bits of a double's magnitude sort as it does, and inverted they sort backwards. -0 is 0, as it is to a Map. */
const fromNumber = (n: number): string => {
  bits.setFloat64(0, Math.abs(n))
  const high = bits.getUint32(0)
  const low = bits.getUint32(4)
  return n < 0 ? `0${fromWord(~high)}${fromWord(~low)}` : `1${fromWord(high)}${fromWord(low)}`
}

/** The signed count of digits comes first. A negative's digits count up from the least number of its length. */
const fromBigint = (n: bigint): string => {
  if (n >= 0) return fromNumber(n.toString(16).length) + n.toString(16)
  const { length } = (-n).toString(16)
  return (
    fromNumber(-length) +
    BigInt.asUintN(4 * length, n)
      .toString(16)
      .padStart(length, '0')
  )
}

/** The end mark sorts before every character, even a NUL, which is followed by a higher one. */
const fromString = (text: string): string => `${text.replace(/\0/g, '\0\x01')}\0\0`

export const encodePart = (part: unknown, index: number): string => {
  if (typeof part === 'string') return TAG.string + fromString(part)
  if (typeof part === 'number') return TAG.number + fromNumber(part)
  if (typeof part === 'bigint') return TAG.bigint + fromBigint(part)
  if (typeof part === 'boolean') return TAG.boolean + Number(part)
  if (isDate(part)) return TAG.date + fromNumber(part.getTime())
  throw new TypeError(
    `composite takes strings, numbers, bigints, booleans and Dates, but the part at index ${index} is of type ${kindOf(
      part
    )}`
  )
}
