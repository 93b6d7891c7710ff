// The option `lists`. The wire can't tell one value from a list of one, nor a missing list from an empty one.
import { toUndefined, tryCatch } from 'fp-ts/Option'
import type * as t from 'io-ts'
import { declaredBy } from '../../codec/internal/facts/declared'
import { kindsSuggestedBy } from '../../codec/internal/facts/kindsTaken'
import { describe, seenThrough } from '../../codec/internal/model/describe'
import type { Codec } from '../../codec/internal/model/description'
import { ARRAY, kindOf } from '../../codec/internal/model/kinds'
import { memoized } from '../../codec/internal/model/memoized'
import { getOwn, setOwn, type UnknownRecord } from '../../internal/record'

const kindsOf = /*#__PURE__*/ memoized((codec: Codec): number => kindsSuggestedBy(codec).worthTrying)

const takes = (codec: Codec, u: unknown): boolean => codec.decode(u)._tag === 'Right'

/** A schema of another library declares an array through its JSON Schema, where it can give one. */
const isForeignArray: (codec: Codec) => boolean = /*#__PURE__*/ memoized((codec) => {
  const description = describe(codec)
  if (description.kind !== 'alias') return false
  const { foreign } = description
  if (foreign === undefined) return isForeignArray(description.codec)
  return toUndefined(tryCatch(() => foreign({ side: 'input', target: 'draft-2020-12' }).type)) === 'array'
})

/** What a field's codec needs. Where its description leaves both open, as for `nonEmptyArray`, it is run to see. */
const needOf = (codec: Codec, lone: unknown, list: ReadonlyArray<unknown>): 'lone' | 'list' | 'either' => {
  if ((kindsOf(codec) & ARRAY) === 0) return 'lone'
  if ((kindsOf(codec) & kindOf(lone)) === 0) return 'list'
  if (isForeignArray(codec)) return lone === undefined && takes(codec, lone) ? 'either' : 'list'
  if (!takes(codec, list)) return 'lone'
  // `withFallback` of an array takes a lone value too, by throwing it away.
  return (lone !== undefined && seenThrough(codec).kind === 'array') || !takes(codec, lone) ? 'list' : 'either'
}

/** A field stays as it is if any variant that may read it needs it so. */
export const withLists = (codec: t.Decoder<unknown, unknown>, record: UnknownRecord): UnknownRecord => {
  const lists = new Map<string, ReadonlyArray<unknown>>()
  const kept = new Set<string>()
  for (const field of declaredBy(codec, record).fields) {
    const lone = getOwn(record, field.key)
    if (lone === undefined ? !field.isRequired : Array.isArray(lone)) continue
    const list = lone === undefined ? [] : [lone]
    const need = needOf(field.codec, lone, list)
    if (need === 'list') lists.set(field.key, list)
    if (need === 'lone') kept.add(field.key)
  }
  const listed = { ...record }
  for (const [key, list] of lists) if (!kept.has(key)) setOwn(listed, key, list)
  return listed
}
