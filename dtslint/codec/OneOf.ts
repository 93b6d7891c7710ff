import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import * as X from 'fp-ts-any-of/codec/OneOf'
import type { OneOf } from 'fp-ts-any-of/OneOf'

declare const A: t.Type<Date, { at: string }>
const members = { a: A, u: X.unit }
type Value = OneOf<{ a: Date; u: undefined }>
type Wire = { at: string }

expectTypeOf([
  X.oneOf(members)._A,
  X.external(members)._A,
  X.internal(members, { tag: 't' })._A,
  X.adjacent(members, { tag: 't', content: 'c' })._A,
  X.keys(members)._A,
  X.untagged(members)._A,
  X.exactlyOne(members)._A
]).toEqualTypeOf<Array<Value>>()
expectTypeOf(X.untagged([t.string, A])._A).toEqualTypeOf<OneOf<[string, Date]>>()
expectTypeOf(X.internal([A, X.unit], { tag: 't' })._A).toEqualTypeOf<OneOf<[Date, undefined]>>()
// A record's keys are strings at run time, however they were written.
expectTypeOf(X.external({ 200: t.string })._A).toEqualTypeOf<OneOf<{ '200': string }>>()

expectTypeOf(X.oneOf(members)._O).toEqualTypeOf<{ readonly _tag: 'a'; readonly value: Wire } | { readonly _tag: 'u' }>()
expectTypeOf(X.external(members)._O).toEqualTypeOf<{ readonly a: Wire } | 'u'>()
expectTypeOf(X.external({ v: t.void, n: t.null })._O).toEqualTypeOf<{ readonly v: void } | { readonly n: null }>()
expectTypeOf(X.internal(members, { tag: 't' })._O).toEqualTypeOf<
  { readonly t: 'a'; readonly at: string } | { readonly t: 'u' }
>()
expectTypeOf(X.adjacent([A, X.unit], { tag: 't', content: 'c' })._O).toEqualTypeOf<
  { readonly t: 0; readonly c: Wire } | { readonly t: 1 }
>()
expectTypeOf(X.keys(members)._O).toEqualTypeOf<{ readonly a: Wire } | { readonly u: null }>()
expectTypeOf(X.untagged(members)._O).toEqualTypeOf<Wire | null>()
expectTypeOf(X.exactlyOne([t.string, A])._O).toEqualTypeOf<string | Wire>()

// recursion
type Tree = OneOf<{ leaf: number; branch: ReadonlyArray<Tree> }>
const Tree: t.Type<Tree, unknown> = t.recursion('Tree', () =>
  X.untagged({ leaf: t.number, branch: t.readonlyArray(Tree) })
)

// @ts-expect-error a string has no room for a tag
X.internal({ a: t.string }, { tag: 't' })
// @ts-expect-error not a codec
X.untagged({ a: 'string' })
