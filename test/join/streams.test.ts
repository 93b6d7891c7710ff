// The stream rules, with sources that record their pulls and closes.
import * as N from 'fp-ts/number'
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import * as AlignAsync from '../../src/align/AsyncIterable'
import * as AlignIterable from '../../src/align/Iterable'
import { both, left, right } from '../../src/EitherOrBoth'
import * as JoinAsync from '../../src/join/AsyncIterable'
import * as JoinIterable from '../../src/join/Iterable'
import { collect } from '../support/streams'
import { recording, take } from './sources'

/** `spy` is called from the function's callback. */
type Pair = (l: any, r: any, spy?: () => void) => any
const spied = (spy?: () => void) => ({ leftKey: Number, rightKey: (b: number) => (spy?.(), b) })
const functions = (Align: any, Join: any): Array<[string, Pair]> => [
  ['alignWith', (l, r, spy) => Align.alignWith(r, (row: unknown) => (spy?.(), row))(l)],
  ['mergeJoinBy', (l, r, spy) => Join.mergeJoinBy(r, (a: number, b: number) => (spy?.(), a - b))(l)],
  [
    'sortedJoin',
    (l, r, spy) => Join.sortedJoin(r, { leftKey: Number, rightKey: (b: number) => (spy?.(), b), ord: N.Ord })(l)
  ]
]

