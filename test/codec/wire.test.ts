// What each codec reads and writes, and the properties that hold for all of them.
import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, NumberFromString } from 'io-ts-types'
import { both, left, neither, right } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import * as Struct from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { anyOf, either, eitherOrBoth, small } from '../support/arbitraries'
import { accepts, decoded, pathReport, report } from '../support/codecs'

// Transforming members, so that a codec that forgets to encode or decode one is caught.
const L = t.strict({ at: DateFromISOString })
const R = t.strict({ n: NumberFromString })
const [l, lw] = [{ at: new Date(0) }, { at: '1970-01-01T00:00:00.000Z' }]
const [r, rw] = [{ n: 1 }, { n: '1' }]
const ls = fc.record({ at: fc.date({ noInvalidDate: true }) }, { noNullPrototype: true })
const rs = fc.record({ n: small }, { noNullPrototype: true })

const members = { a: L, b: R, u: X.unit }
const [a, b, u] = [of('a', l), of('b', r), of('u', undefined)]
const arms = fc.oneof(
  ls.map((x) => of('a', x)),
  rs.map((x) => of('b', x)),
  fc.constant(u)
)
const tuple = [L, R, X.unit] as const
const positions = fc.oneof(
  ls.map((x) => of(0, x)),
  rs.map((x) => of(1, x)),
  fc.constant(of(2, undefined))
)
const keys = { left: 'l', right: 'r' }
const tc = { tag: 't', content: 'c' }
const names = { left: 'This', right: 'That', both: 'These', neither: 'None' }
const [eithers, eitherOrBoths, anyOfs] = [either, eitherOrBoth, anyOf].map((arbitrary) => arbitrary(ls, rs))
const errors = [
  { message: 'm', locations: [{ line: 1, column: 2 }], path: ['a', 0], extensions: { code: 'X' }, own: 1 }
]

interface Form {
  readonly codec: t.Mixed
  readonly values: fc.Arbitrary<unknown>
  /** Value and wire, each of which gives the other. */
  readonly writes: ReadonlyArray<readonly [unknown, unknown]>
  /** Value and wire, where the value is written another way. */
  readonly reads?: ReadonlyArray<readonly [unknown, unknown]>
  readonly refuses: ReadonlyArray<unknown>
}

