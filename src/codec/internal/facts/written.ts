// Which keys a struct writes beside its own fields: those of its groups, and the unknown ones.
import { hasOwn, isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { unencodable } from '../errors/mistakes'
import { quote } from '../errors/words'
import { appearanceOf } from '../model/describe'
import type { Codec, Of } from '../model/description'
import { layoutOf } from './layout'
import { holdsSumOrGroups } from './merged'
import { reachableFrom } from './reach'

/** `t.intersection` writes a sum's `_tag` and payload beside its keys, where another member passes them on. */
const mergesSum = (codec: Codec): boolean =>
  [...reachableFrom(codec, appearanceOf)].some(
    (part) => appearanceOf(part).kind === 'intersection' && holdsSumOrGroups(part)
  )

/** Puts the keys of a group's value, which is `encoded`, into the struct's object. */
export type WriteGroup = (value: unknown, encoded: unknown, to: Record<string, unknown>) => void

/** For each field, none unless it is a group. */
export const groupWritersOf = (struct: Of<'struct'>): ReadonlyArray<WriteGroup | undefined> => {
  const { groups, owners } = layoutOf(struct)
  return struct.fields.map(({ name, codec }, i) => {
    const group = groups[i]
    if (group === undefined) return undefined
    const keepsExtras = struct.unknown === 'keep' && !mergesSum(codec)

    /** As in serde, a variant that would be a bare name is that key with `null`. */
    const keysFrom = (encoded: unknown): UnknownRecord => {
      if (isRecord(encoded)) return encoded
      if (encoded === null || encoded === undefined) return {}
      return typeof encoded === 'string' && group.keys.includes(encoded)
        ? { [encoded]: null }
        : unencodable(struct.name, `the flattened ${quote(name)} gave no object`)
    }

    return (value, encoded, to) => {
      const written = keysFrom(encoded)
      const owns = group.owns(value, 'writes', written)
      for (const key of Object.keys(written)) {
        const isAnothers = (owners.get(key) ?? i) !== i
        if (isAnothers && owns(key))
          unencodable(struct.name, `the flattened ${quote(name)} has the key ${quote(key)}, which is another field's`)
        if (owns(key) || (keepsExtras && !owners.has(key))) setOwn(to, key, written[key])
      }
    }
  })
}

/** Whether an unknown key of the value `a` is kept. Not if it would be read as a field, or as part of a variant. */
export const keeperOf = (struct: Of<'struct'>): ((key: string, a: UnknownRecord, written: object) => boolean) => {
  const { groups, owners } = layoutOf(struct)
  return (key, a, written) => {
    if (hasOwn(written, key)) return false
    const owner = owners.get(key)
    return owner === undefined || groups[owner]?.owns(a[struct.fields[owner].name], 'wouldRead')(key) === false
  }
}
