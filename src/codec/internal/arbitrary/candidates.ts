// Random inputs that mostly fit a codec.
import * as fc from 'fast-check'
import type { Codec, Description, Field, Of, Variant } from '../model/description'
import { BOOLEAN, NUMBER, RECORD, STRING } from '../model/kinds'
import { fieldsOf } from '../model/variant'
import {
  array,
  entry,
  type Inputs,
  json,
  just,
  map,
  merged,
  ofKinds,
  oneOf,
  optional,
  plain,
  record,
  tuple
} from './inputs'
import { overlaps } from './overlaps'

export interface Scope {
  readonly member: (codec: Codec) => Inputs
  readonly child: (codec: Codec, key: string | number) => Inputs
}

const tagged = ({ member, child }: Scope, description: Of<'internal' | 'adjacent' | 'ownShape'>): Inputs => {
  const { variants, other, tag } = description
  const payloadOf = (variant: Variant): ReadonlyArray<Inputs> => {
    if (variant.isUnit) return []
    if (description.kind === 'internal') return [member(variant.codec)]
    if (description.kind === 'adjacent') return [entry(description.content, child(variant.codec, description.content))]
    return fieldsOf(variant).map((side) => entry(side, child(variants[side === 'left' ? 0 : 1].codec, side)))
  }
  const rest = description.kind === 'adjacent' ? entry(description.content, json()) : ofKinds(RECORD)
  return oneOf([
    ...variants.map((variant) => merged([entry(tag, just(variant.names[0])), ...payloadOf(variant)])),
    other && merged([rest, entry(tag, ofKinds(STRING | NUMBER | BOOLEAN))])
  ])
}

export const candidates = (
  scope: Scope,
  description: Exclude<Description, { kind: 'opaque' | 'recursion' }>
): Inputs => {
  const { member, child } = scope
  const under = (key: string, codec: Codec): Inputs => entry(key, child(codec, key))
  const keyed = ({ names, codec }: Variant): Inputs => under(String(names[0]), codec)
  const field = ({ keys: [key], codec, role }: Field): Inputs =>
    role === 'group' ? member(codec) : role === 'required' ? under(key, codec) : optional(under(key, codec))
  switch (description.kind) {
    case 'leaf':
      return ofKinds(description.kinds)
    case 'literal':
      return just(description.value)
    case 'keyof':
      return oneOf(Object.keys(description.keys).map(just))
    case 'int':
      return plain(fc.integer())
    case 'unit':
      return just(null)
    case 'alias':
    case 'exact':
    case 'brand':
    case 'map':
      return member(description.codec)
    case 'branch':
      return oneOf([member(description.no), member(description.yes)])
    case 'props':
      return merged(
        description.props.map(([key, codec]) =>
          description.isPartial ? optional(under(key, codec)) : under(key, codec)
        )
      )
    case 'array':
      return array(child(description.item, '*'))
    case 'tuple':
    case 'pair':
      return tuple(description.items.map(child))
    case 'record':
      return record(map(child(description.domain, '*'), String), child(description.codomain, '*'))
    case 'union':
      return oneOf(description.members.map(member))
    case 'intersection':
      return overlaps(description.members, member)
    case 'struct':
      return merged(description.fields.map(field))
    case 'allOrNone':
      return optional(merged(description.fields.map(field)))
    case 'byKeys':
      return oneOf(description.variants.map(({ codec, isUnit }) => (isUnit ? just({}) : member(codec))))
    case 'keys':
      return oneOf([description.isOptional ? just({}) : undefined, ...description.variants.map(keyed)])
    case 'sides': {
      const [l, r] = description.variants.slice(0, 2).map(keyed)
      return oneOf([description.variants.length === 4 ? just({}) : undefined, l, r, merged([l, r])])
    }
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return tagged(scope, description)
    case 'external': {
      const unknown = map(tuple([ofKinds(STRING), json()]), ([key, value]: [string, unknown]) => ({ [key]: value }))
      return oneOf([
        ...description.variants.map((variant) => (variant.isUnit ? just(String(variant.names[0])) : keyed(variant))),
        description.other && unknown
      ])
    }
    case 'untagged': {
      const members = description.variants.map(({ codec }) => codec)
      return oneOf([
        ...members.map(member),
        description.onMany === 'both' ? overlaps(members, member) : undefined,
        description.onNone === 'neither' ? oneOf([just(null), json()]) : undefined
      ])
    }
    case 'salvage': {
      const item = oneOf([child(description.item, '*'), json()])
      return description.of === 'array' ? array(item) : record(ofKinds(STRING), item)
    }
  }
}
