// JSON Schemas combined as a person would write the result: one object where that means the same.
import { isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { memoized } from '../model/memoized'
import { isSame } from '../model/same'

export type Schema = boolean | UnknownRecord

// The casts in this file are safe: each reads a keyword as the type that JSON Schema gives it.

export const typed = (type: string): UnknownRecord => ({ type })

export const enumOf = (values: ReadonlyArray<unknown>): Schema =>
  values.length === 0 ? false : values.length === 1 ? { const: values[0] } : { enum: values }

export const not = (schema: Schema): Schema => (typeof schema === 'boolean' ? !schema : { not: schema })

export const asObject = (schema: Schema): UnknownRecord =>
  schema === true ? {} : schema === false ? { not: {} } : schema

export const hasOnly = (schema: unknown, ...keywords: ReadonlyArray<string>): schema is UnknownRecord =>
  isRecord(schema) && Object.keys(schema).every((keyword) => keywords.includes(keyword))

export const isRef = (schema: unknown): boolean => hasOnly(schema, '$ref') && '$ref' in schema

/** Whether a keyword only informs, and has no bearing on what is valid. */
export const isNote = (keyword: string): boolean =>
  /^(title|description|default|deprecated|examples?|readOnly|writeOnly|\$comment|x-.*)$/.test(keyword)

const stringified = /*#__PURE__*/ memoized((schema: object) => JSON.stringify(schema))

export const textOf = (schema: Schema): string => (typeof schema === 'boolean' ? String(schema) : stringified(schema))

/** Our own `additionalProperties` for an object whose other keys are its content. It is no rule, so it yields to one. */
export const ANY_VALUE: UnknownRecord = {}

export const rulesOthers = (schema: UnknownRecord): boolean => (schema.additionalProperties ?? ANY_VALUE) !== ANY_VALUE

const propertiesOf = (schema: UnknownRecord): { readonly [key: string]: Schema } => (schema.properties ?? {}) as never

/** Keywords that mean the same wherever they stand, and those that `merged` knows about. */
const MERGEABLE = [
  'type',
  'properties',
  'required',
  'additionalProperties',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'const',
  'enum',
  'format',
  'pattern',
  'minLength',
  'dependentRequired',
  'dependentSchemas',
  'dependencies',
  'title',
  'description'
]

/** `additionalProperties` would lose its hold on a key that the other schema names. */
const covers = (a: UnknownRecord, b: UnknownRecord): boolean =>
  !rulesOthers(a) ||
  (!rulesOthers(b) && Object.keys(propertiesOf(b)).every((key) => Object.keys(propertiesOf(a)).includes(key)))

const merged = (a: UnknownRecord, b: UnknownRecord): UnknownRecord => {
  const result: Record<string, unknown> = { ...a }
  const apart: Array<unknown> = [a.allOf ?? [], b.allOf ?? []].flat()
  for (const [keyword, value] of Object.entries(b)) {
    if (keyword === 'allOf' || isSame(a[keyword], value) || (value === ANY_VALUE && keyword in a)) continue
    if (!(keyword in a) || a[keyword] === ANY_VALUE) result[keyword] = value
    else if (keyword === 'required') result.required = [...new Set([a.required, value].flat())]
    else if (keyword === 'properties') {
      const properties = new Map(Object.entries(propertiesOf(a)))
      for (const [key, schema] of Object.entries(propertiesOf(b)))
        properties.set(key, and(properties.get(key) ?? true, schema))
      result.properties = Object.fromEntries(properties)
    } else apart.push({ [keyword]: value })
  }
  return apart.length > 0 ? { ...result, allOf: apart } : result
}

export const and = (...schemas: ReadonlyArray<Schema>): Schema =>
  schemas.reduce<Schema>((a, b) => {
    if (a === false || b === false) return false
    if (a === true || b === true || isSame(a, b)) return a === true ? b : a
    const canMerge = hasOnly(a, ...MERGEABLE) && hasOnly(b, ...MERGEABLE) && covers(a, b) && covers(b, a)
    return canMerge ? merged(a, b) : hasOnly(a, ...MERGEABLE) ? merged(a, { allOf: [b] }) : { allOf: [a, b] }
  }, true)

const distinct = <A>(as: ReadonlyArray<A>): ReadonlyArray<A> => [...new Set(as)]

export const anyOf = (schemas: ReadonlyArray<Schema>): Schema => {
  const some = [...new Map(schemas.map((schema) => [textOf(schema), schema])).values()].filter(
    (schema) => schema !== false
  )
  if (some.includes(true) || some.length < 2) return some.includes(true) || (some[0] ?? false)
  const all = (...keywords: ReadonlyArray<string>): ReadonlyArray<UnknownRecord> | undefined =>
    some.every((schema) => hasOnly(schema, ...keywords) && Object.keys(schema).length === 1)
      ? (some as never)
      : undefined
  const [types, constants] = [all('type'), all('const', 'enum')]
  if (types) return { type: distinct(types.flatMap(({ type }) => type)) }
  return constants ? enumOf(distinct(constants.flatMap((schema) => schema.enum ?? [schema.const]))) : { anyOf: some }
}

export const oneOf = (schemas: ReadonlyArray<Schema>): Schema => {
  const some = schemas.filter((schema) => schema !== false)
  return some.length < 2 ? some[0] ?? false : { oneOf: some }
}

export const withProperty = (key: string, schema: Schema, isRequired: boolean): Schema => {
  const properties = {}
  setOwn(properties, key, schema === true ? {} : schema)
  return { properties, ...(isRequired && { required: [key] }) }
}

export const OBJECT: UnknownRecord = { type: 'object' }

export const ANY_OBJECT: UnknownRecord = { type: 'object', additionalProperties: ANY_VALUE }

/** An object with these keys, all of which are required. */
export const objectOf = (entries: ReadonlyArray<readonly [string, Schema]>): Schema =>
  and(OBJECT, ...entries.map(([key, schema]) => withProperty(key, schema, true)))
