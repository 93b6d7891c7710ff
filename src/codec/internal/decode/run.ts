// One decode: where it is in the input, and the errors so far.
//
// io-ts copies its context for every field, though only an error or a user's `validate` reads one. Here a position just
// points to its parent, and becomes a context when that is needed.
import type * as t from 'io-ts'
import { isRecord, type UnknownRecord } from '../../../internal/record'
import type { Issue } from '../../Issue'
import { expecting, lastOf } from '../errors/context'
import { wirePath } from '../errors/path'
import { shortName } from '../errors/words'
import type { Codec } from '../model/description'
import { countOverrun, MAX_DEPTH, tooDeepError } from './depth'

/** What a decoder gives for invalid input, whose errors it has put in the run. */
export const FAILED: unique symbol = /*#__PURE__*/ Symbol()

/** It gives the decoded value, or `FAILED`. */
export type Decode = (u: unknown, at: InputPosition) => unknown

/** A holder, so that a decoder can be built at its first use, and then be called with nothing in between. */
export interface Decoder {
  decode: Decode
}

export interface Visit {
  readonly at: InputPosition
  /** Where it is kept, under its input, once it is done. */
  readonly among: Map<unknown, Visit>
  readonly input: unknown
  /** Shows whether another visit has begun since. */
  readonly serial: number
  /** `run.count` when it began. */
  readonly mark: number
  isDone: boolean
  value: unknown
  errors: t.Errors
}

export type Visits = Map<Decoder, Map<unknown, Visit>>

/** What keeps a decode that was given `maxErrors` small in other ways. */
export interface Budget {
  readonly visits: Visits
  /** How many issues rejected items may still keep, beyond the first of each. */
  issues: number
  /** The lists of issues that rejected items share, by their text. */
  issueLists?: Map<string, ReadonlyArray<Issue>>
  /** How much may still be kept for `explain` beside the errors, in entries of contexts. */
  spare: number
}

/** Of all the issues of rejected items in a decode with `maxErrors`. */
const MAX_ISSUES = 10_000

const MAX_SPARE = 200_000

export const budgetFor = (limit: number): Budget | undefined =>
  limit === Infinity ? undefined : { visits: new Map(), issues: MAX_ISSUES, spare: MAX_SPARE }

export interface Run {
  /** The context that the decode was given. */
  readonly outer: t.Context
  /** The first `limit` of the `count` errors. */
  readonly errors: t.Errors
  count: number
  limit: number
  /** False once `count` may be too low. */
  isExact: boolean
  /** Whether only `explain` will read the errors, so that a union needs just the one that leads to its origin. */
  isBrief: boolean
  /** If the decode fails, this is its only error: the others may hold values too deep to print. */
  tooDeep: t.ValidationError | undefined
  readonly budget: Budget | undefined
}

export interface InputPosition {
  readonly run: Run
  readonly parent: InputPosition | undefined
  readonly key: string | number
  /** None where the run starts, whose entry is the last of `run.outer`. */
  readonly type: t.ContextEntry['type'] | undefined
  readonly actual: unknown
  /** Levels of the input. */
  readonly depth: number
  entry: t.ContextEntry | undefined
}

const position = (
  run: Run,
  parent: InputPosition | undefined,
  key: string | number,
  type: InputPosition['type'],
  actual: unknown,
  depth: number
): InputPosition => ({ run, parent, key, type, actual, depth, entry: undefined })

export function start(outer: t.Context, depth: number, limit: number, budget: Budget | undefined): InputPosition {
  return position(
    { outer, errors: [], count: 0, limit, isExact: true, isBrief: false, tooDeep: undefined, budget },
    undefined,
    '',
    undefined,
    undefined,
    depth
  )
}

/** One level into the input. */
export function stepInto(
  at: InputPosition,
  key: string | number,
  type: InputPosition['type'],
  actual: unknown
): InputPosition {
  return position(at.run, at, key, type, actual, at.depth + 1)
}

/** A member of a union or an intersection. */
export function intoMember(at: InputPosition, index: number, member: Codec, actual: unknown): InputPosition {
  return position(at.run, at, index, member, actual, at.depth)
}

