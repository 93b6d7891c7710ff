// The text that users read, as both common reporters print it.
import * as t from 'io-ts'
import { NumberFromString, withMessage, withValidate } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import * as Struct from '../../src/codec/Struct'
import { decoded, pathReport, report } from '../support/codecs'

const Contact = EB.keys(t.string, t.string, { left: 'name', right: 'email' })
const Reply = E.keys(t.UnknownRecord, t.number, { left: 'error', right: 'result' })
const NumberOrString = E.untagged(t.number, t.string)
const Listen = X.untagged({ tcp: t.type({ port: t.number, host: t.string }), unix: t.type({ path: t.string }) })
const Shape = X.internal({ dot: X.unit, circle: t.type({ radius: t.number }) }, { tag: 'type' })

const both = (codec: t.Mixed, u: unknown) => [...pathReport(codec, u), ...report(codec, u)].join('\n')

describe('mistakes that plain io-ts invites', () => {
  test('a side that is there and invalid fails at its key', () => {
    expect(both(Contact, { name: 'a', email: 5 })).toMatchInlineSnapshot(`
      "Invalid value 5 supplied to : EitherOrBoth<string, string>/email: string
      Expecting string at email but instead got: 5"
    `)
  })
  test('no side names both keys', () => {
    expect(both(Contact, {})).toMatchInlineSnapshot(`
      "Invalid value {} supplied to : an object with at least one of the keys "name", "email"
      Expecting an object with at least one of the keys "name", "email" but instead got: {}"
    `)
  })
  test('a result beside an error names both', () => {
    expect(both(Reply, { result: 1, error: { code: 2 } })).toMatchInlineSnapshot(`
      "Invalid value {"result":1,"error":{"code":2}} supplied to : only one of the keys "error", "result"
      Expecting only one of the keys "error", "result" but instead got: {"result":1,"error":{"code":2}}"
    `)
  })
  test('two matches report the ambiguity', () => {
    const codec = X.exactlyOne({ a: t.type({ a: t.number }), ab: t.type({ a: t.number, b: t.number }), c: t.string })
    expect(both(codec, { a: 1, b: 2 })).toMatchInlineSnapshot(`
      "Invalid value {"a":1,"b":2} supplied to : a value that only one member takes (ambiguous between "a", "ab")
      Expecting a value that only one member takes (ambiguous between "a", "ab") but instead got: {"a":1,"b":2}"
    `)
  })
  test('no match gives each reason', () => {
    expect(both(NumberOrString, true)).toMatchInlineSnapshot(`
      "Invalid value true supplied to : number (as "Left") or string (as "Right")
      Expecting number (as "Left") or string (as "Right") but instead got: true"
    `)
  })
  test('a value is encoded by the member that decoded it', () => {
    const codec = E.untagged(NumberFromString, t.number)
    expect([1, '1'].map((wire) => codec.encode(decoded(codec, wire)))).toEqual([1, '1'])
  })
})

describe('the path is the one on the wire', () => {
  const inList = (codec: t.Mixed, u: unknown) => both(t.type({ list: t.array(codec, 'List') }, 'Root'), { list: [u] })

  test('for an unknown tag', () => {
    expect(inList(Shape, { type: 'square' })).toMatchInlineSnapshot(`
      "Invalid value "square" supplied to : Root/list: List/0: OneOf<{ dot: null, circle: { radius: number } }>/type: one of the tags "dot", "circle"
      Expecting one of the tags "dot", "circle" at list.0.type but instead got: "square""
    `)
  })
  test('for the members of an untagged form', () => {
    expect(inList(Listen, { port: '80', host: 1 })).toMatchInlineSnapshot(`
      "Invalid value "80" supplied to : Root/list: List/0: OneOf<{ tcp: { port: number, host: string }, unix: { path: string } }>/port: number (as "tcp")
      Invalid value 1 supplied to : Root/list: List/0: OneOf<{ tcp: { port: number, host: string }, unix: { path: string } }>/host: string (as "tcp")
      Invalid value undefined supplied to : Root/list: List/0: OneOf<{ tcp: { port: number, host: string }, unix: { path: string } }>/path: string (as "unix")
      Expecting string (as "tcp") at list.0.host but instead got: 1
      Expecting string (as "unix") at list.0.path but instead got: undefined
      Expecting number (as "tcp") at list.0.port but instead got: "80""
    `)
  })
  test("for a member's own message", () => {
    expect(inList(X.untagged([withMessage(t.number, () => 'give a port'), t.string]), true)).toMatchInlineSnapshot(`
      "list.0: give a port (as member 0) or expected string (as member 1)
      Expecting number (as member 0) or string (as member 1) at list.0 but instead got: true (list.0: give a port (as member 0) or expected string (as member 1))"
    `)
  })
})

