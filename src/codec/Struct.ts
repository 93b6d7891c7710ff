/**
 * io-ts codecs for structs whose keys depend on each other: ordinary fields beside either-or groups, all or none, at
 * least one.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type * as t from 'io-ts'
import type { Refuse } from '../internal/arms'
import { contradiction } from './internal/errors/mistakes'
import * as together from './internal/forms/allOrNone'
import { checkCodec, checkCodecOptions, checkEach } from './internal/forms/arguments'
import { fieldsFrom, fieldsGiven, listed } from './internal/forms/fields'
import * as structs from './internal/forms/struct'
import type { Decoded, Encoded, IsLarge, WireKey } from './internal/forms/structTypes'
import { optionsOf } from './internal/forms/sum'
import type { Flat, Without } from './internal/forms/wire'

/**
 * A field of `struct` that may be missing.
 *
 * @category model
 * @since 0.2.0
 */
export interface Optional<C extends t.Mixed> {
  readonly _tag: 'Optional'
  readonly codec: C
}

/**
 * A field of `struct` whose codec reads the struct's own object.
 *
 * @category model
 * @since 0.2.0
 */
export interface Flatten<C extends t.Mixed> {
  readonly _tag: 'Flatten'
  readonly codec: C
}

/**
 * A field of `struct` whose absent key is read as if it held `wireValue`.
 *
 * @category model
 * @since 0.3.0
 */
export interface WithDefault<C extends t.Mixed> {
  readonly _tag: 'WithDefault'
  readonly codec: C
  readonly wireValue: unknown
}

/**
 * What `struct` takes.
 *
 * @category model
 * @since 0.2.0
 */
export interface Fields {
  readonly [name: string]: t.Mixed | Optional<t.Mixed> | WithDefault<t.Mixed> | Flatten<t.Mixed>
}

/**
 * Marks a field of `struct` whose key may be missing. The decoded value then lacks it too.
 *
 * @category fields
 * @since 0.2.0
 */
export const optional = <C extends t.Mixed>(codec: C): Optional<C> => {
  checkCodec('optional', 'the argument', codec)
  return { _tag: 'Optional', codec }
}

/**
 * Gives a field of `struct` a default. An absent key is read as if it held `wireValue`, which is therefore written as
 * the wire would have it. A key that is there and invalid still fails. The field is always decoded and always written.
 *
 * Each decode gets its own copy of the arrays and objects in the default. The struct throws if the codec refuses it.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { struct, withDefault } from 'fp-ts-any-of/codec/Struct'
 *
 * const Config = struct({
 *   port: withDefault(t.Int, 8080),
 *   log: withDefault(struct({ level: withDefault(t.string, 'info') }), {})
 * })
 * assert.deepStrictEqual(Config.decode({}), E.right({ port: 8080, log: { level: 'info' } }))
 * assert.ok(E.isLeft(Config.decode({ port: 'eighty' })))
 *
 * @category fields
 * @since 0.3.0
 */
export const withDefault = <C extends t.Mixed>(codec: C, wireValue: t.OutputOf<C>): WithDefault<C> => {
  checkCodec('withDefault', 'the first argument', codec)
  return { _tag: 'WithDefault', codec, wireValue }
}

/**
 * Marks a field of `struct` as a group of the struct's own keys, as serde's `flatten`. Its value sits under the field's
 * name, which isn't on the wire.
 *
 * Any codec of objects will do. A group is given the keys that it declares, and those that its matching variant doesn't
 * declare count as unknown. One whose keys can't be known, such as a record, a codec of your own or a form with
 * `OneOf.other`, is given all that no other field declares, and keeps those that it encodes back.
 *
 * @category fields
 * @since 0.2.0
 */
export const flatten = <C extends t.Mixed & { readonly _A: object }>(codec: C): Flatten<C> => {
  checkCodec('flatten', 'the argument', codec)
  return { _tag: 'Flatten', codec }
}

