// What is EitherOrBoth's own. See sides.test.ts for what it shares with AnyOf.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as TT from 'fp-ts/TaskThese'
import * as TH from 'fp-ts/These'
import * as TheseT from 'fp-ts/TheseT'
import * as EB from '../src/EitherOrBoth'
import { either, eitherOrBoth, falsy, fn, option, small, word } from './support/arbitraries'

const { left, right, both } = EB

test.each<[string, (fa: EB.EitherOrBoth<string, number>) => unknown, ...Array<unknown>]>([
  ['toEither', EB.toEither, left('abc'), right(1), right(1)],
  ['toEitherStrict', EB.toEitherStrict, left('abc'), right(1), left('abc')],
  ['getOrElse', EB.getOrElse(S.size), 3, 1, 1],
  ['getLeftOrElse', EB.getLeftOrElse(String), 'abc', '1', 'abc'],
  ['merge', EB.merge((l, r) => l + r), 'abc', 1, 'abc1']
])('%s', (_, f, ...expected) => {
  expect([left('abc'), right(1), both('abc', 1)].map((fa) => f(fa))).toStrictEqual(expected)
})

test('fromNullables takes only null and undefined for missing', () => {
  expect(EB.fromNullables(null, undefined)).toEqual(O.none)
  expect(EB.fromNullables('', null)).toEqual(O.some(left('')))
  expect(EB.fromNullables(undefined, 0)).toEqual(O.some(right(0)))
  expect(EB.fromNullables(false, NaN)).toEqual(O.some(both(false, NaN)))
})

test('what fp-ts/Either builds is a value as it stands', () => {
  const parse = (text: string) =>
    E.tryCatch(
      () => JSON.parse(text),
      () => `${text}?`
    )
  expect(EB.settleArray(S.Semigroup)(parse)(['1', 'x'])).toStrictEqual(both('x?', [1]))
  expect([0, null].map(E.fromNullable('missing'))).toStrictEqual([right(0), left('missing')])
})

describe('settleArray', () => {
  const settle = EB.settleArray(S.Semigroup)<EB.EitherOrBoth<string, unknown>, unknown>(identity)

  test.each<[Array<EB.EitherOrBoth<string, unknown>>, unknown]>([
    [[], right([])],
    [[right(1), right(2)], right([1, 2])],
    [[left('a'), left('b')], left('ab')],
    [[left('')], left('')],
    [[both('a', 1)], both('a', [1])],
    [[left('a'), right(undefined)], both('a', [undefined])],
    [[right(1), left('a'), both('b', 2), left('c')], both('abc', [1, 2])]
  ])('%j gives %j', (fas, expected) => {
    expect(settle(Object.freeze(fas))).toStrictEqual(expected)
  })

  test('keeps every side in order, and is traverseArray where nothing fails', () => {
    fc.assert(
      fc.property(fc.array(eitherOrBoth(word, falsy)), (fas) => {
        const { left: lefts, right: rights } = EB.separateArray(fas)
        expect(EB.toOptions(settle(fas))).toStrictEqual([
          lefts.length > 0 ? O.some(lefts.join('')) : O.none,
          rights.length > 0 || fas.length === 0 ? O.some(rights) : O.none
        ])
        const worked = fas.filter(EB.hasRight)
        expect(settle(worked)).toStrictEqual(EB.sequenceArray(S.Semigroup)(worked))
      })
    )
  })

  test('calls the function once for each element, with the element alone', () => {
    const f = jest.fn(left)
    EB.settleArray(S.Semigroup)(f)(['a', 'b'])
    expect(f.mock.calls).toEqual([['a'], ['b']])
  })

  test('copies each left once a level, not once an element', () => {
    let copied = 0
    const concat = (x: number, y: number) => ((copied += x + y), x + y)
    expect(EB.settleArray({ concat })(() => left(1))(Array(1024).fill(0))).toEqual(left(1024))
    expect(copied).toBe(1024 * 10)
  })
})

