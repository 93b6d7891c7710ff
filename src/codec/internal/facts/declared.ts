// What a codec declares about the keys of one object. It shares each codec's own keys with `group.ts`, but not the walk:
// a group is worked out once, before any input, and this follows the tags of the object at hand.
import * as t from 'io-ts'
import { getOwn, type UnknownRecord } from '../../../internal/record'
import { keysThere } from '../model/absent'
import { appearanceOf, seenThrough } from '../model/describe'
import type { Codec, Description, Field, Of, Variant } from '../model/description'
import { indexesByTag } from '../model/ioTs'
import { byName, fieldsOf } from '../model/variant'
import { ownEntriesOf } from './keys'
import { layoutOf } from './layout'
import { selectedBy, selectorsOf } from './selectors'

type Decoder = t.Decoder<unknown, unknown>

export interface DeclaredField {
  readonly key: string
  readonly codec: Codec
  /** Whether the codec is run even where the key is missing, whichever variant the object turns out to be. */
  readonly isRequired: boolean
}

export interface Declared {
  /** Those of all its variants. A record declares those of the object's keys that are in its domain. */
  readonly keys: ReadonlyArray<string>
  /** Those of the variants that the object's tags leave. A key may come more than once. */
  readonly fields: ReadonlyArray<DeclaredField>
  /** The codecs that are given the whole object, and show only when they are run which keys they read. */
  readonly opaque: ReadonlyArray<Decoder>
}

const NOTHING: Declared = { keys: [], fields: [], opaque: [] }

const having = (props: ReadonlyArray<readonly [string, Codec]>, isRequired: boolean): Declared => ({
  keys: props.map(([key]) => key),
  fields: props.map(([key, codec]) => ({ key, codec, isRequired })),
  opaque: []
})

const all = (parts: ReadonlyArray<Declared>): Declared => ({
  keys: parts.flatMap(({ keys }) => keys),
  fields: parts.flatMap(({ fields }) => fields),
  opaque: parts.flatMap(({ opaque }) => opaque)
})

/** Any of them may be the one, so a key is required only where all require it. */
const some = (parts: ReadonlyArray<Declared>): Declared => {
  const required = parts.map(
    ({ fields }) => new Set(fields.filter(({ isRequired }) => isRequired).map(({ key }) => key))
  )
  const { fields, ...rest } = all(parts)
  return {
    ...rest,
    fields: fields.map((field) => ({ ...field, isRequired: required.every((keys) => keys.has(field.key)) }))
  }
}

/** A tag has picked `parts[index]`, or none. */
const picked = (parts: ReadonlyArray<Declared>, index: number | undefined): Declared =>
  all(parts.map((part, i) => (i === index ? part : { ...part, fields: [] })))

const tagged = (
  description: Of<'internal' | 'adjacent' | 'ownShape'>,
  u: UnknownRecord,
  inner: (codec: Codec) => Declared
): Declared => {
  const { variants, tag, fallback } = description
  const payloadOf = (variant: Variant): Declared => {
    if (description.kind === 'internal') return inner(variant.codec)
    if (description.kind === 'adjacent') return having([[description.content, variant.codec]], true)
    return having(
      fieldsOf(variant).map((side) => [side, variants[side === 'left' ? 0 : 1].codec]),
      true
    )
  }
  const name = getOwn(u, tag)
  const chosen = name === undefined ? fallback : new Map<unknown, Variant>(byName(variants)).get(name)
  const index = variants.findIndex((variant) => variant.tag === chosen?.tag)
  return all([having([[tag, t.string]], false), picked(variants.map(payloadOf), index)])
}

/** Of a field's keys, the first is required, and only where the object has none of the others. */
const declaredField = ({ keys, codec, absent }: Field, isRequired: boolean, u: UnknownRecord): Declared =>
  all(
    keys.map((key, i) =>
      having([[key, codec]], isRequired && i === 0 && keysThere(u, keys.slice(1), absent).length === 0)
    )
  )

const struct = (description: Of<'struct'>, u: UnknownRecord, inner: (codec: Codec) => Declared): Declared => {
  const { owners } = layoutOf(description)
  return all(
    description.fields.map((field, i) => {
      if (field.role !== 'group') return declaredField(field, field.role === 'required', u)
      // A group that takes the rest isn't given what another field declares.
      const group = inner(field.codec)
      return { ...group, fields: group.fields.filter(({ key }) => (owners.get(key) ?? i) === i) }
    })
  )
}

/** `within` holds the codecs around this one that read the same object. */
const walk = (codec: Decoder, description: Description, u: UnknownRecord, within: ReadonlyArray<Decoder>): Declared => {
  if (within.includes(codec)) return NOTHING
  const inner = (member: Codec): Declared => walk(member, appearanceOf(member), u, [...within, codec])
  const every = (keys: ReadonlyArray<string>, item: Codec): Declared =>
    having(
      keys.map((key) => [key, item]),
      false
    )
  switch (description.kind) {
    case 'opaque': {
      // A copy may read other keys than its original, but those it shares are surely of the same types.
      const { looksLike, likeness } = description
      const { fields } = looksLike && likeness !== 'kind' ? walk(codec, looksLike, u, within) : NOTHING
      return { keys: [], fields, opaque: [codec] }
    }
    case 'brand':
      // Over `t.UnknownRecord`, only the predicate knows the keys.
      return seenThrough(codec).kind === 'leaf' ? { ...NOTHING, opaque: [codec] } : inner(description.codec)
    case 'alias':
    case 'exact':
    case 'map':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'props':
      return having(description.props, !description.isPartial)
    case 'allOrNone': {
      const isThere = description.fields.some(({ keys, absent }) => keysThere(u, keys, absent).length > 0)
      return all(description.fields.map((field) => declaredField(field, isThere && field.role === 'required', u)))
    }
    case 'struct':
      return struct(description, u, inner)
    case 'byKeys': {
      const { variants, fallback } = description
      const chosen = selectedBy(selectorsOf(description), u)[0]?.variant ?? fallback
      return picked(
        variants.map(({ codec }) => inner(codec)),
        chosen && variants.indexOf(chosen)
      )
    }
    case 'record':
      return every(
        Object.keys(u).filter((key) => description.domain.decode(key)._tag === 'Right'),
        description.codomain
      )
    case 'salvage':
      return description.of === 'record' ? every(Object.keys(u), description.item) : NOTHING
    case 'intersection':
      return all(description.members.map(inner))
    case 'union': {
      const { members, tag } = description
      const parts = members.map(inner)
      return tag === undefined ? some(parts) : picked(parts, indexesByTag(members, tag).get(getOwn(u, tag)))
    }
    case 'untagged':
      return some(description.variants.map(({ codec }) => inner(codec)))
    case 'branch':
      return some([description.yes, description.no].map(inner))
    case 'keys':
    case 'sides':
    case 'external':
      return having(ownEntriesOf(description), false)
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return tagged(description, u, inner)
    case 'leaf':
    case 'literal':
    case 'keyof':
    case 'int':
    case 'array':
    case 'tuple':
    case 'pair':
    case 'unit':
      return NOTHING
  }
}

/** Call it at first use: it runs the definitions of `t.recursion`. */
export const declaredBy = (codec: Decoder, u: UnknownRecord): Declared => walk(codec, appearanceOf(codec), u, [])
