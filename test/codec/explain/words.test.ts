// What the issues of `explain` say, and how `draw` shows them.
import * as t from 'io-ts'
import { nonEmptyArray, optionFromNullable, withMessage, withValidate } from 'io-ts-types'
import * as EitherOrBothC from '../../../src/codec/EitherOrBoth'
import { draw, explain } from '../../../src/codec/Issue'
import * as X from '../../../src/codec/OneOf'
import { oneOrMany } from '../../../src/codec/ReadonlyArray'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { toStandard } from '../../../src/codec/Standard'
import { allOrNone, atLeastOne, flatten, optional, struct } from '../../../src/codec/Struct'
import { drawn, explained, recursive } from '../../support/codecs'

const { string: S, number: N, type: T, literal: L } = t
const Long = T({ [`a${'_long'.repeat(12)}`]: S })
const keyOf = (count: number) => t.keyof(Object.fromEntries(Array.from({ length: count }, (_, i) => [`key ${i}`, 0])))
const opaque = (name: string) => new t.Type(name, (_): _ is never => false, t.failure, t.identity)
const NO = Symbol()

test.each<[string, t.Mixed]>([
  ['string', S],
  ['{ n: number }', T({ n: N })],
  ['Person', T({ n: N }, 'Person')],
  ['x'.repeat(60), T({}, 'x'.repeat(60))],
  ['an object', T({}, 'x'.repeat(61))],
  ['an object', Long],
  ['an object', t.intersection([T({ a: S }), t.partial({ b: S }), struct({})])],
  ['a list', t.array(Long)],
  ['NonEmptyArray…', nonEmptyArray(Long)],
  ['a valid value', opaque(`pipe(${Long.name})`)],
  ['a valid value', opaque(`fromNullable(${Long.name})`)],
  [`${'X'.repeat(60)}…`, opaque(`${'X'.repeat(70)}<string>`)],
  ['x'.repeat(120), t.refinement(S, () => false, 'x'.repeat(120))],
  ['a string that passes a further check', t.refinement(S, () => false, 'x'.repeat(121))],
  ['a string or a number', t.readonly(t.union([S, N]))],
  ['a string or a number', t.readonly(X.untagged([S, N]))],
  ['an explanation '.repeat(8), opaque('an explanation '.repeat(8))],
  [`${'x'.repeat(120)}…`, opaque('x'.repeat(121))],
  ['an object that passes a further check', t.refinement(Long, () => false)],
  ['a string or a list', oneOrMany(S)],
  ['a string or a list', toStandard(oneOrMany(S))],
  [
    '"key 0", "key 1", "key 2", "key 3", "key 4", "key 5", "key 6", "key 7", "key 8", "key 9" or one of 3 others',
    keyOf(13)
  ],
  [
    '"key 0", "key 1", "key 2", "key 3", "key 4", "key 5", "key 6", "key 7", "key 8", "key 9", "key 10" or "key 11"',
    keyOf(12)
  ]
])('a value of the wrong kind is told to be %s', (expected, codec) => {
  expect(drawn(codec, NO)).toEqual([`Expected ${expected}`])
})

const shapes = t.union([T({ k: L('a') }), T({ k: L('b') })])

test.each<[string, t.Mixed]>([
  ['an integer', t.Int],
  ['a bigint', t.bigint],
  ['Even', t.refinement(N, () => false, 'Even')],
  ['a number that passes a further check', t.refinement(N, () => false)],
  ['a list', t.tuple([S])],
  ['a list', t.UnknownArray],
  ['an object with the key "_tag"', EitherOrBothC.eitherOrBoth(S, N)],
  [`Mine<${'x'.repeat(54)}>`, opaque(`Mine<${'x'.repeat(54)}>`)],
  ['Mine…', opaque(`Mine<${'x'.repeat(55)}>`)],
  ['an object', t.UnknownRecord],
  ['an object', shapes],
  ['a number', recursive(() => t.readonly(N))],
  ['a number or a list', recursive((self) => t.union([N, t.array(self)]))]
])('among alternatives, %s', (expected, codec) => {
  expect(drawn(t.union([codec, t.undefined]), NO)).toEqual([`Expected ${expected}`])
})

