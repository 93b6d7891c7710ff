import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import type { Show } from 'fp-ts/Show'
import * as S from 'fp-ts/string'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as X from 'fp-ts-any-of/OneOf'
import type { Case, OneOf } from 'fp-ts-any-of/OneOf'

type Id = OneOf<{ slug: string; serial: number }>
type Triple = OneOf<[string, number, Date]>
declare const id: Id
declare const ids: ReadonlyArray<Id>
declare const triple: Triple
declare const either: Either<string, number>

// model
expectTypeOf<Id>().toEqualTypeOf<Case<'slug', string> | Case<'serial', number>>()
expectTypeOf<Triple>().toEqualTypeOf<Case<0, string> | Case<1, number> | Case<2, Date>>()
expectTypeOf<OneOf<readonly [string]>>().toEqualTypeOf<Case<0, string>>()
expectTypeOf<X.ValueAt<Id, 'slug'>>().toEqualTypeOf<string>()

// of
expectTypeOf(X.of('slug', 'a')).toEqualTypeOf<Case<'slug', string>>()
const declared: Id = X.of('slug', 'a')
expectTypeOf(pipe(declared, X.match({ slug: (s) => s.length, serial: (n) => n }))).toEqualTypeOf<number>()
const literal: OneOf<{ mode: 'on' | 'off'; level: number }> = X.of('mode', 'on')
// @ts-expect-error no such arm
const unknownArm: Id = X.of('name', 'a')
// @ts-expect-error the value of another arm
const wrongValue: Id = X.of('slug', 1)
// The expected type reaches into the value.
const inner: OneOf<{ mode: Option<'on'>; level: Option<number> }> = X.of('mode', O.some('on'))
const nested: OneOf<{ id: Id; n: number }> = X.of('id', X.of('slug', 'a'))
// Where the arms would confuse `of`, the object written out infers.
type Mixed = OneOf<{ id: Id; triple: Triple; pair: [number, string]; f: (n: number) => string }>
const written: ReadonlyArray<Mixed> = [
  { _tag: 'triple', value: X.of(0, 'a') },
  { _tag: 'pair', value: [1, 'a'] },
  { _tag: 'f', value: (n) => n.toFixed() }
]

// match in pipe
expectTypeOf(pipe(id, X.match({ slug: (s) => s.trim(), serial: (n) => n > 0 }))).toEqualTypeOf<string | boolean>()
expectTypeOf(pipe(triple, X.match([(s) => s.trim(), (n) => n + 1, (d) => d.getTime()]))).toEqualTypeOf<
  string | number
>()
expectTypeOf(pipe(ids, RA.map(X.match({ slug: (s) => s.length, serial: (n) => n })))).toEqualTypeOf<
  ReadonlyArray<number>
>()
expectTypeOf(ids.map(X.match({ slug: (s) => s.length, serial: (n) => n }))).toEqualTypeOf<Array<number>>()
expectTypeOf(flow((i: number) => ids[i], X.match({ slug: (s) => s.length, serial: (n) => n }))).toEqualTypeOf<
  (i: number) => number
>()
const expected: (id: Id) => 'a' | 'b' = X.match({ slug: () => 'a', serial: () => 'b' })
const generic = <A, B>(s: OneOf<{ a: A; b: B }>, f: (a: A) => B): B => pipe(s, X.match({ a: f, b: (b) => b }))
expectTypeOf(
  pipe(
    id,
    X.match({ slug: () => O.none, serial: (n) => O.some(n) }),
    O.map((n) => n > 0)
  )
).toEqualTypeOf<Option<boolean>>()
expectTypeOf(
  pipe(
    id,
    X.match({ slug: (s) => E.left(s), serial: (n) => E.right(n) }),
    E.map((n) => n > 0)
  )
).toEqualTypeOf<Either<string, boolean>>()
expectTypeOf(
  pipe(
    id,
    X.match({ slug: (s) => EB.both(s, 0), serial: (n) => EB.right(n) }),
    EB.mapLeft((s) => s.length)
  )
).toEqualTypeOf<EB.EitherOrBoth<number, number>>()
const genericNext = <A, B>(s: OneOf<{ a: A; b: Option<A> }>, f: (a: A) => B): Option<B> =>
  pipe(s, X.match({ a: (a) => O.some(a), b: (b) => b }), O.map(f))
const genericBare = <A>(s: OneOf<[A, A]>): Array<A> => pipe(s, X.match([(a) => a, (a) => a]), (a) => [a])
declare function overloaded(port: number): 'port'
declare function overloaded(path: string): 'path'
expectTypeOf(overloaded(pipe(id, X.match({ slug: (s) => s, serial: (n) => n.toFixed() })))).toEqualTypeOf<'path'>()
expectTypeOf(pipe(id, X.match({ slug: (s): unknown => s, serial: (): void => {} }))).toEqualTypeOf<unknown>()
declare const status: OneOf<{ 200: string; 404: null }>
declare const statusText: OneOf<{ '200': string; '404': null }>
expectTypeOf(pipe(status, X.match({ 200: (s) => s.length, 404: (n) => n }))).toEqualTypeOf<number | null>()
expectTypeOf(pipe(statusText, X.match({ 200: (s) => s.length, 404: (n) => n }))).toEqualTypeOf<number | null>()
// @ts-expect-error a handler is missing
pipe(id, X.match({ slug: () => 0 }))
// @ts-expect-error a handler too many
pipe(id, X.match({ slug: () => 0, serial: () => 0, name: () => 0 }))
// prettier-ignore
// @ts-expect-error a handler is missing
pipe(triple, X.match([() => 0, () => 0]))
// prettier-ignore
// @ts-expect-error a handler too many
pipe(triple, X.match([() => 0, () => 0, () => 0, () => 0]))
// @ts-expect-error no handlers
pipe(triple, X.match([]))
// @ts-expect-error a handler for another type
pipe(id, X.match({ slug: (n: number) => n, serial: () => 0 }))

