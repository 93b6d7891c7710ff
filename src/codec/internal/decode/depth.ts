// Input that nests too deeply, or without end.
import type * as t from 'io-ts'
import { expecting, lastOf, withLast } from '../errors/context'

export const MAX_DEPTH = 1000

const shallowEnough = /*#__PURE__*/ expecting(`at most ${MAX_DEPTH} levels of nesting`)

/** It has a message and hides the value: a reporter would overflow the stack in printing that. */
export const tooDeepError = (u: unknown, c: t.Context, how: string): t.ValidationError => ({
  value: '…',
  context: withLast(c, shallowEnough, u),
  message: `Nested too deeply: ${how}`
})

/** A union may get past a value that is too deep by its next member, but not this often in one decode. */
const MAX_OVERRUNS = 100

/** It is global, since a codec of io-ts's or of a user's may stand between two of ours, which are then two runs. */
export const nesting = { isRunning: false, overruns: 0 }

/** Ends the outermost run. Each level of a cycle would otherwise go on to its next child, and as deep again. */
export class TooDeepTooOften {
  constructor(readonly error: t.ValidationError) {}
}

export const countOverrun = (error: t.ValidationError): void => {
  if (++nesting.overruns > MAX_OVERRUNS) throw new TooDeepTooOften(error)
}

export const isTooDeep = ({ context }: t.ValidationError): boolean => lastOf(context)?.type === shallowEnough

/** No codec that ends overflows the stack on input this shallow, so there an overflow is a user's bug to see. */
const SHALLOW = 100

export const isDeep = (u: unknown): boolean => {
  let level = new Set([u])
  for (let depth = 0; depth < SHALLOW && level.size > 0; depth++)
    level = new Set(
      [...level].flatMap((value) => (typeof value === 'object' && value !== null ? Object.values(value) : []))
    )
  return level.size > 0
}

/** V8 and JavaScriptCore say the one, and SpiderMonkey the other. */
export const isOverflow = (error: unknown): boolean => /call stack size|too much recursion/.test(String(error))
