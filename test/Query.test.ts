import { pipe } from 'fp-ts/function'
import { none, some } from 'fp-ts/Option'
import { both, left, neither, right } from '../src/AnyOf'
import { of } from '../src/OneOf'
import * as Q from '../src/Query'

type Entity = { a?: unknown; b?: unknown }
const a: Q.Query<Entity, unknown> = Q.component('a')
const b: Q.Query<Entity, unknown> = Q.component('b')

test.each<[string, Q.Query<Entity, unknown>, Array<unknown>]>([
  ['component', a, [1, 3]],
  ['all', Q.all({ x: a, y: b }), [{ x: 3, y: 4 }]],
  ['either', Q.either(a, b), [left(1), right(2), left(3)]],
  ['eitherOrBoth', Q.eitherOrBoth(a, b), [left(1), right(2), both(3, 4)]],
  ['anyOf', Q.anyOf(a, b), [neither, left(1), right(2), both(3, 4)]],
  ['oneOf a record', Q.oneOf({ b, a }), [of('a', 1), of('b', 2), of('b', 4)]],
  ['oneOf a tuple', Q.oneOf([a, b]), [of(0, 1), of(1, 2), of(0, 3)]]
])('%s', (_, query, found) => {
  expect([...Q.run(query)([{}, { a: 1 }, { b: 2 }, { a: 3, b: 4 }])]).toEqual(found)
})

test('only undefined is absent', () => {
  expect([0, false, '', null, undefined].map((value) => a({ a: value }))).toEqual([
    some(0),
    some(false),
    some(''),
    some(null),
    none
  ])
})

test('run is lazy, closes its source, and can be iterated again', () => {
  const log: Array<unknown> = []
  const endless = {
    *[Symbol.iterator]() {
      try {
        for (;;) yield { a: log.push('pull') }
      } finally {
        log.push('close')
      }
    }
  }
  const found = pipe(endless, Q.run(a))
  expect(log).toStrictEqual([])
  const [[first], [second]] = [found, found]
  expect([first, second, log]).toEqual([1, 3, ['pull', 'close', 'pull', 'close']])
})