const Literal = (kind: string) => t.type({ size: t.number, kind: t.literal(kind) })
const Delegating = new t.Type('Delegating', t.UnknownRecord.is, (u) => t.type({ n: t.number }).decode(u), t.identity)
const Contextless = new t.Type('Contextless', t.string.is, (u) => t.failure(u, []), t.identity)

test.each<[string, t.Mixed, unknown]>([
  ['keys: each invalid side', Contact, { name: 1, email: 2 }],
  ['keys: not an object', Contact, []],
  ['keys: not an object, where any will do', AO.keys(t.string, t.string, { left: 'a', right: 'b' }), 1],
  ['keys: none of several', X.keys({ a: t.string, b: t.string, c: t.string }), {}],
  [
    'keys: null where that is absent',
    E.keys(t.string, t.string, { left: 'a', right: 'b', absent: 'nullish' }),
    { a: null }
  ],
  ['GraphQL: neither data nor errors', GraphQL.response(t.unknown), { data: null, errors: [] }],
  ['keys: two of several', X.keys({ a: t.string, b: t.string, c: t.string }), { a: '', c: '' }],
  ['own shape: a bad side', EB.eitherOrBoth(t.string, t.number), { _tag: 'Both', left: 'a', right: 'b' }],
  ['external: an unknown key', EB.external(t.string, t.number), { Middle: 1 }],
  ['external: an unknown string', AO.external(t.string, t.number), 'Middle'],
  ['external: a string where there is no unit', E.external(t.string, t.number), 'Left'],
  ['external: a bad half of a pair', EB.external(t.string, t.number), { Both: [1, 'b'] }],
  ['external: a pair of three', EB.external(t.string, t.number), { Both: ['a', 1, 2] }],
  ['adjacent: not an object', E.adjacent(t.string, t.number, { tag: 't', content: 'c' }), []],
  ['adjacent: no tag', E.adjacent(t.string, t.number, { tag: 't', content: 'c' }), { c: 1 }],
  ['adjacent: content for a unit', X.adjacent({ u: X.unit }, { tag: 't', content: 'c' }), { t: 'u', c: 1 }],
  ['internal: a bad field', Shape, { type: 'circle', radius: '2' }],
  [
    'untagged: a skipped member gives one reason, its literal first',
    X.untagged({ a: Literal('a'), b: Literal('b') }),
    { kind: 'c' }
  ],
  ['untagged: one inside another', X.untagged({ scalar: NumberOrString, nothing: X.unit }), true],
  ['untagged: no branch of a union is a step', X.untagged([t.union([t.literal('a'), t.literal('b')]), t.number]), 'c'],
  [
    'untagged: nor of an intersection',
    X.untagged([t.intersection([t.type({ a: t.number }), t.partial({ b: t.number })])]),
    { a: 1, b: '' }
  ],
  [
    'untagged: nor under internal',
    X.untagged([X.internal({ a: t.intersection([t.type({}), t.type({ b: t.number })]) }, { tag: 't' })]),
    { t: 'a' }
  ],
  ['untagged: a member with a context of its own', t.array(X.untagged([Delegating, Contextless])), [{ n: '' }]],
  ['untagged: a message at the root', X.untagged([withMessage(t.number, () => 'give a port')]), true],
  ['untagged: under withValidate', withValidate(Listen, Listen.validate), {}],
  ['atLeastOne: no key', Struct.atLeastOne({ a: t.string, b: t.number }), { c: 1 }],
  ['atLeastOne: each bad key', Struct.atLeastOne({ a: t.string, b: t.number }), { a: 1, b: '' }],
  [
    'GraphQL: a bad error',
    GraphQL.response(t.unknown),
    { errors: [{ message: 'm', path: [true], locations: [0] }, 'm'] }
  ],
  ['JsonRpc: a bad envelope and a bad error', JsonRpc.response(t.unknown), { jsonrpc: '1.0', error: 1 }],
  ['JsonRpc: not an object', JsonRpc.response(t.unknown), 'ok']
])('%s', (_, codec, u) => {
  expect(report(codec, u)).toMatchSnapshot()
})

