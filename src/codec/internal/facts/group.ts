// A flattened codec as a struct sees it: which keys of the parent object it is given, and which of those it keeps.
import * as t from 'io-ts'
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { contradiction } from '../errors/mistakes'
import { describe, describedAs } from '../model/describe'
import type { Codec, Description, Variant } from '../model/description'
import { RECORD } from '../model/kinds'
import { unwrap } from '../model/variant'
import { ownKeysOf } from './keys'

/** Whether a key is that of the variant which a decoded value has. `written` is its encoding, if that is at hand. */
type Owns = (value: unknown, written?: unknown) => (key: string) => boolean

export interface Group {
  /** The keys that any of its variants declares. */
  readonly keys: ReadonlyArray<string>
  /** Whether it may have keys that can't be known, and so is given all that nobody else declares. */
  readonly isOpen: boolean
  readonly owns: Owns
  /** What to decode with: the codec, except that no variant keeps a copy of another variant's keys. */
  readonly narrowed: Codec
}

const closed = (narrowed: Codec, keys: ReadonlyArray<string>): Group => {
  const set = new Set(keys)
  const has = (key: string): boolean => set.has(key)
  return { keys, isOpen: false, owns: () => has, narrowed }
}

const keysIn =
  (written: unknown) =>
  (key: string): boolean =>
    isRecord(written) && hasOwn(written, key)

/** It owns what it writes back. What it would lose is left to the struct. */
const open = (codec: Codec): Group => ({
  keys: [],
  isOpen: true,
  owns: (value, written) => {
    try {
      return keysIn(written ?? codec.encode(value))
    } catch {
      // A codec that only decodes.
      return () => true
    }
  },
  narrowed: codec
})

const combined = (parts: ReadonlyArray<Group>, narrowed: Codec, owns: Owns): Group => ({
  keys: [...new Set(parts.flatMap(({ keys }) => keys))],
  isOpen: parts.some(({ isOpen }) => isOpen),
  owns,
  narrowed
})

const anyOf =
  (tests: ReadonlyArray<(key: string) => boolean>) =>
  (key: string): boolean =>
    tests.some((test) => test(key))

// The casts to a record below are safe: each value is one that its codec decoded, or is about to encode.

/** A sum that has the keys `always`, and those of the variant at hand. */
const choice = (
  narrowed: Codec,
  always: ReadonlyArray<string>,
  parts: ReadonlyArray<readonly [Variant, Group]>
): Group => {
  const own = closed(narrowed, always)
  return combined([own, ...parts.map(([, part]) => part)], narrowed, (value, written) => {
    const sum = value as UnknownRecord
    // The Both of `overlapping` is both its members.
    const present = parts.filter(([{ tag, holds }]) => tag === sum._tag || (sum._tag === 'Both' && holds !== 'value'))
    return anyOf([own.owns(value), ...present.map(([variant, part]) => part.owns(unwrap(variant, sum), written))])
  })
}

/**
 * A `t.recursion` has no keys until `isInUse`.
 * `within` holds the codecs around this one that read the same object.
 */
const walk = (
  codec: Codec,
  isInUse: boolean,
  fail: (problem: string) => never,
  within: ReadonlyArray<Codec>
): Group => {
  if (within.includes(codec)) fail(`${codec.name} is flattened into itself`)
  const description = describe(codec)
  const inner = (member: Codec): Group => walk(member, isInUse, fail, [...within, codec])
  const as = (other: Description): Codec => describedAs(codec, other)
  const noObject = (): never => fail(`${codec.name} is not an object, so it can't be flattened`)
  const around = (member: Codec, narrow: (member: Codec) => Description): Group => {
    const group = inner(member)
    return { ...group, narrowed: as(narrow(group.narrowed)) }
  }
  switch (description.kind) {
    case 'opaque':
      return open(codec)
    case 'leaf':
      return description.kinds & RECORD ? open(codec) : noObject()
    case 'record':
      return description.domain.encode === t.identity ? { ...open(codec), owns: keysIn } : open(codec)
    case 'salvage':
      return description.of === 'record' ? { ...open(codec), owns: () => () => true } : noObject()
    case 'props': {
      const keys = ownKeysOf(description)
      return closed(as({ kind: 'exact', codec, keys }), keys)
    }
    case 'exact':
      return closed(codec, description.keys)
    case 'alias':
    case 'brand':
      return around(description.codec, (codec) => ({ ...description, codec }))
    case 'recursion':
      return isInUse
        ? around(description.get(), (codec) => ({ kind: 'recursion', get: () => codec }))
        : closed(codec, [])
    case 'union':
    case 'intersection': {
      const { kind, members } = description
      const parts = members.map(inner)
      return combined(parts, as({ ...description, members: parts.map(({ narrowed }) => narrowed) }), (value, written) =>
        // A union's variant is the member that io-ts would encode with.
        kind === 'union'
          ? parts.find((_, i) => members[i].is(value))?.owns(value, written) ?? (() => true)
          : anyOf(parts.map(({ owns }) => owns(value, written)))
      )
    }
    case 'map':
      return closed(codec, inner(description.codec).keys)
    case 'branch':
      return closed(codec, [...new Set([...inner(description.yes).keys, ...inner(description.no).keys])])
    case 'keys':
    case 'sides':
    case 'allOrNone':
      return closed(codec, ownKeysOf(description))
    case 'ownShape': {
      const owns: Owns = (value) => (key) => hasOwn(value as UnknownRecord, key)
      return { ...closed(codec, ownKeysOf(description)), owns }
    }
    case 'adjacent': {
      const { other } = description
      return { ...choice(codec, ownKeysOf(description), other ? [[other, open(other.codec)]] : []), isOpen: false }
    }
    case 'external': {
      const { other } = description
      return choice(
        as({ ...description, isFlat: true }),
        ownKeysOf(description),
        other ? [[other, open(other.codec)]] : []
      )
    }
    case 'internal':
    case 'untagged': {
      const isTagged = description.kind === 'internal'
      const parts = description.variants.map(
        (variant) => [variant, isTagged && variant.isUnit ? closed(variant.codec, []) : inner(variant.codec)] as const
      )
      const variants = parts.map(([variant, { narrowed }]) => ({ ...variant, codec: narrowed }))
      if (!isTagged) return choice(as({ ...description, variants }), [], parts)
      const { tag, other } = description
      const fallback = variants.find(({ tag }) => tag === description.fallback?.tag)
      return choice(
        as({ ...description, variants, fallback }),
        [tag],
        other ? [...parts, [other, open(other.codec)]] : parts
      )
    }
    case 'struct': {
      const { fields, unknown } = description
      const own = closed(codec, ownKeysOf(description))
      const groups = fields
        .filter(({ role }) => role === 'group')
        .map(({ name, codec }) => [name, inner(codec)] as const)
      // What it doesn't know is the outer struct's to keep.
      const narrowed = unknown === 'keep' ? as({ ...description, unknown: 'strip' }) : codec
      return combined([own, ...groups.map(([, group]) => group)], narrowed, (value, written) =>
        anyOf([own.owns(value), ...groups.map(([name, { owns }]) => owns((value as UnknownRecord)[name], written))])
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

/** For a codec inside a struct that is in use, and so is known to hold no contradiction. */
export const groupOf = (codec: Codec): Group => walk(codec, true, contradiction.bind(null, codec.name), [])

export const checkedGroup = (codec: Codec, isInUse: boolean, fail: (problem: string) => never): Group =>
  walk(codec, isInUse, fail, [])
