// Whether a codec's `is` or `encode` does what its description says. Where in doubt, generated code calls it.
import { describe } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { ourFunctions, uncompiled } from '../model/functions'
import { encodesAsDescribed, specimenWithGuard } from '../model/proof'

type Method = 'is' | 'encode'

const guardsAsDescribed = (codec: Codec, description: Description): boolean => {
  const specimen = specimenWithGuard(codec.is)
  const like = specimen && describe(specimen)
  if (like?.kind === 'leaf') return description.kind === 'leaf' && description.kinds === like.kinds
  return like?.kind === (description.kind === 'brand' ? 'int' : description.kind)
}

const isProven = (method: Method, codec: Codec, description: Description): boolean => {
  // The sides of a recursive Both share their children, and its own functions remember those.
  if ('variants' in description || 'fields' in description)
    return ourFunctions.has(codec[method]) && !(description.kind === 'untagged' && description.onMany === 'both')
  return method === 'is' ? guardsAsDescribed(codec, description) : encodesAsDescribed(codec)
}

/** The codec that does the work, under all that pass it on, and what that is. It runs the definitions of `t.recursion`. */
export const workerFor = (method: Method, codec: Codec): readonly [Codec, Description] => {
  const description = describe(codec)
  if ('codec' in description && uncompiled(codec[method]) === uncompiled(description.codec[method]))
    return workerFor(method, description.codec)
  if (!isProven(method, codec, description)) return [codec, { kind: 'opaque' }]
  return description.kind === 'recursion' ? workerFor(method, description.get()) : [codec, description]
}
