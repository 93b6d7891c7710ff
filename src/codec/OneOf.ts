/**
 * io-ts codecs for `OneOf`: a payload that holds exactly one of several things.
 *
 * `members` is a record or a tuple of codecs, whose keys or indexes become the tags. `external`, `internal`,
 * `adjacent` and `untagged` are the four enum representations of Rust's serde, except that an array never stands in
 * for an object. A set-up that contradicts itself, such as having no members, throws when the codec is built.
 *
 * Each takes a `name` for errors to show. Where the wire calls a member something else, `names` maps the member's key to
 * that name, or to a list of names, of which all are read and the first is written.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type * as t from 'io-ts'
import type { OneOfArms, Refuse } from '../internal/arms'
import type { Case } from '../OneOf'
import * as selecting from './internal/forms/byKeys'
import { atMostOneKey, oneKey } from './internal/forms/keys'
import * as special from './internal/forms/members'
import type { AnyKey, AnyName, First, IfUntyped, Names, NamesFor, Text } from './internal/forms/names'
import { oneOfSum, optionsOf } from './internal/forms/sum'
import * as tagged from './internal/forms/tagged'
import * as bare from './internal/forms/untagged'
import type { Entries, Entry, Flat, Without } from './internal/forms/wire'

/**
 * The type of `unit`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Unit extends t.Type<undefined, null> {
  // Tells `unit` from other codecs of the same types.
  readonly _tag: 'Unit'
}

/**
 * The value of `other`: a variant that no member knows.
 *
 * @category model
 * @since 0.2.0
 */
export interface UnknownVariant {
  readonly tag: string | number | boolean
  /** All of it as it came, the tag included. This is what is encoded. */
  readonly input: unknown
}

/**
 * The type of `other`.
 *
 * @category model
 * @since 0.2.0
 */
export interface Other extends t.Type<UnknownVariant, unknown> {
  // Tells `other` from other codecs of the same types.
  readonly _tag: 'Other'
}

/**
 * A record or a tuple of codecs.
 *
 * @category model
 * @since 0.1.0
 */
export type Members<C = t.Mixed> = { readonly [tag: string]: C } | readonly [C, ...ReadonlyArray<C>] | ReadonlyArray<C>

/**
 * The OneOf that the members decode to.
 *
 * @category model
 * @since 0.1.0
 */
export type Decoded<M extends Members> = OneOfArms<{ [K in keyof M]: M[K] extends t.Mixed ? t.TypeOf<M[K]> : never }>

// `ArmsOf<M>` is the members as a union, `Known` those of their keys that aren't `other`'s, and `Names` the option
// `names`, in which `ForMembers` refuses a key of no member.
//
// Each wire type below is worked out arm by arm, from a OneOf that holds the members themselves.
type Arm = Case<string | number, t.Mixed>
// An alias of this module's own, which a user's declaration file writes out, where it couldn't import the other.
type ArmsOf<M> = OneOfArms<M>
type Output<S extends Arm> = t.OutputOf<S['value']>

type Name = string | number | boolean
type NoNames = Record<never, never>
/** The keys of the members that have a tag of their own. */
type Known<S> = S extends Arm ? (S['value'] extends Other ? never : S['_tag']) : never
type ForMembers<N, M> = Refuse<
  'names for no member',
  Exclude<Text<keyof N>, Text<Known<ArmsOf<M>>> | IfUntyped<N, string>>
>

/** The name that an arm is written by. */
type Written<S extends Arm, N> = [NamesFor<N, S['_tag']>] extends [never] ? S['_tag'] : First<NamesFor<N, S['_tag']>>

type Stranger<Tag extends string> = Flat<Entry<Tag, Name> & { readonly [key: string]: unknown }>

type Adjacent<S, Tag extends string, Content extends string, N = NoNames> = S extends Arm
  ? S['value'] extends Unit
    ? Entry<Tag, Written<S, N>>
    : S['value'] extends Other
    ? Stranger<Tag>
    : Entries<Tag, Written<S, N>, Content, Output<S>>
  : never
type Internal<S, Tag extends string, N> = S extends Arm
  ? S['value'] extends Unit
    ? Entry<Tag, Written<S, N>>
    : S['value'] extends Other
    ? Stranger<Tag>
    : Flat<Entry<Tag, Written<S, N>> & Output<S>>
  : never
