// The way from io-ts's `validate` into our decoder, and back.
import * as t from 'io-ts'
import { describe } from '../describe'
import type { Attempt, Codec } from '../description'
import { depthOf } from '../path'
import { clashIn } from './clash'
import { decoderOf, rememberingOf } from './decoder'
import { current } from './memory'
import { type Bounds, type Decoder, FAILED, type Place, reject, start, tooDeepError } from './run'

/** No codec that ends overflows the stack on input this shallow, so there an overflow is a user's bug to see. */
const SHALLOW = 100

const isDeep = (u: unknown): boolean => {
  let level = new Set([u])
  for (let depth = 0; depth < SHALLOW && level.size > 0; depth++)
    level = new Set(
      [...level].flatMap((value) => (typeof value === 'object' && value !== null ? Object.values(value) : []))
    )
  return level.size > 0
}

/** V8 and JavaScriptCore say the one, and SpiderMonkey the other. */
export const isOverflow = (error: unknown): boolean => /call stack size|too much recursion/.test(String(error))

/** Runs a decoder. io-ts's own recursion has no limit but the stack, whose end is a failure like any other. */
export const runFrom = (decoder: Decoder, u: unknown, at: Place): unknown => {
  const { trial } = current
  try {
    return decoder.decode(u, at)
  } catch (error) {
    current.trial = trial
    if (!isOverflow(error) || !isDeep(u)) throw error
    at.run.tooDeep = tooDeepError(u, at.run.outer, 'more levels than the call stack holds')
    return FAILED
  }
}

/** Of all the issues of rejected items in a decode with `maxErrors`. */
const MAX_ISSUES = 10_000

export const boundsFor = (limit: number): Bounds | undefined =>
  limit === Infinity ? undefined : { visits: new Map(), issues: MAX_ISSUES }

const decodeAt = (
  codec: Codec,
  decoder: Decoder,
  u: unknown,
  at: Place,
  attempt: Attempt | undefined
): t.Validation<unknown> => {
  const { run } = at
  // While members compete, only the default decoder remembers enough.
  let value = attempt === undefined || current.trial !== undefined ? FAILED : attempt(u, at.depth, run.limit)
  if (value === FAILED) value = runFrom(decoder, u, at)
  const clash = value === FAILED || run.outer.length < 2 ? undefined : clashIn(run.outer, codec, value)
  if (clash !== undefined) value = reject(u, at, clash)
  return value === FAILED ? t.failures(run.tooDeep === undefined ? run.errors : [run.tooDeep]) : t.success(value)
}

/** The `validate` of a codec that has a description, which keeps the first `limit` errors. */
export const validatorOf = (
  getCodec: () => Codec,
  limit = Infinity,
  attempt?: Attempt
): t.Validate<unknown, unknown> => {
  let plain: Decoder | undefined
  let inTrial: Decoder | undefined
  return (u, c) => {
    const codec = getCodec()
    const decoder = current.trial === undefined ? (plain ??= decoderOf(codec)) : (inTrial ??= rememberingOf(codec))
    return decodeAt(codec, decoder, u, start(c, depthOf(c), limit, boundsFor(limit)), attempt)
  }
}

const attemptOf = (codec: Codec): Attempt | undefined => {
  const description = describe(codec)
  return description.kind === 'alias' ? description.attempt ?? attemptOf(description.codec) : undefined
}

export interface Bounded<A> {
  readonly result: t.Validation<A>
  /** How many errors there are in all: at least that many, unless it `isExact`. */
  readonly count: number
  readonly isExact: boolean
}

/** `codec.decode(u)`, for any codec, with only the first `limit` errors built. */
export const decodeWithin = <A>(limit: number, decoder: t.Decoder<unknown, A>, u: unknown): Bounded<A> => {
  if (describe(decoder).kind === 'opaque') {
    const result = decoder.decode(u)
    return result._tag === 'Right'
      ? { result, count: 0, isExact: true }
      : { result: t.failures(result.left.slice(0, limit)), count: result.left.length, isExact: true }
  }
  // Safe: only a codec has a description, and it decodes to its own type.
  const codec = decoder as Codec
  const at = start([{ key: '', type: codec, actual: u }], 0, limit, boundsFor(limit))
  const result = decodeAt(codec, decoderOf(codec), u, at, attemptOf(codec)) as t.Validation<A>
  return { result, count: at.run.tooDeep === undefined ? at.run.count : 1, isExact: at.run.isExact }
}
