// The forms that find the variant by trying the members.
import * as t from 'io-ts'
import { both, neither } from '../../../internal/sides'
import type { Refusal } from '../errors/origin'
import { quoteAll } from '../errors/words'
import { kindsTakenBy } from '../facts/kindsTaken'
import { misfit, type Precheck, prechecksOf } from '../facts/precheck'
import { describe } from '../model/describe'
import type { Codec, Of, Variant } from '../model/description'
import { kindOf, NAN } from '../model/kinds'
import { wrap } from '../model/variant'
import { MAX_DEPTH } from './depth'
import { runFrom } from './guarded'
import type { MemberOf } from './member'
import { current, recall, remember, replay } from './memory'
import { blame, type BlameMisfit, labelOf, misfitBlamer, onePerPath } from './reasons'
import { addChoice, addWithOrigin, hasSpare, refund, spend, takeRefusal } from './refusals'
import {
  addErrors,
  contextOf,
  type Decode,
  type Decoder,
  FAILED,
  type InputPosition,
  isFull,
  reject,
  start,
  takeErrors,
  tooDeep
} from './run'

interface Rival {
  readonly codec: Codec
  readonly decoder: Decoder
  readonly variant: Variant
  readonly label: string
  readonly precheck: Precheck
  readonly blameMisfit: BlameMisfit
  /** As much of the precheck as is asked before the member runs. */
  readonly asked: Precheck
}

/** What the members that ran gave, by index: a match or errors. */
type Outcomes = Array<{ readonly variant: Variant; readonly value: unknown; readonly refusal: Refusal }>

/** Reasons are merged by their path, so the run keeps at least this many more than its limit until that is done. */
const SPARE_REASONS = 50

const reasonsOf = (rivals: ReadonlyArray<Rival>, outcomes: Outcomes, u: unknown, c: t.Context): t.Errors => {
  const kind = kindOf(u)
  const reasons: t.Errors = []
  rivals.forEach(({ codec, label, precheck, blameMisfit }, i) => {
    const skipped = misfit(precheck, kind, u)
    if (skipped !== undefined) reasons.push(blameMisfit(skipped, u, c))
    else for (const error of outcomes[i].refusal.errors) reasons.push(blame(error, label, codec, c))
  })
  return reasons
}

const failAll = (rivals: ReadonlyArray<Rival>, outcomes: Outcomes, u: unknown, at: InputPosition): unknown => {
  const { run } = at
  if (isFull(run)) return addErrors(run, [])
  const [context, { memory }, { limit }] = [contextOf(at), current, run]
  /** A member that wasn't run is run later as it would have been, and finds what the others have decoded. */
  const skipped = ({ codec, decoder, precheck }: Rival): Refusal => {
    const why = misfit(precheck, kindOf(u), u)
    if (typeof why !== 'object') return { codec, errors: [], count: 0 }
    const value: unknown = Object(u)[why.key]
    const brief = { codec, errors: [{ value, context: t.appendContext(context, why.key, why.codec, value) }], count: 1 }
    let whole: Refusal | undefined
    const complete = (): Refusal => {
      const apart = start(context, at.depth, limit, run.budget)
      apart.run.isBrief = true
      const outer = current.memory
      current.memory = memory
      try {
        runFrom(decoder, u, apart)
      } finally {
        current.memory = outer
      }
      const refusal = takeRefusal(codec, apart.run, 0)
      spend(run, refusal)
      return apart.run.tooDeep === undefined ? refusal : brief
    }
    return { ...brief, complete: () => (whole ??= hasSpare(run) ? complete() : brief) }
  }
  const ran = outcomes.map(({ refusal }) => refusal)
  let all: ReadonlyArray<Refusal> | undefined
  const refusals = (): ReadonlyArray<Refusal> => (all ??= rivals.map((rival, i) => ran[i] ?? skipped(rival)))
  return addChoice(run, reasonsOf(rivals, outcomes, u, context), ran, {
    kind: 'choice',
    context,
    input: u,
    hasBranches: false,
    refusals
  })
}

