/**
 * Reads several fields at once, as a typed tuple: from a struct, or from one variant of a union.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type { Among, Refuse, Undecided } from './internal/arms'
import { none, some } from './internal/option'
import type { Tag } from './OneOf'

type Keys = ReadonlyArray<PropertyKey>
type Values<S, K extends Keys> = { -readonly [I in keyof K]: S[K[I] & keyof S] }
type Variant<S, T> = Extract<S, { readonly _tag: T }>
type Missing<S, K extends Keys> = Exclude<K[number], keyof S>

// A generic `S` fits the mapped type if its constraint has the keys, even as optional ones.
type Having<S, K extends Keys> = Refuse<
  'no such field',
  Missing<S, K>,
  IsGeneric<S, K> & { [P in K[number] | keyof S]: unknown }
>
type IsGeneric<S, K extends Keys> = Undecided<Missing<S, K>>

type HavingVariant<S extends { readonly _tag: Tag }, T> = Among<'no such variant', T, S['_tag']>
type VariantHaving<S, T, K extends Keys> = Refuse<'no such field', Missing<Variant<S, T>, K>, EachHas<S, T, K>>
type EachHas<S, T, K extends Keys> = Undecided<
  Missing<Variant<S, T>, K>,
  S extends { readonly _tag: T } ? (K[number] extends keyof S ? 'yes' : 'no') : 'yes'
>

/**
 * The two readers of this module, returning copies.
 *
 * @category model
 * @since 0.1.0
 */
export interface Cloner {
  readonly fields: typeof fields
  readonly variantFields: typeof variantFields
}

type Struct = { readonly [key: PropertyKey]: unknown }

const read =
  (keys: Keys, copy: (value: unknown) => unknown) =>
  (s: Struct): ReadonlyArray<unknown> =>
    keys.map((key) => copy(s[key]))

const readVariant =
  (tag: Tag, keys: Keys, copy: (value: unknown) => unknown) =>
  (s: Struct): Option<unknown> =>
    s._tag === tag ? some(read(keys, copy)(s)) : none

const same = (value: unknown): unknown => value

/**
 * The values of the fields, in the order given.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Field from 'fp-ts-any-of/Field'
 *
 * assert.deepStrictEqual(pipe({ id: 0, name: 'Ann', admin: false }, Field.fields('name', 'id')), ['Ann', 0])
 *
 * @category getters
 * @since 0.1.0
 */
export function fields<const K extends Keys>(...keys: K): <S>(s: S & Having<S, K>) => Values<S, K>
export function fields(...keys: Keys): unknown {
  return read(keys, same)
}

/**
 * The values of the fields, if the value is the variant with the given `_tag`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as Field from 'fp-ts-any-of/Field'
 *
 * assert.deepStrictEqual(pipe(EB.both('a', 1), Field.variantFields('Both', 'right', 'left')), O.some([1, 'a']))
 *
 * @category getters
 * @since 0.1.0
 */
export function variantFields<T extends Tag, const K extends Keys>(
  tag: T,
  ...keys: K
): <S extends { readonly _tag: Tag }>(
  s: S & HavingVariant<S, T> & VariantHaving<S, T, K>
) => Option<Values<Variant<S, T>, K>>
export function variantFields(tag: Tag, ...keys: Keys): unknown {
  return readVariant(tag, keys, same)
}

/**
 * `fields` and `variantFields` that copy each value, so that the caller may change it without touching the source. The
 * default, `structuredClone`, throws on a function and drops a class's methods.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Field from 'fp-ts-any-of/Field'
 *
 * const team = { names: ['Ann'] }
 * const [names] = pipe(team, Field.cloner().fields('names'))
 * names.push('Bob')
 * assert.deepStrictEqual(team.names, ['Ann'])
 *
 * @category constructors
 * @since 0.1.0
 */
export function cloner(clone?: <A>(value: A) => A): Cloner
export function cloner(clone: (value: unknown) => unknown = structuredClone): unknown {
  return {
    fields: (...keys: Keys) => read(keys, clone),
    variantFields: (tag: Tag, ...keys: Keys) => readVariant(tag, keys, clone)
  }
}
