// Structs with flattened groups: where each key goes, and that none is lost.
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { NumberFromString, withMessage } from 'io-ts-types'
import { both, left, neither, right } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../src/codec/Salvage'
import { allOrNone, atLeastOne, flatten, optional, struct } from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, counted, decoded, pathReport, report } from '../support/codecs'
import { randomStructs } from '../support/randomForms'
import { scaled } from '../support/runs'

const N = NumberFromString
const limit = flatten(E.keys(N, N, { left: 'min', right: 'max' }))
const target = flatten(X.keys({ pod: t.string, selector: t.string }))
const fields = { name: t.string, note: optional(t.string), limit, target }
const Budget = struct(fields)
const wire = { name: 'a', min: '2', selector: 'web' }
const budget = { name: 'a', limit: left(2) as any, target: of('selector', 'web') }

const [circle, square] = [t.type({ r: N }), t.type({ side: N })]
const Shape = X.internal({ circle, square, dot: X.unit }, { tag: 'type' })
const Open = X.internal({ circle, New: X.other }, { tag: 'type' })

const Upper = new t.Type(
  'Upper',
  t.string.is,
  (u) => t.success(String(u).toUpperCase()),
  (key) => key.toLowerCase()
)

const roundTrips = (codec: t.Mixed, input: unknown, value: unknown) => {
  expect(decoded(codec, input)).toStrictEqual(value)
  expect(codec.is(value)).toBe(true)
  expect(codec.encode(value)).toStrictEqual(input)
}

test('fields and groups', () => {
  roundTrips(Budget, wire, budget)
  roundTrips(Budget, { ...wire, note: '' }, { ...budget, note: '' })
  expect(Budget.name).toBe(
    '{ name: string, note?: string, ...limit: Either<NumberFromString, NumberFromString>, ...target: OneOf<{ pod: string, selector: string }> }'
  )
})

test('keys keep their order', () => {
  const json = '{"selector":"web","x":1,"min":"2","name":"a"}'
  expect(JSON.stringify(Budget.encode(decoded(Budget, JSON.parse(json))))).toBe(json)
})

