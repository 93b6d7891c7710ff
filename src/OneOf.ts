/**
 * Exactly one of any number of things: `Either` with as many arms as you need, named or numbered.
 *
 * `OneOf<{ json: A; form: B }>` and `OneOf<[A, B, C]>` are plain unions of `{ _tag, value }`, so a `switch` on `_tag`
 * narrows them too. Wherever a function takes one thing for each arm, it takes a record or a tuple.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { fromCompare, type Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import { type Among, armOf, type Arms, ownArm, type Refuse, type Undecided } from './internal/arms'
import { none, some } from './internal/option'
import { setOwn } from './internal/record'

/**
 * What tells arms apart: a record's key, or a tuple's index.
 *
 * @category model
 * @since 0.1.0
 */
export type Tag = string | number

/**
 * One arm. `Case` with no arguments is the type that every OneOf extends.
 *
 * @category model
 * @since 0.1.0
 */
export interface Case<K extends Tag = Tag, A = unknown> {
  readonly _tag: K
  readonly value: A
}

/**
 * The union of one `Case` for each key of a record or each index of a tuple.
 *
 * @example
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const body: OneOf.OneOf<{ json: object; text: string }> = OneOf.of('text', 'hi')
 * const id: OneOf.OneOf<[string, number]> = OneOf.of(1, 42)
 * assert.deepStrictEqual([body, id], [{ _tag: 'text', value: 'hi' }, { _tag: 1, value: 42 }])
 *
 * @category model
 * @since 0.1.0
 */
// The arms are written out, not as `Case<…>`, whose arguments would be worked out at once: a OneOf may refer to itself.
export type OneOf<M> = M extends ReadonlyArray<unknown>
  ? { [K in keyof M]: { readonly _tag: Index<K>; readonly value: M[K] } }[number]
  : { [K in keyof M]-?: { readonly _tag: K & Tag; readonly value: M[K] } }[keyof M]

type Index<K> = K extends `${infer N extends number}` ? N : never

/**
 * The value of the arm of `S` that has the tag `K`.
 *
 * @category model
 * @since 0.1.0
 */
export type ValueAt<S extends Case, K extends Tag> = S extends Case<K> ? S['value'] : never

/**
 * A function for each arm of `S`.
 *
 * @category model
 * @since 0.1.0
 */
export type Handlers<S extends Case, B = unknown> = {
  // Outside `pipe`, `S` is unknown and falls back to `Case`: `never` then lets a handler declare any parameter.
  readonly [C in S as C['_tag']]: (value: Tag extends C['_tag'] ? never : C['value']) => B
}

// `200` and `'200'` name the same key, so keys and tags are compared as strings.
type Text<K> = `${K & Tag}`
type KeysOf<H> = H extends ReadonlyArray<unknown> ? keyof H & `${number}` : Text<keyof H>
type At<H, K extends Tag> = K extends keyof H
  ? H[K]
  : H[(K extends `${infer N extends number}` ? N : Text<K>) & keyof H]
type Returned<F> = F extends (value: never) => infer B ? B : never
type Accepted<F> = F extends (value: infer A) => unknown ? A : never

// Inside `pipe` the value decides, and the handlers must be for exactly its arms.
type Exact<S extends Case, H> = Tag extends S['_tag']
  ? unknown
  : Refuse<'handlers for no arm', Exclude<KeysOf<H>, Text<S['_tag']>>> &
      Refuse<'arms with no handler', Exclude<Text<S['_tag']>, KeysOf<H>>>

// These two only put the missing arm into the first line of an error. Too few handlers can't be inferred as an `H`, but
// their keys can be as a `K`.
type Keyed<K extends PropertyKey> = { readonly [P in K]: unknown } | NonNullable<unknown>
type Complete<S extends Case, K> = Tag extends S['_tag']
  ? unknown
  : Refuse<'arms with no handler', Exclude<Text<S['_tag']>, Text<K>>>

// `[]` makes an array of handlers infer as a tuple. Outside `pipe`, a tuple of any length will do.
type AsTuple<S extends Case> = [] | (Tag extends S['_tag'] ? ReadonlyArray<(value: never) => unknown> : never)

// Outside `pipe` the handlers decide, and the function takes the arms that they handle.
type Handled<S extends Case, H> = Tag extends S['_tag'] ? OneOf<{ [K in keyof H]: Accepted<H[K]> }> : unknown

