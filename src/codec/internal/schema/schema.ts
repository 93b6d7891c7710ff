// A codec as a JSON Schema, of the wire or of the decoded value.
import * as t from 'io-ts'
import { isRecord, type UnknownRecord } from '../../../internal/record'
import { quote } from '../errors/words'
import { mayClash } from '../facts/clash'
import { kindsSuggestedBy } from '../facts/kindsTaken'
import { appearanceOf } from '../model/describe'
import type { Codec, Of, SchemaRequest } from '../model/description'
import { tagValues } from '../model/ioTs'
import { ARRAY, BIGINT, RECORD } from '../model/kinds'
import { and, anyOf, asObject, enumOf, not, OBJECT, oneOf, type Schema, typed } from './algebra'
import * as containers from './containers'
import * as decoded from './decoded'
import { adopted, defined, definitionsKeyword, type Document, type Scope, unrepresentable, withKeywords } from './scope'
import { struct } from './struct'
import { field, isWhole, present, type View, WHOLE } from './view'
import * as wire from './wire'

const ADVICE = 'give it a schema with withJsonSchema'

const isJsonScalar = (u: unknown): boolean => typeof u !== 'number' || Number.isFinite(u)

/** What a schema from elsewhere says of other keys mustn't hold of those that its codec isn't given. */
const within = (view: View, schema: UnknownRecord): Schema => {
  if (!('additionalProperties' in schema) || view.is === 'only') return schema
  const hidden = Object.fromEntries(view.keys.map((key) => [key, true]))
  return view.keys.length === 0 ? schema : { ...schema, properties: { ...Object(schema.properties), ...hidden } }
}

/** `isVouchedFor` is true under a `withJsonSchema`, which speaks for the brand or the opaque codec that it was given. */
const annotated = (scope: Scope, codec: Codec, description: Of<'alias'>, isVouchedFor: boolean): Schema => {
  const { document, view } = scope
  const { keywords, foreign } = description
  if (foreign !== undefined) {
    try {
      return within(view, adopted(document, codec, foreign(document)))
    } catch (error) {
      return isVouchedFor || unrepresentable(scope, codec, `its library says "${Object(error).message}"; ${ADVICE}`)
    }
  }
  if (keywords === undefined) return schemaOf(scope, description.codec, isVouchedFor)
  // The keywords are about the wire. They hold of the decoded value only where that is written as it is.
  const hold = document.side === 'input' || codec.encode === t.identity
  const given = hold
    ? keywords
    : Object.fromEntries(Object.entries(keywords).filter(([key]) => /^(title|description|deprecated)$/.test(key)))
  const [base, own] = [
    schemaOf(scope, description.codec, hold),
    asObject(within(view, adopted(document, codec, given)))
  ]
  return '$ref' in own ? and(base, own) : withKeywords(document, base, own)
}

const schemaOf = (scope: Scope, codec: Codec, isVouchedFor = false): Schema => {
  const { document, view, member, child } = scope
  const description = appearanceOf(codec)
  const isWire = document.side === 'input'
  switch (description.kind) {
    case 'opaque':
      return (
        isVouchedFor ||
        unrepresentable(scope, codec, isWire ? ADVICE : 'what it decodes to may not be JSON; leave it out')
      )
    case 'alias':
      return annotated(scope, codec, description, isVouchedFor)
    case 'brand': {
      const base = schemaOf(scope, description.codec, isVouchedFor)
      return isVouchedFor ? base : unrepresentable(scope, codec, ADVICE, base)
    }
    case 'leaf':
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
      // A definition is of the whole object.
      return isWhole(view)
        ? defined(document, codec, codec.name, () => member(description.get()))
        : member(description.get())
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
      return { ...OBJECT, if: present(view, when, 'nullish'), then: member(yes), else: member(no) }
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

const scopeOf = (document: Document, path: ReadonlyArray<string>, view: View): Scope => ({
  document,
  path,
  view,
  member: (codec, seen = view) => schemaOf(scopeOf(document, path, seen), codec),
  child: (codec, key) => schemaOf(scopeOf(document, [...path, String(key)], WHOLE), codec)
})

const DIALECTS = /*#__PURE__*/ new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#']
])

export const jsonSchemaOf = (
  codec: Codec,
  request: SchemaRequest,
  policy: unknown = 'throw'
): Record<string, unknown> => {
  const $schema = DIALECTS.get(request.target)
  if ($schema === undefined)
    throw new Error(`No JSON Schema target ${quote(request.target)}: there are "draft-2020-12" and "draft-07"`)
  if (policy !== 'throw' && policy !== 'any')
    throw new Error(`unrepresentable is ${quote(String(policy))}, not "throw" or "any"`)
  const document: Document = { ...request, allowsAny: policy === 'any', definitions: new Map(), losses: 0 }
  const schema = scopeOf(document, [], WHOLE).member(codec)
  const definitions = Object.fromEntries([...document.definitions.values()].map(({ name, schema }) => [name, schema]))
  const whole = withKeywords(
    request,
    schema,
    document.definitions.size > 0 ? { [definitionsKeyword(request)]: definitions } : {}
  )
  // A copy, since parts of it are shared with other schemas.
  return JSON.parse(JSON.stringify({ $schema, ...whole }))
}
