// What a codec declares decides whether a query is meant for it, and which fields are lists.
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import {
  fromNullable,
  nonEmptyArray,
  NumberFromString,
  optionFromNullable,
  withFallback,
  withMessage,
  withValidate
} from 'io-ts-types'
import { left, neither, right } from '../../src/AnyOf'
import * as AnyOfC from '../../src/codec/AnyOf'
import { compile } from '../../src/codec/Compile'
import * as EitherOrBothC from '../../src/codec/EitherOrBoth'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as OneOfC from '../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../src/codec/Salvage'
import * as Struct from '../../src/codec/Struct'
import * as X from '../../src/http/Extractor'
import { of } from '../../src/OneOf'
import { ok, typed, URLENCODED, useServer } from '../support/server'

const { send } = useServer()
const ask = (codec: t.Decoder<unknown, unknown>, search: string, options?: X.FieldOptions) =>
  X.query(codec, options)(new Request(`http://localhost/?${search}`))()

const [S, N, Strings] = [t.string, NumberFromString, t.array(t.string)]
/** It shows nothing of the codec inside. */
const opaque = (codec: t.Mixed) =>
  new t.Type('Opaque', (u): u is unknown => codec.is(u), codec.validate.bind(null), t.identity)
const tagged = <A extends t.Props>(type: string, props: A) => t.type({ type: t.literal(type), ...props })

describe('whether a query applies', () => {
  const Page = t.type({ from: S, limit: withFallback(N, 10) })

  test('a fallback does not make an arm claim the parameters of another', async () => {
    const extractor = X.anyOf(X.query(Page), X.query(t.type({ to: S })))
    expect(await send(extractor, {}, '?to=z')).toEqual(ok(right({ to: 'z' })))
    expect((await send(extractor, {}, '?to=z&limit=1')).body.errors).toEqual([
      { path: 'from', detail: 'Missing: expected string' }
    ])
  })

  const Loop: t.Mixed = t.recursion('Loop', () =>
    OneOfC.untagged([t.type({ b: N }), t.intersection([t.never as any, Loop])])
  )

  // Each refuses every query here, since it is beside `t.type({ never })`.
  test.each<[string, t.Mixed, string]>([
    ['type', Page, 'from limit'],
    ['partial and strict', t.intersection([t.partial({ a: N }), t.strict({ b: N })]), 'a b'],
    ['a union with what is no object', t.union([t.type({ a: N }), t.undefined, t.literal(1), Strings]), 'a'],
    ['a tagged union', t.union([tagged('x', { a: N }), tagged('y', { b: N })]), 'type a b'],
    ['readonly, compile and recursion', t.readonly(compile(t.recursion<any>('Page', () => Page))), 'from limit'],
    ['a brand', t.refinement(Page, () => true), 'from limit'],
    ['a brand that alone knows its keys', t.refinement(t.UnknownRecord, ({ a }) => a === '1'), 'a'],
    [
      'a record',
      t.record(
        t.refinement(S, (key) => key.length === 1),
        N
      ),
      'a b'
    ],
    ['salvageRecord', salvageRecord(N), 'a b from limit type _tag left right id toString'],
    ['salvageArray', salvageArray(N), ''],
    ['unknown', t.unknown, ''],
    ['struct', Struct.struct({ a: Struct.optional(N), page: Struct.flatten(Page) }), 'a from limit'],
    ['allOrNone', Struct.allOrNone({ a: N, b: N }), 'a b'],
    ['keys, by every name', OneOfC.keys({ x: N }, { names: { x: ['a', 'b'] } }), 'a b'],
    ['two sides', AnyOfC.keys(N, N, { left: 'a', right: 'b' }), 'a b'],
    ['external', OneOfC.external({ a: N, b: OneOfC.unit }), 'a b'],
    ['internal', OneOfC.internal({ p: t.type({ a: N }), q: OneOfC.unit, r: OneOfC.other }, { tag: 'type' }), 'type a'],
    ['adjacent', OneOfC.adjacent({ p: N }, { tag: 'type', content: 'a' }), 'type a'],
    ['the own shape', AnyOfC.anyOf(N, N), '_tag left right'],
    ['untagged', OneOfC.untagged([t.type({ a: N }), Page]), 'a from limit'],
    ['a JSON-RPC batch', JsonRpc.batch(N), 'id'],
    ['an opaque codec', opaque(t.type({ a: N })), 'a'],
    ['a copy that reads another key', withValidate(Page, (u, c) => t.type({ a: N }).validate(u, c) as any), 'a'],
    ['an opaque member', t.intersection([Page, opaque(t.type({ a: N }))]), 'a from limit']
  ])('goes by the keys of %s', async (_, codec, expected) => {
    const applying = []
    for (const key of 'a b from limit type _tag left right id toString'.split(' ')) {
      const outcome = await ask(t.intersection([codec, t.type({ never: t.null })]), `${key}=x`)
      if (E.isLeft(outcome) && outcome.left.applied) applying.push(key)
    }
    expect(applying.sort().join(' ')).toBe(expected.split(' ').sort().join(' '))
  })

  test('a codec that holds itself is looked at once', async () => {
    expect(await ask(Loop, 'b=1', { lists: true })).toEqual(E.right(of(0, { b: 1 })))
  })

  test('a declared codec is run once', async () => {
    const validate = jest.fn(S.validate)
    await ask(t.type({ a: withValidate(S, validate) }), 'b=1')
    expect(validate).toHaveBeenCalledTimes(1)
  })

  test('query can be mapped over codecs', async () => {
    const codecs: Array<t.Mixed> = [t.type({ a: S }), t.type({ b: S })]
    expect(await send(X.oneOf(codecs.map(X.query)), {}, '?b=')).toEqual(ok(of(1, { b: '' })))
  })
})

