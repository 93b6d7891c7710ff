import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, NumberFromString, setFromArray } from 'io-ts-types'
import * as S from 'fp-ts/string'
import { fromCodec } from '../../../src/codec/Arbitrary'
import * as AO from '../../../src/codec/AnyOf'
import * as EB from '../../../src/codec/EitherOrBoth'
import * as GraphQL from '../../../src/codec/GraphQL'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import * as X from '../../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { allOrNone, flatten, optional, struct } from '../../../src/codec/Struct'
import { decoded, recursive } from '../../support/codecs'
import { jsonLeaves, samplesOf } from '../../support/randomCodecs'
import { formsOf } from '../../support/randomForms'
import { scaled } from '../../support/runs'

const [A, B] = [t.strict({ a: t.number }), t.strict({ b: t.string })]
const members = { a: A, u: X.unit, New: X.other }
const sides = ['Both', 'Left', 'Neither', 'Right']
const valuesOf = (codec: t.Mixed, count = 300): Array<any> => fc.sample(fromCodec(codec), count)

test('the values of random codecs survive encoding and decoding', () => {
  const ioTs = samplesOf({ leaves: jsonLeaves, keys: ['a', 'b'], extras: (member) => member })
  let count = 0
  for (const { codec } of fc.sample(fc.oneof(ioTs, formsOf({ leaves: jsonLeaves })), scaled(80))) {
    let values: Array<unknown>
    try {
      values = valuesOf(codec, 10)
    } catch (error) {
      // Such as an intersection of a string and a number under one key.
      expect(String(error)).toContain('no value was found')
      continue
    }
    for (const value of values) expect(decoded(codec, codec.encode(value))).toEqual(value)
    count++
  }
  expect(count).toBeGreaterThan(scaled(70))
})

test.each<[string, t.Mixed, Array<unknown>]>([
  ['an own shape', AO.anyOf(A, B), sides],
  ['keys', AO.keys(A, B, { left: 'l', right: 'r' }), sides],
  ['external', AO.external(A, B), sides],
  ['adjacent', AO.adjacent(A, B, { tag: 't', content: 'c' }), sides],
  ['overlapping structs', AO.overlapping(A, B), sides],
  ['overlapping numbers', AO.overlapping(t.number, t.Int), ['Both', 'Left', 'Neither']],
  ['internal with other', X.internal(members, { tag: 't', names: { a: 1 } }), ['New', 'a', 'u']],
  ['adjacent with other', X.adjacent(members, { tag: 't', content: 'c' }), ['New', 'a', 'u']],
  ['external with other', X.external(members), ['New', 'a', 'u']],
  [
    'untagged, with a member in the shadow of another',
    X.untagged([t.Int, t.number, t.literal(1), t.bigint, t.undefined]),
    [0, 1, 3, 4]
  ],
  ['exactlyOne', X.exactlyOne([t.number, t.Int, t.string]), [0, 2]],
  ['a member with no values', X.keys({ a: A, b: t.never as any }), ['a']],
  ['atMostOne', X.atMostOne({ a: A }), ['None', 'Some']],
  ['allOrNone', allOrNone({ a: A, b: B }), ['None', 'Some']],
  ['salvageArray', salvageArray(A), ['Both', 'Left', 'Right']],
  ['salvageRecord', salvageRecord(A), ['Both', 'Left', 'Right']],
  ['GraphQL', GraphQL.response(A, { lenient: true }), ['Both', 'Left', 'Right']],
  ['a JSON-RPC batch', JsonRpc.batch(A, { lenient: true }), ['Left', 'Right']]
])('reaches each variant of %s', (_, codec, tags) => {
  expect([...new Set(valuesOf(codec).map(({ _tag }) => _tag))].sort()).toEqual(tags)
})

test("reaches each combination of a struct's groups", () => {
  const codec = struct({ g: flatten(X.external({ x: A, y: X.unit })), h: flatten(AO.overlapping(A, B)) })
  expect(new Set(valuesOf(codec).map(({ g, h }) => g._tag + h._tag)).size).toBe(8)
})

