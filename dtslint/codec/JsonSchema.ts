import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { type JsonSchema, type SchemaOptions, toComponents, toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import { toStandard, toStandardEncoder } from 'fp-ts-any-of/codec/Standard'

declare const D: t.Type<Date, string>
declare const Parsed: t.Type<number, string, string>
const Row = t.type({ at: D })

expectTypeOf(pipe({ Row, D }, toComponents)).toEqualTypeOf<{ readonly [name: string]: JsonSchema }>()

// One object of options serves them all.
const options: SchemaOptions = { unrepresentable: 'nearest', reused: 'ref', overrides: [[D, { type: 'string' }]] }
toJsonSchema(Row, { ...options, target: 'draft-07' })
toComponents({ Row }, options)
toStandard(Row, { ...options, groupIssues: 'atKeys' })
toStandardEncoder(Row, options)

toJsonSchema(Row, { overrides: new Map([[Parsed, { type: 'string' }]]) })
toJsonSchema(Row, {
  overrides: (codec) => {
    expectTypeOf(codec).toEqualTypeOf<t.Mixed>()
    return codec.name === 'D' ? { type: 'string' } : undefined
  }
})

// An encoder runs from the decoded value to the wire.
const encoder = pipe(Row, toStandardEncoder)
expectTypeOf(encoder).toExtend<StandardJSONSchemaV1<{ at: Date }, { at: string }>>()
expectTypeOf<StandardSchemaV1.InferInput<typeof encoder>>().toEqualTypeOf<{ at: Date }>()
expectTypeOf<StandardSchemaV1.InferOutput<typeof encoder>>().toEqualTypeOf<{ at: string }>()

// @ts-expect-error the codecs need names
toComponents([Row])
// @ts-expect-error OpenAPI 3.1 has one draft
toComponents({ Row }, { target: 'draft-07' })
// @ts-expect-error an override is a schema
toJsonSchema(Row, { overrides: [[D, 'string']] })
// @ts-expect-error or undefined
toJsonSchema(Row, { overrides: () => null })
// @ts-expect-error no such choice
toJsonSchema(Row, { reused: true })
