// Which values under a key count as no key.
import { getOwn, type UnknownRecord } from '../../../internal/record'
import type { Absent } from './description'

export const ABSENT_VALUES: { readonly [A in Absent]: ReadonlyArray<null | '' | readonly []> } = {
  missing: [],
  nullish: [null],
  blank: [null, ''],
  /** A required field under `blank`, whose `null` is for its codec to judge. */
  emptyText: [''],
  /** GraphQL's errors. */
  empty: [null, []]
}

export function isAbsent(value: unknown, absent: Absent): boolean {
  if (value === undefined || absent === 'missing') return value === undefined
  if (value === null) return absent !== 'emptyText'
  return absent === 'empty' ? Array.isArray(value) && value.length === 0 : value === '' && absent !== 'nullish'
}

/** What is under a key, or `undefined` if that counts as absent. */
export function lookUp(u: UnknownRecord, key: string, absent: Absent): unknown {
  const value = getOwn(u, key)
  return absent === 'missing' || !isAbsent(value, absent) ? value : undefined
}

/** Those of `keys` that an object has. */
export const keysThere = (u: UnknownRecord, keys: ReadonlyArray<string>, absent: Absent): ReadonlyArray<string> =>
  keys.filter((key) => lookUp(u, key, absent) !== undefined)

/** For messages: without it, a key that holds null would be reported as missing. */
export const noteOn = (absent: Absent): string =>
  absent === 'missing' ? '' : absent === 'blank' ? ' (null and "" count as absent)' : ' (null counts as absent)'