/** The entry that a position has in a context. It is always the same object, which is how errors are matched to it. */
export const entryOf = (at: InputPosition): t.ContextEntry | undefined =>
  at.type === undefined
    ? lastOf(at.run.outer)
    : (at.entry ??= { key: String(at.key), type: at.type, actual: at.actual })

/** The same position, where a member is given another value. */
export function withOtherInput(
  at: InputPosition,
  type: InputPosition['type'] & object,
  actual: unknown
): InputPosition {
  return position(at.run, at.parent, at.type === undefined ? entryOf(at)?.key ?? '' : at.key, type, actual, at.depth)
}

export const contextOf = (at: InputPosition): t.Context => {
  const { outer } = at.run
  let length = 0
  let first: InputPosition | undefined = at
  for (; first?.type !== undefined; first = first.parent) length++
  // Where `withOtherInput` stood in for the start, its entry replaces the last of `outer`.
  const kept = first === undefined ? Math.max(outer.length - 1, 0) : outer.length
  const context = new Array<t.ContextEntry>(kept + length)
  for (let i = 0; i < kept; i++) context[i] = outer[i]
  // Safe: `length` positions have an entry of their own.
  for (let here = at; length > 0; here = here.parent as InputPosition)
    context[kept + --length] = entryOf(here) as t.ContextEntry
  return context
}

export const isFull = (run: Run): boolean => run.count >= run.limit

/** `t.failure` at this position. */
export const fail = (u: unknown, at: InputPosition): typeof FAILED => {
  const { run } = at
  if (run.count++ < run.limit) run.errors.push({ value: u, context: contextOf(at), message: undefined })
  return FAILED
}

export const tooDeep = (u: unknown, at: InputPosition): typeof FAILED => {
  if (at.run.tooDeep === undefined) {
    const c = contextOf(at)
    at.run.tooDeep = tooDeepError(
      u,
      c,
      `more than ${MAX_DEPTH} levels at ${shortName(wirePath(c).slice(0, 8).join('.'))}…`
    )
  }
  countOverrun(at.run.tooDeep)
  return FAILED
}

/** A failure that says what was expected, of these `keys` if it is about some. */
export const reject = (u: unknown, at: InputPosition, expected: string, keys?: ReadonlyArray<string>): typeof FAILED =>
  at.depth > MAX_DEPTH
    ? tooDeep(u, at)
    : fail(u, isFull(at.run) ? at : withOtherInput(at, expecting(expected, keys && { keys }), u))

/** What each of our object forms asks first. Where it is false, they `reject`. */
export function isReadable(u: unknown, at: InputPosition): u is UnknownRecord {
  return isRecord(u) && at.depth <= MAX_DEPTH
}

/** Forgets the errors since `run.count` was `mark`. */
export const dropErrors = (run: Run, mark: number): void => {
  run.count = mark
  if (run.errors.length > mark) run.errors.length = mark
}

/** Takes the errors since `mark` out of the run, as far as it kept them. */
export const takeErrors = (run: Run, mark: number): t.Errors => {
  if (run.count > run.limit) run.isExact = false
  run.count = mark
  return run.errors.splice(mark)
}

/** Puts errors into the run. A failure whose errors weren't kept counts as one. */
export const addErrors = (run: Run, errors: t.Errors): typeof FAILED => {
  for (const error of errors) if (run.count++ < run.limit) run.errors.push(error)
  if (errors.length === 0 && isFull(run)) {
    run.count++
    run.isExact = false
  }
  return FAILED
}

/** A decoder that adds at most `limit` errors to a run. */
export const limited =
  (decode: Decode, limit: number): Decode =>
  (u, at) => {
    if (at.run.limit <= limit) return decode(u, at)
    const inner = start(contextOf(at), at.depth, limit, budgetFor(limit))
    inner.run.isBrief = at.run.isBrief
    const value = decode(u, inner)
    at.run.tooDeep ??= inner.run.tooDeep
    if (value !== FAILED) return value
    if (inner.run.count > limit || !inner.run.isExact) at.run.isExact = false
    return addErrors(at.run, inner.run.errors)
  }
