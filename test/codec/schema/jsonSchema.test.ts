// Held against ajv: a schema accepts exactly what its codec decodes.
import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, JsonFromString, NumberFromString, withFallback } from 'io-ts-types'
import { compile } from '../../../src/codec/Compile'
import * as E from '../../../src/codec/Either'
import { toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { toStandard } from '../../../src/codec/Standard'
import { allOrNone, flatten, optional, struct } from '../../../src/codec/Struct'
import { accepts, recursive, report } from '../../support/codecs'
import { jsonLeaves, type Palette, samplesOf, trialsOf } from '../../support/randomCodecs'
import { FORM_KEYS, formsOf } from '../../support/randomForms'
import { scaled } from '../../support/runs'
import { bare, objectsOf, targets, validators } from '../../support/schemas'

const [string, number] = [{ type: 'string' }, { type: 'number' }]

const asJson = (u: unknown) => JSON.parse(JSON.stringify(u) ?? 'null')

const ioTs: Palette = {
  leaves: jsonLeaves,
  keys: ['a', 'b', 'c', 'toString', '0'],
  extras: (member) =>
    fc
      .tuple(member, member)
      .map(([a, b]) => ({ codec: t.intersection([a.codec, b.codec]), inputs: fc.oneof(a.inputs, b.inputs) }))
}

describe.each(targets)('%s', (target) => {
  const ajv = validators[target]

  test.each([
    ["io-ts's codecs", trialsOf(samplesOf(ioTs), ioTs.keys), 200],
    ['our forms', trialsOf(formsOf(ioTs), FORM_KEYS), scaled(500)]
  ])('random inputs to %s', (_, trials, numRuns) => {
    const outcomes = [0, 0]
    fc.assert(
      fc.property(trials, ([codec, inputs]) => {
        const validate = ajv.compile(toJsonSchema(codec, { target }))
        for (const u of inputs.map(asJson)) {
          expect([u, validate(u)]).toEqual([u, accepts(codec, u)])
          outcomes[Number(accepts(codec, u))]++
        }
      }),
      { numRuns }
    )
    expect(Math.min(...outcomes)).toBeGreaterThan(2 * numRuns)
  })

  const N = t.number
  const Extension = withJsonSchema(
    t.refinement(t.string, (key) => key.startsWith('x')),
    { pattern: '^x' }
  )
  const [A, B] = [t.type({ a: N }), t.type({ b: N })]
  const internal = (member: t.Mixed) => X.internal({ k: member }, { tag: 't', default: 'k' })
  const Open = X.external({ a: N, New: X.other })
  const Strict = withJsonSchema(
    withFallback(struct({ a: optional(N) }, { unknown: 'refuse' }), null as never).pipe(t.UnknownRecord as any),
    {
      type: 'object',
      properties: { a: { type: 'number' } },
      additionalProperties: false
    }
  )
  const groups: Record<string, t.Mixed> = {
    'a record with a pattern': t.record(Extension, N),
    'a record that takes no key': t.record(N, t.string),
    'an unknown external variant': Open,
    'an untagged form': X.untagged({ A, B }),
    'an untagged form with one key in common': X.untagged([t.type({ a: N, b: N }), t.partial({ a: N })]),
    'a recursion': t.recursion('R', (): t.Mixed => t.readonly(X.untagged({ A, B }))),
    'a struct': struct({ b: optional(N), h: flatten(X.untagged([A, t.record(Extension, N)])) }),
    'a struct that refuses': X.untagged([struct({ a: N }, { unknown: 'refuse' }), B]),
    'an intersection': t.intersection([t.partial({ a: N }), t.union([B, t.partial({ x: N })])]),
    'a tagged union': t.union([t.type({ t: t.literal('k'), a: N }), t.type({ t: t.literal(1), b: N })]),
    'keys that come together': allOrNone({ t: t.unknown, a: N }),
    'a key or another': X.atMostOne({ t: t.unknown, a: N })
  }
  const objects = objectsOf(['t', 'a', 'b', 'x', 'g'], [1, 'k'])
  const agrees = (codec: t.Mixed) => {
    const validate = ajv.compile(toJsonSchema(codec, { target }))
    expect(objects.filter((u) => validate(u) !== accepts(codec, u))).toEqual([])
  }

  test.each(Object.entries(groups))('every small object to %s, alone, under a tag and flattened', (_, codec) => {
    agrees(codec)
    if (!codec.name.includes('t: "k"')) agrees(internal(codec))
    for (const unknown of ['keep', 'strip', 'refuse'] as const)
      for (const name of ['g', 'a', 'x']) agrees(struct({ [name]: flatten(codec) }, { unknown }))
  })

  test('every small object to a few more', () => {
    agrees(struct({ t: optional(N), b: optional(N), g: flatten(Open) }))
    agrees(
      struct({ g: flatten(t.exact(t.partial({ x: N }))), h: flatten(internal(t.exact(A))) }, { unknown: 'refuse' })
    )
    const optionals = Object.fromEntries([...'tbcdefhijklmnopqrs'].map((key) => [key, optional(N)]))
    agrees(struct({ ...optionals, rest: flatten(Open) }))
    agrees(internal(internal(A)))
    agrees(internal(Strict))
    agrees(t.record(t.string, t.any))
    agrees(Strict)
    agrees(
      struct({
        g: flatten(t.exact(t.intersection([t.partial({ a: N, x: t.unknown }), t.record(Extension, N) as any])))
      })
    )
    agrees(struct({ b: optional(N), g: flatten(t.exact(t.intersection([A, Open as any]))) }))
    agrees(t.record(t.unknown as any, N))
    agrees(t.record(withJsonSchema(t.unknown, { pattern: '' }) as any, N))
    agrees(X.atMostOne({ a: N }))
    agrees(X.keys({ a: t.never as any }))
    agrees(X.adjacent({ a: t.never as any }, { tag: 't', content: 'a' }))
    agrees(X.exactlyOne([t.never as any, t.never as any]))
    agrees(t.exact(t.readonly(withJsonSchema(withFallback(t.partial({}), {}), {}))))
    agrees(t.exact(t.intersection([Strict as any, t.partial({ b: N })])))
  })
})

test("the output's schema takes every decoded value", () => {
  let count = 0
  fc.assert(
    fc.property(trialsOf(formsOf(ioTs), FORM_KEYS), ([codec, inputs]) => {
      const { jsonSchema, validate } = toStandard<t.Mixed>(codec)['~standard']
      const fits = validators['draft-2020-12'].compile(jsonSchema.output({ target: 'draft-2020-12' }))
      for (const result of inputs.map(asJson).map((u) => validate(u))) {
        // An intersection whose members decode one key differently gives a value that isn't of its own type.
        if (!('value' in result) || !codec.is(result.value)) continue
        expect([result.value, fits(asJson(result.value))]).toEqual([result.value, true])
        count += Number(!fits('no value of ours'))
      }
    }),
    { numRuns: scaled(200) }
  )
  expect(count).toBeGreaterThan(scaled(500))
})

describe('reads as a person would write it', () => {
  test('an intersection of structs is one object', () => {
    const codec = t.exact(
      t.intersection([
        t.type({ a: t.union([t.string, t.null]), u: t.union([t.number, t.undefined]) }),
        t.partial({ b: t.union([t.literal(1), t.literal(2)]) })
      ])
    )
    expect(bare(compile(codec))).toEqual({
      type: 'object',
      properties: { a: { type: ['string', 'null'] }, u: number, b: { enum: [1, 2] } },
      required: ['a']
    })
  })

  test('a tagged form is a oneOf with a const, as is a tagged union', () => {
    const expected = {
      type: 'object',
      properties: { type: {}, r: {} },
      oneOf: [
        { properties: { type: { const: 'dot' } }, required: ['type'] },
        { properties: { type: { const: 'circle' }, r: number }, required: ['type', 'r'] }
      ]
    }
    expect(bare(X.internal({ dot: X.unit, circle: t.type({ r: t.number }) }, { tag: 'type' }))).toEqual(expected)
    expect(
      bare(t.union([t.type({ type: t.literal('dot') }), t.type({ type: t.literal('circle'), r: t.number })]))
    ).toEqual(expected)
  })

  test('a struct with groups is one object', () => {
    const limit = flatten(E.keys(t.number, t.number, { left: 'min', right: 'max' }))
    expect(
      bare(
        struct(
          { name: t.string, limit, tls: flatten(allOrNone({ cert: t.string, key: t.string })) },
          { unknown: 'refuse' }
        )
      )
    ).toEqual({
      type: 'object',
      properties: { name: string, min: number, max: number, cert: string, key: string },
      required: ['name'],
      oneOf: [
        { properties: { min: number, max: false }, required: ['min'] },
        { properties: { max: number, min: false }, required: ['max'] }
      ],
      allOf: [
        {
          anyOf: [
            { properties: { cert: string, key: string }, required: ['cert', 'key'] },
            { properties: { cert: false, key: false } }
          ]
        }
      ],
      additionalProperties: false
    })
  })

  test('recursion is in $defs, under names that differ', () => {
    const Tree = recursive((self) => t.array(self))
    expect(toJsonSchema(Tree)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $ref: '#/$defs/Self',
      $defs: { Self: { type: 'array', items: { $ref: '#/$defs/Self' } } }
    })
    expect(toJsonSchema(Tree, { target: 'draft-07' })).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      allOf: [{ $ref: '#/definitions/Self' }],
      definitions: { Self: { type: 'array', items: { $ref: '#/definitions/Self' } } }
    })
    const named = (name: string) => t.recursion(name, (): t.Mixed => t.union([t.null, t.string]))
    expect(Object.keys(bare(t.tuple([Tree, named('Self'), named('List<a/b>'), named('木')])).$defs as object)).toEqual([
      'Self',
      'Self2',
      'List_a_b',
      'Schema'
    ])
  })

  test("a record's output has no keys outside its domain", () => {
    const { jsonSchema } = toStandard(t.record(t.string, t.number))['~standard']
    expect(jsonSchema.output({ target: 'draft-07' })).toMatchObject({ type: 'object', additionalProperties: number })
  })

  test('everything and nothing', () => {
    expect([t.unknown, t.undefined, t.literal(NaN), t.keyof({}) as never].map((codec) => bare(codec))).toEqual([
      {},
      { not: {} },
      { not: {} },
      { not: {} }
    ])
  })
})

