// The issues for a person to read: one for each mistake.
import type * as t from 'io-ts'
import { hasOwn, isRecord } from '../../../internal/record'
import type { Issue } from '../../Issue'
import { byPlace, type Fault, isRefused, placeOf } from './fault'
import { takesKindOf } from './measures'
import { nearMissFinder, suggestion } from './nearMisses'
import { alternativesIn, besideValue, expectedOf } from './phrases'
import { reportOf } from './report'

export interface Explaining {
  /** What was decoded: not every context records it. */
  readonly input?: unknown
  /** The most faults to take from one list of errors. */
  readonly limit?: number
  /** Whether to leave out a codec's own message, which may quote the value. */
  readonly hidesMessages?: boolean
}

export interface Explanation {
  readonly issues: ReadonlyArray<Issue>
  /** How many more the limit has left out. */
  readonly omitted: number
}

/** Only the first faults get a suggestion, which bounds its cost. */
const MAX_SUGGESTIONS = 100

/** Each member of an intersection refuses a value of the wrong kind, which is one mistake. */
const isOfWrongKind = ({ message, wanted, value }: Fault): boolean =>
  message === undefined && !wanted.some((one) => takesKindOf(one, value))

export const explainWithin = (
  errors: ReadonlyArray<t.ValidationError>,
  { input, limit = Infinity, hidesMessages }: Explaining
): Explanation => {
  const report = reportOf(errors, input, limit)
  const places = byPlace(report.faults)
  const findNearMiss = nearMissFinder()
  let searches = 0
  const issueOf = (fault: Fault, expected: string): ReadonlyArray<Issue> => {
    const { path, value, keys } = fault
    const own = hidesMessages ? undefined : fault.message
    const nearMiss = own === undefined && searches++ < MAX_SUGGESTIONS ? findNearMiss(fault) : undefined
    // A misspelt key that is refused has its own issue, with this very suggestion.
    const typo = nearMiss?.found && [...(value === undefined ? path.slice(0, -1) : path), nearMiss.found]
    const isOfTooMany = isRecord(value) && (keys ?? []).filter((key) => hasOwn(value, key)).length > 1
    if (typo && !isOfTooMany && places.get(placeOf(typo))?.some(isRefused)) return []
    const said = own ?? `${value === undefined ? 'Missing: expected' : 'Expected'} ${besideValue(expected, value)}`
    const message = nearMiss === undefined ? said : `${said}. ${suggestion(nearMiss)}`
    return [keys?.length && isRecord(value) ? { path, message, keys } : { path, message }]
  }
  const issues = [...places.values()].flatMap((faults) => {
    if (faults.length > 1 && faults.every(isOfWrongKind)) return issueOf(faults[0], alternativesIn(faults[0].wanted))
    const all = faults.flatMap((fault) => issueOf(fault, expectedOf(fault.wanted)))
    return all.length > 1 ? [...new Map(all.map((issue) => [JSON.stringify(issue), issue])).values()] : all
  })
  return { issues, omitted: report.omitted }
}