// The group's codec, its keys on the wire, its value, and the keys that are left over for the struct.
test.each<[string, any, object, unknown, object?]>([
  ['AnyOf.keys', AO.keys(N, N, { left: 'l', right: 'r' }), {}, neither],
  ['EitherOrBoth.keys', EB.keys(N, N, { left: 'l', right: 'r' }), { l: '1', r: '2' }, both(1, 2)],
  ["keys, one of which is the group's name", X.keys({ g: N, h: N }), { g: '1' }, of('g', 1)],
  ['atMostOne', X.atMostOne({ a: N }), {}, O.none],
  ['allOrNone', allOrNone({ a: N, b: N }), { a: '1', b: '2' }, O.some({ a: 1, b: 2 })],
  ['atLeastOne', atLeastOne({ a: N, b: N }), { b: '2' }, { b: 2 }],
  ['an own shape', EB.eitherOrBoth(N, N), { _tag: 'Left', left: '1' }, left(1), { right: 'x' }],
  ['oneOf', X.oneOf({ a: N }), { _tag: 'a', value: '1' }, of('a', 1)],
  ['adjacent', X.adjacent({ a: N }, { tag: 't', content: 'c' }), { t: 'a', c: '1' }, of('a', 1)],
  ['external', X.external({ A: N, B: X.unit }), { A: '1' }, of('A', 1)],
  ['external, a unit', X.external({ A: N, B: X.unit }), { B: null }, of('B', undefined)],
  ['internal', Shape, { type: 'circle', r: '1' }, of('circle', { r: 1 }), { side: 'x' }],
  ['internal, a unit', Shape, { type: 'dot' }, of('dot', undefined), { r: 'x' }],
  ['internal, with other', Open, { type: 'circle', r: '1' }, of('circle', { r: 1 }), { fins: 2 }],
  ['untagged', X.untagged({ circle, square }), { side: '1' }, of('square', { side: 1 }), { r: 'x' }],
  ['exactlyOne', X.exactlyOne([struct({ r: N }), struct({ side: N })]), { r: '1' }, of(0, { r: 1 }), { side: 'x' }],
  ['overlapping', AO.overlapping(circle, square), { r: '1', side: '2' }, both({ r: 1 }, { side: 2 })],
  ['overlapping, a side', AO.overlapping(circle, square), { side: '2' }, right({ side: 2 }), { r: 'x' }],
  ['overlapping, Neither', AO.overlapping(circle, square), {}, neither, { r: 'x' }],
  ['t.type', circle, { r: '1' }, { r: 1 }],
  ['t.partial', t.partial({ r: N }), {}, {}],
  ['t.strict', t.readonly(t.strict({ r: N })), { r: '1' }, { r: 1 }],
  ['t.intersection', t.intersection([circle, square]), { r: '1', side: '2' }, { r: 1, side: 2 }],
  ['t.union', t.union([circle, square]), { side: '2' }, { side: 2 }, { r: 'x' }],
  [
    't.recursion',
    t.recursion('R', (): t.Mixed => Shape),
    { type: 'circle', r: '1' },
    of('circle', { r: 1 }),
    { side: 'x' }
  ],
  ['t.brand', t.brand(circle, (_): _ is any => true, 'B'), { r: '1' }, { r: 1 }],
  [
    'a struct',
    struct({ a: N, s: flatten(Shape) }),
    { a: '1', type: 'dot' },
    { a: 1, s: of('dot', undefined) },
    { r: 1 }
  ],
  ['GraphQL', GraphQL.response(N), { data: '1' }, right(1)],
  ['JsonRpc', JsonRpc.response(N), { jsonrpc: '2.0', id: 1, result: '1' }, { id: 1, outcome: right(1) }],
  [
    'lenient JsonRpc',
    JsonRpc.response(N, { lenient: true }),
    { jsonrpc: '2.0', id: 1, result: '1' },
    { id: 1, outcome: right(1) }
  ],
  ['an opaque codec that strips', withMessage(t.strict({ r: N }), () => ''), { r: '1' }, { r: 1 }]
])('flattens %s', (_, codec, own, g, leftOver = {}) => {
  const rest = { ...leftOver, extra: [1] }
  const made = (unknown: 'keep' | 'strip' | 'refuse') => struct({ n: N, g: flatten(codec) }, { unknown })
  roundTrips(made('keep'), { n: '1', ...own, ...rest }, { n: 1, g, ...rest })
  roundTrips(made('refuse'), { n: '1', ...own }, { n: 1, g })
  expect(decoded(made('strip'), { n: '1', ...own, ...rest })).toStrictEqual({ n: 1, g })
  expect(report(made('refuse'), { n: '1', ...own, ...rest })).toHaveLength(Object.keys(rest).length)
})

describe('a group whose keys are not known', () => {
  const withRest = (rest: any) => struct({ n: N, limit, rest: flatten(rest) })
  const [start, value] = [
    { n: '1', min: '2' },
    { n: 1, limit: left(2) }
  ]

  test.each<[string, t.Mixed, object, unknown]>([
    ['a record', t.record(t.string, N), { x: '3', limit: '4', rest: '5' }, { x: 3, limit: 4, rest: 5 }],
    ['a record that changes its keys', t.record(Upper, t.null), { x: null }, { X: null }],
    ['t.UnknownRecord', t.UnknownRecord, { x: 3 }, { x: 3 }],
    ['salvageRecord', salvageRecord(N), { x: '3' }, right({ x: 3 })],
    ['other, under internal', Open, { type: 'fish', r: 2 }, of('New', { tag: 'fish', input: { type: 'fish', r: 2 } })],
    ['other, under external', X.external({ A: N, New: X.other }), { B: 2 }, of('New', { tag: 'B', input: { B: 2 } })]
  ])('sees all that nobody declares: %s', (_, codec, own, rest) =>
    roundTrips(withRest(codec), { ...start, ...own }, { ...value, rest })
  )

  test('leaves the struct what it would drop', () => {
    const Extension = t.refinement(t.string, (key) => key.startsWith('x-'))
    roundTrips(withRest(t.record(Extension, N)), { ...start, 'x-a': '1', b: 2 }, { ...value, rest: { 'x-a': 1 }, b: 2 })
    roundTrips(
      withRest(X.external({ A: N, New: X.other })),
      { ...start, A: '1', b: 2 },
      { ...value, rest: of('A', 1), b: 2 }
    )
  })

  test('may be one that only decodes', () => {
    const Count = new t.Type(
      'Count',
      t.UnknownRecord.is,
      (u) => t.success({ count: Object.keys(u as object).length }),
      () => {
        throw new Error('decode only')
      }
    )
    expect(decoded(withRest(Count), { ...start, x: 1 })).toStrictEqual({ ...value, rest: { count: 1 } })
  })

  test("doesn't write over another field, or lose its own key", () => {
    expect(() => withRest(t.UnknownRecord).encode({ ...value, rest: { max: 1 } } as never)).toThrow(
      /: the flattened "rest" has the key "max", which is another field's$/
    )
  })

  test('must encode to an object', () => {
    const Text = new t.Type('Text', t.UnknownRecord.is, t.UnknownRecord.validate, JSON.stringify)
    expect(() => withRest(Text).encode({ ...value, rest: {} } as never)).toThrow(
      /: the flattened "rest" gave no object$/
    )
  })
})

