// A sum in a `t.intersection`. io-ts merges the members' results into one object, so a sum's `_tag` and payload overwrite
// those of a second sum, and a sibling's field of the same name. Where that would lose something, the decode fails. So
// it does for a struct with groups beside a sibling that would keep a copy of their keys.
import type * as t from 'io-ts'
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { contradiction } from '../errors/mistakes'
import { isIndex } from '../errors/path'
import { quote } from '../errors/words'
import { lookUp } from '../model/absent'
import { describe, seenThrough } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { RECORD } from '../model/kinds'
import { memoized } from '../model/memoized'
import { isSame } from '../model/same'
import { fieldsOf, keysOf } from '../model/variant'
import { gateOf } from './gate'
import { groupNamesOf } from './layout'
import { childrenOf } from './reach'

const isSum = (description: Description): boolean =>
  'variants' in description || description.kind === 'allOrNone' || description.kind === 'salvage'

/** What a codec's result is merged from, or is one of. `isCertain` is false below a union. */
const partsOf = (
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

/** Whether its result may be a sum, or a struct with groups. */
export const holdsSumOrGroups = (codec: Codec): boolean =>
  partsOf(codec).some(({ part }) => isSum(part) || groupNamesOf(part).length > 0)

/** Whether it would pass on the keys of a sibling's groups, or add some that the sibling would write. */
const isUnstripped = (codec: Codec, within: ReadonlyArray<Codec> = []): boolean => {
  const description = describe(codec)
  if (within.includes(codec) || description.kind === 'exact' || description.kind === 'opaque') return false
  if (description.kind === 'struct') return description.unknown !== 'strip'
  const isAround = ['alias', 'brand', 'recursion', 'union', 'intersection'].includes(description.kind)
  return isAround
    ? childrenOf(codec).some((child) => isUnstripped(child, [...within, codec]))
    : (gateOf(codec).enters & RECORD) !== 0
}

/** The keys of a struct's decoded values. */
const fieldNames = (part: Description): ReadonlyArray<string> =>
  part.kind === 'props'
    ? part.props.map(([key]) => key)
    : part.kind === 'struct'
    ? part.fields.map(({ name }) => name)
    : []

/** The keys that a form with a key for each variant reads. */
const groupKeys = (part: Description): ReadonlyArray<string> => {
  if (part.kind === 'allOrNone') return part.props.map(([key]) => key)
  return part.kind === 'keys' ? keysOf(part.variants) : part.kind === 'sides' ? keysOf(part.variants.slice(0, 2)) : []
}

/** Whether a sum fills a field of its value from the wire's key of that name, which a sibling may then declare too. */
const mirrors = (part: Description, field: string): boolean => {
  if (part.kind === 'ownShape') return true
  if (part.kind === 'adjacent' && field === part.content) return field !== '_tag'
  if (part.kind === 'adjacent' || part.kind === 'internal') return field === '_tag' && part.tag === field
  return (
    'variants' in part && part.variants.some((variant) => variant.names[0] === field && fieldsOf(variant)[0] === field)
  )
}

const SUM_FIELDS = ['_tag', 'left', 'right', 'value']

const ADVICE = 'Struct.struct with Struct.flatten, since t.intersection would'

/** What is known of one member of an intersection before any input. */
interface Plan {
  readonly parts: ReadonlyArray<Description>
  /** Whether an earlier member is another group of keys. No input makes that right. */
  readonly isSecondGroup: boolean
  /** The keys of groups that a sibling has in a union, where a failure of theirs would only pass the turn on. */
  readonly otherKeys: ReadonlyArray<string>
  /** The names of its groups, where a sibling would keep their old keys, and write their values. */
  readonly exposed: ReadonlyArray<string>
  /** The siblings' fields that have the name of a sum's. */
  readonly rivals: ReadonlyArray<{ readonly field: string; readonly isCertain: boolean }>
}

const plansOf = (members: ReadonlyArray<Codec>): ReadonlyArray<Plan> => {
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
        ? parts.flatMap(({ part }) => groupNamesOf(part))
        : [],
      rivals: siblings.flatMap(({ part, isCertain }) =>
        fieldNames(part).flatMap((field) => (SUM_FIELDS.includes(field) ? [{ field, isCertain }] : []))
      )
    }
  })
}

