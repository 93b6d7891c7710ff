// The work that the default decoder and the encoder leave out. No test is timed, so here it is counted.
import * as t from 'io-ts'
import { NumberFromString, withValidate } from 'io-ts-types'
import { compile } from '../../../src/codec/Compile'
import * as E from '../../../src/codec/Either'
import { union } from '../../../src/codec/internal/decode/combinations'
import { array, record, tuple } from '../../../src/codec/internal/decode/containers'
import { decoderOf } from '../../../src/codec/internal/decode/decoder'
import { decodeWithin } from '../../../src/codec/internal/decode/entry'
import { props } from '../../../src/codec/internal/decode/props'
import { onePerPath } from '../../../src/codec/internal/decode/reasons'
import { type Decode, type InputPosition, start } from '../../../src/codec/internal/decode/run'
import { untagged } from '../../../src/codec/internal/decode/untagged'
import { kindsTakenBy } from '../../../src/codec/internal/facts/kindsTaken'
import { encoderOf } from '../../../src/codec/internal/forms/encoder'
import { describe as described } from '../../../src/codec/internal/model/describe'
import * as X from '../../../src/codec/OneOf'
import { struct } from '../../../src/codec/Struct'
import { counted, decoded, pathReport, recursive } from '../../support/codecs'

const [S, N] = [t.string, t.number]
const top = () => start([], 0, Infinity, undefined)
const opaque = (codec: t.Mixed) => withValidate(codec, (u, c) => codec.validate(u, c))

test('a decoder is built once', () => {
  const codec = t.array(S)
  decoderOf(codec).decode([], top())
  const { decode } = decoderOf(codec)
  decoderOf(t.readonly(codec)).decode([], top())
  expect(decoderOf(codec).decode).toBe(decode)
})

test.each<[string, (description: any, memberOf: any, self: any) => Decode, t.Mixed, unknown, Array<string>]>([
  ['t.type, for what its kind settles', props, t.type({ s: S, n: N, l: t.literal(1) }), { s: '', n: 1, l: 1 }, ['1']],
  ['t.partial, for that or what is missing', props, t.partial({ s: S, n: N, l: t.literal(1) }), { s: '', l: 1 }, ['1']],
  ['an array', array, t.array(S), ['', 1], ['string']],
  ['a tuple', tuple, t.tuple([S, N, t.null]), ['', 1, 1], ['null']],
  ['a record', record, t.record(S, N), { a: 1, b: '' }, ['number']],
  ['a union, for a member of another kind', union, t.union([S, t.array(S), t.literal(1)]), 1, ['1']],
  [
    'an untagged form, which asks a struct of primitives for one key only',
    untagged,
    X.untagged([t.type({ a: S, b: N }, 'Flat'), t.type({ c: S, d: t.array(S) }, 'Deep'), t.type({ z: S }, 'Other')]),
    { a: '', c: '' },
    ['Flat']
  ]
])('no member is run by %s', (_, build, codec, u, expected) => {
  const run: Array<string> = []
  const memberOf = (member: t.Mixed) => ({
    ...kindsTakenBy(member),
    codec: member,
    decoder: { decode: (u: unknown, at: InputPosition) => (run.push(member.name), decoderOf(member).decode(u, at)) }
  })
  build(described(codec), memberOf, {})(u, top())
  expect(run).toEqual(expected)
})

describe('what is asked of an input', () => {
  /** `keys` is a listing, `a?` asks whether that key is its own, and `a` reads it. */
  const asked = (codec: t.Mixed, u: object) => {
    const log: Array<string> = []
    const watched = new Proxy(u, {
      ownKeys: (u) => (log.push('keys'), Reflect.ownKeys(u)),
      getOwnPropertyDescriptor: (u, key) => (log.push(`${String(key)}?`), Reflect.getOwnPropertyDescriptor(u, key)),
      get: (u, key) => (log.push(String(key)), Reflect.get(u, key))
    })
    decoderOf(codec).decode(watched, top())
    // The engine's `for…in` asks once more.
    return log.filter((entry, i) => !entry.endsWith('?') || entry !== log[i - 1]).join(' ')
  }
  const Maybe = t.union([S, t.undefined])

  test.each<[string, t.Mixed, object, string]>([
    ['keys in order are read in one pass', t.type({ a: S, b: S }), { a: '', b: '' }, 'keys a? a b? b'],
    [
      'the pass goes on past a key that may be missing',
      t.type({ a: Maybe, b: S }),
      { b: '' },
      'keys b? a a? keys b? b b? b'
    ],
    ['a key that is there is read once', t.type({ a: Maybe, b: S }), { a: '', b: '' }, 'keys a? a b? b'],
    [
      'beside a recursion, keys are looked up',
      t.type({ a: S, b: t.array(recursive(t.array)) }),
      { a: '', b: [] },
      'a b'
    ],
    ["so they are beside a user's codec", t.type({ a: S, b: t.array(opaque(S)) }), { a: '', b: [] }, 'a b'],
    ['and beside __proto__', t.type({ a: S, ['__proto__']: t.unknown }), { a: '' }, 'a __proto__'],
    ['a struct without groups is copied whole', struct({ a: S }), { a: '' }, '__proto__? keys a? a a a?']
  ])('%s', (_, codec, u, expected) => {
    expect(asked(codec, u)).toBe(expected)
  })
})

