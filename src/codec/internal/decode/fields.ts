// A field of `struct` or `allOrNone` that is no group.
import type { UnknownRecord } from '../../../internal/record'
import { quoteAll } from '../errors/words'
import { keysThere, lookUp } from '../model/absent'
import type { Field } from '../model/description'
import { type Member, read } from './member'
import { type InputPosition, reject } from './run'

/** What `readField` gives for an optional field that isn't there. */
export const LEFT_OUT: unique symbol = /*#__PURE__*/ Symbol()

export const tooManyKeys = (keys: ReadonlyArray<string>): string => `only one of the keys ${quoteAll(keys)}`

/** The field's value, `LEFT_OUT` or `FAILED`. */
export function readField(field: Field, member: Member, u: UnknownRecord, at: InputPosition): unknown {
  let key = field.keys[0]
  if (field.keys.length > 1) {
    const there = keysThere(u, field.keys, field.absent)
    if (there.length > 1) return reject(u, at, tooManyKeys(there), field.keys)
    key = there[0] ?? key
  }
  const value = lookUp(u, key, field.absent)
  if (value === undefined && field.role === 'optional') return LEFT_OUT
  return read(member, key, value === undefined ? field.makeDefault?.() : value, at)
}

export const hasField = (u: UnknownRecord, { keys, absent }: Field): boolean =>
  keys.some((key) => lookUp(u, key, absent) !== undefined)
