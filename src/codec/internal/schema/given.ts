// Schemas that we are given, by `withJsonSchema`, by `overrides` or by another library, as parts of ours.
import * as t from 'io-ts'
import { isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { appearanceOf } from '../model/describe'
import type { Codec, Of } from '../model/description'
import { BIGINT } from '../model/kinds'
import { memoized } from '../model/memoized'
import { isSame } from '../model/same'
import { and, isNote, type Schema } from './algebra'
import { defined } from './definitions'
import { type Added, ADVICE, inexact, type Scope, unrepresentable, withKeywords } from './scope'
import type { View } from './view'

/** Whether a `$ref` points at the schema itself or into it, and not at a component of the document around it. */
const isOwn = (schema: UnknownRecord, ref: unknown): ref is string =>
  typeof ref === 'string' && /^#(\/|$)/.test(ref) && ('components' in schema || !ref.startsWith('#/components/'))

/** The schema, as it must read at that address. */
const rerooted = (schema: UnknownRecord, address: string): UnknownRecord => {
  const copyOf = (u: UnknownRecord): UnknownRecord => {
    const copy = {}
    for (const [key, value] of Object.entries(u))
      setOwn(copy, key, key === '$ref' && isOwn(schema, value) ? address + value.slice(1) : visit(value))
    return copy
  }
  const visit = (u: unknown): unknown => (Array.isArray(u) ? u.map(visit) : isRecord(u) ? copyOf(u) : u)
  return copyOf(schema)
}

/** What it says of other keys mustn't hold of those that its codec isn't given. */
const within = (view: View, schema: UnknownRecord): UnknownRecord => {
  if (!('additionalProperties' in schema) || view.is === 'only') return schema
  const hidden = Object.fromEntries(view.keys.map((key) => [key, true]))
  return view.keys.length === 0 ? schema : { ...schema, properties: { ...Object(schema.properties), ...hidden } }
}

/** Apart from the codec itself, which may have a definition too. */
const ownerFor = /*#__PURE__*/ memoized((_: Codec): object => ({}))

/** One that refers to its own parts becomes a definition. */
export const adopted = ({ document, view }: Scope, codec: Codec, given: UnknownRecord): UnknownRecord => {
  const { $schema: _, ...schema } = given
  const at = (address: string): UnknownRecord => rerooted(schema, address)
  return !isSame(at('#'), at('#/elsewhere')) && !('$id' in schema)
    ? defined(document.definitions, ownerFor(codec), codec.name, at)
    : within(view, at('#'))
}

/** A copy has its original's name, so a function may give both one override. The copy then still adds its keywords. */
export const overrideOf = ({ document }: Scope, codec: Codec): UnknownRecord | undefined => {
  const [override, description] = [
    document.overrideFor(codec, document.unrepresentable === 'nearest'),
    appearanceOf(codec)
  ]
  return description.kind === 'alias' && isSame(override, document.overrideFor(description.codec))
    ? undefined
    : override
}

/** Whether a `withJsonSchema` around it may be all that gives it a schema. */
const needsVouching = (codec: Codec): boolean => {
  const description = appearanceOf(codec)
  if (description.kind === 'alias') return description.keywords === undefined && needsVouching(description.codec)
  return description.kind === 'leaf' ? description.kinds === BIGINT : ['brand', 'opaque'].includes(description.kind)
}

/** A copy of a codec, with what it adds. */
export const annotated = (scope: Scope, codec: Codec, description: Of<'alias'>, added: Added): Schema => {
  const { document, view } = scope
  const { keywords, foreign } = description
  if (foreign !== undefined) {
    try {
      // A library leaves out what JSON Schema can't say, such as a refinement.
      return inexact(scope, adopted(scope, codec, foreign(document)))
    } catch (error) {
      const why = `its library says "${Object(error).message}"; ${ADVICE}`
      return added !== 'nothing' || unrepresentable(scope, codec, why)
    }
  }
  if (keywords === undefined) return scope.member(description.codec, view, added)
  // The keywords are about the wire. They hold of the decoded value only where that is written as it is.
  const hold = document.side === 'input' || codec.encode === t.identity
  const given = hold
    ? keywords
    : Object.fromEntries(Object.entries(keywords).filter(([key]) => /^(title|description|deprecated)$/.test(key)))
  const all =
    added !== 'rules' && Object.keys(given).every(isNote) && !needsVouching(description.codec) ? 'notes' : 'rules'
  const [base, own] = [scope.member(description.codec, view, hold ? all : 'nothing'), adopted(scope, codec, given)]
  return '$ref' in own ? and(base, own) : withKeywords(document, base, own)
}
