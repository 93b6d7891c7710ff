// Reading the body: once, within limits, and whatever the client does.
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { once } from 'node:events'
import { connect } from 'node:net'
import { compile } from '../../src/codec/Compile'
import * as OneOfC from '../../src/codec/OneOf'
import { both, right } from '../../src/EitherOrBoth'
import * as X from '../../src/http/Extractor'
import { asJson, ok, problem, typed, URLENCODED, useServer } from '../support/server'

const { mount, echo, send } = useServer()
const json = X.json(t.unknown)

const chunked = (...chunks: Array<string | Array<number>>) =>
  new ReadableStream({
    pull: (c) => (chunks.length === 0 ? c.close() : c.enqueue(Buffer.from(chunks.shift() as string)))
  })
const request = (init: RequestInit) =>
  new Request('http://localhost/', { method: 'POST', duplex: 'half', ...init } as RequestInit)

test('a chunked body, split inside a character', async () => {
  expect(await send(json, asJson(chunked('["', [0xc3], [0xa9], '"', ']')))).toEqual(ok(['é']))
})

test('every arm sees the body', async () => {
  expect(await send(X.eitherOrBoth(json, X.text()), asJson(chunked('[', '1', ']')))).toEqual(ok(both([1], '[1]')))
})

test('bytes are a copy of their own', async () => {
  const shared = request({ body: 'ab', headers: { 'content-encoding': 'gzip' } })
  E.map((bytes: Uint8Array) => bytes.fill(0))(await X.bytes()(shared)())
  expect(await X.bytes()(shared)()).toEqual(E.right(new Uint8Array([97, 98])))
})

test('an arm for another type leaves the body unread', async () => {
  const unread = request({ body: 'plain' })
  await X.either(json, X.form(t.unknown))(unread)()
  expect(await unread.text()).toBe('plain')
})

test.each<[string, (request: Request) => unknown]>([
  ['read', (request) => request.text()],
  ['locked', (request) => request.body?.getReader()]
])('a body that other code has %s', async (_, spoil) => {
  const late: X.Extractor<unknown> = (request) => async () => (await spoil(request), json(request)())
  expect(await send(late, asJson('1'))).toEqual(problem(500, 'The body was already read by other code'))
})

test.each([
  ['with a length', 'Content-Length: 100\r\n\r\n[1]'],
  ['in chunks', 'Transfer-Encoding: chunked\r\n\r\n3\r\n[1]\r\n']
])('a client that hangs up midway, %s, gives a rejection', async (_, rest) => {
  const outcome = await new Promise((resolve) => {
    const url = new URL(
      mount(async (request) => {
        const extracted = json(request)()
        socket.destroy()
        resolve(extracted)
        return extracted.then(() => new Response())
      })
    )
    const socket = connect(Number(url.port), url.hostname)
    socket.write(`POST ${url.pathname} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n${rest}`)
  })
  expect(outcome).toMatchObject(E.left({ status: 400, message: 'The body was cut off before its end' }))
})

test('200 concurrent requests each get their own answer', async () => {
  const url = echo(X.either(X.json(t.string), X.json(t.array(t.number))))
  const ask = async (n: number) =>
    (await fetch(url, { method: 'POST', duplex: 'half', ...asJson(chunked('[', `${n}`, ']')) } as RequestInit)).json()
  const numbers = [...Array(200).keys()]
  expect(await Promise.all(numbers.map(ask))).toEqual(numbers.map((n) => right([n])))
})