const forms: Record<string, Form> = {
  'Either.either': {
    codec: E.either(L, R),
    values: eithers,
    writes: [
      [left(l), left(lw)],
      [right(r), right(rw)]
    ],
    refuses: [both(lw, rw), neither, left(rw), { _tag: 'Left' }, null]
  },
  'EitherOrBoth.eitherOrBoth': {
    codec: EB.eitherOrBoth(L, R),
    values: eitherOrBoths,
    writes: [[both(l, r), both(lw, rw)]],
    refuses: [neither, both(lw, lw), both(rw, rw), both(1, 1), { _tag: 'both', left: lw, right: rw }]
  },
  'AnyOf.anyOf': {
    codec: AO.anyOf(L, R),
    values: anyOfs,
    writes: [
      [neither, neither],
      [both(l, r), both(lw, rw)]
    ],
    refuses: ['Neither', {}]
  },
  'Either.keys': {
    codec: E.keys(L, R, keys),
    values: eithers,
    writes: [
      [left(l), { l: lw }],
      [right(r), { r: rw }]
    ],
    reads: [[right(r), { l: undefined, r: rw, other: 1 }]],
    refuses: [{}, { l: lw, r: rw }, { l: null, r: rw }, { l: rw }, [], null]
  },
  'Either.keys, nullish': {
    codec: E.keys(L, R, { ...keys, absent: 'nullish' }),
    values: eithers,
    writes: [[left(l), { l: lw }]],
    reads: [[right(r), { l: null, r: rw }]],
    refuses: [{ l: null }]
  },
  'EitherOrBoth.keys': {
    codec: EB.keys(L, R, keys),
    values: eitherOrBoths,
    writes: [
      [left(l), { l: lw }],
      [right(r), { r: rw }],
      [both(l, r), { l: lw, r: rw }]
    ],
    refuses: [{}, { l: lw, r: 5 }, { l: 5, r: rw }, { l: lw, r: null }, []]
  },
  'AnyOf.keys': {
    codec: AO.keys(L, R, { ...keys, absent: 'missing' }),
    values: anyOfs,
    writes: [
      [neither, {}],
      [both(l, r), { l: lw, r: rw }]
    ],
    reads: [[neither, { other: 1 }]],
    refuses: [{ l: null }, { r: 0 }, [], null, undefined]
  },
  'AnyOf.keys, nullish': {
    codec: AO.keys(L, R, { ...keys, absent: 'nullish' }),
    values: anyOfs,
    writes: [[right(r), { r: rw }]],
    reads: [[neither, { l: null, r: null }]],
    refuses: [{ l: 0 }, { r: '' }]
  },
  'Either.external': {
    codec: E.external(L, R),
    values: eithers,
    writes: [
      [left(l), { Left: lw }],
      [right(r), { Right: rw }]
    ],
    refuses: [{ Both: [lw, rw] }, { left: lw }, { Left: lw, other: 1 }, {}, 'Left', ['Left', lw]]
  },
  'EitherOrBoth.external': {
    codec: EB.external(L, R),
    values: eitherOrBoths,
    writes: [[both(l, r), { Both: [lw, rw] }]],
    refuses: ['Neither', { Both: [lw] }, { Both: [lw, rw, rw] }, { Both: { 0: lw, 1: rw, length: 2 } }]
  },
  'AnyOf.external': {
    codec: AO.external(L, R),
    values: anyOfs,
    writes: [[neither, 'Neither']],
    reads: [[neither, { Neither: null }]],
    refuses: [{ Neither: 1 }, 'neither', ['Neither'], null]
  },
  'AnyOf.external, renamed': {
    codec: AO.external(L, R, { names }),
    values: anyOfs,
    writes: [
      [left(l), { This: lw }],
      [right(r), { That: rw }],
      [both(l, r), { These: [lw, rw] }],
      [neither, 'None']
    ],
    refuses: [{ Left: lw }]
  },
  'Either.external, renamed': {
    codec: E.external(L, R, { names: { left: 'Err' } }),
    values: eithers,
    writes: [
      [left(l), { Err: lw }],
      [right(r), { Right: rw }]
    ],
    refuses: [{ Left: lw }]
  },
  'EitherOrBoth.external, renamed': {
    codec: EB.external(L, R, { names }),
    values: eitherOrBoths,
    writes: [[left(l), { This: lw }]],
    refuses: ['None']
  },
  'Either.adjacent': {
    codec: E.adjacent(L, R, { ...tc, names }),
    values: eithers,
    writes: [[left(l), { t: 'This', c: lw }]],
    reads: [[right(r), { t: 'That', c: rw, other: 1 }]],
    refuses: [{ t: 'This' }, { c: lw }, ['This', lw]]
  },
  'EitherOrBoth.adjacent': {
    codec: EB.adjacent(L, R, tc),
    values: eitherOrBoths,
    writes: [[both(l, r), { t: 'Both', c: [lw, rw] }]],
    refuses: [{ t: 'Neither' }, { t: 'Both', c: [lw, rw, 0] }]
  },
  'AnyOf.adjacent': {
    codec: AO.adjacent(L, R, tc),
    values: anyOfs,
    writes: [[neither, { t: 'Neither' }]],
    reads: [[neither, { t: 'Neither', c: null }]],
    refuses: [{ t: 'Neither', c: 1 }, { t: null }]
  },
  'Either.untagged': {
    codec: E.untagged(L, R),
    values: eithers,
    writes: [
      [left(l), lw],
      [right(r), rw]
    ],
    reads: [[left(l), { ...rw, ...lw }]],
    refuses: [{}, null]
  },
  'EitherOrBoth.overlapping': {
    codec: EB.overlapping(L, R),
    values: eitherOrBoths,
    writes: [
      [left(l), lw],
      [right(r), rw],
      [both(l, r), { ...lw, ...rw }]
    ],
    reads: [[right(r), { at: 5, ...rw }]],
    refuses: [{}, null]
  },
  'AnyOf.overlapping': {
    codec: AO.overlapping(L, R),
    values: anyOfs,
    writes: [
      [neither, null],
      [both(l, r), { ...lw, ...rw }]
    ],
    reads: [[neither, 5]],
    refuses: []
  },
  'OneOf.oneOf': {
    codec: X.oneOf(members),
    values: arms,
    writes: [
      [a, of('a', lw)],
      [u, { _tag: 'u' }]
    ],
    refuses: [of('c', lw), of('a', rw), of('u', 1)]
  },
  'OneOf.oneOf, tuple': {
    codec: X.oneOf(tuple),
    values: positions,
    writes: [[of(1, r), of(1, rw)]],
    refuses: [of('1', rw), of(3, rw)]
  },
  'OneOf.external': {
    codec: X.external(members),
    values: arms,
    writes: [
      [b, { b: rw }],
      [u, 'u']
    ],
    reads: [[u, { u: null }]],
    refuses: ['a', { a: lw, b: rw }, { c: 1 }]
  },
  'OneOf.external, tuple': {
    codec: X.external(tuple),
    values: positions,
    writes: [
      [of(0, l), { 0: lw }],
      [of(2, undefined), '2']
    ],
    refuses: [[lw], 2]
  },
  'OneOf.internal': {
    codec: X.internal(members, { tag: 'type' }),
    values: arms,
    writes: [
      [a, { type: 'a', ...lw }],
      [u, { type: 'u' }]
    ],
    reads: [[u, { type: 'u', other: 1 }]],
    refuses: [lw, { type: 'a', ...rw }, 'u']
  },
  'OneOf.adjacent': {
    codec: X.adjacent(members, tc),
    values: arms,
    writes: [
      [b, { t: 'b', c: rw }],
      [u, { t: 'u' }]
    ],
    reads: [[u, { t: 'u', c: null }]],
    refuses: [{ t: 'b' }, { t: 'u', c: 0 }]
  },
  'OneOf.keys': {
    codec: X.keys(members),
    values: arms,
    writes: [
      [b, { b: rw }],
      [u, { u: null }]
    ],
    reads: [[a, { a: lw, other: 1 }]],
    refuses: [{}, { a: lw, b: null }]
  },
  'OneOf.untagged': {
    codec: X.untagged(members),
    values: arms,
    writes: [
      [b, rw],
      [u, null]
    ],
    reads: [[a, { ...rw, ...lw }]],
    refuses: [{}, 0]
  },
  'OneOf.exactlyOne': {
    codec: X.exactlyOne(tuple),
    values: positions,
    writes: [
      [of(1, r), rw],
      [of(2, undefined), null]
    ],
    refuses: [{ ...rw, ...lw }, {}]
  },
  'Struct.atLeastOne': {
    codec: Struct.atLeastOne({ l: L, r: R, u: X.unit }),
    values: fc.oneof(fc.record({ l: ls }), fc.record({ l: ls, r: rs })).map((record) => ({ ...record })),
    writes: [
      [{ r }, { r: rw }],
      [
        { l, r, other: 1 },
        { l: lw, r: rw, other: 1 }
      ],
      [{ u: undefined }, { u: null }]
    ],
    reads: [[{ r }, { l: undefined, r: rw }]],
    refuses: [{}, { other: 1 }, { l: undefined }, { l: null }, { l: lw, r: 5 }, [], null]
  },
  'GraphQL.response': {
    codec: GraphQL.response(R),
    values: eitherOrBoth(fc.constant(errors), rs),
    writes: [
      [left(errors), { errors }],
      [right(r), { data: rw }],
      [both(errors, r), { errors, data: rw }]
    ],
    reads: [
      [left(errors), { errors, data: null }],
      [right(r), { errors: [], data: rw }],
      [right(r), { errors: null, data: rw, extensions: {} }],
      [left([{ message: 'm' }]), { errors: [{ message: 'm', path: null, locations: null, extensions: null }] }]
    ],
    refuses: [
      {},
      { data: null },
      { data: null, errors: [] },
      { errors, data: {} },
      { errors: '', data: rw },
      { errors: [{}] },
      { errors: ['m'] },
      { errors: [{ message: 'm', path: [null] }] },
      { errors: [{ message: 'm', locations: [{ line: 1 }] }] },
      { errors: [{ message: 'm', extensions: 1 }] }
    ]
  },
  'JsonRpc.response': {
    codec: JsonRpc.response(t.union([R, t.null])),
    values: fc.record(
      { id: fc.constantFrom(0, '', null), outcome: either(fc.constant({ code: 1, message: '' }), rs) },
      { noNullPrototype: true }
    ),
    writes: [
      [
        { id: 'x', outcome: right(r) },
        { jsonrpc: '2.0', id: 'x', result: rw }
      ],
      [
        { id: 0, outcome: right(null) },
        { jsonrpc: '2.0', id: 0, result: null }
      ],
      [
        { id: null, outcome: left({ code: -32700, message: 'm', data: [1] }) },
        { jsonrpc: '2.0', id: null, error: { code: -32700, message: 'm', data: [1] } }
      ]
    ],
    refuses: [
      { jsonrpc: '2.0', id: 1 },
      { jsonrpc: '2.0', id: 1, result: rw, error: { code: 1, message: '' } },
      { jsonrpc: '2.0', result: rw },
      { jsonrpc: '2.0', id: {}, result: rw },
      { id: 1, result: rw },
      { jsonrpc: '2.0', id: 1, error: { code: 1.5, message: '' } },
      [],
      null
    ]
  }
}

