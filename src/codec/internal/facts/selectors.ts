// The keys that select the members of `byKeys`.
import type { UnknownRecord } from '../../../internal/record'
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import { lookUp } from '../model/absent'
import { originalOf } from '../model/describe'
import type { Absent, Codec, Description, Of, Variant } from '../model/description'
import { memoized } from '../model/memoized'
import { absentFor } from './absence'
import { ownEntriesOf } from './keys'
import { childrenOf } from './reach'

export interface Selector {
  readonly key: string
  readonly variant: Variant
  readonly absent: Absent
}

/** The codecs inside one that are given the same object. */
const membersOf = (codec: Codec, description: Description): ReadonlyArray<Codec> => {
  if (description.kind === 'struct')
    return description.fields.flatMap(({ codec, role }) => (role === 'group' ? codec : []))
  const passesItOn = 'codec' in description || 'members' in description
  return passesItOn || ['recursion', 'branch', 'internal', 'untagged', 'byKeys'].includes(description.kind)
    ? childrenOf(codec, originalOf)
    : []
}

/** A member, and all inside it that read its object. None where that takes a `t.recursion` that isn't in use yet. */
const readersIn = (member: Codec, isInUse: boolean): ReadonlyArray<Description> | undefined => {
  const seen = new Set([member])
  for (const codec of seen) {
    const description = originalOf(codec)
    if (description.kind === 'recursion' && !isInUse) return undefined
    for (const inner of membersOf(codec, description)) seen.add(inner)
  }
  return [...seen].map(originalOf)
}

/** Whether a member's values may have keys of their own that it doesn't declare. */
export const hasUnknownKeys = (member: Codec): boolean =>
  readersIn(member, true)?.some(
    (reader) => ['opaque', 'record', 'salvage', 'leaf'].includes(reader.kind) || ('other' in reader && reader.other)
  ) === true

/** It throws for a member that nothing selects. Until it `isInUse`, a `t.recursion` leaves them all unknown. */
export const checkedSelectors = (
  { name, variants, fallback, absent }: Of<'byKeys'>,
  isInUse: boolean
): ReadonlyArray<Selector> => {
  const readers = variants.map(({ codec }) => readersIn(codec, isInUse))
  if (!readers.every((found) => found !== undefined)) return []
  const declared = readers.map((found) => new Map(found.flatMap(ownEntriesOf)))
  return variants.flatMap((variant, i) => {
    if (variant === fallback) return []
    const own = [...declared[i]].filter(([key]) => declared.every((keys, j) => j === i || !keys.has(key)))
    if (own.length === 0)
      contradiction(
        name,
        `nothing selects the member ${quote(variant.tag)}: give it a key that no other declares, or make it the default`
      )
    return own.map(([key, codec]) => ({ key, variant, absent: absentFor(codec, absent) }))
  })
}

/** Call it at first use: it runs the definitions of `t.recursion`. */
export const selectorsOf: (description: Of<'byKeys'>) => ReadonlyArray<Selector> = /*#__PURE__*/ memoized(
  (description) => checkedSelectors(description, true)
)

/** Those that an object has. */
export const selectedBy = (selectors: ReadonlyArray<Selector>, u: UnknownRecord): ReadonlyArray<Selector> =>
  selectors.filter(({ key, absent }) => lookUp(u, key, absent) !== undefined)
