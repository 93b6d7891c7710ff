/**
 * Pairs two Maps by key, in linear time. Keys are compared as the Map compares them, so objects by identity; the
 * functions of `fp-ts/ReadonlyMap` take an `Eq` instead, which makes them quadratic.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import { Functor, type URI } from 'fp-ts/ReadonlyMap'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkMethod, checkSemigroup } from '../internal/arguments'
import { both, concatSides, hasLeft, hasRight, left, right, toOptions } from '../internal/sides'
import type { Align2, Unalign2 } from './Align'

const check = (caller: string, side: 'left' | 'right', u: unknown): void =>
  checkMethod(caller, `the ${side} side`, 'a Map', u, 'get')

const aligned = <K, K2, A, B, C>(
  caller: string,
  fa: ReadonlyMap<K, A>,
  that: ReadonlyMap<K2, B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ReadonlyMap<K | K2, C> => {
  check(caller, 'left', fa)
  const lefts: ReadonlyMap<K | K2, A> = fa
  const rights: ReadonlyMap<K | K2, B> = that
  const out = new Map<K | K2, C>()
  for (const [key, a] of lefts) {
    const b = rights.get(key)
    // Safe: where the key is there, `undefined` is its value.
    out.set(key, f(b !== undefined || rights.has(key) ? both(a, b as B) : left(a)))
  }
  for (const [key, b] of rights) if (!lefts.has(key)) out.set(key, f(right(b)))
  return out
}

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <K2, A, B, C>(
  that: ReadonlyMap<K2, B>,
  f: (ab: EitherOrBoth<A, B>) => C
): (<K>(fa: ReadonlyMap<K, A>) => ReadonlyMap<K | K2, C>) => {
  check('alignWith', 'right', that)
  checkFunction('alignWith', 'f', f)
  return (fa) => aligned('alignWith', fa, that, f)
}

/**
 * Pairs the values of two Maps by key: the left's keys in order, then the right's new ones. The piped one is the left
 * side.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as AlignMap from 'fp-ts-any-of/align/ReadonlyMap'
 *
 * const aligned = pipe(new Map([[1, 'a']]), AlignMap.align(new Map([[2, true]])))
 * assert.deepStrictEqual([...aligned], [[1, EB.left('a')], [2, EB.right(true)]])
 *
 * @category combinators
 * @since 0.1.0
 */
export const align = <K2, B>(
  that: ReadonlyMap<K2, B>
): (<K, A>(fa: ReadonlyMap<K, A>) => ReadonlyMap<K | K2, EitherOrBoth<A, B>>) => {
  check('align', 'right', that)
  return (fa) => aligned('align', fa, that, identity)
}

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <K2, B>(
  that: ReadonlyMap<K2, B>
): (<K, A>(fa: ReadonlyMap<K, A>) => ReadonlyMap<K | K2, readonly [Option<A>, Option<B>]>) => {
  check('padZip', 'right', that)
  return (fa) => aligned('padZip', fa, that, toOptions)
}

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(
  S: Semigroup<A>
): (<K2>(that: ReadonlyMap<K2, A>) => <K>(fa: ReadonlyMap<K, A>) => ReadonlyMap<K | K2, A>) => {
  checkSemigroup('salign', S)
  return (that) => {
    check('salign', 'right', that)
    return (fa) => aligned('salign', fa, that, concatSides(S))
  }
}

/**
 * The lefts and the rights, each under its key. It undoes `align`.
 *
 * @category combinators
 * @since 0.1.0
 */
export const unalign = <K, A, B>(
  fab: ReadonlyMap<K, EitherOrBoth<A, B>>
): readonly [ReadonlyMap<K, A>, ReadonlyMap<K, B>] => {
  const lefts = new Map<K, A>()
  const rights = new Map<K, B>()
  for (const [key, ab] of fab) {
    if (hasLeft(ab)) lefts.set(key, ab.left)
    if (hasRight(ab)) rights.set(key, ab.right)
  }
  return [lefts, rights]
}

/**
 * The instance for `crosswalk` and other generic code.
 *
 * @category instances
 * @since 0.1.0
 */
export const Align: Align2<URI> = {
  URI: 'ReadonlyMap',
  map: (fa, f) => Functor.map(fa, f),
  align: (fa, fb) => align(fb)(fa),
  alignWith: (fa, fb, f) => alignWith(fb, f)(fa),
  nil: () => new Map()
}

/**
 * `Align`, with `unalign`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Unalign: Unalign2<URI> = /*#__PURE__*/ Object.assign({}, Align, { unalign })