// Any type at all, but unlike `unknown` it still shows `B` to the compiler as a hint.
type Preferably<B> = B | NonNullable<unknown> | null | undefined | void

// `some(1)` beside `none` leaves a `Some<never>` in the union, from which the next step of a pipe would infer `never`.
type Hollow = { readonly value: never } | { readonly left: never } | { readonly right: never }
type Joined<U, Full = Exclude<U, Hollow>> = Exclude<U, Extract<Extract<U, Hollow>, Full>>

type Mapped<H, K extends Tag> = K extends unknown ? Case<K, Returned<At<H, K>>> : never
type TagsOf<S extends Case, H> = Tag extends S['_tag'] ? (OneOf<H> & Case)['_tag'] : S['_tag']
type KnownTag<S extends Case, K> = Among<'no such arm', K, S['_tag']>

// For a union of tags it is what all of them hold, or tag and value could be mismatched. For a generic tag, its `ValueAt`.
type Payload<S extends Case, K extends Tag> = HeldByAll<S, K> | (ValueAt<S, K> & IsGeneric<K>)
type IsGeneric<K> = Undecided<K>
type HeldByAll<S extends Case, K> = (K extends unknown ? (value: Held<S, K>) => void : never) extends (
  value: infer A
) => void
  ? A
  : never
type Held<S extends Case, K> = S extends unknown ? (K extends S['_tag'] ? S['value'] : never) : never
type Omissible<A> = undefined extends A ? [value?: A] : [value: A]

// The tags that a list holds for certain: none for an array of any length, nor for an element that is one of several.
type Single<K, All = K> = K extends unknown ? ([All] extends [K] ? K : never) : never
type Certain<T> = { [I in keyof T]: T extends Record<I, unknown> ? Single<T[I]> : never }[keyof T & `${number}`]
// A list that may lack one of its type's tags proves nothing by `false`. This mark keeps that branch from narrowing.
type Unsure<T extends ReadonlyArray<Tag>> = [T[number]] extends [Certain<T>] ? unknown : { readonly _listed?: never }

// Handlers that leave out the arm `constructor` still inherit something by that name, which must be let through.
type BuiltIn = keyof typeof Object.prototype
type SomeHandlers<S extends Case, B> = {
  readonly [C in S as C['_tag']]?:
    | ((value: Tag extends C['_tag'] ? never : C['value']) => B)
    | (C['_tag'] extends BuiltIn ? object : never)
}

// An optional handler may be missing, so its arm is among the others too.
type Written<H> = H extends ReadonlyArray<unknown>
  ? KeysOf<H>
  : Text<{ [K in keyof H]-?: undefined extends H[K] ? never : K }[keyof H]>
type Others<S extends Case, H> = S extends unknown ? (Text<S['_tag']> extends Written<H> ? never : S) : never

// As `NoInfer`, which TypeScript 5.0 lacks. Without it, an annotated `onOther` would decide the OneOf.
type Given<A> = [A][A extends unknown ? 0 : never]

type ForArms<S extends Case, H> = Among<'handlers for no arm', KeysOf<H>, Text<S['_tag']>>

// `S`, as far as each arm's value suits its handler and each arm without one is an `Other`.
type Suited<S extends Case, H, Other> = S extends unknown
  ? S &
      (Text<S['_tag']> extends KeysOf<H> ? { readonly value: Accepted<At<H, S['_tag']>> } : unknown) &
      (Text<S['_tag']> extends Written<H> ? unknown : Other)
  : never

// `SomeHandlers` has checked every other arm.
type BuiltInsSuited<S extends Case, H> = [S['_tag'] & BuiltIn] extends [never] ? S : Suited<S, H, unknown>

/**
 * The constructor of `S` that `make` gives.
 *
 * @category model
 * @since 0.2.0
 */
export interface Constructor<S extends Case> {
  // A wrong tag takes any value or none, so that the error is about the tag.
  <K extends Tag>(
    tag: [K] extends [S['_tag']] ? K : S['_tag'],
    ...value: [K] extends [S['_tag']] ? Omissible<Payload<S, K>> : [value?: unknown]
  ): S
}

