// The rows of each join, beside a nested-loop model.
import fc from 'fast-check'
import * as D from 'fp-ts/Date'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import { runInNewContext } from 'node:vm'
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

const mixed = table(fc.oneof(nullable, fc.constantFrom('1', '', false, '__proto__', 1.1, 1.2, 1n, Symbol('a'))))
const groups = (ls: Array<Row>, rs: Array<Row>): Array<any> =>
  [...ls, ...rs].flatMap((row, i, all) => {
    const isIn = (other: Row, j: number) => i === j || (isKey(row.key) && other.key === row.key)
    if (all.findIndex(isIn) < i) return []
    const [l, r] = [ls.filter(isIn), rs.filter((other, j) => isIn(other, ls.length + j))]
    return [r.length === 0 ? left(l) : l.length === 0 ? right(r) : both(l, r)]
  })
const streams: Array<[string, any]> = [
  ['Iterable', JoinIterable],
  ['AsyncIterable', JoinAsync]
]
const same = { leftKey: (n: any) => n, rightKey: (n: any) => n, ord: N.Ord }

test('outerJoin', () => {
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
    expect([...JoinIterable.outerJoin(many, hot)([0])]).toHaveLength(1e6)
    expect([...JoinIterable.sortedCogroup(many, hot)(many)]).toHaveLength(1)
    expect(JoinArray.cogroup(many, hot)(many)).toHaveLength(1)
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

test('cogroup', () => {
  fc.assert(
    fc.property(mixed, mixed, (ls, rs) => expect(JoinArray.cogroup(rs, keys)(ls)).toEqual(groups(ls, rs))),
    { numRuns: 300 }
  )
})

describe.each(streams)('%s', (_, M) => {
  test("outerJoin gives the array's rows, computing each key once", async () => {
    await fc.assert(
      fc.asyncProperty(mixed, mixed, fc.boolean(), async (ls, rs, concurrent) => {
        const counted = jest.fn(key)
        const join = M.outerJoin(rs, { leftKey: counted, rightKey: counted, concurrent })
        expect(await collect(join(ls))).toEqual(sql(ls, rs))
        expect(counted).toHaveBeenCalledTimes(ls.length + rs.length)
      })
    )
  })

  test("sortedCogroup gives cogroup's groups in key order, computing each key once and comparing no null", async () => {
    const keyOfGroup = (group: any) => (group.left ?? group.right)[0].key
    const keyed = (all: Array<any>) => all.filter((group) => isKey(keyOfGroup(group)))
    await fc.assert(
      fc.asyncProperty(sorted(nullable), sorted(nullable), fc.boolean(), async (ls, rs, concurrent) => {
        const [counted, compare] = [jest.fn(key), jest.fn(N.Ord.compare)]
        const options = { leftKey: counted, rightKey: counted, ord: { ...N.Ord, compare }, concurrent }
        const found = await collect(M.sortedCogroup(rs, options)(ls))
        expect(keyed(found)).toEqual(keyed(groups(ls, rs)).sort((a, b) => keyOfGroup(a) - keyOfGroup(b)))
        expect(new Set(found)).toEqual(new Set(groups(ls, rs)))
        expect(counted).toHaveBeenCalledTimes(ls.length + rs.length)
        expect(compare.mock.calls.flat().every(isKey)).toBe(true)
      }),
      { numRuns: 300 }
    )
  })

  test.each([
    ['left', 2, [1, 3, 2], [1, 2, 3]],
    ['right', 1, [0, 1], [0, -1]]
  ])('sortedCogroup names the %s side and the index %i of unsorted input', async (side, index, ls, rs) => {
    await expect(collect(M.sortedCogroup(rs, same)(ls))).rejects.toMatchObject({ name: 'UnsortedError', side, index })
  })

  describe.each(['sortedJoin', 'sortedCogroup'])('%s, on keys of two kinds', (name) => {
    test.each<[string, Array<unknown>, Array<unknown>]>([
      ['number 1 and string "n/a"', [1, 2, 3], [1, 'n/a', 3]],
      ['string "n/a" and number 1', ['n/a'], [1]],
      ['number 1 and string "1"', [1, '1'], []],
      ['bigint 1 and boolean true', [1n], [true]],
      ['Date and Object', [new Date(0)], [{}]]
    ])('throws for %s', async (keys, ls, rs) => {
      const error = await collect(M[name](rs, same)(ls)).catch((error) => error)
      expect(String(error)).toBe(
        `TypeError: Keys of two kinds compare as 0 but are not equal: ${keys}. ` +
          'Convert the keys to one kind, or give null for a row that has none'
      )
    })

    test.each([
      ['that the Ord finds equal', [1], ['1'], { ...N.Ord, equals: () => true }, ['Both']],
      ['that the Ord puts in order', [1], ['2'], N.Ord, ['Left', 'Right']],
      ['of one kind, whatever its equals says', [new Date(0)], [new Date(0)], N.Ord, ['Both']]
    ])('goes by the Ord for keys %s', async (_, ls, rs, ord, tags) => {
      const rows = await collect<any>(M[name](rs, { ...same, ord })(ls))
      expect(rows.map(({ _tag }) => _tag)).toEqual(tags)
    })
  })
})

describe('Dates as hashed keys', () => {
  const [epoch, later, invalid] = [new Date(0), new Date(1), new Date(NaN)]
  const foreign = runInNewContext('new Date(0)')

  test.each([['ReadonlyArray', JoinArray], ...streams])(
    'in outerJoin of %s they go by their time, equal no number, and match nothing if invalid',
    async (_, M: any) => {
      expect(await collect(M.outerJoin([0, foreign, invalid], same)([epoch, later, invalid]))).toEqual([
        both(epoch, foreign),
        left(later),
        left(invalid),
        right(0),
        right(invalid)
      ])
    }
  )

  test('and so in cogroup', () => {
    expect(JoinArray.cogroup([0, foreign, invalid], same)([epoch, invalid])).toEqual([
      both([epoch], [foreign]),
      left([invalid]),
      right([0]),
      right([invalid])
    ])
  })

  test('in diff an invalid one is a key like any other', () => {
    const options = { key: (date: Date) => date, eq: { equals: () => true } }
    expect(JoinArray.diff([new Date(NaN), foreign], options)([epoch, later, invalid])).toEqual([left(later)])
  })
})

describe('any other object as a hashed key throws, wherever it stands', () => {
  const objects = fc.constantFrom<[unknown, string]>(
    [Buffer.from('a'), 'Uint8Array'],
    [{ a: 1 }, 'Object'],
    [Object.create(null), 'Object'],
    [[1], 'Array'],
    [Object('a'), 'String'],
    [() => 1, 'function']
  )

  test.each<[string, any, string, string]>([
    ['outerJoin', JoinArray, 'leftKey', 'rightKey'],
    ['outerJoin', JoinIterable, 'leftKey', 'rightKey'],
    ['outerJoin', JoinAsync, 'leftKey', 'rightKey'],
    ['cogroup', JoinArray, 'leftKey', 'rightKey'],
    ['diff', JoinArray, 'key', 'key']
  ])('%s %#', async (name, M, ...functions) => {
    await fc.assert(
      fc.asyncProperty(mixed, mixed, objects, fc.nat(1), fc.nat(), async (ls, rs, [object, kind], side, at) => {
        const sides = [[...ls], [...rs]]
        sides[side].splice(at % (sides[side].length + 1), 0, { key: object, id: -1, value: 0 })
        const join = async () => collect(M[name](sides[1], { ...keys, key, eq: { equals: () => true } })(sides[0]))
        expect(await join().catch(String)).toBe(
          `TypeError: ${name}: ${functions[side]} returned an object (${kind}), which can't be a key. ` +
            "Return a string, such as a Buffer's toString('hex'), or join/Key's composite of several fields"
        )
      })
    )
  })
})

test.each<[string, any]>([
  ['outerJoin', same],
  ['cogroup', same],
  ['mergeJoinBy', N.Ord.compare],
  ['diff', { key: Number, eq: { equals: () => false } }]
])('%s of arrays takes any iterable, and reads an iterator once for all uses', (name, options) => {
  const join = (that: Iterable<number>) => (JoinArray as any)[name](that, options)
  const expected = join([2, 3])([1, 2])
  const once = join([2, 3].values())
  expect([join(new Set([2, 3]))(new Set([1, 2])), once([1, 2]), once([1, 2])]).toEqual(Array(3).fill(expected))

  const growing = [2]
  const live = join(growing)
  growing.push(3)
  expect(live([1, 2])).toEqual(expected)
})

test.each([['ReadonlyArray', JoinArray], ...streams])('mergeJoinBy of %s reads NaN as equal', async (_, M: any) => {
  expect(await collect(M.mergeJoinBy([2], () => NaN)([1]))).toEqual([both(1, 2)])
})
