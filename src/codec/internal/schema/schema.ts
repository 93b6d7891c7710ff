// One codec as a JSON Schema, of the wire or of the decoded value. Its scope writes the codecs inside it.
import { isRecord } from '../../../internal/record'
import { mayClash } from '../facts/clash'
import { kindsSuggestedBy } from '../facts/kindsTaken'
import { appearanceOf, isCopy, originalOf, schemaSourceOf } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { tagValues } from '../model/ioTs'
import { ARRAY, BIGINT, RECORD } from '../model/kinds'
import { and, ANY_OBJECT, anyOf, enumOf, not, OBJECT, oneOf, type Schema, typed } from './algebra'
import { commonSchemaOf } from './commonLeaves'
import * as containers from './containers'
import * as decoded from './decoded'
import { adopted, annotated, overrideOf } from './given'
import { lacksAll } from './presence'
import { type Added, ADVICE, inexact, type Scope, unrepresentable } from './scope'
import { struct } from './struct'
import { field, present } from './view'
import * as wire from './wire'

const isJsonScalar = (u: unknown): boolean => typeof u !== 'number' || Number.isFinite(u)

export const schemaOf = (scope: Scope, codec: Codec, added: Added): Schema => {
  const override = overrideOf(scope, codec)
  if (override !== undefined) return inexact(scope, adopted(scope, codec, override))
  const common = added === 'nothing' ? commonSchemaOf(scope, codec) : undefined
  if (common !== undefined) return common
  if (scope.document.unrepresentable === 'nearest' && added === 'nothing') {
    const source = schemaSourceOf(codec)
    if (source !== undefined) return inexact(scope, scope.member(source))
    if (isCopy(codec)) return inexact(scope, described(scope, codec, originalOf(codec), added))
  }
  return described(scope, codec, appearanceOf(codec), added)
}

const described = (scope: Scope, codec: Codec, description: Description, added: Added): Schema => {
  const { document, view, member, child } = scope
  const isVouchedFor = added !== 'nothing'
  const isWire = document.side === 'input'
  switch (description.kind) {
    case 'opaque': {
      const advice = isCopy(codec) ? `it has a validate of its own, as from withMessage; ${ADVICE}` : ADVICE
      return (
        isVouchedFor ||
        unrepresentable(scope, codec, isWire ? advice : 'what it decodes to may not be JSON; leave it out')
      )
    }
    case 'alias':
      return annotated(scope, codec, description, added)
    case 'brand': {
      const base = member(description.codec, view, added)
      return isVouchedFor ? base : unrepresentable(scope, codec, ADVICE, base)
    }
    case 'leaf':
      if (description.kinds === RECORD) return ANY_OBJECT
      return description.kinds === BIGINT
        ? isVouchedFor || unrepresentable(scope, codec, 'a bigint is not JSON; leave it out')
        : containers.ofKinds(description.kinds)
    case 'literal':
      return isJsonScalar(description.value) && { const: description.value }
    case 'keyof':
      return and(typed('string'), enumOf(Object.getOwnPropertyNames(description.keys)))
    case 'int':
      return typed('integer')
    case 'unit':
      return isWire ? typed('null') : unrepresentable(scope, codec, 'undefined is not JSON; leave it out')
    case 'props':
      return containers.props(scope, description)
    case 'exact': {
      const schema = member(description.codec)
      return isRecord(schema) && schema.type === 'object' ? schema : and(OBJECT, schema)
    }
    case 'array':
      return containers.arrayOf(child(description.item, '*'))
    case 'tuple':
    case 'pair':
      return containers.tuple(scope, description.items, description.kind === 'pair')
    case 'record':
      return containers.record(scope, codec, description)
    case 'recursion':
      return member(description.get())
    case 'union': {
      const { members, tag } = description
      if (tag === undefined || !isWire) return anyOf(members.map((codec) => member(codec)))
      const isFor = (codec: Codec): Schema => field(view, tag, enumOf(tagValues(codec, tag).filter(isJsonScalar)), true)
      return oneOf(members.map((codec) => and(OBJECT, isFor(codec), member(codec))))
    }
    case 'intersection': {
      const schema = and(...description.members.map((codec) => member(codec)))
      return mayClash(description.members)
        ? unrepresentable(scope, codec, 'it may merge a sum away; use Struct.flatten', schema)
        : schema
    }
    case 'map':
      return member(isWire ? description.codec : description.output)
    case 'branch': {
      const { when, yes, no } = description
      if (!isWire) return anyOf([member(yes), member(no)])
      if (typeof when === 'number') {
        const isApart = (kindsSuggestedBy(no).examined & when) === 0
        return anyOf([member(yes), and(member(no), isApart || not(containers.ofKinds(when)))])
      }
      return anyOf([
        and(OBJECT, present(view, when, 'nullish'), member(yes)),
        and(OBJECT, lacksAll(view, [{ key: when, absent: 'nullish' }]), member(no))
      ])
    }
    case 'struct':
      return isWire ? struct(scope, description) : decoded.struct(scope, description)
    case 'allOrNone':
      return isWire ? wire.allOrNone(scope, description) : decoded.allOrNone(scope, description)
    case 'salvage':
      return isWire
        ? containers.ofKinds(description.of === 'array' ? ARRAY : RECORD)
        : decoded.salvage(scope, description)
    case 'keys':
      return isWire ? wire.oneKey(scope, description) : decoded.sum(scope, description)
    case 'sides':
      return isWire ? wire.sides(scope, description) : decoded.sum(scope, description)
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return isWire ? wire.tagged(scope, description) : decoded.sum(scope, description)
    case 'byKeys':
      return isWire ? wire.byKeys(scope, description) : decoded.sum(scope, description)
    case 'external':
      return isWire ? wire.external(scope, description) : decoded.sum(scope, description)
    case 'untagged':
      return isWire ? wire.untagged(scope, description) : decoded.sum(scope, description)
  }
}