describe.each([
  ['sync', AlignIterable, JoinIterable, false],
  ['async', AlignAsync, JoinAsync, true],
  ['async, of sync sources', AlignAsync, JoinAsync, false]
])('%s', (_, Align, Join, isAsync) => {
  const source = recording(isAsync)
  const iteratorOf = (rows: any) => (rows[Symbol.asyncIterator] ?? rows[Symbol.iterator])()
  const closes = (...sources: Array<any>) => sources.map(({ log }) => log.closes)

  describe.each(functions(Align, Join))('%s', (_, pair) => {
    test('touches nothing before the first next', async () => {
      const [l, r] = [source('l'), source('r')]
      const iterator = iteratorOf(pair(l, r))
      await iterator.return()
      expect(await iterator.next()).toEqual({ done: true, value: undefined })
      expect([l.log, r.log]).toEqual(Array(2).fill({ opens: 0, pulls: 0, closes: 0 }))
    })

    test('reads endless sources no further than it needs, and break closes each once', async () => {
      const [l, r] = [source('l'), source('r')]
      expect(await take(3, pair(l, r))).toEqual([both(0, 0), both(1, 1), both(2, 2)])
      expect([l.log, r.log]).toEqual(Array(2).fill({ opens: 1, pulls: 3, closes: 1 }))
    })

    test('neither pulls nor closes a finished source', async () => {
      const [l, r, short, endless] = [
        source('l', { length: 1 }),
        source('r', { length: 3 }),
        source('r', { length: 0 }),
        source('l')
      ]
      expect(await collect(pair(l, r))).toEqual([both(0, 0), right(1), right(2)])
      expect(await take(2, pair(endless, short))).toEqual([left(0), left(1)])
      expect([l, r, short, endless].map(({ log }) => [log.pulls, log.closes])).toEqual([
        [2, 0],
        [4, 0],
        [1, 0],
        [2, 1]
      ])
    })

    test('stays finished after return', async () => {
      const [l, r] = [source('l'), source('r')]
      const iterator = iteratorOf(pair(l, r))
      await iterator.next()
      expect([await iterator.return(), await iterator.return(), await iterator.next()]).toEqual(
        Array(3).fill({ done: true, value: undefined })
      )
      expect([l.log, r.log]).toEqual(Array(2).fill({ opens: 1, pulls: 1, closes: 1 }))
    })

    test.each([0, 2])(
      'a source that throws at %i closes the other, whose own error is not the first',
      async (throwsAt) => {
        const [l, r] = [source('l', { throwsAt }), source('r', { returnThrows: true })]
        await expect(collect(pair(l, r))).rejects.toThrow('l next')
        const [l2, r2] = [source('l', { returnThrows: true }), source('r', { throwsAt })]
        await expect(collect(pair(l2, r2))).rejects.toThrow('r next')
        expect(closes(l, r, l2, r2)).toEqual([0, 1, 1, 0])
      }
    )

    test('when both throw at once, the left is first', async () => {
      await expect(collect(pair(source('l', { throwsAt: 0 }), source('r', { throwsAt: 0 })))).rejects.toThrow('l next')
    })

    test('a callback that throws closes both, even if it throws undefined', async () => {
      const [l, r] = [source('l', { returnThrows: true }), source('r')]
      await expect(
        collect(
          pair(l, r, () => {
            throw undefined
          })
        )
      ).rejects.toBeUndefined()
      expect(closes(l, r)).toEqual([1, 1])
    })

    test('a return that throws surfaces, after the other source is closed', async () => {
      const [l, r] = [source('l', { returnThrows: true }), source('r', { returnThrows: true })]
      await expect(take(1, pair(l, r))).rejects.toThrow('l return')
      await expect(take(1, pair([0], r))).rejects.toThrow('r return')
      expect(closes(l, r)).toEqual([1, 2])
    })

    test('a source that cannot be opened closes the other', async () => {
      const l = source('l')
      await expect(
        collect(
          pair(l, {
            [Symbol.iterator]: () => {
              throw new Error('locked')
            }
          })
        )
      ).rejects.toThrow('locked')
      expect(closes(l)).toEqual([1])
    })

    test('can be iterated again', async () => {
      const rows = pair([0, 1], [0])
      expect([await take(1, rows), await collect(rows), await collect(iteratorOf(rows))]).toEqual([
        [both(0, 0)],
        ...Array(2).fill([both(0, 0), left(1)])
      ])
    })
  })

  describe.each<[string, Pair]>([
    ['sortedCogroup', (l, r, spy) => (Join as any).sortedCogroup(r, { ...spied(spy), ord: N.Ord })(l)],
    ['outerJoin', (l, r, spy) => (Join as any).outerJoin(r, spied(spy))(l)]
  ])('%s', (_, pair) => {
    test('touches nothing before the first next, and can be iterated again', async () => {
      const [l, r] = [source('l', { length: 2 }), source('r', { length: 3 })]
      const rows = pair(l, r)
      await iteratorOf(rows).return()
      expect([l.log, r.log]).toEqual(Array(2).fill({ opens: 0, pulls: 0, closes: 0 }))
      expect(await collect(rows)).toEqual(await collect(rows))
      expect([l.log, r.log]).toEqual([
        { opens: 2, pulls: 6, closes: 0 },
        { opens: 2, pulls: 8, closes: 0 }
      ])
    })

    test('a source or a callback that throws closes what is open', async () => {
      const [l, l2] = [source('l'), source('l')]
      await expect(collect(pair(l, source('r', { throwsAt: 2 })))).rejects.toThrow('r next')
      await expect(collect(pair(l2, [0], () => JSON.parse('{')))).rejects.toThrow('JSON')
      expect(closes(l, l2)).toEqual([1, 1])
    })
  })

  test('sortedCogroup reads one element past a group', async () => {
    const [l, r] = [source('l'), source('r')]
    const options = { leftKey: (n: number) => n >> 1, rightKey: Number, ord: N.Ord }
    expect(await take(2, (Join as any).sortedCogroup(r, options)(l))).toEqual([both([0, 1], [0]), both([2, 3], [1])])
    expect([l.log, r.log]).toEqual([
      { opens: 1, pulls: 5, closes: 1 },
      { opens: 1, pulls: 3, closes: 1 }
    ])
  })

  test('outerJoin reads the table to its end, and the stream no further than it needs', async () => {
    const [l, r] = [source('l'), source('r', { length: 5 })]
    const options = { leftKey: (n: number) => n * 9, rightKey: (n: number) => n % 4 }
    expect(await take(3, (Join as any).outerJoin(r, options)(l))).toEqual([both(0, 0), both(0, 4), left(1)])
    expect([l.log, r.log]).toEqual([
      { opens: 1, pulls: 2, closes: 1 },
      { opens: 1, pulls: 6, closes: 0 }
    ])
  })

  test('sortedJoin gives rows from an endless run of one key', async () => {
    const r = source('r')
    expect(
      await take(2, (Join as any).sortedJoin(r, { leftKey: () => 0, rightKey: () => 0, ord: N.Ord })(['a']))
    ).toEqual([both('a', 0), both('a', 1)])
    expect(r.log.pulls).toBe(2)
  })
})

