import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, JsonFromString, setFromArray, withMessage, withValidate } from 'io-ts-types'
import * as S from 'fp-ts/string'
import { fromCodec } from '../../../src/codec/Arbitrary'
import * as AO from '../../../src/codec/AnyOf'
import * as EB from '../../../src/codec/EitherOrBoth'
import * as GraphQL from '../../../src/codec/GraphQL'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import * as X from '../../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { allOrNone, flatten, optional, struct } from '../../../src/codec/Struct'
import { counted, decoded, recursive } from '../../support/codecs'
import { jsonLeaves, samplesOf } from '../../support/randomCodecs'
import { formsOf } from '../../support/randomForms'
import { scaled } from '../../support/runs'

const [A, B] = [t.strict({ a: t.number }), t.strict({ b: t.string })]
const Text: t.Mixed = t.string.pipe(JsonFromString, 'JsonFromString')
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
  ['byKeys', X.byKeys({ a: A, b: B, u: X.unit }, { default: 'u' }), ['a', 'b', 'u']],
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
    t.type({ rows: t.array(Text) }),
    "JsonFromString at rows.*: what it takes can't be seen; give it an arbitrary in overrides"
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
  [t.record(t.string, Text), '*'],
  [t.record(Text, t.null), '*'],
  [salvageArray(Text), '*']
])('says where a codec needs an override: %#', (codec, path) => {
  expect(() => fromCodec(codec)).toThrow(`JsonFromString at ${path}: `)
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

test('a recursion whose brand takes only its smallest values gives those', () => {
  const children = (self: t.Mixed) => Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`k${i}`, self]))
  const Leaf = recursive((self) => t.refinement(t.partial(children(self)), (u) => Object.keys(u).length === 0))
  expect(valuesOf(Leaf, 5)).toEqual(Array(5).fill({}))
})

test('a brand inside one recursion may hold another', () => {
  const Lists = recursive(t.array)
  const Chain = recursive((self) =>
    t.type({ lists: t.refinement(Lists, (u) => [1, 2].includes(u.length)), rest: t.array(self) })
  )
  expect(new Set(valuesOf(Chain, 60).map(({ lists }) => lists.length))).toEqual(new Set([1, 2]))
})

describe('an intersection whose members declare one key', () => {
  const invoice = t.literal('invoice')
  const keyed = (codec: (i: number) => t.Mixed) =>
    t.type(Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`k${i}`, codec(i)])))
  const orders = (a: t.Mixed, b: t.Mixed): Array<t.Mixed> => [t.intersection([a, b]), t.intersection([b, a])]

  test.each<[string, t.Mixed, t.Mixed]>([
    ['a literal and a string', t.type({ kind: invoice }), t.type({ kind: t.string, n: t.Int })],
    [
      'each the narrower in turn',
      keyed((i) => (i % 2 ? invoice : t.string)),
      keyed((i) => (i % 2 ? t.string : invoice))
    ],
    ['objects', t.type({ in: t.type({ kind: invoice }) }), t.type({ in: t.type({ n: t.Int }) })],
    ['tuples', t.tuple([invoice, t.string]), t.tuple([t.string, invoice])],
    ['a struct and a type', struct({ kind: invoice }), t.type({ kind: t.unknown })],
    ['a record and a type', t.record(t.string, invoice), keyed(() => t.string)],
    ['a literal and any string', invoice, t.string]
  ])('is reached in either order, alone and in a union: %s', (_, a, b) => {
    for (const codec of orders(a, b)) {
      const values = valuesOf(t.union([t.null, codec]), 40).filter((value) => value !== null)
      expect([values.length > 5, values.every(codec.is)]).toEqual([true, true])
    }
  })

  test('has lists of items that both take', () => {
    for (const codec of orders(t.array(t.type({ kind: invoice })), t.array(t.type({ n: t.Int }))))
      expect(valuesOf(codec, 40).some((items) => items.length > 1)).toBe(true)
  })

  test('has the values of each member, where both take them', () => {
    const [Few, All] = [t.keyof({ a: null }), t.keyof({ a: null, b: null })]
    for (const codec of orders(All, t.union([Few, t.string])))
      expect(new Set(valuesOf(codec, 40))).toEqual(new Set(['a', 'b']))
  })

  test('merges an object that only some of three members declare', () => {
    const inner = (props: t.Props) => t.type({ in: t.type(props) })
    const codec = t.intersection([inner({ kind: invoice }), inner({ kind: t.string }), t.type({ id: t.string })])
    expect(valuesOf(codec, 20).filter(codec.is)).toHaveLength(20)
  })

  test('leaves out an optional key on which they never agree', () => {
    const codec = t.intersection([t.partial({ a: t.string }), t.partial({ a: t.number, b: t.null })])
    expect(new Set(valuesOf(codec, 40).map((value) => Object.keys(value).join()))).toEqual(new Set(['', 'b']))
  })

  test('is reached whenever one random member is a looser copy of the other', () => {
    const loosened = (codec: t.Mixed): t.Mixed =>
      codec instanceof t.InterfaceType
        ? t.type(Object.fromEntries(Object.entries<t.Mixed>(codec.props).map(([key, prop]) => [key, loosened(prop)])))
        : t.unknown
    const leaves = jsonLeaves.filter(({ codec }) => codec !== t.unknown)
    for (const { codec } of fc.sample(samplesOf({ leaves, keys: ['a', 'b'], extras: (_, struct) => struct }), 30)) {
      const narrow = t.type({ codec })
      const has = (codec: t.Mixed) => valuesOf(t.union([t.null, codec]), 30).some((value) => value !== null)
      expect(orders(narrow, loosened(narrow)).map(has)).toEqual([has(narrow), has(narrow)])
    }
  })
})