describe('beside fp-ts/These', () => {
  const value = eitherOrBoth(word, small)
  const sample = fc.record({
    x: value,
    y: value,
    l: word,
    r: small,
    f: fn(small),
    g: fn(word),
    p: fn(fc.boolean()),
    k: fn(value),
    fab: eitherOrBoth(word, fn(small)),
    ol: option(word),
    or: option(small),
    e: either(word, small),
    many: eitherOrBoth(word, fc.array(small)),
    // With no Left after a Both, where These drops the earlier lefts.
    steps: fc
      .array(value, { minLength: 1 })
      .filter((steps) => !/Both.*Left/.test(steps.map((step) => step._tag).join()))
  })
  const pair = (...args: Array<unknown>) => JSON.stringify(args)
  const unary = (name: any, s: any) => name(s.x)
  const matching = (match: any, s: any) => match(s.f, s.g, pair)(s.x)
  const stepping = (traverse: any, s: any) =>
    traverse(S.Semigroup)((i: number, fa: any) => TH.map((a) => [i, a])(fa))(s.steps)
  const uses: Record<string, (exported: any, s: any) => unknown> = {
    left: (left, s) => left(s.l),
    right: (right, s) => right(s.r),
    of: (of, s) => of(s.r),
    both: (both, s) => both(s.l, s.r),
    ...Object.fromEntries(
      ['isLeft', 'isRight', 'isBoth', 'swap', 'getLeft', 'getRight', 'getLeftOnly', 'getRightOnly'].map((name) => [
        name,
        unary
      ])
    ),
    ...Object.fromEntries(['match', 'matchW', 'fold', 'foldW'].map((name) => [name, matching])),
    leftOrBoth: (leftOrBoth, s) => leftOrBoth(s.l)(s.or),
    rightOrBoth: (rightOrBoth, s) => rightOrBoth(s.r)(s.ol),
    fromOptions: (fromOptions, s) => fromOptions(s.ol, s.or),
    fromOption: (fromOption, s) => fromOption(() => s.l)(s.or),
    fromOptionK: (fromOptionK, s) => fromOptionK(() => s.l)(O.fromPredicate(s.p))(s.r),
    fromPredicate: (fromPredicate, s) => fromPredicate(s.p, s.g)(s.r),
    map: (map, s) => map(s.f)(s.x),
    mapLeft: (mapLeft, s) => mapLeft(s.g)(s.x),
    bimap: (bimap, s) => bimap(s.g, s.f)(s.x),
    flap: (flap, s) => flap(s.r)(s.fab),
    reduce: (reduce, s) => reduce(s.l, pair)(s.x),
    reduceRight: (reduceRight, s) => reduceRight(s.l, pair)(s.x),
    foldMap: (foldMap, s) => foldMap(S.Monoid)(s.g)(s.x),
    traverse: (traverse, s) => traverse(RA.Applicative)(RA.map(s.f))(s.many),
    sequence: (sequence, s) => sequence(RA.Applicative)(s.many),
    elem: (elem, s) => elem(N.Eq)(s.r)(s.x),
    exists: (exists, s) => exists(s.p)(s.x),
    toTuple2: (toTuple2, s) =>
      toTuple2(
        () => s.l,
        () => s.r
      )(s.x),
    ApT: (ApT) => ApT,
    traverseReadonlyArrayWithIndex: stepping,
    traverseReadonlyNonEmptyArrayWithIndex: stepping,
    getShow: (get, s) => get(S.Show, N.Show).show(s.x),
    getEq: (get, s) => get(S.Eq, N.Eq).equals(s.x, s.y),
    getSemigroup: (get, s) => get(S.Semigroup, N.SemigroupSum).concat(s.x, s.y),
    getApply: (get, s) => get(S.Semigroup).ap(s.fab, s.x),
    getApplicative: (get, s) => [get(S.Semigroup).ap(s.fab, s.x), get(S.Semigroup).of(s.r)],
    getChain: (get, s) => get(S.Semigroup).chain(s.x, s.k),
    getMonad: (get, s) => [get(S.Semigroup).chain(s.x, s.k), get(S.Semigroup).throwError(s.l)],
    Functor: (F, s) => F.map(s.x, s.f),
    Pointed: (F, s) => F.of(s.r),
    Bifunctor: (F, s) => [F.bimap(s.x, s.g, s.f), F.mapLeft(s.x, s.g)],
    Foldable: (F, s) => [F.reduce(s.x, s.l, pair), F.reduceRight(s.x, s.l, pair), F.foldMap(S.Monoid)(s.x, s.g)],
    Traversable: (F, s) => [F.traverse(RA.Applicative)(s.many, RA.map(s.f)), F.sequence(RA.Applicative)(s.many)],
    FromEither: (F, s) => F.fromEither(s.e),
    FromThese: (F, s) => F.fromThese(s.x)
  }
  const deprecated = ['these', 'toTuple']

  test.each(Object.keys(TH).filter((name) => ![...deprecated, 'URI'].includes(name)))('%s gives the same', (name) => {
    fc.assert(
      fc.property(sample, (s) => {
        expect(uses[name]((EB as any)[name], s)).toStrictEqual(uses[name]((TH as any)[name], s))
      }),
      { numRuns: 50 }
    )
  })

  test.each(['getMonad', 'getChain'] as const)('but the ap of %s stops at the first Left', (name) => {
    expect(EB[name](S.Semigroup).ap(left('a'), left('b'))).toEqual(left('a'))
  })

  test('TheseT and TaskThese take the values', async () => {
    const chained = pipe(
      O.some(both('a', 1)),
      TheseT.chain(O.Monad, S.Semigroup)((n: number) => O.some(both('b', n + 1)))
    )
    expect(pipe(chained, O.map(EB.toEither))).toEqual(O.some(E.right(2)))
    expect(EB.getBoth(await pipe(TT.fromThese(both('a', 1)), TT.swap)())).toEqual(O.some([1, 'a']))
  })
})