test('ends on recursive codecs, and reaches the end of a chain of them', () => {
  const Tree = recursive((self) => X.external({ pair: t.tuple([self, self]), list: t.array(self), leaf: X.unit }))
  const depths = valuesOf(Tree).map((tree) => JSON.stringify(tree).split('_tag').length - 1)
  expect([Math.min(...depths), Math.max(...depths) > 5, Math.max(...depths) < 200]).toEqual([1, true, true])
  const chain = [1, 2, 3, 4, 5, 6].reduce<t.Mixed>(
    (next) => recursive((self) => t.type({ next, more: t.array(self) })),
    t.literal('end')
  )
  expect(JSON.stringify(valuesOf(chain, 1))).toContain('end')
})

test('shrinks', () => {
  const codec = t.array(X.keys({ name: t.string, count: t.Int }))
  const { counterexample } = fc.check(
    fc.property(fromCodec(codec), (rows) => rows.every(({ value }) => typeof value === 'string' || value < 10)),
    { endOnFailure: false }
  )
  expect(counterexample).toEqual([[{ _tag: 'count', value: 10 }]])
})

test('an override gives decoded values, wherever its codec is', () => {
  const Tags = setFromArray(t.string, S.Ord)
  const [date, tags] = [new Date(0), new Set(['a'])]
  const arbitrary = fromCodec(t.type({ at: DateFromISOString, tags: Tags, n: t.number }), {
    overrides: [
      [DateFromISOString, fc.constant(date)],
      [Tags, fc.constant(tags)],
      [t.number, fc.constant(7)]
    ]
  })
  expect(fc.sample(arbitrary, 1)).toEqual([{ at: date, tags, n: 7 }])
})

test("a brand's values pass its predicate", () => {
  expect(valuesOf(t.refinement(t.Int, (n) => n % 2 === 0)).filter((n) => n % 2 !== 0)).toStrictEqual([])
})

test.each<[t.Mixed, string]>([
  [
    t.type({ rows: t.array(NumberFromString) }),
    "NumberFromString at rows.*: what it takes can't be seen; give it an arbitrary in overrides"
  ],
  [
    t.array(t.refinement(t.string, (s) => /^\w+@\w+\.org$/.test(s), 'Email')),
    'Email at *: none of 300 random values passed its predicate'
  ],
  [recursive((self) => t.type({ self })), 'Self: no value was found that it reads back'],
  [X.exactlyOne([t.string, t.string], { name: 'Twins' }), 'Twins: no value was found']
])('throws rather than hang: %#', (codec, message) => {
  expect(() => fromCodec(codec)).toThrow(`Cannot generate values of ${message}`)
})

test.each<[string, t.Mixed, (value: any) => unknown, Array<unknown>]>([
  ['t.keyof', t.keyof({ a: null, b: null }), t.identity, ['a', 'b']],
  ['t.boolean', t.boolean, t.identity, [false, true]],
  ['t.null', t.null, t.identity, [null]],
  ['a unit', X.untagged([X.unit]), ({ value }) => value, [undefined]],
  ['a readonly codec', t.readonly(t.literal(1)), t.identity, [1]],
  ['a union', t.union([t.literal(1), t.literal(2), t.literal(3)]), t.identity, [1, 2, 3]],
  [
    'a union of structs',
    t.union([t.type({ a: t.null }), t.type({ b: t.null })]),
    (u) => Object.keys(u).join(),
    ['a', 'b']
  ],
  ['a tuple', t.tuple([t.literal(1), t.boolean]), String, ['1,false', '1,true']],
  ['an array, which is short', t.array(t.null), (items) => items.length, [0, 1, 2, 3, 4, 5]],
  ['an array of itself, which is shorter', recursive(t.array), (items) => items.length, [0, 1, 2, 3]],
  ['t.UnknownArray', t.UnknownArray, (items) => items.length > 0, [false, true]],
  ['a record', t.record(t.string, t.literal(1)), (record) => Object.values(record)[0], [1, undefined]],
  ['an optional field', struct({ a: optional(t.null), b: t.null }), (value) => Object.keys(value).join(), ['a,b', 'b']],
  ['a field that takes undefined', struct({ a: t.union([t.null, t.undefined]) }), ({ a }) => a, [null, undefined]],
  ['an intersection of primitives', t.intersection([t.union([t.literal(1), t.literal(2)]), t.Int]), (n) => n, [1, 2]],
  ['t.unknown', t.unknown, (u) => typeof u, ['boolean', 'number', 'object', 'string']]
])('reaches each case of %s, and no other', (_, codec, caseOf, cases) => {
  expect([...new Set(valuesOf(codec, 100).map((value) => caseOf(value)))].sort()).toStrictEqual(cases)
})