describe('the work of building', () => {
  /** How often the leaf is decoded before the first value is asked for. */
  const workFor = (make: (leaf: t.Mixed) => t.Mixed) => {
    const leaf = counted(t.string)
    const values = fromCodec(make(leaf), { overrides: [[leaf, fc.constant('')]] })
    return { work: leaf.calls.length, values }
  }

  const ring = (count: number) => (leaf: t.Mixed) => {
    const all: Array<t.Mixed> = Array.from({ length: count }, (_, i) =>
      t.recursion(`S${i}`, () => {
        const [a, b, c, d] = [1, 2, 3, 5].map((step) => all[(i + step) % count])
        return struct({ leaf, a: optional(a), b: t.array(b), g: flatten(X.keys({ c, d, [`end${i}`]: t.null })) })
      })
    )
    return all[0]
  }

  test('grows with the number of structs that hold each other, and their values stay small', () => {
    const [few, many] = [workFor(ring(8)), workFor(ring(200))]
    expect(many.work).toBeLessThan(25 * 3 * few.work)
    const sizes = fc.sample(many.values, 30).map((value) => JSON.stringify(value).split('leaf').length - 1)
    expect([Math.max(...sizes) > 10, Math.max(...sizes) < 200]).toEqual([true, true])
  })

  test('is a few decodes for a flat struct', () => {
    const flat = (leaf: t.Mixed) => struct(Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`k${i}`, leaf])))
    expect(workFor(flat).work).toBeLessThan(10_000)
  })
})

test('each of many recursive fields is reached, in values that stay small', () => {
  const keys = Array.from({ length: 50 }, (_, i) => `k${i}`)
  const values = valuesOf(
    recursive((self) => t.partial(Object.fromEntries(keys.map((key) => [key, self])))),
    20
  )
  expect(new Set(values.flatMap(Object.keys)).size).toBe(50)
  expect(Math.max(...values.map((value) => JSON.stringify(value).split('{').length))).toBeLessThan(2000)
})

test("a brand may ask for a list of recursive items that isn't empty, at any depth", () => {
  const Item = recursive((self) => t.partial({ next: self }))
  const Some = t.refinement(t.array(Item), (items) => items.length > 0)
  const Tree = recursive((self) => t.type({ some: Some, more: t.array(self) }))
  expect(valuesOf(Tree, 100).some(({ more }) => more.length > 0)).toBe(true)
})

test('a recursive value shrinks', () => {
  const Tree = recursive((self) => t.type({ n: t.Int, more: t.array(self) }))
  const sum = ({ n, more }: any): number => more.reduce((total: number, tree: any) => total + sum(tree), Math.abs(n))
  const { counterexample } = fc.check(
    fc.property(fromCodec(Tree), (tree) => sum(tree) < 5),
    { endOnFailure: false }
  )
  expect(sum(counterexample?.[0])).toBe(5)
})

