// What a codec's `encode` does, for whatever encodes in its place.
import * as t from 'io-ts'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { encodesAsDescribed } from '../model/proof'

/** Whether it gives back the very value. io-ts walks a record or an intersection even where nothing in it can change. */
export const encodesAsIs = (codec: Codec): boolean => {
  if (codec.encode === t.identity) return true
  const description = describe(codec)
  const changesNothing =
    description.kind === 'record'
      ? description.domain === t.string && description.codomain.encode === t.identity
      : description.kind === 'intersection' && description.members.every(encodesAsIs)
  return changesNothing && encodesAsDescribed(codec)
}
