import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { STATUS_CODES } from 'node:http'
import { both, left, right } from '../../src/EitherOrBoth'
import { handle } from '../../src/http/Handler'
import { notApplicable, refused, type Rejection, Semigroup, toResponse } from '../../src/http/Rejection'
import * as R from '../../src/http/Responder'
import { of } from '../../src/OneOf'
import { useServer } from '../support/server'

const { mount } = useServer()
const [JSON_TYPE, TEXT] = ['application/json', 'text/plain; charset=utf-8']
// Hono gives a response with no body a type of its own.
const ANY_TYPE = expect.anything()
const sides = R.eitherOrBoth(
  R.text({ status: 502 }),
  R.json(t.number),
  R.json(t.tuple([t.string, t.number]), { status: 207 })
)

test.each<[string, R.Responder<any>, unknown, ...Array<unknown>]>([
  ['json encodes', R.json(NumberFromString, { status: 201 }), 1, 201, JSON_TYPE, '"1"'],
  ['json of undefined', R.json(t.undefined), undefined, 200, JSON_TYPE, 'null'],
  [
    'json of another type',
    R.json(t.number, { headers: [['Content-Type', 'application/ld+json']] }),
    1,
    200,
    'application/ld+json',
    '1'
  ],
  ['text stays text', R.text(), '<b>é</b>', 200, TEXT, '<b>é</b>'],
  ['empty', R.empty(204), 'ignored', 204, ANY_TYPE, ''],
  ['either, Left', R.either(R.text(), R.empty(204)), left('a'), 200, TEXT, 'a'],
  ['either, Right', R.either(R.empty(204), R.text()), right('b'), 200, TEXT, 'b'],
  ['eitherOrBoth, Left', sides, left('a'), 502, TEXT, 'a'],
  ['eitherOrBoth, Right', sides, right(1), 200, JSON_TYPE, '1'],
  ['eitherOrBoth, Both', sides, both('a', 1), 207, JSON_TYPE, '["a",1]'],
  ['oneOf a record', R.oneOf({ a: R.empty(204), b: R.text() }), of('b', 'x'), 200, TEXT, 'x'],
  ['oneOf a tuple', R.oneOf([R.empty(204), R.text()]), of(0, 'x'), 204, ANY_TYPE, ''],
  [
    'contramap',
    pipe(
      R.text(),
      R.contramap((n: number) => n.toFixed(1))
    ),
    1,
    200,
    TEXT,
    '1.0'
  ]
])('%s', async (_, responder, value, ...expected) => {
  const response = await fetch(mount(handle(RTE.right(value), async (a) => a, responder)))
  expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual(expected)
})

test('a rejection is answered without calling the function, whose own errors are left to the server', async () => {
  const f = () => {
    throw new Error('boom')
  }
  const response = await fetch(mount(handle(RTE.left(refused(401, 'Who?')), f, R.text())))
  expect([response.status, response.headers.get('content-type')]).toEqual([401, 'application/problem+json'])
  await expect(handle(RTE.right(1), f, R.text())(new Request('http://localhost/'))).rejects.toThrow('boom')
})

// A response can't have a 1xx, these three have no body, and 509 is in no standard.
const STATUSES = Object.keys(STATUS_CODES)
  .map(Number)
  .filter((status) => status >= 200 && ![204, 205, 304, 509].includes(status))

test.each(STATUSES)('the title of a %i is its name in RFC 9110', async (status) => {
  const name = { 413: 'Content Too Large', 422: 'Unprocessable Content' }[status] ?? STATUS_CODES[status]
  expect((await toResponse(refused(status, '')).json()).title).toBe(name)
})

test('a problem is of bounded size', async () => {
  const problemOf = (count: number, text: string) =>
    toResponse({ ...refused(400, text), causes: Array(count).fill({ path: [text], message: text }) }).json()
  const [most, cut] = ['x'.repeat(200), `${'x'.repeat(200)}…`]
  expect(await problemOf(1000, 'x'.repeat(1000))).toMatchObject({
    detail: cut,
    errors: Array(50).fill({ path: cut, detail: cut }),
    omitted: 950
  })
  expect(await problemOf(50, most)).toEqual({
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: most,
    errors: Array(50).fill({ path: most, detail: most })
  })
})

