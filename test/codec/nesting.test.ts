import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { both, left, right } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import * as Struct from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, counted, decoded, nest, pathReport, report } from '../support/codecs'

test('in t.array, t.type, t.union and each other', () => {
  const codec = t.type({
    list: t.array(
      t.union([
        t.null,
        X.external({ a: EB.keys(NumberFromString, E.untagged(t.number, t.string), { left: 'l', right: 'r' }) })
      ])
    )
  })
  const wire = { list: [null, { a: { l: '1', r: 'x' } }] }
  expect(decoded(codec, wire)).toEqual({ list: [null, of('a', both(1, right('x')))] })
  expect(codec.encode(decoded(codec, wire))).toEqual(wire)
})

test('keys beside a t.strict for sibling fields', () => {
  const codec = t.intersection([
    t.strict({ id: NumberFromString }),
    AO.keys(t.string, NumberFromString, { left: 'error', right: 'result' })
  ])
  const value = decoded(codec, { id: '1', result: '2', other: 3 })
  expect(value).toStrictEqual({ id: 1, ...right(2) })
  expect(codec.is(value)).toBe(true)
  expect(codec.encode(value)).toStrictEqual({ id: '1', result: '2' })
  expect(codec.encode(decoded(codec, { id: '1' }))).toStrictEqual({ id: '1' })
})

test('a GraphQL response beside its extensions', () => {
  const codec = t.intersection([t.exact(t.partial({ extensions: t.UnknownRecord })), GraphQL.response(t.number)])
  const wire = { data: 1, extensions: { cost: 2 } }
  expect(decoded(codec, wire)).toStrictEqual({ ...right(1), extensions: { cost: 2 } })
  expect(codec.encode(decoded(codec, wire))).toStrictEqual(wire)
})

test('unit as the result of JSON-RPC', () => {
  const codec = JsonRpc.response(X.unit)
  const json = '{"jsonrpc":"2.0","id":1,"result":null}'
  expect(JSON.stringify(codec.encode(decoded(codec, JSON.parse(json))))).toBe(json)
})

describe.each<[string, (self: t.Mixed) => t.Mixed, (inner: unknown) => unknown, unknown]>([
  ['own shape', (self) => E.either(t.null, self), right, left(null)],
  ['keys', (self) => AO.keys(t.null, self, { left: 'l', right: 'r' }), (r) => ({ r }), {}],
  ['external', (self) => X.external({ end: X.unit, next: self }), (next) => ({ next }), 'end'],
  [
    'adjacent',
    (self) => X.adjacent({ end: X.unit, next: self }, { tag: 't', content: 'c' }),
    (c) => ({ t: 'next', c }),
    { t: 'end' }
  ],
  [
    'internal',
    (self) => X.internal({ end: X.unit, next: t.strict({ c: self }) }, { tag: 't' }),
    (c) => ({ t: 'next', c }),
    { t: 'end' }
  ],
  ['untagged', (self) => X.untagged([t.strict({ c: self }), t.unknown]), (c) => ({ c }), 0],
  ['exactlyOne', (self) => X.exactlyOne([t.null, t.array(self)]), (inner) => [inner], null],
  ['overlapping', (self) => AO.overlapping(t.null, t.array(self)), (inner) => [inner], null],
  ['atLeastOne', (self) => Struct.atLeastOne({ end: t.null, next: self }), (next) => ({ next }), { end: null }]
])('%s in t.recursion', (_, define, wrap, leaf) => {
  const codec: t.Mixed = t.recursion('Self', () => define(codec))

  test('decodes 1,000 levels, and no more', () => {
    expect(accepts(codec, nest(1000, wrap, leaf))).toBe(true)
    expect(accepts(codec, nest(1001, wrap, leaf))).toBe(false)
    expect(codec.encode(decoded(codec, nest(100, wrap, leaf)))).toEqual(nest(100, wrap, leaf))
  })

  test('refuses 100,000 with one message that can be printed', () => {
    const deep = nest(100_000, wrap, leaf)
    expect(pathReport(codec, deep)).toEqual([
      expect.stringMatching(/^Nested too deeply: more than 1000 levels at \w+(\.\w+){7}…$/)
    ])
    expect(report(codec, deep)).toEqual([
      expect.stringMatching(/^Expecting at most 1000 levels of nesting at .* but instead got: "…"/)
    ])
  })
})

describe.each([
  ['untagged', X.untagged],
  ['exactlyOne', X.exactlyOne]
])('%s, with two members that recurse into the same child', (_, form) => {
  const setUp = () => {
    const self: t.Mixed = t.recursion('Self', () => form([t.null, ...members]))
    const members = [t.number, t.string].map((v: t.Mixed) => counted(t.type({ next: self, v })))
    return { self, members }
  }

  test.each([
    ['valid', null, true],
    ['invalid', true, false]
  ])('runs each once a level on %s input', (_, leaf, isValid) => {
    const { self, members } = setUp()
    expect(
      accepts(
        self,
        nest(15, (next) => ({ next, v: '' }), leaf)
      )
    ).toBe(isValid)
    for (const { calls } of members) expect(calls.filter(([u]) => typeof u === 'object' && u !== null)).toHaveLength(15)
  })

  test('reports each place once', () => {
    expect(
      report(
        setUp().self,
        nest(200, (next) => ({ next, v: '' }), true)
      )
    ).toHaveLength(401)
  })
})

describe('what untagged forms remember', () => {
  const inner = X.untagged([t.type({ n: t.number })])
  const outer = X.untagged([t.array(inner)])

  test('gives an object that is in two places both its paths', () => {
    const shared = { n: '' }
    expect(report(outer, [shared, shared]).map((line) => line.match(/at (\S+)/)?.[1])).toEqual(['0.n', '1.n'])
  })

  test('decodes a valid object that is in two places once', () => {
    const [member, shared] = [counted(t.UnknownRecord), {}]
    decoded(X.untagged([t.array(X.untagged([member]))]), [shared, shared])
    expect(member.calls).toHaveLength(1)
  })

  test('tells -0 from 0', () => {
    const numbers = X.untagged([t.array(X.untagged([t.number]))])
    expect(decoded(numbers, [0, -0])).toEqual(of(0, [of(0, 0), of(0, -0)]))
  })

  test('is forgotten after each decode, even one that throws', () => {
    const item: { n: unknown } = { n: 1 }
    const throwing = new t.Type(
      'Throwing',
      t.unknown.is,
      () => {
        throw new Error('boom')
      },
      t.identity
    )
    expect(() => X.exactlyOne([t.array(inner), throwing]).decode([item])).toThrow('boom')
    item.n = ''
    expect(report(outer, [item])).toEqual(['Expecting number (as member 0) at 0.n but instead got: ""'])
  })
})
