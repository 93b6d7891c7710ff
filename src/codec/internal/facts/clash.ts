// A sum in a `t.intersection`. io-ts merges the members' results into one object, so a sum's `_tag` and payload overwrite
// those of a second sum, and a sibling's field of the same name. Where that would lose something, the decode fails. So
// it does for a struct with groups or wire names beside a sibling that would keep a copy of their keys.
import { appearanceOf } from '../model/describe'
import type { Codec, Description, Field } from '../model/description'
import { RECORD } from '../model/kinds'
import { memoized } from '../model/memoized'
import { ownKeysOf } from './keys'
import { kindsSuggestedBy } from './kindsTaken'
import { movedFieldsOf } from './layout'
import { isSum, partsOf } from './merged'
import { childrenOf } from './reach'

/** Whether it would pass on the keys of a sibling's groups, or add some that the sibling would write. */
const isUnstripped = (codec: Codec, within: ReadonlyArray<Codec> = []): boolean => {
  const description = appearanceOf(codec)
  if (within.includes(codec) || description.kind === 'exact' || description.kind === 'opaque') return false
  if (description.kind === 'struct') return description.unknown !== 'strip'
  const isAround = ['alias', 'brand', 'recursion', 'union', 'intersection'].includes(description.kind)
  return isAround
    ? childrenOf(codec, appearanceOf).some((child) => isUnstripped(child, [...within, codec]))
    : (kindsSuggestedBy(codec).examined & RECORD) !== 0
}

/** The keys of a struct's decoded values. */
const fieldNames = (part: Description): ReadonlyArray<string> =>
  part.kind === 'props'
    ? part.props.map(([key]) => key)
    : part.kind === 'struct'
    ? part.fields.map(({ name }) => name)
    : []

/** The keys that a form with a key for each variant reads. */
const groupKeys = (part: Description): ReadonlyArray<string> =>
  ['allOrNone', 'keys', 'sides'].includes(part.kind) ? ownKeysOf(part) : []

/** The keys of the values of sums. */
export const SUM_FIELDS = ['_tag', 'left', 'right', 'value']

/** What is known of one member of an intersection before any input. */
export interface ClashPlan {
  readonly parts: ReadonlyArray<Description>
  /** Whether an earlier member is another group of keys. No input makes that right. */
  readonly isSecondGroup: boolean
  /** The keys of groups that a sibling has in a union, where a failure of theirs would only pass the turn on. */
  readonly otherKeys: ReadonlyArray<string>
  /** Its groups and renamed fields, where a sibling would keep their old keys, and write their values. */
  readonly exposed: ReadonlyArray<Field>
  /** The siblings' fields that have the name of a sum's. */
  readonly rivals: ReadonlyArray<{ readonly field: string; readonly isCertain: boolean }>
}

const plansOf = (members: ReadonlyArray<Codec>): ReadonlyArray<ClashPlan> => {
  const all = members.map((member) => partsOf(member))
  const groups = all.map((parts) =>
    parts.flatMap(({ part, isCertain }) => (isCertain && groupKeys(part).length > 0 ? [String(groupKeys(part))] : []))
  )
  const declared = all.flat().flatMap(({ part }) => fieldNames(part))
  return all.map((parts, i) => {
    const siblings = all.flatMap((others, j) => (j === i ? [] : others))
    const explained = [...declared, ...parts.flatMap(({ part }) => groupKeys(part))]
    const hasOwnSum = parts.some(({ part, isCertain }) => isCertain && isSum(part))
    return {
      parts: parts.map(({ part }) => part),
      isSecondGroup: groups[i].some((keys) =>
        groups
          .slice(0, i)
          .flat()
          .some((earlier) => earlier !== keys)
      ),
      otherKeys: siblings
        .flatMap(({ part, isCertain }) => (hasOwnSum && !isCertain ? groupKeys(part) : []))
        .filter((key) => !explained.includes(key)),
      exposed: members.some((member, j) => j !== i && isUnstripped(member))
        ? parts.flatMap(({ part }) => movedFieldsOf(part))
        : [],
      rivals: siblings.flatMap(({ part, isCertain }) =>
        fieldNames(part).flatMap((field) => (SUM_FIELDS.includes(field) ? [{ field, isCertain }] : []))
      )
    }
  })
}

export const clashPlansOf = /*#__PURE__*/ memoized(plansOf)

/** Whether some input may make an intersection fail in this way. */
export const mayClash = (members: ReadonlyArray<Codec>): boolean => {
  const all = clashPlansOf(members)
  const withSums = all.filter(({ parts }) => parts.some(isSum))
  return (
    withSums.length > 1 ||
    withSums.some(({ rivals }) => rivals.length > 0) ||
    all.some(({ exposed }) => exposed.length > 0)
  )
}
