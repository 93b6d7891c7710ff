// The rows of each join, beside a nested-loop model.
import fc from 'fast-check'
import * as D from 'fp-ts/Date'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import { both, left, right } from '../../src/EitherOrBoth'
import * as JoinAsync from '../../src/join/AsyncIterable'
import * as JoinIterable from '../../src/join/Iterable'
import * as JoinArray from '../../src/join/ReadonlyArray'
import { small } from '../support/arbitraries'
import { collect } from '../support/streams'

type Row = { key: any; id: number; value: number }
const key = (row: Row) => row.key
const keys = { leftKey: key, rightKey: key }
const table = (keys: fc.Arbitrary<unknown>) =>
  fc.array(fc.record({ key: keys, value: fc.nat(1) })).map((rows) => rows.map((row, id): Row => ({ ...row, id })))
const nullable = fc.oneof(small, small, fc.constantFrom(null, undefined, NaN))
const isKey = (k: unknown) => k != null && !Number.isNaN(k)
/** Sorted by key, with the rows that have none left where they are. */
const sorted = (keys: fc.Arbitrary<unknown>) =>
  table(keys).map((rows) => {
    const ordered = rows
      .map(key)
      .filter(isKey)
      .sort((a, b) => a - b)
    return rows.map((row) => (!isKey(row.key) ? row : { ...row, key: ordered.shift() }))
  })

const nestedLoop = (ls: Array<Row>, rs: Array<Row>, matches: (l: Row, r: Row) => boolean): Array<any> => [
  ...ls.flatMap((l) =>
    rs.some((r) => matches(l, r)) ? rs.filter((r) => matches(l, r)).map((r) => both(l, r)) : [left(l)]
  ),
  ...rs.filter((r) => !ls.some((l) => matches(l, r))).map(right)
]
const sql = (ls: Array<Row>, rs: Array<Row>) => nestedLoop(ls, rs, (l, r) => l.key != null && l.key === r.key)
const nth = (rows: Array<Row>, row: Row) => rows.filter(({ key }) => Object.is(key, row.key)).indexOf(row)
const oneToOne = (ls: Array<Row>, rs: Array<Row>) =>
  nestedLoop(ls, rs, (l, r) => Object.is(l.key, r.key) && nth(ls, l) === nth(rs, r))
const keyOf = (row: any) => (row.left ?? row.right).key
const inKeyOrder = (rows: Array<any>) => rows.filter((row) => isKey(keyOf(row))).sort((a, b) => keyOf(a) - keyOf(b))

test('outerJoin', () => {
  const mixed = table(fc.oneof(nullable, fc.constantFrom('1', '', false, '__proto__')))
  fc.assert(
    fc.property(mixed, mixed, (ls, rs) => expect(JoinArray.outerJoin(rs, keys)(ls)).toEqual(sql(ls, rs))),
    { numRuns: 500 }
  )
})

test('diff', () => {
  const eq = { equals: (a: Row, b: Row) => a.value === b.value }
  fc.assert(
    fc.property(table(nullable), table(nullable), (ls, rs) => {
      expect(JoinArray.diff(rs, { key, eq })(ls)).toEqual(
        oneToOne(ls, rs).filter((row) => row._tag !== 'Both' || !eq.equals(row.left, row.right))
      )
    }),
    { numRuns: 500 }
  )
})

test.each<[string, any]>([
  ['ReadonlyArray', JoinArray],
  ['Iterable', JoinIterable],
  ['AsyncIterable', JoinAsync]
])('mergeJoinBy of %s', async (_, M) => {
  await fc.assert(
    fc.asyncProperty(sorted(small), sorted(small), async (ls, rs) => {
      expect(await collect(M.mergeJoinBy(rs, (l: Row, r: Row) => l.key - r.key)(ls))).toEqual(
        inKeyOrder(oneToOne(ls, rs))
      )
    })
  )
  expect(await collect(M.mergeJoinBy([undefined], () => 0)([undefined, undefined]))).toStrictEqual([
    both(undefined, undefined),
    left(undefined)
  ])
})

describe.each<[string, any]>([
  ['Iterable', JoinIterable],
  ['AsyncIterable', JoinAsync]
])('sortedJoin of %s', (_, M) => {
  const same = { leftKey: (n: unknown) => n, rightKey: (n: unknown) => n, ord: N.Ord }

  test("gives outerJoin's rows in key order, computing each key once and comparing no null", async () => {
    await fc.assert(
      fc.asyncProperty(sorted(nullable), sorted(nullable), async (ls, rs) => {
        const [counted, compare] = [jest.fn(key), jest.fn(N.Ord.compare)]
        const rows = await collect(
          M.sortedJoin(rs, { leftKey: counted, rightKey: counted, ord: { ...N.Ord, compare } })(ls)
        )
        expect(rows.filter((row) => isKey(keyOf(row)))).toEqual(inKeyOrder(sql(ls, rs)))
        expect(new Set(rows)).toEqual(new Set(sql(ls, rs)))
        expect(counted).toHaveBeenCalledTimes(ls.length + rs.length)
        expect(compare.mock.calls.flat().every(isKey)).toBe(true)
      }),
      { numRuns: 500 }
    )
  })

  test.each([
    ['left', 2, [1, 3, 2], [1, 2, 3]],
    ['right', 1, [0, 1], [0, -1]],
    ['left', 2, [2, null, 1], []],
    ['right', 3, [], [1, 1, 2, 1]]
  ])('names the %s side and the index %i of unsorted input', async (side, index, ls, rs) => {
    const error = await collect(M.sortedJoin(rs, same)(ls)).catch((error) => error)
    expect(error).toBeInstanceOf(M.UnsortedError)
    expect(error).toMatchObject({ side, index })
    expect(String(error)).toBe(
      `UnsortedError: The ${side} input is not sorted: the key at index ${index} is less than an earlier one`
    )
  })
})

describe('a million rows', () => {
  const many = RA.makeBy(1e6, (i) => i)
  const hot = { leftKey: () => 0, rightKey: () => 0, ord: N.Ord }

  test('with distinct keys', () => {
    expect(JoinArray.outerJoin(many, { leftKey: Number, rightKey: Number })(many)).toHaveLength(1e6)
    expect(JoinArray.mergeJoinBy(many, N.Ord.compare)(many)).toHaveLength(1e6)
  })

  test('with one hot key', () => {
    expect(JoinArray.outerJoin(many, hot)([0])).toHaveLength(1e6)
    expect(JoinArray.diff(many, { key: () => 0, eq: N.Eq })(many)).toStrictEqual([])
    expect([...JoinIterable.sortedJoin(many, hot)([0])]).toHaveLength(1e6)
    expect([...JoinIterable.sortedJoin([0], hot)(many)]).toHaveLength(1e6)
  })
})

test.each<[string, any]>([
  ['Iterable', JoinIterable],
  ['AsyncIterable', JoinAsync]
])('in sortedJoin of %s, an invalid date matches nothing', async (_, M) => {
  const toDate = (text: string) => new Date(text)
  const join = M.sortedJoin(['2024-01-01', 'never', '2024-02-01'], { leftKey: toDate, rightKey: toDate, ord: D.Ord })
  expect(await collect(join(['never', '2024-02-01']))).toEqual([
    left('never'),
    right('2024-01-01'),
    right('never'),
    both('2024-02-01', '2024-02-01')
  ])
})
