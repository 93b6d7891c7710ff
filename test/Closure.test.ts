import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { none, some } from 'fp-ts/Option'
import * as C from '../src/Closure'
import { of } from '../src/OneOf'

const minus = (base: number) => Object.freeze(C.capture(base, (base, n: number) => base - n))

test('call, toFunction and getCaptured take a Closure or a OneOf of them', () => {
  const held = of('minus', minus(10))
  expect([C.call(3)(minus(10)), C.call(3)(held), C.toFunction(held)(3)]).toEqual([7, 7, 7])
  expect([C.getCaptured(minus(0)), C.getCaptured(held)]).toEqual([0, of('minus', 10)])
})

test('mapCaptured replaces the data, and map the output', () => {
  const changed = pipe(
    minus(10),
    C.map(String),
    C.mapCaptured((n) => n * 2)
  )
  expect([C.getCaptured(changed), C.call(3)(changed)]).toEqual([20, '17'])
})

test('getEq compares the data', () => {
  expect([minus(1), minus(2)].map((other) => C.getEq(N.Eq).equals(minus(1), other))).toEqual([true, false])
})

test('step gives the next Closure, and leaves this one as it was', () => {
  const first = C.capture(0, (sum, n: number) => [`was ${sum}`, sum + n])
  const [a, second] = pipe(first, C.step(5))
  const [b, third] = pipe(second, C.step(2))
  expect([a, b, ...[first, second, third].map(C.getCaptured)]).toEqual(['was 0', 'was 5', 0, 5, 7])
})

test('once runs once, even if the function calls it again', () => {
  const reentrant: (n: number) => unknown = C.once(C.capture(null, (_, n: number) => [n, reentrant(n)]))
  expect([reentrant(1), reentrant(2)]).toEqual([some([1, none]), none])
})

// Here and not in dtslint/, since TypeScript 5.0 widens the field.
test('an input with a literal field needs no annotation', () => {
  const machine = C.capture(0, (n, event: { type: 'up' | 'down' }) => [event.type, n + 1])
  expect([pipe(machine, C.step({ type: 'up' }))[0], pipe(machine, C.call({ type: 'down' }))]).toEqual([
    'up',
    ['down', 1]
  ])
})