// Aliases of this module's own, which a user's declaration file writes out, where it couldn't import the others.
type NoNames = Record<never, never>
type Casing = 'snake_case' | 'kebab-case' | 'UPPER_CASE'
// Any string. Without the literal, TypeScript 5.0 widens what it is given.
type AnyKey = (string & {}) | ''
type Names = { readonly [field: string]: AnyKey | readonly [AnyKey, ...ReadonlyArray<AnyKey>] }
type Text<K> = `${K & (string | number)}`
type PlainKeys<F> = {
  [K in keyof F]: F[K] extends { readonly _tag: 'Flatten'; readonly codec: unknown } ? never : K
}[keyof F]
// Options that were typed by `Parameters<typeof struct>[1]` know nothing of the fields.
type AnyIfUntyped<N> = Names extends N ? (string extends keyof N ? string : never) : never
// A key of a group or of no field is refused.
type FieldNames<N, F> = N & Refuse<'names for no field', Exclude<Text<keyof N>, Text<PlainKeys<F>> | AnyIfUntyped<N>>>
type Output<F, N, C> = IsLarge<F> extends true ? Combinations<F, N, C> : Encoded<F, N, C>

/**
 * An object with required, optional and defaulted fields, and any number of flattened groups. Each key of the input
 * ends up in exactly one place, and the errors of all fields are reported.
 *
 * - `unknown` is for keys that nothing declares: `'keep'` them (the default), `'strip'` them, in encoding too, or
 *   `'refuse'` them. A key that would be kept under the name of a group or of a renamed field fails.
 * - With `absent: 'nullish'`, an optional or defaulted field that holds `null` counts as missing. With `'blank'`, so does
 *   any field that holds `''`.
 * - `casing` spells the fields' names for the wire: `userID` is `user_id`, `user-id` or `USER_ID`.
 * - `names` gives a field another key, or several: all are read, the first is written, and two at once fail.
 *
 * It throws if two fields declare one key, or two groups have keys that can't be known. `OutputOf` is the union of
 * every combination of the groups' variants; past about 30,000 of those, the groups' keys are merely optional.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 * import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
 * import * as Struct from 'fp-ts-any-of/codec/Struct'
 *
 * const Budget = Struct.struct({
 *   name: t.string,
 *   note: Struct.optional(t.string),
 *   limit: Struct.flatten(EitherC.keys(t.number, t.number, { left: 'min', right: 'max' })),
 *   target: Struct.flatten(OneOfC.keys({ pod: t.string, selector: t.string }))
 * })
 * assert.deepStrictEqual(
 *   Budget.decode({ name: 'a', min: 2, selector: 'web' }),
 *   E.right({ name: 'a', limit: E.left(2), target: OneOf.of('selector', 'web') })
 * )
 *
 * @category codecs
 * @since 0.2.0
 */
export const struct = <F extends Fields, const N extends Names = NoNames, C extends Casing | undefined = undefined>(
  fields: F,
  options?: {
    readonly unknown?: 'keep' | 'strip' | 'refuse'
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly casing?: C
    readonly names?: FieldNames<N, F>
    readonly name?: string
  }
): StructC<F, N, C> => {
  checkCodecOptions('struct', options, ['unknown', 'absent', 'casing', 'names'])
  return structs.struct(fieldsGiven('struct', fields), optionsOf(options))
}

/**
 * Keys that come together: None where none is there, and otherwise Some, for which all the required ones must be. A
 * field may be `optional` or have a default. Other keys are ignored, unless `flatten` puts it in a struct.
 *
 * With `absent: 'nullish'`, `null` counts as missing, and with `'blank'`, so does `''`. `names` and `casing` are as for
 * `struct`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as O from 'fp-ts/Option'
 * import * as t from 'io-ts'
 * import * as Struct from 'fp-ts-any-of/codec/Struct'
 *
 * const Tls = Struct.allOrNone({ cert: t.string, key: t.string })
 * assert.deepStrictEqual(Tls.decode({ cert: 'c', key: 'k' }), E.right(O.some({ cert: 'c', key: 'k' })))
 * assert.deepStrictEqual(Tls.decode({}), E.right(O.none))
 * assert.ok(E.isLeft(Tls.decode({ cert: 'c' })))
 *
 * @category codecs
 * @since 0.2.0
 */
