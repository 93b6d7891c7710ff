// From a compiled codec into its generated decoder.
import { isOverflow } from '../decode/depth'
import { current } from '../decode/memory'
import { type Budget, budgetFor, contextOf, type Decode, FAILED, type InputPosition } from '../decode/run'
import { holdsKind, holdsRecursion } from '../facts/reach'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { memoized } from '../model/memoized'
import { generatedDecoder } from './decode'
import { handOver, underWay } from './handover'
import { needsContext } from './position'
import { runtime, UNSURE } from './runtime'

/** It gives the value, or `FAILED` for the default decoder to go on. Without `at`, the decode starts here. */
export type Attempt = (u: unknown, budget?: Budget, at?: InputPosition) => unknown

const NO_CODE: Attempt = () => FAILED

const gaveUp = (error: unknown): typeof FAILED => {
  if (error === UNSURE || isOverflow(error)) return FAILED
  throw error
}

/** Whether its code can't lead back to it, and spends no budget. Keeping track would cost a small codec a third of its speed. */
const isSelfContained = (codec: Codec): boolean =>
  !needsContext(codec) && !holdsKind(codec, 'brand', 'recursion', 'salvage')

/** Call it at first use: it runs the definitions of `t.recursion`. */
export const attemptFor: (codec: Codec) => Attempt = /*#__PURE__*/ memoized((codec): Attempt => {
  // A codec that can only be run would be run twice on invalid input, and no faster on valid input.
  if (describe(codec).kind === 'opaque') return NO_CODE
  const [decode, hasContext] = [generatedDecoder(codec), needsContext(codec)]
  if (decode === runtime.unsure) return NO_CODE
  if (isSelfContained(codec))
    return (u, _, at) => {
      try {
        return decode(u, at === undefined ? 0 : at.depth)
      } catch (error) {
        return gaveUp(error)
      }
    }
  let mayRecurse: boolean | undefined
  let isRunning = false
  return (u, budget, at) => {
    // A user's codec may lead back here. A failure would then be decoded twice at every level.
    if (isRunning || underWay.isHandedOver) return FAILED
    // While variants compete for one input, only the default decoder remembers enough.
    if (current.memory !== undefined && (mayRecurse ??= holdsRecursion(codec))) return FAILED
    const c = !hasContext ? undefined : at === undefined ? [{ key: '', type: codec, actual: u }] : contextOf(at)
    const outer = underWay.budget
    underWay.budget = budget
    isRunning = true
    try {
      return decode(u, at === undefined ? 0 : at.depth, c)
    } catch (error) {
      return gaveUp(error)
    } finally {
      isRunning = false
      underWay.budget = outer
    }
  }
})

/** A decoder that tries generated code first. `limit` is the codec's own `maxErrors`. */
export const withCode = (codec: Codec, byDefault: Decode, limit: number): Decode => {
  const attempt = attemptFor(codec)
  if (attempt === NO_CODE) return byDefault
  return (u, at) => {
    if (underWay.isHandedOver) return byDefault(u, at)
    const budget = at.run.limit <= limit ? at.run.budget : budgetFor(limit)
    const issues = budget?.issues
    const value = attempt(u, budget, at)
    if (value !== FAILED) return value
    if (budget !== undefined) budget.issues = Number(issues)
    return handOver(byDefault, u, at)
  }
}
