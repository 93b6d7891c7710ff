// How generated code goes about its work. Wrong choices here would still give right results, only slowly.
import * as t from 'io-ts'
import { NumberFromString, withFallback } from 'io-ts-types'
import { runInNewContext } from 'node:vm'
import { compile } from '../../../src/codec/Compile'
import * as GraphQL from '../../../src/codec/GraphQL'
import { FAILED } from '../../../src/codec/internal/decode/run'
import { attemptFor } from '../../../src/codec/internal/generate/attempt'
import { hasRivals, isRecursive } from '../../../src/codec/internal/generate/rivals'
import { runtime } from '../../../src/codec/internal/generate/runtime'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import * as X from '../../../src/codec/OneOf'
import { salvageArray } from '../../../src/codec/Salvage'
import { toStandard } from '../../../src/codec/Standard'
import { allOrNone, flatten, optional, struct } from '../../../src/codec/Struct'
import * as AO from '../../../src/codec/AnyOf'
import { counted, decoded, recursive } from '../../support/codecs'
import { decoderSourceOf } from '../../support/generated'

const [S, N] = [t.string, t.number]
const A = t.type({ a: S })
const Changing = t.strict({ a: S })
const Maybe = t.union([S, t.undefined])
const keyed = <C>(count: number, value: C) =>
  Object.fromEntries([...'abcdefghi'.slice(0, count)].map((key) => [key, value]))
const codeOf = (codec: t.Mixed) => decoderSourceOf(codec).source
const internal = (member: t.Mixed) => X.internal({ k: member }, { tag: 'type' })

test.each<[string, t.Mixed, unknown]>([
  ['a bigint', t.bigint, 1n],
  ['a symbol for t.unknown', t.unknown, Symbol.iterator],
  ['a unit', t.array(X.unit), [null]],
  ['t.keyof with many keys', t.keyof(keyed(9, null)), 'i'],
  ['a group of many keys', X.keys(keyed(9, S)), { i: '' }],
  ['an array for a record of t.any', t.record(S, t.any), [1]],
  ['a tag that is NaN', X.internal({ a: X.unit }, { tag: 't', names: { a: NaN } }), { t: NaN }],
  ['a member that may have the key of the tag', internal(t.partial({ a: S, type: S })), { a: '', type: 'k' }],
  ['a batch', JsonRpc.batch(N), [{ jsonrpc: '2.0', id: 1, result: 1 }]],
  ['a lone response to a batch', JsonRpc.batch(N), { jsonrpc: '2.0', id: 1, result: 1 }],
  ['lenient errors', GraphQL.response(N, { lenient: true }), { errors: ['no', { message: 'never' }] }],
  ['a flattened external form', struct({ g: flatten(X.external({ a: S, New: X.other })) }), { z: 1, a: '' }],
  ['null for an optional field', struct({ a: optional(t.null) }), { a: null }],
  ['an object of another realm', t.type({ n: NumberFromString }), runInNewContext('({ z: 1, n: "1" })')],
  [
    '__proto__ among keys that come together',
    allOrNone({ a: S, ['__proto__']: S }),
    JSON.parse('{"a":"","__proto__":""}')
  ],
  ['__proto__ among fields', struct({ a: S, ['__proto__']: S }), JSON.parse('{"a":"","__proto__":""}')],
  ['a struct with a key that objects inherit', t.partial({ toString: t.unknown, n: NumberFromString }), { n: '1' }]
])('generated code decodes %s, with no fallback', (_, codec, u) => {
  const value = attemptFor(codec)(u)
  expect([value, JSON.stringify(Object.entries(Object(value)))]).toEqual([
    decoded(codec, u),
    JSON.stringify(Object.entries(Object(decoded(codec, u))))
  ])
})

test.each<[string, t.Mixed, unknown]>([
  ['NaN, which io-ts takes for a change', t.type({ n: N }), { n: NaN }],
  ['NaN that a codec changes', t.type({ n: withFallback(t.Int, 0 as t.Int) }), { n: NaN }],
  [
    'an instance of a class',
    t.type({ n: NumberFromString }),
    new (class Row {
      z = 1
      n = '1'
    })()
  ],
  [
    'an object that inherits keys',
    t.type({ n: NumberFromString }),
    Object.assign(Object.create(Object.assign(Object.create(null), { z: 1 })), { n: '1' })
  ]
])('it leaves %s to the default decoder', (_, codec, u) => {
  expect(attemptFor(codec)(u)).toBe(FAILED)
})

