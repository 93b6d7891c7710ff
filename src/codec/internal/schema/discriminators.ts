// OpenAPI's `discriminator`, for a tagged union whose variants are components.
import { isRecord, type UnknownRecord } from '../../../internal/record'
import { hasOnly, isNote, isRef, type Schema, textOf } from './algebra'
import { defined, type Definitions, targetOf } from './definitions'
import { entriesAt, IN_PLACE, INSIDE, listAt, mapUnder, partsOf, tagValuesOf } from './reading'

/** What a branch has beside its tag: no schema for a unit, and one for a payload. */
const payloadsOf = (branch: unknown, tag: string): ReadonlyArray<unknown> =>
  hasOnly(branch, 'type', 'properties', 'required', 'allOf')
    ? [...listAt(branch, 'allOf'), ...entriesAt(branch, 'properties').flatMap(([key, s]) => (key === tag ? [] : [s]))]
    : [branch]

const isTagOf = (definitions: Definitions, branches: ReadonlyArray<unknown>, tag: string): boolean => {
  const lists = branches.map((branch) => tagValuesOf(definitions, branch, tag))
  const payloads = branches.map((branch) => payloadsOf(branch, tag))
  return (
    lists.every((values) => values.length > 0 && values.every((value) => typeof value === 'string')) &&
    new Set(lists.flat()).size === lists.flat().length &&
    payloads.every((some) => some.length < 2 && some.every(isRef)) &&
    payloads.flat().length > 0
  )
}

/** Gives each such union in the definitions its `discriminator`. */
export const discriminate = (definitions: Definitions): void => {
  const owners = new Map<string, object>()

  /** A mapping needs a component that has the tag, so a branch that adds the tag to its payload becomes one. */
  const componentFor = (branch: UnknownRecord, title: string): UnknownRecord => {
    const owner = owners.get(textOf(branch)) ?? branch
    owners.set(textOf(branch), owner)
    return isRef(branch) ? branch : defined(definitions, owner, title, () => branch)
  }

  const discriminated = (schema: UnknownRecord, name: string): UnknownRecord => {
    if (!Object.keys(schema).every((keyword) => keyword === 'oneOf' || isNote(keyword))) return schema
    const branches = listAt(schema, 'oneOf')
    const propertyName = partsOf(definitions, branches[0], ['allOf'])
      .flatMap((part) => listAt(part, 'required').map(String))
      .find((key) => isTagOf(definitions, branches, key))
    if (propertyName === undefined) return schema
    const lists = branches.map((branch) => tagValuesOf(definitions, branch, propertyName))
    const oneOf = branches.map((branch, i) => componentFor(Object(branch), `${name}_${lists[i][0]}`))
    const mapping = Object.fromEntries(lists.flatMap((values, i) => values.map((value) => [value, oneOf[i].$ref])))
    return { ...schema, oneOf, discriminator: { propertyName, mapping } }
  }

  /** A union that is one part of an object's schema gets none. */
  const visit = (schema: unknown, name: string, isPart: boolean): unknown => {
    if (!isRecord(schema)) return schema
    const inside = mapUnder(schema, INSIDE, (inner) => visit(inner, name, false))
    const whole = mapUnder(inside, IN_PLACE, (part) => visit(part, name, isPart || 'allOf' in schema))
    return isPart ? whole : discriminated(whole, name)
  }

  /** To OpenAPI, a schema with such a union under its `allOf` is one of that union's variants. An `anyOf` hides it. */
  const disinherited = (schema: unknown): unknown =>
    isRecord(schema)
      ? mapUnder(mapUnder(schema, [...INSIDE, ...IN_PLACE], disinherited), ['allOf'], (part) =>
          'discriminator' in Object(targetOf(definitions, part)) ? { anyOf: [part] } : part
        )
      : schema

  // The casts are safe: each step gives a schema for a schema.
  for (const definition of definitions.byOwner.values())
    definition.schema = visit(definition.schema, definition.name, false) as Schema
  for (const definition of definitions.byOwner.values()) definition.schema = disinherited(definition.schema) as Schema
}
