// The laws of fp-ts's type classes, each stated once.
import fc from 'fast-check'
import { getApplicativeComposition } from 'fp-ts/Applicative'
import * as E from 'fp-ts/Either'
import { identity } from 'fp-ts/function'
import * as I from 'fp-ts/Identity'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { either, fn, option, small, word } from '../support/arbitraries'
import { law, type Laws, type Lift } from './law'

const f = fn(small)
const implies = (premise: boolean, conclusion: boolean) => [!premise || conclusion, true] as const

export const eq = ({ equals }: any, a: fc.Arbitrary<unknown>): Laws => ({
  reflexivity: law([a], (x) => [equals(x, { ...x }), true]),
  symmetry: law([a, a], (x, y) => [equals(x, y), equals(y, x)]),
  transitivity: law([a, a, a], (x, y, z) => implies(equals(x, y) && equals(y, z), equals(x, z))),
  substitution: law([a, a], (x, y) => [equals(x, y), JSON.stringify(x) === JSON.stringify(y)])
})

export const ord = ({ compare, equals }: any, a: fc.Arbitrary<unknown>): Laws => ({
  ...eq({ equals }, a),
  antisymmetry: law([a, a], (x, y) => [compare(x, y) + compare(y, x), 0]),
  'transitivity of order': law([a, a, a], (x, y, z) =>
    implies(compare(x, y) <= 0 && compare(y, z) <= 0, compare(x, z) <= 0)
  ),
  'agreement with equals': law([a, a], (x, y) => [compare(x, y) === 0, equals(x, y)])
})

export const semigroup = ({ concat }: any, a: fc.Arbitrary<unknown>): Laws => ({
  associativity: law([a, a, a], (x, y, z) => [concat(concat(x, y), z), concat(x, concat(y, z))])
})

export const monoid = (M: any, a: fc.Arbitrary<unknown>): Laws => ({
  ...semigroup(M, a),
  'left identity': law([a], (x) => [M.concat(M.empty, x), x]),
  'right identity': law([a], (x) => [M.concat(x, M.empty), x])
})

export const functor = ({ map }: any, lift: Lift): Laws => ({
  'map identity': law([lift(small)], (fa) => [map(fa, identity), fa]),
  'map composition': law([lift(small), f, f], (fa, g, h) => [map(map(fa, g), h), map(fa, (a: any) => h(g(a)))])
})

export const bifunctor = ({ bimap, mapLeft }: any, lift: Lift): Laws => ({
  'bimap identity': law([lift(small)], (fa) => [bimap(fa, identity, identity), fa]),
  'bimap composition': law([lift(small), f, f, f, f], (fa, g1, h1, g2, h2) => [
    bimap(bimap(fa, g1, h1), g2, h2),
    bimap(
      fa,
      (l: any) => g2(g1(l)),
      (r: any) => h2(h1(r))
    )
  ]),
  mapLeft: law([lift(small), f], (fa, g) => [mapLeft(fa, g), bimap(fa, g, identity)])
})

export const foldable = ({ reduce, reduceRight, foldMap }: any, lift: Lift): Laws => ({
  reduce: law([lift(word)], (fa) => [reduce(fa, '<', S.Monoid.concat), `<${foldMap(S.Monoid)(fa, identity)}`]),
  reduceRight: law([lift(word)], (fa) => [reduceRight(fa, '>', S.Monoid.concat), `${foldMap(S.Monoid)(fa, identity)}>`])
})

const few = fc.array(small, { maxLength: 2 })

export const traversable = (T: any, lift: Lift): Laws => ({
  ...functor(T, lift),
  ...foldable(T, lift),
  'traverse identity': law([lift(small), f], (ta, g) => [T.traverse(I.Applicative)(ta, g), T.map(ta, g)]),
  'traverse composition': law([lift(small), fn(few), fn(option(small))], (ta, g, h) => [
    T.traverse(getApplicativeComposition(RA.Applicative, O.Applicative))(ta, (a: any) => g(a).map(h)),
    T.traverse(RA.Applicative)(ta, g).map((tb: any) => T.traverse(O.Applicative)(tb, h))
  ]),
  naturality: law([lift(small), fn(option(small))], (ta, g) => [
    RA.fromOption(T.traverse(O.Applicative)(ta, g)),
    T.traverse(RA.Applicative)(ta, (a: any) => RA.fromOption(g(a)))
  ]),
  sequence: law([lift(few)], (ta) => [T.sequence(RA.Applicative)(ta), T.traverse(RA.Applicative)(ta, identity)])
})

