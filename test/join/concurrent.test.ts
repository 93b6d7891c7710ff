// `{ concurrent: true }`, with sources that answer when the test says so.
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as Align from '../../src/align/AsyncIterable'
import { both, left, right } from '../../src/EitherOrBoth'
import * as Join from '../../src/join/AsyncIterable'
import { small } from '../support/arbitraries'
import { collect } from '../support/streams'
import { recording, take } from './sources'

const concurrent = { concurrent: true }
const source = recording(true)
const settle = () => new Promise((resolve) => setTimeout(resolve))

const manual = () => {
  const pulls: Array<{ resolve: (result: unknown) => void; reject: (error: Error) => void }> = []
  const close = jest.fn(async () => ({ done: true }))
  const next = () => new Promise((resolve, reject) => pulls.push({ resolve, reject }))
  const give = (value: number) => pulls[pulls.length - 1].resolve({ done: false, value })
  return { pulls, close, give, [Symbol.asyncIterator]: () => ({ next, return: close }) } as any
}
const open = (l: any, r: any): any => Align.align(r, concurrent)(l)[Symbol.asyncIterator]()
/** After the first row, each has its second pull under way. */
const started = async () => {
  const [l, r] = [manual(), manual()]
  const rows = open(l, r)
  const first = rows.next()
  l.give(0)
  r.give(0)
  await first
  return { l, r, rows }
}

const byValue = { leftKey: Number, rightKey: Number, ord: N.Ord }
describe.each<[string, (r: any, options?: any) => (l: any) => AsyncIterable<unknown>]>([
  ['align', Align.align],
  ['alignWith', (r, options) => Align.alignWith(r, (row) => row, options)],
  ['padZip', Align.padZip],
  ['salign', Align.salign(N.SemigroupSum)],
  ['mergeJoinBy', (r, options) => Join.mergeJoinBy(r, N.Ord.compare, options)],
  ['sortedJoin', (r, options) => Join.sortedJoin(r, { ...byValue, ...options })],
  ['sortedCogroup', (r, options) => Join.sortedCogroup(r, { ...byValue, ...options })],
  ['outerJoin', (r, options) => Join.outerJoin(r, { ...byValue, ...options })]
])('%s', (name, pair) => {
  const logsOf = async (options: unknown) => {
    const [l, r] = [source('l'), source('r', { length: 9 })]
    await take(2, pair(r, options)(l))
    return [l.log, r.log]
  }

  test('gives the same rows', async () => {
    const sorted = fc.array(small).map((ns) => ns.sort(N.Ord.compare))
    await fc.assert(
      fc.asyncProperty(sorted, sorted, async (ls, rs) => {
        expect(await collect(pair(rs, concurrent)(ls))).toEqual(await collect(pair(rs)(ls)))
      })
    )
  })

  test('reads each open source one element further, and closes it once', async () => {
    const [l, r] = await logsOf(undefined)
    expect(await logsOf(concurrent)).toEqual([
      { opens: 1, pulls: l.pulls + 1, closes: 1 },
      name === 'outerJoin' ? r : { opens: 1, pulls: r.pulls + 1, closes: 1 }
    ])
  })

  test.each([{ concurrent: false }, {}, null, 1])('is not concurrent with %p', async (options) => {
    expect(await logsOf(options)).toEqual(await logsOf(undefined))
  })
})

test('nothing is pulled before the first next', async () => {
  const l = source('l')
  await open(l, l).return()
  expect(l.log).toEqual({ opens: 0, pulls: 0, closes: 0 })
})

test('one pull is under way on each side, and never two', async () => {
  const { l, r, rows } = await started()
  const counts = () => [l.pulls.length, r.pulls.length]
  expect(counts()).toEqual([2, 2])
  r.give(1)
  await settle()
  expect(counts()).toEqual([2, 2])
  const second = rows.next()
  l.give(1)
  expect([(await second).value, counts()]).toEqual([both(1, 1), [3, 3]])
})

test('a finished source is neither pulled nor closed, even if only the pull ahead found its end', async () => {
  const [l, r] = [source('l', { length: 1 }), source('r', { length: 2 })]
  expect(await collect(Align.align(r, concurrent)(l))).toEqual([both(0, 0), right(1)])
  expect([l.log.pulls, r.log.pulls]).toEqual([2, 3])
  const rows = open(l, r)
  await rows.next()
  await settle()
  await rows.return()
  expect([l.log.closes, r.log.closes]).toEqual([0, 1])
})

test('an error that was read ahead comes after the rows before it, and closes the other source', async () => {
  const [l, r] = [source('l'), source('r', { throwsAt: 1 })]
  const rows = Join.mergeJoinBy(r, (a: number) => a - 2, concurrent)(l)[Symbol.asyncIterator]()
  for (const row of [left(0), left(1), both(2, 0)]) expect((await rows.next()).value).toEqual(row)
  await expect(rows.next()).rejects.toThrow('r next')
  expect([l.log.closes, r.log.closes]).toEqual([1, 0])
})

test('an error in an element that is never wanted is neither raised nor left unhandled', async () => {
  const { l, r, rows } = await started()
  l.pulls[1].reject(new Error('early'))
  await settle()
  await rows.return()
  r.pulls[1].reject(new Error('late'))
  await settle()
  expect([l.close.mock.calls.length, r.close.mock.calls.length]).toEqual([0, 1])
})

test("one source's error doesn't wait for the other's element", async () => {
  const { l, r, rows } = await started()
  const second = rows.next()
  r.pulls[1].reject(new Error('r next'))
  await expect(second).rejects.toThrow('r next')
  l.give(1)
  await settle()
  expect([l.close.mock.calls.length, l.pulls.length]).toEqual([1, 2])
})

test("stopping doesn't wait for a silent source", async () => {
  const { l, r, rows } = await started()
  l.close.mockReturnValue(new Promise(() => undefined))
  await rows.return()
  expect([l.close.mock.calls.length, r.close.mock.calls.length]).toEqual([1, 1])
})

test('stopping waits for a source that answers promptly and closes slowly, and gives its error', async () => {
  const { l, rows } = await started()
  l.close.mockImplementation(async () => {
    l.give(1)
    await settle()
    await settle()
    throw new Error('l return')
  })
  await expect(rows.return()).rejects.toThrow('l return')
})
