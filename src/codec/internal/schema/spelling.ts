// A schema spelled so that tools read it rightly. No step changes what it accepts, and each says whom it is for.
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { isSame } from '../model/same'
import { and, ANY_VALUE, asObject, hasOnly, isNote, isRef, rulesOthers, type Schema, textOf, typed } from './algebra'
import { type Definitions, targetOf } from './definitions'
import {
  entriesAt,
  IN_PLACE,
  INSIDE,
  listAt,
  mapUnder,
  partsOf,
  tagValuesOf,
  takesOnlyObjects,
  UNIONS
} from './reading'

export interface Speller {
  readonly definitions: Definitions
  /** Whether the schema may go to a model. Its SDK then closes each `type: 'object'` to the keys listed beside it. */
  readonly isForModels: boolean
  /** Collects the addresses of the definitions that describe only a part of some object. */
  readonly partial: Set<unknown>
}

/** The types that a value is known to have, from the schemas around this one. */
type Known = ReadonlyArray<unknown> | undefined

const without = (schema: UnknownRecord, keyword: string): UnknownRecord => {
  const { [keyword]: _, ...rest } = schema
  return rest
}

/** Names keys under `properties`, and asks nothing of them. A rule for other keys would lose its hold on them. */
const naming = (schema: UnknownRecord, keys: ReadonlyArray<unknown>): UnknownRecord => {
  const missing = keys.map(String).filter((key) => !hasOwn(Object(schema.properties), key))
  return missing.length === 0 || rulesOthers(schema)
    ? schema
    : {
        ...schema,
        properties: Object.fromEntries([...entriesAt(schema, 'properties'), ...missing.map((key) => [key, {}])])
      }
}

/** Where several schemas describe one object, the outermost says that it is one. The others then needn't. */
const withOuterType = ({ definitions }: Speller, schema: UnknownRecord): UnknownRecord => {
  const count = listAt(schema, 'allOf').length + ['properties', ...UNIONS].filter((key) => key in schema).length
  return count > 1 && takesOnlyObjects(definitions, schema) ? { type: 'object', ...schema } : schema
}

/** A strict ajv refuses a type that can't occur. */
const narrowed = (schema: UnknownRecord, known: Known): Schema => {
  if (known === undefined || schema.type === undefined) return schema
  const isNumeric = (type: unknown): boolean => type === 'number' || type === 'integer'
  const types = listAt(schema, 'type').flatMap((type) =>
    known.includes(type) ? [type] : isNumeric(type) && known.some(isNumeric) ? ['integer'] : []
  )
  if (types.length === 0) return false
  return isSame(known, ['object']) ? without(schema, 'type') : { ...schema, type: types.length > 1 ? types : types[0] }
}

/** Without the parts that have come to say nothing. */
const pruned = (given: UnknownRecord): Schema => {
  const parts = listAt(given, 'allOf').filter((part) => !isSame(part, {}))
  const rest = without(given.not === false ? without(given, 'not') : given, 'allOf')
  const unions = UNIONS.filter((keyword) => keyword in given).map(
    (keyword) => [keyword, listAt(given, keyword).filter((branch) => branch !== false)] as const
  )
  if (parts.includes(false) || unions.some(([, branches]) => branches.length === 0)) return false
  return { ...rest, ...Object.fromEntries(unions), ...(parts.length > 0 && { allOf: parts }) }
}

/** The reference in a schema that only repeats the type and the tag of what it refers to. */
const soleRef = ({ definitions }: Speller, schema: Schema): unknown => {
  if (!hasOnly(schema, 'type', 'properties', 'required', 'allOf') || schema.type !== 'object') return undefined
  const [ref, ...others] = listAt(schema, 'allOf')
  const isRepeated = (key: unknown): boolean => {
    const [own, theirs] = [without(schema, 'allOf'), ref].map((part) => tagValuesOf(definitions, part, String(key)))
    return own.length > 0 && isSame(own, theirs)
  }
  const keys = [...listAt(schema, 'required'), ...Object.keys(Object(schema.properties))]
  const isAll = isRef(ref) && others.length === 0 && keys.every(isRepeated)
  return isAll && takesOnlyObjects(definitions, ref) ? ref : undefined
}

