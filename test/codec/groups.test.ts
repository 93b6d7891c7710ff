// Groups whose keys take more than their description to tell: unions, and copies with another `validate`.
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { withMessage, withValidate } from 'io-ts-types'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import { flatten, optional, struct } from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, decoded, issues, pathReport, report, ways } from '../support/codecs'

const [S, N] = [t.string, t.number]
const messaged = <C extends t.Any>(codec: C, message = 'own') => withMessage(codec, () => message)

describe.each(ways)('%s', (_, run) => {
  describe('a flattened union', () => {
    const Login = t.union([t.type({ user: S }), t.type({ user: S, password: S })])

    test.each(['keep', 'strip', 'refuse'] as const)('writes what the plain union does, under %s', (unknown) => {
      const value = { user: 'u', password: 'p' }
      expect(run(struct({ login: flatten(Login) }, { unknown })).encode({ login: value })).toEqual(value)
    })

    test('leaves a key that its member lacks to the struct, which writes it back', () => {
      const codec = run(struct({ login: flatten(Login) }))
      const value = decoded(codec, { user: 'u', password: 'p' })
      expect(value).toStrictEqual({ login: { user: 'u' }, password: 'p' })
      expect(codec.encode(value)).toEqual({ user: 'u', password: 'p' })
      expect(codec.encode({ ...value, login: { user: 'v', password: 'q' } })).toEqual({ user: 'v', password: 'q' })
    })

    const ports = (): [t.Mixed, t.Mixed] => [t.partial({ port: N }), t.partial({ host: S })]
    describe.each<[string, t.Mixed, unknown, unknown]>([
      ['of partials', t.union(ports()), {}, { port: 80 }],
      ['in an intersection', t.intersection([t.partial({ id: S }), t.union(ports())]), {}, { port: 80 }],
      [
        'under a brand, in an intersection',
        t.intersection([t.refinement(t.union(ports()), () => true), t.strict({})]),
        {},
        { port: 80 }
      ],
      ['in a struct', struct({ in: flatten(t.union(ports())) }), { in: {} }, { in: { port: 80 } }],
      ['in an untagged form', X.untagged([t.union(ports())]), of(0, {}), of(0, { port: 80 })],
      ['of sums', t.union([X.atMostOne({ port: N }), X.atMostOne({ host: S })]), O.none, O.some(of('port', 80))],
      [
        'of structs with wire names, in an intersection',
        t.intersection([
          t.union([struct({ p: optional(N) }, { names: { p: 'port' } }), t.partial({ host: S })]),
          t.strict({})
        ]),
        {},
        { p: 80 }
      ]
    ])('%s', (_, union, without, withPort) => {
      const codec = (unknown: 'keep' | 'refuse') => run(struct({ g: flatten(union) }, { unknown }))

      test('keeps or refuses a key that only a failed member declares', () => {
        expect(decoded(codec('keep'), { port: '80' })).toStrictEqual({ g: without, port: '80' })
        expect(codec('keep').encode({ g: without, port: '80' })).toEqual({ port: '80' })
        expect(issues(codec('refuse'), { port: '80' })).toEqual([{ path: ['port'], message: 'Expected no such key' }])
      })

      test('has a key of the member that decoded it, and there alone', () => {
        expect(decoded(codec('refuse'), { port: 80 })).toStrictEqual({ g: withPort })
      })
    })

    test("drops a kept key that the new variant would read, and the old variant's", () => {
      const Kinds = t.union([
        t.type({ k: t.literal('a'), x: N }),
        t.intersection([t.type({ k: t.literal('b') }), t.partial({ y: N })])
      ])
      const codec = run(struct({ g: flatten(Kinds) }))
      const value = decoded(codec, { k: 'a', x: 1, y: 'kept' })
      expect(codec.encode({ ...value, g: { ...value.g, k: 'b' } })).toEqual({ k: 'b' })
    })
  })

  describe('copies with messages of their own', () => {
    const Payment = messaged(X.keys({ card: S, iban: S }), 'Choose how to pay')
    const Address = messaged(t.type({ city: S }), 'Give a city')
    const Order = run(struct({ payment: flatten(Payment), address: flatten(Address) }))

    test('are known by their keys, where a struct has two', () => {
      const wire = { card: '1', city: 'c', more: 1 }
      expect(decoded(Order, wire)).toStrictEqual({ payment: of('card', '1'), address: { city: 'c' }, more: 1 })
      expect(Order.encode(decoded(Order, wire))).toEqual(wire)
      expect(pathReport(Order, { city: 'c' })).toEqual(['Choose how to pay'])
      expect(pathReport(Order, {})).toEqual(['Choose how to pay, and Give a city'])
    })

    test('or one beside a record, which takes the rest', () => {
      const codec = run(struct({ address: flatten(Address), rest: flatten(t.record(S, N)) }))
      expect(decoded(codec, { city: 'c', n: 1 })).toStrictEqual({ address: { city: 'c' }, rest: { n: 1 } })
    })

    test('also where that struct is flattened', () => {
      const codec = run(struct({ order: flatten(Order) }, { unknown: 'refuse' }))
      expect(issues(codec, { card: '1', city: 'c', more: 1 })).toEqual([
        { path: ['more'], message: 'Expected no such key' }
      ])
    })

    test("keep no other variant's key", () => {
      const Kinds = X.internal({ a: messaged(t.type({ x: N })), b: messaged(t.type({ y: N })) }, { tag: 'k' })
      const Either = messaged(t.union([t.partial({ port: N }), t.partial({ host: S })]))
      const codec = run(struct({ kind: flatten(Kinds), at: flatten(Either) }))
      const wire = { k: 'a', x: 1, y: 2, port: '80' }
      expect(decoded(codec, wire)).toStrictEqual({ kind: of('a', { x: 1 }), y: 2, at: {}, port: '80' })
      expect(codec.encode(decoded(codec, wire))).toEqual(wire)
    })

    test('lose no key of a union of sums, whose member can only be guessed', () => {
      const Either = messaged(t.union([X.atMostOne({ port: N }), X.atMostOne({ host: S })]))
      const codec = run(struct({ at: flatten(Either), address: flatten(Address) }))
      for (const wire of [
        { port: '80', city: '' },
        { port: 80, city: '' }
      ])
        expect(codec.encode(decoded(codec, wire))).toEqual(wire)
    })

    test('but a lone one takes the rest, since it may read any key', () => {
      const Renaming = withValidate(t.type({ city: S }), (u: any) => t.success({ city: u.town }))
      const codec = run(struct({ address: flatten(Renaming) }, { unknown: 'strip' }))
      expect(decoded(codec, { town: 't' })).toStrictEqual({ address: { city: 't' } })
      expect(accepts(run(struct({ address: flatten(Address) }, { unknown: 'refuse' })), { city: '', more: 1 })).toBe(
        true
      )
    })
  })

  test.each<[string, t.Mixed, object]>([
    ['a group of keys', X.keys({ a: S }), {}],
    ['an untagged form', X.untagged([X.keys({ a: S })]), {}],
    ['a union', t.union([X.keys({ a: S }), X.keys({ b: S })]), {}],
    ['a brand', t.refinement(t.type({ a: S }), () => false), { a: '' }],
    ['a brand of a sum', t.refinement(X.keys({ a: S }), () => false), { a: '' }],
    ['a member under a tag', X.internal({ v: X.keys({ a: S }) }, { tag: 'k' }), { k: 'v' }],
    [
      'a member under a tag, beside a key of its own',
      X.internal({ v: X.keys({ a: S, b: S }) }, { tag: 'k' }),
      { k: 'v', a: '', b: '' }
    ],
    ['a struct', struct({ g: flatten(X.external({ a: S })) }), {}],
    ["a user's codec", withValidate(t.type({}), (u) => X.keys({ a: S }).decode(u) as never), {}]
  ])('an error about %s shows the object that was sent', (_, group, part) => {
    const sent = { id: 1, ...part, typo: 5 }
    const codec = run(t.array(struct({ id: N, g: flatten(group) })))
    const result = codec.decode([sent])
    const errors = result._tag === 'Left' ? result.left : []
    expect(new Set(errors.flatMap(({ value, context }) => [value, context[context.length - 1].actual]))).toEqual(
      new Set([sent])
    )
  })

  test('so a typo in a JSON-RPC response is there to see', () => {
    expect(report(run(JsonRpc.response(N)), { jsonrpc: '2.0', id: 1, reslt: 5 })).toEqual([
      'Expecting an object with exactly one of the keys "error", "result" but instead got: {"jsonrpc":"2.0","id":1,"reslt":5}'
    ])
  })

  test('an error about a key of a group shows that alone', () => {
    const codec = run(struct({ id: N, g: flatten(t.type({ a: t.type({ b: S }), c: S })) }))
    expect(report(codec, { id: 1, a: {}, c: {} })).toEqual([
      'Expecting string at a.b but instead got: undefined',
      'Expecting string at c but instead got: {}'
    ])
  })
})

test('copies of codecs whose keys are unknown still contradict each other', () => {
  const rest = () => flatten(messaged(t.intersection([t.type({}), t.record(S, S)])))
  expect(() => struct({ a: rest(), b: rest() })).toThrow('"a" and "b" both have keys that can\'t be known')
  const piped = () => flatten(t.unknown.pipe(t.type({})))
  expect(() => struct({ a: piped(), b: piped() })).toThrow('"a" and "b" both have keys that can\'t be known')
})
