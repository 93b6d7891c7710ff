import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as Align from '../../src/align/Align'
import * as AlignAsync from '../../src/align/AsyncIterable'
import * as AlignIterable from '../../src/align/Iterable'
import * as AlignOption from '../../src/align/Option'
import * as AlignArray from '../../src/align/ReadonlyArray'
import * as AlignMap from '../../src/align/ReadonlyMap'
import * as AlignRecord from '../../src/align/ReadonlyRecord'
import * as EB from '../../src/EitherOrBoth'
import * as laws from '../laws/align'
import { functor } from '../laws/classes'
import { broken, type Lift, obeys } from '../laws/law'
import { falsy, option, small, word } from '../support/arbitraries'
import { collect } from '../support/streams'

const { left, right, both } = EB
const byKey = (entries: Iterable<[unknown, unknown]>) =>
  [...entries].sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)).map(([, value]) => value)
const arrays: Lift = (a) => fc.array(a, { maxLength: 4 })
const entries = (a: fc.Arbitrary<unknown>, ...keys: Array<any>) =>
  fc.array(fc.tuple(fc.constantFrom(...keys), a), { maxLength: 4 })

describe.each<[string, any, Lift, (fa: any) => Array<any>]>([
  ['ReadonlyArray', AlignArray, arrays, (fa) => fa],
  [
    'ReadonlyRecord',
    AlignRecord,
    (a) => entries(a, 'a', '0', '__proto__', 'toString').map(Object.fromEntries),
    (fa) => byKey(Object.entries(fa))
  ],
  ['ReadonlyMap', AlignMap, (a) => entries(a, 'a', 0, NaN, undefined).map((pairs) => new Map(pairs)), byKey],
  ['Option', AlignOption, option, (fa) => [...RA.fromOption(fa)]]
])('%s', (uri, M, lift, toArray) => {
  obeys('Align', { ...functor(M.Align, lift), ...laws.align(M.Align, lift, toArray) })
  if (M !== AlignArray) obeys('Unalign', laws.unalign(M.Unalign, lift))

  test('padZip and salign, ready-made and derived', () => {
    expect(M.Align.URI).toBe(uri)
    fc.assert(
      fc.property(lift(word), lift(word), (a, b) => {
        const [padded, merged] = [EB.toOptions, EB.merge(S.Semigroup.concat)].map((f) => M.Align.map(M.align(b)(a), f))
        expect([M.padZip(b)(a), Align.padZip<unknown>(M.Align)(b)(a)]).toEqual([padded, padded])
        expect([M.salign(S.Semigroup)(b)(a), Align.salign<unknown>(M.Align)(S.Semigroup)(b)(a)]).toEqual([
          merged,
          merged
        ])
      })
    )
  })
})

// fp-ts has no URI for them, so they have no instance: they are held to the arrays, which obey the laws.
test.each<[string, any]>([
  ['Iterable', AlignIterable],
  ['AsyncIterable', AlignAsync]
])('%s agrees with ReadonlyArray', async (_, M) => {
  await fc.assert(
    fc.asyncProperty(arrays(falsy), arrays(falsy), arrays(word), arrays(word), async (a, b, x, y) => {
      for (const use of [
        (M: any) => M.align(b)(a),
        (M: any) => M.alignWith(b, EB.swap)(a),
        (M: any) => M.padZip(b)(a),
        (M: any) => M.salign(S.Semigroup)(y)(x)
      ]) {
        expect(await collect(use(M))).toStrictEqual(use(AlignArray))
      }
    })
  )
})

test('the laws catch a zip that drops elements, and an unalign for arrays', async () => {
  const zip = { ...AlignArray.Align, align: (a: any, b: any) => RA.zipWith(a, b, both) }
  expect(await broken(laws.align(zip, arrays, (fa) => fa))).toContain('nothing lost or repeated')
  const unalign = (fab: any) => Object.values(EB.separateArray(fab))
  expect(
    await broken(
      laws.unalign({ ...AlignArray.Align, unalign }, () => arrays(small.map((n) => (n > 0 ? left(n) : right(n)))))
    )
  ).toEqual(['align undoes unalign'])
})

test('the piped collection is the left side', () => {
  expect(pipe(['a', 'b'], AlignArray.zipLongest([1]))).toEqual([both('a', 1), left('b')])
})

test("a Map has the left's keys in order, then the right's new ones", () => {
  const aligned = pipe(
    new Map([
      [3, 'c'],
      [1, 'a']
    ]),
    AlignMap.align(
      new Map([
        [2, 'y'],
        [1, 'x'],
        [0, 'w']
      ])
    )
  )
  expect([...aligned]).toEqual([
    [3, left('c')],
    [1, both('a', 'x')],
    [2, right('y')],
    [0, right('w')]
  ])
})

test('a record has its own keys only, and keeps its prototype', () => {
  const bare = Object.assign(Object.create(null), { constructor: 1 })
  const aligned = pipe(bare, AlignRecord.align(JSON.parse('{"__proto__":2}')))
  expect(Object.entries(aligned)).toEqual([
    ['constructor', left(1)],
    ['__proto__', right(2)]
  ])
  expect(Object.getPrototypeOf(aligned)).toBe(Object.prototype)
})

test('crosswalk transposes ragged rows', () => {
  expect(
    pipe(
      [[1, 2], [], [3, 4, 5]],
      Align.crosswalk(AlignArray.Align)((row) => row)
    )
  ).toEqual([[1, 3], [2, 4], [5]])
})

test('a million elements', () => {
  const many = RA.makeBy(1e6, (i) => i)
  const map = new Map(many.entries())
  const record = Object.fromEntries(map)
  expect(AlignArray.align([0])(many)).toHaveLength(1e6)
  expect(AlignMap.unalign(AlignMap.align(map)(map))[1].size).toBe(1e6)
  expect(AlignRecord.unalign(AlignRecord.align({ a: 0 })(record))[0][999_999]).toBe(999_999)
  expect([...AlignIterable.align(many)([0])]).toHaveLength(1e6)
  expect(pipe(many, Align.crosswalk(AlignOption.Align)(O.some), O.map(RA.size))).toEqual(O.some(1e6))
})
