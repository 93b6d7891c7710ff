// A Standard Schema that is copied, and one that throws.
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
import * as z from 'zod'
import { compile } from '../../src/codec/Compile'
import { withJsonSchema } from '../../src/codec/JsonSchema'
import { fromStandard, toStandard } from '../../src/codec/Standard'

const target = 'draft-07'

test('our copies validate and describe as the copy does', () => {
  const Name = toStandard(t.string)
  const described = withJsonSchema(withJsonSchema(Name, { minLength: 1 }), { title: 'Name' })
  expect(described['~standard'].jsonSchema.input({ target })).toMatchObject({
    type: 'string',
    minLength: 1,
    title: 'Name'
  })
  expect(Name['~standard'].jsonSchema.input({ target })).not.toHaveProperty('minLength')
  expect(compile(toStandard(t.array(t.string)), { maxErrors: 1 })['~standard'].validate([1, 2]).issues).toHaveLength(1)
  expect('~standard' in withJsonSchema(t.string, {})).toBe(false)
})

test("after anyone else's wrapper, toStandard makes it anew", () => {
  const wrapped = withMessage(toStandard(t.string), () => 'own')
  expect(toStandard(wrapped)['~standard'].validate(1)).toEqual({ issues: [{ path: [], message: 'own' }] })
})

describe('a schema that gives a promise', () => {
  const error = new RangeError('mine')
  const throwing = (): string => {
    throw error
  }

  test.each<[string, z.ZodType<string, string>]>([
    ['transform', z.string().transform(throwing)],
    ['refinement', z.string().refine(throwing)]
  ])("throws the error of zod's synchronous %s", (_, schema) => {
    expect(() => fromStandard(schema).decode('')).toThrow(error)
  })

  test('is called async where it is', () => {
    expect(() => fromStandard(z.string().refine(async () => true)).decode('')).toThrow(
      "the zod schema: it is async, and a codec can't wait"
    )
  })

  test("of another library has the promise's end for a cause", async () => {
    const schema = {
      '~standard': { version: 1 as const, vendor: 'own', validate: () => Promise.reject(error) },
      safeParse: throwing
    }
    const thrown = await (async () => fromStandard<string, string>(schema).decode(''))().catch((thrown) => thrown)
    expect([thrown.message, await thrown.cause]).toEqual([expect.stringContaining('it is async'), error])
  })
})