type KeyOf<S, N> = S extends Arm ? Text<Written<S, N>> : never
type Keyed<S, N> = S extends Arm ? Entry<KeyOf<S, N>, Output<S>> : never
type External<S, N> = S extends Arm
  ? S['value'] extends Unit
    ? KeyOf<S, N>
    : S['value'] extends Other
    ? string | { readonly [key: string]: unknown }
    : Keyed<S, N>
  : never
type Bare<S> = S extends Arm ? Output<S> : never
type Selected<S> = S extends Arm ? (S['value'] extends Unit ? Record<never, never> : Output<S>) : never

/**
 * The member with no payload. Its value is `undefined`, and each codec says how it is written.
 *
 * @category members
 * @since 0.1.0
 */
export const unit: Unit = special.unit

/**
 * The member for variants that a service adds later, as serde's `other`: it takes any string, number or boolean tag
 * that no other member has, and encodes its input back untouched. A malformed known variant, or a missing tag, still
 * fails. It is for `internal`, `adjacent` and `external`; any other form throws.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Pet = OneOfC.internal({ dog: t.type({ breed: t.string }), New: OneOfC.other }, { tag: 'type' })
 * const fish = { type: 'fish', fins: 2 }
 * assert.deepStrictEqual(Pet.decode(fish), E.right(OneOf.of('New', { tag: 'fish', input: fish })))
 *
 * @category members
 * @since 0.2.0
 */
export const other: Other = special.other

/**
 * The type's own shape: `{"_tag":"a","value":…}`. A `unit` has no `value`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Id = OneOfC.oneOf({ slug: t.string, serial: t.number })
 * assert.deepStrictEqual(Id.decode({ _tag: 'serial', value: 42 }), E.right(OneOf.of('serial', 42)))
 *
 * @category codecs
 * @since 0.1.0
 */
export const oneOf = <M extends Members>(
  members: M,
  options?: { readonly name?: string } | number
): AdjacentC<M, '_tag', 'value'> => tagged.adjacent(oneOfSum(members, options, { caller: 'oneOf' }), '_tag', 'value')

/**
 * The tag as the only key: `{"a":…}`. A `unit` is `"a"`, and `{"a":null}` is read too. To allow other keys, use
 * `keys`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Command = OneOfC.external({ Quit: OneOfC.unit, Write: t.string })
 * assert.deepStrictEqual(Command.decode({ Write: 'hi' }), E.right(OneOf.of('Write', 'hi')))
 * assert.deepStrictEqual(Command.encode(OneOf.of('Quit', undefined)), 'Quit')
 *
 * @category codecs
 * @since 0.1.0
 */
export const external = <M extends Members, const N extends Names<AnyKey> = NoNames>(
  members: M,
  options?: { readonly names?: N & ForMembers<N, M>; readonly name?: string } | number
): ExternalC<M, N> =>
  tagged.external(oneOfSum(members, options, { caller: 'external', names: 'keys', takesOther: true }))

/**
 * The tag beside the member's own keys: `{"type":"a",…}`. The member sees the object without its tag, so it must not
 * declare that key. A `unit` is `{"type":"a"}`.
 *
 * A member must encode to an object with fields. As in serde, encoding fails where it gives an array, a `Date` or the
 * like, here with a `TypeError`: use `adjacent` for those.
 *
 * In `names`, a name may be a number or a boolean, and `1` isn't `'1'`. `default` is the member for an object with no
 * tag; encoding always writes the tag.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Shape = OneOfC.internal({ dot: OneOfC.unit, circle: t.type({ radius: t.number }) }, { tag: 'type' })
 * assert.deepStrictEqual(Shape.decode({ type: 'circle', radius: 2 }), E.right(OneOf.of('circle', { radius: 2 })))
 *
 * @category codecs
 * @since 0.1.0
 */
export const internal = <
  M extends Members & Members<Unit | Other | { readonly _O: object }>,
  Tag extends string,
  const N extends Names<AnyName> = NoNames
