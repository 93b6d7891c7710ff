// What is AnyOf's own. See sides.test.ts for what it shares with EitherOrBoth.
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import { none, some } from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as AO from '../src/AnyOf'
import { anyOf, falsy } from './support/arbitraries'

const { left, right, both, neither } = AO

const messageOf = (f: (fa: any) => unknown) => (fa: unknown) => {
  try {
    return f(fa)
  } catch (error) {
    return String(error)
  }
}
const thrown = (expected: string, found: string) => `Error: m: expected ${expected}, found ${found}`

// The results for neither, left('a'), right(1) and both('a', 1).
test.each<[string, (fa: AO.AnyOf<string, number>) => unknown, ...Array<unknown>]>([
  ['isNeither', AO.isNeither, true, false, false, false],
  ['isAny', AO.isAny, false, true, true, true],
  ['isEither', AO.isEither, false, true, true, false],
  ['isNeitherOrBoth', AO.isNeitherOrBoth, true, false, false, true],
  [
    'match',
    AO.match(
      () => 'n',
      (l) => `l${l}`,
      (r) => `r${r}`,
      (l, r) => `b${l}${r}`
    ),
    'n',
    'la',
    'r1',
    'ba1'
  ],
  [
    'merge',
    AO.merge(
      () => null,
      (l, r) => l + r
    ),
    null,
    'a',
    1,
    'a1'
  ],
  ['getOrElse', AO.getOrElse(() => 9), 9, 9, 1, 1],
  ['getLeftOrElse', AO.getLeftOrElse(() => 'z'), 'z', 'a', 'z', 'a'],
  ['getEitherOrBoth', AO.getEitherOrBoth, none, some(left('a')), some(right(1)), some(both('a', 1))],
  ['toEither', AO.toEither(() => 'z'), left('z'), left('a'), right(1), right(1)],
  [
    'toEitherPair',
    AO.toEitherPair,
    [none, none],
    [some(left('a')), none],
    [none, some(right(1))],
    [some(left('a')), some(right(1))]
  ],
  ['keepLeft', AO.keepLeft, neither, left('a'), neither, left('a')],
  ['keepRight', AO.keepRight, neither, neither, right(1), right(1)],
  ['subtract Neither', AO.subtract(neither), neither, left('a'), right(1), both('a', 1)],
  ['subtract Left', AO.subtract(left('z')), neither, neither, right(1), right(1)],
  ['subtract Right', AO.subtract(right(9)), neither, left('a'), neither, left('a')],
  ['subtract Both', AO.subtract(both('z', 9)), neither, neither, neither, neither],
  ['combine Neither', AO.combine(neither), neither, left('a'), right(1), both('a', 1)],
  ['combine Left', AO.combine(left('z')), left('z'), left('a'), both('z', 1), both('a', 1)],
  ['combine Right', AO.combine(right(9)), right(9), both('a', 9), right(9), both('a', 1)],
  ['combine Both', AO.combine(both('z', 9)), both('z', 9), both('a', 9), both('z', 1), both('a', 1)],
  ['filter that passes', AO.filter((n) => n === 1), neither, left('a'), right(1), both('a', 1)],
  ['filter that fails', AO.filter((n) => n !== 1), neither, left('a'), neither, left('a')],
  ['flatMap to Neither', AO.flatMap(S.Semigroup)(() => neither), neither, left('a'), neither, left('a')],
  ['ap after Neither', (fa) => AO.ap(S.Semigroup)(fa)(neither), neither, left('a'), neither, left('a')],
  [
    'expectLeft',
    messageOf(AO.expectLeft('m')),
    thrown('Left or Both', 'Neither'),
    'a',
    thrown('Left or Both', 'Right'),
    'a'
  ],
  [
    'expectRight',
    messageOf(AO.expectRight('m')),
    thrown('Right or Both', 'Neither'),
    thrown('Right or Both', 'Left'),
    1,
    1
  ],
  [
    'expectBoth',
    messageOf(AO.expectBoth('m')),
    thrown('Both', 'Neither'),
    thrown('Both', 'Left'),
    thrown('Both', 'Right'),
    ['a', 1]
  ],
  [
    'expectEither',
    messageOf(AO.expectEither('m')),
    thrown('Left or Right', 'Neither'),
    left('a'),
    right(1),
    thrown('Left or Right', 'Both')
  ]
])('%s', (_, f, ...expected) => {
  expect([neither, left('a'), right(1), both('a', 1)].map((fa) => f(fa))).toStrictEqual(expected)
})

test('fromOptions undoes toOptions, and flattenOption undoes getEitherOrBoth', () => {
  fc.assert(
    fc.property(anyOf(falsy, falsy), (fa) => {
      expect(AO.fromOptions(...AO.toOptions(fa))).toStrictEqual(fa)
      expect(AO.flattenOption(AO.getEitherOrBoth(fa))).toStrictEqual(fa)
    })
  )
})

test('fromNullables is total', () => {
  expect(AO.fromNullables(null, undefined)).toStrictEqual({ _tag: 'Neither' })
  expect(AO.fromNullables('', 0)).toEqual(both('', 0))
})

test('empty arrays fold to Neither', () => {
  expect(AO.concatAll(S.Semigroup, N.SemigroupSum)([])).toEqual(neither)
  expect(AO.partitionEithers([])).toEqual(neither)
})

test('assoc and unassoc count an inner Neither as absent', () => {
  expect(AO.assoc(both(neither, 1))).toEqual(right(right(1)))
  expect(AO.unassoc(right(neither))).toEqual(neither)
})