test('other under adjacent has only the tag and the content', () => {
  const codec = struct({
    g: flatten(X.adjacent({ New: X.other }, { tag: 't', content: 'c' })),
    rest: flatten(t.UnknownRecord)
  })
  roundTrips(codec, { t: 'x', c: 1, y: 2 }, { g: of('New', { tag: 'x', input: { t: 'x', c: 1 } }), rest: { y: 2 } })
})

test('a default member is narrowed like any other', () => {
  const codec = struct({ g: flatten(X.internal({ circle, square }, { tag: 'type', default: 'circle' })) })
  expect(decoded(codec, { r: '1', side: 2 })).toStrictEqual({ g: of('circle', { r: 1 }), side: 2 })
})

test("a member that refuses unknown keys steps aside for another's", () => {
  const members = { short: struct({ a: N }, { unknown: 'refuse' }), long: struct({ a: N, b: N }) }
  roundTrips(
    struct({ g: flatten(X.untagged(members)) }),
    { a: '1', b: '2', c: 3 },
    { g: of('long', { a: 1, b: 2 }), c: 3 }
  )
})

describe('unknown keys', () => {
  test('are stripped in encoding too', () => {
    const stripping = struct({ g: flatten(circle) }, { unknown: 'strip' })
    expect(stripping.encode({ g: { r: 1, x: 1 }, y: 1 } as never)).toStrictEqual({ r: '1' })
  })
  test('are written from inside a group where they are kept, unless another field declares them', () => {
    const codec = struct({ n: optional(N), g: flatten(circle) })
    expect(codec.encode({ g: { r: 1, x: 1, n: 5 } } as never)).toStrictEqual({ r: '1', x: 1 })
  })
  test('are refused by name, unless undefined', () => {
    const strict = struct(fields, { unknown: 'refuse' })
    expect(report(strict, { ...wire, x: 1, limit: 2, y: undefined })).toEqual([
      'Expecting no such key at limit but instead got: 2',
      'Expecting no such key at x but instead got: 1'
    ])
    expect([budget, { ...budget, y: undefined }, { ...budget, x: 1 }].map(strict.is)).toEqual([true, true, false])
  })
  test("fail where they would be kept under a group's name", () => {
    expect(report(Budget, { ...wire, limit: 5 })).toEqual([
      'Expecting no such key, as its name is reserved at limit but instead got: 5'
    ])
    expect(decoded(struct(fields, { unknown: 'strip' }), { ...wire, limit: 5 })).toStrictEqual(budget)
  })
  test('give way to a new variant that declares them', () => {
    const codec = struct({ g: flatten(X.internal({ circle, box: t.partial({ side: N }) }, { tag: 'type' })) })
    const value = decoded(codec, { type: 'circle', r: '1', side: 'x' })
    expect(codec.encode({ ...value, g: of('box', {}) })).toStrictEqual({ type: 'box' })
  })
  test.each(['__proto__', 'constructor', 'toString'])('may be %s, as may a field, a group and its key', (key) => {
    const json = `{"${key}":{"x":1},"a":1}`
    for (const more of [
      {},
      { [key]: t.unknown },
      { g: flatten(X.keys({ [key]: t.unknown })) },
      { [key]: flatten(X.keys({ [key]: t.unknown })) }
    ]) {
      const codec: t.Mixed = struct({ h: flatten(X.keys({ a: t.number })), ...more } as any)
      expect(JSON.stringify(codec.encode(decoded(codec, JSON.parse(json))))).toBe(json)
    }
  })
})

