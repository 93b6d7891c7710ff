import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as TT from 'fp-ts/TaskThese'
import * as EB from '../src/EitherOrBoth'
import * as TEB from '../src/TaskEitherOrBoth'
import * as laws from './laws/classes'
import { type Lift, obeys } from './laws/law'
import { eitherOrBoth, small, word } from './support/arbitraries'

const { left, right, both } = EB
const lift: Lift = (a) => eitherOrBoth(word, a).map(TEB.fromThese)
const run = (task: any) => task()

obeys('Functor', laws.functor(TEB.Functor, lift), run)
obeys('Bifunctor', laws.bifunctor(TEB.Bifunctor, lift), run)
obeys('Applicative, in parallel', laws.applicative(TEB.getApplicative(T.ApplyPar, S.Semigroup), lift), run)
obeys('Applicative, in sequence', laws.applicative(TEB.getApplicative(T.ApplySeq, S.Semigroup), lift), run)
obeys('Monad', laws.monad(TEB.getMonad(S.Semigroup), lift), run)

test('it has every export of TaskThese that is not deprecated, and instances under its own URI', () => {
  expect(
    Object.keys(TT)
      .filter((name) => !(name in TEB))
      .sort()
  ).toEqual(['bifunctorTaskThese', 'functorTaskThese', 'getSemigroup', 'taskThese', 'toTuple'])
  const instances = [
    ...Object.values<any>(TEB).filter((value) => typeof value === 'object'),
    TEB.getApply(T.ApplyPar, S.Semigroup),
    TEB.getChain(S.Semigroup)
  ]
  expect(new Set(instances.map(({ URI }) => URI))).toEqual(new Set(['TaskEitherOrBoth']))
})

test('tryCatch catches a rejection and a throw', async () => {
  const throwing = () => {
    throw 'thrown'
  }
  const results = [async () => 1, () => Promise.reject('rejected'), throwing].map((f) => TEB.tryCatch(f, String)())
  expect(await Promise.all(results)).toEqual([right(1), left('rejected'), left('thrown')])
})

test.each(['flatMap', 'tap'] as const)('%s is that of EitherOrBoth', async (name) => {
  await fc.assert(
    fc.asyncProperty(eitherOrBoth(word, small), eitherOrBoth(word, small), async (fa, fb) => {
      expect(await TEB[name](S.Semigroup)(() => TEB.fromThese(fb))(TEB.fromThese(fa))()).toEqual(
        EB[name](S.Semigroup)(() => fb)(fa)
      )
    })
  )
})

/** Tasks that log when they start and end. The earlier ones take longer. */
const logging = () => {
  const log: Array<string> = []
  const results = [both('w', 0), left('a'), left('b')]
  const task = (i: number) => async () => {
    log.push(`(${i}`)
    for (let tick = i * 5; tick < 15; tick++) await null
    log.push(`${i})`)
    return results[i]
  }
  return { log, task }
}

test.each([
  ['traverseArray', 'wab', '(0 (1 (2 2) 1) 0)'],
  ['traverseSeqArray', 'wab', '(0 0) (1 1) (2 2)'],
  ['traverseReadonlyArrayWithIndex', 'wa', '(0 (1 (2 2) 1) 0)'],
  ['traverseReadonlyNonEmptyArrayWithIndex', 'wa', '(0 (1 (2 2) 1) 0)'],
  ['traverseReadonlyArrayWithIndexSeq', 'wa', '(0 0) (1 1)'],
  ['traverseReadonlyNonEmptyArrayWithIndexSeq', 'wa', '(0 0) (1 1)']
])('%s keeps the lefts %s, and runs %s', async (name, lefts, order) => {
  const traverse = (TEB as any)[name](S.Semigroup)
  const { log, task } = logging()
  expect(await traverse(task)([0, 1, 2])()).toEqual(left(lefts))
  expect(log.join(' ')).toBe(order)
  expect(await traverse((...args: Array<unknown>) => TEB.both('w', args.at(-1)))(['x', 'y'])()).toEqual(
    both('ww', ['x', 'y'])
  )
})

test.each(['traverseArray', 'traverseSeqArray'] as const)('%s takes 100,000 tasks', async (name) => {
  const result = await TEB[name]({ concat: (x: number, y: number) => x + y })(() => TEB.both(1, 0))(
    Array(1e5).fill(0)
  )()
  expect(EB.getLeft(result)).toMatchObject({ value: 1e5 })
})

test('do notation: apS runs at once and goes on after a Left, and bind does neither', async () => {
  const [bind, apS] = [TEB.bind(S.Semigroup), TEB.apS(S.Semigroup)]
  const { log, task } = logging()
  expect(
    await pipe(
      task(1),
      TEB.bindTo('a'),
      apS('b', task(2)),
      bind('c', () => task(0))
    )()
  ).toEqual(left('ab'))
  expect(log.slice(0, 2).sort()).toEqual(['(1', '(2'])
  expect(log.slice(2)).toEqual(['2)', '1)'])
  expect(
    await pipe(
      TEB.Do,
      bind('x', () => TEB.both('w', 1)),
      TEB.let('y', ({ x }) => x + 1)
    )()
  ).toEqual(both('w', { x: 1, y: 2 }))
})