/**
 * A value in the arm with the given tag.
 *
 * The compiler infers `value` without regard to the tag, and may refuse a literal, a tuple, a callback or a nested
 * OneOf that is right for its arm. Where the type has a name, use `make`.
 *
 * @category constructors
 * @since 0.1.0
 */
// `S` takes the type that the context expects. Without it, a variable would be narrowed to this one arm.
export const of = <K extends Tag, A, S = never>(tag: K, value: A): Extract<S, Case> | Case<K, A> => ({
  _tag: tag,
  value
})

/**
 * The constructor of one OneOf. The tag decides the type of the value, so literal fields, tuples, callbacks and nested
 * OneOfs infer, and an excess field is refused. A value that may be `undefined` may be left out.
 *
 * @example
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * type Event = OneOf.OneOf<{ shipped: { id: number; by: 'ups' | 'dhl' }; ping: undefined }>
 * const event = OneOf.make<Event>()
 * assert.deepStrictEqual(event('shipped', { id: 1, by: 'ups' }), { _tag: 'shipped', value: { id: 1, by: 'ups' } })
 * assert.deepStrictEqual(event('ping'), { _tag: 'ping', value: undefined })
 *
 * @category constructors
 * @since 0.2.0
 */
export function make<S extends Case = never>(): Constructor<S>
export function make(): unknown {
  return of
}

/**
 * A Left as arm 0, a Right as arm 1.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromEither = <L, R>(fa: Either<L, R>): OneOf<[L, R]> =>
  fa._tag === 'Left' ? of(0, fa.left) : of(1, fa.right)

/**
 * Arm 0 as a Left, arm 1 as a Right.
 *
 * @category conversions
 * @since 0.1.0
 */
export function toEither<S extends Case<0 | 1>>(s: S): Either<ValueAt<S, 0>, ValueAt<S, 1>>
export function toEither(s: Case): Either<unknown, unknown> {
  return s._tag === 0 ? { _tag: 'Left', left: s.value } : { _tag: 'Right', right: s.value }
}

/**
 * The value without its tag.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toUnion = <S extends Case>(s: S): S['value'] => s.value

/**
 * The value of a OneOf or an `Either` whose arms all implement `I`, as an `I`. It is the very object, not a wrapper,
 * so its methods keep their `this`: a promise, a stream or a socket is used through it.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const names: OneOf.OneOf<{ list: Array<string>; set: Set<string> }> = OneOf.of('set', new Set(['a']))
 * assert.deepStrictEqual([...pipe(names, OneOf.delegate<Iterable<string>>())], ['a'])
 *
 * @category conversions
 * @since 0.1.0
 */
export const delegate =
  <I>() =>
  (s: Case<Tag, I> | Either<I, I>): I =>
    'value' in s ? s.value : s._tag === 'Left' ? s.left : s.right

/**
 * True for the arm with the given tag. A tag that the type doesn't have is refused.
 *
 * @category refinements
 * @since 0.1.0
 */
export const is =
  <K extends Tag>(tag: K) =>
  <S extends Case>(s: S & KnownTag<S, K>): s is Extract<S, Case<K>> & KnownTag<S, K> =>
    s._tag === tag

/**
 * True for any of the arms with the given tags. A tag that the type doesn't have is refused.
 *
 * @example
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const event = OneOf.make<OneOf.OneOf<{ paid: number; refunded: number; note: string }>>()
 * const money = [event('paid', 5), event('note', 'hi'), event('refunded', 2)].filter(OneOf.isIn(['paid', 'refunded']))
 * assert.deepStrictEqual(money.map(({ value }) => value.toFixed(2)), ['5.00', '2.00'])
 *
 * @category refinements
 * @since 0.2.0
 */
export function isIn<const T extends ReadonlyArray<Tag>>(
  tags: T
): <S extends Case>(
  s: S & KnownTag<S, T[number]>
) => s is Extract<S, Case<T[number]>> & KnownTag<S, T[number]> & Unsure<T>
export function isIn(tags: ReadonlyArray<Tag>): unknown {
  const listed = new Set(tags)
  return (s: Case): boolean => listed.has(s._tag)
}

/**
 * The value, if it is in the arm with the given tag.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const id: OneOf.OneOf<{ slug: string; serial: number }> = OneOf.of('serial', 42)
 * assert.deepStrictEqual(pipe(id, OneOf.get('serial')), O.some(42))
 * assert.deepStrictEqual(pipe(id, OneOf.get('slug')), O.none)
 *
 * @category getters
 * @since 0.1.0
 */
