/**
 * JSON Schema for any io-ts codec.
 *
 * @since 0.2.0
 */
import type * as t from 'io-ts'
import { copyWith } from './internal/forms/define'
import { jsonSchemaOf } from './internal/schema/schema'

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
 * The schema of the wire: it accepts exactly the JSON that `decode` does. So `t.strict` and `t.tuple` take extras, and a
 * key whose codec takes `undefined` may be missing. `target` is `'draft-2020-12'` by default, which OpenAPI 3.1 uses.
 *
 * It throws for an opaque codec, or a brand other than `t.Int`, naming it and its path: see `withJsonSchema`. With
 * `unrepresentable: 'any'`, such a codec takes anything, and a brand whatever its base takes.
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
 *   oneOf: [{ required: ['card'] }, { required: ['points'] }]
 * })
 *
 * @category conversions
 * @since 0.2.0
 */
export const toJsonSchema = (
  codec: t.Mixed,
  options?: { readonly target?: 'draft-2020-12' | 'draft-07'; readonly unrepresentable?: 'throw' | 'any' }
): JsonSchema =>
  jsonSchemaOf(codec, { side: 'input', target: options?.target ?? 'draft-2020-12' }, options?.unrepresentable)

/**
 * A copy of the codec with keywords for its schema. For an opaque codec they are the whole schema; for a brand or any
 * other codec they are added to what is known, and replace a keyword of the same name. The copy decodes as the codec
 * does, and as fast.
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