test('only own keys count', () => {
  expect(decoded(Budget, Object.assign(Object.create({ note: 'x', max: '1', y: 1 }), wire))).toStrictEqual(budget)
})

test('a field on the prototype of a class is encoded', () => {
  class Row {
    get n() {
      return 1
    }
  }
  expect(struct({ n: N, toString: optional(N) }).encode(new Row() as never)).toStrictEqual({ n: '1' })
})

test('null is a value of an optional field, unless absent is nullish', () => {
  const props = { a: optional(t.union([t.string, t.null])), b: t.null }
  roundTrips(struct(props), { a: null, b: null }, { a: null, b: null })
  for (const unknown of ['keep', 'refuse'] as const)
    expect(decoded(struct(props, { absent: 'nullish', unknown }), { a: null, b: null })).toStrictEqual({ b: null })
})

test('a required field that takes undefined may be missing, and is written so', () => {
  roundTrips(struct({ a: t.unknown }), {}, { a: undefined })
})

describe('errors', () => {
  test('are those of every field, at their wire paths', () => {
    expect(report(t.array(Budget), [{ note: 1, min: 'x', pod: 2 }])).toEqual([
      'Expecting NumberFromString at 0.min but instead got: "x"',
      'Expecting string at 0.name but instead got: undefined',
      'Expecting string at 0.note but instead got: 1',
      'Expecting string at 0.pod but instead got: 2'
    ])
  })
  test('of two groups are one, which both reporters print', () => {
    const input = { min: '1', max: '2' }
    const expected = 'only one of the keys "min", "max", and an object with exactly one of the keys "pod", "selector"'
    expect(report(Budget, input)).toEqual([
      `Expecting ${expected} but instead got: {"min":"1","max":"2"}`,
      'Expecting string at name but instead got: undefined'
    ])
    expect(pathReport(Budget, input)[1]).toBe(`Invalid value {"min":"1","max":"2"} supplied to : ${expected}`)
  })
  test("keep a group's own message", () => {
    const codec = struct({ target, rest: flatten(withMessage(circle, () => 'give a radius')) })
    expect(pathReport(codec, {})).toEqual([
      'expected an object with exactly one of the keys "pod", "selector", and give a radius'
    ])
  })
  test("don't call a failed group's keys unknown", () => {
    expect(report(struct({ g: flatten(Shape) }, { unknown: 'refuse' }), { type: 'x', r: 1 })).toHaveLength(1)
  })
  test('name the struct where the input is no object', () => {
    expect(report(struct(fields), [])).toEqual(['Expecting an object but instead got: []'])
    expect(report(struct(fields, { name: 'Budget' }), [])).toEqual(['Expecting an object (Budget) but instead got: []'])
  })
})

test("a user's codec runs once", () => {
  const member = counted(t.number)
  decoded(struct({ g: flatten(X.untagged([t.type({ a: member }), t.type({ b: t.number })])) }), { a: 1, b: 2 })
  expect(member.calls).toHaveLength(1)
})

describe('groups that may be absent', () => {
  const One = X.atMostOne({ a: N, b: N })
  const All = allOrNone({ a: N, b: N, c: N })

  test('atMostOne', () => {
    roundTrips(One, { a: '1' }, O.some(of('a', 1)))
    roundTrips(One, {}, O.none)
    expect(decoded(X.atMostOne({ a: N }, { absent: 'nullish' }), { a: null, z: 1 })).toStrictEqual(O.none)
    expect([{ a: 'bad' }, { a: '1', b: '2' }, null].flatMap((u) => report(One, u))).toEqual([
      'Expecting NumberFromString at a but instead got: "bad"',
      'Expecting only one of the keys "a", "b" but instead got: {"a":"1","b":"2"}',
      'Expecting an object but instead got: null'
    ])
  })
  test('allOrNone', () => {
    roundTrips(All, { a: '1', b: '2', c: '3' }, O.some({ a: 1, b: 2, c: 3 }))
    roundTrips(All, {}, O.none)
    expect(decoded(allOrNone({ a: N }, { absent: 'nullish' }), { a: null, z: 1 })).toStrictEqual(O.none)
    expect([{ b: 'bad' }, []].flatMap((u) => report(All, u))).toEqual([
      'Expecting "a", "c" beside "b": all of these keys or none but instead got: {"b":"bad"}',
      'Expecting NumberFromString at b but instead got: "bad"',
      'Expecting an object but instead got: []'
    ])
  })
  test.each([One, All])('$name holds only of its Options', (codec) => {
    expect([null, {}, { _tag: 'Some' }, O.some({}), of('a', 1)].filter(codec.is)).toStrictEqual([])
    expect(() => codec.encode(of('a', 1) as never)).toThrow(/it has no tag "a", only "None", "Some"$/)
  })
})

