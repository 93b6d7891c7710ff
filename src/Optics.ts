/**
 * Optics for `Either`, `EitherOrBoth`, `AnyOf` and `OneOf`, in the shape that `monocle-ts/Optional` and
 * `monocle-ts/Prism` compose. monocle-ts itself isn't needed.
 *
 * Each takes the whole type `S`, which is inferred where the optic is composed onto another.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type { AnyOf, Neither } from './AnyOf'
import type { Both } from './EitherOrBoth'
import { none, some } from './internal/option'
import * as sides from './internal/sides'
import type { LeftOf, RightOf } from './internal/sides'
import { type Case, get, type Tag, type ValueAt } from './OneOf'

/**
 * Reads and replaces a part that may be missing. Where it is missing, `set` changes nothing.
 *
 * @category model
 * @since 0.1.0
 */
export interface Optional<S, A> {
  readonly getOption: (s: S) => Option<A>
  readonly set: (a: A) => (s: S) => S
}

/**
 * Reads and builds one variant.
 *
 * @category model
 * @since 0.1.0
 */
export interface Prism<S, A> {
  readonly getOption: (s: S) => Option<A>
  readonly reverseGet: (a: A) => S
}

type Sided = AnyOf<unknown, unknown>

/**
 * The left of a Left or a Both.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as Optional from 'monocle-ts/Optional'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as Optics from 'fp-ts-any-of/Optics'
 *
 * const warnings = Optics.left<EB.EitherOrBoth<string, number>>()
 * assert.deepStrictEqual(pipe(warnings, Optional.modify(S.toUpperCase))(EB.both('old', 1)), EB.both('OLD', 1))
 *
 * @category sides
 * @since 0.1.0
 */
export function left<S extends Sided>(): Optional<S, LeftOf<S>>
export function left(): Optional<Sided, unknown> {
  return { getOption: sides.getLeft, set: (left) => (s) => sides.hasLeft(s) ? { ...s, left } : s }
}

/**
 * The right of a Right or a Both.
 *
 * @category sides
 * @since 0.1.0
 */
export function right<S extends Sided>(): Optional<S, RightOf<S>>
export function right(): Optional<Sided, unknown> {
  return { getOption: sides.getRight, set: (right) => (s) => sides.hasRight(s) ? { ...s, right } : s }
}

/**
 * The variant Left.
 *
 * @category variants
 * @since 0.1.0
 */
export function leftOnly<S extends Sided>(): Prism<S, LeftOf<S>>
export function leftOnly(): Prism<Sided, unknown> {
  return { getOption: sides.getLeftOnly, reverseGet: sides.left }
}

/**
 * The variant Right.
 *
 * @category variants
 * @since 0.1.0
 */
export function rightOnly<S extends Sided>(): Prism<S, RightOf<S>>
export function rightOnly(): Prism<Sided, unknown> {
  return { getOption: sides.getRightOnly, reverseGet: sides.right }
}

/**
 * The variant Both, as a pair. For a type without that variant the pair is `never`.
 *
 * @category variants
 * @since 0.1.0
 */
export function both<S extends Sided>(): Prism<S, S extends Both<infer L, infer R> ? readonly [L, R] : never>
export function both(): Prism<Sided, readonly [unknown, unknown]> {
  return { getOption: sides.getBoth, reverseGet: ([l, r]) => sides.both(l, r) }
}

/**
 * The variant Neither, whose content is `undefined`. For a type without that variant it is `never`.
 *
 * @category variants
 * @since 0.1.0
 */
export function neither<S extends Sided>(): Prism<S, S extends Neither ? undefined : never>
export function neither(): Prism<Sided, undefined> {
  return { getOption: (s) => (s._tag === 'Neither' ? some(undefined) : none), reverseGet: () => sides.neither }
}

/**
 * One arm of a OneOf.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as Optics from 'fp-ts-any-of/Optics'
 *
 * const serial = Optics.variant<OneOf.OneOf<{ slug: string; serial: number }>, 'serial'>('serial')
 * assert.deepStrictEqual(serial.getOption(serial.reverseGet(42)), O.some(42))
 *
 * @category variants
 * @since 0.1.0
 */
export function variant<S extends Case, K extends S['_tag']>(tag: K): Prism<S, ValueAt<S, K>>
export function variant(tag: Tag): Prism<Case, unknown> {
  return { getOption: get(tag), reverseGet: (value) => ({ _tag: tag, value }) }
}
