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
// The compiler takes its hint from the tag that it met first in the whole program, so no other file may use these.
const literal: OneOf<{ lampMode: 'on' | 'off'; lampLevel: number }> = X.of('lampMode', 'on')
// @ts-expect-error no such arm
const unknownArm: Id = X.of('name', 'a')
// @ts-expect-error the value of another arm
const wrongValue: Id = X.of('slug', 1)
// The expected type reaches into the value.
const inner: OneOf<{ lampMode: Option<'on'>; lampLevel: Option<number> }> = X.of('lampMode', O.some('on'))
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

// make
type Event = OneOf<{
  shipped: { id: number; by: 'ups' | 'dhl' }
  returned: { id: number; by: string; late?: boolean }
  moved: [number, 'up' | 'down']
  asked: (n: number) => string
  watched: { on: (n: number) => 'a' | 'b' }
  id: Id
  triple: Triple
  note: string | undefined
  done: void
  ping: undefined
}>
const event = X.make<Event>()
declare const anEvent: Event
expectTypeOf(event('shipped', { id: 1, by: 'ups' })).toEqualTypeOf<Event>()
const made: ReadonlyArray<Event> = [
  event('moved', [1, 'up']),
  event('asked', (n) => n.toFixed()),
  event('watched', { on: (n) => (n > 0 ? 'a' : 'b') }),
  event('id', X.make<Id>()('slug', 'a')),
  event('id', X.of('slug', 'a')),
  event('triple', { _tag: 1, value: 1 }),
  event('note', 'a'),
  event('note'),
  event('done'),
  event('ping'),
  event('ping', undefined)
]
expectTypeOf(X.make<Triple>()(2, new Date())).toEqualTypeOf<Triple>()
expectTypeOf(pipe(1, (id) => event('shipped', { id, by: 'dhl' }), O.some)).toEqualTypeOf<Option<Event>>()
const madeGeneric = <A>(a: A): OneOf<{ a: A; none: undefined }> => X.make<OneOf<{ a: A; none: undefined }>>()('a', a)
type Tree = OneOf<{ leaf: 'x' | 'y'; pair: readonly [Tree, Tree] }>
const tree = X.make<Tree>()
expectTypeOf(tree('pair', [tree('leaf', 'x'), tree('leaf', 'y')])).toEqualTypeOf<Tree>()
const emit = <K extends Event['_tag']>(tag: K, value: X.ValueAt<Event, K>): Event => event(tag, value)
// @ts-expect-error the value of one arm, for any of them
const emitNote = <K extends Event['_tag']>(tag: K): Event => event(tag, 'a')
// One of several tags takes what all of them take.
declare const sent: 'shipped' | 'returned'
event(sent, { id: 1, by: 'ups' })
// @ts-expect-error only one of the two takes it
event(sent, { id: 1, by: 'bike' })
// @ts-expect-error only some arms need no value
event(anEvent._tag)
// @ts-expect-error no such arm
event('shiped', { id: 1, by: 'ups' })
// @ts-expect-error no such arm
event('pnig')
// @ts-expect-error any string
event(String(1))
// @ts-expect-error the value is missing
event('shipped')
// @ts-expect-error a field of another arm
event('shipped', { id: 1, by: 'ups', late: true })
// @ts-expect-error not one of the literals
event('shipped', { id: 1, by: 'bike' })
// @ts-expect-error the arm has no value
event('ping', 1)
// @ts-expect-error an arm of another nested OneOf
event('id', X.of(0, 'a'))
// @ts-expect-error the type is missing
X.make()('ping')