/** One key rules most members out. A struct that only checks kinds looks at the others faster than its precheck would. */
const askedOf = (codec: Codec, precheck: Precheck): Precheck => {
  const description = describe(codec)
  const kinds = description.kind === 'props' ? description.props.map(([, prop]) => kindsTakenBy(prop)) : undefined
  return kinds?.every(({ takenAsIs, examined }) => (examined & ~NAN) === takenAsIs)
    ? { ...precheck, requirements: precheck.requirements.slice(0, 1) }
    : precheck
}

/** The first member from `start` on that its precheck doesn't rule out. */
const next = (rivals: ReadonlyArray<Rival>, start: number, u: unknown): number => {
  const kind = kindOf(u)
  let i = start
  while (i < rivals.length && misfit(rivals[i].asked, kind, u) !== undefined) i++
  return i
}

const outcomeOf = ({ variant, codec }: Rival, value: unknown, at: InputPosition, mark: number): Outcomes[number] => ({
  variant,
  value,
  refusal: takeRefusal(codec, at.run, mark)
})

export const untagged = ({ variants, onMany, onNone }: Of<'untagged'>, memberOf: MemberOf, self: Decoder): Decode => {
  const prechecks = prechecksOf(variants.map(({ codec }) => codec))
  const rivals = variants.map((variant, i): Rival => {
    const { codec, tag } = variant
    const [label, precheck] = [labelOf(tag), prechecks[i]]
    const blameMisfit = misfitBlamer(label, codec, precheck)
    return {
      codec,
      decoder: memberOf(codec).decoder,
      variant,
      label,
      precheck,
      blameMisfit,
      asked: askedOf(codec, precheck)
    }
  })

  /** The result, once every member has had its turn. */
  const verdict = (outcomes: Outcomes, u: unknown, at: InputPosition): unknown => {
    const matches = outcomes.filter(({ value }) => value !== FAILED)
    if (matches.length === 1) return wrap(matches[0].variant, matches[0].value)
    if (matches.length > 1) {
      if (onMany === 'both') return both(matches[0].value, matches[1].value)
      const tags = quoteAll(matches.map(({ variant }) => variant.tag))
      return reject(u, at, `a value that only one member takes (ambiguous between ${tags})`)
    }
    return onNone === 'neither' ? neither : failAll(rivals, outcomes, u, at)
  }

  // One function with few variables, since it has a frame for each level of a recursive codec.
  const decode = (u: unknown, at: InputPosition, isOutermost?: boolean): unknown => {
    if (current.memory === undefined) return outermost(u, at)
    if (at.depth > MAX_DEPTH) return tooDeep(u, at)
    const visit = isOutermost ? undefined : recall(self, u, at)
    if (visit?.isDone) return replay(visit, at)
    const mark = at.run.count
    let outcomes: Outcomes | undefined
    for (let i = next(rivals, 0, u); i < rivals.length; i = next(rivals, i + 1, u)) {
      let value = rivals[i].decoder.decode(u, at)
      if (value !== FAILED && onMany === 'first') {
        value = wrap(rivals[i].variant, value)
        return remember(value, visit)
      }
      // Such a member might have matched, so no other may win in its place.
      if (value === FAILED && at.run.tooDeep !== undefined) return remember(value, visit)
      ;(outcomes ??= [])[i] = outcomeOf(rivals[i], value, at, mark)
    }
    return remember(verdict(outcomes ?? [], u, at), visit)
  }

  /** The outermost form tidies the errors, once instead of at every level. */
  const outermost: Decode = (u, at) => {
    const { run } = at
    const { count: mark, limit } = run
    if (mark < limit) run.limit += Math.max(SPARE_REASONS, limit, rivals.length)
    const spare = run.budget?.spare
    current.memory = { visits: undefined }
    const value = decode(u, at, true)
    current.memory = undefined
    const reasons = value === FAILED ? takeErrors(run, mark) : undefined
    run.limit = limit
    if (reasons === undefined) {
      refund(run, spare)
      return value
    }
    const tidy = onePerPath(reasons, u, contextOf(at))
    return tidy === reasons && mark + tidy.length <= limit
      ? addErrors(run, tidy)
      : addWithOrigin(run, [...tidy], { kind: 'summary', errors: reasons })
  }

  return decode
}
