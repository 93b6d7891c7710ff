// The option `overrides`: what a user gives for a codec, wherever it occurs.
import { wrongArgument } from '../../../internal/arguments'
import { givenAs } from './describe'
import type { Codec } from './description'

export type Override<A> = (codec: Codec) => A | undefined

/** They are pairs of a codec and an `A`, or a function. `isValid` is for each `A`, which is `expected`. */
export const overrideFrom = <A>(
  caller: string,
  overrides: unknown,
  expected: string,
  isValid: (u: unknown) => u is A
): Override<A> => {
  const pairs: unknown = typeof overrides === 'function' ? [] : overrides ?? []
  const all = Symbol.iterator in Object(pairs) ? Array.from<unknown>(Object(pairs)) : undefined
  if (!all?.every((pair): pair is [unknown, unknown] => Array.isArray(pair)))
    return wrongArgument(caller, 'overrides', 'a list of pairs or a function', overrides)
  const table = new Map(all)
  return (codec) => {
    const found: unknown = typeof overrides === 'function' ? overrides(givenAs(codec)) : table.get(givenAs(codec))
    return found === undefined || isValid(found) ? found : wrongArgument(caller, 'an override', expected, found)
  }
}