test('a copy has the values of its original that it takes itself', () => {
  const Odd = withValidate(t.Int, (u, c) => (t.Int.is(u) && u % 2 ? t.success(u) : t.failure(u, c)))
  const fields = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`k${i}`, withMessage(Odd, () => 'odd')]))
  expect(Object.values<number>(valuesOf(t.type(fields), 1)[0]).filter((n) => n % 2)).toHaveLength(40)
})

test('overrides may be a function, which is asked about each codec as its user knows it', () => {
  const codec = struct({ n: t.number, text: Text, g: flatten(A) })
  const overrides = (part: t.Mixed) =>
    part.name === 'JsonFromString' ? fc.constant([1]) : part === t.number ? fc.constant(7) : undefined
  expect(fc.sample(fromCodec(codec, { overrides }), 1)).toEqual([{ n: 7, text: [1], g: { a: 7 } }])
})

test.each<[unknown, string]>([
  [{ overrides: { a: fc.nat() } }, 'fromCodec: overrides must be a list of pairs or a function, not an object'],
  [{ overrides: [t.number, fc.nat()] }, 'fromCodec: overrides must be a list of pairs or a function, not an array'],
  [{ overrides: () => 5 }, 'fromCodec: an override must be an arbitrary, not a number'],
  [{ override: [] }, 'fromCodec: there is no option "override". Did you mean overrides?']
])('wrong options throw: %#', (options, message) => {
  expect(() => fromCodec(t.number, options as never)).toThrow(message)
})

test("what a user's encode throws is thrown", () => {
  const encode = () => {
    throw new Error('It only decodes')
  }
  expect(() => fromCodec(Object.assign(t.type({}), { encode }))).toThrow('It only decodes')
})

test('what is no codec is named', () => {
  expect(() => fromCodec({} as any)).toThrow('fromCodec: the first argument must be a codec')
})

test('every step of shrinking is a value of the codec', () => {
  const Even = t.refinement(t.Int, (n) => n % 2 === 0, 'Even')
  const seen: Array<unknown> = []
  const { numShrinks } = fc.check(
    fc.property(fromCodec(t.type({ n: Even, m: t.Int })), (u) => (seen.push(u), u.n < 1000))
  )
  expect(seen.filter((u: any) => !Even.is(u?.n))).toEqual([])
  expect(numShrinks).toBeGreaterThan(0)
})

test('a struct with a field that has no value has none, and is left out of a union', () => {
  const Never = t.type({ a: t.number, b: t.never as any })
  expect(() => fromCodec(t.tuple([t.number, Never]))).toThrow('no value was found')
  expect(new Set(valuesOf(t.union([Never, t.null]), 20))).toEqual(new Set([null]))
})

test('a field whose value is undefined is left out', () => {
  expect(new Set(valuesOf(t.partial({ a: t.undefined }), 20).flatMap(Object.keys)).size).toBe(0)
})

test('unknown values stay shallow', () => {
  const depthOf = (u: unknown): number =>
    typeof u === 'object' && u !== null ? 1 + Math.max(0, ...Object.values(u).map(depthOf)) : 0
  expect(Math.max(...valuesOf(t.unknown, 2000).map(depthOf))).toBeLessThanOrEqual(2)
})

// Each has candidates that it refuses or misreads. Were they sifted only as a whole, hardly any value would have them all.
test.each<[string, () => t.Mixed, (value: any) => boolean]>([
  [
    'byKeys',
    () => X.byKeys({ a: t.partial({ a: t.null }), b: t.partial({ b: t.null }) }),
    (value) => value._tag === 'b'
  ],
  [
    'an intersection',
    () =>
      t.intersection([
        t.type({ a: t.keyof({ x: 0, y: 0, z: 0, w: 0 }) }),
        t.type({ a: t.keyof({ x: 0, p: 0, q: 0, r: 0 }) })
      ]),
    (value) => value.a === 'x'
  ]
])('forty fields of %s have values', (_, make, isLast) => {
  const wide = t.type(Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`k${i}`, make()])))
  expect(valuesOf(wide, 20).some((value) => isLast(value.k39))).toBe(true)
})