test.each([t.number, t.unknown, t.record(t.string, t.null)] as Array<t.Mixed>)(
  'values are as JSON has them: %#',
  (codec) => {
    const values = valuesOf(codec, 3000)
    expect(JSON.parse(JSON.stringify(values))).toStrictEqual(values)
    expect(values.filter((value) => Object.hasOwn(Object(value), '__proto__') && codec !== t.unknown)).toEqual([])
  }
)

test('a value shrinks to an earlier variant', () => {
  const codec = X.keys({ first: t.null, second: t.null, third: t.null })
  const shrunk = [1, 2, 3, 4, 5].map(
    (seed) =>
      fc.check(
        fc.property(fromCodec(codec), () => false),
        { seed, endOnFailure: false }
      ).counterexample
  )
  expect(shrunk).toEqual(Array(5).fill([{ _tag: 'first', value: null }]))
})

test("a value that doesn't come back from encoding is left out", () => {
  const Refusing = new t.Type<number, unknown>('Refusing', t.number.is, t.number.validate, (n) =>
    n === 1 ? -1 : n < 0 ? null : n
  )
  const Drifting = new t.Type<number>('Drifting', t.number.is, t.number.validate, (n) => (n < 2 ? n - 1 : n))
  for (const own of [Refusing, Drifting])
    expect(new Set(fc.sample(fromCodec(own, { overrides: [[own, fc.constantFrom(1, 2)]] }), 50))).toEqual(new Set([2]))
})

test.each<[string, (member: t.Mixed) => t.Mixed]>([
  ['an intersection', (member) => t.intersection([member, t.refinement(t.type({ n: t.Int }), ({ n }) => n % 2 === 0)])],
  ['exactlyOne', (member) => X.exactlyOne([member, t.refinement(member, ({ n }) => n % 2 === 0)])],
  ['internal', () => X.internal({ a: X.unit, New: X.other }, { tag: 't', names: { a: [true, false] } })],
  ['keys', () => X.keys({ a: t.union([t.null, t.undefined]) })],
  ['sides', () => EB.keys(t.undefined, t.null, { left: 'l', right: 'r' })],
  ['allOrNone', () => allOrNone({ a: t.undefined, b: t.null })],
  [
    'a struct',
    () =>
      struct({
        g: flatten(t.partial({ a: t.null })),
        h: flatten(t.record(t.keyof({ z: null }), t.null)),
        i: flatten(X.external({ u: X.unit }))
      })
  ]
])('many fields of %s, whose candidates often miss, still give a value', (_, make) => {
  const field = make(t.type({ n: t.Int }))
  const codec = t.type(Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`k${i}`, field])))
  expect(valuesOf(codec, 1).filter(codec.is)).toHaveLength(1)
})

test.each<[t.Mixed, string]>([
  [t.record(t.string, NumberFromString), '*'],
  [t.record(NumberFromString, t.null), '*'],
  [salvageArray(NumberFromString), '*']
])('says where a codec needs an override: %#', (codec, path) => {
  expect(() => fromCodec(codec)).toThrow(`NumberFromString at ${path}: `)
})

test("a brand's predicate is blamed only where values reached it", () => {
  const Empty = t.refinement(t.never as any, () => true)
  const Deep = recursive((self) => t.array(t.refinement(self, () => false)))
  expect([t.array(Empty), Deep].map((codec) => valuesOf(codec, 2))).toEqual([
    [[], []],
    [[], []]
  ])
})

test('a recursion is entered three more times than there are recursive codecs, at most', () => {
  const depthOf = (u: any): number => 1 + Math.max(0, ...u.map(depthOf))
  expect(Math.max(...valuesOf(recursive(t.array), 2000).map(depthOf))).toBe(4)
})