test.each<[string, t.Mixed]>([
  ['null', X.unit],
  ['a list', salvageArray(S)],
  ['an object', salvageRecord(S)],
  ['a string or a number', X.untagged([S, N])],
  ['"Ping" or an object', X.external({ Ping: X.unit, Data: S })],
  ...[
    t.strict({}),
    t.record(S, S),
    t.intersection([T({}), T({})]),
    struct({}),
    X.keys({ a: S }),
    EitherOrBothC.keys(S, S, { left: 'l', right: 'r' }),
    allOrNone({ a: S }),
    X.byKeys({ a: T({ a: S }) }),
    X.internal({ a: X.unit }, { tag: 't' }),
    X.adjacent({ a: S }, { tag: 't', content: 'c' }),
    X.oneOf({ a: S })
  ].map((codec): [string, t.Mixed] => ['an object', codec])
])('%#: as the item of oneOrMany, %s', (expected, codec) => {
  const list = expected === 'a list' ? '' : ' or a list'
  const phrases = `${expected.replace(' or ', list ? ', ' : ' or ')}${list}`
  expect(draw(explain([{ value: 1, context: [{ key: '', type: oneOrMany(codec), actual: 1 }] }]))).toBe(
    `Expected ${phrases}`
  )
})

test('where only `undefined` will do, nothing is expected', () => {
  expect(drawn(t.union([t.undefined, t.void]), 1)).toEqual(['Expected nothing'])
})

test('two checks that one value fails are two issues, and one check twice is one', () => {
  const [Even, Small] = ['Even', 'Small'].map((name) => t.refinement(N, () => false, name))
  expect(drawn(t.intersection([Even, Small, Even]), 11)).toEqual(['Expected Even', 'Expected Small'])
})

test('an error with no context is about the whole input', () => {
  expect(
    explain([
      { value: 1, context: [] },
      { value: undefined, context: [], message: 'Say more' }
    ])
  ).toEqual([
    { path: [], message: 'Expected another value' },
    { path: [], message: 'Say more' }
  ])
})

test('a tagged union whose brand fails is not told that its tag is unknown', () => {
  expect(
    drawn(
      t.refinement(shapes, () => false, 'Checked'),
      { k: 'a' }
    )
  ).toEqual(['Expected Checked'])
  expect(
    drawn(
      withMessage(shapes, () => 'Pick a shape'),
      { k: 'c' }
    )
  ).toEqual(['Pick a shape'])
})

describe('groups', () => {
  const Range = t.refinement(T({ from: N, to: N }), ({ from, to }) => from < to, 'Range')
  const Order = struct({
    pay: flatten(X.keys({ card: S, iban: S })),
    id: N,
    reach: flatten(withMessage(atLeastOne({ phone: S, email: S }), () => 'Give a phone or an email')),
    range: flatten(Range)
  })

  test('each has its own issue, with its keys, and a brand is named', () => {
    const Plain = struct({ pay: flatten(X.keys({ card: S, iban: S })), id: N, range: flatten(Range) })
    expect(explained(T({ order: Plain }), { order: { card: 'secret', iban: 'secret', from: 2, to: 1 } })).toEqual([
      { path: ['order'], message: 'Expected only one of the keys "card", "iban"', keys: ['card', 'iban'] },
      { path: ['order'], message: 'Expected Range', keys: ['from', 'to'] },
      { path: ['order', 'id'], message: 'Missing: expected number' }
    ])
  })

  test('a group is explained also in a context that records no input', () => {
    const result = Order.validate({ id: 1, phone: '', from: 1, to: 2 }, [])
    expect(result._tag === 'Left' && explain(result.left)).toMatchObject([{ path: [], keys: ['card', 'iban'] }])
  })

  test('a group keeps its own message', () => {
    expect(drawn(Order, { id: 1, from: 1, to: 2 })).toEqual([
      'Expected an object with exactly one of the keys "card", "iban"',
      'Give a phone or an email'
    ])
  })

  test.each<[t.Mixed, unknown, Array<string>]>([
    [X.keys({ a: S, b: S }), {}, ['a', 'b']],
    [EitherOrBothC.keys(S, S, { left: 'a', right: 'b' }), {}, ['a', 'b']],
    [atLeastOne({ a: S, b: S }), {}, ['a', 'b']],
    [allOrNone({ a: S, b: S }), { a: '' }, ['a', 'b']],
    [X.byKeys({ x: T({ a: S }), y: T({ b: S }) }), {}, ['a', 'b']],
    [X.byKeys({ x: T({ a: S }), y: T({ b: S }) }), { a: '', b: '' }, ['a', 'b']],
    [X.external({ a: S, b: S }), {}, ['a', 'b']],
    [X.untagged([T({ a: S }), T({ b: S })]), {}, ['a', 'b']],
    [struct({ a: S }, { names: { a: ['a', 'b'] } }), { a: '', b: '' }, ['a', 'b']]
  ])('%#: a rule lists its keys, flattened or not, and only for an object', (codec, u, keys) => {
    for (const whole of [codec, struct({ g: flatten(codec) })]) {
      expect(explained(whole, u)).toEqual([{ path: [], message: expect.any(String), keys }])
      expect(explained(whole, 5)).toStrictEqual([{ path: [], message: expect.any(String) }])
    }
  })
})

