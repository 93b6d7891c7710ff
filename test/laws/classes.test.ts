import * as fpTsLaws from 'fp-ts-laws'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as TH from 'fp-ts/These'
import * as AO from '../../src/AnyOf'
import * as EB from '../../src/EitherOrBoth'
import { anyOf, eitherOrBoth, small, word } from '../support/arbitraries'
import * as laws from './classes'
import { broken, type Laws, type Lift, obeys } from './law'

const liftEB: Lift = (a) => eitherOrBoth(word, a)
const liftAO: Lift = (a) => anyOf(word, a)

describe.each<[string, any, Lift]>([
  ['EitherOrBoth', EB, liftEB],
  ['AnyOf', AO, liftAO]
])('%s', (uri, M, lift) => {
  obeys('Eq', laws.eq(M.getEq(S.Eq, N.Eq), lift(small)))
  obeys('Ord', laws.ord(M.getOrd(S.Ord, N.Ord), lift(small)))
  obeys('Semigroup', laws.semigroup(M.getSemigroup(S.Semigroup, S.Semigroup), lift(word)))
  obeys('Functor', laws.functor(M.Functor, lift))
  obeys('Bifunctor', laws.bifunctor(M.Bifunctor, lift))
  obeys('Foldable', laws.foldable(M.Foldable, lift))
  obeys('Traversable', laws.traversable(M.Traversable, lift))
  obeys('Applicative', laws.applicative(M.getApplicative(S.Semigroup), lift))
  obeys('Monad', laws.monad(M.getMonad(S.Semigroup), lift))
  obeys('ChainRec', laws.chainRec(M.getChainRec(S.Semigroup), lift))

  test('fp-ts-laws agrees', () => {
    const liftEq = (E: any) => M.getEq(S.Eq, E)
    fpTsLaws.ord(M.getOrd(S.Ord, N.Ord), lift(small))
    fpTsLaws.applicative(M.getApplicative(S.Semigroup))(lift as never, liftEq)
    fpTsLaws.monad(M.getMonad(S.Semigroup))(liftEq)
  })

  test('every instance carries the URI', () => {
    const built = ['getApply', 'getApplicative', 'getChain', 'getMonad', 'getChainRec'].map((name) =>
      M[name](S.Semigroup)
    )
    const instances = [
      ...Object.values<any>(M).filter((value) => typeof value === 'object' && !('_tag' in value)),
      ...built
    ]
    expect(new Set(instances.map((instance) => instance.URI))).toEqual(new Set([uri]))
  })
})

describe('AnyOf', () => {
  obeys('Monoid', laws.monoid(AO.getMonoid(S.Semigroup, S.Semigroup), liftAO(word)))
  obeys('Filterable', laws.filterable(AO.Filterable, liftAO))
  obeys('Witherable', laws.witherable(AO.Witherable, liftAO))
})

describe('the suite catches', () => {
  const monad = AO.getMonad(S.Semigroup)
  const dropLeft = (fa: any, f: any) => AO.map(f)(AO.keepRight(fa))

  test.each<[string, Laws, string]>([
    ['an Eq that ignores the left', laws.eq(AO.getEq({ equals: () => true }, N.Eq), liftAO(small)), 'substitution'],
    [
      'an Ord where all come first',
      laws.ord({ ...AO.getEq(S.Eq, N.Eq), compare: () => -1 }, liftAO(small)),
      'antisymmetry'
    ],
    [
      'combine as a Semigroup',
      laws.semigroup({ concat: (x: any, y: any) => AO.combine(y)(x) }, liftAO(word)),
      'associativity'
    ],
    [
      'a Monoid whose empty has a side',
      laws.monoid({ ...AO.getMonoid(S.Monoid, S.Monoid), empty: AO.right('') }, liftAO(word)),
      'left identity'
    ],
    ['a map that drops the left', laws.functor({ map: dropLeft }, liftAO), 'map identity'],
    [
      'a bimap that swaps',
      laws.bifunctor({ ...AO.Bifunctor, bimap: (fa: any, f: any, g: any) => AO.swap(AO.bimap(f, g)(fa)) }, liftAO),
      'bimap identity'
    ],
    [
      'a reduceRight that is reduce',
      laws.foldable({ ...AO.Foldable, reduceRight: AO.Foldable.reduce }, liftAO),
      'reduceRight'
    ],
    [
      'a traverse that drops the left',
      laws.traversable(
        { ...AO.Traversable, traverse: (F: any) => (ta: any, f: any) => AO.traverse(F)(f)(AO.keepRight(ta)) },
        liftAO
      ),
      'traverse identity'
    ],
    ['an of that adds a left', laws.applicative({ ...monad, of: (a: any) => AO.both('x', a) }, liftAO), 'interchange'],
    ['the Monad of fp-ts/These', laws.monad(TH.getMonad(S.Semigroup), liftEB), 'ap agrees with chain'],
    [
      'a chainRec that joins lefts backwards',
      laws.chainRec({ ...monad, chainRec: AO.getChainRec<string>({ concat: (x, y) => y + x }).chainRec }, liftAO),
      'chainRec agrees with chain'
    ],
    [
      'a filter that drops the left too',
      laws.filterable({ ...AO.Filterable, filter: (fa: any, p: any) => (AO.exists(p)(fa) ? fa : AO.neither) }, liftAO),
      'filter'
    ],
    [
      'a wither that keeps nothing',
      laws.witherable(
        { ...AO.Witherable, wither: (F: any) => (ta: any) => F.of(AO.filterMap(() => O.none)(ta)) },
        liftAO
      ),
      'wither'
    ]
  ])('%s', async (_, suite, name) => {
    expect(await broken(suite)).toContain(name)
  })
})
