// The option `overrides`: what a user gives for a codec, wherever it occurs.
import { wrongArgument } from '../../../internal/arguments'
import { givenAs } from './describe'
import type { Codec } from './description'
import { hasOwnDecode } from './proof'

/** With `orOriginal`, a copy that someone else made also finds the pair of the codec that it was copied from. */
export type Override<A> = (codec: Codec, orOriginal?: boolean) => A | undefined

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
  const ofOriginal = ({ is, encode }: Codec): unknown =>
    all.find(([key]) => Object(key).is === is && Object(key).encode === encode && !hasOwnDecode(Object(key)))?.[1]
  return (codec, orOriginal) => {
    const given = givenAs(codec)
    const found: unknown =
      typeof overrides === 'function'
        ? overrides(given)
        : table.get(given) ?? (orOriginal && hasOwnDecode(given) ? ofOriginal(given) : undefined)
    return found === undefined || isValid(found) ? found : wrongArgument(caller, 'an override', expected, found)
  }
}