test.each<[string, () => unknown]>([
  ['"min" and "limit" both declare the key "min"', () => struct({ min: N, limit })],
  ['"limit" and "again" both declare the key "min"', () => struct({ limit, again: limit })],
  [
    `"a" and "b" both have keys that can't be known, and only one can take the rest`,
    () => struct({ a: flatten(t.UnknownRecord), b: flatten(Open) })
  ],
  [
    `in "g", string is not an object, so it can't be flattened`,
    () => struct({ g: flatten(X.untagged([circle, t.string])) })
  ],
  [
    `in "g", null is not an object, so it can't be flattened`,
    () => struct({ g: flatten(X.untagged([circle, X.unit])) })
  ],
  [
    `in "g", Rows is not an object, so it can't be flattened`,
    () => struct({ g: flatten(salvageArray(N, { name: 'Rows' })) })
  ],
  ['unknown is "drop", not "keep", "strip" or "refuse"', () => struct({}, { unknown: 'drop' as never })],
  ['which absent: "nullish" reads as no key', () => struct({ u: optional(X.unit) }, { absent: 'nullish' })],
  ['it has no keys', () => allOrNone({})]
])('a contradiction throws when the struct is built: %s', (message, build) => expect(build).toThrow(message))

test.each([t.literal(1), t.keyof({ a: null }), t.Int, t.array(N), t.tuple([N])])(
  "$name can't be flattened",
  (codec) => {
    expect(() => struct({ g: flatten(codec as any) })).toThrow('is not an object')
  }
)

test('a recursive group is looked into at first use', () => {
  const codec = struct({ r: N, g: flatten(t.recursion<object>('Later', () => later)) })
  const later: t.Mixed = circle
  expect(() => codec.decode({})).toThrow('"r" and "g" both declare the key "r"')
  const Self: t.Type<object> = t.recursion('Self', (): t.Mixed => struct({ g: flatten(Self) }))
  expect(() => Self.decode({})).toThrow('Self is flattened into itself')
})

describe('random structs', () => {
  const trials = randomStructs.chain(({ codec, inputs }) => fc.tuple(fc.constant(codec), inputs, inputs))

  test('give their input back', () => {
    fc.assert(
      fc.property(trials, ([codec, input]) => {
        const value = decoded(codec, input)
        expect([codec.is(value), codec.encode(value)]).toStrictEqual([true, input])
      }),
      { numRuns: scaled(500) }
    )
  })

  test("leave no stale key where a group's variant is replaced", () => {
    fc.assert(
      fc.property(trials, ([codec, first, second]) => {
        const [before, donor]: Array<any> = [decoded(codec, first), decoded(codec, second)]
        const after = { ...before, g0: donor.g0 }
        const written = codec.encode(after)
        expect(accepts(codec, written)).toBe(true)
        // Each key of the first group starts with its name. Those that were unknown before may stay.
        const ofGroup = (object: object) => Object.keys(object).filter((key) => key.startsWith('g0_'))
        const owned = ofGroup(second as object).filter((key) => !(key in donor))
        expect(
          ofGroup(written)
            .filter((key) => !(key in before) || owned.includes(key))
            .sort()
        ).toEqual(owned.sort())
        expect((decoded(codec, written) as any).g0).toStrictEqual(donor.g0)
      }),
      { numRuns: scaled(500) }
    )
  })
})

test("a union's value that no member's guard knows leaves no key behind", () => {
  const Parsed = new t.Type('Parsed', t.never.is, t.type({ a: N }).validate, t.identity)
  const codec = struct({ g: flatten(t.union([t.type({ b: N }), Parsed as t.Mixed])) }, { unknown: 'refuse' })
  expect(decoded(codec, { a: '1' })).toEqual({ g: { a: 1 } })
})

