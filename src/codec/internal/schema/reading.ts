// Questions about a JSON Schema that has been written. Parts of it may be a user's, and so of any shape.
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { type Definitions, targetOf } from './definitions'

export const listAt = (schema: UnknownRecord, keyword: string): ReadonlyArray<unknown> => [schema[keyword] ?? []].flat()

export const entriesAt = (schema: UnknownRecord, keyword: string): ReadonlyArray<readonly [string, unknown]> =>
  Object.entries(Object(schema[keyword]))

export const UNIONS: ReadonlyArray<string> = ['anyOf', 'oneOf']

/** A schema, and all that it leads to by `$ref` and by these keywords. */
export const partsOf = (
  definitions: Definitions,
  schema: unknown,
  keywords: ReadonlyArray<string>
): ReadonlyArray<UnknownRecord> => {
  const parts = new Set([schema].filter(isRecord))
  for (const part of parts)
    for (const next of [targetOf(definitions, part), ...keywords.flatMap((keyword) => listAt(part, keyword))])
      if (isRecord(next)) parts.add(next)
  return [...parts]
}

export const takesOnlyObjects = (
  definitions: Definitions,
  schema: unknown,
  around: ReadonlyArray<unknown> = []
): boolean => {
  const allDo = (branches: ReadonlyArray<unknown>): boolean =>
    branches.length > 0 && branches.every((branch) => takesOnlyObjects(definitions, branch, [...around, schema]))
  return (
    !around.includes(schema) &&
    partsOf(definitions, schema, ['allOf']).some(
      (part) => part.type === 'object' || UNIONS.some((keyword) => allDo(listAt(part, keyword)))
    )
  )
}

/** The values that a schema lists for a key which it requires, as it does for a tag. There may be none. */
export const tagValuesOf = (definitions: Definitions, schema: unknown, key: string): ReadonlyArray<unknown> =>
  partsOf(definitions, schema, ['allOf'])
    .filter((part) => listAt(part, 'required').includes(key))
    .map((part): UnknownRecord => Object(getOwn(Object(part.properties), key)))
    .map((tag) => ('const' in tag ? [tag.const] : listAt(tag, 'enum')))
    .find((values) => values.length > 0) ?? []

/** `f` of each schema under these keywords, each of which holds one, a list, or a record of them. */
export const mapUnder = (
  schema: UnknownRecord,
  keywords: ReadonlyArray<string>,
  f: (inner: unknown) => unknown
): UnknownRecord => {
  const mapped = (keyword: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((inner) => f(inner))
    return /^(properties|patternProperties|dependentSchemas|dependencies)$/.test(keyword)
      ? Object.fromEntries(entriesAt(schema, keyword).map(([key, inner]) => [key, f(inner)]))
      : f(value)
  }
  const under = keywords.filter((keyword) => schema[keyword] !== undefined)
  return { ...schema, ...Object.fromEntries(under.map((keyword) => [keyword, mapped(keyword, schema[keyword])])) }
}

/** The keywords whose schemas are about what is inside a value. */
export const INSIDE: ReadonlyArray<string> = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems'
]

/** Those whose schemas are about the value itself. */
export const IN_PLACE: ReadonlyArray<string> = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'dependentSchemas',
  'dependencies'
]