test('a Task that the function returns is run, even if the responder ignores its result', async () => {
  const task = jest.fn(async () => 'done')
  const [text] = await Promise.all(
    [R.text(), R.empty(204)].map((responder) => fetch(mount(handle(RTE.right(1), () => task, responder))))
  )
  expect([await text.text(), task.mock.calls.length]).toEqual(['done', 2])
})

test('a function inside a promise goes to the responder, and is not run for it', async () => {
  const render = (name: string) => `Hello, ${name}`
  const handler = handle<number, typeof render>(
    RTE.right(1),
    async () => render,
    (f) => new Response(f('Ann'))
  )
  expect(await (await fetch(mount(handler))).text()).toBe('Hello, Ann')
})

test.each([204, 205, 304])('a %i has its headers and no body', async (status) => {
  const init = { status, headers: { etag: '"1"' } }
  for (const handler of [
    handle(RTE.right(1), (n) => n, R.json(t.number, init)),
    handle(RTE.right('a'), (s) => s, R.text(init)),
    handle(RTE.left(refused(status, 'Nothing new', init)), String, R.text())
  ]) {
    const made = await handler(new Request('http://localhost/'))
    expect([made.body, [...made.headers]]).toEqual([null, [['etag', '"1"']]])
    const response = await fetch(mount(handler))
    expect([response.status, response.headers.get('etag'), await response.text()]).toEqual([status, '"1"', ''])
  }
})

test.each(['😀', 'e\u0301', '👍🏽', '🇫🇷', '👩‍👩‍👧'])('a long text is never cut inside %s', async (character) => {
  const detailOf = async (text: string) => (await toResponse(refused(400, text)).json()).detail
  for (let room = 0; room <= character.length; room++) {
    const start = 'x'.repeat(200 - room)
    expect(await detailOf(`${start}${character}xx`)).toBe(`${start}${room === character.length ? character : ''}…`)
  }
})

describe('the headers of a rejection', () => {
  const basic = notApplicable(401, 'No password', { headers: { 'WWW-Authenticate': 'Basic', 'x-arm': 'basic' } })
  const bearer = refused(401, 'Expired', { headers: new Headers({ 'www-authenticate': 'Bearer', 'x-arm': 'bearer' }) })

  test('reach the client', async () => {
    const { status, headers } = await fetch(mount(handle(RTE.left(basic), String, R.text())))
    expect([status, headers.get('www-authenticate'), headers.get('content-type')]).toEqual([
      401,
      'Basic',
      'application/problem+json'
    ])
  })

  test('are plain data, and keep cookies apart', () => {
    const headers: Array<[string, string]> = [
      ['set-cookie', 'a='],
      ['set-cookie', 'b=']
    ]
    const rejection = JSON.parse(JSON.stringify(refused(401, 'Signed out', { headers })))
    expect(toResponse(rejection).headers.getSetCookie()).toEqual(['a=', 'b='])
  })

  test('are no key where there are none', () => {
    const plain = refused(400, 'a', {})
    expect([plain, Semigroup.concat(plain, plain)].filter((rejection) => 'headers' in rejection)).toEqual([])
  })

  test('in a choice are those of the arm that gives the status, with every challenge', () => {
    expect(Semigroup.concat(basic, bearer).headers).toEqual([
      ['x-arm', 'bearer'],
      ['www-authenticate', 'Basic'],
      ['www-authenticate', 'Bearer']
    ])
    expect(Semigroup.concat(refused(400, 'a'), bearer).headers).toEqual([['www-authenticate', 'Bearer']])
  })

  test('keep the semigroup associative', () => {
    const rejection = fc.constantFrom<Rejection>(basic, bearer, refused(400, 'a'), notApplicable(415, 'b'))
    const { concat } = Semigroup
    fc.assert(
      fc.property(rejection, rejection, rejection, (a, b, c) => {
        expect(concat(concat(a, b), c)).toEqual(concat(a, concat(b, c)))
      })
    )
  })
})