describe('lists', () => {
  const lists = { lists: true }
  const REFUSED = 'refused'
  const valueOf = async (codec: t.Decoder<unknown, unknown>, search: string) =>
    E.getOrElseW(() => REFUSED)(await ask(codec, search, lists))
  const Csv = new t.Type('Csv', Strings.is, (u, c) => E.map((s: string) => s.split(','))(S.validate(u, c)), String)

  test('byKeys has the lists of the variant that the keys select', async () => {
    const codec = OneOfC.byKeys(
      { one: t.type({ id: S, tag: S }), many: t.type({ ids: Strings, tag: Strings }), all: t.type({ tag: Strings }) },
      { default: 'all' }
    )
    expect(await Promise.all(['id=1&tag=a', 'ids=1&tag=a', 'tag=a'].map((search) => valueOf(codec, search)))).toEqual([
      of('one', { id: '1', tag: 'a' }),
      of('many', { ids: ['1'], tag: ['a'] }),
      of('all', { tag: ['a'] })
    ])
  })

  test('a list with an alias is read under either key, and is empty under neither', async () => {
    const codec = Struct.struct({ tags: Strings }, { names: { tags: ['tags', 'tag'] } })
    expect(await Promise.all(['tags=a', 'tag=a', ''].map((search) => valueOf(codec, search)))).toEqual(
      [['a'], ['a'], []].map((tags) => ({ tags }))
    )
  })

  test('a list that is optional, or has a default, is not made empty', async () => {
    const fields = { id: S, tags: Struct.withDefault(Strings, ['z']), more: Struct.optional(Strings) }
    expect(await valueOf(Struct.struct(fields), 'id=1')).toEqual({ id: '1', tags: ['z'] })
    expect(await valueOf(Struct.allOrNone(fields), 'id=1')).toEqual({ _tag: 'Some', value: { id: '1', tags: ['z'] } })
  })

  test('a codec that has only the guard of a record says nothing of a field', async () => {
    const Any = new t.Type('Any', t.record(S, t.unknown).is, (u) => t.success(Object(u)), t.identity)
    expect(await valueOf(t.intersection([t.type({ tags: Strings }), Any]), 'tags=a')).toEqual({ tags: ['a'] })
  })

  test.each<[string, t.Mixed, unknown, unknown]>([
    ['an array', Strings, ['1'], []],
    ['a readonly array', t.readonly(t.readonlyArray(N)), [1], []],
    ['UnknownArray', t.UnknownArray, ['1'], []],
    ['a tuple', t.tuple([N]), [1], REFUSED],
    ['a brand', t.refinement(Strings, ({ length }) => length > 0), ['1'], REFUSED],
    ['an array or undefined', t.union([Strings, t.undefined]), ['1'], undefined],
    ['an array or a string', t.union([Strings, S]), '1', []],
    ['an array with a fallback', withFallback(Strings, ['z']), ['1'], ['z']],
    ['an array with a default', fromNullable(Strings, ['z']), ['1'], ['z']],
    ['an array with a message', withMessage(Strings, String), ['1'], []],
    ['nonEmptyArray', nonEmptyArray(N), [1], REFUSED],
    ['an Option of an array', optionFromNullable(Strings), { _tag: 'Some', value: ['1'] }, { _tag: 'None' }],
    ['a string', S, '1', REFUSED],
    ['a number', N, 1, REFUSED],
    ['a number with a fallback', withFallback(N, 0), 1, 0],
    ['unknown', t.unknown, '1', undefined],
    ['a list that is one string on the wire', Csv, ['1'], REFUSED]
  ])('%s, given once and not at all', async (_, a, once, missing) => {
    expect([await valueOf(t.type({ a }), 'a=1'), await valueOf(t.type({ a }), '')]).toEqual(
      [once, missing].map((a) => (a === REFUSED ? a : { a }))
    )
  })

  const Tagged = t.union([tagged('x', { a: Strings }), tagged('y', { a: S }), tagged('z', {})])
  const Internal = OneOfC.internal({ x: t.type({ a: Strings }), y: t.type({ a: S }) }, { tag: 'type', default: 'x' })
  const Sides = AnyOfC.anyOf(Strings, S)

  test.each<[string, t.Mixed, string, unknown]>([
    ['a repeated field', t.type({ a: Strings }), 'a=1&a=2&b=3', { a: ['1', '2'], b: '3' }],
    ['partial', t.partial({ a: Strings, b: Strings }), 'a=1', { a: ['1'] }],
    [
      'struct',
      Struct.struct({ a: Struct.optional(Strings), b: Struct.optional(Strings), c: Strings }),
      'a=1',
      { a: ['1'], c: [] }
    ],
    ['a flattened group', Struct.struct({ g: Struct.flatten(t.type({ a: Strings })) }), '', { g: { a: [] } }],
    [
      'a group that takes the rest',
      Struct.struct({ a: Strings, g: Struct.flatten(t.record(S, S)) }),
      'a=1&b=2',
      { a: ['1'], g: { b: '2' } }
    ],
    [
      'the rest',
      Struct.struct({ a: S, g: Struct.flatten(t.record(S, Strings)) }),
      'a=1&b=2',
      { a: '1', g: { b: ['2'] } }
    ],
    ['an intersection', t.intersection([t.type({ a: Strings }), t.record(S, t.unknown)]), 'a=1', { a: ['1'] }],
    ['a copy of an object', withMessage(t.type({ a: Strings }), String), 'a=1', { a: ['1'] }],
    ['a tagged union, x', Tagged, 'type=x', { type: 'x', a: [] }],
    ['a tagged union, y', Tagged, 'type=y&a=1', { type: 'y', a: '1' }],
    ['a tagged union, z', Tagged, 'type=z', { type: 'z' }],
    ['internal, x', Internal, 'type=x&a=1', of('x', { a: ['1'] })],
    ['internal, y', Internal, 'type=y&a=1', of('y', { a: '1' })],
    ['internal, by default', Internal, '', of('x', { a: [] })],
    [
      'a tag beside a record',
      OneOfC.internal({ x: t.record(S, Strings) }, { tag: 'type' }),
      'type=x&a=1',
      of('x', { a: ['1'] })
    ],
    ['adjacent', OneOfC.adjacent({ x: S, y: Strings }, { tag: 'type', content: 'a' }), 'type=y', of('y', [])],
    ['the own shape, Left', Sides, '_tag=Left', left([])],
    ['the own shape, Right', Sides, '_tag=Right&right=1', right('1')],
    ['keys', OneOfC.keys({ a: Strings, b: Strings }), 'b=1', of('b', ['1'])],
    ['two sides', AnyOfC.keys(Strings, Strings, { left: 'a', right: 'b' }), 'b=1', right(['1'])],
    ['allOrNone, with some', Struct.allOrNone({ a: Strings, b: S }), 'b=1', { _tag: 'Some', value: { a: [], b: '1' } }],
    ['allOrNone, with none', Struct.allOrNone({ a: Strings, b: S }), '', { _tag: 'None' }],
    [
      'a list that one member lacks',
      OneOfC.untagged([t.type({ a: Strings }), t.type({ b: S })]),
      'b=1',
      of(1, { b: '1' })
    ],
    ['a list that one member can lack', t.union([t.type({ a: Strings }), t.partial({ a: Strings })]), '', {}],
    ['a list that all members need', t.union([t.type({ a: Strings, b: S }), t.type({ a: Strings })]), '', { a: [] }],
    ['a list to one member only', t.union([t.type({ a: Strings, b: S }), t.type({ a: S })]), 'a=1', { a: '1' }],
    ['the same, beside an opaque codec', t.union([t.type({ a: Strings, b: S }), t.type({ a: N })]), 'a=1', { a: 1 }]
  ])('in %s', async (_, codec, search, expected) => {
    expect(await valueOf(codec, search)).toEqual(expected)
  })

  test('an item that is invalid is blamed as an item', async () => {
    expect(await ask(t.type({ a: t.array(N) }), 'a=x', lists)).toMatchObject({
      left: { causes: [{ path: ['a', '0'] }] }
    })
  })

  test('an array is not run to see that it is one, nor a string', async () => {
    const predicate = jest.fn(() => true)
    await ask(
      t.type({ a: t.refinement(Strings, predicate), b: t.refinement(t.union([S, t.null]), predicate) }),
      'a=1&b=1',
      lists
    )
    expect(predicate).toHaveBeenCalledTimes(2)
  })

  test('a list that was filled in does not make an arm apply', async () => {
    expect(await ask(t.type({ a: Strings, b: S }), 'c=1', lists)).toMatchObject({ left: { applied: false } })
  })

  test('__proto__ is a list like any other', async () => {
    expect(JSON.stringify(await valueOf(t.record(S, t.UnknownArray), '__proto__=1'))).toBe('{"__proto__":["1"]}')
  })

  test('are off by default', async () => {
    expect((await ask(t.type({ a: Strings }), 'a=1', {}))._tag).toBe('Left')
  })
})

