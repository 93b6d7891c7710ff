/**
 * JSON Schema and OpenAPI components for any io-ts codec.
 *
 * @since 0.2.0
 */
import type * as t from 'io-ts'
import { checkOptions, wrongArgument } from '../internal/arguments'
import { checkCodec, checkEach } from './internal/forms/arguments'
import { copyWith } from './internal/forms/define'
import { componentsOf, jsonSchemaOf } from './internal/schema/document'
import { choicesFrom, OPTION_NAMES } from './internal/schema/settings'

/**
 * A JSON Schema, or some keywords of one.
 *
 * @category model
 * @since 0.2.0
 */
export interface JsonSchema {
  readonly [keyword: string]: unknown
}

/**
 * The options of `toJsonSchema`, `toComponents` and `toStandard`.
 *
 * - `overrides` gives a codec its whole schema, wherever it occurs. It is a list of pairs, or a function from a codec to
 *   a schema or `undefined`.
 * - `unrepresentable` says what becomes of a codec that has no schema. By default it throws. With `'nearest'`, a brand is
 *   its base, a copy such as `withMessage` makes is its original, and the rest take anything. With `'any'`, copies and
 *   the codecs of io-ts-types aren't looked into either.
 * - `reused: 'ref'` writes a codec that occurs several times once, and refers to it.
 *
 * @example
 * import * as t from 'io-ts'
 * import { type SchemaOptions, toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
 *
 * const Port = t.refinement(t.Int, (n) => n > 0)
 * const options: SchemaOptions = { overrides: [[Port, { type: 'integer', minimum: 1 }]] }
 * assert.deepStrictEqual(toJsonSchema(t.array(Port), options).items, { type: 'integer', minimum: 1 })
 *
 * @category model
 * @since 0.3.0
 */
export interface SchemaOptions {
  readonly overrides?: Iterable<readonly [t.Any, JsonSchema]> | ((codec: t.Mixed) => JsonSchema | undefined)
  readonly unrepresentable?: 'throw' | 'nearest' | 'any'
  readonly reused?: 'inline' | 'ref'
}

/**
 * The schema of the wire: it accepts exactly the JSON that `decode` does. So `t.strict` and `t.tuple` take extras, and a
 * key whose codec takes `undefined` may be missing. `target` is `'draft-2020-12'` by default. For an OpenAPI document,
 * see `toComponents`.
 *
 * It knows io-ts's codecs, ours, and the common ones of io-ts-types. A conversion such as `DateFromISOString` has the
 * schema of what it writes. For any other brand or opaque codec it throws, naming each with its path: see
 * `withJsonSchema` and `SchemaOptions`.
 *
 * @example
 * import * as t from 'io-ts'
 * import { toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * assert.deepStrictEqual(toJsonSchema(OneOfC.keys({ card: t.string, points: t.Int })), {
 *   $schema: 'https://json-schema.org/draft/2020-12/schema',
 *   type: 'object',
 *   properties: { card: { type: 'string' }, points: { type: 'integer' } },
 *   oneOf: [
 *     { properties: { card: { type: 'string' }, points: false }, required: ['card'] },
 *     { properties: { points: { type: 'integer' }, card: false }, required: ['points'] }
 *   ]
 * })
 *
 * @category conversions
 * @since 0.2.0
 */
export const toJsonSchema = (
  codec: t.Mixed,
  options?: SchemaOptions & { readonly target?: 'draft-2020-12' | 'draft-07' }
): JsonSchema => {
  checkCodec('toJsonSchema', 'the first argument', codec)
  checkOptions('toJsonSchema', options, { optional: ['target', ...OPTION_NAMES] })
  const target = options?.target ?? 'draft-2020-12'
  return jsonSchemaOf(codec, { ...choicesFrom('toJsonSchema', options), side: 'input', target })
}

/**
 * The `components.schemas` of an OpenAPI 3.1 document. Each codec is written once, under its key, and referred to wherever
 * else it occurs. A tagged union of listed codecs gets a `discriminator`.
 *
 * The result may have more keys than were listed, such as one for a recursion. The schemas are as for `toJsonSchema`.
 *
 * @example
 * import * as t from 'io-ts'
 * import { toComponents } from 'fp-ts-any-of/codec/JsonSchema'
 *
 * const Customer = t.partial({ name: t.string })
 * assert.deepStrictEqual(toComponents({ Customer, Customers: t.array(Customer) }), {
 *   Customer: { type: 'object', properties: { name: { type: 'string' } } },
 *   Customers: { type: 'array', items: { $ref: '#/components/schemas/Customer' } }
 * })
 *
 * @category conversions
 * @since 0.3.0
 */
export const toComponents = (
  codecs: { readonly [name: string]: t.Mixed },
  options?: SchemaOptions
): { readonly [name: string]: JsonSchema } => {
  if (Array.isArray(codecs)) wrongArgument('toComponents', 'the codecs', 'an object', codecs)
  checkEach('toComponents', 'codec', codecs)
  checkOptions('toComponents', options, { optional: OPTION_NAMES })
  return componentsOf(Object.entries(codecs), choicesFrom('toComponents', options))
}

/**
 * A copy of the codec with keywords for its schema. For an opaque codec they are the whole schema; for a brand or any
 * other codec they are added to what is known, and replace a keyword of the same name. The copy decodes as the codec
 * does, and as fast. For a codec inside one that you didn't write, see `overrides` in `SchemaOptions`.
 *
 * @example
 * import * as t from 'io-ts'
 * import { DateFromISOString } from 'io-ts-types'
 * import { toJsonSchema, withJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
 *
 * const Instant = withJsonSchema(DateFromISOString, { type: 'string', format: 'date-time' })
 * const Count = withJsonSchema(t.Int, { description: 'How many' })
 * assert.deepStrictEqual(toJsonSchema(t.type({ at: Instant, count: Count })).properties, {
 *   at: { type: 'string', format: 'date-time' },
 *   count: { type: 'integer', description: 'How many' }
 * })
 *
 * @category combinators
 * @since 0.2.0
 */
export const withJsonSchema = <C extends t.Any>(codec: C, schema: JsonSchema): C =>
  copyWith(codec, { keywords: schema }, {})