/** An object says which keys it may have. Tools take a bare `type: 'object'` for one that has none. */
const withItsKeys = ({ definitions, isForModels, partial }: Speller, schema: UnknownRecord): UnknownRecord => {
  if (!listAt(schema, 'type').includes('object')) return schema
  const parts = partsOf(definitions, schema, ['allOf', ...UNIONS])
  for (const { $ref } of parts) partial.add($ref)
  if ('additionalProperties' in schema) return schema
  const entries = parts.flatMap((part) => entriesAt(part, 'properties'))
  const keys = entries.flatMap(([key, inner]) => (inner === false ? [] : [key]))
  const hasRule = (part: UnknownRecord): boolean => Boolean(part.additionalProperties || part.patternProperties)
  const isOpen = parts.some(hasRule) ? isForModels && parts.slice(1).some(hasRule) : keys.length === 0
  return isOpen ? { ...schema, additionalProperties: {} } : isForModels ? naming(schema, keys) : schema
}

/** openapi-typescript takes an `anyOf` for an alternative to its neighbours, where both must hold. */
const withUnionApart = (schema: UnknownRecord): UnknownRecord =>
  'anyOf' in schema && ['type', 'allOf', ...INSIDE].some((keyword) => keyword in schema)
    ? { ...without(schema, 'anyOf'), allOf: [{ anyOf: schema.anyOf }, ...listAt(schema, 'allOf')] }
    : schema

/** A strict ajv takes a list of types only for one type and `null`. */
const withTypesApart = (schema: UnknownRecord): UnknownRecord => {
  const types = listAt(schema, 'type').map(String)
  const isAlone = Object.keys(schema).every((keyword) => keyword === 'type' || keyword === 'not' || isNote(keyword))
  return isAlone && types.filter((type) => type !== 'null').length > 1
    ? { anyOf: types.map(typed), ...without(schema, 'type') }
    : schema
}

const withPartsSpelled = (speller: Speller, given: UnknownRecord, known: Known): Schema => {
  const schema = narrowed(withOuterType(speller, given), known)
  if (!isRecord(schema)) return schema
  const types = schema.type === undefined ? known : listAt(schema, 'type')
  const inside = mapUnder(schema, INSIDE, (inner) => spell(speller, inner, undefined))
  return pruned(mapUnder(inside, IN_PLACE, (part) => spell(speller, part, types)))
}

const finished = (speller: Speller, schema: Schema): Schema =>
  isRecord(schema)
    ? // A strict ajv wants each required key among the `properties` beside it.
      withUnionApart(withItsKeys(speller, withTypesApart(naming(schema, listAt(schema, 'required')))))
    : schema

const spell = (speller: Speller, given: unknown, known: Known): unknown => {
  if (!isRecord(given) || given === ANY_VALUE || '$ref' in given) return given
  const schema = withPartsSpelled(speller, given, known)
  return soleRef(speller, schema) ?? finished(speller, schema)
}

/** What a user may give that depends on the spelling: a count of the keys named, or a pointer to a branch. */
const FRAGILE = /"unevaluatedProperties"|"\$ref":"#[^"]*\/(allOf|anyOf|oneOf|not|if|then|else)[/"]/

const unlessFragile = (schema: Schema, respell: () => Schema): Schema =>
  FRAGILE.test(textOf(schema))
    ? JSON.parse(JSON.stringify(schema, (_, value) => (value === ANY_VALUE ? undefined : value)))
    : respell()

export const spelled = (speller: Speller, schema: Schema): Schema =>
  // Safe: it gives a schema for a schema.
  unlessFragile(schema, () => spell(speller, schema, undefined) as Schema)

/** The schema with its own `$ref` written out. */
const unrolled = (definitions: Definitions, schema: Schema): UnknownRecord => {
  const [target, rest] = [targetOf(definitions, schema), without(asObject(schema), '$ref')]
  return asObject(target === undefined ? schema : and(unrolled(definitions, target), isSame(rest, {}) || rest))
}

/** MCP wants a tool's schema to have `type: 'object'` at its root, and no boolean among the `properties` there. */
export const spelledAsRoot = (speller: Speller, given: Schema): Schema => {
  if (!takesOnlyObjects(speller.definitions, given)) return spelled(speller, given)
  const root = { type: 'object', ...unrolled(speller.definitions, given) }
  const schema = asObject(unlessFragile(root, () => finished(speller, withPartsSpelled(speller, root, undefined))))
  return mapUnder(schema, ['properties'], (inner) => (typeof inner === 'boolean' ? asObject(inner) : inner))
}

/** For a definition that describes only a part of some object, so that a model's SDK doesn't close it to the rest. */
export const opened = (schema: unknown): unknown => {
  if (!isRecord(schema)) return schema
  return schema.type === 'object' ? { additionalProperties: {}, ...schema } : mapUnder(schema, UNIONS, opened)
}