export function get<K extends Tag>(tag: K): <S extends Case>(s: S & KnownTag<S, K>) => Option<ValueAt<S, K>>
export function get(tag: Tag): unknown {
  return (s: Case): Option<unknown> => (s._tag === tag ? some(s.value) : none)
}

/**
 * Handles every arm; the result is the union of the handlers' results. A missing or an extra handler doesn't compile.
 * In `pipe` the parameters infer; elsewhere annotate them, and the function takes the arms that they describe.
 *
 * Where handlers return different `TaskEither`s or other functions, give the result a type before you go on with it.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const body: OneOf.OneOf<{ json: object; text: string }> = OneOf.of('text', 'hi')
 * assert.deepStrictEqual(pipe(body, OneOf.match({ json: (o) => JSON.stringify(o), text: (s) => s.toUpperCase() })), 'HI')
 *
 * const size = OneOf.match([(s: string) => s.length, (n: number) => n])
 * assert.deepStrictEqual(size(OneOf.of(0, 'abc')), 3)
 *
 * @category pattern matching
 * @since 0.1.0
 */
// `B` carries an expected result type into the handlers, so that a literal result isn't widened. It is
// in the result only so that it is inferred from there.
export function match<
  S extends Case,
  B,
  H extends Handlers<S, Preferably<B>> | AsTuple<S>,
  K extends PropertyKey = string
>(
  handlers: Complete<S, K> & H & Exact<S, H> & Keyed<K>
): (s: S & Handled<S, H>) => [H] extends [never] ? B : Joined<Returned<At<H, TagsOf<S, H>>>>
export function match(handlers: Arms<(value: never) => unknown>): (s: Case<Tag, never>) => unknown {
  return (s) => armOf(handlers, s._tag)(s.value)
}

/**
 * Handles some arms, and gives any other to `onOther`, as the OneOf of the arms that are left. A handler for no arm
 * doesn't compile. Only the handlers' own keys count, so a tag such as `toString` finds no inherited one.
 *
 * As with `match`, the result is the union of the results, and outside `pipe` the parameters need annotations.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * type Event = OneOf.OneOf<{ paid: number; note: string; ping: undefined }>
 * const show = (event: Event) => pipe(event, OneOf.matchOr({ paid: (n) => n.toFixed(2) }, (other) => `no ${other._tag}`))
 * assert.deepStrictEqual(show(OneOf.of('paid', 5)), '5.00')
 * assert.deepStrictEqual(show(OneOf.of('note', 'hi')), 'no note')
 *
 * @category pattern matching
 * @since 0.2.0
 */
// In `pipe`, `S` is the value's type. Elsewhere it falls back to `Case`, and each value's type `T` is checked instead.
export function matchOr<
  S extends Case,
  B,
  H extends SomeHandlers<S, Preferably<B>> | AsTuple<S>,
  C extends Preferably<B>,
  Other = Case
>(
  handlers: H & (Tag extends S['_tag'] ? unknown : ForArms<S, H>),
  onOther: (other: Tag extends S['_tag'] ? Other : Given<Others<S, H>>) => C
): <T extends Case>(
  s: Tag extends S['_tag'] ? Suited<T, H, Other> & ForArms<T, H> : BuiltInsSuited<S, H>
) => [H] extends [never] ? B : Joined<Returned<At<H, KeysOf<H>>> | C>
export function matchOr(
  handlers: Arms<(value: never) => unknown>,
  onOther: (other: Case) => unknown
): (s: Case<Tag, never>) => unknown {
  return (s) => {
    const handler = ownArm(handlers, s._tag)
    return handler === undefined ? onOther(s) : handler(s.value)
  }
}

/**
 * Changes the value with its arm's handler, and keeps the tag. See `mapAt` for one arm only.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const id: OneOf.OneOf<[string, number]> = OneOf.of(1, 42)
 * assert.deepStrictEqual(pipe(id, OneOf.map([(s) => s.length, (n) => n > 0])), OneOf.of(1, true))
 *
 * @category mapping
 * @since 0.1.0
 */