describe('a codec that only borrows the guard of one of io-ts’s is told nothing of other codecs', () => {
  const borrowing = (codec: t.Mixed) => new t.Type('Mine', codec.is, (u, c) => t.failure(u, c), t.identity)

  test.each<[string, t.Mixed]>([
    ['a tagged union', t.union([T({ z: L(1) }), T({ z: L(2) })])],
    ['a union', t.union([S, N])],
    ['a keyof', t.keyof({ z: null })],
    ['a literal', L('z')],
    ['a record', t.record(S, N)],
    ['a tuple', t.tuple([S])],
    ['an intersection', t.intersection([T({ z: N }), T({})])]
  ])('%s', (_, codec) => {
    for (const u of [{}, { k: 'c' }, { K: 'a' }, 'K', []]) {
      expect(drawn(borrowing(codec), u)).toEqual(['Expected Mine'])
      expect(drawn(t.union([borrowing(codec), borrowing(codec), t.null]), u)).toEqual(['Expected Mine or null'])
    }
  })

  test('optionFromNullable', () => {
    expect(drawn(T({ bio: optionFromNullable(S) }), { bio: {} })).toEqual(['bio: Expected Option<string>'])
  })
})

test('someone who sent an object or a list is not asked for just that', () => {
  const refusing = (codec: t.Mixed) => withValidate(codec, (u, c) => t.failure(u, c))
  expect([{}, [], 5].flatMap((u) => [Long, t.array(Long)].flatMap((codec) => drawn(refusing(codec), u)))).toEqual(
    ['a valid object', 'a list', 'an object', 'a valid list', 'an object', 'a list'].map((text) => `Expected ${text}`)
  )
})

