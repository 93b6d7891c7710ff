// The schemas that have a name, and are referred to by it.
import type { UnknownRecord } from '../../../internal/record'
import type { Schema } from './algebra'

export interface Definition {
  readonly name: string
  readonly address: string
  /** It takes anything until it has been written. */
  schema: Schema
}

export interface Definitions {
  /** Where they are in the document, such as `#/$defs`. */
  readonly place: string
  readonly byOwner: Map<object, Definition>
  readonly byAddress: Map<unknown, Definition>
}

export const definitionsAt = (place: string): Definitions => ({ place, byOwner: new Map(), byAddress: new Map() })

/** A name is one step of a JSON Pointer, inside a URI. */
const addressOf = ({ place }: Definitions, name: string): string =>
  `${place}/${encodeURIComponent(name.replace(/~/g, '~0').replace(/\//g, '~1'))}`

export const addDefinition = (definitions: Definitions, owner: object, name: string): Definition => {
  const definition: Definition = { name, address: addressOf(definitions, name), schema: true }
  definitions.byOwner.set(owner, definition)
  definitions.byAddress.set(definition.address, definition)
  return definition
}

/** The definition for `owner`. A new one gets a name like `title` that no other has. */
export const definitionFor = (definitions: Definitions, owner: object, title: string): Definition => {
  const known = definitions.byOwner.get(owner)
  if (known !== undefined) return known
  const stem = title.replace(/[^\w.-]+/g, '_').replace(/^_+|_+$/g, '') || 'Schema'
  let name = stem
  for (let n = 2; definitions.byAddress.has(addressOf(definitions, name)); n++) name = `${stem}${n}`
  return addDefinition(definitions, owner, name)
}

export const refTo = ({ address }: Definition): UnknownRecord => ({ $ref: address })

/** A reference to the definition for `owner`, which `write` gives the first time. It is told its own address. */
export const defined = (
  definitions: Definitions,
  owner: object,
  title: string,
  write: (address: string) => Schema
): UnknownRecord => {
  const isNew = !definitions.byOwner.has(owner)
  const definition = definitionFor(definitions, owner, title)
  if (isNew) definition.schema = write(definition.address)
  return refTo(definition)
}

/** What a schema's own `$ref` points at, if that is one of these. */
export const targetOf = ({ byAddress }: Definitions, schema: unknown): Schema | undefined =>
  byAddress.get(Object(schema).$ref)?.schema
