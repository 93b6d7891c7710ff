/**
 * Pairs two options: `some` if either is.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import { map, none, type Option, type URI } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import { type EitherOrBoth, fromOptions } from '../EitherOrBoth'
import { concatSides, neither, toOptions } from '../internal/sides'
import type { Align1, Unalign1 } from './Align'

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith =
  <A, B, C>(that: Option<B>, f: (ab: EitherOrBoth<A, B>) => C) =>
  (fa: Option<A>): Option<C> =>
    map(f)(fromOptions(fa, that))

/**
 * Whichever of two options are `some`. The piped one is the left side.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as AlignOption from 'fp-ts-any-of/align/Option'
 *
 * assert.deepStrictEqual(pipe(O.some('a'), AlignOption.align(O.none)), O.some(EB.left('a')))
 *
 * @category combinators
 * @since 0.1.0
 */
export const align =
  <B>(that: Option<B>) =>
  <A>(fa: Option<A>): Option<EitherOrBoth<A, B>> =>
    alignWith(that, identity<EitherOrBoth<A, B>>)(fa)

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip =
  <B>(that: Option<B>) =>
  <A>(fa: Option<A>): Option<readonly [Option<A>, Option<B>]> =>
    alignWith(that, toOptions<A, B>)(fa)

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign =
  <A>(S: Semigroup<A>) =>
  (that: Option<A>) =>
  (fa: Option<A>): Option<A> =>
    alignWith(that, concatSides(S))(fa)

/**
 * The left and the right, each as an option. It undoes `align`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const unalign = <A, B>(fab: Option<EitherOrBoth<A, B>>): readonly [Option<A>, Option<B>] =>
  toOptions<A, B>(fab._tag === 'Some' ? fab.value : neither)

/**
 * The instance for `crosswalk` and other generic code.
 *
 * @category instances
 * @since 0.1.0
 */
export const Align: Align1<URI> = {
  URI: 'Option',
  map: (fa, f) => map(f)(fa),
  align: (fa, fb) => align(fb)(fa),
  alignWith: (fa, fb, f) => alignWith(fb, f)(fa),
  nil: () => none
}

/**
 * `Align`, with `unalign`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Unalign: Unalign1<URI> = /*#__PURE__*/ Object.assign({}, Align, { unalign })
