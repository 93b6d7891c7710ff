// Which values under a key count as no key.
import { getOwn, type UnknownRecord } from '../../../internal/record'
import type { Absent } from './description'

/** What is under a key, or `undefined` if that counts as absent. */
export function lookUp(u: UnknownRecord, key: string, absent: Absent): unknown {
  const value = getOwn(u, key)
  if (absent === 'missing') return value
  return value === null || (absent === 'empty' && Array.isArray(value) && value.length === 0) ? undefined : value
}

/** For messages: without it, a key that holds null would be reported as missing. */
export const noteOn = (absent: Absent): string => (absent === 'missing' ? '' : ' (null counts as absent)')
