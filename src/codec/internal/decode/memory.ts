// Results that are remembered, where members compete for one input.
//
// Two members that both recurse into the same child would each decode it, at every level: exponential time. So while an
// untagged form tries its members, a result for an object is kept until the outermost such form returns. The state is
// global because a member may be a user's codec that calls one of ours, which starts a run of its own.
import { wirePath } from '../errors/path'
import { contextOf, type Decoder, FAILED, give, isFull, type Place, take, type Visit, type Visits } from './run'

export interface Trial {
  visits: Visits | undefined
}

/** The outermost untagged form that is running. */
export const current: { trial: Trial | undefined } = { trial: undefined }

/** Counts the calls of `recall`. */
let serial = 0

const NONE: Visit['errors'] = []

const visitsOf = (decoder: Decoder, u: unknown, at: Place): Map<unknown, Visit> | undefined => {
  if (typeof u !== 'object' || u === null) return undefined
  const visits = current.trial === undefined ? at.run.bounds?.visits : (current.trial.visits ??= new Map())
  let own = visits?.get(decoder)
  if (own === undefined) visits?.set(decoder, (own = new Map()))
  return own
}

const pathOf = (at: Place): string => JSON.stringify(wirePath(contextOf(at)))

/** The outermost place that reads the same level of the input. */
const levelOf = (at: Place): Place => (at.parent?.depth === at.depth ? levelOf(at.parent) : at)

/** Mostly they are one key of one object, which needs no look at the rest of the way. */
const haveOnePath = (a: Place, b: Place): boolean => {
  const [x, y] = [levelOf(a), levelOf(b)]
  const areSiblings = x.key === y.key && x.parent && y.parent && levelOf(x.parent) === levelOf(y.parent)
  return areSiblings || pathOf(a) === pathOf(b)
}

/**
 * Errors hold their path, and input that wasn't parsed from JSON may have one object in two places. Outside a trial
 * they hold each branch on the way too, so there none are kept, and a failure is reused only once errors are
 * merely counted.
 */
const isReusable = (visit: Visit, at: Place): boolean =>
  visit.value !== FAILED ||
  isFull(at.run) ||
  at.run.tooDeep !== undefined ||
  (visit.errors.length > 0 && haveOnePath(visit.at, at))

/**
 * What is known of `u`: a visit that is done, or a new one for `remember` to finish. None where nothing is remembered.
 */
export const recall = (decoder: Decoder, u: unknown, at: Place): Visit | undefined => {
  const visits = visitsOf(decoder, u, at)
  const earlier = visits?.get(u)
  serial++
  if (visits === undefined || (earlier !== undefined && isReusable(earlier, at))) return earlier
  return { at, among: visits, input: u, serial, mark: at.run.count, isDone: false, value: undefined, errors: NONE }
}

export const replay = (visit: Visit, at: Place): unknown =>
  visit.value === FAILED ? give(at.run, visit.errors) : visit.value

/** Keeps a result, and gives it back. */
export const remember = (value: unknown, visit: Visit | undefined): unknown => {
  if (visit === undefined) return value
  visit.isDone = true
  visit.value = value
  // Outside a trial, an object that led to no other visit is as quick to decode again, and most objects are such.
  if (current.trial !== undefined || visit.serial !== serial) visit.among.set(visit.input, visit)
  if (value !== FAILED || current.trial === undefined) return value
  // Members that recurse into one child bring back the very same errors, which would double at every level.
  visit.errors = [...new Set(take(visit.at.run, visit.mark))]
  return replay(visit, visit.at)
}

export const remembering = (decoder: Decoder): Decoder => ({
  decode: (u, at) => {
    const visit = recall(decoder, u, at)
    if (visit?.isDone) return replay(visit, at)
    const value = decoder.decode(u, at)
    return remember(value, visit)
  }
})