/** The value with one part, at any depth, replaced or added. */
const damaged = (value: any): fc.Arbitrary<unknown> =>
  typeof value !== 'object' || value === null || value instanceof Date
    ? fc.jsonValue({ maxDepth: 1 })
    : fc
        .constantFrom(...Object.keys(value), '__proto__')
        .chain((key) =>
          fc
            .oneof(fc.jsonValue({ maxDepth: 1 }), damaged(Object.hasOwn(value, key) && value[key]))
            .map((part) => ({ ...value, [key]: part }))
        )

describe.each(Object.entries(forms))('%s', (_, { codec, values, writes, reads = [], refuses }) => {
  test('on the wire', () => {
    for (const [value, wire] of writes) expect(codec.encode(value)).toStrictEqual(wire)
    for (const [value, wire] of [...writes, ...reads]) expect(decoded(codec, wire)).toStrictEqual(value)
    expect(refuses.filter((wire) => accepts(codec, wire))).toStrictEqual([])
  })

  test('decoding an encoded value gives it back, through JSON', () => {
    fc.assert(
      fc.property(values, (value) => {
        expect(codec.is(value)).toBe(true)
        expect(decoded(codec, JSON.parse(JSON.stringify(codec.encode(value))))).toStrictEqual(value)
      })
    )
  })

  test('any JSON decodes to a value that `is` holds of, or fails with something to print', () => {
    const nearMisses = fc.constantFrom(...writes.map(([, wire]) => wire)).chain(damaged)
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), nearMisses), (json) => {
        if (accepts(codec, json)) expect(codec.is(decoded(codec, json))).toBe(true)
        else for (const print of [report, pathReport]) expect(print(codec, json).length).toBeGreaterThan(0)
      })
    )
  })

  test('`is` refuses what is not a decoded value', () => {
    const wrong = [
      null,
      [],
      {},
      'Neither',
      { _tag: 'toString' },
      left(lw),
      right(rw),
      left([]),
      both(l, rw),
      both(lw, r),
      of('a', lw),
      of(0, lw),
      { l: lw },
      { l, r: rw },
      { id: {}, outcome: right(r) },
      { id: 1, outcome: right(rw) }
    ]
    expect(wrong.filter((value) => codec.is(value))).toStrictEqual([])
  })
})

