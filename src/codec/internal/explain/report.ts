// From io-ts's errors to faults. Where the members of a union all refused a value, only the closest one's are kept.
import type * as t from 'io-ts'
import { getOwn, isRecord } from '../../../internal/record'
import { expecting, lastOf } from '../errors/context'
import { messageOf } from '../errors/issue'
import { type Origin, originOf, type Refusal } from '../errors/origin'
import { isBranch, wirePath } from '../errors/path'
import { seenThrough } from '../model/describe'
import type { Codec } from '../model/description'
import { type Candidate, closest } from './closest'
import { type Fault, faultAt, type Path, placeOf, type Report, type Wanted } from './fault'
import { literalsAt, unknownTag } from './tags'
import { type Branching, contextOf, isUnion, sortByBranch, type Sorted, valueOf } from './unions'

interface Inquiry {
  /** What was decoded, if it is known: not every context records it. */
  readonly input: unknown
  /** The most faults to take from one list of errors. */
  readonly limit: number
  /** Members that recurse into one child share its errors. */
  readonly known: Map<Origin | Branching, Report>
}

/** The codec whose errors these are, and the context that it was given. */
interface Scope {
  readonly context: t.Context
  readonly codec?: Codec
  readonly isBranch?: boolean
}

/** The errors as they first were, with each run that has an origin cut down to its first. */
function* unfolded(errors: ReadonlyArray<t.ValidationError>): Generator<t.ValidationError> {
  const covered = new Set<t.ValidationError>()
  for (const error of errors) {
    if (covered.has(error)) continue
    const [origin, run = []] = originOf(error) ?? []
    for (const other of run) covered.add(other)
    if (origin?.kind === 'summary') yield* unfolded(origin.errors)
    else yield error
  }
}

const ANOTHER_VALUE = /*#__PURE__*/ expecting('another value')

/** The context of the object that holds the place. */
const holderOf = (context: t.Context, input: unknown): t.Context => {
  let last = context.length - 1
  while (last > 0 && isBranch(context, last, input)) last--
  return context.slice(0, Math.max(last, 0))
}

const faultOf = (error: t.ValidationError, scope: Scope, { input }: Inquiry): Fault => {
  const { value, context } = error
  const path = wirePath(context, 1, input)
  const last: Wanted = lastOf(context)?.type ?? ANOTHER_VALUE
  // A group or an untagged form's member has no entry of its own, so one that fails outright names its parent.
  const isOutright = context.length <= scope.context.length && last === lastOf(scope.context)?.type
  const wanted = (isOutright && scope.codec) || last
  const description = seenThrough(wanted)
  const message = messageOf(error)
  // io-ts blames the whole object for a tag that its union doesn't have.
  if (description.kind === 'union' && description.tag !== undefined && isRecord(value) && message === undefined) {
    const tags = literalsAt(wanted, description.tag)
    const tag = getOwn(value, description.tag)
    if (!tags.includes(tag)) return unknownTag([...path, description.tag], tag, tags, context)
  }
  const isOfKey = value === undefined || last.subject?.allowed !== undefined
  return { ...faultAt(path, value, wanted, isOfKey ? holderOf(context, input) : context), message }
}

const under = (prefix: Path, { faults, omitted }: Report): Report => ({
  omitted,
  faults: faults.map((fault) => {
    const path = [...prefix, ...fault.path]
    return { ...fault, path, place: placeOf(path) }
  })
})

const all = (reports: ReadonlyArray<Report>, omitted: number): Report => ({
  faults: reports.flatMap(({ faults }) => faults),
  omitted: reports.reduce((sum, report) => sum + report.omitted, omitted)
})

const groupReport = (
  { context, codec, keys, errors }: Extract<Origin, { kind: 'group' }>,
  inquiry: Inquiry
): Report => {
  const { length } = wirePath(context, 1, inquiry.input)
  const report = reportIn(errors, { context, codec }, inquiry)
  // The group saw only its own keys of the object.
  const faults = report.faults.map((fault) =>
    fault.path.length === length
      ? { ...fault, value: lastOf(context)?.actual ?? fault.value, context, keys: fault.keys ?? keys }
      : fault.path.length === length + 1 && fault.value === undefined
      ? { ...fault, context }
      : fault
  )
  return { ...report, faults }
}

const choiceReport = (origin: Extract<Origin, { kind: 'choice' }>, inquiry: Inquiry): Report => {
  const { context, input, hasBranches } = origin
  const candidateOf = ({ codec, errors, count, complete }: Refusal): Candidate => {
    const report = reportIn(errors, { context, codec, isBranch: hasBranches }, inquiry)
    return {
      codec,
      faults: report.faults,
      omitted: report.omitted + count - errors.length,
      complete: complete && (() => candidateOf(complete()))
    }
  }
  return closest(
    { path: wirePath(context, 1, inquiry.input), value: input, context },
    origin.refusals().map(candidateOf)
  )
}

const reportIn = (errors: ReadonlyArray<t.ValidationError>, scope: Scope, inquiry: Inquiry): Report => {
  const { input, known, limit } = inquiry
  /** A member that calls another codec's `decode` reports in a context of its own. */
  const isApart = (context: t.Context): boolean => scope.context.length > 1 && context[0] !== scope.context[0]
  const start = Math.max(scope.context.length, 1)
  const [root, branchings] = sortByBranch(unfolded(errors), {
    startOf: (context) =>
      isApart(context) ? [1, undefined] : scope.isBranch ? [start + 1, undefined] : [start, scope.codec],
    input,
    limit
  })

  const itemReport = (item: t.ValidationError | Branching): Report => {
    // Safe: the branchings are done first, from the inside out.
    if ('branches' in item) return known.get(item) as Report
    const origin = originOf(item)?.[0]
    if (origin === undefined || origin.kind === 'summary')
      return { faults: [faultOf(item, scope, inquiry)], omitted: 0 }
    const report =
      known.get(origin) ?? (origin.kind === 'group' ? groupReport(origin, inquiry) : choiceReport(origin, inquiry))
    known.set(origin, report)
    return report
  }

  // With no recursion, since io-ts's own goes as deep as the stack allows.
  for (const branching of [...branchings].reverse()) {
    const candidates = [...branching.branches.values()].map(({ codec, sorted }: { codec: Wanted; sorted: Sorted }) => ({
      codec,
      ...all(sorted.items.map(itemReport), sorted.omitted)
    }))
    if (isUnion(branching)) {
      const context = branching.within.slice(0, branching.length)
      const value = valueOf(branching)
      known.set(branching, closest({ path: wirePath(context, 1, input), value, context }, candidates))
    } else known.set(branching, all(candidates, 0))
  }
  const reports: Array<Report> = []
  for (const item of root.items) {
    const report = itemReport(item)
    const context = 'branches' in item ? item.within : contextOf(item)
    reports.push(isApart(context) ? under(wirePath(scope.context, 1, input), report) : report)
  }
  return all(reports, root.omitted)
}

export const reportOf = (errors: ReadonlyArray<t.ValidationError>, input: unknown, limit: number): Report =>
  reportIn(errors, { context: [] }, { input, limit, known: new Map() })
