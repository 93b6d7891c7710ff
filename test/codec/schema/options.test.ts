// `overrides`, `unrepresentable` and wrong arguments.
import * as t from 'io-ts'
import { fromNullable, JsonFromString, nonEmptyArray, NumberFromString, withFallback, withMessage } from 'io-ts-types'
import { compile } from '../../../src/codec/Compile'
import { toComponents, toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { toStandard, toStandardEncoder } from '../../../src/codec/Standard'
import { flatten, struct, withDefault } from '../../../src/codec/Struct'
import { bare, validators } from '../../support/schemas'

const [string, number] = [{ type: 'string' }, { type: 'number' }]
const Short = t.refinement(t.string, (s) => s.length < 3, 'Short')
const Json = t.string.pipe(JsonFromString, 'Json')
const short = { ...string, maxLength: 2 }
const target = 'draft-07'

describe('overrides', () => {
  const Row = t.type({ a: t.array(Short), b: withJsonSchema(Short, { title: 'B' }), c: t.string })
  const properties = { a: { type: 'array', items: short }, b: { ...short, title: 'B' }, c: string }

  test.each([
    ['pairs', [[Short, short] as const]],
    ['a Map', new Map([[Short, short]])],
    ['a function', (codec: t.Mixed) => (codec.name === 'Short' ? short : undefined)]
  ])('as %s reach a codec wherever it occurs', (_, overrides) => {
    const schemas = [
      toJsonSchema(Row, { overrides }),
      toComponents({ Row }, { overrides }).Row,
      toStandard(Row, { overrides })['~standard'].jsonSchema.input({ target }),
      toStandard(Row)['~standard'].jsonSchema.input({ target, libraryOptions: { overrides } }),
      withJsonSchema(toStandard(Row, { overrides }), {})['~standard'].jsonSchema.input({ target })
    ]
    for (const schema of schemas) expect(schema.properties).toEqual(properties)
  })

  test('are the whole schema, of a group too, and leave the keys around it alone', () => {
    const Group = t.type({ a: Short })
    const overrides = [[Group, { properties: { a: number }, additionalProperties: false }] as const]
    expect(bare(struct({ g: flatten(Group) }), { overrides }).properties).toMatchObject({ a: number })
    const validate = validators[target].compile(
      toJsonSchema(X.internal({ Group }, { tag: 't' }), { overrides, target })
    )
    expect([{ a: 1 }, { b: 1 }].map((u) => validate({ t: 'Group', ...u }))).toEqual([true, false])
  })

  test('may take too much, so two of them may both fit', () => {
    const Long = t.refinement(t.string, (s) => s.length > 2)
    const overrides = (codec: t.Mixed) => (codec === Short || codec === Long ? string : undefined)
    expect(bare(X.exactlyOne([Short, Long]), { overrides })).toEqual(string)
  })

  test('of toStandard are about the wire, and those of one call about the side that it asks for', () => {
    const { jsonSchema } = toStandard(t.type({ s: Short, n: NumberFromString }), {
      overrides: [
        [Short, short],
        [NumberFromString, string]
      ]
    })['~standard']
    expect(jsonSchema.input({ target }).properties).toEqual({ s: short, n: string })
    expect(jsonSchema.output({ target }).properties).toEqual({ s: short, n: number })
    const libraryOptions = { overrides: [[NumberFromString, { minimum: 0 }]] }
    for (const side of ['input', 'output'] as const)
      expect(jsonSchema[side]({ target, libraryOptions }).properties).toEqual({ s: short, n: { minimum: 0 } })
  })
})

describe("'nearest'", () => {
  const nearest = (codec: t.Mixed) => bare(codec, { unrepresentable: 'nearest' })
  const Sum = X.keys({ a: t.string, b: t.number })

  test.each<[string, t.Mixed, t.Mixed]>([
    ['a brand', Short, t.string],
    ['a copy with a message', withMessage(t.array(Short), () => ''), t.array(t.string)],
    ['a copy of a copy', withFallback(fromNullable(t.number, 0), 0), t.number],
    ['a copy of ours', withMessage(Sum, () => ''), Sum],
    ['a key with a fallback', t.type({ a: withFallback(t.number, 0) }), t.partial({ a: t.number })],
    ['a pipe', Json, t.unknown],
    ['a bigint', t.bigint, t.unknown],
    ['a default that is no JSON', struct({ n: withDefault(t.bigint, BigInt(1)) }), t.partial({ n: t.unknown })]
  ])('gives %s the schema of a like codec', (_, codec, like) => {
    expect(nearest(codec)).toEqual(bare(like))
  })

  test('gives a copy all that its original was given', () => {
    const message = (codec: t.Mixed) => withMessage(codec, () => 'No')
    const email = { type: 'string', format: 'email' }
    for (const original of [Short, Json]) {
      expect(nearest(message(toStandard(withJsonSchema(original, email))))).toEqual(email)
      expect(() => bare(message(withJsonSchema(original, email)))).toThrow('Cannot describe')

      const overrides = [[message(original), number] as const, [t.number, number] as const, [original, email] as const]
      expect(bare(message(original), { overrides, unrepresentable: 'nearest' })).toEqual(email)
      expect(() => bare(message(original), { overrides })).toThrow('Cannot describe')
    }
    expect(nearest(withJsonSchema(withJsonSchema(Short, email), { title: 'A' }))).toEqual({ ...email, title: 'A' })
  })

  test('gives no codec the override of one whose guard it only shares', () => {
    const Length = new t.Type('Length', t.string.is, t.string.validate, (s) => s.length)
    const options = { overrides: [[t.string, { maxLength: 1 }] as const], unrepresentable: 'nearest' as const }
    expect(bare(Length, options)).toEqual({})
  })

  test('leaves a copy to withJsonSchema, and never negates one', () => {
    const Count = withFallback(t.number, 0)
    expect(nearest(withJsonSchema(Count, { title: 'Count' }))).toEqual({ title: 'Count' })
    expect(nearest(X.exactlyOne([Count, t.Int]))).toEqual({ anyOf: [number, { type: 'integer' }] })
    expect(bare(Count, { unrepresentable: 'any' })).toEqual({})
  })

  test('is an option of toStandard, which a call may change', () => {
    const { input } = toStandard(Short, { unrepresentable: 'nearest' })['~standard'].jsonSchema
    expect(input({ target })).toMatchObject(string)
    expect(() => input({ target, libraryOptions: { unrepresentable: 'throw' } })).toThrow('Cannot describe Short')
  })
})

test('one error lists each codec that blocks, once', () => {
  const advice = 'in JSON Schema: give it a schema with withJsonSchema or overrides'
  expect(() => toJsonSchema(t.type({ a: Short, b: t.array(Json), c: t.array(Short) }))).toThrow(
    new Error(
      `Cannot describe Short at a ${advice}\nCannot describe Json at b.* ${advice}\nOr pass unrepresentable: 'nearest'`
    )
  )
  const Inner = t.type({ s: Short })
  expect(() => toComponents({ Outer: t.type({ inner: Inner }), Inner })).toThrow(
    new Error(`Cannot describe Short at Inner.s ${advice}, or pass unrepresentable: 'nearest'`)
  )
})

test('a copy has the name of a codec that has a schema, so the error says what sets it apart', () => {
  expect(() => toJsonSchema(withMessage(t.string, () => 'No'))).toThrow(
    'Cannot describe string in JSON Schema: it has a validate of its own, as from withMessage; give it a schema'
  )
})

describe('a $ref in a schema that is given', () => {
  const Line = t.type({ sku: t.string })
  const Lines = nonEmptyArray(Line)
  const lines = { type: 'array', minItems: 1, items: { $ref: '#/components/schemas/Line' } }

  test('may point at a component', () => {
    const expected = { Line: bare(Line), Order: { type: 'object', properties: { lines }, required: ['lines'] } }
    expect(toComponents({ Line, Order: t.type({ lines: withJsonSchema(Lines, lines) }) })).toEqual(expected)
    expect(toComponents({ Line, Order: t.type({ lines: Lines }) }, { overrides: [[Lines, lines]] })).toEqual(expected)
  })

  test('is its own where it brings its own components', () => {
    const whole = { ...lines, components: { schemas: { Line: string } } }
    expect(toComponents({ Line, All: t.array(withJsonSchema(Json, whole)) }).Json.items).toEqual({
      $ref: '#/components/schemas/Json/components/schemas/Line'
    })
  })

  test('may point at its own parts beside a component', () => {
    const tree = { anyOf: [lines.items, { $ref: '#/$defs/many' }], $defs: { many: { items: { $ref: '#' } } } }
    const at = '#/components/schemas/Json'
    expect(toComponents({ Line, Trees: t.array(withJsonSchema(Json, tree)) }).Json).toEqual({
      anyOf: [lines.items, { $ref: `${at}/$defs/many` }],
      $defs: { many: { items: { $ref: at } } }
    })
  })
})

describe('a listed copy from compile or toStandard', () => {
  const [Card, Bank] = [t.type({ by: t.literal('card') }), t.type({ by: t.literal('bank') })]
  const codecs = { Card, Bank, Payment: t.union([Card, Bank]) }

  test('is referred to where its original occurs', () => {
    const copies = { Card: toStandard(compile(Card)), Bank: compile(Bank), Payment: compile(codecs.Payment) }
    expect(toComponents(copies)).toEqual(toComponents(codecs))
  })

  test('leaves a listed original its name, and keeps what it was given', () => {
    const [Fast, Sent] = [compile(Card), toStandard(Bank)]
    const listed = { Fast, Card, Sent, Titled: withJsonSchema(Bank, { title: 'T' }), Banks: t.array(Bank) }
    expect(toComponents(listed, { overrides: [[Sent, string]] })).toEqual({
      Fast: { $ref: '#/components/schemas/Card' },
      Card: bare(Card),
      Sent: string,
      Titled: { ...bare(Bank), title: 'T' },
      Banks: bare(t.array(Bank))
    })
    expect(toComponents({ Text: t.readonly(t.string), Texts: t.array(t.string) }).Texts.items).toEqual(string)
  })
})

describe('a wrong argument throws at once', () => {
  const wrong: any = { toJsonSchema, toComponents, toStandard, toStandardEncoder }

  test.each<[string, unknown, string]>([
    ['toJsonSchema', 'a', 'the first argument must be a codec, not a string'],
    ['toStandardEncoder', undefined, 'the codec must be a codec, not undefined'],
    ['toComponents', t.string, 'the codecs must be an object of codecs, not one codec or schema'],
    ['toComponents', [t.string], 'the codecs must be an object, not an array'],
    ['toComponents', { A: 1 }, 'the codec "A" must be a codec, not a number']
  ])('%s: %#', (name, first, message) => {
    expect(() => wrong[name](first)).toThrow(new TypeError(`${name}: ${message}`))
  })

  test.each(Object.keys(wrong))('in the options of %s', (name) => {
    const call = (options: unknown) => () => wrong[name](name === 'toComponents' ? { A: t.null } : t.null, options)
    expect(call({ override: [] })).toThrow(`${name}: there is no option "override". Did you mean overrides?`)
    expect(call({ reuse: 'ref' })).toThrow('Did you mean reused?')
    expect(call({ Unrepresentable: 'any' })).toThrow('Did you mean unrepresentable?')
    expect(call({ overrides: {} })).toThrow(`${name}: overrides must be a list of pairs or a function, not an object`)
    expect(call({ reused: true })).toThrow('reused is "true", not "inline" or "ref"')
    for (const options of [null, 0, { other: 1 }, { reused: 'inline', unrepresentable: undefined }])
      expect(call(options)).not.toThrow()
  })

  test('in a target or an override', () => {
    expect(() => wrong.toJsonSchema(t.null, { taget: target })).toThrow('Did you mean target?')
    expect(() => wrong.toJsonSchema(t.null, { overrides: () => 'null' })).toThrow(
      'toJsonSchema: an override must be a JSON Schema, not a string'
    )
  })
})
