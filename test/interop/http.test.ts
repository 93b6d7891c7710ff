// Handlers in Express and Fastify over loopback, mounted as the guide says, and with zod for a member.
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import NodeFormData from 'form-data'
import * as t from 'io-ts'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import * as z from 'zod'
import { compile } from '../../src/codec/Compile'
import { fromStandard } from '../../src/codec/Standard'
import * as X from '../../src/http/Extractor'
import { handle } from '../../src/http/Handler'
import * as Responder from '../../src/http/Responder'
import { asJson, ok, problem, typed, useServer } from '../support/server'

const Named = t.type({ name: t.string })
const listener = getRequestListener(
  handle(X.oneOf([X.json(Named), X.form(Named)]), ({ value }) => value, Responder.json(Named))
)

// Each has the handler under /first, and under /parsed behind the framework's own parsers.
const servers = {
  Express: async () => {
    const app = express()
    app.post('/first', listener)
    app.use(express.json(), express.urlencoded())
    app.post('/parsed', listener)
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    return server
  },
  Fastify: async () => {
    const app = Fastify()
    app.register(async (scope) => {
      scope.removeAllContentTypeParsers()
      scope.addContentTypeParser('*', async () => undefined)
      scope.post('/first', (request, reply) => listener(request.raw, reply.hijack().raw))
    })
    app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async () => ({}))
    app.post('/parsed', (request, reply) => listener(request.raw, reply.hijack().raw))
    await app.listen({ host: '127.0.0.1', port: 0 })
    return app.server
  }
}

describe.each(Object.entries(servers))('%s', (_, start) => {
  let server: Awaited<ReturnType<typeof start>>
  beforeAll(async () => {
    server = await start()
  })
  afterAll(() => {
    server.closeAllConnections()
    server.close()
  })
  const post = async (path: string, init: RequestInit) => {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
    const response = await fetch(url, { method: 'POST', duplex: 'half', ...init } as RequestInit)
    return { status: response.status, body: await response.json() }
  }

  describe.each<[string, () => RequestInit]>([
    ['JSON', () => asJson('{"name":"José"}')],
    ['chunked JSON', () => asJson(new Blob(['{"name":"José"}']).stream())],
    ['a form', () => ({ body: new URLSearchParams({ name: 'José' }) })]
  ])('%s', (_, init) => {
    test('is read', async () => {
      expect(await post('/first', init())).toEqual(ok({ name: 'José' }))
    })

    test("is the server's fault behind a parser", async () => {
      expect(await post('/parsed', init())).toEqual(problem(500, 'The body was already read by other code'))
    })
  })

  test('multipart is read', async () => {
    const body = new FormData()
    body.set('name', 'José')
    expect(await post('/first', { body })).toEqual(ok({ name: 'José' }))
  })

  test('a rejection is answered', async () => {
    expect(await post('/first', asJson('{'))).toEqual(problem(400, 'The body is not valid JSON at position 1'))
    expect(await post('/first', asJson(''))).toEqual(problem(400, 'The body is empty, where JSON was expected'))
  })
})

test('a Buffer from form-data is a file, with or without a name', async () => {
  const bytes = Buffer.from([0xff, 0xfe, 0x41, 0x42])
  const sent = new NodeFormData()
  sent.append('title', 'José')
  sent.append('bare', bytes)
  sent.append('typed', bytes, { contentType: 'image/png' })
  sent.append('named', bytes, 'é.bin')
  const init = typed(sent.getHeaders()['content-type'], sent.getBuffer())
  const result: any = await X.form(t.UnknownRecord)(new Request('http://localhost/', { method: 'POST', ...init }))()
  const { title, ...files } = result.right
  const shown = async (file: File) => [file.name, file.type, Buffer.from(await file.arrayBuffer())]
  expect([title, ...(await Promise.all(Object.values<File>(files).map(shown)))]).toEqual([
    'José',
    ['', 'application/octet-stream', bytes],
    ['', 'image/png', bytes],
    ['é.bin', 'application/octet-stream', bytes]
  ])
})

describe('a member from zod', () => {
  const { send } = useServer()
  const Signup = t.type({ user: fromStandard(z.object({ email: z.email('That is no address') })) })
  const errors = async (messages: boolean) =>
    (await send(X.json(Signup, { messages }), asJson('{"user":{"email":"x"}}'))).body.errors

  test('has its messages shown only where asked to', async () => {
    expect(await errors(true)).toEqual([{ path: 'user.email', detail: 'That is no address' }])
    expect(await errors(false)).toEqual([{ path: 'user.email', detail: 'Expected a value that the zod schema takes' }])
  })

  test('can be a list', async () => {
    const tags = fromStandard(z.array(z.string()))
    expect(await send(X.query(t.type({ a: tags, b: tags }), { lists: true }), {}, '?a=1')).toEqual(
      ok({ a: ['1'], b: [] })
    )
  })

  test('that declares a list gets one, whatever it then makes of it', async () => {
    const ask = (schema: z.ZodType<unknown, unknown>, search: string) =>
      send(X.query(t.type({ a: compile(fromStandard(schema)) }), { lists: true, messages: true }), {}, search)
    const emails = z.array(z.email('That is no address')).min(1, 'Tick one')
    expect(await ask(z.array(z.string()).catch([]), '?a=1')).toEqual(ok({ a: ['1'] }))
    expect(await ask(emails.optional(), '?b=1')).toEqual(ok({ b: '1' }))
    expect((await ask(emails, '?a=x')).body.errors).toEqual([{ path: 'a.0', detail: 'That is no address' }])
    expect((await ask(emails, '?b=1')).body.errors).toEqual([{ path: 'a', detail: 'Tick one' }])
    // These two declare none: the second has no JSON Schema.
    for (const schema of [z.string(), z.custom((u) => u === 'x')])
      expect(await ask(schema, '?a=x')).toEqual(ok({ a: 'x' }))
  })
})
