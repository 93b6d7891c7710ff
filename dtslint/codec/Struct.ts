import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import * as t from 'io-ts'
import * as AO from 'fp-ts-any-of/codec/AnyOf'
import * as E from 'fp-ts-any-of/codec/Either'
import * as X from 'fp-ts-any-of/codec/OneOf'
import { allOrNone, flatten, optional, struct } from 'fp-ts-any-of/codec/Struct'
import type { OneOf } from 'fp-ts-any-of/OneOf'

declare const D: t.Type<Date, string>

const Plain = struct({ at: D, note: optional(D) })
expectTypeOf(Plain._A).toEqualTypeOf<{ readonly at: Date; readonly note?: Date }>()
expectTypeOf(Plain._O).toEqualTypeOf<{ readonly at: string; readonly note?: string }>()

const Budget = struct({
  note: optional(t.string),
  limit: flatten(E.keys(D, t.number, { left: 'min', right: 'max' })),
  target: flatten(X.keys({ pod: t.string, target: D }))
})
expectTypeOf(Budget._A).toEqualTypeOf<{
  readonly note?: string
  readonly limit: Either<Date, number>
  readonly target: OneOf<{ pod: string; target: Date }>
}>()
expectTypeOf(Budget._O).toEqualTypeOf<
  | { readonly note?: string; readonly min: string; readonly pod: string }
  | { readonly note?: string; readonly min: string; readonly target: string }
  | { readonly note?: string; readonly max: number; readonly pod: string }
  | { readonly note?: string; readonly max: number; readonly target: string }
>()

// a struct, a t.type, a unit and a Neither inside
expectTypeOf(struct({ a: flatten(Plain), b: flatten(t.type({ n: t.number })) })._O).toEqualTypeOf<{
  readonly at: string
  readonly note?: string
  readonly n: number
}>()
expectTypeOf(struct({ g: flatten(X.external({ Quit: X.unit, At: D })) })._O).toEqualTypeOf<
  { readonly Quit: null } | { readonly At: string }
>()
const Overlap = struct({ n: t.number, g: flatten(AO.overlapping(t.type({ a: D }), t.type({ b: D }))) })
expectTypeOf<{ n: number }>().toExtend<typeof Overlap._O>()

// groups that may be absent
const One = X.atMostOne({ a: D, b: t.number })
expectTypeOf(One._A).toEqualTypeOf<Option<OneOf<{ a: Date; b: number }>>>()
expectTypeOf(One._O).toEqualTypeOf<
  { readonly a: string } | { readonly b: number } | { readonly a?: never; readonly b?: never }
>()
const All = allOrNone({ a: D, b: t.number })
expectTypeOf(All._A).toEqualTypeOf<Option<{ readonly a: Date; readonly b: number }>>()
expectTypeOf(All._O).toEqualTypeOf<
  { readonly a: string; readonly b: number } | { readonly a?: never; readonly b?: never }
>()

// recursion
interface Tree {
  readonly name: string
  readonly body: OneOf<{ text: string; children: ReadonlyArray<Tree> }>
}
const Tree: t.Type<Tree, unknown> = t.recursion('Tree', () =>
  struct({ name: t.string, body: flatten(X.keys({ text: t.string, children: t.readonlyArray(Tree) })) })
)

// a generic field
const page = <A, O>(item: t.Type<A, O>) => struct({ items: t.array(item), next: optional(t.string) })
expectTypeOf(page(D)._A).toEqualTypeOf<{ readonly items: Array<Date>; readonly next?: string }>()
const named = <A, O>(item: t.Type<A, O>, u: A): A => {
  const codec = struct({ item })
  const value: typeof codec._A = { item: u }
  return value.item
}

// Too many combinations to list: the groups' keys are optional.
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
declare const wide: <P extends string>(prefix: P) => { [K in `${P}${0 | 1 | 2}${Digit}`]: t.NumberC }
const Wide = struct({
  id: t.string,
  a: flatten(X.keys(wide('a'))),
  b: flatten(X.keys(wide('b'))),
  c: flatten(X.keys(wide('c'))),
  d: flatten(X.keys(wide('d')))
})
expectTypeOf(Wide._O.id).toEqualTypeOf<string>()
expectTypeOf(Wide._O.d29).toEqualTypeOf<number | undefined>()

const Three = struct({ a: flatten(X.keys(wide('a'))), b: flatten(X.keys(wide('b'))), c: flatten(X.keys(wide('c'))) })
const three: t.OutputOf<typeof Three> = { a00: 1, b15: 2, c29: 3 }
// @ts-expect-error three groups of 30 are still exact
const two: t.OutputOf<typeof Three> = { a00: 1, b15: 2 }

// @ts-expect-error a group is missing
const lacking: t.OutputOf<typeof Budget> = { min: '' }
// @ts-expect-error a group's name is not optional
Budget.encode({})
// @ts-expect-error a string has no keys
flatten(t.string)
// @ts-expect-error a group is never missing; see atMostOne
optional(flatten(Plain))
// @ts-expect-error no such policy
struct({}, { unknown: 'drop' })

// In a generic function.
const enveloped = <A, O>(data: t.Type<A, O>, u: unknown): A | undefined => {
  const result = struct({ data, id: t.string, note: optional(t.string) }).decode(u)
  return result._tag === 'Right' ? result.right.data : undefined
}
