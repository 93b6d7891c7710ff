/**
 * io-ts codecs for structs whose keys depend on each other: ordinary fields beside either-or groups, all or none, at
 * least one.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type * as t from 'io-ts'
import { contradiction } from './internal/errors/mistakes'
import * as together from './internal/forms/allOrNone'
import * as structs from './internal/forms/struct'
import type { Decoded, Encoded } from './internal/forms/structTypes'
import { optionsOf } from './internal/forms/sum'
import type { Flat, Without } from './internal/forms/wire'
import type { Field } from './internal/model/description'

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
 * What `struct` takes.
 *
 * @category model
 * @since 0.2.0
 */
export interface Fields {
  readonly [name: string]: t.Mixed | Optional<t.Mixed> | Flatten<t.Mixed>
}

/**
 * Marks a field of `struct` whose key may be missing. The decoded value then lacks it too.
 *
 * @category fields
 * @since 0.2.0
 */
export const optional = <C extends t.Mixed>(codec: C): Optional<C> => ({ _tag: 'Optional', codec })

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
export const flatten = <C extends t.Mixed & { readonly _A: object }>(codec: C): Flatten<C> => ({
  _tag: 'Flatten',
  codec
})

const fieldOf = ([name, field]: readonly [string, Fields[string]]): Field =>
  'validate' in field
    ? { name, codec: field, role: 'required' }
    : { name, codec: field.codec, role: field._tag === 'Optional' ? 'optional' : 'group' }

/**
 * An object with required fields, optional ones, and any number of flattened groups. Each key of the input ends up in
 * exactly one place, and the errors of all fields are reported.
 *
 * - `unknown` is for keys that nothing declares: `'keep'` them (the default), `'strip'` them, in encoding too, or
 *   `'refuse'` them. A key that would be kept under a group's name fails.
 * - With `absent: 'nullish'`, an optional field that holds `null` counts as missing.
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
export const struct = <F extends Fields>(
  fields: F,
  options?: {
    readonly unknown?: 'keep' | 'strip' | 'refuse'
    readonly absent?: 'missing' | 'nullish'
    readonly name?: string
  }
): t.Type<Decoded<F>, Encoded<F>> =>
  structs.struct(Object.entries(fields).map(fieldOf), {
    unknown: options?.unknown,
    absent: options?.absent,
    name: options?.name
  })

/**
 * Keys that come together: Some where all are there, and None where none is. Only some of them fail, naming the rest.
 * Other keys are ignored, unless `flatten` puts it in a struct. With `absent: 'nullish'`, `null` counts as missing.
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
export const allOrNone = <P extends t.Props>(
  props: P,
  options?: { readonly absent?: 'missing' | 'nullish'; readonly name?: string }
): t.Type<Option<Decoded<P>>, Encoded<P> | Without<keyof P>> => together.allOrNone(props, optionsOf(options))

/**
 * A partial `A` that has at least one of its keys.
 *
 * @category model
 * @since 0.1.0
 */
export type AtLeastOne<A> = { [K in keyof A]-?: Flat<Required<Pick<A, K>> & Partial<Omit<A, K>>> }[keyof A]

/**
 * As `t.partial`, but at least one of the keys must be there, as in the body of a PATCH. Other keys are kept, and
 * don't count. For two keys, `codec/EitherOrBoth.keys` gives a value to match on.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Struct from 'fp-ts-any-of/codec/Struct'
 *
 * const Patch = Struct.atLeastOne({ title: t.string, done: t.boolean })
 * assert.deepStrictEqual(Patch.decode({ done: false }), E.right({ done: false }))
 * assert.ok(E.isLeft(Patch.decode({})))
 *
 * @category codecs
 * @since 0.1.0
 */
export const atLeastOne = <P extends t.Props>(
  props: P,
  options?: { readonly name?: string } | number
): t.Type<AtLeastOne<{ [K in keyof P]: t.TypeOf<P[K]> }>, AtLeastOne<{ [K in keyof P]: t.OutputOf<P[K]> }>> => {
  const { name = `AtLeastOne<${structs.listed(structs.fieldsFrom(props, 'required'))}>` } = optionsOf(options)
  if (Object.keys(props).length === 0) contradiction(name, 'it has no keys')
  return structs.struct(structs.fieldsFrom(props, 'optional'), { name, needsOne: true })
}
