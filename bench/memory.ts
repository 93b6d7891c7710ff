// That streams run in flat memory: the live heap late in a pass, over the same early in it.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as os from 'node:os'
import * as path from 'node:path'
import * as AlignAsync from 'fp-ts-any-of/align/AsyncIterable'
import * as AlignIterable from 'fp-ts-any-of/align/Iterable'
import * as JoinAsync from 'fp-ts-any-of/join/AsyncIterable'
import * as JoinIterable from 'fp-ts-any-of/join/Iterable'

function* multiples(step: number): Iterable<number> {
  for (let n = 0; ; n += step) yield n
}

const byValue = { leftKey: Number, rightKey: Number, ord: N.Ord }

const streams: Record<string, () => Iterable<unknown> | AsyncIterable<unknown>> = {
  '`align`, sync': () => pipe(multiples(2), AlignIterable.align(multiples(3))),
  '`align`, async': () => pipe(multiples(2), AlignAsync.align(multiples(3))),
  '`mergeJoinBy`, sync': () => pipe(multiples(2), JoinIterable.mergeJoinBy(multiples(3), N.Ord.compare)),
  '`mergeJoinBy`, async': () => pipe(multiples(2), JoinAsync.mergeJoinBy(multiples(3), N.Ord.compare)),
  '`sortedJoin`, sync': () => pipe(multiples(2), JoinIterable.sortedJoin(multiples(3), byValue)),
  '`sortedJoin`, async': () => pipe(multiples(2), JoinAsync.sortedJoin(multiples(3), byValue)),
  '`sortedJoin`, concurrent': () =>
    pipe(multiples(2), JoinAsync.sortedJoin(multiples(3), { ...byValue, concurrent: true })),
  '`sortedCogroup`, sync': () => pipe(multiples(2), JoinIterable.sortedCogroup(multiples(3), byValue)),
  '`sortedCogroup`, async': () => pipe(multiples(2), JoinAsync.sortedCogroup(multiples(3), byValue)),
  '`outerJoin`, sync': () => pipe(multiples(2), JoinIterable.outerJoin([0, 1, 2], byValue)),
  '`outerJoin`, async': () => pipe(multiples(2), JoinAsync.outerJoin([0, 1, 2], byValue))
}

const liveHeap = (): number => {
  if (globalThis.gc === undefined) throw new Error('Run with --expose-gc.')
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const growthOf = async (rows: Iterable<unknown> | AsyncIterable<unknown>): Promise<number> => {
  let [count, early] = [0, 0]
  for await (const _ of rows) {
    if (++count === 1e5) early = liveHeap()
    if (count === 1e6) return liveHeap() / early
  }
  throw new Error('The stream ended early.')
}

const LINES = 5e6

/** One record in a hundred is changed. */
const reconcile = (): string => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'reconcile-'))
  try {
    const files = [0, 1].map((side) => {
      const file = path.join(folder, `${side}.jsonl`)
      for (let from = 0; from < LINES; from += 1e5) {
        fs.appendFileSync(
          file,
          Array.from({ length: 1e5 }, (_, i) => `{"id":${from + i},"stock":${i % 100 === 0 ? side : 7}}\n`).join('')
        )
      }
      return file
    })
    const command = ['--max-old-space-size=64', '--import', 'tsx', 'examples/reconcile/main.ts', ...files]
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e8 })
    const changes = stdout.split('\n').length - 1
    if (status !== 0 || changes !== LINES / 100) throw new Error(`reconcile gave ${changes} changes:\n${stderr}`)
    return `examples/reconcile finds all ${changes} changes in ${LINES} lines a side, in a heap of 64 MB.`
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

export const memory = async (): Promise<void> => {
  console.log('\nmemory\n\n| Stream | Heap at a million rows / at 100,000 |\n| --- | --- |')
  for (const [name, stream] of Object.entries(streams))
    console.log(`| ${name} | ${(await growthOf(stream())).toFixed(2)}× |`)
  console.log(`\n${reconcile()}`)
}