// matchOr in pipe
type Hook = OneOf<{ paid: number; note: string; closed: Date; ping: undefined }>
declare const hook: Hook
declare const hooks: ReadonlyArray<Hook>
expectTypeOf(
  pipe(
    hook,
    X.matchOr({ paid: (n) => n > 0, note: (s) => s.length }, (other) => other)
  )
).toEqualTypeOf<boolean | number | OneOf<{ closed: Date; ping: undefined }>>()
expectTypeOf(
  pipe(
    hook,
    X.matchOr({}, (other) => other)
  )
).toEqualTypeOf<Hook>()
expectTypeOf(
  pipe(
    id,
    X.matchOr({ slug: () => [0], serial: () => [0] }, (other) => [other])
  )
).toExtend<Array<number>>()
expectTypeOf(
  pipe(
    triple,
    X.matchOr([(s) => s.length], (other) => other._tag > 1)
  )
).toEqualTypeOf<number | boolean>()
expectTypeOf(
  pipe(
    triple,
    X.matchOr([(s) => s], (other) => other.value)
  )
).toEqualTypeOf<string | number | Date>()
expectTypeOf(
  pipe(
    triple,
    X.matchOr({ 2: (d) => d.getTime() > 0 }, (other) => other.value)
  )
).toEqualTypeOf<boolean | string | number>()
expectTypeOf(
  pipe(
    statusText,
    X.matchOr({ 200: (s) => s.length }, (other) => other.value)
  )
).toEqualTypeOf<number | null>()
expectTypeOf(pipe(hooks, RA.map(X.matchOr({ paid: (n) => n }, () => 0)))).toEqualTypeOf<ReadonlyArray<number>>()
expectTypeOf(hooks.map(X.matchOr({ paid: (n) => n }, () => 0))).toEqualTypeOf<Array<number>>()
expectTypeOf(
  flow(
    (i: number) => hooks[i],
    X.matchOr({ paid: (n) => n }, () => 0)
  )
).toEqualTypeOf<(i: number) => number>()
expectTypeOf(
  pipe(
    0,
    (i) => hooks[i],
    X.matchOr({ paid: (n) => O.some(n) }, () => O.none),
    O.map((n) => n > 0)
  )
).toEqualTypeOf<Option<boolean>>()
expectTypeOf(
  pipe(hook, X.matchOr({ paid: (n) => n }, X.match({ note: (s) => s, closed: (d) => d, ping: () => null })))
).toEqualTypeOf<number | string | Date | null>()
expectTypeOf(
  pipe(
    hook,
    X.matchOr(
      { paid: (n) => n },
      X.matchOr({ note: (s) => s }, (other) => other.value)
    )
  )
).toEqualTypeOf<number | string | Date | undefined>()
expectTypeOf(pipe(hook, X.matchOr({ paid: (n) => n }, String))).toEqualTypeOf<number | string>()
expectTypeOf(
  pipe(
    hook,
    X.matchOr({ paid: (n) => n }, (other: unknown) => other)
  )
).toEqualTypeOf<unknown>()
expectTypeOf(
  pipe(
    hook,
    X.matchOr({ paid: (n) => n }, (other: Case) => other._tag)
  )
).toEqualTypeOf<string | number>()
const expectedOr: (hook: Hook) => 'a' | 'b' = X.matchOr({ paid: () => 'a' }, () => 'b')
const reducer = (state: { step: 'open' | 'paid'; total: number }, action: Hook): typeof state =>
  pipe(
    action,
    X.matchOr({ paid: (total) => ({ step: 'paid', total }) }, () => ({ ...state, step: 'open' }))
  )
const failing: E.Either<string, number> = pipe(
  hook,
  X.matchOr({ paid: (n) => E.right(n) }, (other) => E.left(other._tag))
)
const genericOr = <A, B>(s: OneOf<{ a: A; b: B; c: B }>, f: (a: A) => B): B =>
  pipe(
    s,
    X.matchOr({ a: f }, (other) => other.value)
  )
// A handler that may be missing leaves its arm among the others.
declare const optional: { paid?: (n: number) => null; note: (s: string) => null }
expectTypeOf(
  pipe(
    hook,
    X.matchOr(optional, (other) => other._tag)
  )
).toEqualTypeOf<null | 'paid' | 'closed' | 'ping'>()
declare const builtIn: OneOf<{ toString: number; constructor: string; paid: Date }>
expectTypeOf(
  pipe(
    builtIn,
    X.matchOr({ paid: (d) => d }, (other) => other.value)
  )
).toEqualTypeOf<Date | number | string>()
expectTypeOf(
  pipe(
    builtIn,
    X.matchOr({ toString: (n) => n > 0 }, (other) => other.value)
  )
).toEqualTypeOf<Date | boolean | string>()
expectTypeOf(
  pipe(
    builtIn,
    X.matchOr({ constructor: (s) => s.length > 0 }, () => null)
  )
).toEqualTypeOf<boolean | null>()
const toNull = (): null => null
// @ts-expect-error a handler for another type
pipe(builtIn, X.matchOr({ constructor: Math.abs }, toNull))
// @ts-expect-error not a handler
pipe(builtIn, X.matchOr({ constructor: {} }, toNull))
// @ts-expect-error a handler for no arm
pipe(hook, X.matchOr({ paid: toNull, payed: toNull }, toNull))
// @ts-expect-error a handler for no arm
pipe(hook, X.matchOr({ payed: toNull }, toNull))
// @ts-expect-error a handler too many
pipe(triple, X.matchOr([toNull, toNull, toNull, toNull], toNull))
// @ts-expect-error a handler for another type
pipe(hook, X.matchOr({ paid: S.size }, toNull))
declare const onNote: (other: Case<'note', string>) => null
// @ts-expect-error there are other arms still
pipe(hook, X.matchOr({ paid: toNull }, onNote))

