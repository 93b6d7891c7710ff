/**
 * Pairs two records by their own keys. `__proto__` is a key like any other, and a record may have no prototype.
 *
 * The result's type has every key of both inputs, so give a record with optional keys the type
 * `ReadonlyRecord<string, A>`.
 *
 * @since 0.1.0
 */
import { identity } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyRecord, URI } from 'fp-ts/ReadonlyRecord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkFunction, checkSemigroup, wrongArgument } from '../internal/arguments'
import { hasOwn, setOwn } from '../internal/record'
import { both, concatSides, hasLeft, hasRight, left, right, toOptions } from '../internal/sides'
import type { Align1, Unalign1 } from './Align'

const check = (caller: string, side: 'left' | 'right', u: unknown): void => {
  if (typeof u !== 'object' || u === null) wrongArgument(caller, `the ${side} side`, 'a record', u)
  // Its entries are no properties, so it would pass for an empty record.
  if (u instanceof Map) throw new TypeError(`${caller}: the ${side} side is a Map. Use align/ReadonlyMap`)
}

const aligned = <K extends string, K2 extends string, A, B, C>(
  caller: string,
  fa: ReadonlyRecord<K, A>,
  that: ReadonlyRecord<K2, B>,
  f: (ab: EitherOrBoth<A, B>) => C
): ReadonlyRecord<K | K2, C> => {
  check(caller, 'left', fa)
  const lefts: ReadonlyRecord<string, A> = fa
  const rights: ReadonlyRecord<string, B> = that
  const out: Record<string, C> = {}
  for (const key of Object.keys(lefts))
    setOwn(out, key, f(hasOwn(rights, key) ? both(lefts[key], rights[key]) : left(lefts[key])))
  for (const key of Object.keys(rights)) if (!hasOwn(out, key)) setOwn(out, key, f(right(rights[key])))
  // Safe: it has the keys of both.
  return out as Record<K | K2, C>
}

/**
 * As `align`, passing each pair through a function instead of keeping it.
 *
 * @category combinators
 * @since 0.1.0
 */
export const alignWith = <K2 extends string, A, B, C>(
  that: ReadonlyRecord<K2, B>,
  f: (ab: EitherOrBoth<A, B>) => C
): (<K extends string>(fa: ReadonlyRecord<K, A>) => ReadonlyRecord<K | K2, C>) => {
  check('alignWith', 'right', that)
  checkFunction('alignWith', 'f', f)
  return (fa) => aligned('alignWith', fa, that, f)
}

/**
 * Pairs the values of two records by key. A key that holds `undefined` is there. The piped one is the left side.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
 *
 * assert.deepStrictEqual(pipe({ a: 1, b: 2 }, AlignRecord.align({ b: 'x' })), { a: EB.left(1), b: EB.both(2, 'x') })
 *
 * @category combinators
 * @since 0.1.0
 */
export const align = <K2 extends string, B>(
  that: ReadonlyRecord<K2, B>
): (<K extends string, A>(fa: ReadonlyRecord<K, A>) => ReadonlyRecord<K | K2, EitherOrBoth<A, B>>) => {
  check('align', 'right', that)
  return (fa) => aligned('align', fa, that, identity)
}

/**
 * As `align`, giving pairs of options.
 *
 * @category combinators
 * @since 0.1.0
 */
export const padZip = <K2 extends string, B>(
  that: ReadonlyRecord<K2, B>
): (<K extends string, A>(fa: ReadonlyRecord<K, A>) => ReadonlyRecord<K | K2, readonly [Option<A>, Option<B>]>) => {
  check('padZip', 'right', that)
  return (fa) => aligned('padZip', fa, that, toOptions)
}

/**
 * Merges the two, concatenating the elements that have a partner, left first.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as N from 'fp-ts/number'
 * import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
 *
 * assert.deepStrictEqual(pipe({ a: 1, b: 2 }, AlignRecord.salign(N.SemigroupSum)({ b: 10 })), { a: 1, b: 12 })
 *
 * @category combinators
 * @since 0.1.0
 */
export const salign = <A>(
  S: Semigroup<A>
): (<K2 extends string>(
  that: ReadonlyRecord<K2, A>
) => <K extends string>(fa: ReadonlyRecord<K, A>) => ReadonlyRecord<K | K2, A>) => {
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
export const unalign = <A, B>(
  fab: ReadonlyRecord<string, EitherOrBoth<A, B>>
): readonly [ReadonlyRecord<string, A>, ReadonlyRecord<string, B>] => {
  const lefts: Record<string, A> = {}
  const rights: Record<string, B> = {}
  for (const key of Object.keys(fab)) {
    const ab = fab[key]
    if (hasLeft(ab)) setOwn(lefts, key, ab.left)
    if (hasRight(ab)) setOwn(rights, key, ab.right)
  }
  return [lefts, rights]
}

/**
 * The instance for `crosswalk` and other generic code.
 *
 * @category instances
 * @since 0.1.0
 */
export const Align: Align1<URI> = {
  URI: 'ReadonlyRecord',
  // Not fp-ts's `map`, which turns a `__proto__` key into the prototype.
  map: (fa, f) => Object.fromEntries(Object.entries(fa).map(([key, a]) => [key, f(a)])),
  align: (fa, fb) => align(fb)(fa),
  alignWith: (fa, fb, f) => alignWith(fb, f)(fa),
  nil: () => ({})
}

/**
 * `Align`, with `unalign`.
 *
 * @category instances
 * @since 0.1.0
 */
export const Unalign: Unalign1<URI> = /*#__PURE__*/ Object.assign({}, Align, { unalign })
