// The codecs inside a codec.
import { describe, originalOf } from '../model/describe'
import type { Codec, Description } from '../model/description'

/** How a codec is read: `describe`, `appearanceOf` or `originalOf`. */
type Reader = (codec: Codec) => Description

/** It runs the definition of a `t.recursion`. */
export const childrenOf = (codec: Codec, read: Reader = describe): ReadonlyArray<Codec> => {
  const description = read(codec)
  if ('variants' in description) return description.variants.map(({ codec }) => codec)
  if ('fields' in description) return description.fields.map(({ codec }) => codec)
  if ('props' in description) return description.props.map(([, codec]) => codec)
  if ('members' in description) return description.members
  if ('items' in description) return description.items
  if ('item' in description) return [description.item]
  if ('codec' in description) return [description.codec]
  if (description.kind === 'recursion') return [description.get()]
  if (description.kind === 'branch') return [description.yes, description.no]
  return description.kind === 'record' ? [description.codomain] : []
}

/** The codec and all that are inside it, at any depth. */
export const reachableFrom = (codec: Codec, read: Reader = describe): ReadonlySet<Codec> => {
  const seen = new Set([codec])
  for (const next of seen) for (const child of childrenOf(next, read)) seen.add(child)
  return seen
}

export const holdsKind = (codec: Codec, ...kinds: ReadonlyArray<Description['kind']>): boolean =>
  [...reachableFrom(codec)].some((part) => kinds.includes(describe(part).kind))

/** It is safe to ask while codecs are being defined. */
export const holdsRecursion = (codec: Codec): boolean => {
  const unfollowed = (part: Codec): Description => {
    const description = originalOf(part)
    return description.kind === 'recursion' ? { kind: 'opaque' } : description
  }
  return [...reachableFrom(codec, unfollowed)].some((part) => originalOf(part).kind === 'recursion')
}