// match on its own
const size = X.match({ slug: (s: string) => s.length, serial: (n: number) => n > 0 })
expectTypeOf(size(id)).toEqualTypeOf<number | boolean>()
expectTypeOf(X.match([(s: string) => s, (n: number) => n, () => null])(triple)).toEqualTypeOf<string | number | null>()
// @ts-expect-error a handler is missing
X.match({ slug: (s: string) => s })(id)
// @ts-expect-error a handler for another type
X.match({ slug: (n: number) => n, serial: () => 0 })(id)

// map and mapAt
expectTypeOf(pipe(id, X.map({ slug: (s) => s.length, serial: (n) => n > 0 }))).toEqualTypeOf<
  OneOf<{ slug: number; serial: boolean }>
>()
expectTypeOf(pipe(triple, X.map([(s) => s.length, (n) => n > 0, (d) => d]))).toEqualTypeOf<
  OneOf<[number, boolean, Date]>
>()
expectTypeOf(X.map({ slug: S.size, serial: String })(id)).toEqualTypeOf<OneOf<{ slug: number; serial: string }>>()
expectTypeOf(
  pipe(
    id,
    X.mapAt('serial', (n) => n > 0)
  )
).toEqualTypeOf<OneOf<{ slug: string; serial: boolean }>>()
expectTypeOf(
  pipe(
    triple,
    X.mapAt(0, (s) => s.length)
  )
).toEqualTypeOf<OneOf<[number, number, Date]>>()
// @ts-expect-error a handler is missing
pipe(id, X.map({ slug: () => 0 }))
// @ts-expect-error a handler too many
pipe(id, X.map({ slug: () => 0, serial: () => 0, name: () => 0 }))
// @ts-expect-error no such arm
pipe(id, X.mapAt('name', String))

// is and get
if (X.is('slug')(id)) expectTypeOf(id).toEqualTypeOf<Case<'slug', string>>()
else expectTypeOf(id).toEqualTypeOf<Case<'serial', number>>()
expectTypeOf(ids.filter(X.is('slug'))).toEqualTypeOf<Array<Case<'slug', string>>>()
expectTypeOf(pipe(ids, RA.filter(X.is('slug')))).toEqualTypeOf<ReadonlyArray<Case<'slug', string>>>()
expectTypeOf(pipe(id, X.get('serial'))).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(triple, X.get(2))).toEqualTypeOf<Option<Date>>()
expectTypeOf(pipe(ids, RA.filterMap(X.get('slug')))).toEqualTypeOf<ReadonlyArray<string>>()
// @ts-expect-error no such arm
X.is('name')(id)
// @ts-expect-error no such arm
pipe(triple, X.get(3))

// conversions
expectTypeOf(pipe(id, X.toUnion)).toEqualTypeOf<string | number>()
expectTypeOf(pipe(either, X.fromEither)).toEqualTypeOf<OneOf<[string, number]>>()
expectTypeOf(pipe(either, X.fromEither, X.toEither)).toEqualTypeOf<Either<string, number>>()
// @ts-expect-error three arms
X.toEither(triple)

// delegate
declare const collection: OneOf<{ list: Array<string>; set: Set<string> }>
declare const eitherCollection: Either<Array<string>, Set<string>>
expectTypeOf(pipe(collection, X.delegate<Iterable<string>>())).toEqualTypeOf<Iterable<string>>()
expectTypeOf(pipe(eitherCollection, X.delegate<Iterable<string>>())).toEqualTypeOf<Iterable<string>>()
// @ts-expect-error a Set has no length
pipe(collection, X.delegate<{ length: number }>())

// partitionArray
expectTypeOf(pipe(ids, X.partitionArray(['slug', 'serial']))).toEqualTypeOf<{
  readonly slug: ReadonlyArray<string>
  readonly serial: ReadonlyArray<number>
}>()
// @ts-expect-error a tag is missing
pipe(ids, X.partitionArray(['slug']))

// instances
expectTypeOf(X.getEq({ slug: S.Eq, serial: N.Eq })).toEqualTypeOf<Eq<Id>>()
expectTypeOf(X.getOrd([S.Ord, N.Ord])).toEqualTypeOf<Ord<OneOf<[string, number]>>>()
expectTypeOf(X.getShow({ slug: S.Show, serial: N.Show })).toEqualTypeOf<Show<Id>>()

// 8 and 32 arms
type Box<N> = { readonly n: N }
declare const eight: OneOf<{
  a: Box<'a'>
  b: Box<'b'>
  c: Box<'c'>
  d: Box<'d'>
  e: Box<'e'>
  f: Box<'f'>
  g: Box<'g'>
  h: Box<'h'>
}>
expectTypeOf(
  pipe(
    eight,
    X.match({
      a: (x) => x.n,
      b: (x) => x.n,
      c: (x) => x.n,
      d: (x) => x.n,
      e: (x) => x.n,
      f: (x) => x.n,
      g: (x) => x.n,
      h: (x) => x.n
    })
  )
).toEqualTypeOf<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h'>()
// prettier-ignore
type Indexes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]
declare const wide: OneOf<Indexes>
// prettier-ignore
const widest = pipe(wide, X.match([
  (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n,
  (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n,
  (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n,
  (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n, (n) => n
]))
expectTypeOf(widest).toEqualTypeOf<Indexes[number]>()
