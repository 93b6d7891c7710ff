import fc from 'fast-check'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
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

test('tryCatchK passes its arguments on, each time that the task runs', async () => {
  const f = jest.fn(async (a: number, b: number) => (b === 0 ? Promise.reject('by zero') : a / b))
  const divide = TEB.tryCatchK(f, String)
  const half = divide(1, 2)
  expect(f).not.toHaveBeenCalled()
  expect([await half(), await half(), await divide(1, 0)()]).toEqual([right(0.5), right(0.5), left('by zero')])
  expect(f).toHaveBeenCalledTimes(3)
  expect(await TEB.tryCatchK(JSON.parse, () => 'thrown')('{')()).toEqual(left('thrown'))
})

const inputs: Array<EB.EitherOrBoth<string, number>> = [left('a'), right(1), both('a', 1)]

test.each<[string, (fa: TEB.TaskThese<string, number>) => T.Task<unknown>, ...Array<unknown>]>([
  ['toEither', TEB.toEither, left('a'), right(1), right(1)],
  ['toEitherStrict', TEB.toEitherStrict, left('a'), right(1), left('a')],
  ['getOrElse', TEB.getOrElse((l) => T.of(l.length + 1)), 2, 1, 1],
  ['getOrElseW', TEB.getOrElseW((l) => T.of([l])), ['a'], 1, 1],
  ['orElse', TEB.orElse((l) => TEB.both(`${l}!`, 9)), both('a!', 9), right(1), both('a', 1)],
  ['orElseW', TEB.orElseW((l) => TEB.left([l])), left(['a']), right(1), both('a', 1)],
  ['addLeft', TEB.addLeft(S.Semigroup)('z'), left('az'), both('z', 1), both('az', 1)],
  ['flatten', (fa) => TEB.flatten(S.Semigroup)(TEB.both('z', fa)), left('za'), both('z', 1), both('za', 1)],
  ['filterOrElse that passes', TEB.filterOrElse(S.Semigroup)((n: number) => n === 1, String), ...inputs],
  [
    'filterOrElse that fails',
    TEB.filterOrElse(S.Semigroup)((n: number) => n !== 1, String),
    left('a'),
    left('1'),
    left('a1')
  ]
])('%s', async (_, f, ...expected) => {
  const sources = inputs.map((fa) => jest.fn(TEB.fromThese(fa)))
  const tasks = sources.map((source) => f(source))
  await new Promise(setImmediate)
  for (const source of sources) expect(source).not.toHaveBeenCalled()
  expect(await Promise.all(tasks.map(run))).toStrictEqual(expected)
  for (const source of sources) expect(source).toHaveBeenCalledTimes(1)
})