describe('async sources', () => {
  const source = recording(true)
  const web = (cancel: () => void) => {
    let n = 0
    return new ReadableStream<number>({ pull: (controller) => controller.enqueue(n++), cancel })
  }

  test('a Node Readable and a web ReadableStream are read, and closed on break', async () => {
    const cancel = jest.fn()
    const readable = Readable.from(recording(false)('l'))
    expect(await take(2, AlignAsync.align(web(cancel))(readable))).toEqual([both(0, 0), both(1, 1)])
    expect([readable.destroyed, cancel.mock.calls.length]).toEqual([true, 1])
  })

  test('a file that cannot be opened rejects, and the other file is closed', async () => {
    const good = createReadStream(__filename)
    const closed = once(good, 'close').catch(() => undefined)
    await expect(collect(AlignAsync.align(createReadStream(`${__filename}.missing`))(good))).rejects.toMatchObject({
      code: 'ENOENT'
    })
    await closed
    expect(good.destroyed).toBe(true)
  })

  test('an error surfaces while the other source is silent, and a later one is not left unhandled', async () => {
    let fail = (_: Error) => {}
    const cleanUp = jest.fn()
    const silent = async function* () {
      try {
        yield await new Promise((_, reject) => (fail = reject))
      } finally {
        cleanUp()
      }
    }
    await expect(collect(AlignAsync.align(silent())(source('l', { throwsAt: 0 })))).rejects.toThrow('l next')
    fail(new Error('late'))
    await new Promise((resolve) => setTimeout(resolve))
    expect(cleanUp).toHaveBeenCalledTimes(1)
  })

  test('a source that answers promptly is closed before the error surfaces', async () => {
    const readable = Readable.from([1, 2, 3])
    await expect(collect(AlignAsync.align(readable)(source('l', { throwsAt: 0 })))).rejects.toThrow('l next')
    expect(readable.destroyed).toBe(true)
  })

  test('a string is a source, and the callback may be async', async () => {
    expect(await collect(AlignAsync.alignWith('b', async (row) => row)('a'))).toEqual([both('a', 'b')])
  })
})

describe('an async result behaves as a generator', () => {
  const source = recording(true)
  const open = (l: any, r: any, f: any = (row: unknown) => row): any =>
    AlignAsync.alignWith(r, f)(l)[Symbol.asyncIterator]()
  const row = (n: number) => ({ done: false, value: both(n, n) })
  const done = { done: true, value: undefined }

  test('calls that overlap are answered in order', async () => {
    const [l, r] = [source('l'), source('r')]
    const rows = open(l, r)
    const [first, second] = [rows.next(), rows.next()]
    await first
    expect(await Promise.all([first, second, rows.next(), rows.return(Promise.resolve(7)), rows.next()])).toStrictEqual(
      [row(0), row(1), row(2), { done: true, value: 7 }, done]
    )
    expect([l.log, r.log]).toEqual(Array(2).fill({ opens: 1, pulls: 3, closes: 1 }))
  })

  test('a call that waits for none pulls at once', async () => {
    const l = source('l')
    const rows = open(l, source('r'))
    await rows.next()
    const second = rows.next()
    expect(l.log.pulls).toBe(2)
    await second
  })

  test('an error goes to one call, and those behind it find the end', async () => {
    const rows = open(source('l', { throwsAt: 1 }), source('r'))
    const calls = [rows.next(), rows.next(), rows.next()].map((call) => call.catch(String))
    expect(await Promise.all(calls)).toStrictEqual([row(0), 'Error: l next', done])
  })

  test('throw closes the sources and gives the error back', async () => {
    const [l, r] = [source('l', { returnThrows: true }), source('r')]
    const rows = open(l, r)
    await rows.next()
    await expect(rows.throw(new Error('mine'))).rejects.toThrow('mine')
    expect([await rows.next(), l.log.closes, r.log.closes]).toStrictEqual([done, 1, 1])
  })

  test("a callback's result is awaited only if it is a promise, and one that rejects closes the sources", async () => {
    for (const value of [null, undefined, { then: 1 }])
      expect((await open([0], [0], () => value).next()).value).toBe(value)
    expect((await open([0], [0], async () => 7).next()).value).toBe(7)
    const l = source('l')
    await expect(open(l, [0], () => Promise.reject(new Error('late'))).next()).rejects.toThrow('late')
    expect(l.log.closes).toBe(1)
  })
})