>(
  members: M,
  options: {
    readonly tag: Tag
    readonly names?: N & ForMembers<N, M>
    readonly default?: Known<ArmsOf<M>> | IfUntyped<N, string | number>
    readonly name?: string
  }
): InternalC<M, Tag, N> =>
  tagged.internal(
    oneOfSum(members, options, {
      caller: 'internal',
      names: 'tags',
      takesOther: true,
      required: ['tag'],
      optional: ['default']
    }),
    options.tag,
    options.default
  )

/**
 * The tag under one key and the payload under another: `{"t":"a","c":…}`. A `unit` is `{"t":"a"}`, and `"c":null` is
 * read too. `names` and `default` are as for `internal`.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Message = OneOfC.adjacent({ ping: OneOfC.unit, say: t.string }, { tag: 'event', content: 'data' })
 * assert.deepStrictEqual(Message.encode(OneOf.of('say', 'hi')), { event: 'say', data: 'hi' })
 *
 * @category codecs
 * @since 0.1.0
 */
export const adjacent = <
  M extends Members,
  Tag extends string,
  Content extends string,
  const N extends Names<AnyName> = NoNames
>(
  members: M,
  options: {
    readonly tag: Tag
    readonly content: Content
    readonly names?: N & ForMembers<N, M>
    readonly default?: Known<ArmsOf<M>> | IfUntyped<N, string | number>
    readonly name?: string
  }
): AdjacentC<M, Tag, Content, N> =>
  tagged.adjacent(
    oneOfSum(members, options, {
      caller: 'adjacent',
      names: 'tags',
      takesOther: true,
      required: ['tag', 'content'],
      optional: ['default']
    }),
    options.tag,
    options.content,
    options.default
  )

/**
 * Exactly one of the members' keys, beside any others, as in a protobuf `oneof`. With `absent: 'nullish'`, a key that
 * holds `null` counts as missing, and with `'blank'`, so does one that holds `''`; but not where its member takes nothing
 * else. A key beside its alias is two keys. To keep the other keys, use `Struct.flatten`. For variants of several keys
 * each, see `byKeys`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Payment = OneOfC.keys({ card: t.string, iban: t.string }, { absent: 'nullish' })
 * assert.deepStrictEqual(Payment.decode({ amount: 5, card: null, iban: 'DE89' }), E.right(OneOf.of('iban', 'DE89')))
 *
 * @category codecs
 * @since 0.1.0
 */
export const keys = <M extends Members, const N extends Names<AnyKey> = NoNames>(
  members: M,
  options?: {
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly names?: N & ForMembers<N, M>
    readonly name?: string
  }
): KeysC<M, N> =>
  oneKey(oneOfSum(members, options, { caller: 'keys', names: 'keys', optional: ['absent'] }), options?.absent)

/**
 * As `keys`, but an object with none of them is None. Two keys, or an invalid one, still fail.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as O from 'fp-ts/Option'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Value = OneOfC.atMostOne({ valueString: t.string, valueBoolean: t.boolean })
 * assert.deepStrictEqual(Value.decode({ valueBoolean: true }), E.right(O.some(OneOf.of('valueBoolean', true))))
 * assert.deepStrictEqual(Value.decode({}), E.right(O.none))
 *
 * @category codecs
 * @since 0.2.0
 */
export const atMostOne = <M extends Members, const N extends Names<AnyKey> = NoNames>(
  members: M,
  options?: {
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly names?: N & ForMembers<N, M>
    readonly name?: string
  }
): AtMostOneC<M, N> =>
  atMostOneKey(
    oneOfSum(members, options, { caller: 'atMostOne', names: 'keys', optional: ['absent'] }),
    optionsOf(options)
  )

/**
 * Variants that span several keys each. A key that only one member declares selects it, and then only that member is
 * run, so a key that is there and invalid fails. Keys of two variants fail too.
 *
 * `default` is the member for an input that selects no other. Its own keys select nothing, and it needn't be an object.
 * As the default, `unit` is any such object, and is written `{}`. It throws if nothing selects some other member.
 *
 * With `absent: 'nullish'`, a selecting key that holds `null` counts as missing, also for the member that is run. With
 * `'blank'`, so does one that holds `''`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 * import { optional, struct } from 'fp-ts-any-of/codec/Struct'
 *
 * const Step = OneOfC.byKeys({
 *   action: struct({ uses: t.string, with: optional(t.UnknownRecord) }),
 *   script: struct({ run: t.string })
 * })
 * assert.deepStrictEqual(Step.decode({ run: 'ls' }), E.right(OneOf.of('script', { run: 'ls' })))
 * assert.ok(E.isLeft(Step.decode({ uses: 'a', with: 5, run: 'ls' })))
 *
 * @category codecs
 * @since 0.3.0
 */
