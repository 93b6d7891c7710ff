// The codecs whose results `t.intersection` merges into one object.
import { seenThrough } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { movedFieldsOf } from './layout'

export const isSum = (description: Description): boolean =>
  'variants' in description || description.kind === 'allOrNone' || description.kind === 'salvage'

/** What a codec's result is merged from, or is one of. `isCertain` is false below a union. */
export const partsOf = (
  codec: Codec,
  isCertain = true,
  within: ReadonlyArray<Description> = []
): ReadonlyArray<{ readonly part: Description; readonly isCertain: boolean }> => {
  const part = seenThrough(codec)
  if (within.includes(part)) return []
  return 'members' in part
    ? part.members.flatMap((member) => partsOf(member, isCertain && part.kind === 'intersection', [...within, part]))
    : [{ part, isCertain }]
}

/** Whether its result may be a sum, or a struct with groups or wire names. */
export const holdsSumOrGroups = (codec: Codec): boolean =>
  partsOf(codec).some(({ part }) => isSum(part) || movedFieldsOf(part).length > 0)
