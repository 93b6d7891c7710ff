// The kinds of value, one bit each, so that a set of them is a number.

export const UNDEFINED = 1
export const NULL = 2
export const BOOLEAN = 4
export const NUMBER = 8
export const STRING = 16
export const ARRAY = 32
export const RECORD = 64
export const BIGINT = 128
/** A function or a symbol. */
export const OTHER = 256
export const ANY = 511

export const kindOf = (u: unknown): number => {
  if (typeof u === 'string') return STRING
  if (typeof u === 'number') return NUMBER
  if (typeof u === 'object') return u === null ? NULL : Array.isArray(u) ? ARRAY : RECORD
  if (typeof u === 'boolean') return BOOLEAN
  return u === undefined ? UNDEFINED : typeof u === 'bigint' ? BIGINT : OTHER
}