export const byKeys = <M extends Members>(
  members: M,
  options?: {
    readonly default?: ArmsOf<M>['_tag']
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly name?: string
  }
): ByKeysC<M> =>
  selecting.byKeys(
    oneOfSum(members, options, { caller: 'byKeys', optional: ['default', 'absent'] }),
    optionsOf(options)
  )

/**
 * The bare value; the first member that takes it wins. A `unit` is `null`. Unlike `t.union` it remembers the member,
 * and encodes with that one. Where none matches, it gives each member's reason.
 *
 * For objects that their keys tell apart, prefer `byKeys`: here, a key that is there and invalid only passes the turn to
 * the next member. Put the more specific members first, or use `exactlyOne` to have overlaps reported. JavaScript lists a record's
 * integer keys first and in ascending order, however they were written.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Listen = OneOfC.untagged({ tcp: t.type({ port: t.number }), unix: t.type({ path: t.string }) })
 * assert.deepStrictEqual(Listen.decode({ port: 80 }), E.right(OneOf.of('tcp', { port: 80 })))
 *
 * @category codecs
 * @since 0.1.0
 */
export const untagged = <M extends Members>(members: M, options?: { readonly name?: string } | number): UntaggedC<M> =>
  bare.untagged(oneOfSum(members, options, { caller: 'untagged' }), 'first')

/**
 * As `untagged`, but a value that two members take fails, naming both. This is JSON Schema's `oneOf`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 *
 * const Listen = OneOfC.exactlyOne({ tcp: t.type({ port: t.number }), unix: t.type({ path: t.string }) })
 * assert.ok(E.isLeft(Listen.decode({ port: 80, path: 'app.sock' })))
 *
 * @category codecs
 * @since 0.1.0
 */
export const exactlyOne = <M extends Members>(
  members: M,
  options?: { readonly name?: string } | number
): UntaggedC<M> => bare.untagged(oneOfSum(members, options, { caller: 'exactlyOne' }), 'fail')

/**
 * The type of `external`: its members, and its option `names`.
 *
 * @category model
 * @since 0.3.0
 */
export interface ExternalC<M extends Members, N = NoNames> extends t.Type<Decoded<M>, External<ArmsOf<M>, N>> {}

/**
 * The type of `internal`.
 *
 * @category model
 * @since 0.3.0
 */
export interface InternalC<M extends Members, Tag extends string, N = NoNames>
  extends t.Type<Decoded<M>, Internal<ArmsOf<M>, Tag, N>> {}

/**
 * The type of `adjacent` and `oneOf`.
 *
 * @category model
 * @since 0.3.0
 */
export interface AdjacentC<M extends Members, Tag extends string, Content extends string, N = NoNames>
  extends t.Type<Decoded<M>, Adjacent<ArmsOf<M>, Tag, Content, N>> {}

/**
 * The type of `keys`.
 *
 * @category model
 * @since 0.3.0
 */
export interface KeysC<M extends Members, N = NoNames> extends t.Type<Decoded<M>, Keyed<ArmsOf<M>, N>> {}

/**
 * The type of `atMostOne`.
 *
 * @category model
 * @since 0.3.0
 */
export interface AtMostOneC<M extends Members, N = NoNames>
  extends t.Type<Option<Decoded<M>>, Keyed<ArmsOf<M>, N> | Without<KeyOf<ArmsOf<M>, N>>> {}

/**
 * The type of `byKeys`.
 *
 * @category model
 * @since 0.3.0
 */
export interface ByKeysC<M extends Members> extends t.Type<Decoded<M>, Selected<ArmsOf<M>>> {}

/**
 * The type of `untagged` and `exactlyOne`.
 *
 * @category model
 * @since 0.3.0
 */
export interface UntaggedC<M extends Members> extends t.Type<Decoded<M>, Bare<ArmsOf<M>>> {}
