// What EitherOrBoth and AnyOf do alike. A row gives the results for left('a'), right(1), both('a', 1) and, in AnyOf, neither.
import fc from 'fast-check'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { none, some } from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as S from 'fp-ts/string'
import * as W from 'fp-ts/Writer'
import * as AO from '../src/AnyOf'
import * as EB from '../src/EitherOrBoth'
import { anyOf, eitherOrBoth, falsy, small, word } from './support/arbitraries'

const { left, right, both, neither } = AO
const inc = (n: number) => n + 1
const logged = (name: string) => (a: unknown) => () => [`${a}!`, name]

describe.each<[string, any, any, number]>([
  ['EitherOrBoth', EB, eitherOrBoth, 3],
  ['AnyOf', AO, anyOf, 4]
])('%s', (_, M, arbitrary, variants) => {
  const inputs = [left('a'), right(1), both('a', 1), neither].slice(0, variants).map(Object.freeze)

  test.each<[string, (fa: any) => unknown, ...Array<unknown>]>([
    ['isLeft', M.isLeft, true, false, false, false],
    ['isRight', M.isRight, false, true, false, false],
    ['isBoth', M.isBoth, false, false, true, false],
    ['hasLeft', M.hasLeft, true, false, true, false],
    ['hasRight', M.hasRight, false, true, true, false],
    ['getLeft', M.getLeft, some('a'), none, some('a'), none],
    ['getRight', M.getRight, none, some(1), some(1), none],
    ['getLeftOnly', M.getLeftOnly, some('a'), none, none, none],
    ['getRightOnly', M.getRightOnly, none, some(1), none, none],
    ['getBoth', M.getBoth, none, none, some(['a', 1]), none],
    ['getEither', M.getEither, some(left('a')), some(right(1)), none, none],
    ['toOptions', M.toOptions, [some('a'), none], [none, some(1)], [some('a'), some(1)], [none, none]],
    [
      'toTuple2',
      M.toTuple2(
        () => 'z',
        () => 9
      ),
      ['a', 9],
      ['z', 1],
      ['a', 1],
      ['z', 9]
    ],
    ['map', M.map(inc), left('a'), right(2), both('a', 2), neither],
    ['mapLeft', M.mapLeft(S.toUpperCase), left('A'), right(1), both('A', 1), neither],
    ['bimap', M.bimap(S.toUpperCase, inc), left('A'), right(2), both('A', 2), neither],
    [
      'flap',
      (fa) =>
        pipe(
          fa,
          M.map((a: number) => (b: number) => a + b),
          M.flap(2)
        ),
      left('a'),
      right(3),
      both('a', 3),
      neither
    ],
    ['swap', M.swap, right('a'), left(1), both(1, 'a'), neither],
    ['withLeft', M.withLeft('z'), left('z'), both('z', 1), both('z', 1), left('z')],
    ['withRight', M.withRight(9), both('a', 9), right(9), both('a', 9), right(9)],
    ['ensureLeft', M.ensureLeft(() => 'z'), left('a'), both('z', 1), both('a', 1), left('z')],
    ['ensureRight', M.ensureRight(() => 9), both('a', 9), right(1), both('a', 1), right(9)],
    ['addLeft', M.addLeft(S.Semigroup)('z'), left('az'), both('z', 1), both('az', 1), left('z')],
    [
      'addRight',
      M.addRight({ concat: (x: number, y: number) => 10 * x + y })(9),
      both('a', 9),
      right(19),
      both('a', 19),
      right(9)
    ],
    ['leftAndThen', M.leftAndThen((l: string) => right(l)), right('a'), right(1), right('a'), neither],
    ['rightAndThen', M.rightAndThen((r: number) => left(r)), left('a'), left(1), left(1), neither],
    ['orElse', M.orElse((l: string) => both(`${l}!`, 9)), both('a!', 9), right(1), both('a', 1), neither],
    ['flatMap to Left', M.flatMap(S.Semigroup)(() => left('b')), left('a'), left('b'), left('ab'), neither],
    [
      'flatMap to Right',
      M.flatMap(S.Semigroup)((n: number) => right(n + 1)),
      left('a'),
      right(2),
      both('a', 2),
      neither
    ],
    [
      'flatMap to Both',
      M.flatMap(S.Semigroup)((n: number) => both('b', n + 1)),
      left('a'),
      both('b', 2),
      both('ab', 2),
      neither
    ],
    ['flatten', (fa) => M.flatten(S.Semigroup)(both('z', fa)), left('za'), both('z', 1), both('za', 1), left('z')],
    ['tap', M.tap(S.Semigroup)((n: number) => both(`${n}`, null)), left('a'), both('1', 1), both('a1', 1), neither],
    [
      'filterOrElse that passes',
      M.filterOrElse(S.Semigroup)((n: number) => n === 1, String),
      left('a'),
      right(1),
      both('a', 1),
      neither
    ],
    [
      'filterOrElse that fails',
      M.filterOrElse(S.Semigroup)((n: number) => n !== 1, String),
      left('a'),
      left('1'),
      left('a1'),
      neither
    ],
    ['ap after a Left', (fa) => M.ap(S.Semigroup)(fa)(left('z')), left('za'), left('z'), left('za'), left('z')],
    [
      'ap after a Both',
      (fa) => M.ap(S.Semigroup)(fa)(both('z', inc)),
      left('za'),
      both('z', 2),
      both('za', 2),
      left('z')
    ],
    ['reduce', M.reduce('<', S.Monoid.concat), '<', '<1', '<1', '<'],
    ['reduceRight', M.reduceRight('>', S.Monoid.concat), '>', '1>', '1>', '>'],
    ['foldMap', M.foldMap(S.Monoid)(String), '', '1', '1', ''],
    ['bifoldMap', M.bifoldMap(S.Monoid)(S.toUpperCase, String), 'A', '1', 'A1', ''],
    ['elem', M.elem(N.Eq)(1), false, true, true, false],
    ['elem of another', M.elem(N.Eq)(2), false, false, false, false],
    ['exists', M.exists(() => true), false, true, true, false],
    [
      'bitraverse',
      (fa) => M.bitraverse(W.getApplicative(S.Monoid))(logged('l'), logged('r'))(fa)(),
      [left('a!'), 'l'],
      [right('1!'), 'r'],
      [both('a!', '1!'), 'lr'],
      [neither, '']
    ],
    ['getShow', M.getShow(S.Show, N.Show).show, 'left("a")', 'right(1)', 'both("a", 1)', 'neither'],
    ['getOrd', (fa) => M.getOrd(S.Ord, N.Ord).compare(fa, right(1)), -1, 0, 1, -1],
    ['getOrd, left before right', (fa) => M.getOrd(S.Ord, N.Ord).compare(fa, both('b', 0)), -1, -1, -1, -1],
    [
      'getSemigroup',
      (fa) => M.getSemigroup(S.Semigroup, N.SemigroupSum).concat(fa, both('z', 2)),
      both('az', 2),
      both('z', 3),
      both('az', 3),
      both('z', 2)
    ],
    ['FromThese', M.FromThese.fromThese, left('a'), right(1), both('a', 1), neither],
    ['bindTo', M.bindTo('n'), left('a'), right({ n: 1 }), both('a', { n: 1 }), neither]
  ])('%s', (_, f, ...expected) => {
    expect(inputs.map((fa) => f(fa))).toStrictEqual(expected.slice(0, variants))
  })

  test('constructors', () => {
    expect([M.left('a'), M.right(1), M.both('a', 1)]).toStrictEqual([
      { _tag: 'Left', left: 'a' },
      { _tag: 'Right', right: 1 },
      { _tag: 'Both', left: 'a', right: 1 }
    ])
    expect([M.of(1), M.Pointed.of(1), M.fromEither(E.right(1)), M.FromEither.fromEither(E.right(1))]).toEqual(
      Array(4).fill(right(1))
    )
    expect(M.fromTuple(['a', 1])).toEqual(both('a', 1))
    expect([none, some(1)].map(M.leftOrBoth('a'))).toEqual([left('a'), both('a', 1)])
    expect([none, some('a')].map(M.rightOrBoth(1))).toEqual([right(1), both('a', 1)])
    expect([none, some(1)].map(M.fromOption(() => 'a'))).toEqual([left('a'), right(1)])
    expect([[], [1]].map(M.fromOptionK(() => 'a')(RA.head))).toEqual([left('a'), right(1)])
    expect([0, 1].map(M.fromPredicate((n: number) => n > 0, String))).toEqual([left('0'), right(1)])
    expect(M.ApT).toEqual(right([]))
  })

  test('undefined, null, 0 and the empty string are payloads', () => {
    fc.assert(
      fc.property(falsy, falsy, (l, r) => {
        const fa = both(l, r)
        expect(M.toOptions(fa)).toStrictEqual([some(l), some(r)])
        expect(pipe(fa, M.ensureLeft(inc), M.ensureRight(inc), M.map(identity))).toStrictEqual(fa)
        expect(M.sequenceArray({ concat: identity })([fa, fa])).toStrictEqual(both(l, [r, r]))
        expect(structuredClone(fa)).toEqual(fa)
      })
    )
  })

  test('do notation: bind stops at a Left, and apS goes on', () => {
    const [bind, apS] = [M.bind(S.Semigroup), M.apS(S.Semigroup)]
    expect(
      pipe(
        M.Do,
        bind('x', () => both('a', 1)),
        apS('y', both('b', 2)),
        M.let('z', ({ x, y }: any) => x + y)
      )
    ).toEqual(both('ab', { x: 1, y: 2, z: 3 }))
    expect(
      pipe(
        left('a'),
        bind('x', () => left('b'))
      )
    ).toEqual(left('a'))
    expect(pipe(left('a'), apS('x', left('b')))).toEqual(left('ab'))
  })

  describe('arrays', () => {
    const values = fc.array<any>(arbitrary(word, small), { minLength: 1, maxLength: 20, size: 'max' })

    test("traverseArray is fp-ts's traverse with the Applicative", () => {
      fc.assert(
        fc.property(values, (fas) => {
          const expected = (RA.sequence as any)(M.getApplicative(S.Semigroup))(fas)
          expect(M.sequenceArray(S.Semigroup)(fas)).toEqual(expected)
          expect(M.traverseArray(S.Semigroup)((i: number) => fas[i])([...fas.keys()])).toEqual(expected)
        })
      )
      expect(M.sequenceArray(S.Semigroup)([])).toEqual(right([]))
    })

    test.each(['traverseReadonlyArrayWithIndex', 'traverseReadonlyNonEmptyArrayWithIndex'])(
      "%s is fp-ts's traverse with the Monad",
      (name) => {
        fc.assert(
          fc.property(values, (fas) => {
            const step = jest.fn((i: number, fa: any) => M.map((a: number) => [i, a])(fa))
            const result = M[name](S.Semigroup)(step)(fas)
            expect(step).toHaveBeenCalledTimes(fas.findIndex((fa) => !M.hasRight(fa)) + 1 || fas.length)
            expect(result).toEqual((RA.traverseWithIndex as any)(M.getMonad(S.Semigroup))(step)(fas))
          })
        )
        expect(M[name](S.Semigroup)((_: number, fa: any) => fa)([both('w', 1), left('a'), left('b')])).toEqual(
          left('wa')
        )
      }
    )

    test('concatAll is a fold by the Semigroup', () => {
      fc.assert(
        fc.property(values, (fas: any) => {
          expect(M.concatAll(S.Semigroup, N.SemigroupSum)(fas)).toEqual(
            RNEA.concatAll(M.getSemigroup(S.Semigroup, N.SemigroupSum))(fas)
          )
        })
      )
    })

    test('partitionArray, separateArray and partitionEithers', () => {
      const fas = [both('z', 9), ...inputs]
      expect(M.partitionArray(fas)).toStrictEqual({
        lefts: ['a'],
        rights: [1],
        boths: [
          ['z', 9],
          ['a', 1]
        ]
      })
      expect(M.separateArray(fas)).toStrictEqual({ left: ['z', 'a', 'a'], right: [9, 1, 1] })
      expect(M.partitionEithers([E.left('a'), E.left('b')])).toEqual(left(['a', 'b']))
      expect(M.partitionEithers([E.right(1)])).toEqual(right([1]))
      expect(M.partitionEithers([E.right(1), E.left('a'), E.right(2)])).toEqual(both(['a'], [1, 2]))
    })

    test("fp-ts's sequenceS takes the instances", () => {
      expect(sequenceS(M.getApply(S.Semigroup))({ x: both('a', 1), y: right(2) } as any)).toEqual(
        both('a', { x: 1, y: 2 })
      )
    })

    describe.each<[string, (SG: any, fas: Array<any>) => any]>([
      ['sequenceArray', (SG, fas) => M.sequenceArray(SG)(fas)],
      [
        'traverseReadonlyArrayWithIndex',
        (SG, fas) => M.traverseReadonlyArrayWithIndex(SG)((_: number, fa: any) => fa)(fas)
      ],
      ['concatAll', (SG, fas) => M.concatAll(SG, N.SemigroupSum)(fas)],
      [
        'chainRec',
        (SG, fas) =>
          M.getChainRec(SG).chainRec(0, (i: number) =>
            both(fas[i].left, i + 1 < fas.length ? E.left(i + 1) : E.right(i))
          )
      ]
    ])('%s folds as a balanced tree', (_, fold) => {
      const tree = { concat: (x: any, y: any) => ({ size: x.size + y.size, height: Math.max(x.height, y.height) + 1 }) }
      test.each([
        ['a thousand', 1e3, 10],
        ['a million', 1e6, 20]
      ])('%s values', (_, size, height) => {
        expect(fold(tree, Array(size).fill(both({ size: 1, height: 0 }, 1))).left).toEqual({ size, height })
      })
    })
  })

  test('assoc keeps each leaf in its place, and unassoc undoes it', () => {
    const inner = (option: any) => AO.toOptions(AO.flattenOption(option))
    fc.assert(
      fc.property(arbitrary(eitherOrBoth(word, small), fc.boolean()), (fa: any) => {
        const moved = M.assoc(fa)
        expect([M.getLeft(moved), ...inner(M.getRight(moved))]).toEqual([...inner(M.getLeft(fa)), M.getRight(fa)])
        expect(M.unassoc(moved)).toEqual(fa)
      })
    )
  })
})
