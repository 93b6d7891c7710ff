/**
 * Pairs two iterables by position, lazily, to the end of the longer one.
 *
 * Nothing is pulled before the first `next`, and no further ahead than a row needs. When the consumer stops, or a
 * source or a callback throws, each source that is still open is closed once, and the first error surfaces. A result
 * can be iterated again if its sources can.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkSemigroup } from '../internal/arguments'
import { byPosition } from '../join/internal/merges'
import { iterate } from '../join/internal/sync'
import { concatSides, toOptions } from '../internal/sides'

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <A, B, C>(
  that: Iterable<B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ((fa: Iterable<A>) => Iterable<C>) => {
  checkFunction('alignWith', 'f', f)
  return iterate('alignWith', that, byPosition<A, B>(), f)
}

/**
 * Pairs the elements of two iterables by position. The piped one is the left side.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as AlignIterable from 'fp-ts-any-of/align/Iterable'
 *
 * assert.deepStrictEqual([...pipe('ab', AlignIterable.align(new Set([1])))], [EB.both('a', 1), EB.left('b')])
 *
 * @category combinators
 * @since 0.1.0
 */
export const align = <B>(that: Iterable<B>): (<A>(fa: Iterable<A>) => Iterable<EitherOrBoth<A, B>>) =>
  iterate('align', that, byPosition(), identity)

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <B>(that: Iterable<B>): (<A>(fa: Iterable<A>) => Iterable<readonly [Option<A>, Option<B>]>) =>
  iterate('padZip', that, byPosition(), toOptions)

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(S: Semigroup<A>): ((that: Iterable<A>) => (fa: Iterable<A>) => Iterable<A>) => {
  checkSemigroup('salign', S)
  return (that) => iterate('salign', that, byPosition<A, A>(), concatSides(S))
}