test('`is` wants the payload to be there, even where it may be undefined', () => {
  const codec = EB.eitherOrBoth(t.unknown, t.unknown)
  expect([left(undefined), { _tag: 'Left' }, { _tag: 'Right' }, { _tag: 'Both', left: 1 }].map(codec.is)).toEqual([
    true,
    false,
    false,
    false
  ])
  expect([of('a', undefined), { _tag: 'a' }].map(X.oneOf({ a: t.unknown }).is)).toEqual([true, false])
})

test("a side that is `unit` is written as null, as serde writes Rust's ()", () => {
  const codecs = [E.external(t.string, X.unit), E.adjacent(t.string, X.unit, tc)]
  expect(codecs.map((codec) => codec.encode({ _tag: 'Right', right: undefined }))).toEqual([
    { Right: null },
    { t: 'Right', c: null }
  ])
  expect(accepts(codecs[0], 'Right')).toBe(false)
})

test('names', () => {
  expect(
    [
      E.either(t.string, t.number),
      EB.external(t.string, t.number),
      AO.keys(t.string, t.number, keys),
      X.untagged({ a: t.string, b: X.unit }),
      X.oneOf([t.string, t.number]),
      Struct.atLeastOne({ a: t.string, b: t.number }),
      GraphQL.response(t.string),
      JsonRpc.response(t.string)
    ].map(({ name }) => name)
  ).toEqual([
    'Either<string, number>',
    'EitherOrBoth<string, number>',
    'AnyOf<string, number>',
    'OneOf<{ a: string, b: null }>',
    'OneOf<[string, number]>',
    'AtLeastOne<{ a: string, b: number }>',
    'EitherOrBoth<NonEmptyArray<GraphQLError>, string>',
    'JsonRpcResponse<string>'
  ])
})

