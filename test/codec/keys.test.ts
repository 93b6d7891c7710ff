// Only own keys count, whatever their names.
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { both, left, neither } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import * as Struct from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, decoded } from '../support/codecs'

describe.each(['__proto__', 'constructor', 'toString'])('%s', (key) => {
  const members = { [key]: t.unknown, other: t.string }

  test.each<[string, t.Mixed, string]>([
    ['keys', AO.keys(t.unknown, t.unknown, { left: key, right: 'r' }), `{"${key}":{"x":1},"r":2}`],
    ['OneOf.keys', X.keys(members), `{"${key}":{"x":1}}`],
    ['external', X.external(members), `{"${key}":{"x":1}}`],
    ['the tag of internal', X.internal({ [key]: t.UnknownRecord }, { tag: key }), `{"${key}":"${key}","x":1}`],
    ['a field under internal', X.internal({ a: t.UnknownRecord }, { tag: 't' }), `{"t":"a","${key}":{"x":1}}`],
    ['the content of adjacent', X.adjacent(members, { tag: 't', content: key }), `{"t":"${key}","${key}":{"x":1}}`],
    ['overlapping', EB.overlapping(t.strict({ n: t.number }), t.UnknownRecord), `{"n":1,"${key}":{"x":1}}`],
    ['a key of atLeastOne', Struct.atLeastOne(members), `{"${key}":{"x":1}}`],
    ['an unknown key of atLeastOne', Struct.atLeastOne({ n: NumberFromString }), `{"n":"1","${key}":{"x":1}}`],
    ['GraphQL', GraphQL.response(t.unknown), `{"errors":[{"message":"m","${key}":{"x":1}}]}`],
    [
      'JsonRpc',
      JsonRpc.response(t.unknown),
      `{"jsonrpc":"2.0","id":1,"error":{"code":1,"message":"m","${key}":{"x":1}}}`
    ]
  ])('is plain data in %s', (_, codec, json) => {
    const prototypes = new Set<unknown>()
    const stringify = (value: unknown) =>
      JSON.stringify(value, (_, part) => {
        if (t.UnknownRecord.is(part)) prototypes.add(Object.getPrototypeOf(part))
        return part
      })
    const value = decoded(codec, JSON.parse(json))
    stringify(value)
    expect(stringify(codec.encode(value))).toBe(json)
    expect([...prototypes]).toHaveLength(1)
    expect(prototypes.has(Object.prototype)).toBe(true)
    expect({}).not.toHaveProperty('x')
  })

  test('is not there just because every object inherits it', () => {
    expect(decoded(AO.keys(t.unknown, t.unknown, { left: key, right: 'r' }), {})).toEqual(neither)
    expect(decoded(X.keys(members), { other: '' })).toEqual(of('other', ''))
    expect(accepts(Struct.atLeastOne(members), {})).toBe(false)
    expect(accepts(X.external({ a: t.unknown }), { [key]: 1 })).toBe(false)
    expect(accepts(X.oneOf({ a: t.unknown }), of(key, 1))).toBe(false)
  })
})

test('an inherited key is absent, and an object with no prototype works', () => {
  const codec = AO.keys(t.number, t.number, { left: 'l', right: 'r' })
  expect(decoded(codec, Object.assign(Object.create({ r: 2 }), { l: 1 }))).toEqual(left(1))
  expect(decoded(codec, Object.assign(Object.create(null), { l: 1, r: 2 }))).toEqual(both(1, 2))
  expect(accepts(AO.anyOf(t.number, t.number), Object.create(neither))).toBe(false)
})

test('under internal, a member neither sees the tag nor can overwrite it', () => {
  const codec = X.internal({ a: t.UnknownRecord }, { tag: 'type' })
  expect(decoded(codec, Object.freeze({ type: 'a', x: 1 }))).toStrictEqual(of('a', { x: 1 }))
  expect(codec.encode(of('a', { type: 'b', x: 1 }))).toEqual({ type: 'a', x: 1 })
})

describe('under internal, encoding', () => {
  const encode = (payload: unknown) => X.internal({ a: t.any }, { tag: 'type' }).encode(of('a', payload))

  test.each([[['x']], [[]], ['x'], [0], [new Date(0)], [new Map([[1, 2]])]])('refuses to drop %p', (payload) => {
    expect(() => encode(payload)).toThrow(
      new TypeError(
        'Cannot encode with OneOf<{ a: any }>: the member "a" gave no fields to put beside the tag; use adjacent'
      )
    )
  })

  test.each([null, undefined, {}])('writes the tag alone for %p', (payload) => {
    expect(encode(payload)).toStrictEqual({ type: 'a' })
  })

  test('writes the fields of an object of any class', () => {
    expect(encode(Object.assign(new Error(), { code: 1 }))).toStrictEqual({ type: 'a', code: 1 })
  })
})

test('a __proto__ key can be changed and deleted, like any other', () => {
  const value = decoded(X.internal({ a: t.UnknownRecord }, { tag: 't' }), JSON.parse('{"t":"a","__proto__":1,"x":1}'))
  const [proto, x] = Object.values(Object.getOwnPropertyDescriptors(value.value))
  expect(proto).toEqual(x)
})

test('a key named undefined is no member', () => {
  expect(decoded(X.keys({ a: t.number }), { a: 1, undefined: 2 })).toEqual(of('a', 1))
})
