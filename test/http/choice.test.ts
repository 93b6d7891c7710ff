// The extractors that choose between forms, through a real server.
import * as E from 'fp-ts/Either'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as t from 'io-ts'
import { both, left, neither, right } from '../../src/AnyOf'
import * as X from '../../src/http/Extractor'
import { notApplicable, refused } from '../../src/http/Rejection'
import { of } from '../../src/OneOf'
import { asJson, ok, problem, useServer } from '../support/server'

const { send } = useServer()
const [l, r] = ['l', 'r'].map((name) => X.header(name, t.literal('yes')))

/** The value, or the status with the paths of the causes. Each header is valid, invalid or missing. */
const outcome = async (extractor: X.Extractor<unknown>, headers: Record<string, string>) => {
  const { status, body } = await send(extractor, { headers })
  return status === 200 ? body : `${status} ${body.errors.map(({ path }: any) => path)}`
}
const outcomes = (extractor: X.Extractor<unknown>, ...requests: Array<Record<string, string>>) =>
  Promise.all(requests.map((headers) => outcome(extractor, headers)))
const [L, R] = [left('yes'), right('yes')]

test.each<[X.Strategy | undefined, ...Array<unknown>]>([
  [undefined, L, L, R, '422 l,r', '422 l,r', '400 l,r'],
  ['preferLeft', L, L, R, '422 l,r', '422 l,r', '400 l,r'],
  ['preferRight', R, L, R, '422 r,l', '422 r,l', '400 r,l'],
  ['fastest', L, L, R, '422 l,r', '422 l,r', '400 l,r'],
  ['exclusive', '409 ', L, R, '422 l,r', '422 l,r', '400 l,r']
])('either, %s', async (strategy, ...expected) => {
  expect(
    await outcomes(
      X.either(l, r, strategy && { strategy }),
      { l: 'yes', r: 'yes' },
      { l: 'yes', r: 'no' },
      { l: 'no', r: 'yes' },
      { l: 'no' },
      { r: 'no' },
      {}
    )
  ).toEqual(expected)
})

test.each([
  ['eitherOrBoth', X.eitherOrBoth, '400 l,r'],
  ['anyOf', X.anyOf, neither]
])('%s', async (_, combine, none) => {
  expect(
    await outcomes(
      combine(l, r),
      { l: 'yes', r: 'yes' },
      { l: 'yes' },
      { r: 'yes' },
      {},
      { l: 'yes', r: 'no' },
      { l: 'no', r: 'yes' },
      { r: 'no' }
    )
  ).toEqual([both('yes', 'yes'), L, R, none, '422 r', '422 l', '422 l,r'])
})

test('queries for different parameters are independent, and a half-given one is not dropped', async () => {
  const extractor = X.anyOf(X.query(t.strict({ from: t.string, to: t.string })), X.query(t.strict({ q: t.string })))
  expect(await send(extractor, {}, '?q=x')).toEqual(ok(right({ q: 'x' })))
  expect((await send(extractor, {}, '?q=x&from=1')).body.errors).toEqual([
    { path: 'to', detail: 'Missing: expected string' }
  ])
})

test('fastest does not wait for a slow arm, nor mind that it throws later', async () => {
  let fail = (_: Error) => {}
  const slow: X.Extractor<unknown> = () => () => new Promise((_, reject) => (fail = reject))
  expect(await outcome(X.either(slow, r, { strategy: 'fastest' }), { r: 'yes' })).toEqual(R)
  fail(new Error('late'))
})

test('the status is that of the first arm that applied', async () => {
  const { status, body } = await send(X.either(X.form(t.unknown), X.json(t.unknown)), asJson('{'))
  expect([status, body.detail, body.errors.length]).toEqual([400, 'The body is not valid JSON at position 1', 2])
  const arms = [notApplicable(415, 'a'), refused(401, 'b'), refused(403, 'c')].map((rejection) => RTE.left(rejection))
  expect(await send(X.oneOf(arms))).toEqual(problem(401, 'b'))
  expect(await send(X.oneOf([arms[0], l]))).toEqual(problem(415, 'a'))
})

test('oneOf eight arms: the first success wins, and later arms do not run', async () => {
  const ran: Array<number> = []
  const arms = [...Array(8).keys()].map(
    (n): X.Extractor<unknown> =>
      (request) => (ran.push(n), X.json(t.literal(n))(request))
  )
  expect(await send(X.oneOf(arms), asJson('5'))).toEqual(ok(of(5, 5)))
  expect(ran).toEqual([0, 1, 2, 3, 4, 5])
  expect((await send(X.oneOf(arms), asJson('8'))).body.errors.map(({ detail }: any) => detail)).toEqual(
    arms.map((_, n) => `Expected ${n}`)
  )
})

test('oneOf a record', async () => {
  expect(await X.oneOf({ l, r })(new Request('http://localhost/', { headers: { r: 'yes' } }))()).toEqual(
    E.right(of('r', 'yes'))
  )
  expect(() => X.oneOf({})).toThrow('Cannot build Extractor.oneOf: it has no arms')
})

test('exclusive says why it refuses', async () => {
  expect(await send(X.either(l, l, { strategy: 'exclusive' }), { headers: { l: 'yes' } })).toEqual(
    problem(409, 'The request has both of two forms, where only one is allowed')
  )
})
