// The common brands and conversions need no set-up.
import fc from 'fast-check'
import * as t from 'io-ts'
import * as types from 'io-ts-types'
import { fromCodec } from '../../../src/codec/Arbitrary'
import { toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { toStandard } from '../../../src/codec/Standard'
import { flatten, struct } from '../../../src/codec/Struct'
import { accepts } from '../../support/codecs'
import { bare, validators } from '../../support/schemas'

const fits = (codec: t.Mixed, u: unknown) => validators['draft-2020-12'].validate(toJsonSchema(codec), u)

const outputOf = (codec: t.Mixed) => toStandard(codec)['~standard'].jsonSchema.output({ target: 'draft-07' })

const uuid = 'ABCDEF01-abcd-9bcd-cbcd-0123456789ab'

describe.each<[string, t.Mixed, valid: Array<unknown>, invalid: Array<unknown>, isExact: boolean, output?: string]>([
  ['Integer', t.Integer, [-1], [0.5, '1'], true, 'integer'],
  ['NonEmptyString', types.NonEmptyString, [' '], ['', 1], true, 'string'],
  ['UUID', types.UUID, [uuid], [`${uuid}0`, `0${uuid}`, uuid.replace('A', 'G'), 1], true, 'string'],
  ['DateFromISOString', types.DateFromISOString, ['2020-02-29T00:00:00.000Z'], [0], false],
  ['DateFromNumber', types.DateFromNumber, [-1], ['1'], false],
  ['DateFromUnixTime', types.DateFromUnixTime, [-1], ['1', 0.5], false],
  ['NumberFromString', types.NumberFromString, ['-1.5e-7', '-Infinity'], ['', '1x', 'x1', 1], false, 'number'],
  ['IntFromString', types.IntFromString, ['-12', '1.5e+21'], ['', '1.5', 'x1', 1], false, 'integer'],
  ['BigIntFromString', types.BigIntFromString, ['-9007199254740993'], ['', '1e+21', 'x1', 1], false],
  ['BooleanFromString', types.BooleanFromString, ['true', 'false'], ['yes', true], true, 'boolean'],
  ['BooleanFromNumber', types.BooleanFromNumber, [0, 1], ['1', true], false, 'boolean']
])('%s', (name, codec, valid, invalid, isExact, output) => {
  test('has arbitrary values, and a schema that takes what it writes', () => {
    const values = fc.sample(fromCodec(codec), 30)
    expect(values.filter((value) => !codec.is(value) || !fits(codec, codec.encode(value)))).toEqual([])
    expect(new Set(values.map(String)).size).toBeGreaterThan(1)
    expect([...valid, ...invalid].filter((u) => fits(codec, u))).toEqual(valid)
    expect([...valid, ...invalid].filter((u) => accepts(codec, u))).toEqual(valid)
  })

  test('stands in a oneOf only if its schema is exact', () => {
    expect('oneOf' in bare(X.exactlyOne([codec, t.array(t.null)]))).toBe(isExact)
  })

  test('has a schema of its values if they are JSON', () => {
    if (output === undefined) expect(() => outputOf(codec)).toThrow(`Cannot describe ${name}`)
    else expect(outputOf(codec).type).toBe(output)
  })

  test('is known under a message, but not by its name alone', () => {
    expect(bare(types.withMessage(codec, () => 'no'))).toEqual(bare(codec))
    const lookalikes = [
      new t.Type(name, codec.is, t.success, codec.encode),
      new t.Type(name, codec.is, t.failure, codec.encode),
      new t.Type(name, codec.is, codec.validate, () => null),
      new t.Type(name, codec.is, () => JSON.parse('{'), codec.encode),
      new t.Type('Other', codec.is, codec.validate, codec.encode)
    ]
    for (const other of lookalikes) expect(() => toJsonSchema(other)).toThrow('Cannot describe')
  })

  test("is what a copy is nearest to, which isn't exact", () => {
    const copy = types.withFallback(types.fromNullable(codec, null), null)
    expect(() => toJsonSchema(copy)).toThrow('Cannot describe')
    expect(bare(X.exactlyOne([copy, t.array(t.null)]), { unrepresentable: 'nearest' })).toEqual({
      anyOf: [bare(codec), bare(t.array(t.null))]
    })
  })
})

test('a date has arbitrary values, but is no JSON', () => {
  expect(fc.sample(fromCodec(types.date), 5).every((date) => date instanceof Date)).toBe(true)
  expect(() => toJsonSchema(types.date)).toThrow('Cannot describe Date')
})

test('a time and a UUID say their format', () => {
  expect([types.DateFromISOString, types.UUID].map((codec) => bare(codec).format)).toEqual(['date-time', 'uuid'])
})

test("'any', withJsonSchema and overrides each have the last word", () => {
  const { NonEmptyString, DateFromISOString } = types
  expect(bare(t.tuple([NonEmptyString, DateFromISOString]), { unrepresentable: 'any' }).prefixItems).toEqual([
    { type: 'string' },
    true
  ])
  expect(bare(t.record(NonEmptyString, t.null), { unrepresentable: 'any' })).toEqual(bare(t.record(t.string, t.null)))
  expect(bare(withJsonSchema(DateFromISOString, { type: 'string' }))).toEqual({ type: 'string' })
  expect(bare(DateFromISOString, { overrides: [[DateFromISOString, { format: 'date' }]] })).toEqual({ format: 'date' })
})

describe('as the keys of a record', () => {
  const ById = t.record(types.UUID, t.number)

  test('it names what the record writes', () => {
    expect(bare(ById)).toEqual({
      type: 'object',
      propertyNames: bare(types.UUID),
      additionalProperties: { type: 'number' }
    })
    expect(bare(X.exactlyOne([ById, t.null]))).toHaveProperty('anyOf')
  })

  test("it leaves a tag and a struct's other keys alone", () => {
    const inputs = [
      { id: 'a', [uuid]: 1 },
      { id: 'a', [uuid]: '' },
      { id: 'a', x: 1 }
    ]
    for (const codec of [
      X.internal({ a: ById }, { tag: 'id' }),
      struct({ id: t.string, rest: flatten(ById) }, { unknown: 'refuse' })
    ])
      expect(inputs.map((u) => fits(codec, u))).toEqual([true, false, false])
    const Few = struct({ g: flatten(t.exact(t.intersection([t.partial({ [uuid]: t.unknown }), ById as any]))) })
    expect(inputs.map((u) => fits(Few, u))).toEqual([true, false, true])
  })
})