describe('blanks', () => {
  const absent = { blank: 'absent' } as const

  test('are kept by default', async () => {
    for (const options of [{}, { blank: 'keep' } as const])
      expect(await ask(t.unknown, 'a=', options)).toEqual(E.right({ a: '' }))
  })

  test('count as not sent', async () => {
    const search = 'a=&b&c=&c=&d=&d=1&e=1&e=&e=2&f=+'
    const expected = ok({ d: '1', e: ['1', '2'], f: ' ' })
    expect(await send(X.query(t.unknown, absent), {}, `?${search}`)).toEqual(expected)
    expect(await send(X.form(t.unknown, absent), typed(URLENCODED, search))).toEqual(expected)
  })

  test('do not make an arm apply', async () => {
    const [a, b] = [t.type({ a: N }), opaque(t.type({ b: N }))].map((codec: t.Mixed) => X.query(codec, absent))
    expect(await send(X.anyOf(a, b), {}, '?a=&b=')).toEqual(ok(neither))
  })

  test('a file input is blank only with no name and no bytes', async () => {
    const part = (name: string, filename: string, content: string) =>
      `--b\r\nContent-Disposition: form-data; name="${name}"; filename="${filename}"\r\n\r\n${content}\r\n`
    const Sizes = t.array(new t.Type('Size', t.number.is, (u) => t.success((u as File).size), t.identity))
    const body = `${part('none', '', '')}${part('empty', 'a', '')}${part('nameless', '', 'x')}--b--`
    const extractor = X.form(t.type({ none: Sizes, empty: Sizes, nameless: Sizes }), { ...absent, lists: true })
    expect(await send(extractor, typed('multipart/form-data; boundary=b', body))).toEqual(
      ok({ none: [], empty: [0], nameless: [1] })
    )
  })
})

