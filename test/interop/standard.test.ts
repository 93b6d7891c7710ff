// Standard Schema both ways, with the real libraries. The types are checked here too, by `tsc -p test/interop`.
import { sValidator } from '@hono/standard-validator'
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import Ajv2020 from 'ajv/dist/2020'
import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import { Hono } from 'hono'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as v from 'valibot'
import * as z from 'zod'
import { compile } from '../../src/codec/Compile'
import * as EitherOrBothC from '../../src/codec/EitherOrBoth'
import { issuesOf } from '../../src/codec/Issue'
import { toJsonSchema, withJsonSchema } from '../../src/codec/JsonSchema'
import * as X from '../../src/codec/OneOf'
import { fromStandard, toStandard, toStandardEncoder } from '../../src/codec/Standard'
import * as EB from '../../src/EitherOrBoth'
import { of } from '../../src/OneOf'
import { decoded, issues, pathReport, report } from '../support/codecs'

const Contact = toStandard(EitherOrBothC.keys(NumberFromString, t.string, { left: 'phone', right: 'email' }))

test('a tRPC client is typed by the wire, and its router by the decoded value', async () => {
  const trpc = initTRPC.create()
  const router = trpc.router({
    reach: trpc.procedure.input(Contact).mutation(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<EB.EitherOrBoth<number, string>>()
      return input
    })
  })
  const fetch = (url: any, init: any) => fetchRequestHandler({ endpoint: '', req: new Request(url, init), router })
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost', fetch })] })
  expect(await client.reach.mutate({ phone: '42', email: 'a' })).toEqual(EB.both(42, 'a'))
  // @ts-expect-error a phone number is text on the wire
  await expect(client.reach.mutate({ phone: 42 })).rejects.toThrow('Expected NumberFromString')
})

test('a tRPC procedure gives the decoded value, and its client gets the wire', async () => {
  const trpc = initTRPC.create()
  const sending = trpc.procedure.output(toStandardEncoder(Contact))
  const router = trpc.router({
    contact: sending.query(() => EB.both(42, 'a')),
    // @ts-expect-error this is the wire
    wrong: sending.query(() => ({ phone: '42' }))
  })
  const fetch = (url: any, init: any) => fetchRequestHandler({ endpoint: '', req: new Request(url, init), router })
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost', fetch })] })
  const contact = await client.contact.query()
  expectTypeOf(contact).toExtend<{ phone?: string; email?: string }>()
  expect(contact).toEqual({ phone: '42', email: 'a' })
  await expect(client.wrong.query()).rejects.toThrow('Output validation failed')
})

test('an encoder says what it expected, and has the two schemas the other way round', () => {
  const Even = t.refinement(t.number, (n) => n % 2 === 0)
  const codec = t.type({ n: NumberFromString, even: Even }, 'Row')
  const options = { overrides: [[Even, { multipleOf: 2 }] as const] }
  const [encoder, decoder] = [toStandardEncoder(codec, options)['~standard'], toStandard(codec, options)['~standard']]
  expect(encoder).toMatchObject({ version: 1, vendor: 'fp-ts-any-of' })
  expect(encoder.validate({ n: '1', even: 2 })).toEqual({
    issues: [{ path: [], message: 'Expected a decoded value of Row' }]
  })
  const request = { target: 'draft-07' }
  expect(encoder.jsonSchema.output(request)).toEqual(decoder.jsonSchema.input(request))
  expect(encoder.jsonSchema.input(request).properties).toEqual({ n: { type: 'number' }, even: { multipleOf: 2 } })
})

test("another library's schema leaves out its refinements, so two of them may both fit", () => {
  const [even, odd] = [0, 1].map((rest) => fromStandard(z.number().refine((n) => n % 2 === rest)))
  for (const codec of [X.exactlyOne([even, odd]), X.exactlyOne([withJsonSchema(even, { title: 'Even' }), odd])])
    expect(new Ajv2020().validate(toJsonSchema(codec), 2)).toBe(true)
})

test('libraryOptions reach the other library', () => {
  const codec = toStandard(t.type({ row: fromStandard(z.object({ at: z.date(), n: z.number() })) }))
  const libraryOptions = { unrepresentable: 'any' }
  expect(codec['~standard'].jsonSchema.input({ target: 'draft-07', libraryOptions })).toMatchObject({
    properties: { row: { properties: { at: {}, n: { type: 'number' } } } }
  })
})

test("Hono's validator", async () => {
  const app = new Hono().post('/', sValidator('json', Contact), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<EB.EitherOrBoth<number, string>>()
    return c.json(c.req.valid('json'))
  })
  const post = (body: string) =>
    app.request('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  expect(await (await post('{"phone":"42"}')).json()).toEqual(EB.left(42))
  const refusal = await post('{"email":5}')
  expect([refusal.status, await refusal.json()]).toMatchObject([
    400,
    { error: [{ path: ['email'], message: 'Expected string' }] }
  ])
})

test('the copy is still the codec, and gives at most 100 issues', () => {
  expect(Contact.encode(decoded(Contact, { phone: '1' }))).toEqual({ phone: '1' })
  const Rows = t.array(t.string)
  expect('~standard' in Rows).toBe(false)
  for (const codec of [Rows, compile(Rows), t.UnknownArray.pipe(Rows)]) {
    const { validate } = toStandard(codec)['~standard']
    expect([validate(['a']), validate(Array(500).fill(0)).issues?.length]).toEqual([{ value: ['a'] }, 100])
  }
  expect(
    Contact['~standard'].jsonSchema.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } })
  ).toEqual(toJsonSchema(Contact, { target: 'draft-07', unrepresentable: 'any' }))
})

