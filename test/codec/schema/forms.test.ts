// The corners of the wire's schemas that random codecs seldom reach.
import * as t from 'io-ts'
import { date } from 'io-ts-types'
import * as AO from '../../../src/codec/AnyOf'
import * as EB from '../../../src/codec/EitherOrBoth'
import * as GraphQL from '../../../src/codec/GraphQL'
import { describe as described, describedAs } from '../../../src/codec/internal/model/describe'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import { toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { oneOrMany } from '../../../src/codec/ReadonlyArray'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { flatten, optional, struct, withDefault } from '../../../src/codec/Struct'
import { accepts, recursive } from '../../support/codecs'
import { bare, objectsOf, validators } from '../../support/schemas'

const [S, N] = [t.string, t.number]
const [A, B] = [t.type({ a: N }), t.type({ b: N })]
const keysLike = (pattern: string) =>
  withJsonSchema(
    t.refinement(S, (key) => new RegExp(pattern, 'u').test(key)),
    { pattern }
  )
const refusing = (group: t.Mixed, more = {}) => struct({ ...more, g: flatten(group) }, { unknown: 'refuse' })
const internal = (member: t.Mixed) => X.internal({ k: member }, { tag: 't', default: 'k' })
const Open = X.external({ a: N, u: X.unit, New: X.other })

const small = objectsOf(['a', 'b', 't', 'z'], [1, 'k', null])
const error = { code: 1, message: '' }

test.each<[string, t.Mixed, Array<unknown>]>([
  ...(['missing', 'nullish', 'blank'] as const).flatMap((absent): Array<[string, t.Mixed, Array<unknown>]> => {
    const [a, b] = [t.type({ a: N, z: t.unknown }), t.partial({ b: N })]
    const inputs = [...objectsOf(['a', 'b', 'z'], [1, '', null]), 1, 'k']
    const sharing = { a, b: t.partial({ b: N, z: N }) }
    return [
      [`byKeys, ${absent}`, X.byKeys({ a, b }, { absent }), inputs],
      [`byKeys with a default, ${absent}`, X.byKeys({ a, b }, { absent, default: 'b' }), inputs],
      [`byKeys with a default that is no object, ${absent}`, X.byKeys({ a, S }, { absent, default: 'S' }), inputs],
      [`byKeys with a record, ${absent}`, X.byKeys({ a, r: t.record(S, N) }, { absent, default: 'r' }), inputs],
      [`flattened byKeys, ${absent}`, refusing(X.byKeys({ ...sharing, u: X.unit }, { absent, default: 'u' })), inputs],
      [
        `flattened byKeys whose shared key one lacks, ${absent}`,
        refusing(X.byKeys({ ...sharing, none: t.type({}) }, { absent, default: 'none' })),
        inputs
      ],
      [`aliases, ${absent}`, struct({ a: N }, { absent, names: { a: ['a', 'b'] } }), inputs],
      [
        `a default with an alias, ${absent}`,
        struct({ a: withDefault(N, 0) }, { absent, names: { a: ['a', 'b'] } }),
        inputs
      ]
    ]
  }),
  ['oneOrMany', oneOrMany(N), [1, 'k', [], [1], ['k']]],
  ['oneOrMany of what may be a list', oneOrMany(t.union([S, t.array(N)])), ['k', 1, ['k'], [1], [[1]]]],
  ['a group’s name under strip', struct({ g: flatten(A) }, { unknown: 'strip' }), objectsOf(['a', 'g'], [1])],
  ['a flattened external beside a tag', struct({ g: flatten(X.external({ a: N, u: X.unit })) }), ['u', ...small]],
  [
    'the sides of a sum in its own shape',
    EB.eitherOrBoth(S, N),
    objectsOf(['_tag', 'left', 'right'], ['Left', 'Right', 1])
  ],
  ['a pair', EB.external(N, N), [[1], [1, 1], [1, 1, 1]].map((Both) => ({ Both }))],
  ['bare names', X.external({ a: N, u: X.unit }), ['a', 'u', 'new']],
  ['bare names beside other', Open, ['a', 'u', 'new']],
  ['bare names under a tag', internal(Open), ['u', ...small]],
  ['null for absent', X.keys({ a: N, b: N }, { absent: 'nullish' }), [...small, { a: [], b: 1 }]],
  [
    'an array under a key that null leaves out',
    X.keys({ a: t.UnknownArray, b: N }, { absent: 'nullish' }),
    [{ a: [] }, { a: [], b: 1 }]
  ],
  ['GraphQL', GraphQL.response(N), objectsOf(['data', 'errors'], [1, null, [], [error]])],
  [
    'lenient GraphQL',
    GraphQL.response(N, { lenient: true }),
    objectsOf(['data', 'errors'], [1, 'no', null, [], ['no'], [error]])
  ],
  [
    'lenient JSON-RPC',
    JsonRpc.response(N, { lenient: true }),
    objectsOf(['id', 'result', 'error'], [1, null, [], error])
  ],
  [
    'a batch',
    JsonRpc.batch(N),
    [[], [1], 1, { jsonrpc: '2.0', id: 1, result: 1 }, [{ jsonrpc: '2.0', id: 1, result: 1 }]]
  ],
  [
    'salvage',
    t.tuple([salvageArray(N), salvageRecord(N)]),
    [
      [[], {}],
      [{}, {}],
      [[], []]
    ]
  ],
  ['a record of t.any', t.record(keysLike('^a'), t.any), [[1], { z: 1 }, 1]],
  ['a tagged union', t.union([t.type({ t: t.literal(NaN) }), t.type({ t: t.literal(1) })]), small],
  [
    'a tag that is never missing',
    t.union([t.type({ t: t.union([t.literal(1), t.undefined]), a: N }), t.type({ t: t.literal('k') })]),
    small
  ],
  [
    'an exact codec of anything',
    t.exact(
      withJsonSchema(
        t.refinement(t.partial({}), () => true),
        {}
      )
    ),
    [1, {}]
  ],
  [
    'an exact intersection of unions',
    t.exact(t.readonly(t.intersection([t.union([A, N]), t.unknown]) as any)),
    [1, { a: 1 }]
  ],
  [
    'a flattened brand',
    refusing(
      withJsonSchema(
        t.refinement(X.untagged([A, B]), () => true),
        {}
      )
    ),
    small
  ],
  ['a flattened AnyOf that overlaps', refusing(AO.overlapping(A, B)), small],
  ['a flattened EitherOrBoth that overlaps', refusing(EB.overlapping(A, B)), small],
  [
    'a flattened own shape',
    refusing(AO.anyOf(N, N)),
    objectsOf(['_tag', 'left', 'right'], ['Left', 'Both', 'Neither', 1])
  ],
  ['a flattened internal', refusing(X.internal({ k: A, j: B }, { tag: 't' })), small],
  ['a flattened internal with other', refusing(X.internal({ k: A, New: X.other }, { tag: 't' })), small],
  ['a flattened member that could have the tag', refusing(internal(X.untagged([t.record(S, N), A]))), small],
  ['a flattened external with other', refusing(Open), small],
  ['one whose name a tag hides', internal(refusing(X.external({ t: N, a: N }))), small],
  [
    'one that is given few keys',
    struct({ g: flatten(t.exact(t.intersection([t.partial({ b: t.unknown, z: t.unknown }), Open as any]))) }),
    small
  ],
  ['a flattened record of all keys', refusing(t.record(S, N), { a: optional(S) }), small],
  [
    'a pattern of Unicode classes',
    struct({ É: flatten(t.record(keysLike('^\\p{Lu}$'), N)) }),
    objectsOf(['É', 'é'], [1, ''])
  ],
  [
    'such a pattern over few keys',
    struct({
      g: flatten(t.exact(t.intersection([t.partial({ É: t.unknown }), t.record(keysLike('^\\p{Lu}$'), N) as any])))
    }),
    objectsOf(['É', 'Ü'], [1, ''])
  ],
  ['a group named like a tag around it', internal(struct({ t: flatten(A) })), small]
])('%s', (_, codec, inputs) => {
  const validate = validators['draft-2020-12'].compile(toJsonSchema(codec))
  expect(inputs.filter((u) => validate(u))).toEqual(inputs.filter((u) => accepts(codec, u)))
  expect(new Set(inputs.map((u) => accepts(codec, u))).size).toBe(2)
})

const [number, object] = [{ type: 'number' }, { type: 'object' }]

test.each<[string, t.Mixed, object]>([
  ['an array of anything', t.array(t.unknown), { type: 'array' }],
  ['a tuple, which takes more items', t.tuple([N]), { type: 'array', prefixItems: [number], minItems: 1 }],
  ['at most one of one key', X.atMostOne({ a: N }), { ...object, properties: { a: number } }],
  ['exactlyOne', X.exactlyOne([N, t.Int]), { oneOf: [number, { type: 'integer' }] }],
  [
    'a record that refuses stray keys, as in io-ts 2.2.20',
    describedAs(t.null, { ...described(t.record(keysLike('^a'), t.any)), strays: 'refuse' } as never),
    {
      type: ['array', 'object'],
      additionalProperties: {},
      allOf: [{ propertyNames: { type: 'string', pattern: '^a' } }]
    }
  ],
  [
    'a given rule for other keys',
    withJsonSchema(t.UnknownRecord, { additionalProperties: number }),
    { ...object, additionalProperties: number }
  ],
  [
    'a given schema with no such rule, under a tag',
    X.internal({ k: withJsonSchema(t.UnknownRecord, { title: 'K' }) }, { tag: 't' }),
    { ...object, title: 'K', properties: { t: { const: 'k' } }, required: ['t'], additionalProperties: {} }
  ],
  [
    'variants that all own a key',
    refusing(X.untagged([A, t.type({ a: S })])),
    {
      ...object,
      allOf: [{ anyOf: [number, { type: 'string' }].map((a) => ({ properties: { a }, required: ['a'] })) }],
      properties: { a: {} },
      additionalProperties: false
    }
  ]
])('the schema of %s says no more than it must', (_, codec, expected) => {
  expect(bare(codec)).toEqual(expected)
})

test('a default is given at the key that is written, if JSON can hold it', () => {
  const fields = {
    a: withDefault(N, 80),
    big: withDefault(withJsonSchema(t.bigint, { title: 'Big' }), BigInt(1)),
    c: N
  }
  expect(bare(struct(fields, { names: { a: ['a', 'b'] } })).properties).toEqual({
    a: { ...number, default: 80 },
    b: number,
    big: { title: 'Big' },
    c: number
  })
})

test('a variant of byKeys that takes only objects says nothing of other values', () => {
  expect(JSON.stringify(bare(X.byKeys({ A, B }, { default: 'B' })))).not.toContain('"not"')
})

test('oneOrMany is the item or a list', () => {
  const list = { type: 'array', items: number }
  expect(bare(oneOrMany(N))).toEqual({ anyOf: [list, number] })
})

test('past 64 keys, a variant no longer names each of the others', () => {
  const sizeOf = (count: number) =>
    JSON.stringify(
      bare(X.byKeys({ A, many: t.partial(Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, N]))) }))
    ).split(':false').length - 1
  expect([sizeOf(64), sizeOf(65)]).toEqual([65, 1])
})

