/**
 * Type classes for pairing two containers without losing an element, where `zip` would drop what has no partner.
 *
 * With `swap`, `assoc` and `bimap` of `EitherOrBoth`, and equality up to the order of keys, the laws are:
 *
 * | Class | Law | |
 * | --- | --- | --- |
 * | `Semialign` | idempotence | `align(a, a) = map(a, (x) => both(x, x))` |
 * | | commutativity | `align(a, b) = map(align(b, a), swap)` |
 * | | associativity | `align(a, align(b, c)) = map(align(align(a, b), c), assoc)` |
 * | | functoriality | `align(map(a, f), map(b, g)) = map(align(a, b), bimap(f, g))` |
 * | | `alignWith` | `alignWith(a, b, f) = map(align(a, b), f)` |
 * | | nothing lost | the lefts of `align(a, b)` are the elements of `a`, each once, and likewise the rights |
 * | `Align` | `nil` | `align(a, nil()) = map(a, left)` and `align(nil(), b) = map(b, right)` |
 * | `Unalign` | inverse | `unalign(align(a, b)) = [a, b]` and `align(...unalign(c)) = c` |
 *
 * @since 0.1.0
 */
import type { Functor, Functor1, Functor2 } from 'fp-ts/Functor'
import type { HKT, Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT'
import type { Option } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import { type EitherOrBoth, toOptions } from '../EitherOrBoth'
import { accumulator } from '../internal/accumulator'
import { checkFunction, checkMethod, checkSemigroup } from '../internal/arguments'
import { concatSides } from '../internal/sides'

/**
 * A Functor whose values can be paired.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Semialign<F> extends Functor<F> {
  readonly align: <A, B>(fa: HKT<F, A>, fb: HKT<F, B>) => HKT<F, EitherOrBoth<A, B>>
  readonly alignWith: <A, B, C>(fa: HKT<F, A>, fb: HKT<F, B>, f: (ab: EitherOrBoth<A, B>) => C) => HKT<F, C>
}

/**
 * `Semialign` for a type with one parameter.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Semialign1<F extends URIS> extends Functor1<F> {
  readonly align: <A, B>(fa: Kind<F, A>, fb: Kind<F, B>) => Kind<F, EitherOrBoth<A, B>>
  readonly alignWith: <A, B, C>(fa: Kind<F, A>, fb: Kind<F, B>, f: (ab: EitherOrBoth<A, B>) => C) => Kind<F, C>
}

/**
 * `Semialign` for a type with two parameters.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Semialign2<F extends URIS2> extends Functor2<F> {
  readonly align: <E, A, B>(fa: Kind2<F, E, A>, fb: Kind2<F, E, B>) => Kind2<F, E, EitherOrBoth<A, B>>
  readonly alignWith: <E, A, B, C>(
    fa: Kind2<F, E, A>,
    fb: Kind2<F, E, B>,
    f: (ab: EitherOrBoth<A, B>) => C
  ) => Kind2<F, E, C>
}

/**
 * A `Semialign` that has an empty value.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Align<F> extends Semialign<F> {
  readonly nil: <A = never>() => HKT<F, A>
}

/**
 * `Align` for a type with one parameter.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Align1<F extends URIS> extends Semialign1<F> {
  readonly nil: <A = never>() => Kind<F, A>
}

/**
 * `Align` for a type with two parameters.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Align2<F extends URIS2> extends Semialign2<F> {
  readonly nil: <E = never, A = never>() => Kind2<F, E, A>
}

/**
 * An `Align` whose pairing can be undone. An array is not one: taking out a side closes its gaps.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Unalign<F> extends Align<F> {
  readonly unalign: <A, B>(fab: HKT<F, EitherOrBoth<A, B>>) => readonly [HKT<F, A>, HKT<F, B>]
}

/**
 * `Unalign` for a type with one parameter.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Unalign1<F extends URIS> extends Align1<F> {
  readonly unalign: <A, B>(fab: Kind<F, EitherOrBoth<A, B>>) => readonly [Kind<F, A>, Kind<F, B>]
}

/**
 * `Unalign` for a type with two parameters.
 *
 * @category type classes
 * @since 0.1.0
 */
export interface Unalign2<F extends URIS2> extends Align2<F> {
  readonly unalign: <E, A, B>(fab: Kind2<F, E, EitherOrBoth<A, B>>) => readonly [Kind2<F, E, A>, Kind2<F, E, B>]
}

/**
 * Pairs two containers, with `none` for a missing partner. Each collection's module has this ready-made.
 *
 * @category combinators
 * @since 0.1.0
 */
export function padZip<F extends URIS2>(
  F: Semialign2<F>
): <E, B>(that: Kind2<F, E, B>) => <A>(fa: Kind2<F, E, A>) => Kind2<F, E, readonly [Option<A>, Option<B>]>
export function padZip<F extends URIS>(
  F: Semialign1<F>
): <B>(that: Kind<F, B>) => <A>(fa: Kind<F, A>) => Kind<F, readonly [Option<A>, Option<B>]>
export function padZip<F>(
  F: Semialign<F>
): <B>(that: HKT<F, B>) => <A>(fa: HKT<F, A>) => HKT<F, readonly [Option<A>, Option<B>]>
export function padZip<F>(
  F: Semialign<F>
): <B>(that: HKT<F, B>) => <A>(fa: HKT<F, A>) => HKT<F, readonly [Option<A>, Option<B>]> {
  checkMethod('padZip', 'F', 'a Semialign', F, 'alignWith')
  return (that) => (fa) => F.alignWith(fa, that, toOptions)
}

/**
 * Merges two containers, concatenating the elements that have a partner. Each collection's module has this ready-made.
 *
 * @category combinators
 * @since 0.1.0
 */
export function salign<F extends URIS2>(
  F: Semialign2<F>
): <A>(S: Semigroup<A>) => <E>(that: Kind2<F, E, A>) => (fa: Kind2<F, E, A>) => Kind2<F, E, A>
export function salign<F extends URIS>(
  F: Semialign1<F>
): <A>(S: Semigroup<A>) => (that: Kind<F, A>) => (fa: Kind<F, A>) => Kind<F, A>
export function salign<F>(F: Semialign<F>): <A>(S: Semigroup<A>) => (that: HKT<F, A>) => (fa: HKT<F, A>) => HKT<F, A>
export function salign<F>(F: Semialign<F>): <A>(S: Semigroup<A>) => (that: HKT<F, A>) => (fa: HKT<F, A>) => HKT<F, A> {
  checkMethod('salign', 'F', 'a Semialign', F, 'alignWith')
  return (S) => {
    checkSemigroup('salign', S)
    return (that) => (fa) => F.alignWith(fa, that, concatSides(S))
  }
}

/**
 * Turns an array inside out, as `traverse` does, but keeps the positions or keys that only some results have: it
 * transposes ragged rows, and turns records into columns. It aligns as a balanced tree, in n log n time.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Align from 'fp-ts-any-of/align/Align'
 * import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
 *
 * const rows: Array<Record<string, number>> = [{ a: 1 }, { a: 2, b: 3 }]
 * assert.deepStrictEqual(pipe(rows, Align.crosswalk(AlignRecord.Align)((row) => row)), { a: [1, 2], b: [3] })
 *
 * @category combinators
 * @since 0.1.0
 */
export function crosswalk<F extends URIS2>(
  F: Align2<F>
): <A, E, B>(f: (a: A) => Kind2<F, E, B>) => (as: ReadonlyArray<A>) => Kind2<F, E, ReadonlyArray<B>>
export function crosswalk<F extends URIS>(
  F: Align1<F>
): <A, B>(f: (a: A) => Kind<F, B>) => (as: ReadonlyArray<A>) => Kind<F, ReadonlyArray<B>>
export function crosswalk<F>(
  F: Align<F>
): <A, B>(f: (a: A) => HKT<F, B>) => (as: ReadonlyArray<A>) => HKT<F, ReadonlyArray<B>>
export function crosswalk<F>(
  F: Align<F>
): <A, B>(f: (a: A) => HKT<F, B>) => (as: ReadonlyArray<A>) => HKT<F, ReadonlyArray<B>> {
  checkMethod('crosswalk', 'F', 'an Align', F, 'alignWith')
  return <A, B>(f: (a: A) => HKT<F, B>) => {
    checkFunction('crosswalk', 'f', f)
    return (as: ReadonlyArray<A>) => {
      const append = concatSides<ReadonlyArray<B>>({ concat: (x, y) => x.concat(y) })
      const columns = accumulator<HKT<F, ReadonlyArray<B>>>({ concat: (x, y) => F.alignWith(x, y, append) })
      for (const a of as) columns.push(F.map(f(a), (b) => [b]))
      const total = columns.total()
      return total._tag === 'Some' ? total.value : F.nil()
    }
  }
}