export function map<S extends Case, H extends Handlers<S> | AsTuple<S>>(
  handlers: H & Exact<S, H>
): (s: S & Handled<S, H>) => Mapped<H, TagsOf<S, H>>
export function map(handlers: Arms<(value: never) => unknown>): (s: Case<Tag, never>) => Case {
  return (s) => of(s._tag, armOf(handlers, s._tag)(s.value))
}

/**
 * Changes the value of one arm, and leaves the others. It takes its types from the value, so use it in `pipe`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const id: OneOf.OneOf<{ slug: string; serial: number }> = OneOf.of('slug', 'A')
 * assert.deepStrictEqual(pipe(id, OneOf.mapAt('slug', (s) => s.toLowerCase())), OneOf.of('slug', 'a'))
 *
 * @category mapping
 * @since 0.1.0
 */
export function mapAt<S extends Case, K extends S['_tag'], B>(
  tag: K,
  f: (value: ValueAt<S, K>) => B
): (s: S) => Exclude<S, Case<K>> | Case<K, B>
export function mapAt(tag: Tag, f: (value: unknown) => unknown): (s: Case) => Case {
  return (s) => (s._tag === tag ? of(tag, f(s.value)) : s)
}

/**
 * Groups an array's values by tag, in order. List every tag, so that an arm with no values has an empty array.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const ids: Array<OneOf.OneOf<{ slug: string; serial: number }>> = [OneOf.of('serial', 1), OneOf.of('serial', 2)]
 * assert.deepStrictEqual(pipe(ids, OneOf.partitionArray(['slug', 'serial'])), { slug: [], serial: [1, 2] })
 *
 * @category arrays
 * @since 0.1.0
 */
export function partitionArray<K extends Tag>(
  tags: ReadonlyArray<K>
): <S extends Case<K>>(cases: ReadonlyArray<S>) => { readonly [T in K]: ReadonlyArray<ValueAt<S, T>> }
export function partitionArray(tags: ReadonlyArray<Tag>): (cases: ReadonlyArray<Case>) => object {
  return (cases) => {
    const groups: Record<Tag, Array<unknown>> = {}
    for (const tag of tags) setOwn(groups, String(tag), [])
    for (const s of cases) armOf(groups, s._tag).push(s.value)
    return groups
  }
}

/**
 * Equal where the tags are, and the values by that arm's `Eq`.
 *
 * @example
 * import * as N from 'fp-ts/number'
 * import * as S from 'fp-ts/string'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 *
 * const { equals } = OneOf.getEq({ slug: S.Eq, serial: N.Eq })
 * assert.deepStrictEqual(equals(OneOf.of('slug', '1'), OneOf.of('serial', 1)), false)
 *
 * @category instances
 * @since 0.1.0
 */
export function getEq<M extends Arms<Eq<never>> | []>(
  eqs: M
): Eq<OneOf<{ -readonly [K in keyof M]: M[K] extends Eq<infer A> ? A : never }>>
export function getEq(eqs: Arms<Eq<unknown>>): Eq<Case> {
  return { equals: (x, y) => x._tag === y._tag && armOf(eqs, x._tag).equals(x.value, y.value) }
}

/**
 * Arms in the order of `ords`' keys; within an arm, by its `Ord`.
 *
 * @category instances
 * @since 0.1.0
 */
export function getOrd<M extends Arms<Ord<never>> | []>(
  ords: M
): Ord<OneOf<{ -readonly [K in keyof M]: M[K] extends Ord<infer A> ? A : never }>>
export function getOrd(ords: Arms<Ord<unknown>>): Ord<Case> {
  const ranks: Arms<number> = Object.fromEntries(Object.keys(ords).map((key, rank) => [key, rank]))
  return fromCompare((x, y) => {
    if (x._tag === y._tag) return armOf(ords, x._tag).compare(x.value, y.value)
    return armOf(ranks, x._tag) < armOf(ranks, y._tag) ? -1 : 1
  })
}

/**
 * Prints a value as the call that builds it, such as `of("serial", 42)`.
 *
 * @category instances
 * @since 0.1.0
 */
export function getShow<M extends Arms<Show<never>> | []>(
  shows: M
): Show<OneOf<{ -readonly [K in keyof M]: M[K] extends Show<infer A> ? A : never }>>
export function getShow(shows: Arms<Show<unknown>>): Show<Case> {
  return { show: (s) => `of(${JSON.stringify(s._tag)}, ${armOf(shows, s._tag).show(s.value)})` }
}
