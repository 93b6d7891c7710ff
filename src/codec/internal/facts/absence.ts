// What counts as absent under one key.
import { ABSENT_VALUES } from '../model/absent'
import { originalOf } from '../model/describe'
import type { Absent, Codec } from '../model/description'
import { NULL, UNDEFINED } from '../model/kinds'

const takesOnly = (values: ReadonlyArray<unknown>, codec: Codec): boolean => {
  const description = originalOf(codec)
  if (description.kind === 'literal') return values.includes(description.value)
  if (description.kind === 'alias' || description.kind === 'brand') return takesOnly(values, description.codec)
  if (description.kind === 'union') return description.members.every((member) => takesOnly(values, member))
  return (
    description.kind === 'leaf' && (description.kinds & ~(values.includes(null) ? NULL | UNDEFINED : UNDEFINED)) === 0
  )
}

/**
 * `absent`, unless the codec takes something and all of that would count as absent, as for protobuf's `nullValue`.
 * Its key could then never be there.
 */
export const absentFor = (codec: Codec, absent: Absent): Absent =>
  takesOnly(ABSENT_VALUES[absent], codec) && !takesOnly([], codec) ? 'missing' : absent
