import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import * as GraphQL from 'fp-ts-any-of/codec/GraphQL'
import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
import * as Struct from 'fp-ts-any-of/codec/Struct'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'

declare const D: t.Type<Date, string>

const Patch = Struct.atLeastOne({ due: D, done: t.boolean })
expectTypeOf(Patch._A).toEqualTypeOf<
  { readonly due: Date; readonly done?: boolean } | { readonly done: boolean; readonly due?: Date }
>()
expectTypeOf(Patch._O).toEqualTypeOf<
  { readonly due: string; readonly done?: boolean } | { readonly done: boolean; readonly due?: string }
>()
// @ts-expect-error no key
Patch.encode({})

type Errors = ReadonlyNonEmptyArray<GraphQL.GraphQLError>
expectTypeOf(GraphQL.response(D)._A).toEqualTypeOf<EitherOrBoth<Errors, Date>>()
expectTypeOf(GraphQL.response(D)._O).toEqualTypeOf<
  { readonly errors: Errors } | { readonly data: string } | { readonly errors: Errors; readonly data: string }
>()

expectTypeOf(JsonRpc.response(D)._A).toEqualTypeOf<{
  readonly id: string | number | null
  readonly outcome: Either<JsonRpc.JsonRpcError, Date>
}>()
expectTypeOf(JsonRpc.response(D)._O).toEqualTypeOf<
  | { readonly jsonrpc: '2.0'; readonly id: JsonRpc.Id; readonly error: JsonRpc.JsonRpcError }
  | { readonly jsonrpc: '2.0'; readonly id: JsonRpc.Id; readonly result: string }
>()