// matchOr on its own
const amount = X.matchOr({ paid: (n: number) => n }, (other) => String(other._tag))
expectTypeOf(amount(hook)).toEqualTypeOf<number | string>()
expectTypeOf(hooks.map(amount)).toEqualTypeOf<Array<number | string>>()
expectTypeOf(X.matchOr({ note: S.size }, (other: Hook) => other)(hook)).toEqualTypeOf<number | Hook>()
// @ts-expect-error a handler for no arm
amount(id)
// @ts-expect-error a handler for another type
X.matchOr({ paid: S.size }, toNull)(hook)
// @ts-expect-error there are other arms still
X.matchOr({ paid: toNull }, onNote)(hook)
const ofPayload = <A, N extends number>(s: OneOf<{ a: A; n: N; other: A }>) => {
  X.matchOr({ a: (a: A) => a }, toNull)(s)
  X.matchOr({ n: (n: number) => n }, toNull)(s)
  // @ts-expect-error a handler for another type
  X.matchOr({ a: S.size }, toNull)(s)
}

// isIn
type Wanted = OneOf<{ paid: number; note: string }>
if (X.isIn(['paid', 'note'])(hook)) expectTypeOf(hook).toEqualTypeOf<Wanted>()
else expectTypeOf(hook).toEqualTypeOf<OneOf<{ closed: Date; ping: undefined }>>()
expectTypeOf(hooks.filter(X.isIn(['paid', 'note']))).toEqualTypeOf<Array<Wanted>>()
expectTypeOf(pipe(hooks, RA.filter(X.isIn(['paid', 'note'])))).toEqualTypeOf<ReadonlyArray<Wanted>>()
expectTypeOf(pipe(hook, O.fromPredicate(X.isIn(['paid', 'note'])))).toEqualTypeOf<Option<Wanted>>()
expectTypeOf([triple].filter(X.isIn([0, 1]))).toEqualTypeOf<Array<OneOf<[string, number]>>>()
// A list that is only known at run time may lack any of its tags, so `false` rules nothing out.
declare const subscribed: ReadonlyArray<'paid' | 'note'>
if (X.isIn(subscribed)(hook)) expectTypeOf(hook._tag).toEqualTypeOf<'paid' | 'note'>()
else expectTypeOf(hook).toEqualTypeOf<Hook>()
const oneOfTwo = (hook: Hook) => (X.isIn([subscribed[0]])(hook) ? null : hook)
expectTypeOf(oneOfTwo).returns.toEqualTypeOf<Hook | null>()
const wanted: ReadonlyArray<Wanted> = hooks.filter(X.isIn(subscribed))
// @ts-expect-error no such arm
X.isIn(['paid', 'payed'])(hook)
// @ts-expect-error no such arm
hooks.filter(X.isIn(['paid', 'payed']))

// A type parameter is judged by its constraint.
const ofSubtype = <H extends Hook>(h: H, hs: ReadonlyArray<H>) => {
  const paid: Option<number> = pipe(h, X.get('paid'))
  const notes: ReadonlyArray<{ value: string }> = hs.filter(X.is('note'))
  const both: ReadonlyArray<Wanted> = hs.filter(X.isIn(['paid', 'note']))
  const total: number = X.is('paid')(h) ? h.value : 0
  // @ts-expect-error no such arm
  pipe(h, X.get('payed'))
  // @ts-expect-error no such arm
  X.isIn(['paid', 'payed'])(h)
}
const ofTag = <K extends Hook['_tag']>(tag: K) => {
  const got: Option<X.ValueAt<Hook, K>> = pipe(hook, X.get(tag))
  const found: ReadonlyArray<Extract<Hook, Case<K>>> = hooks.filter(X.is(tag))
  const listed: boolean = X.isIn([tag])(hook)
}
const ofTagAndOneArm = <K extends 'paid', Wide extends 'paid' | 'payed'>(
  s: Case<'paid', number>,
  tag: K,
  wide: Wide
) => {
  X.get(tag)(s)
  // @ts-expect-error it may be no arm
  X.get(wide)(s)
}
const ofAny = <S extends Case>(s: S, tag: S['_tag']): boolean => X.is(tag)(s)
const ofHandlers = <H extends X.Handlers<Id, string>>(handlers: H): string => pipe(id, X.match(handlers))
const ofMappers = <H extends X.Handlers<Id, string>>(handlers: H): Case<Id['_tag']> => pipe(id, X.map(handlers))
// @ts-expect-error a handler may be missing
const ofSome = <H extends Partial<X.Handlers<Id, string>>>(handlers: H) => pipe(id, X.match(handlers))
const matchSubtype = <H extends Id>(h: H) => size(h)
declare const partly: 'paid' | 'payed'
// @ts-expect-error it may be no arm
X.get(partly)(hook)