test.each<[string, t.Mixed, boolean]>([
  ['a union', t.union([A, t.array(S)]), false],
  ['a tagged union', t.union([t.type({ k: t.literal('a') }), t.type({ k: t.literal('b') })]), false],
  ['an intersection', t.intersection([A, t.record(S, S)]), false],
  ['keys that come together', allOrNone({ a: S }), false],
  [
    'a struct with groups that own their keys',
    struct({
      a: flatten(X.keys({ x: S })),
      b: flatten(allOrNone({ y: S })),
      c: flatten(AO.keys(S, S, { left: 'l', right: 'r' }))
    }),
    false
  ],
  ['a readonly exact struct', t.readonly(t.exact(t.readonly(t.intersection([A, t.partial({ b: N })])))), false],
  ['an intersection with a sum', t.intersection([A, X.keys({ b: S })]), true]
])('whether the code for %s calls out: %p', (_, codec, expected) => {
  expect(decoderSourceOf(codec).callsOut).toBe(expected)
})

test.each<[string, t.Mixed, number]>([
  ['checks that change nothing', t.type({ a: t.Int, b: t.readonly(S), c: t.union([S, t.null]) }), 1],
  [
    'structs in an intersection, however wrapped',
    t.readonly(t.exact(t.intersection([t.readonly(A), t.partial({ b: S })]))),
    1
  ],
  ['a struct under a tag', internal(A), 2]
])('%s take few functions', (_, codec, count) => {
  expect(codeOf(codec).match(/function/g)).toHaveLength(count)
})

test.each<[string, t.Mixed, string | RegExp]>([
  ['a literal string is written in', t.literal('a'), 'u === "a"'],
  ['so is a number', t.literal(1), 'u === 1'],
  ['but not 0, whose sign would be lost', t.literal(0), '? c0 :'],
  ['nor a boolean', t.literal(true), 'u === c0'],
  ['8 keys are compared', t.keyof(keyed(8, null)), 'u === "h"'],
  ['9 are looked up', t.keyof(keyed(9, null)), '.has(u)'],
  ['8 choices are each read', X.keys(keyed(8, S)), 'u["h"]'],
  ['9 are found among the keys', X.keys(keyed(9, S)), 'for (const k in u)'],
  [
    'a tag picks the member of a union',
    t.union([t.type({ k: t.literal(1) }), t.type({ k: t.literal(2) })]),
    'tag === 2'
  ],
  ['a literal picks the member of an untagged form', X.untagged([t.type({ k: t.literal(1) })]), 'u["k"] === 1'],
  ['a member of another kind is passed over', X.untagged([t.array(S)]), 'attempt0: if (((Array.isArray(u))))'],
  ['one of any kind is not', X.untagged([t.unknown]), 'attempt0: if (true)'],
  ['null needs no call', t.array(t.union([t.null, A])), '(v === null) ? v : (f0'],
  ['nor does a missing key', t.partial({ a: A }), 'v0 === undefined ? v0 : (f0'],
  [
    'cheap checks come first',
    t.type({ deep: A, flat: S, more: Changing }),
    /u\["flat"\][^]*u\["deep"\][^]*u\["more"\]/
  ],
  ['what holds only such structs gives its input too', t.type({ a: t.array(A) }), /return F;\nreturn u;/],
  ['a struct of checks gives its input', A, /const r0 = v0;\nreturn u;/],
  ['a missing optional check needs no result', t.partial({ a: S }), /const r0 = v0;\nreturn u;/],
  ['a tag is skipped, not copied away', internal(A), 'extras(u, c0, "type")'],
  ['an item that is only checked is not compared', t.tuple([S]), /: u;\nreturn a;/],
  ['nor is such a value of a record', t.record(S, S), 'if (key !== k) changed'],
  ['only a group has a name to keep free', struct({ a: S, g: flatten(X.keys({ b: S })) }), 'if ((k === "g")) {']
])('%s', (_, codec, expected) => {
  expect(codeOf(codec)).toMatch(expected)
})