describe('with lists, every form shows its arrays', () => {
  const lists = { lists: true }
  const Page = t.type({ page: S })

  test.each<[string, t.Mixed, string, unknown]>([
    [
      'an intersection, whose other member requires nothing',
      t.intersection([t.type({ a: Strings }), t.partial({})]),
      '',
      { a: [] }
    ],
    ['keys, past the second', OneOfC.keys({ a: S, b: S, c: Strings }), 'c=1', of('c', ['1'])],
    ['a salvaged record', salvageRecord(Strings), 'a=1', right({ a: ['1'] })]
  ])('%s', async (_, codec, search, expected) => {
    expect(await ask(codec, search, lists)).toEqual(E.right(expected))
  })

  test('and a key named like a variant is none of its own', async () => {
    const either = X.anyOf(X.query(EitherOrBothC.keys(S, S, { left: 'l', right: 'r' })), X.query(Page))
    expect(await send(either, {}, '?page=1&Both=1')).toEqual(ok(right({ page: '1', Both: '1' })))
  })
})

test('fewer errors are built for a deep body, and at most 1,000 for any', async () => {
  const Inexact = t.array(OneOfC.untagged([t.null]))
  const lastCause = async (levels: number, count: number) => {
    const body = '['.repeat(levels) + Array(count).fill(1) + ']'.repeat(levels)
    const codec = Array(levels - 1)
      .fill(0)
      .reduce<t.Mixed>((inner) => t.array(inner), Inexact)
    return (await send(X.json(codec), typed('application/json', body))).body.errors.at(-1).detail
  }
  expect([
    await lastCause(8, 1000),
    await lastCause(8, 1001),
    await lastCause(16, 500),
    await lastCause(16, 501)
  ]).toEqual([
    'And 980 more errors',
    'And at least 981 more errors',
    'And 480 more errors',
    'And at least 481 more errors'
  ])
})
