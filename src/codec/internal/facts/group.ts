// A flattened codec as a struct sees it: which keys of the parent object it is given, and which of those it keeps.
import * as t from 'io-ts'
import type { UnknownRecord } from '../../../internal/record'
import { contradiction } from '../errors/mistakes'
import { nameOf } from '../errors/words'
import { describe, describedAs } from '../model/describe'
import type { Codec, Description, Field, Variant } from '../model/description'
import { RECORD } from '../model/kinds'
import { engineHidesSource } from '../model/proof'
import { isOfOurIoTs } from '../model/publicFields'
import { unwrap } from '../model/variant'
import { ownKeysOf } from './keys'
import { anyOf, keysIn, type Owns, ownsByMembers, ownsWhatItWrites, recorderFor } from './ownership'
import { checkedSelectors } from './selectors'

export interface Group {
  /** The keys that any of its variants declares. */
  readonly keys: ReadonlyArray<string>
  /** Whether it may have keys that can't be known, and so is given all that nobody else declares. */
  readonly isOpen: boolean
  readonly owns: Owns
  /** What to decode with: the codec, except that no variant keeps a copy of another variant's keys. */
  readonly narrowed: Codec
  /** Whether its values have the wire's own keys, as those of `t.type` do. */
  readonly isPlain?: boolean
  /** Whether it passes over other keys and owns all its own, and so can be given the struct's very object. */
  readonly readsOnlyItsKeys?: boolean
  /** Whether `owns` must be told which member of a union gave the value. */
  readonly hasUnion?: boolean
}

export interface Inquiry {
  /** A `t.recursion` has no keys until then. */
  readonly isInUse: boolean
  /** Whether a codec that we don't run ourselves has the keys that it looks like having, and doesn't take the rest. */
  readonly trustsLooks: boolean
  readonly fail: (problem: string) => never
  /** The codecs around this one that read the same object. */
  readonly within: ReadonlyArray<Codec>
}

const closed = (narrowed: Codec, keys: ReadonlyArray<string>): Group => {
  const set = new Set(keys)
  const has = (key: string): boolean => set.has(key)
  return { keys, isOpen: false, owns: () => has, narrowed }
}

const open = (codec: Codec): Group => ({ keys: [], isOpen: true, owns: ownsWhatItWrites(codec), narrowed: codec })

const combined = (parts: ReadonlyArray<Group>, narrowed: Codec, owns: Owns): Group => ({
  keys: [...new Set(parts.flatMap(({ keys }) => keys))],
  isOpen: parts.some(({ isOpen }) => isOpen),
  owns,
  narrowed
})

// The casts to a record below are safe: each value is one that its codec decoded, or is about to encode.

/** A sum that has the keys `always`, and those of the variant at hand. */
const choice = (
  narrowed: Codec,
  always: ReadonlyArray<string>,
  parts: ReadonlyArray<readonly [Variant, Group]>
): Group => {
  const own = closed(narrowed, always)
  return combined([own, ...parts.map(([, part]) => part)], narrowed, (value, question, written) => {
    const sum = value as UnknownRecord
    // The Both of `overlapping` is both its members.
    const present = parts.filter(([{ tag, holds }]) => tag === sum._tag || (sum._tag === 'Both' && holds !== 'value'))
    return anyOf([
      own.owns(value, question),
      ...present.map(([variant, part]) => part.owns(unwrap(variant, sum), question, written))
    ])
  })
}

/** A codec that looks like `group`, but whose own `validate` must run. So it can be narrowed only afterwards. */
const runAsItIs = (codec: Codec, group: Group): Group => {
  if (group.isOpen) return { ...open(codec), keys: group.keys }
  if (!group.isPlain) return { ...group, narrowed: codec }
  const to = (value: UnknownRecord): unknown => {
    const owns = group.owns(value, 'writes')
    return Object.fromEntries(Object.entries(Object(value)).filter(([key]) => owns(key)))
  }
  return {
    ...group,
    owns: (value, question) => {
      const [owns, has] = [group.owns(value, question === 'read' ? 'writes' : question), keysIn(value)]
      return question === 'read' ? (key) => has(key) && owns(key) : owns
    },
    narrowed: describedAs(codec, { kind: 'map', codec, to, output: codec })
  }
}

