// The way from io-ts's `validate` into our decoder, and back.
import * as t from 'io-ts'
import { depthOf } from '../errors/path'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { clashIn } from './clash'
import { decoderOf, rememberingOf } from './decoder'
import { nesting } from './depth'
import { afterThrow, runFrom } from './guarded'
import { current } from './memory'
import { budgetFor, type Decoder, FAILED, type InputPosition, reject, start } from './run'

const resultOf = (codec: Codec, decoded: unknown, u: unknown, at: InputPosition): t.Validation<unknown> => {
  const { run } = at
  const clash = decoded === FAILED || run.outer.length < 2 ? undefined : clashIn(run.outer, codec, decoded)
  const value = clash === undefined ? decoded : reject(u, at, clash)
  return value === FAILED
    ? t.failures(run.tooDeep === undefined ? run.errors : [run.tooDeep])
    : { _tag: 'Right', right: value }
}

const startIn = (c: t.Context, limit: number): InputPosition =>
  start(c, c.length < 2 ? 0 : depthOf(c), limit, budgetFor(limit))

/** The `validate` of a codec that has a description, which keeps the first `limit` errors. */
export const validatorOf = (getCodec: () => Codec, limit = Infinity): t.Validate<unknown, unknown> => {
  let plain: Decoder | undefined
  let amongRivals: Decoder | undefined
  const decoder = (): Decoder =>
    current.memory === undefined ? (plain ??= decoderOf(getCodec())) : (amongRivals ??= rememberingOf(getCodec()))
  return (u, c) => {
    const at = startIn(c, limit)
    const { memory } = current
    let value: unknown
    if (!nesting.isRunning) value = runFrom(decoder(), u, at)
    else {
      // Not through `runFrom`: a recursion through a user's codec has this frame at each level.
      try {
        value = decoder().decode(u, at)
      } catch (error) {
        value = afterThrow(error, u, at, memory, false)
      }
    }
    return resultOf(getCodec(), value, u, at)
  }
}

export interface Bounded<A> {
  readonly result: t.Validation<A>
  /** How many errors there are in all, where a union's count as one: at least that many, unless it `isExact`. */
  readonly count: number
  readonly isExact: boolean
}

/** `codec.decode(u)`, for any codec, with errors that only `explain` can read. We build at most `limit`. */
export const decodeWithin = <A>(limit: number, decoder: t.Decoder<unknown, A>, u: unknown): Bounded<A> => {
  if (describe(decoder).kind === 'opaque') {
    const result = decoder.decode(u)
    return { result, count: result._tag === 'Right' ? 0 : result.left.length, isExact: true }
  }
  // Safe: only a codec has a description, and it decodes to its own type.
  const codec = decoder as Codec
  const at = startIn([{ key: '', type: codec, actual: u }], limit)
  at.run.isBrief = true
  const result = resultOf(codec, runFrom(decoderOf(codec), u, at), u, at) as t.Validation<A>
  return { result, count: at.run.tooDeep === undefined ? at.run.count : 1, isExact: at.run.isExact }
}
