import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { compile } from 'fp-ts-any-of/codec/Compile'
import { type JsonSchema, toJsonSchema, withJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import { fromStandard, toStandard } from 'fp-ts-any-of/codec/Standard'

declare const D: t.Type<Date, string>
const Row = t.type({ at: D })

// A copy has the codec's own type.
expectTypeOf(pipe(Row, compile)).toEqualTypeOf(Row)
expectTypeOf(withJsonSchema(Row, { title: 'Row' })).toEqualTypeOf(Row)
expectTypeOf(t.exact(toStandard(Row))._A).toEqualTypeOf<{ at: Date }>()
expectTypeOf(pipe(Row, toJsonSchema)).toEqualTypeOf<JsonSchema>()

// Our types agree with those of the specification, both ways.
const standard = pipe(Row, toStandard)
expectTypeOf(standard).toExtend<StandardSchemaV1<{ at: string }, { at: Date }>>()
expectTypeOf(standard).toExtend<StandardJSONSchemaV1<{ at: string }, { at: Date }>>()
expectTypeOf<StandardSchemaV1.InferInput<typeof standard>>().toEqualTypeOf<{ at: string }>()
expectTypeOf<StandardSchemaV1.InferOutput<typeof standard>>().toEqualTypeOf<{ at: Date }>()

declare const narrowing: StandardSchemaV1<string | undefined, string>
declare const parsing: StandardSchemaV1<string, Date>
expectTypeOf(fromStandard(narrowing)).toEqualTypeOf<t.Type<string, string | undefined>>()
expectTypeOf(pipe(narrowing, fromStandard)).toEqualTypeOf<t.Type<string, string | undefined>>()
expectTypeOf(fromStandard(parsing, { encode: (date) => date.toISOString() })).toEqualTypeOf<t.Type<Date, string>>()

// @ts-expect-error a Date can't be written as it is
fromStandard(parsing)
// @ts-expect-error nor with only a name
fromStandard(parsing, { name: 'Day' })
// @ts-expect-error encode must give an input
fromStandard(parsing, { encode: (date) => date.getTime() })
// @ts-expect-error no such target
toJsonSchema(Row, { target: 'openapi-3.0' })