test('tagged variants that all own a key ask nothing more of it', () => {
  expect(JSON.stringify(bare(refusing(X.internal({ k: A, j: A }, { tag: 't' }))))).not.toContain('dependentSchemas')
})

test('counting keys beside more than three takes definitions', () => {
  const beside = (keys: string) =>
    bare(struct({ ...Object.fromEntries([...keys].map((key) => [key, N])), g: flatten(Open) })).$defs
  expect(beside('xyz')).toBeUndefined()
  expect(beside('wxyz')).toHaveProperty('Found2Of3Keys')
})

test("a member that takes too much isn't held against a later one's keys", () => {
  const Loose = t.refinement(t.partial({}), () => false)
  const validate = validators['draft-2020-12'].compile(
    toJsonSchema(refusing(X.untagged([Loose, B])), { unrepresentable: 'any' })
  )
  expect(validate({ b: 1 })).toBe(true)
})

test.each<t.Mixed>([
  t.record(S, date),
  t.record(
    t.refinement(S, () => true),
    N
  )
])('what is unrepresentable in a record is at *: %#', (codec) => {
  expect(() => toJsonSchema(codec)).toThrow(' at * in JSON Schema')
})

describe('definitions', () => {
  test('are named without runs of odd characters, and numbered upwards', () => {
    const named = (name: string) => t.recursion(name, (): t.Mixed => t.literal(1))
    expect(Object.keys(bare(t.tuple([named('__a, b__'), named('a b'), named('a b')])).$defs as object)).toEqual([
      'a_b',
      'a_b2',
      'a_b3'
    ])
  })

  const given = (schema: Record<string, unknown>) => bare(t.array(withJsonSchema(t.unknown, schema)))

  test('take over only the references that are local', () => {
    const rest = { title: '#', items: { $ref: 'urn:other#/a' }, properties: { $ref: ['#'] } }
    expect(given({ not: { $ref: '#' }, ...rest }).$defs).toEqual({
      unknown: { not: { $ref: '#/$defs/unknown' }, ...rest }
    })
  })

  test('leave a schema with an $id of its own as it is', () => {
    const schema = { $id: 'own', not: { $ref: '#' } }
    expect(given(schema)).toEqual({ type: 'array', items: schema })
  })

  test("a given reference doesn't replace the codec's own", () => {
    const Tree = withJsonSchema(recursive(t.array), { maxItems: 1, items: { $ref: '#' } })
    const validate = validators['draft-2020-12'].compile(toJsonSchema(Tree))
    expect([[[]], [[], []], 1].map((u) => validate(u))).toEqual([true, false, false])
  })
})
