/**
 * io-ts codecs for `OneOf`: a payload that holds exactly one of several things.
 *
 * `members` is a record or a tuple of codecs, whose keys or indexes become the tags. `external`, `internal`,
 * `adjacent` and `untagged` are the four enum representations of Rust's serde, except that an array never stands in
 * for an object. A set-up that contradicts itself, such as having no members, throws when the codec is built.
 *
 * @since 0.1.0
 */
import type * as t from 'io-ts'
import type { OneOfArms } from '../internal/arms'
import { oneKey } from './internal/keys'
import * as sum from './internal/sum'
import * as tagged from './internal/tagged'
import * as bare from './internal/untagged'
import type { Entries, Entry, Flat } from './internal/wire'
import type { Case } from '../OneOf'

/**
 * The type of `unit`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Unit extends t.Type<undefined, null> {
  /** Tells `unit` from other codecs of the same types. */
  readonly _tag: 'Unit'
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

// Each wire type below is worked out arm by arm, from a OneOf that holds the members themselves.
type Arm = Case<string | number, t.Mixed>
type Output<S extends Arm> = t.OutputOf<S['value']>

type Adjacent<S, Tag extends string, Content extends string> = S extends Arm
  ? S['value'] extends Unit
    ? Entry<Tag, S['_tag']>
    : Entries<Tag, S['_tag'], Content, Output<S>>
  : never
type Internal<S, Tag extends string> = S extends Arm
  ? S['value'] extends Unit
    ? Entry<Tag, S['_tag']>
    : Flat<Entry<Tag, S['_tag']> & Output<S>>
  : never
type Keyed<S> = S extends Arm ? Entry<`${S['_tag']}`, Output<S>> : never
type External<S> = S extends Arm ? (S['value'] extends Unit ? `${S['_tag']}` : Keyed<S>) : never
type Bare<S> = S extends Arm ? Output<S> : never

/**
 * The member with no payload. Its value is `undefined`, and each codec says how it is written.
 *
 * @category members
 * @since 0.1.0
 */
export const unit: Unit = sum.unit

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
export const oneOf = <M extends Members>(members: M): t.Type<Decoded<M>, Adjacent<OneOfArms<M>, '_tag', 'value'>> =>
  adjacent(members, { tag: '_tag', content: 'value' })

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
export const external = <M extends Members>(members: M): t.Type<Decoded<M>, External<OneOfArms<M>>> =>
  tagged.external(sum.oneOfSum(members))

/**
 * The tag beside the member's own keys: `{"type":"a",…}`. The member sees the object without its tag, so it must not
 * declare that key. A `unit` is `{"type":"a"}`.
 *
 * A member must encode to an object with fields. As in serde, encoding fails where it gives an array, a `Date` or the
 * like, here with a `TypeError`: use `adjacent` for those.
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
export const internal = <M extends Members & Members<Unit | { readonly _O: object }>, Tag extends string>(
  members: M,
  options: { readonly tag: Tag }
): t.Type<Decoded<M>, Internal<OneOfArms<M>, Tag>> => tagged.internal(sum.oneOfSum(members), options.tag)

/**
 * The tag under one key and the payload under another: `{"t":"a","c":…}`. A `unit` is `{"t":"a"}`, and `"c":null` is
 * read too.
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
export const adjacent = <M extends Members, Tag extends string, Content extends string>(
  members: M,
  options: { readonly tag: Tag; readonly content: Content }
): t.Type<Decoded<M>, Adjacent<OneOfArms<M>, Tag, Content>> => tagged.adjacent(sum.oneOfSum(members), options)

/**
 * Exactly one of the members' keys, beside any others, as in a protobuf `oneof`. With `absent: 'nullish'`, a key that
 * holds `null` counts as missing.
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
export const keys = <M extends Members>(
  members: M,
  options?: { readonly absent?: 'missing' | 'nullish' }
): t.Type<Decoded<M>, Keyed<OneOfArms<M>>> => oneKey(sum.oneOfSum(members), options?.absent)

/**
 * The bare value; the first member that takes it wins. A `unit` is `null`. Unlike `t.union` it remembers the member,
 * and encodes with that one. Where none matches, it gives each member's reason.
 *
 * Put the more specific members first, or use `exactlyOne` to have overlaps reported. JavaScript lists a record's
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
export const untagged = <M extends Members>(members: M): t.Type<Decoded<M>, Bare<OneOfArms<M>>> =>
  bare.untagged(sum.oneOfSum(members))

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
export const exactlyOne = <M extends Members>(members: M): t.Type<Decoded<M>, Bare<OneOfArms<M>>> =>
  bare.exactlyOne(sum.oneOfSum(members))
