// The keys of an object that a codec reads itself, and not through a member that is given the same object.
import * as t from 'io-ts'
import type { Codec, Description, Variant } from '../model/description'
import { byKey } from '../model/variant'

/** Each key with its codec, which is `t.unknown` where it depends on the variant. */
export const ownEntriesOf = (description: Description): ReadonlyArray<readonly [string, Codec]> => {
  const named = (variants: ReadonlyArray<Variant>): ReadonlyArray<readonly [string, Codec]> =>
    byKey(variants).map(([key, { codec }]) => [key, codec])
  switch (description.kind) {
    case 'props':
      return description.props
    case 'struct':
    case 'allOrNone':
      return description.fields.flatMap(({ keys, codec }) => keys.map((key) => [key, codec] as const))
    case 'keys':
    case 'external':
      return named(description.variants)
    case 'sides':
      return named(description.variants.slice(0, 2))
    case 'internal':
      return [[description.tag, t.unknown]]
    case 'adjacent':
      return [
        [description.tag, t.unknown],
        [description.content, t.unknown]
      ]
    case 'ownShape':
      return [
        [description.tag, t.unknown],
        ...description.variants.slice(0, 2).map(({ holds, codec }) => [holds, codec] as const)
      ]
    default:
      return []
  }
}

export const ownKeysOf = (description: Description): ReadonlyArray<string> =>
  ownEntriesOf(description).map(([key]) => key)