const plansFor = /*#__PURE__*/ memoized(plansOf)

/** Whether some input may make an intersection fail in this way. */
export const mayClash = (members: ReadonlyArray<Codec>): boolean => {
  const all = plansFor(members)
  const withSums = all.filter(({ parts }) => parts.some(isSum))
  return (
    withSums.length > 1 ||
    withSums.some(({ rivals }) => rivals.length > 0) ||
    all.some(({ exposed }) => exposed.length > 0)
  )
}

const meetsOtherGroup = ({ otherKeys }: Plan, input: unknown): boolean =>
  otherKeys.some((key) => isRecord(input) && lookUp(input, key, 'nullish') !== undefined)

/** The sums that the members of an intersection have given so far, by the entry of that run of it. */
const merging = /*#__PURE__*/ new WeakMap<object, { readonly members: object; readonly sums: Array<UnknownRecord> }>()

const sumsOf = (members: object, run: object): Array<UnknownRecord> => {
  let found = merging.get(run)
  if (found?.members !== members) merging.set(run, (found = { members, sums: [] }))
  return found.sums
}

/** What to expect in place of this intersection, if merging the value of its member `index` would lose something. */
export const clashAt = (
  members: ReadonlyArray<Codec>,
  index: number,
  value: unknown,
  input: unknown,
  run: object
): string | undefined => {
  if (!isRecord(value) || !isRecord(input)) return undefined
  const all = plansFor(members)
  const { parts, isSecondGroup, exposed, rivals } = all[index]
  const group = exposed.find((name) => hasOwn(value, name))
  if (group !== undefined) return `${ADVICE} keep the old keys of the group ${quote(group)}`
  if (!hasOwn(value, '_tag')) return undefined
  if (all.some((other, i) => i !== index && other.parts.some(isSum))) {
    const sums = sumsOf(members, run)
    sums[index] = value
    const differs = (other: UnknownRecord): boolean =>
      SUM_FIELDS.some((field) => hasOwn(other, field) && hasOwn(value, field) && !isSame(other[field], value[field]))
    const isReported = all.some((plan, i) => i !== index && meetsOtherGroup(plan, input))
    if (isReported && all[index].otherKeys.length === 0) return undefined
    if (isSecondGroup || meetsOtherGroup(all[index], input) || sums.slice(0, index).some(differs))
      return `${ADVICE} merge two sums into one`
  }
  const lost = rivals.find(
    ({ field, isCertain }) =>
      hasOwn(value, field) &&
      (hasOwn(input, field) ? !Object.is(value[field], input[field]) : isCertain) &&
      !parts.some((part) => mirrors(part, field))
  )
  return lost && `${ADVICE} overwrite the key ${quote(lost.field)}`
}

/** The same for the intersections that io-ts runs around `codec`, which the context shows. */
export const clashIn = (c: t.Context, codec: Codec, value: unknown): string | undefined => {
  let hasFallback = false
  for (let i = c.length - 1; i > 0 && isIndex(c[i].key); i--) {
    const parent = seenThrough(c[i - 1].type)
    const index = Number(c[i].key)
    if (!('members' in parent) || parent.members[index] !== c[i].type) break
    // A codec of a user's that calls this one may put the result anywhere.
    if (i === c.length - 1 && (seenThrough(c[i].type) !== seenThrough(codec) || !holdsSumOrGroups(codec))) break
    if (parent.kind === 'union') {
      hasFallback ||= parent.tag === undefined && index < parent.members.length - 1
      continue
    }
    const clash = clashAt(parent.members, index, value, c[i].actual, c[i - 1])
    // A union would answer a failure by trying its next member, and so drop this one's keys in silence.
    if (clash !== undefined) return hasFallback ? contradiction(c[i - 1].type.name, `use ${clash}`) : clash
  }
  return undefined
}
