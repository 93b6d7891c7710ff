// Results that are remembered, where members compete for one input.
//
// Two members that both recurse into the same child would each decode it, at every level: exponential time. So while an
// untagged form tries its members, a result for an object is kept until the outermost such form returns. The state is
// global because a member may be a user's codec that calls one of ours, which starts a run of its own.
import { wirePath } from '../path'
import { contextOf, type Decoder, FAILED, give, isFull, type Place, take, type Visit, type Visits } from './run'

export interface Trial {
  visits: Visits | undefined
}

/** The outermost untagged form that is running. */
export const current: { trial: Trial | undefined } = { trial: undefined }

const visitsOf = (decoder: Decoder, u: unknown, at: Place): Map<unknown, Visit> | undefined => {
  if (typeof u !== 'object' || u === null) return undefined
  const visits = current.trial === undefined ? at.run.bounds?.visits : (current.trial.visits ??= new Map())
  let own = visits?.get(decoder)
  if (own === undefined) visits?.set(decoder, (own = new Map()))
  return own
}

const pathOf = (at: Place): string => JSON.stringify(wirePath(contextOf(at)))

/**
 * Errors hold their path, and input that wasn't parsed from JSON may have one object in two places. Outside a trial
 * they hold each branch on the way too, so there a failure is reused only once errors are merely counted.
 */
const isReusable = (visit: Visit, at: Place): boolean =>
  visit.value !== FAILED ||
  isFull(at.run) ||
  at.run.tooDeep !== undefined ||
  (current.trial !== undefined && visit.errors.length > 0 && pathOf(visit.at) === pathOf(at))

export const UNSEEN: unique symbol = /*#__PURE__*/ Symbol()

export const recall = (decoder: Decoder, u: unknown, at: Place): unknown => {
  const visit = visitsOf(decoder, u, at)?.get(u)
  if (visit === undefined || !isReusable(visit, at)) return UNSEEN
  return visit.value === FAILED ? give(at.run, visit.errors) : visit.value
}

const NONE: Visit['errors'] = []

/** Keeps the result of a decode that began when `run.count` was `mark`, and gives it back. */
export const remember = (decoder: Decoder, u: unknown, at: Place, mark: number, value: unknown): unknown => {
  const visits = visitsOf(decoder, u, at)
  if (visits === undefined) return value
  if (value !== FAILED || current.trial === undefined) {
    visits.set(u, { at, value, errors: NONE })
    return value
  }
  // Members that recurse into one child bring back the very same errors, which would double at every level.
  const errors = [...new Set(take(at.run, mark))]
  visits.set(u, { at, value, errors })
  return give(at.run, errors)
}

export const remembering = (decoder: Decoder): Decoder => ({
  decode: (u, at) => {
    if (current.trial === undefined && at.run.bounds === undefined) return decoder.decode(u, at)
    const known = recall(decoder, u, at)
    return known === UNSEEN ? remember(decoder, u, at, at.run.count, decoder.decode(u, at)) : known
  }
})
