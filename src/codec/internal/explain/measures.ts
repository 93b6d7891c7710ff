// How close a value came to a member of a union.
import { getOwn, isRecord } from '../../../internal/record'
import { declaredBy } from '../facts/declared'
import { kindsSuggestedBy } from '../facts/kindsTaken'
import { hasUnknownKeys } from '../facts/selectors'
import { originalOf, seenThrough } from '../model/describe'
import { kindOf } from '../model/kinds'
import { memoized } from '../model/memoized'
import { isCodec, type Report, type Wanted } from './fault'

export interface Measured extends Report {
  readonly codec: Wanted
}

export const takesKindOf = (wanted: Wanted, value: unknown): boolean =>
  isCodec(wanted) ? (kindsSuggestedBy(wanted, true, originalOf).examined & kindOf(value)) !== 0 : isRecord(value)

export const keysDeclaredBy: (wanted: Wanted) => ReadonlySet<string> = /*#__PURE__*/ memoized((wanted) => {
  const { keys, fields } = declaredBy(wanted, {})
  return new Set([...keys, ...fields.map(({ key }) => key)])
})

const takesAnyKey: (wanted: Wanted) => boolean = /*#__PURE__*/ memoized(
  (wanted) => !isCodec(wanted) || hasUnknownKeys(wanted)
)

const hasPlaceFor = (codec: Wanted, value: unknown, key: string | number): boolean =>
  !isRecord(value) ||
  (getOwn(value, String(key)) !== undefined && (takesAnyKey(codec) || keysDeclaredBy(codec).has(String(key))))

/** How many of the value's keys or items the member has a place for. `depth` is the length of the value's path. */
export const recognised = ({ codec, faults }: Measured, value: unknown, depth: number): number => {
  if (seenThrough(codec).kind === 'opaque' && faults.every(({ path }) => path.length === depth)) return 0
  if (!isRecord(value)) return Array.isArray(value) ? value.length : 1
  const keys = takesAnyKey(codec) ? Object.keys(value) : [...keysDeclaredBy(codec)]
  return keys.filter((key) => hasPlaceFor(codec, value, key)).length
}

/** The faults that a limit has left out are taken to be like the others. */
const scaled = (amount: number, { faults, omitted }: Report): number => amount * (1 + omitted / faults.length)

/** How many of those it takes as they are. A message for the value as a whole may stand for any faults inside it. */
export const accepted = (member: Measured, value: unknown, depth: number): number => {
  const { codec, faults } = member
  if (faults.some(({ path, message }) => path.length === depth && message !== undefined)) return 0
  const faulty = new Set(faults.flatMap(({ path }) => path.slice(depth, depth + 1)))
  const count = [...faulty].filter((key) => hasPlaceFor(codec, value, key)).length
  return Math.max(recognised(member, value, depth) - Math.round(scaled(count, member)), 0)
}

const MAX_SIZE = 64

/** How many values are in a value, itself included, counted up to about `MAX_SIZE`. */
const sizeOf = (value: unknown): number => {
  const found = [value]
  for (const next of found) {
    if (Array.isArray(next)) found.push(...next.slice(0, MAX_SIZE))
    else if (isRecord(next)) found.push(...Object.values(next).slice(0, MAX_SIZE))
    if (found.length >= MAX_SIZE) return MAX_SIZE
  }
  return found.length
}

/** How much of the input would have to be rewritten. A rule about a whole object takes one change. */
export const rejected = (report: Report): number =>
  Math.round(
    scaled(
      report.faults.reduce((sum, { value, keys }) => sum + (value === undefined ? 0 : keys ? 1 : sizeOf(value)), 0),
      report
    )
  )