test.each([
  ['tapIO', [[], [1], [1]]],
  ['tapLeftIO', [['a'], [], ['a']]]
] as const)('%s keeps the result, and sees %j', async (name, expected) => {
  for (const [i, fa] of inputs.entries()) {
    const seen: Array<unknown> = []
    const task = (TEB[name] as any)((a: unknown) => () => seen.push(a))(TEB.fromThese(fa))
    expect(seen).toEqual([])
    expect(await task()).toStrictEqual(fa)
    expect(seen).toEqual(expected[i])
  }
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

test("traverseSeqArray goes on after a Left, where TaskEither's stops", async () => {
  const [ours, theirs] = [jest.fn(TEB.left), jest.fn(TE.left)]
  expect(await TEB.traverseSeqArray(S.Semigroup)(ours)(['a', 'b'])()).toEqual(left('ab'))
  expect(await TE.traverseSeqArray(theirs)(['a', 'b'])()).toEqual(left('a'))
  expect([ours.mock.calls, theirs.mock.calls]).toEqual([[['a'], ['b']], [['a']]])
})

describe.each<[string, (S: any, options?: any) => any, (S: any) => any]>([
  ['traverseArray', TEB.traverseArray, EB.sequenceArray],
  [
    'sequenceArray',
    (S, options) => {
      const sequence = TEB.sequenceArray(S, options)
      return (f: any) => (as: Array<unknown>) => sequence(as.map((a) => () => f(a)()))
    },
    EB.sequenceArray
  ],
  ['settleArray', TEB.settleArray, (S) => EB.settleArray(S)<any, unknown>(identity)]
])('%s with a limit', (_, traverse, collect) => {
  /** Starts tasks that end when they are told to. */
  const start = (count: number, options?: TEB.TraverseOptions) => {
    const started: Array<{ resolve: (result: unknown) => void; reject: (reason: unknown) => void }> = []
    const task = (i: number) => () => new Promise((resolve, reject) => (started[i] = { resolve, reject }))
    return { started, result: traverse(S.Semigroup, options)(task)([...Array(count).keys()])() }
  }
  const idle = () => new Promise(setImmediate)

  test('fills every place and no more, and keeps the order, whichever task ends first', async () => {
    const plan = fc.array(fc.tuple(eitherOrBoth(word, small), fc.nat()), { maxLength: 8 })
    await fc.assert(
      fc.asyncProperty(plan, fc.constantFrom(1, 2, 3, 2 ** 40, Infinity), async (steps, concurrency) => {
        const { started, result } = start(steps.length, { concurrency })
        const ended = new Set<number>()
        for (const [, choice] of steps) {
          await idle()
          expect(started.length).toBe(Math.min(ended.size + concurrency, steps.length))
          const running = [...started.keys()].filter((i) => !ended.has(i))
          const next = running[choice % running.length]
          ended.add(next)
          started[next].resolve(steps[next][0])
        }
        expect(await result).toStrictEqual(collect(S.Semigroup)(steps.map(([fa]) => fa)))
      })
    )
  })

  test('a slow task holds one place', async () => {
    const { started, result } = start(4, { concurrency: 2 })
    for (const i of [1, 2, 3, 0]) {
      await idle()
      started[i].resolve(both(`${i}`, i))
    }
    expect(await result).toEqual(both('0123', [0, 1, 2, 3]))
  })

  test.each([undefined, {}, { concurrency: undefined }])('%p is no limit', async (options) => {
    const { started } = start(50, options)
    await idle()
    expect(started).toHaveLength(50)
  })

  test('a task that rejects rejects the whole at once, and starts no more', async () => {
    const { started, result } = start(9, { concurrency: 3 })
    await idle()
    started[1].reject('first')
    await expect(result).rejects.toBe('first')
    started[0].resolve(right(0))
    started[2].reject('second')
    await idle()
    expect(started).toHaveLength(3)
  })

  test('so does a function that throws', async () => {
    const f = jest.fn((text: string) => TEB.right(JSON.parse(text)))
    await expect(traverse(S.Semigroup, { concurrency: 3 })(f)(['1', '{', '3', '4'])()).rejects.toThrow(SyntaxError)
    await idle()
    expect(f.mock.calls).toEqual([['1'], ['{']])
  })

  test('nothing starts until the task runs, and each run starts afresh', async () => {
    const f = jest.fn(TEB.right)
    const task = traverse(S.Semigroup, { concurrency: 2 })(f)(Object.freeze([1, 2, 3]))
    await idle()
    expect(f).not.toHaveBeenCalled()
    expect(await Promise.all([task(), task()])).toEqual([right([1, 2, 3]), right([1, 2, 3])])
    expect(f).toHaveBeenCalledTimes(6)
  })

  test.each([
    [0, '0'],
    [-1, '-1'],
    [1.5, '1.5'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    ['2', '"2"'],
    [null, 'null']
  ])('a limit of %p throws before there is a task', (concurrency, shown) => {
    const make = () => traverse(S.Semigroup, { concurrency })
    expect(make).toThrow(RangeError)
    expect(make).toThrow(new RangeError(`concurrency must be a positive integer or Infinity, not ${shown}`))
  })

  test.each([
    ['2', '"2"'],
    [null, 'null']
  ])('options of %p throw', (options, shown) => {
    expect(() => traverse(S.Semigroup, options)).toThrow(
      `The options must be an object such as { concurrency: 4 }, not ${shown}`
    )
  })
})

describe('a bare number for traverseArray', () => {
  const placesOf = async (traverse: any) => {
    const f = jest.fn(() => () => new Promise(() => undefined))
    void traverse(f)([0, 1, 2, 3, 4])()
    await new Promise(setImmediate)
    return f.mock.calls.length
  }

  test.each([
    [1, 1],
    [2, 2],
    [Infinity, 5]
  ])('is the concurrency: %p', async (limit, places) => {
    expect(await placesOf(TEB.traverseArray(S.Semigroup, limit))).toBe(places)
  })

  test.each([-1, 1.5, NaN])('must be a limit, unlike %p', (limit) => {
    expect(() => TEB.traverseArray(S.Semigroup, limit)).toThrow(
      new RangeError(`concurrency must be a positive integer or Infinity, not ${limit}`)
    )
  })

  test('is no limit if it is the 0 that Array.from passes', async () => {
    expect(await placesOf(Array.from([S.Semigroup], TEB.traverseArray)[0])).toBe(5)
  })
})

describe('a mistake in a program throws at once', () => {
  const untyped: any = TEB

  test.each(['traverseArray', 'sequenceArray', 'settleArray'])('in the options of %s', (name) => {
    expect(() => untyped[name](S.Semigroup, { concurency: 2 })).toThrow(
      new TypeError(`${name}: there is no option "concurency". Did you mean concurrency?`)
    )
    expect(() => untyped[name](S.Semigroup, '2')).toThrow(
      new TypeError(`${name}: The options must be an object such as { concurrency: 4 }, not "2"`)
    )
    expect(() => untyped[name](S.Semigroup, { concurrent: true, signal: null })).not.toThrow()
  })

  test.each(['traverseArray', 'traverseSeqArray', 'settleArray'])('in the function for %s', (name) => {
    expect(() => untyped[name](S.Semigroup)([1])).toThrow(new TypeError(`${name}: f must be a function, not an array`))
  })

  test.each(
    `addLeft flatMap flatten tap filterOrElse traverseArray sequenceArray settleArray traverseSeqArray
    traverseReadonlyArrayWithIndex traverseReadonlyArrayWithIndexSeq traverseReadonlyNonEmptyArrayWithIndex
    traverseReadonlyNonEmptyArrayWithIndexSeq getApply getApplicative getChain getMonad bind apS`.split(/\s+/)
  )('where %s gets no Semigroup', (name) => {
    expect(() => untyped[name](TEB.right, TEB.right)).toThrow(
      new TypeError(`${name}: S must be a Semigroup, not a function`)
    )
  })
})

test('settleArray refuses a bare number, and traverseArray ignores the index that map passes', async () => {
  expect(() => TEB.settleArray(S.Semigroup, 2 as never)).toThrow(TypeError)
  for (const traverse of [S.Semigroup, S.Semigroup].map(TEB.traverseArray)) {
    const { log, task } = logging()
    expect(await traverse(task)([0, 1, 2])()).toEqual(left('wab'))
    expect(log.join(' ')).toBe('(0 (1 (2 2) 1) 0)')
  }
})

test('settleArray takes a million tasks', async () => {
  const task = TEB.both(1, 0)
  const result = await TEB.settleArray(N.SemigroupSum, { concurrency: 8 })(() => task)(Array(1e6).fill(0))()
  expect(
    pipe(
      result,
      EB.map((rights) => rights.length)
    )
  ).toEqual(both(1e6, 1e6))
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
