// A union or an untagged form that no member took. What each member said is kept for `explain`, within the run's budget.
import type * as t from 'io-ts'
import { type Origin, type Refusal, withOrigin } from '../errors/origin'
import type { Codec } from '../model/description'
import { addErrors, FAILED, isFull, type Run } from './run'

/** Takes a member's errors, those since `mark`, out of the run. */
export const takeRefusal = (codec: Codec, run: Run, mark: number): Refusal => {
  const count = run.count - mark
  run.count = mark
  return { codec, errors: run.errors.splice(mark), count }
}

export const hasSpare = ({ budget }: Run): boolean => budget === undefined || budget.spare > 0

/** What a list of errors costs beside their contexts. It also bounds the number of lists, and so the time. */
const LIST_COST = 50

export const spend = ({ budget }: Run, { errors }: Refusal): void => {
  if (budget !== undefined) budget.spare -= errors.reduce((sum, { context }) => sum + context.length, LIST_COST)
}

/** For errors that are dropped, as once a member has taken the input. `spare` is what the budget had before them. */
export const refund = ({ budget }: Run, spare: number | undefined): void => {
  if (budget !== undefined) budget.spare = Number(spare)
}

/** Adds errors that `explain` will read from their origin. So those that the limit cuts off aren't missed, nor counted. */
export const addWithOrigin = (run: Run, errors: t.Errors, origin: Origin): typeof FAILED => {
  const least = run.count + 1
  addErrors(run, withOrigin(errors, origin))
  if (run.count > run.limit) run.count = Math.max(least, run.limit)
  return FAILED
}

/** `reasons` are the errors as `decode` gives them. */
export const addChoice = (run: Run, reasons: t.Errors, ran: ReadonlyArray<Refusal>, origin: Origin): typeof FAILED => {
  ran.forEach((refusal) => spend(run, refusal))
  return addWithOrigin(run, run.isBrief && hasSpare(run) ? reasons.slice(0, 1) : reasons, origin)
}

/** The errors of a codec that ran by itself. It may be a union, whose last error is the one that matters. */
export const addForeign = (run: Run, codec: Codec, errors: t.Errors): typeof FAILED =>
  isFull(run) || errors.length <= (run.isBrief ? 1 : run.limit - run.count)
    ? addErrors(run, errors)
    : addChoice(run, errors.slice(0, run.limit), [{ codec, errors, count: errors.length }], { kind: 'summary', errors })
