// Fails an intersection whose merge would lose a part of a sum, or keep the old keys of a group.
import type * as t from 'io-ts'
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { contradiction } from '../errors/mistakes'
import { isIndex } from '../errors/path'
import { quote } from '../errors/words'
import { type ClashPlan, clashPlansOf, SUM_FIELDS } from '../facts/clash'
import { holdsSumOrGroups, isSum } from '../facts/merged'
import { lookUp } from '../model/absent'
import { seenThrough } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { isSame } from '../model/same'
import { fieldsOf } from '../model/variant'

const ADVICE = 'Struct.struct with Struct.flatten, since t.intersection would'

/** Whether a sum fills a field of its value from the wire's key of that name, which a sibling may then declare too. */
const mirrors = (part: Description, field: string): boolean => {
  if (part.kind === 'ownShape') return true
  if (part.kind === 'adjacent' && field === part.content) return field !== '_tag'
  if (part.kind === 'adjacent' || part.kind === 'internal') return field === '_tag' && part.tag === field
  return (
    'variants' in part && part.variants.some((variant) => variant.names[0] === field && fieldsOf(variant)[0] === field)
  )
}

const meetsOtherGroup = ({ otherKeys }: ClashPlan, input: unknown): boolean =>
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
  const all = clashPlansOf(members)
  const { parts, isSecondGroup, exposed, rivals } = all[index]
  const moved = exposed.find(({ name }) => hasOwn(value, name))
  if (moved !== undefined)
    return `${ADVICE} keep the old keys of the ${moved.role === 'group' ? 'group' : 'field'} ${quote(moved.name)}`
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