test('the side that a value lacks is not read', () => {
  const [l, r] = [counted(S), counted(S)]
  decoded(t.array(E.either(l, r)), [
    { _tag: 'Left', left: 'l', right: 'no' },
    { _tag: 'Right', left: 'no', right: 'r' }
  ])
  expect([l, r].map(({ calls }) => calls.map(([u]) => u))).toEqual([['l'], ['r']])
})

describe('what is remembered', () => {
  const twice = (child: t.Mixed): [t.Mixed, t.Mixed] => [t.type({ child, v: N }), t.type({ child, v: S })]

  test("while members compete: a form behind a user's codec, compiled or not", () => {
    for (const run of [t.identity, compile] as Array<(codec: t.Mixed) => t.Mixed>) {
      const leaf = counted(t.null)
      decoded(X.untagged(twice(opaque(run(X.keys({ leaf }))))), { child: { leaf: null }, v: '' })
      expect(leaf.calls).toHaveLength(1)
    }
  })

  test('with a limit: an object that holds another, and not one that is as quick to decode again', () => {
    const leaf = counted(t.null)
    const Chain = recursive((self) => t.partial({ leaf, next: self }))
    const runs = (child: object) => {
      leaf.calls.length = 0
      decodeWithin(10, t.union(twice(Chain)), { child, v: '' })
      return leaf.calls.filter(([u]) => u === null).length
    }
    expect([runs({ leaf: null, next: {} }), runs({ next: { leaf: null } })]).toEqual([1, 1])
    const Flat = recursive(() => t.type({ leaf }))
    leaf.calls.length = 0
    decodeWithin(10, t.union(twice(Flat)), { child: { leaf: null }, v: '' })
    expect(leaf.calls).toHaveLength(2)
  })

  test('but a failure has the branch that it is in', () => {
    const codec = t.union(twice(recursive((self) => t.partial({ n: N, next: self }))))
    const u = { child: { next: { n: '' } }, v: '' }
    expect(pathReport(compile(codec, { maxErrors: 10 }), u)).toEqual(pathReport(codec, u))
  })

  test('and one object under one key of two parents fails in both places', () => {
    const Parent = t.type({ child: recursive(() => t.type({ n: N })) })
    const child = {}
    expect(pathReport(X.untagged([t.type({ a: Parent, b: Parent })]), { a: { child }, b: { child } })).toEqual([
      expect.stringContaining('/a: '),
      expect.stringContaining('/b: ')
    ])
  })
})

describe('reasons that need no merging are not rebuilt', () => {
  const u = {}
  const c = [{ key: '', type: t.unknown, actual: u }]
  const at = (...keys: Array<string>) => ({
    value: 1,
    context: [...c, ...keys.map((key, i) => ({ key, type: S, actual: i }))]
  })
  const atOwnKeys = (count: number) => Array.from({ length: count }, (_, i) => at(`k${i}`))

  test('up to 16, each at a key of its own, are the very list', () => {
    const [few, many] = [atOwnKeys(16), atOwnKeys(17)]
    expect([onePerPath(few, u, c) === few, onePerPath(many, u, c) === many]).toEqual([true, false])
  })

  test('deeper ones are the very errors', () => {
    const errors = [at('a', 'b'), at('a', 'c')]
    expect(onePerPath(errors, u, c).map((error, i) => error === errors[i])).toEqual([true, true])
  })
})

describe('an encoder', () => {
  const Table = t.record(S, S)
  const ownKeys = jest.fn(Reflect.ownKeys)
  const table = new Proxy({ a: '' }, { ownKeys })

  test.each<[string, t.Mixed, boolean]>([
    ['a record of strings', Table, true],
    ['an intersection of what never changes', t.intersection([t.type({ a: S }), Table]), true],
    ['a record whose values change', t.record(S, NumberFromString), false],
    ['a record whose keys are of another codec', t.record(opaque(S), S), false],
    ['an intersection of which a part changes', t.intersection([t.type({ a: NumberFromString }), Table]), false]
  ])('of %s is the identity: %p', (_, codec, expected) => {
    expect(encoderOf(codec)).toBe(expected ? t.identity : codec.encode)
  })

  test.each<[string, t.Mixed, object]>([
    ['t.type', t.type({ 0: Table }), { 0: table }],
    ['t.partial', t.partial({ 0: Table }), { 0: table }],
    ['t.strict', t.strict({ 0: Table }), { 0: table }],
    ['an array', t.array(Table), [table]]
  ])("doesn't walk such a record inside %s", (_, codec, value) => {
    ownKeys.mockClear()
    expect([Object(encoderOf(codec)(value))[0] === table, ownKeys.mock.calls.length]).toEqual([true, 0])
  })

  test('writes what changes in a t.partial, and adds no key to a t.type', () => {
    expect(encoderOf(t.partial({ n: NumberFromString }))({ n: 1 })).toStrictEqual({ n: '1' })
    expect(encoderOf(t.type({ n: NumberFromString, u: t.unknown }))({ n: 1 })).toStrictEqual({ n: '1' })
  })
})
