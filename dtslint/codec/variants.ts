import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import * as GraphQL from 'fp-ts-any-of/codec/GraphQL'
import { type Issue, issuesOf } from 'fp-ts-any-of/codec/Issue'
import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
import * as X from 'fp-ts-any-of/codec/OneOf'
import { type Rejected, salvageArray, salvageRecord } from 'fp-ts-any-of/codec/Salvage'
import * as Struct from 'fp-ts-any-of/codec/Struct'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import type { OneOf } from 'fp-ts-any-of/OneOf'

declare const A: t.Type<Date, { at: string }>
type Wire = { at: string }
const members = { a: A, u: X.unit }
const tc = { tag: 't', content: 'c' } as const

// other
const open = { a: A, New: X.other }
expectTypeOf(X.internal(open, { tag: 't' })._A).toEqualTypeOf<OneOf<{ a: Date; New: X.UnknownVariant }>>()
expectTypeOf(X.internal(open, { tag: 't' })._O.t).toEqualTypeOf<string | number | boolean>()
expectTypeOf(X.adjacent(open, tc)._O.t).toEqualTypeOf<string | number | boolean>()
expectTypeOf(X.external(open)._O).toEqualTypeOf<{ readonly a: Wire } | string | { readonly [key: string]: unknown }>()

// names: the first is written
expectTypeOf(X.internal(members, { tag: 't', names: { a: [1, 'one'], u: true }, default: 'a' })._O).toEqualTypeOf<
  { readonly t: 1; readonly at: string } | { readonly t: true }
>()
expectTypeOf(X.adjacent([A, X.unit], { ...tc, names: { 0: 'zero' }, default: 1 })._O).toEqualTypeOf<
  { readonly t: 'zero'; readonly c: Wire } | { readonly t: 1 }
>()
expectTypeOf(X.external(members, { names: { a: 'A', u: ['U', 'V'] } })._O).toEqualTypeOf<{ readonly A: Wire } | 'U'>()
expectTypeOf(X.keys(members, { names: { a: 'A' } })._O).toEqualTypeOf<{ readonly A: Wire } | { readonly u: null }>()
expectTypeOf(X.atMostOne({ a: A }, { names: { a: 'A' } })._O).toEqualTypeOf<
  { readonly A: Wire } | { readonly A?: never }
>()
expectTypeOf(X.keys(members, { names: { a: 'A' } })._A).toEqualTypeOf<OneOf<{ a: Date; u: undefined }>>()

// @ts-expect-error a key is a string
X.keys(members, { names: { a: 1 } })
// @ts-expect-error no such member
X.external(members, { names: { b: 'B' } })
// @ts-expect-error nor beside one that there is
X.internal(members, { tag: 't', names: { a: 'A', b: 'B' } })
// @ts-expect-error no name at all
X.keys(members, { names: { a: [] } })
// @ts-expect-error other has no name of its own
X.external(open, { names: { New: 'n' } })
// @ts-expect-error no such member
X.adjacent(members, { ...tc, default: 'b' })
// @ts-expect-error a missing tag is no unknown tag
X.internal(open, { tag: 't', default: 'New' })

// salvage and issues
type Rejects = ReadonlyNonEmptyArray<Rejected>
expectTypeOf(pipe(A, salvageArray)._A).toEqualTypeOf<EitherOrBoth<Rejects, ReadonlyArray<Date>>>()
expectTypeOf(salvageRecord(A)._A).toEqualTypeOf<EitherOrBoth<Rejects, { readonly [key: string]: Date }>>()
expectTypeOf(pipe(A.decode(1), E.mapLeft(issuesOf))).toEqualTypeOf<E.Either<ReadonlyArray<Issue>, Date>>()

// batches
type Response = JsonRpc.JsonRpcResponse<Date>
expectTypeOf(JsonRpc.batch(A, { lenient: true })._A).toEqualTypeOf<E.Either<Response, ReadonlyArray<Response>>>()

// A form that takes one argument goes through `map` and `pipe`.
expectTypeOf([members].map(X.untagged)[0]._A).toEqualTypeOf<OneOf<{ a: Date; u: undefined }>>()
expectTypeOf([members].map(X.external)[0]._O).toEqualTypeOf<{ readonly a: Wire } | 'u'>()
expectTypeOf([A].map(JsonRpc.response)[0]._A).toEqualTypeOf<Response>()
expectTypeOf(pipe(A, GraphQL.response)._A).toEqualTypeOf(GraphQL.response(A, { lenient: true })._A)
expectTypeOf([{ a: A }].map(Struct.atLeastOne)[0]._A).toEqualTypeOf<{ readonly a: Date }>()

// In pipe, each gives what its call does.
const date = { a: A }
expectTypeOf(pipe(A, salvageRecord)).toEqualTypeOf(salvageRecord(A))
expectTypeOf(pipe(A, JsonRpc.batch)).toEqualTypeOf(JsonRpc.batch(A))
expectTypeOf(pipe(date, X.atMostOne)).toEqualTypeOf(X.atMostOne(date))
expectTypeOf(pipe(date, Struct.allOrNone)).toEqualTypeOf(Struct.allOrNone(date))
expectTypeOf(pipe(date, Struct.struct)).toEqualTypeOf(Struct.struct(date))
expectTypeOf(pipe(A, Struct.optional)).toEqualTypeOf(Struct.optional(A))
expectTypeOf(pipe(A, Struct.flatten)).toEqualTypeOf(Struct.flatten(A))