describe.each([
  ['alone', []],
  ['beside one for the value as a whole', [t.string]]
])("a member's only error at a key, %s,", (_, others) => {
  const first = (member: t.Mixed) => pathReport(X.untagged([member, ...others]), { n: '' })[0]

  test('has the path before its message', () => {
    expect(first(t.type({ n: withMessage(t.number, () => 'give a count') }))).toBe('n: give a count (as member 0)')
  })
  test("starts at the outer codec, not in the member's own context", () => {
    expect(first(Delegating)).toMatch(/^Invalid value "" supplied to : OneOf<.*>\/n: number \(as member 0\)$/)
  })
})

test("the branch of an intersection is no step in a member's only error", () => {
  const Count = t.intersection([t.unknown, NumberFromString], 'Count')
  const place = (member: t.Mixed, u: unknown) => pathReport(X.untagged([member]), u)[0].split('supplied to : ')[1]
  expect(place(Count, 'x')).toBe('NumberFromString (as member 0)')
  expect(place(t.type({ n: Count }, 'Row'), { n: 'x' })).toBe('OneOf<[Row]>/n: NumberFromString (as member 0)')
})

test('validate takes an empty context', () => {
  const paths = (result: t.Validation<unknown>) =>
    result._tag === 'Left' ? result.left.map(({ context }) => context.map(({ key }) => key)) : []
  expect(paths(Contact.validate({}, []))).toEqual([['']])
  expect(paths(Listen.validate({}, []))).toEqual([['port'], ['path']])
})

test.each<[string, () => unknown]>([
  [
    'Either<string, string>: both sides are under the key "k"',
    () => E.keys(t.string, t.string, { left: 'k', right: 'k' })
  ],
  [
    'AnyOf<string, string>: both sides are under the key "k"',
    () => AO.keys(t.string, t.string, { left: 'k', right: 'k' })
  ],
  [
    'EitherOrBoth<string, string>: two variants are named "Both"',
    () => EB.external(t.string, t.string, { names: { left: 'Both' } })
  ],
  [
    'OneOf<[string]>: the tag and the content are both under the key "k"',
    () => X.adjacent([t.string], { tag: 'k', content: 'k' })
  ],
  ['OneOf<[]>: it has no members', () => X.untagged([])],
  ['OneOf<{  }>: it has no members', () => X.external({})],
  ['AtLeastOne<{  }>: it has no keys', () => Struct.atLeastOne({})],
  [
    'OneOf<[string]>: absent is "null", not "missing" or "nullish"',
    () => X.keys([t.string], { absent: 'null' as never })
  ],
  [
    'OneOf<[null]>: unit is null on the wire, which absent: "nullish" reads as no key',
    () => X.keys([X.unit], { absent: 'nullish' })
  ],
  [
    'AnyOf<null, string>: unit is null on the wire, which absent: "nullish" reads as no key',
    () => AO.keys(X.unit, t.string, { left: 'l', right: 'r', absent: 'nullish' })
  ],
  [
    'OneOf<{ a: A }>: the member "a" requires the key "kind", but it sees the object without its tag',
    () => X.internal({ a: t.exact(Literal('a'), 'A') }, { tag: 'kind' })
  ]
])('a contradiction throws when the codec is built: %s', (message, build) => {
  expect(build).toThrow(new Error(`Cannot build the codec ${message}`))
})
