// Where a codec's `is` and `encode` come from. A description says how a codec decodes, and these two can be replaced.
import type { Variant } from './description'

/** Those that our forms were built with. */
export const ourFunctions = /*#__PURE__*/ new WeakSet<object>()

/** How a wire form writes a variant's encoded payload. */
export type Write = (variant: Variant, payload: unknown) => unknown

/** For the `encode` of each of our sums. */
export const writers = /*#__PURE__*/ new WeakMap<object, Write>()

/** For each that `compile` has made, the one whose results it gives. */
export const compiledFrom = /*#__PURE__*/ new WeakMap<object, object>()

export const uncompiled = (f: object): object => compiledFrom.get(f) ?? f