describe.each([
  ['zod', fromStandard(z.object({ tags: z.array(z.string().min(2)) }))],
  ['valibot', fromStandard(toStandardJsonSchema(v.object({ tags: v.array(v.pipe(v.string(), v.minLength(2))) })))],
  ['arktype', fromStandard(type({ tags: 'string >= 2[]' }))]
])('%s as a member', (_, member) => {
  const codec = t.array(X.internal({ post: member }, { tag: 'type' }))
  const post = (...tags: Array<unknown>) => [{ type: 'post', tags }]

  test('decodes and encodes', () => {
    expectTypeOf(member._A).toEqualTypeOf<{ tags: Array<string> }>()
    const value = decoded(codec, post('ab'))
    expect([value, codec.is(value), codec.encode(value)]).toEqual([[of('post', { tags: ['ab'] })], true, post('ab')])
    expect(member.is({ tags: [1] })).toBe(false)
  })

  test('has its issues at their paths, in each reporter', () => {
    expect(issues(codec, post('ab', 'c', 5))).toEqual(
      [1, 2].map((i) => ({ path: [0, 'tags', i], message: expect.not.stringMatching(/^0\./) }))
    )
    expect(pathReport(codec, post('c'))).toEqual([expect.stringMatching(/^0\.tags\.0: .*2/)])
    expect(pathReport(X.untagged([member]), { tags: ['c'] })).toEqual([
      expect.stringMatching(/^tags\.0: (?!tags\.0).* \(as member 0\)$/)
    ])
    expect(report(codec, post('c'))).toEqual([expect.stringContaining('at 0.tags.0 but instead got: "c"')])
  })

  test('passes its JSON Schema on', () => {
    const validate = new Ajv2020().compile(toJsonSchema(codec))
    expect([post('ab'), post('c')].map((u) => validate(u))).toEqual([true, false])
  })
})

test('a schema that transforms needs encode', () => {
  const schema = z.iso.date().transform((text) => new Date(text))
  // @ts-expect-error a Date is no string
  fromStandard(schema)
  const Day = fromStandard(schema, { encode: (date) => date.toISOString().slice(0, 10), name: 'Day' })
  expectTypeOf(Day).toEqualTypeOf<t.Type<Date, string>>()
  expect([Day.name, Day.encode(decoded(Day, '2020-02-29')), Day.is(new Date(0)), Day.is('')]).toEqual([
    'Day',
    '2020-02-29',
    true,
    false
  ])
  expect(() => toStandard(Day)['~standard'].jsonSchema.output({ target: 'draft-07' })).toThrow(
    /^Cannot describe Day in JSON Schema: its library says/
  )
})

test('several issues at one path are one error, and a path may leave the input', () => {
  expect(issues(fromStandard(z.string().min(2, 'short').regex(/a/, 'no a')), '')).toEqual([
    { path: [], message: 'short; no a' }
  ])
  const inner = z.object({ a: z.array(z.object({ b: z.null() })) })
  const Parsed = fromStandard(
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(inner),
    { encode: JSON.stringify }
  )
  expect(issues(t.type({ meta: Parsed }), { meta: '{"a":[{}]}' })[0].path).toEqual(['meta', 'a', 0, 'b'])
})

test('an async schema throws, saying so', () => {
  const codec = fromStandard(z.string().refine(async () => true))
  expect(() => codec.decode('')).toThrow("Cannot decode with the zod schema: it is async, and a codec can't wait")
  expect(toJsonSchema(t.type({ a: codec })).required).toEqual(['a'])
})

test('a recursive schema keeps its references, and one with no JSON Schema can be given one', () => {
  const Tree: z.ZodType<unknown> = z.lazy(() => z.array(Tree))
  const validate = new Ajv2020().compile(toJsonSchema(t.type({ tree: fromStandard(Tree) })))
  expect([[[[]]], [[1]]].map((tree) => validate({ tree }))).toEqual([true, false])
  for (const codec of [fromStandard(v.string()), fromStandard(z.date())]) {
    expect(() => toJsonSchema(codec)).toThrow('give it a schema with withJsonSchema')
    expect(toJsonSchema(withJsonSchema(codec, { type: 'string' })).type).toBe('string')
  }
})

test("an issue with no path is the whole value's", () => {
  const result = t.type({ a: fromStandard(v.string('no text')) }).decode({ a: 1 })
  expect(result._tag === 'Left' && issuesOf(result.left)).toEqual([{ path: ['a'], message: 'no text' }])
})

test('a codec that went to a Standard Schema and back still encodes', () => {
  const Double = new t.Type(
    'Double',
    t.number.is,
    (u) => t.success(Number(u) * 2),
    (n) => n / 2
  )
  const codec = fromStandard(toStandard(Double))
  expect(codec.encode(decoded(codec, 2))).toBe(2)
})

test("a schema of another library is named after it, and ours carry this library's name", () => {
  expect(fromStandard(z.string()).name).toBe('a value that the zod schema takes')
  expect(toStandard(t.string)['~standard'].vendor).toBe('fp-ts-any-of')
})

test('a path that leaves the input keeps its keys and indexes, and has no value at its end', () => {
  const issues = [
    ['a', 0, 'b'],
    ['c', '0', 'd'],
    ['none', 'e'],
    ['1', '2', 'f']
  ].map((path) => ({ path, message: 'no' }))
  const result = fromStandard({ '~standard': { version: 1, vendor: 'own', validate: () => ({ issues }) } }).decode({
    none: null
  })
  const errors = result._tag === 'Left' ? result.left : []
  expect([issuesOf(errors), errors.map(({ value }) => value)]).toEqual([issues, issues.map(() => undefined)])
})
