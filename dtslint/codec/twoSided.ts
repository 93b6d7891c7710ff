import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import * as t from 'io-ts'
import type { AnyOf } from 'fp-ts-any-of/AnyOf'
import * as AO from 'fp-ts-any-of/codec/AnyOf'
import * as E from 'fp-ts-any-of/codec/Either'
import * as EB from 'fp-ts-any-of/codec/EitherOrBoth'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'

declare const L: t.Type<Date, string>
declare const R: t.Type<bigint, number>
type Pair = readonly [string, number]

// what they decode to
expectTypeOf([
  E.either(L, R)._A,
  E.keys(L, R, { left: 'l', right: 'r' })._A,
  E.external(L, R)._A,
  E.adjacent(L, R, { tag: 't', content: 'c' })._A,
  E.untagged(L, R)._A
]).toEqualTypeOf<Array<Either<Date, bigint>>>()
expectTypeOf([
  EB.eitherOrBoth(L, R)._A,
  EB.keys(L, R, { left: 'l', right: 'r' })._A,
  EB.external(L, R)._A,
  EB.adjacent(L, R, { tag: 't', content: 'c' })._A,
  EB.overlapping(L, R)._A
]).toEqualTypeOf<Array<EitherOrBoth<Date, bigint>>>()
expectTypeOf([
  AO.anyOf(L, R)._A,
  AO.keys(L, R, { left: 'l', right: 'r' })._A,
  AO.external(L, R)._A,
  AO.adjacent(L, R, { tag: 't', content: 'c' })._A,
  AO.overlapping(L, R)._A
]).toEqualTypeOf<Array<AnyOf<Date, bigint>>>()

// what they encode to
expectTypeOf(E.either(L, R)._O).toEqualTypeOf<Either<string, number>>()
expectTypeOf(EB.eitherOrBoth(L, R)._O).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(AO.anyOf(L, R)._O).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(E.keys(L, R, { left: 'l', right: 'r' })._O).toEqualTypeOf<
  { readonly l: string } | { readonly r: number }
>()
expectTypeOf(EB.keys(L, R, { left: 'l', right: 'r' })._O).toEqualTypeOf<
  { readonly l: string } | { readonly r: number } | { readonly l: string; readonly r: number }
>()
expectTypeOf(AO.keys(L, R, { left: 'l', right: 'r', absent: 'nullish' })._O).toEqualTypeOf<{
  readonly l?: string
  readonly r?: number
}>()
expectTypeOf(E.external(L, R, { names: { left: 'Err', right: 'Ok' } })._O).toEqualTypeOf<
  { readonly Err: string } | { readonly Ok: number }
>()
expectTypeOf(AO.external(L, R, { names: { neither: 'None' } })._O).toEqualTypeOf<
  { readonly Left: string } | { readonly Right: number } | { readonly Both: Pair } | 'None'
>()
expectTypeOf(AO.adjacent(L, R, { tag: 't', content: 'c' })._O).toEqualTypeOf<
  | { readonly t: 'Left'; readonly c: string }
  | { readonly t: 'Right'; readonly c: number }
  | { readonly t: 'Both'; readonly c: Pair }
  | { readonly t: 'Neither' }
>()
expectTypeOf(E.untagged(L, R)._O).toEqualTypeOf<string | number>()
expectTypeOf(EB.overlapping(L, R)._O).toEqualTypeOf<string | number>()
expectTypeOf(AO.overlapping(L, R)._O).toEqualTypeOf<string | number | null>()

// inside io-ts's combinators
const nested = t.type({ list: t.array(E.external(L, R)) })
expectTypeOf(nested._O).toEqualTypeOf<{ list: Array<{ readonly Left: string } | { readonly Right: number }> }>()

// @ts-expect-error the keys have no default
EB.keys(L, R)
// @ts-expect-error no such policy
EB.keys(L, R, { left: 'l', right: 'r', absent: 'null' })
// @ts-expect-error an Either has no Both
E.external(L, R, { names: { both: 'These' } })
