// One answer about a codec, from the answers about those inside it.
import type { Codec, Description } from '../model/description'

/**
 * Each codec is asked once. `unknown` is the answer for a codec that meets itself, and for a `t.recursion` until the
 * root `isInUse`.
 */
export const fold = <A>(
  root: Codec,
  read: (codec: Codec) => Description,
  isInUse: boolean,
  unknown: A,
  answer: (description: Description, inner: (codec: Codec) => A) => A
): A => {
  const answers = new Map<Codec, A>()
  const ask = (codec: Codec): A => {
    const description = read(codec)
    const known = description.kind === 'recursion' && !isInUse ? unknown : answers.get(codec)
    if (known !== undefined) return known
    answers.set(codec, unknown)
    const found = answer(description, ask)
    answers.set(codec, found)
    return found
  }
  return ask(root)
}
