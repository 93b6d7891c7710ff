/**
 * Pairs two arrays by index, to the end of the longer one. To pair by a key instead, see `join/ReadonlyArray`.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { URI } from 'fp-ts/ReadonlyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkSemigroup, wrongArgument } from '../internal/arguments'
import { both, concatSides, left, right, toOptions } from '../internal/sides'
import type { Align1 } from './Align'

const check = (caller: string, side: 'left' | 'right', u: unknown): void => {
  if (typeof u === 'function' || typeof Object(u).length !== 'number')
    wrongArgument(caller, `the ${side} side`, 'an array', u)
}

const aligned = <A, B, C>(
  caller: string,
  fa: ReadonlyArray<A>,
  that: ReadonlyArray<B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ReadonlyArray<C> => {
  check(caller, 'left', fa)
  const out = new Array<C>(Math.max(fa.length, that.length))
  const shared = Math.min(fa.length, that.length)
  for (let i = 0; i < shared; i++) out[i] = f(both(fa[i], that[i]))
  for (let i = shared; i < fa.length; i++) out[i] = f(left(fa[i]))
  for (let i = shared; i < that.length; i++) out[i] = f(right(that[i]))
  return out
}

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <A, B, C>(
  that: ReadonlyArray<B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ((fa: ReadonlyArray<A>) => ReadonlyArray<C>) => {
  check('alignWith', 'right', that)
  checkFunction('alignWith', 'f', f)
  return (fa) => aligned('alignWith', fa, that, f)
}

/**
 * Pairs the elements of two arrays by index: Boths, then what is left of the longer. The piped one is the left side.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
 *
 * assert.deepStrictEqual(pipe(['a', 'b'], AlignArray.align([1])), [EB.both('a', 1), EB.left('b')])
 *
 * @category combinators
 * @since 0.1.0
 */
export const align = <B>(that: ReadonlyArray<B>): (<A>(fa: ReadonlyArray<A>) => ReadonlyArray<EitherOrBoth<A, B>>) => {
  check('align', 'right', that)
  return (fa) => aligned('align', fa, that, identity)
}

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <B>(
  that: ReadonlyArray<B>
): (<A>(fa: ReadonlyArray<A>) => ReadonlyArray<readonly [Option<A>, Option<B>]>) => {
  check('padZip', 'right', that)
  return (fa) => aligned('padZip', fa, that, toOptions)
}

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
 *
 * assert.deepStrictEqual(pipe([1, 2], AlignArray.salign(N.SemigroupSum)([10, 20, 30])), [11, 22, 30])
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(
  S: Semigroup<A>
): ((that: ReadonlyArray<A>) => (fa: ReadonlyArray<A>) => ReadonlyArray<A>) => {
  checkSemigroup('salign', S)
  return (that) => {
    check('salign', 'right', that)
    return (fa) => aligned('salign', fa, that, concatSides(S))
  }
}

/**
 * Alias of `align`, under its name in Rust and Python.
 *
 * @category combinators
 * @since 0.1.0
 */
export const zipLongest: typeof align = align

/**
 * The instance for `crosswalk` and other generic code.
 *
 * @category instances
 * @since 0.1.0
 */
export const Align: Align1<URI> = {
  URI: 'ReadonlyArray',
  map: (fa, f) => fa.map((a) => f(a)),
  align: (fa, fb) => align(fb)(fa),
  alignWith: (fa, fb, f) => alignWith(fb, f)(fa),
  nil: () => []
}
