// How a schema is spelled. `test/interop` shows that the real tools need it so.
import * as t from 'io-ts'
import * as EB from '../../../src/codec/EitherOrBoth'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import { toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { flatten, optional, struct } from '../../../src/codec/Struct'
import { accepts } from '../../support/codecs'
import { bare, validators } from '../../support/schemas'

const [S, N] = [t.string, t.number]
const [A, B] = [t.type({ a: N }), t.type({ b: N })]
const [string, number, object] = [{ type: 'string' }, { type: 'number' }, { type: 'object' }]
const open = { ...object, additionalProperties: {} }
const [a, b] = ['a', 'b'].map((key) => ({ properties: { [key]: number }, required: [key] }))
const given = (schema: Record<string, unknown>) => withJsonSchema(t.unknown, schema)
const inside = (codec: t.Mixed) => bare(t.array(codec)).items
const fits = (codec: t.Mixed) => validators['draft-2020-12'].compile(toJsonSchema(codec))

test.each<[string, t.Mixed, unknown]>([
  ['an object with any keys', t.UnknownRecord, open],
  ['an object with no keys of its own', t.type({}), open],
  ['an object with more keys', t.intersection([t.record(S, t.unknown), A]), { ...open, ...a }],
  [
    'a rule for other keys beside no rule',
    t.intersection([t.UnknownRecord, t.record(S, N), t.UnknownRecord]),
    { ...object, additionalProperties: number }
  ],
  [
    'a union of objects',
    t.union([A, B]),
    {
      anyOf: [
        { ...object, ...a },
        { ...object, ...b }
      ]
    }
  ],
  [
    'a union that is a part of an object',
    t.intersection([A, t.union([B, t.record(S, N)])]),
    { ...open, ...a, allOf: [{ anyOf: [b, { additionalProperties: number }] }] }
  ],
  [
    'two unions of one object',
    t.intersection([t.union([A, B]), given({ oneOf: [a, b] })]),
    { ...object, properties: { a: {}, b: {} }, oneOf: [a, b], allOf: [{ anyOf: [a, b] }] }
  ],
  [
    'at least one key',
    EB.keys(N, N, { left: 'a', right: 'b' }),
    { ...object, properties: { a: number, b: number }, allOf: [{ anyOf: [a, b] }] }
  ],
  ['the only key', X.keys({ a: N }, { absent: 'nullish' }), { ...object, ...a }],
  ['one type or null', t.union([S, t.null]), { type: ['string', 'null'] }],
  ['several types', withJsonSchema(t.union([S, N]), { title: '' }), { anyOf: [string, number], title: '' }],
  [
    'several types with a rule',
    given({ type: ['string', 'number'], minimum: 1 }),
    { type: ['string', 'number'], minimum: 1 }
  ],
  ['a required key', given({ required: ['a'] }), { required: ['a'], properties: { a: {} } }],
  [
    'one under a rule',
    given({ required: ['a'], additionalProperties: number }),
    { required: ['a'], additionalProperties: number }
  ],
  [
    'a type that is ruled out',
    given({ ...string, anyOf: [number, { type: ['string', 'null'] }] }),
    { ...string, allOf: [{ anyOf: [string] }] }
  ],
  [
    'a number that is an integer',
    given({ type: 'integer', not: number }),
    { type: 'integer', not: { type: 'integer' } }
  ],
  [
    'two types that are left',
    given({ type: ['string', 'null'], oneOf: [{ type: ['string', 'null', 'number'] }] }),
    { type: ['string', 'null'], oneOf: [{ type: ['string', 'null'] }] }
  ],
  ['types that cannot meet', t.intersection<t.Mixed, t.Mixed>([S, N]), false],
  ['a union of such types', given({ ...string, oneOf: [number, object] }), false]
])('%s', (_, codec, expected) => {
  expect(inside(codec)).toEqual(expected)
})

describe('the root of a schema of objects', () => {
  const Tree: t.Mixed = t.recursion('Tree', () => t.partial({ next: Tree }))
  const treeIn = (place: string) => ({ ...object, properties: { next: { $ref: `#/${place}/Tree` } } })

  test('has no boolean among its properties', () => {
    const codec = struct({ g: flatten(A) })
    expect([bare(codec).properties, Object(inside(codec)).properties]).toEqual([
      { a: number, g: { not: {} } },
      { a: number, g: false }
    ])
  })

  test('is never a reference', () => {
    const [tree, $defs] = [treeIn('$defs'), { Tree: treeIn('$defs') }]
    expect(bare(Tree)).toEqual({ ...tree, $defs })
    expect(bare(withJsonSchema(Tree, { title: '' }))).toEqual({ ...tree, title: '', $defs })
  })

  test('has no type where another value would do', () => {
    expect(bare(t.union([A, t.null]))).toEqual({ anyOf: [{ ...object, ...a }, { type: 'null' }] })
  })

  test('in draft 7, a definition of a part of an object is left open', () => {
    const Either: t.Mixed = t.recursion('Either', () => t.union([A, B]))
    const definitionsOf = (codec: t.Mixed) => bare(codec, { target: 'draft-07' }).definitions
    expect(definitionsOf(Tree)).toEqual({ Tree: treeIn('definitions') })
    expect(definitionsOf(t.intersection([Tree, Either]))).toEqual({
      Tree: { ...open, ...treeIn('definitions') },
      Either: {
        anyOf: [
          { ...open, ...a },
          { ...open, ...b }
        ]
      }
    })
    expect(definitionsOf(t.intersection([A, t.recursion('Any', (): t.Mixed => given({ anyOf: [true, a] }))]))).toEqual({
      Any: { anyOf: [true, a] }
    })
    expect(bare(t.intersection([Tree, A])).$defs).toEqual({ Tree: treeIn('$defs') })
  })
})

describe('what depends on the spelling is left as it was given', () => {
  test('unevaluatedProperties', () => {
    const sealed = (codec: t.Mixed) => fits(withJsonSchema(codec, { unevaluatedProperties: false }))
    expect([{ a: 1 }, { a: 1, b: '' }].map((u) => sealed(t.union([A, B]))(u))).toEqual([true, false])
    expect([{}, { a: 1 }].map((u) => sealed(t.UnknownRecord)(u))).toEqual([true, false])
  })

  test('a pointer to a branch', () => {
    const schema = { type: 'array', anyOf: [number, { maxItems: 1 }], items: { $ref: '#/anyOf/0' } }
    expect([[1], ['']].map((u) => fits(given(schema))(u))).toEqual([true, false])
  })
})

test("a JSON-RPC error's data is named", () => {
  expect(bare(JsonRpc.response(N))).toHaveProperty('properties.error.properties.data', {})
})

describe('a schema stays small', () => {
  const size = (codec: t.Mixed) => JSON.stringify(toJsonSchema(codec)).length
  const each = <A>(n: number, f: (key: string) => A) =>
    Object.fromEntries(Array.from({ length: n }, (_, i) => [`k${i}`, f(`k${i}`)]))
  const agrees = (codec: t.Mixed, inputs: ReadonlyArray<unknown>) => {
    const validate = fits(codec)
    expect(inputs.map((u) => validate(u))).toEqual(inputs.map((u) => accepts(codec, u)))
  }

  test('where groups nest', () => {
    let codec: t.Mixed = N
    for (let i = 0; i < 12; i++) codec = X.keys({ a: codec, b: N }, { name: 'Level' })
    expect(size(codec)).toBeLessThan(6000)
  })

  test('where a group has many keys', () => {
    const Many = X.atMostOne(each(65, () => N))
    expect(size(Many)).toBeLessThan(10_000)
    agrees(Many, [{}, { k1: 1 }, { k1: '' }, { k1: 1, k64: 1 }])
    expect(bare(X.keys(each(64, () => N)))).toHaveProperty('oneOf.0.properties.k63', false)
  })

  test('where a struct refuses the keys of all but one of 100 untagged variants', () => {
    const refusing = (n: number) =>
      struct({ z: optional(N), g: flatten(X.untagged(each(n, (key) => t.type({ [key]: N })))) }, { unknown: 'refuse' })
    const { user } = process.cpuUsage()
    expect(size(refusing(100))).toBeLessThan(400_000)
    expect((process.cpuUsage().user - user) / 1e6).toBeLessThan(10)
    agrees(refusing(5), [{ k4: 1 }, { k0: 1, k4: 1 }, { k0: '', k4: 1 }, {}])
  })
})
