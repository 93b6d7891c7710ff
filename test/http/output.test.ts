import { pipe } from 'fp-ts/function'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { STATUS_CODES } from 'node:http'
import { both, left, right } from '../../src/EitherOrBoth'
import { handle } from '../../src/http/Handler'
import { refused, toResponse } from '../../src/http/Rejection'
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

test.each([400, 401, 403, 404, 409, 413, 415, 422, 429, 500])(
  'the title of a %i is its name in RFC 9110',
  async (status) => {
    const name = { 413: 'Content Too Large', 422: 'Unprocessable Content' }[status] ?? STATUS_CODES[status]
    expect((await toResponse(refused(status, '')).json()).title).toBe(name)
  }
)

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