describe('what is unrepresentable', () => {
  const Short = t.refinement(t.string, (s) => s.length < 3, 'Short')
  const Pattern = withJsonSchema(Short, { pattern: 't' })

  test.each<[t.Mixed, string]>([
    [
      t.type({ rows: t.array(t.tuple([JsonFromString as t.Mixed])) }),
      'JsonFromString at rows.*.0 in JSON Schema: give it a schema with withJsonSchema'
    ],
    [Short, 'Short in JSON Schema'],
    [t.bigint, 'a bigint is not JSON'],
    [withJsonSchema(t.array(Short), { description: '' }), 'Short at *'],
    [t.record(withJsonSchema(Short, { maxLength: 2 }), t.null), 'give its keys a pattern'],
    [X.internal({ a: t.record(Pattern, t.null) }, { tag: 't' }), "its pattern matches a key that it isn't given"],
    [t.intersection<t.Mixed, t.Mixed>([X.keys({ a: t.null }), X.keys({ b: t.null })]), 'use Struct.flatten'],
    [t.intersection([X.keys({ a: t.null }), t.partial({ value: t.null })]), 'use Struct.flatten']
  ])('throws, saying where and what to do: %#', (codec, message) => {
    expect(() => toJsonSchema(codec)).toThrow(message)
    expect(() => toJsonSchema(codec, { unrepresentable: 'any' })).not.toThrow()
    expect(() => toJsonSchema(codec, { unrepresentable: 'nearest' })).not.toThrow()
  })

  test("with 'any' takes anything, or a brand's base, and is never negated", () => {
    const loose = (codec: t.Mixed) => bare(codec, { unrepresentable: 'any' })
    expect([loose(DateFromISOString), loose(Short), loose(X.exactlyOne([Short, t.number, t.string]))]).toEqual([
      {},
      string,
      { anyOf: [string, number] }
    ])
  })

  test('another target or policy throws', () => {
    expect(() => toJsonSchema(t.null, { target: 'openapi-3.0' as never })).toThrow(
      'No JSON Schema target "openapi-3.0"'
    )
    expect(() => toJsonSchema(t.null, { unrepresentable: 'all' as never })).toThrow('unrepresentable is "all"')
  })

  test('withJsonSchema speaks for an opaque codec and a brand, and adds to the others', () => {
    const Count = withJsonSchema(NumberFromString, { ...string, description: 'Digits' })
    const Row = withJsonSchema(
      t.type({
        count: Count,
        or: withJsonSchema(withFallback(t.number, 0), {}),
        s: withJsonSchema(Short, { maxLength: 2 })
      }),
      { title: 'Row' }
    )
    expect(bare(Row)).toEqual({
      type: 'object',
      title: 'Row',
      properties: { count: { ...string, description: 'Digits' }, or: {}, s: { ...string, maxLength: 2 } },
      required: ['count', 's']
    })
    // Still no opaque codec: two of those couldn't be flattened.
    expect(report(struct({ a: flatten(Row), b: flatten(t.UnknownRecord) }), { count: 'x', s: '' })).toHaveLength(1)
  })

  test('a key is required where its codec throws on undefined', () => {
    const Text = t.refinement(t.any, (u) => u.length > 0)
    expect(bare(t.type({ a: withJsonSchema(Text, string) })).required).toEqual(['a'])
  })

  test('a given schema may refer to its own parts', () => {
    const Tree = withJsonSchema(t.UnknownArray, {
      items: { anyOf: [{ $ref: '#' }, { $ref: '#/$defs/leaf' }] },
      type: 'array',
      $defs: { leaf: number }
    })
    const validate = validators['draft-2020-12'].compile(toJsonSchema(t.type({ tree: Tree })))
    expect([[1, [2]], [['x']]].map((tree) => validate({ tree }))).toEqual([true, false])
  })

  test('the output throws where it may not be JSON', () => {
    const output = (codec: t.Mixed, libraryOptions?: Record<string, unknown>) =>
      toStandard(codec)['~standard'].jsonSchema.output({ target: 'draft-07', libraryOptions })
    const Instant = withJsonSchema(DateFromISOString, { ...string, title: 'Instant' })
    expect(() => output(t.type({ at: Instant }))).toThrow(
      'DateFromISOString at at in JSON Schema: what it decodes to may not be JSON'
    )
    expect(() => output(t.array(X.unit))).toThrow('undefined is not JSON')
    expect(output(Instant, { unrepresentable: 'any' })).toEqual({ $schema: expect.any(String), title: 'Instant' })
    expect(output(withJsonSchema(Short, { maxLength: 2 }))).toMatchObject({ ...string, maxLength: 2 })
  })
})
