import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as AO from '../../src/AnyOf'
import * as EB from '../../src/EitherOrBoth'

/** Few enough values that equal ones meet, and concatenation doesn't commute. */
export const word = fc.constantFrom('', 'a', 'b', 'cd')
export const small = fc.integer({ min: -2, max: 2 })
/** The values that careless code takes for absent. */
export const falsy = fc.constantFrom<unknown>(undefined, null, 0, '', false, 1)

export const option = <A>(a: fc.Arbitrary<A>): fc.Arbitrary<O.Option<A>> => fc.oneof(fc.constant(O.none), a.map(O.some))

export const either = <L, R>(l: fc.Arbitrary<L>, r: fc.Arbitrary<R>) =>
  fc.oneof(l.map(E.left<L, R>), r.map(E.right<L, R>))

export const eitherOrBoth = <L, R>(l: fc.Arbitrary<L>, r: fc.Arbitrary<R>) =>
  fc.oneof(l.map(EB.left<L, R>), r.map(EB.right<L, R>), fc.tuple(l, r).map(EB.fromTuple))

export const anyOf = <L, R>(l: fc.Arbitrary<L>, r: fc.Arbitrary<R>): fc.Arbitrary<AO.AnyOf<L, R>> =>
  fc.oneof(fc.constant(AO.neither), { arbitrary: eitherOrBoth(l, r), weight: 3 })

/** A random pure function. It looks only at its first argument. */
export const fn = <A>(result: fc.Arbitrary<A>) => fc.func(result).map((f) => (a: unknown) => f(a))
