/**
 * Pairs two options: `some` if either is.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import { map, none, type Option, type URI } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import { type EitherOrBoth, fromOptions } from '../EitherOrBoth'
import { checkFunction, checkSemigroup, wrongArgument } from '../internal/arguments'
import { concatSides, neither, toOptions } from '../internal/sides'
import type { Align1, Unalign1 } from './Align'

const check = (caller: string, side: 'left' | 'right', u: unknown): void => {
  if (!['Some', 'None'].includes(Object(u)._tag)) wrongArgument(caller, `the ${side} side`, 'an Option', u)
}

const aligned = <A, B, C>(
  caller: string,
  fa: Option<A>,
  that: Option<B>,
  f: (ab: EitherOrBoth<A, B>) => C
): Option<C> => {
  check(caller, 'left', fa)
  return map(f)(fromOptions(fa, that))
}

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <A, B, C>(
  that: Option<B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ((fa: Option<A>) => Option<C>) => {
  check('alignWith', 'right', that)
  checkFunction('alignWith', 'f', f)
  return (fa) => aligned('alignWith', fa, that, f)
}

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
export const align = <B>(that: Option<B>): (<A>(fa: Option<A>) => Option<EitherOrBoth<A, B>>) => {
  check('align', 'right', that)
  return (fa) => aligned('align', fa, that, identity)
}

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <B>(that: Option<B>): (<A>(fa: Option<A>) => Option<readonly [Option<A>, Option<B>]>) => {
  check('padZip', 'right', that)
  return (fa) => aligned('padZip', fa, that, toOptions)
}

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(S: Semigroup<A>): ((that: Option<A>) => (fa: Option<A>) => Option<A>) => {
  checkSemigroup('salign', S)
  return (that) => {
    check('salign', 'right', that)
    return (fa) => aligned('salign', fa, that, concatSides(S))
  }
}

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