describe('limits', () => {
  const limits = { maxBytes: 3 }
  const tooLarge = problem(413, 'The body is larger than 3 bytes')

  test.each<[string, X.Extractor<unknown>, string]>([
    ['json', X.json(t.unknown, limits), 'application/json'],
    ['form', X.form(t.unknown, limits), 'application/x-www-form-urlencoded'],
    ['text', X.text(limits), 'text/plain'],
    ['bytes', X.bytes(limits), 'image/png']
  ])('%s takes maxBytes and no more', async (_, extractor, type) => {
    expect((await send(extractor, typed(type, '123'))).status).toBe(200)
    expect(await send(extractor, typed(type, '1234'))).toEqual(tooLarge)
    expect(await send(extractor, typed(type, chunked('123', '4')))).toEqual(tooLarge)
  })

  test('arms keep their own, in either order', async () => {
    const [small, large] = [X.text(limits), X.text({ maxBytes: 6 })]
    const body = () => ({ body: chunked('12', '34', '56') })
    expect(await send(X.either(small, large), body())).toEqual(ok(right('123456')))
    expect(await send(X.eitherOrBoth(large, small), body())).toEqual(tooLarge)
  })

  test('an endless body is read to the limit, whatever Content-Length said', async () => {
    let pulls = 0
    const body = new ReadableStream({ pull: (c) => (pulls++, c.enqueue(new Uint8Array(65536))) }, { highWaterMark: 0 })
    expect(await X.bytes()(request({ body, headers: { 'content-length': '1' } }))()).toMatchObject(
      E.left({ status: 413, message: 'The body is larger than 2097152 bytes' })
    )
    expect(pulls).toBe(33)
  })

  test.each([
    ['a body that never ends', `Transfer-Encoding: chunked\r\n\r\n4\r\n1234\r\n`],
    ['a declared length alone', 'Content-Length: 1000000\r\n\r\n']
  ])('the server answers %s without waiting', async (_, rest) => {
    const url = new URL(echo(X.text(limits)))
    const socket = connect(Number(url.port), url.hostname)
    socket.write(`POST ${url.pathname} HTTP/1.1\r\nHost: localhost\r\n${rest}`)
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/)
    socket.destroy()
  })

  test('maxDepth counts brackets and braces, but not those in strings', async () => {
    const shallow = X.json(t.unknown, { maxDepth: 2 })
    expect((await send(shallow, asJson('[{"a":"\\"[[{"},[],{},["\\\\"]]'))).status).toBe(200)
    expect(await send(shallow, asJson('["\\\\",{"a":[]}]'))).toEqual(
      problem(422, 'The body nests deeper than 2 levels')
    )
    expect(await send(json, asJson('['.repeat(100_000)))).toEqual(problem(422, 'The body nests deeper than 256 levels'))
  })

  test('100,000 invalid items give a short answer', async () => {
    const errorsFor = async (count: number) =>
      (await send(X.json(t.array(t.string)), asJson(JSON.stringify(Array(count).fill(1))))).body.errors
    expect((await errorsFor(100_000)).slice(19)).toEqual([
      { path: '19', detail: 'Expected string' },
      { path: '', detail: 'And 99980 more errors' }
    ])
    expect(await errorsFor(20)).toHaveLength(20)
  })

  test('a codec with a lower limit of its own makes the count a lower bound', async () => {
    const Items = t.type({ items: compile(t.array(t.string), { maxErrors: 30 }) })
    const { errors } = (await send(X.json(Items), asJson(JSON.stringify({ items: Array(50).fill(0) })))).body
    expect(errors.at(-1).detail).toBe('And at least 10 more errors')
  })

  test('a count that may be too low says so', async () => {
    const Item = OneOfC.untagged([t.type({ a: t.string }), t.type({ b: t.string })])
    const { errors } = (await send(X.json(t.array(Item)), asJson(JSON.stringify(Array(2000).fill({}))))).body
    expect(errors.at(-1).detail).toMatch(/^And at least \d+ more errors$/)
  })
})

describe('a request with a content type and no body', () => {
  const Named = t.type({ name: t.string })
  const MULTIPART = 'multipart/form-data; boundary=x'

  describe.each<[string, X.Extractor<unknown>, number, string]>([
    ['application/json', json, 400, 'The body is empty, where JSON was expected'],
    [URLENCODED, X.form(Named), 422, 'The form is not as expected'],
    [MULTIPART, X.form(Named), 400, 'The body is not valid multipart/form-data']
  ])('%s', (type, extractor, status, detail) => {
    const saying = (method: string, headers: Record<string, string>) =>
      extractor(request({ method, headers: { 'content-type': type, ...headers } }))()

    test.each(type === URLENCODED ? ['GET', 'DELETE'] : ['GET', 'DELETE', 'POST'])(
      'leaves the arm out of a choice, for a %s',
      async (method) => {
        const init = { method, headers: { 'content-type': type } }
        expect(await send(X.anyOf(extractor, X.query(Named)), init, '?name=a')).toEqual(ok(right({ name: 'a' })))
        expect(await send(extractor, init)).toEqual(problem(status, detail))
      }
    )

    test.each<Record<string, string>>([{ 'content-length': '1' }, { 'transfer-encoding': 'chunked' }])(
      'is refused where it says %j',
      async (headers) => {
        expect(await saying('POST', headers)).toMatchObject(E.left({ status: 500, applied: true }))
        for (const method of ['GET', 'HEAD'])
          expect(await saying(method, headers)).toMatchObject(
            E.left({ status: 400, message: `The body of a ${method} request cannot be read`, applied: true })
          )
      }
    )
  })

  test.each(['POST', 'PUT', 'PATCH'])('is not a %s of a form with nothing ticked', async (method) => {
    const init = { method, body: new URLSearchParams() }
    expect(await send(X.anyOf(X.form(Named), X.query(Named)), init, '?name=a')).toEqual(
      problem(422, 'The form is not as expected')
    )
  })

  test('is not one with a body of white space', async () => {
    expect((await send(X.anyOf(json, X.query(Named)), asJson(' '), '?name=a')).status).toBe(400)
  })

  test('is empty text, unless it gave a length', async () => {
    const textOf = (headers: Record<string, string>) => X.text()(request({ body: chunked(), headers }))()
    expect(await textOf({ 'transfer-encoding': 'chunked' })).toEqual(E.right(''))
    expect(await textOf({ 'content-length': '0' })).toEqual(E.right(''))
    expect(await textOf({ 'content-length': '1' })).toMatchObject(E.left({ status: 500 }))
  })
})