describe('keys that may be missing', () => {
  test("get a result of their own, up to three, and a user's codec comes last", () => {
    const own = withFallback(S, '')
    const props = { own, any: t.unknown, deep: t.union([A, t.undefined]), s: S, own2: own, maybe: Maybe, more: Maybe }
    const catered = (codec: t.Mixed) => [
      ...new Set(Array.from(codeOf(codec).matchAll(/"(\w+)" in u/g), ([, key]) => key))
    ]
    expect(catered(t.type(props))).toEqual(['any', 'deep', 'maybe'])
    expect(catered(t.partial(props))).toEqual(['any', 'deep', 's'])
  })

  test('each result is a literal of the keys that are there, and those that t.type adds', () => {
    const { source, constants } = decoderSourceOf(
      t.intersection([t.partial({ s: S, deep: Changing }), t.type({ maybe: Maybe })])
    )
    expect(source.match(/^if \(\(more === 0.*/gm)?.map((line, i) => `${constants[i]}: ${line}`)).toMatchInlineSnapshot(`
      [
        "s,deep,maybe: if ((more === 0)) return { "s": r0, "deep": r1, "maybe": r2 };",
        "s,deep: if ((more === 0)) return { "s": r0, "deep": r1, "maybe": r2 };",
        "s,maybe: if ((more === 0 && r1 === undefined)) return { "s": r0, "maybe": r2 };",
        "s: if ((more === 0 && r1 === undefined)) return { "s": r0, "maybe": r2 };",
        "deep,maybe: if ((more === 0)) return { "deep": r1, "maybe": r2 };",
        "deep: if ((more === 0)) return { "deep": r1, "maybe": r2 };",
        "maybe: if ((more === 0 && r1 === undefined)) return { "maybe": r2 };",
        ": if ((more === 0 && r1 === undefined)) return { "maybe": r2 };",
      ]
    `)
  })

  test.each<[object, number]>([
    [{ a: 1, b: 1 }, 0],
    [{ z: 1, a: 1, tag: 1, b: 1, y: 1 }, 2],
    [{ b: 1, a: 1 }, -1],
    [{ a: 1 }, -1],
    [Object.assign(Object.create({ z: 1 }), { a: 1, b: 1 }), -1]
  ])('%j has these extras beside a and b: %p', (u, count) => {
    expect(runtime.extras(u as never, ['a', 'b'], 'tag')).toBe(count)
  })
})

describe('rivals, which may both recurse into one input', () => {
  const inside = (define: (self: t.Mixed) => t.Mixed) => (recursive(define) as t.RecursiveType<t.Mixed>).type
  const [one, two] = [t.literal(1), t.literal(2)]
  const structs = (a: t.Props, b: t.Props) => (next: t.Mixed) =>
    X.untagged([t.type({ ...a, next }), t.type({ ...b, next })])

  test.each<[string, (self: t.Mixed) => t.Mixed, boolean]>([
    ['members with other literals', structs({ k: one, s: S }, { n: N, k: two }), false],
    ['literals under other keys', structs({ a: one }, { b: two }), true],
    ['a literal, and then any value', structs({ k: one }, { k: N }), true],
    ['any value, and then a literal', structs({ k: N }, { k: one }), true],
    ['a struct and an array', (next) => X.untagged([t.type({ next }), t.array(next)]), false],
    ['only one member that recurses', (next) => X.untagged([t.type({ next }), A]), false],
    [
      'a t.union, which runs a member before it sees the literal',
      (next) => t.union([t.type({ next, k: one }), t.type({ next, k: two }), t.null]),
      true
    ]
  ])('%s: %p', (_, define, expected) => {
    expect(hasRivals(inside(define))).toBe(expected)
  })

  test('a codec is recursive if any child leads back', () => {
    expect([inside((self) => t.tuple([S, self])), t.tuple([S, A])].map(isRecursive)).toEqual([true, false])
  })
})

describe('generated code, which does the cheap checks first, runs', () => {
  const keysRead = (run: (codec: t.Mixed, u: object) => unknown) => {
    const keys = new Set<PropertyKey>()
    const get = (u: object, key: PropertyKey) => (keys.add(key), Reflect.get(u, key))
    run(t.type({ deep: A, flat: S }), new Proxy({ deep: { a: '' }, flat: '' }, { get }))
    return [...keys].filter((key) => key === 'deep' || key === 'flat')
  }

  test.each<[string, (codec: t.Mixed, u: object) => unknown]>([
    ['inside io-ts', (codec, u) => t.array(compile(codec)).decode([u])],
    ['behind a Standard Schema', (codec, u) => toStandard(toStandard(compile(codec)))['~standard'].validate(u)],
    ['on the good items of a salvaged list', (codec, u) => compile(salvageArray(codec)).decode([u])]
  ])('%s', (_, run) => {
    expect(keysRead(run)).toEqual(['flat', 'deep'])
  })

  test('but not in a salvaged list of its own kind, whose bad items would be decoded twice at each level', () => {
    const List = (codec: t.Mixed) => recursive((self) => salvageArray(t.union([self, codec])))
    expect(keysRead((codec, u) => compile(List(codec)).decode([u]))).toEqual(['deep', 'flat'])
  })
})

test("an exception of a user's is thrown from generated code, and not met twice", () => {
  const predicate = jest.fn((): boolean => {
    throw new Error('own')
  })
  expect(() => compile(t.refinement(S, predicate)).decode('')).toThrow('own')
  expect(predicate).toHaveBeenCalledTimes(1)
})

test('a part that the default decoder does has its entry as context, as any codec has', () => {
  const member = counted(S)
  const codec = t.intersection([t.strict({ a: member }), X.keys({ b: S })])
  decoded(compile(codec), { a: '', b: '' })
  expect(member.calls.map(([, c]) => c.map(({ key }) => key))).toEqual([['', '0', 'a']])
})
