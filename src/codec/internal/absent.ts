// Which values under a key count as no key.
import { getOwn, type UnknownRecord } from '../../internal/record'
import type { Absent, Codec } from './description'
import { describe } from './describe'
import { contradiction, quote } from './errors'

/** What is under a key, or `undefined` if that counts as absent. */
export function lookUp(u: UnknownRecord, key: string, absent: Absent): unknown {
  const value = getOwn(u, key)
  if (absent === 'missing') return value
  return value === null || (absent === 'empty' && Array.isArray(value) && value.length === 0) ? undefined : value
}

/** A user's `absent` option, for keys that hold `codecs`. */
export const checkedAbsent = (name: string, codecs: ReadonlyArray<Codec>, absent: Absent = 'missing'): Absent => {
  if (absent === 'missing') return absent
  if (absent !== 'nullish') contradiction(name, `absent is ${quote(absent)}, not "missing" or "nullish"`)
  if (codecs.some((codec) => describe(codec).kind === 'unit'))
    contradiction(name, 'unit is null on the wire, which absent: "nullish" reads as no key')
  return absent
}

/** For messages: without it, a key that holds null would be reported as missing. */
export const noteOn = (absent: Absent): string => (absent === 'missing' ? '' : ' (null counts as absent)')
