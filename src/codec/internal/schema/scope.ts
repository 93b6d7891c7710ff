// What is shared while one JSON Schema is written: the options, the definitions, and where in the value we are.
import type { UnknownRecord } from '../../../internal/record'
import { nameOf } from '../errors/words'
import { givenAs } from '../model/describe'
import type { Codec, SchemaRequest } from '../model/description'
import { asObject, type Schema } from './algebra'
import type { Definitions } from './definitions'
import { isOld, type Settings } from './settings'
import type { View } from './view'

export interface Document extends Settings {
  readonly definitions: Definitions
  /** Each codec that has no schema, with what its user is told. */
  readonly blockers: Map<Codec, string>
  /** How often a schema was written that may take more or less than its codec. Such a one can't be negated. */
  losses: number
}

/**
 * What a `withJsonSchema` around a codec has added. Either kind vouches for a brand or an opaque codec.
 * - `notes` only inform, so they may stand beside a reference to the codec.
 * - `rules` bear on its schema, as `additionalProperties` does, so that is written out.
 */
export type Added = 'nothing' | 'notes' | 'rules'

export interface Scope {
  readonly document: Document
  readonly path: ReadonlyArray<string>
  /** The schema of a codec that reads this same value. */
  readonly member: (codec: Codec, view?: View, added?: Added) => Schema
  /** The schema of what is under a key, or under any key. */
  readonly child: (codec: Codec, key: string | number) => Schema
  readonly view: View
}

export const ADVICE = 'give it a schema with withJsonSchema or overrides'

export const inexact = <S extends Schema>({ document }: Scope, schema: S): S => {
  document.losses++
  return schema
}

/** `instead`, for where the options allow it. */
export const unrepresentable = (scope: Scope, codec: Codec, why: string, instead: Schema = true): Schema => {
  const { document, path } = scope
  const place = path.length > 0 ? ` at ${path.join('.')}` : ''
  if (!document.blockers.has(givenAs(codec)))
    document.blockers.set(givenAs(codec), `Cannot describe ${nameOf(codec)}${place} in JSON Schema: ${why}`)
  return inexact(scope, instead)
}

/** In draft 7, the neighbours of a `$ref` are ignored. */
export const withKeywords = (request: SchemaRequest, schema: Schema, keywords: UnknownRecord): UnknownRecord => {
  const base = asObject(schema)
  return { ...(isOld(request) && '$ref' in base ? { allOf: [base] } : base), ...keywords }
}
