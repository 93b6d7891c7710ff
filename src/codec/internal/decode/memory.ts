// Results that are remembered, where members compete for one input.
//
// Two members that both recurse into the same child would each decode it, at every level: exponential time. So while an
// untagged form tries its members, a result for an object is kept until the outermost such form returns. The state is
// global because a member may be a user's codec that calls one of ours, which starts a run of its own.
import { wirePath } from '../errors/path'
import {
  addErrors,
  contextOf,
  type Decoder,
  FAILED,
  type InputPosition,
  isFull,
  takeErrors,
  type Visit,
  type Visits
} from './run'

export interface RivalMemory {
  visits: Visits | undefined
}

/** The outermost untagged form that is running. */
export const current: { memory: RivalMemory | undefined } = { memory: undefined }

/** Counts the calls of `recall`. */
let serial = 0

const NONE: Visit['errors'] = []

const visitsOf = (decoder: Decoder, u: unknown, at: InputPosition): Map<unknown, Visit> | undefined => {
  if (typeof u !== 'object' || u === null) return undefined
  const visits = current.memory === undefined ? at.run.budget?.visits : (current.memory.visits ??= new Map())
  let own = visits?.get(decoder)
  if (own === undefined) visits?.set(decoder, (own = new Map()))
  return own
}

const pathOf = (at: InputPosition): string => JSON.stringify(wirePath(contextOf(at)))

/** The outermost position that reads the same level of the input. */
const levelOf = (at: InputPosition): InputPosition => (at.parent?.depth === at.depth ? levelOf(at.parent) : at)

/** Mostly they are one key of one object, which needs no look at the rest of the way. */
const haveOnePath = (a: InputPosition, b: InputPosition): boolean => {
  const [x, y] = [levelOf(a), levelOf(b)]
  const areSiblings = x.key === y.key && x.parent && y.parent && levelOf(x.parent) === levelOf(y.parent)
  return areSiblings || pathOf(a) === pathOf(b)
}

/**
 * Errors hold their path, and input that wasn't parsed from JSON may have one object in two positions. Outside an untagged form
 * they hold each branch on the way too, so there none are kept, and a failure is reused only once errors are
 * merely counted.
 */
const isReusable = (visit: Visit, at: InputPosition): boolean =>
  visit.value !== FAILED ||
  isFull(at.run) ||
  at.run.tooDeep !== undefined ||
  (visit.errors.length > 0 && haveOnePath(visit.at, at))

/**
 * What is known of `u`: a visit that is done, or a new one for `remember` to finish. None where nothing is remembered.
 */
export const recall = (decoder: Decoder, u: unknown, at: InputPosition): Visit | undefined => {
  const visits = visitsOf(decoder, u, at)
  const earlier = visits?.get(u)
  serial++
  if (visits === undefined || (earlier !== undefined && isReusable(earlier, at))) return earlier
  return { at, among: visits, input: u, serial, mark: at.run.count, isDone: false, value: undefined, errors: NONE }
}

export const replay = (visit: Visit, at: InputPosition): unknown =>
  visit.value === FAILED ? addErrors(at.run, visit.errors) : visit.value

/** Keeps a result, and gives it back. */
export const remember = (value: unknown, visit: Visit | undefined): unknown => {
  if (visit === undefined) return value
  visit.isDone = true
  visit.value = value
  // Outside an untagged form, an object that led to no other visit is as quick to decode again, and most objects are such.
  if (current.memory !== undefined || visit.serial !== serial) visit.among.set(visit.input, visit)
  if (value !== FAILED || current.memory === undefined) return value
  // Members that recurse into one child bring back the very same errors, which would double at every level.
  visit.errors = [...new Set(takeErrors(visit.at.run, visit.mark))]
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