describe('the errors that groups have for the whole object', () => {
  const Two = struct({ g: flatten(X.keys({ a: t.number })), h: flatten(X.keys({ b: t.number })) })

  test('are joined for each object apart, at any depth', () => {
    expect(report(X.keys({ rows: t.array(Two) }), { rows: [{ a: 1 }, {}] })).toEqual([
      expect.stringMatching(/^Expecting [^,]*"b" at rows.0 /),
      expect.stringMatching(/^Expecting [^,]*"a", and [^,]*"b" at rows.1 /)
    ])
  })

  test("stay as they are where they are all one group's", () => {
    const failures = (u: unknown, c: t.Context) =>
      t.failures<object>(['one', 'two'].map((message) => ({ value: u, context: c, message })))
    const Own = new t.Type<object>('Own', t.UnknownRecord.is, failures, t.identity)
    expect(pathReport(struct({ g: flatten(Own) }), {})).toEqual(['one', 'two'])
  })
})

test("an error inside a group has the struct's name on its path", () => {
  const Named = struct({ g: flatten(X.keys({ a: t.number })) }, { name: 'Named' })
  expect(pathReport(Named, { a: '' })).toEqual(['Invalid value "" supplied to : Named/a: number'])
})

test.each<[string, t.Mixed, object]>([
  [
    'a readonly untagged form',
    t.readonly(X.untagged([t.type({ a: t.number }), t.type({ b: t.number })])),
    { a: 1, z: 1 }
  ],
  [
    'an unknown adjacent variant',
    X.adjacent({ a: t.number, New: X.other }, { tag: 't', content: 'c' }),
    { t: 'new', c: 1 }
  ],
  [
    'a default that is not the first member',
    X.internal({ a: t.type({ a: t.number }), b: t.type({ b: t.number }) }, { tag: 't', default: 'b' }),
    { t: 'b', b: 1 }
  ]
])('%s is flattened, and written back', (_, group, wire) => {
  const codec = struct({ g: flatten(group) })
  expect(codec.encode(decoded(codec, wire))).toEqual(wire)
})

test('a flattened form without its tag is its default', () => {
  const group = X.internal({ a: t.type({ a: t.number }), b: t.type({ b: t.number }) }, { tag: 't', default: 'b' })
  expect(decoded(struct({ g: flatten(group) }), { b: 1 })).toEqual({ g: of('b', { b: 1 }) })
})

test('a variant named Both owns only its own keys', () => {
  const group = X.untagged({ Both: t.type({ a: t.number }), other: t.type({ b: t.number }) })
  expect(decoded(struct({ g: flatten(group) }), { a: 1, b: 2 })).toEqual({ g: of('Both', { a: 1 }), b: 2 })
})

test("a key that was added to a group's value is written, unless it is part of a sum", () => {
  const Plain = t.intersection([t.type({ a: t.number }), t.type({ sum: X.keys({ b: t.number }) })])
  for (const group of [Plain, X.untagged([Plain])] as Array<t.Mixed>) {
    const payload = { a: 1, sum: of('b', 1), added: 1 }
    expect(struct({ g: flatten(group) }).encode({ g: group === Plain ? payload : of(0, payload) })).toEqual({
      a: 1,
      sum: { b: 1 },
      added: 1
    })
  }
})

test('a group that encodes to undefined has no keys', () => {
  const Nothing = new t.Type<object, unknown>('Nothing', t.UnknownRecord.is, t.UnknownRecord.validate, () => undefined)
  expect(struct({ a: t.number, g: flatten(Nothing) }).encode({ a: 1, g: {} } as never)).toEqual({ a: 1 })
})

test("with absent: 'nullish', a required field may still take null", () => {
  const codec = struct({ a: t.null, u: X.unit, b: optional(t.number) }, { absent: 'nullish' })
  expect(decoded(codec, { a: null, u: null, b: null })).toStrictEqual({ a: null, u: undefined })
})

test('keys that come together write no others', () => {
  expect(allOrNone({ a: t.number }).encode({ _tag: 'Some', value: { a: 1, z: 1 } as { a: number } })).toEqual({ a: 1 })
})

test("a readonly group keeps no copy of another variant's keys", () => {
  const group = t.readonly(X.untagged([t.type({ a: t.number }), t.type({ b: t.number })]))
  expect(decoded(struct({ g: flatten(group) }), { a: 1, b: 2 })).toEqual({ g: of(0, { a: 1 }), b: 2 })
})