export const allOrNone = <
  P extends { readonly [name: string]: t.Mixed | Optional<t.Mixed> | WithDefault<t.Mixed> },
  const N extends Names = NoNames,
  C extends Casing | undefined = undefined
>(
  props: P,
  options?: {
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly casing?: C
    readonly names?: FieldNames<N, P>
    readonly name?: string
  }
): AllOrNoneC<P, N, C> => {
  checkCodecOptions('allOrNone', options, ['absent', 'casing', 'names'])
  return together.allOrNone(fieldsGiven('allOrNone', props), optionsOf(options))
}

/**
 * A partial `A` that has at least one of its keys.
 *
 * @category model
 * @since 0.1.0
 */
export type AtLeastOne<A> = { [K in keyof A]-?: Flat<Required<Pick<A, K>> & Partial<Omit<A, K>>> }[keyof A]

/**
 * As `t.partial`, but at least one of the keys must be there, as in the body of a PATCH. Other keys don't count, and
 * are kept unless `unknown` says otherwise: a PATCH should `'refuse'` them. `unknown`, `names` and `casing` are as for
 * `struct`. For two keys, `codec/EitherOrBoth.keys` gives a value to match on.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Struct from 'fp-ts-any-of/codec/Struct'
 *
 * const Patch = Struct.atLeastOne({ title: t.string, done: t.boolean }, { unknown: 'refuse' })
 * assert.deepStrictEqual(Patch.decode({ done: false }), E.right({ done: false }))
 * assert.ok(E.isLeft(Patch.decode({})))
 * assert.ok(E.isLeft(Patch.decode({ done: true, role: 'admin' })))
 *
 * @category codecs
 * @since 0.1.0
 */
export const atLeastOne = <
  P extends t.Props,
  const N extends Names = NoNames,
  C extends Casing | undefined = undefined
>(
  props: P,
  options?:
    | {
        readonly unknown?: 'keep' | 'strip' | 'refuse'
        readonly casing?: C
        readonly names?: FieldNames<N, P>
        readonly name?: string
      }
    | number
): AtLeastOneC<P, N, C> => {
  checkEach('atLeastOne', 'field', props)
  checkCodecOptions('atLeastOne', options, ['unknown', 'casing', 'names'])
  const { name = `AtLeastOne<${listed(fieldsFrom(props, 'required'))}>`, unknown, casing, names } = optionsOf(options)
  if (Object.keys(props).length === 0) contradiction(name, 'it has no keys')
  return structs.struct(fieldsFrom(props, 'optional'), { name, unknown, casing, names }, true)
}

/**
 * The type of `struct`: its fields, and its options `names` and `casing`.
 *
 * @category model
 * @since 0.3.0
 */
export interface StructC<F, N = NoNames, C = undefined> extends t.Type<Decoded<F>, Output<F, N, C>> {}

/**
 * The type of `allOrNone`.
 *
 * @category model
 * @since 0.3.0
 */
export interface AllOrNoneC<P, N = NoNames, C = undefined>
  extends t.Type<Option<Decoded<P>>, Encoded<P, N, C> | Without<WireKey<keyof P, N, C> & PropertyKey>> {}

/**
 * The type of `atLeastOne`.
 *
 * @category model
 * @since 0.3.0
 */
export interface AtLeastOneC<P extends t.Props, N = NoNames, C = undefined>
  extends t.Type<
    AtLeastOne<{ [K in keyof P]: t.TypeOf<P[K]> }>,
    [keyof N, C] extends [never, undefined]
      ? AtLeastOne<{ [K in keyof P]: t.OutputOf<P[K]> }>
      : AtLeastOne<{ [K in keyof P as WireKey<K, N, C> & PropertyKey]: t.OutputOf<P[K]> }>
  > {}

/**
 * The `OutputOf` of a struct whose groups combine in many ways: the union of them all. Hovers and declaration files show
 * this name in its place.
 *
 * @category model
 * @since 0.3.0
 */
// Only a union keeps the name of its alias, and a second member that is always `never` makes this one.
export type Combinations<F, N = NoNames, C = undefined> = Encoded<F, N, C> | Exclude<keyof F, keyof F>
