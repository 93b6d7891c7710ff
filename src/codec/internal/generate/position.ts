// Where a codec runs, beside the codec whose function calls it. Generated code gives a user's `validate` io-ts's very
// context, as `c`, but builds one only on the way to such a codec.
import { childrenOf } from '../facts/reach'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { type Code, js } from './code'
import type { Program } from './parts'

export interface Position {
  /** How many levels of the input it is further in. */
  readonly levels: number
  readonly context: (constant: Program['constant']) => Code
}

export const HERE: Position = { levels: 0, context: () => js`c` }

/** One level into the input. `key` gives a string. */
export const stepInto = (at: Position, key: Code, type: Codec, actual: Code): Position => ({
  levels: at.levels + 1,
  context: (constant) => js`append(${at.context(constant)}, ${key}, ${constant(type)}, ${actual})`
})

/** One of the codecs of a union or an intersection. */
export const intoMember = (at: Position, index: number, type: Codec): Position => ({
  ...stepInto(at, js`"${index}"`, type, js`u`),
  levels: at.levels
})

/** The same position, where a codec is given another value. */
export const withOtherInput = (type: Codec, actual: Code): Position => ({
  levels: 0,
  context: (constant) => js`withLast(c, ${constant(type)}, ${actual})`
})

const known = /*#__PURE__*/ new WeakMap<Codec, boolean>()

/** Whether a decode may reach a user's `validate`. */
export const needsContext = (root: Codec): boolean => {
  const seen = new Set([root])
  for (const codec of seen) {
    const description = describe(codec)
    if (known.get(codec) ?? description.kind === 'opaque') {
      known.set(root, true)
      return true
    }
    if (known.has(codec)) continue
    for (const child of childrenOf(codec)) seen.add(child)
    if (description.kind === 'record') seen.add(description.domain)
  }
  for (const codec of seen) known.set(codec, false)
  return false
}