describe('overlapping encodes a Both', () => {
  const { encode } = EB.overlapping(t.unknown, t.unknown)
  test.each([
    [
      'of two objects as their merge, at any depth',
      { a: { x: 1 } },
      { a: { y: 2 }, b: 3 },
      { a: { x: 1, y: 2 }, b: 3 }
    ],
    ['with the left winning', { a: 1, b: null }, { a: 2, b: 2 }, { a: 1, b: null }],
    ['of two arrays as its left', [1], [2, 3], [1]],
    ['of two dates as its left', new Date(0), new Date(1), new Date(0)],
    ['of an object and a string as its left', { a: 1 }, 'xy', { a: 1 }],
    ['of a string and an object as its left', 'xy', { a: 1 }, 'xy']
  ])('%s', (_, l, r, wire) => expect(encode(both(l, r) as never)).toStrictEqual(wire))

  test('of one object as that object, even if it holds itself', () => {
    const cyclic: Record<string, unknown> = {}
    cyclic.self = cyclic
    expect(encode(both(cyclic, cyclic) as never)).toBe(cyclic)
  })
})

describe('where a form cannot give a value back', () => {
  const roundTrip = (codec: t.Mixed, value: unknown) => decoded(codec, codec.encode(value))

  test('untagged: an earlier member takes it', () => {
    expect(roundTrip(E.untagged(t.number, t.Int), right(1))).toEqual(left(1))
  })
  test('overlapping: the other codec takes it too', () => {
    expect(roundTrip(EB.overlapping(t.number, t.Int), left(1))).toEqual(both(1, 1))
  })
  test('keys: the side is written as what counts as absent', () => {
    const codec = AO.keys(t.undefined, t.union([t.string, t.null]), { ...keys, absent: 'nullish' })
    expect(roundTrip(codec, both(undefined, null))).toEqual(neither)
  })
})

test.each([
  ['Either', E, 2],
  ['EitherOrBoth', EB, 3],
  ['AnyOf', AO, 4]
])('every codec of %s has that name and its variants', (name, module, count) => {
  const values = [left(''), right(0), both('', 0), neither]
  for (const form of Object.values(module)) {
    const codec = form(t.string, t.number, { ...keys, tag: 't', content: 'c' })
    expect([codec.name, values.filter(codec.is)]).toEqual([`${name}<string, number>`, values.slice(0, count)])
  }
})

test("atLeastOne doesn't give an undefined key to its codec", () => {
  const { encode } = Struct.atLeastOne({ at: DateFromISOString, n: NumberFromString })
  expect(JSON.stringify(encode({ at: undefined, n: 1 } as never))).toBe('{"n":"1"}')
})
