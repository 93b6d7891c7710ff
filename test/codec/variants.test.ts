// Variants that no member knows, and names on the wire that aren't the members' keys.
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { NumberFromString as N } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import * as Salvage from '../../src/codec/Salvage'
import * as Struct from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, decoded, report } from '../support/codecs'

const dog = t.type({ age: N })
const members = { dog, none: X.unit, New: X.other }
const tc = { tag: 't', content: 'c' }

describe('other', () => {
  const [Internal, Adjacent, External] = [
    X.internal(members, { tag: 't' }),
    X.adjacent(members, tc),
    X.external(members)
  ]

  test.each<[t.Mixed, unknown, unknown]>([
    [Internal, { t: 'fish', fins: 2 }, 'fish'],
    [Internal, { t: 0 }, 0],
    [Internal, { t: false }, false],
    [Internal, { t: 'New' }, 'New'],
    [Internal, { t: 'toString' }, 'toString'],
    [Adjacent, { t: 'fish', c: [2], more: 1 }, 'fish'],
    [External, { fish: { fins: 2 } }, 'fish'],
    [External, 'fish', 'fish'],
    [X.external({ New: X.other }), '', '']
  ])('takes an unknown tag and gives the input back: %#', (codec, input, tag) => {
    const value = decoded(codec, input)
    expect(value).toStrictEqual(of('New', { tag, input }))
    expect(codec.is(value)).toBe(true)
    expect(codec.encode(value)).toBe(input)
  })

  test.each<[t.Mixed, unknown, string]>([
    [Internal, { t: 'dog', age: 'x' }, 'NumberFromString at age'],
    [Internal, { fins: 2 }, 'a string, a number or a boolean for a tag at t'],
    [Internal, { t: null }, 'a string, a number or a boolean for a tag at t'],
    [Adjacent, { t: {} }, 'a string, a number or a boolean for a tag at t'],
    [Adjacent, { t: 'none', c: 1 }, 'null at c'],
    [External, 'dog', '"none" or an object with exactly one key, such as "dog", "none"'],
    [External, 5, '"none" or an object'],
    [External, { a: 1, b: 2 }, 'an object with exactly one key']
  ])('still fails on a malformed variant or tag: %#', (codec, input, expected) => {
    expect(report(codec, input)).toEqual([expect.stringContaining(`Expecting ${expected}`)])
  })

  test('holds only of a tag with its input', () => {
    expect([null, { tag: 'a' }, { tag: null, input: 1 }].filter(X.other.is)).toStrictEqual([])
  })

  test.each<() => unknown>([
    () => X.oneOf(members),
    () => X.keys(members),
    () => X.atMostOne(members),
    () => X.untagged(members),
    () => X.exactlyOne(members),
    () => E.external(dog, X.other),
    () => Struct.struct({ a: X.other }),
    () => Struct.allOrNone({ a: X.other }),
    () => Salvage.salvageArray(X.other),
    () => t.array(X.other).decode([1])
  ])('is a contradiction elsewhere: %#', (build) => {
    expect(build).toThrow('OneOf.other can only be a member of internal, adjacent or external')
  })
})