export const applicative = (F: any, lift: Lift): Laws => ({
  ...functor(F, lift),
  'ap composition': law([lift(f), lift(f), lift(small)], (fh, fg, fa) => [
    F.ap(
      F.ap(
        F.map(fh, (h: any) => (g: any) => (a: any) => h(g(a))),
        fg
      ),
      fa
    ),
    F.ap(fh, F.ap(fg, fa))
  ]),
  'ap of a pure function': law([f, lift(small)], (g, fa) => [F.ap(F.of(g), fa), F.map(fa, g)]),
  homomorphism: law([f, small], (g, a) => [F.ap(F.of(g), F.of(a)), F.of(g(a))]),
  interchange: law([lift(f), small], (fg, a) => [
    F.ap(fg, F.of(a)),
    F.ap(
      F.of((g: any) => g(a)),
      fg
    )
  ])
})

export const monad = (M: any, lift: Lift): Laws => ({
  ...applicative(M, lift),
  'chain associativity': law([lift(small), fn(lift(small)), fn(lift(small))], (fa, g, h) => [
    M.chain(M.chain(fa, g), h),
    M.chain(fa, (a: any) => M.chain(g(a), h))
  ]),
  'left identity': law([small, fn(lift(small))], (a, g) => [M.chain(M.of(a), g), g(a)]),
  'right identity': law([lift(small)], (fa) => [M.chain(fa, M.of), fa]),
  'ap agrees with chain': law([lift(f), lift(small)], (fg, fa) => [
    M.ap(fg, fa),
    M.chain(fg, (g: any) => M.map(fa, g))
  ]),
  'throwError stops': law([word, fn(lift(small))], (l, g) => [M.chain(M.throwError(l), g), M.throwError(l)])
})

export const chainRec = (M: any, lift: Lift): Laws => ({
  'chainRec agrees with chain': law([fc.array(lift(small), { minLength: 1, maxLength: 6 })], (steps) => {
    const step = (i: number) => M.map(steps[i], (a: number) => (i + 1 < steps.length ? E.left(i + 1) : E.right(a)))
    const recurse = (i: number): unknown =>
      M.chain(step(i), (e: E.Either<number, number>) =>
        E.isLeft(e) ? recurse(e.left) : { _tag: 'Right', right: e.right }
      )
    return [M.chainRec(0, step), recurse(0)]
  })
})

export const filterable = (F: any, lift: Lift): Laws => ({
  ...functor(F, lift),
  'filterMap identity': law([lift(small), f], (fa, g) => [F.filterMap(fa, (a: any) => O.some(g(a))), F.map(fa, g)]),
  'filterMap composition': law([lift(small), fn(option(small)), fn(option(small))], (fa, g, h) => [
    F.filterMap(F.filterMap(fa, g), h),
    F.filterMap(fa, (a: any) => O.flatMap(g(a), h))
  ]),
  filter: law([lift(small), fn(fc.boolean())], (fa, p) => [F.filter(fa, p), F.filterMap(fa, O.fromPredicate(p))]),
  compact: law([lift(option(small))], (fa) => [F.compact(fa), F.filterMap(fa, identity)]),
  separate: law([lift(either(word, small))], (fa) => [
    F.separate(fa),
    { left: F.filterMap(fa, O.getLeft), right: F.filterMap(fa, O.getRight) }
  ]),
  partition: law([lift(small), fn(fc.boolean())], (fa, p) => [
    F.partition(fa, p),
    { left: F.filter(fa, (a: any) => !p(a)), right: F.filter(fa, p) }
  ]),
  partitionMap: law([lift(small), fn(either(word, small))], (fa, g) => [
    F.partitionMap(fa, g),
    F.separate(F.map(fa, g))
  ])
})

export const witherable = (W: any, lift: Lift): Laws => ({
  ...filterable(W, lift),
  ...traversable(W, lift),
  wither: law([lift(small), fn(fc.array(option(small)))], (ta, g) => [
    W.wither(RA.Applicative)(ta, g),
    W.traverse(RA.Applicative)(ta, g).map(W.compact)
  ]),
  wilt: law([lift(small), fn(fc.array(either(word, small)))], (ta, g) => [
    W.wilt(RA.Applicative)(ta, g),
    W.traverse(RA.Applicative)(ta, g).map(W.separate)
  ])
})
