// Running a decoder so that input too deep for the stack is a failure, and no throw.
import { countOverrun, isDeep, isOverflow, nesting, tooDeepError, TooDeepTooOften } from './depth'
import { current, type RivalMemory } from './memory'
import { type Decoder, FAILED, type InputPosition } from './run'

/** io-ts's own recursion has no limit but the stack, whose end is a failure like any other. */
export const afterThrow = (
  error: unknown,
  u: unknown,
  at: InputPosition,
  memory: RivalMemory | undefined,
  isOutermost: boolean
): typeof FAILED => {
  current.memory = memory
  if (isOutermost && error instanceof TooDeepTooOften) at.run.tooDeep ??= error.error
  else if (!isOverflow(error) || !isDeep(u)) throw error
  else at.run.tooDeep = tooDeepError(u, at.run.outer, 'more levels than the call stack holds')
  if (!isOutermost) countOverrun(at.run.tooDeep)
  return FAILED
}

/** Runs a decoder from the start of a run. */
export const runFrom = (decoder: Decoder, u: unknown, at: InputPosition): unknown => {
  const { memory } = current
  const isOutermost = !nesting.isRunning
  if (isOutermost) nesting.overruns = 0
  nesting.isRunning = true
  try {
    return decoder.decode(u, at)
  } catch (error) {
    return afterThrow(error, u, at, memory, isOutermost)
  } finally {
    nesting.isRunning = !isOutermost
  }
}
