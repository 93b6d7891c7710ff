// The way from io-ts's `validate` into our decoder, and back.
import * as t from 'io-ts'
import type { Codec } from '../description'
import { depthOf } from '../path'
import { clashIn } from './clash'
import { decoderOf, rememberingOf } from './decoder'
import { current } from './memory'
import { type Bounds, type Decoder, FAILED, type Place, reject, type Run, start, tooDeepError } from './run'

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

export const errorsOf = ({ errors, tooDeep }: Run): t.Errors => (tooDeep === undefined ? errors : [tooDeep])

/** A decoded value, unless the intersection that the context shows around `codec` would damage it. */
export const unlessClashing = (codec: Codec, value: unknown, u: unknown, at: Place): unknown => {
  const clash = value === FAILED ? undefined : clashIn(at.run.outer, codec, value)
  return clash === undefined ? value : reject(u, at, clash)
}

/** The `validate` of a codec that has a description, which keeps the first `limit` errors. */
export const validatorOf = (getCodec: () => Codec, limit = Infinity): t.Validate<unknown, unknown> => {
  let plain: Decoder | undefined
  let inTrial: Decoder | undefined
  return (u, c) => {
    const at = start(c, depthOf(c), limit, boundsFor(limit))
    const decoder =
      current.trial === undefined ? (plain ??= decoderOf(getCodec())) : (inTrial ??= rememberingOf(getCodec()))
    let value = runFrom(decoder, u, at)
    if (c.length > 1) value = unlessClashing(getCodec(), value, u, at)
    return value === FAILED ? t.failures(errorsOf(at.run)) : t.success(value)
  }
}