describe('near misses', () => {
  const fields = { listen_port: N, host: optional(S), pay: flatten(X.keys({ card: S, iban: S, cash: S })) }
  const [Keeps, Refuses] = [struct(fields), struct(fields, { unknown: 'refuse' })]
  const missing = 'listen_port: Missing: expected number'
  const found = `${missing}. Found "listen_prot": did you mean "listen_port"?`
  const many = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, i) => [i, 0]))

  // prettier-ignore
  test.each<[string, t.Mixed, unknown, Array<string>]>([
    ['a missing key', Keeps, { listen_prot: 1, card: '' }, [found]],
    ['a key of t.type', T({ listen_port: t.union([N, t.undefined]), z: t.union([N, t.null]) }), { Z: 1 }, ['z: Missing: expected a number or null. Found "Z": did you mean "z"?']],
    ['a key of a flattened struct', struct({ g: flatten(T({ listen_port: N })) }), { listen_prot: 1 }, [found]],
    ['a refused key, once', Refuses, { listen_prot: 1, card: '' }, ['listen_prot: Expected no such key. Did you mean "listen_port"?']],
    ['a refused key whose field is optional', Refuses, { listen_port: 1, card: '', Host: '' }, ['Host: Expected no such key. Did you mean "host"?']],
    ['no key that is there already', Refuses, { listen_port: 1, listen_prot: 1, card: '' }, ['listen_prot: Expected no such key']],
    ['a key of a group', Keeps, { listen_port: 1, crad: '' }, ['Expected an object with exactly one of the keys "card", "iban", "cash". Found "crad": did you mean "card"?']],
    ['a refused key of a group, once', Refuses, { listen_port: 1, crad: '' }, ['crad: Expected no such key. Did you mean "card"?']],
    ['a refused key beside too many', Refuses, { listen_port: 1, crad: '', iban: '', cash: '' }, ['crad: Expected no such key. Did you mean "card"?', expect.stringMatching(/^Expected only one of the keys "iban", "cash"/)]],
    ['no key that another member declares', t.intersection([T({ listen_port: N }), T({ listen_prot: N })]), { listen_prot: 1 }, [missing]],
    ['no key of the same rule', allOrNone({ line1: S, line2: S }), { line1: '' }, [expect.not.stringContaining('mean')]],
    ['a key among 200', T({ listen_port: N }), { ...many(199), listen_prot: 1 }, [found]],
    ['no key among more', T({ listen_port: N }), { ...many(200), listen_prot: 1 }, [missing]],
    ['a tag', X.internal({ file: X.unit, console: X.unit }, { tag: 'to' }), { to: 'File' }, ['to: Expected one of the tags "file", "console". Did you mean "file"?']],
    ['a tag of a t.union', t.union([T({ k: L('circle') }), T({ k: L(1) })]), { k: 'cirle' }, ['k: Expected one of the tags "circle", 1. Did you mean "circle"?']],
    ['a bare name', X.external({ Ping: X.unit }), 'ping', [expect.stringMatching(/ Did you mean "Ping"\?$/)]],
    ['a word of a list', t.readonly(t.keyof({ debug: 0, info: 0 }), 'Level'), 'INFO', ['Expected Level. Did you mean "info"?']],
    ['a word of a union', t.union([L('debug'), t.readonly(t.union([L('info'), L('warn')]))]), 'INFO', ['Expected "debug", "info" or "warn". Did you mean "info"?']],
    ['a key of an inner object', T({ port: N, at: T({ host: S }) }), { port: 1, at: { Host: '' }, hots: '' }, ['at.host: Missing: expected string. Found "Host": did you mean "host"?']],
    ['a key that only the outer object declares', T({ hots: S, at: T({ host: S }) }), { hots: '', at: { hots: '' } }, ['at.host: Missing: expected string. Found "hots": did you mean "host"?']],
    ['no key for a value of the wrong type', T({ listen_port: N }), { listen_port: true, listen_prot: 1 }, ['listen_port: Expected number']],
    ['no key inside a value of the wrong type', T({ port: N }), { port: { Port: 1 } }, ['port: Expected number']],
    ['a refused key of a group that is further in', T({ at: Refuses }), { at: { listen_port: 1, crad: '' } }, ['at.crad: Expected no such key. Did you mean "card"?']],
    ['a misspelt key of a group, which is kept', struct({ g: flatten(allOrNone({ cert: S, private_key: S })), h: flatten(X.untagged([T({ host: S })])) }), { Host: '' }, ['host: Missing: expected string. Found "Host": did you mean "host"?']],
    ['a refused key beside one of a rule’s', struct({ g: flatten(allOrNone({ cert: S, private_key: S })) }, { unknown: 'refuse' }), { cert: '', privat_key: '' }, ['privat_key: Expected no such key. Did you mean "private_key"?']],
    ['nothing after a message of the codec’s own', withMessage(L('info'), () => 'No'), 'INFO', ['No']]
  ])('%s', (_, codec, u, expected) => {
    expect(drawn(codec, u)).toEqual(expected)
  })

  test('only the first 100 issues get one', () => {
    const lines = drawn(t.array(L('info')), Array(101).fill('INFO'))
    expect(lines.slice(99)).toEqual(['[99]: Expected "info". Did you mean "info"?', '[100]: Expected "info"'])
  })
})

describe('draw', () => {
  test.each<[Array<string | number>, string]>([
    [['services', 'web', 'ports', 2], 'services.web.ports[2]'],
    [[0, 'content-type', '$ref', '_id2'], '[0].content-type.$ref._id2'],
    [['paths', '/pets/{id}', '200', '', 'a.b', '-a'], 'paths["/pets/{id}"]["200"][""]["a.b"]["-a"]'],
    [['a\nb', '\u001b[2J', '\u009b\u202e\u2028', '"'], '["a\\nb"]["\\u001b[2J"]["\\u009b\\u202e\\u2028"]["\\""]'],
    [['k'.repeat(100), 'k'.repeat(101)], `${'k'.repeat(100)}["${'k'.repeat(100)}…"]`]
  ])('the path %j', (path, text) => {
    expect(draw([{ path, message: 'No' }])).toBe(`${text}: No`)
  })

  test('gives a line for each issue, whatever its message holds', () => {
    expect(
      draw([
        { path: [], message: 'One\ntwo\r' },
        { path: ['a'], message: 'Três' }
      ])
    ).toBe('One\\ntwo\\u000d\na: Três')
    expect(draw([])).toBe('')
  })
})

test('each names the list that it takes', () => {
  const result: any = S.decode(1)
  expect(() => explain(result)).toThrow('explain: the errors must be the list in the Left of a decode, not an object')
  expect(() => explain(explain(result.left) as any)).toThrow('explain: the errors must be the list in the Left')
  expect(() => draw(result.left)).toThrow(new TypeError('draw: the issues must be the list that explain gives'))
})
