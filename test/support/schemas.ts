import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import type * as t from 'io-ts'
import { toJsonSchema } from '../../src/codec/JsonSchema'

export const ajvOptions = {
  strictTypes: false,
  strictTuples: false,
  validateFormats: false,
  ownProperties: true,
  addUsedSchema: false,
  code: { optimize: false }
}
export const validators = { 'draft-2020-12': new Ajv2020(ajvOptions), 'draft-07': new Ajv(ajvOptions) }
export const targets = ['draft-2020-12', 'draft-07'] as const

/** Without `$schema`. */
export const bare = (codec: t.Mixed, more?: Parameters<typeof toJsonSchema>[1]) => {
  const { $schema: _, ...schema } = toJsonSchema(codec, more)
  return schema
}

/** Every object with some of these keys, each with one of these values. */
export const objectsOf = (keys: Array<string>, values: Array<unknown>) =>
  keys.reduce<Array<object>>(
    (all, key) => all.flatMap((object) => [object, ...values.map((value) => ({ ...object, [key]: value }))]),
    [{}]
  )
