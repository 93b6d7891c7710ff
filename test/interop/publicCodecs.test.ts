// The schemas of a public package's codecs, which another copy of io-ts built.
import Ajv2020 from 'ajv/dist/2020'
import fc from 'fast-check'
import type * as t from 'io-ts'
import { fromCodec } from '../../src/codec/Arbitrary'
import { toComponents, toJsonSchema } from '../../src/codec/JsonSchema'
import { codecs } from './elsewhere/index.cjs'

const hasSchema = (codec: t.Mixed) => {
  try {
    return Boolean(toJsonSchema(codec))
  } catch {
    return false
  }
}

test('85% have a schema with no options', () => {
  expect(codecs.filter(([, codec]) => hasSchema(codec)).length / codecs.length).toBeGreaterThan(0.85)
})

test('all have a nearest component, and a strict ajv takes what they write', () => {
  const schemas = toComponents(Object.fromEntries(codecs), { unrepresentable: 'nearest' })
  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(codecs.map(([name]) => name)))
  const ajv = new Ajv2020({
    strict: true,
    strictTuples: false,
    validateFormats: false,
    keywords: ['components', 'discriminator']
  })
  ajv.addSchema({ components: { schemas } }, 'api')
  for (const [name, codec] of codecs.filter(([, codec], i) => i % 8 === 0 && hasSchema(codec))) {
    const validate = ajv.compile({ $ref: `api#/components/schemas/${name}` })
    for (const value of fc.sample(fromCodec(codec), 3).filter((value) => value !== undefined))
      expect([name, validate(JSON.parse(JSON.stringify(codec.encode(value)))), validate.errors]).toEqual([
        name,
        true,
        null
      ])
  }
})
