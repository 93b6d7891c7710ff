// What is shared while one JSON Schema is written: the options, the definitions, and where in the value we are.
import { isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { nameOf } from '../errors/words'
import type { Codec, SchemaRequest } from '../model/description'
import { asObject, type Schema } from './algebra'
import type { View } from './view'

export interface Document extends SchemaRequest {
  readonly allowsAny: boolean
  readonly definitions: Map<object, { readonly name: string; schema: Schema }>
  /** How often something unrepresentable was let through. A schema that did takes too much, so can't be negated. */
  losses: number
}

export interface Scope {
  readonly document: Document
  readonly path: ReadonlyArray<string>
  /** The schema of a codec that reads this same value. */
  readonly member: (codec: Codec, view?: View) => Schema
  /** The schema of what is under a key, or under any key. */
  readonly child: (codec: Codec, key: string | number) => Schema
  readonly view: View
}

/** `instead`, where the options allow it. */
export const unrepresentable = (
  { document, path }: Scope,
  codec: Codec,
  why: string,
  instead: Schema = true
): Schema => {
  if (!document.allowsAny) {
    const place = path.length > 0 ? ` at ${path.join('.')}` : ''
    throw new Error(`Cannot describe ${nameOf(codec)}${place} in JSON Schema: ${why}, or pass unrepresentable: 'any'`)
  }
  document.losses++
  return instead
}

export const isOld = ({ target }: SchemaRequest): boolean => target === 'draft-07'

export const definitionsKeyword = (request: SchemaRequest): string => (isOld(request) ? 'definitions' : '$defs')

/** A reference to the definition for `owner`, which `write` gives the first time. It is told its own address. */
export const defined = (
  document: Document,
  owner: object,
  title: string,
  write: (address: string) => Schema
): Schema => {
  const addressOf = (name: string): string => `#/${definitionsKeyword(document)}/${name}`
  let definition = document.definitions.get(owner)
  if (definition === undefined) {
    const stem = title.replace(/[^\w.-]+/g, '_').replace(/^_+|_+$/g, '') || 'Schema'
    const taken = [...document.definitions.values()].map(({ name }) => name)
    let name = stem
    for (let n = 2; taken.includes(name); n++) name = `${stem}${n}`
    document.definitions.set(owner, (definition = { name, schema: true }))
    definition.schema = write(addressOf(name))
  }
  return { $ref: addressOf(definition.name) }
}

/** In draft 7, the neighbours of a `$ref` are ignored. */
export const withKeywords = (request: SchemaRequest, schema: Schema, keywords: UnknownRecord): UnknownRecord => {
  const base = asObject(schema)
  return { ...(isOld(request) && '$ref' in base ? { allOf: [base] } : base), ...keywords }
}

const isLocal = (key: string, value: unknown): value is string =>
  key === '$ref' && typeof value === 'string' && /^#(\/|$)/.test(value)

const rerooted = (u: unknown, address: string): unknown => {
  if (Array.isArray(u)) return u.map((item) => rerooted(item, address))
  if (!isRecord(u)) return u
  const copy = {}
  for (const [key, value] of Object.entries(u))
    setOwn(copy, key, isLocal(key, value) ? address + value.slice(1) : rerooted(value, address))
  return copy
}

/** A schema from elsewhere, as a part of ours. One that refers to its own parts becomes a definition. */
export const adopted = (document: Document, codec: Codec, { $schema: _, ...schema }: UnknownRecord): UnknownRecord =>
  JSON.stringify(schema).includes('"$ref":"#') && !('$id' in schema)
    ? // Safe: a copy of a record is one.
      asObject(defined(document, codec, codec.name, (address) => rerooted(schema, address) as UnknownRecord))
    : (rerooted(schema, '#') as UnknownRecord)