describe('names', () => {
  const roles = { v1: dog, ok: X.unit, admin: dog, user: dog }
  const names = { v1: 1, ok: true, admin: ['ADMIN', 'adm'] } as const
  const keyNames = { admin: ['ADMIN', 'adm'], ok: 'OK' } as const
  const [age, ageWire] = [{ age: 1 }, { age: '1' }]

  // The codec, a value, how it is written, and other ways to read it.
  test.each<[t.Mixed, unknown, unknown, Array<unknown>]>([
    [X.internal(roles, { tag: 't', names }), of('v1', age), { t: 1, ...ageWire }, []],
    [X.internal(roles, { tag: 't', names }), of('ok', undefined), { t: true }, []],
    [X.internal(roles, { tag: 't', names }), of('admin', age), { t: 'ADMIN', ...ageWire }, [{ t: 'adm', ...ageWire }]],
    [X.internal(roles, { tag: 't', default: 'user' }), of('user', age), { t: 'user', ...ageWire }, [ageWire]],
    [X.adjacent(roles, { ...tc, names, default: 'v1' }), of('v1', age), { t: 1, c: ageWire }, [{ c: ageWire }]],
    [X.adjacent([dog, N], { ...tc, names: { 1: 'n' }, default: 1 }), of(1, 1), { t: 'n', c: '1' }, [{ c: '1' }]],
    [X.adjacent({ a: N, b: N }, { ...tc, names: { a: 1, b: '1' } }), of('b', 1), { t: '1', c: '1' }, []],
    [X.external(roles, { names: keyNames }), of('admin', age), { ADMIN: ageWire }, [{ adm: ageWire }]],
    [X.external(roles, { names: keyNames }), of('ok', undefined), 'OK', [{ OK: null }]],
    [X.keys(roles, { names: keyNames }), of('admin', age), { ADMIN: ageWire }, [{ adm: ageWire, admin: 1 }]],
    [X.atMostOne(roles, { names: keyNames }), O.some(of('admin', age)), { ADMIN: ageWire }, [{ adm: ageWire }]],
    [X.keys({ toString: N }, { names: {} }), of('toString', 1), { toString: '1' }, []]
  ])('the first is written, and all are read: %#', (codec, value, written, read) => {
    expect(codec.encode(value)).toStrictEqual(written)
    for (const input of [written, ...read]) expect(decoded(codec, input)).toStrictEqual(value)
  })

  test("replace the member's key, and 1 isn't '1'", () => {
    const codec = X.internal(roles, { tag: 't', names, default: 'user' })
    expect(['v1', '1', 'true', 'admin', null].filter((t) => accepts(codec, { t, ...ageWire }))).toStrictEqual([])
    expect(report(codec, { t: '1' })).toEqual([
      'Expecting one of the tags 1, true, "ADMIN", "adm", "user" at t but instead got: "1"'
    ])
  })

  test('a key beside its alias fails', () => {
    expect(report(X.keys({ a: N }, { names: { a: ['a', 'b'] } }), { a: '1', b: '1' })).toEqual([
      'Expecting only one of the keys "a", "b" but instead got: {"a":"1","b":"1"}'
    ])
  })

  test.each<[string, () => unknown]>([
    ['two variants are named "user"', () => X.internal(roles, { tag: 't', names: { admin: ['a', 'user'] } })],
    ['two variants are named 1', () => X.keys([N, N], { names: { 0: '1' } })],
    [
      'names has "cat", which is no member with a tag of its own',
      () => X.keys({ dog }, { names: { cat: 'c' } as never })
    ],
    ['names has "New", which is no member', () => X.external(members, { names: { New: 'n' } as never })],
    ['the member "dog" needs a string for a name', () => X.external({ dog }, { names: { dog: 1 as never } })],
    [
      'the member "dog" needs a string, a number or a boolean',
      () => X.adjacent({ dog }, { ...tc, names: { dog: [] as never } })
    ],
    [
      'default is "New", which is no member with a tag of its own',
      () => X.adjacent(members, { ...tc, default: 'New' as never })
    ],
    ['"a", "b" are each OneOf.other', () => X.external({ a: X.other, b: X.other })]
  ])('a contradiction: %s', (message, build) => expect(build).toThrow(message))
})

test('every codec takes a name', () => {
  const [name, S] = ['Mine', t.string]
  const options = { name, left: 'l', right: 'r', ...tc }
  const codecs = [
    ...[E.either, EB.eitherOrBoth, AO.anyOf].map((form) => form(S, S, name)),
    ...[E, EB, AO]
      .flatMap((forms: any) => [forms.keys, forms.external, forms.adjacent, forms.untagged ?? forms.overlapping])
      .map((form) => form(S, S, options)),
    ...[X.oneOf, X.external, X.internal, X.adjacent, X.keys, X.atMostOne, X.untagged, X.exactlyOne].map((form: any) =>
      form({ dog }, options)
    ),
    ...[Struct.struct, Struct.allOrNone, Struct.atLeastOne].map((form: any) => form({ dog }, options)),
    ...[GraphQL.response, JsonRpc.response, JsonRpc.batch, Salvage.salvageArray, Salvage.salvageRecord].map(
      (form: any) => form(S, options)
    ),
    JsonRpc.response(S, { name, lenient: true })
  ]
  expect(codecs.map((codec) => codec.name)).toEqual(codecs.map(() => name))
})

test("a form may be given to an array's map", () => {
  expect([[t.string]].map(X.untagged)[0].name).toBe('OneOf<[string]>')
  expect([t.string].map(JsonRpc.response)[0].name).toBe('JsonRpcResponse<string>')
})
