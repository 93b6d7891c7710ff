import fc from 'fast-check'
import * as t from 'io-ts'
import { NumberFromString as N, withMessage } from 'io-ts-types'
import { both, left, neither, right } from '../../src/AnyOf'
import * as X from '../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../src/codec/Salvage'
import { counted, decoded, report } from '../support/codecs'

const [Rows, Table] = [salvageArray(N), salvageRecord(N)]
const bad = (key: string | number, input: unknown = 'x') => ({
  key,
  input,
  issues: [{ path: [], message: 'Expected NumberFromString' }]
})

test.each<[t.Mixed, unknown, unknown]>([
  [Rows, [], right([])],
  [Rows, ['1'], right([1])],
  [Rows, ['x', '1', null, '2'], both([bad(0), bad(2, null)], [1, 2])],
  [Rows, ['x'], left([bad(0)])],
  [Table, {}, right({})],
  [Table, { a: '1', 0: 'x' }, both([bad('0')], { a: 1 })],
  [Table, { a: 'x' }, left([bad('a')])]
])('%#: %p %j', (codec, wire, value) => {
  expect(decoded(codec, wire)).toStrictEqual(value)
  expect(codec.is(value) && codec.encode(value)).toStrictEqual(wire)
})

test('any array or record comes back', () => {
  const item = fc.oneof(fc.integer().map(String), fc.constantFrom('x', null, [], {}))
  const keys = fc.constantFrom('a', 'b', '__proto__', 'toString')
  const sorted = (record: object) => Object.entries(record).sort()
  fc.assert(
    fc.property(fc.array(item), fc.dictionary(keys, item), (array, record) => {
      expect(Rows.encode(decoded(Rows, array))).toStrictEqual(array)
      expect(sorted(Table.encode(decoded(Table, record)))).toStrictEqual(sorted(record))
    })
  )
})

test('rejected inputs survive a change to the good items', () => {
  expect(Rows.encode(both([bad(5, 'z'), bad(1, 'y')], [7, 8]) as never)).toEqual(['7', 'y', '8', 'z'])
  expect(Table.encode(both([bad('a'), bad('b')], { a: 1 }) as never)).toEqual({ a: '1', b: 'x' })
})

test('issues start at the item, wherever the collection is', () => {
  const item = t.type({ tags: t.array(X.untagged([withMessage(t.string, () => 'give a tag'), t.null])) })
  const Delegating = new t.Type('Delegating', item.is, (u) => item.decode(u), t.identity)
  for (const codec of [item, Delegating]) {
    const page = X.untagged([t.type({ rows: salvageArray(codec as t.Mixed) })])
    expect((decoded(page, { rows: [{ tags: ['a', 1] }] }).value.rows as any).left[0].issues).toEqual([
      { path: ['tags', 1], message: 'give a tag (as member 0) or expected null (as member 1)' }
    ])
  }
})

test("an item's codec gets the whole context", () => {
  const item = counted(t.number)
  decoded(t.type({ rows: salvageArray(item) }), { rows: [1] })
  expect(item.calls.map(([, c]) => c.map(({ key }) => key))).toEqual([['', 'rows', '0']])
})

test('what is no collection fails', () => {
  expect([...report(Rows, {}), ...report(Table, [])]).toEqual([
    'Expecting an array but instead got: {}',
    'Expecting an object but instead got: []'
  ])
})

test('`is` and `encode` refuse other values', () => {
  const wrong = [
    null,
    neither,
    right(['1']),
    left([]),
    left([bad('a')]),
    left([{ ...bad(0), issues: [{}] }]),
    both([bad(0)], {})
  ]
  expect(wrong.filter(Rows.is)).toStrictEqual([])
  expect([right({ a: '1' }), right([]), left([bad(0)])].filter(Table.is)).toStrictEqual([])
  expect(() => Rows.encode(neither as never)).toThrow('SalvagedArray<NumberFromString>: it has no tag "Neither"')
})

test('rejected items share equal lists of issues, among the last thousand different ones', () => {
  const lists = (codec: t.Mixed, u: unknown): Array<unknown> =>
    decoded(codec, u).left.map(({ issues }: { issues: unknown }) => issues)
  const [a, b, c] = lists(salvageArray(t.type({ id: t.string })), [0, {}, 1])
  expect([a === c, a === b]).toEqual([true, false])
  const Table = salvageArray(t.record(t.string, t.null))
  const sharesPast = (count: number) => {
    const all = lists(
      Table,
      [...Array(count).keys(), 0].map((key) => ({ [key]: 1 }))
    )
    return all[0] === all[count]
  }
  expect([sharesPast(1000), sharesPast(1001)]).toEqual([true, false])
})
