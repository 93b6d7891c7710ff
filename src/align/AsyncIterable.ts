/**
 * Pairs two streams by position, lazily, to the end of the longer one. A source is any iterable, async or not: a Node
 * `Readable`, a web `ReadableStream`, a generator, an array.
 *
 * Nothing is pulled before the first `next`, and no further ahead than a row needs. When the consumer stops, or a
 * source or a callback throws, each source that is still open is closed once, and the first error surfaces. A result
 * can be iterated again if its sources can.
 *
 * With `{ concurrent: true }`, each side is read one element ahead, so that two slow sources wait at the same time.
 * An index or a key in the place of the options is ignored, so that `streams.map(align)` works.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkSemigroup } from '../internal/arguments'
import { iterateAsync } from '../join/internal/async'
import { byPosition } from '../join/internal/merges'
import { concatSides, toOptions } from '../internal/sides'

/**
 * As `align`, passing each pair through a function instead of keeping it. The function may be async.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <A, B, C>(
  that: AsyncIterable<B> | Iterable<B>,
  f: (ab: EitherOrBoth<A, B>) => C | PromiseLike<C>,
  options?: { readonly concurrent?: boolean | undefined }
): ((fa: AsyncIterable<A> | Iterable<A>) => AsyncIterable<C>) => {
  checkFunction('alignWith', 'f', f)
  return iterateAsync('alignWith', that, byPosition<A, B>(), f, options)
}

/**
 * Pairs the elements of two streams by position. The piped one is the left side.
 *
 * @category combinators
 * @since 0.1.0
 */
export const align = <B>(
  that: AsyncIterable<B> | Iterable<B>,
  options?: { readonly concurrent?: boolean | undefined } | PropertyKey
): (<A>(fa: AsyncIterable<A> | Iterable<A>) => AsyncIterable<EitherOrBoth<A, B>>) =>
  iterateAsync('align', that, byPosition(), identity, options)

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <B>(
  that: AsyncIterable<B> | Iterable<B>,
  options?: { readonly concurrent?: boolean | undefined } | PropertyKey
): (<A>(fa: AsyncIterable<A> | Iterable<A>) => AsyncIterable<readonly [Option<A>, Option<B>]>) =>
  iterateAsync('padZip', that, byPosition(), toOptions, options)

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(
  S: Semigroup<A>
): ((
  that: AsyncIterable<A> | Iterable<A>,
  options?: { readonly concurrent?: boolean | undefined } | PropertyKey
) => (fa: AsyncIterable<A> | Iterable<A>) => AsyncIterable<A>) => {
  checkSemigroup('salign', S)
  return (that, options) => iterateAsync('salign', that, byPosition<A, A>(), concatSides(S), options)
}