const groupFrom = (codec: Codec, description: Description, inquiry: Inquiry): Group => {
  const inside = { ...inquiry, within: [...inquiry.within, codec] }
  const inner = (member: Codec): Group => groupOf(member, inside)
  const as = (other: Description): Codec => describedAs(codec, other)
  const noObject = (): never => inquiry.fail(`${nameOf(codec)} is not an object, so it can't be flattened`)
  const around = (member: Codec, narrow: (member: Codec) => Description): Group => {
    const group = inner(member)
    return { ...group, narrowed: as(narrow(group.narrowed)) }
  }
  const ownKeys = ownKeysOf(description)
  switch (description.kind) {
    case 'opaque': {
      const { likeness } = description
      // Where the engine alone keeps us from the proof, a struct must still read what it does on any other.
      const isTrusted = inquiry.trustsLooks || (likeness === 'same' && engineHidesSource() && isOfOurIoTs(codec))
      return isTrusted && (likeness === 'same' || likeness === 'copy')
        ? runAsItIs(codec, groupFrom(codec, description.looksLike, inquiry))
        : open(codec)
    }
    case 'leaf':
      return description.kinds & RECORD ? open(codec) : noObject()
    case 'record':
      return description.domain.encode === t.identity ? { ...open(codec), owns: keysIn } : open(codec)
    case 'salvage':
      return description.of === 'record' ? { ...open(codec), owns: () => () => true } : noObject()
    case 'props':
      return { ...closed(as({ kind: 'exact', codec, keys: ownKeys }), ownKeys), isPlain: true }
    case 'exact':
      return { ...closed(codec, description.keys), isPlain: true }
    case 'alias':
    case 'brand':
      return around(description.codec, (codec) => ({ ...description, codec }))
    case 'recursion':
      return inquiry.isInUse
        ? around(description.get(), (codec) => ({ kind: 'recursion', get: () => codec }))
        : closed(codec, [])
    case 'union':
    case 'intersection': {
      const parts = description.members.map(inner)
      const isUntagged = description.kind === 'union' && description.tag === undefined
      const hasUnion = isUntagged || parts.some((part) => part.hasUnion)
      const members = parts.map(({ narrowed }) => narrowed)
      const isRecorded = isUntagged || (hasUnion && description.kind === 'intersection')
      const narrowed = as({ ...description, members, ...(isRecorded && { onDecoded: recorderFor(codec) }) })
      const owns = ownsByMembers(
        codec,
        description,
        parts.map(({ owns }) => owns)
      )
      return { ...combined(parts, narrowed, owns), hasUnion, isPlain: parts.every((part) => part.isPlain) }
    }
    case 'map':
      return closed(codec, inner(description.codec).keys)
    case 'branch':
      return closed(codec, [...new Set([...inner(description.yes).keys, ...inner(description.no).keys])])
    case 'keys':
    case 'sides':
    case 'allOrNone':
      return { ...closed(codec, ownKeys), readsOnlyItsKeys: true }
    case 'ownShape':
      return { ...closed(codec, ownKeys), owns: keysIn }
    case 'adjacent': {
      const { other } = description
      return { ...choice(codec, ownKeys, other ? [[other, open(other.codec)]] : []), isOpen: false }
    }
    case 'external': {
      const { other } = description
      return choice(as({ ...description, isFlat: true }), ownKeys, other ? [[other, open(other.codec)]] : [])
    }
    case 'internal':
    case 'byKeys':
    case 'untagged': {
      const parts = description.variants.map(
        (variant) =>
          [
            variant,
            description.kind !== 'untagged' && variant.isUnit ? closed(variant.codec, []) : inner(variant.codec)
          ] as const
      )
      const variants = parts.map(([variant, { narrowed }]) => ({ ...variant, codec: narrowed }))
      if (description.kind === 'untagged') return choice(as({ ...description, variants }), [], parts)
      const narrowed = as({
        ...description,
        variants,
        fallback: variants.find(({ tag }) => tag === description.fallback?.tag)
      })
      // Beside the variant at hand, another's selector can only be absent.
      if (description.kind === 'byKeys')
        return choice(
          narrowed,
          checkedSelectors(description, inquiry.isInUse).map(({ key }) => key),
          parts
        )
      const { other } = description
      return choice(narrowed, ownKeys, other ? [...parts, [other, open(other.codec)]] : parts)
    }
    case 'struct': {
      const { fields, unknown } = description
      const own = closed(codec, ownKeys)
      const groups = groupsOf(fields, () => inside).flatMap((group, i) =>
        group ? [[fields[i].name, group] as const] : []
      )
      // What it doesn't know is the outer struct's to keep.
      const narrowed = unknown === 'keep' ? as({ ...description, unknown: 'strip' }) : codec
      return combined([own, ...groups.map(([, group]) => group)], narrowed, (value, question, written) =>
        anyOf([
          own.owns(value, question),
          ...groups.map(([name, { owns }]) => owns((value as UnknownRecord)[name], question, written))
        ])
      )
    }
    case 'literal':
    case 'keyof':
    case 'int':
    case 'array':
    case 'tuple':
    case 'pair':
    case 'unit':
      return noObject()
  }
}

/** The default inquiry is for a codec inside a struct that is in use, and so is known to hold no contradiction. */
export const groupOf = (
  codec: Codec,
  inquiry: Inquiry = { isInUse: true, trustsLooks: false, fail: contradiction.bind(null, codec.name), within: [] }
): Group =>
  inquiry.within.includes(codec)
    ? inquiry.fail(`${nameOf(codec)} is flattened into itself`)
    : groupFrom(codec, describe(codec), inquiry)

/**
 * The group of each flattened field. A codec that we don't run ourselves may read any key, so it takes the rest. Only
 * one group can, so where there are several, they are known by their looks.
 */
export const groupsOf = (
  fields: ReadonlyArray<Field>,
  inquiryFor: (field: Field) => Inquiry
): ReadonlyArray<Group | undefined> => {
  const all = (change?: Partial<Inquiry>): ReadonlyArray<Group | undefined> =>
    fields.map((field) =>
      field.role === 'group' ? groupOf(field.codec, { ...inquiryFor(field), ...change }) : undefined
    )
  const groups = all()
  return groups.filter((group) => group?.isOpen).length > 1 ? all({ trustsLooks: true }) : groups
}
