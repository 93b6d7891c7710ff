// The kinds of value, one bit each, so that a set of them is a number.

const UNDEFINED = 1
const NULL = 2
const BOOLEAN = 4
const STRING = 8
const ARRAY = 16
const RECORD = 32
const BIGINT = 64
/** A function or a symbol. */
const OTHER = 128
const INTEGER = 256
const FRACTION = 512
/** io-ts takes NaN for a change, since it isn't `===` itself, and so copies what holds it. */
const NAN = 1024
/** The three above. */
const NUMBER = 1792
const ANY = 2047

// Apart from their declarations, so that `kindOf` reads constants in CommonJS too, and not fields of `exports`.
export { ANY, ARRAY, BIGINT, BOOLEAN, FRACTION, INTEGER, NAN, NULL, NUMBER, OTHER, RECORD, STRING, UNDEFINED }

export function kindOf(u: unknown): number {
  if (typeof u === 'string') return STRING
  if (typeof u === 'number') return Number.isInteger(u) ? INTEGER : u === u ? FRACTION : NAN
  if (typeof u === 'object') return u === null ? NULL : Array.isArray(u) ? ARRAY : RECORD
  if (typeof u === 'boolean') return BOOLEAN
  return u === undefined ? UNDEFINED : typeof u === 'bigint' ? BIGINT : OTHER
}
