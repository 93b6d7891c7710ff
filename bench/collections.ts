// Pairs of collections that overlap by about half.
import { setTimeout } from 'node:timers/promises'
import { type Contender, shuffled } from './suite'

export interface Row {
  readonly key: number
}

type Pairs<C> = (size: number) => readonly [C, C]

const keysOf: Pairs<Array<number>> = (size) => [
  shuffled(size),
  shuffled(size)
    .map((n) => n + size / 2)
    .reverse()
]

const each =
  <C>(make: (keys: Array<number>) => C): Pairs<C> =>
  (size) => {
    const [ls, rs] = keysOf(size)
    return [make(ls), make(rs)]
  }

export const arrays: Pairs<Array<number>> = (size) => [shuffled(size), shuffled(size / 2)]
export const sorted: Pairs<Array<number>> = each((keys) => keys.sort((a, b) => a - b))
export const records: Pairs<Record<string, number>> = each((keys) =>
  Object.fromEntries(keys.map((n) => [`key ${n}`, n]))
)
export const maps: Pairs<Map<number, number>> = each((keys) => new Map(keys.map((n) => [n, n])))
/** One key in ten is there twice. */
export const tables: Pairs<Array<Row>> = each((keys) => keys.map((n) => ({ key: n % 10 === 1 ? n - 1 : n })))

export const over = <C>(pairs: Pairs<C>, size: number, f: (ls: C, rs: C) => unknown): Contender => ({
  prepare: () => {
    const [ls, rs] = pairs(size)
    return () => f(ls, rs)
  }
})

async function* streamOf<A>(as: ReadonlyArray<A>, delay: number): AsyncIterable<A> {
  for (const a of as) {
    if (delay > 0) await setTimeout(delay)
    yield a
  }
}

/** As `over`, with each side as a stream that takes `delay` milliseconds for an element. The rows are collected. */
export const overStreams = <A>(
  pairs: Pairs<Array<A>>,
  size: number,
  f: (ls: AsyncIterable<A>, rs: AsyncIterable<A>) => AsyncIterable<unknown>,
  delay = 0
): Contender =>
  over(pairs, size, async (ls, rs) => {
    const rows: Array<unknown> = []
    for await (const row of f(streamOf(ls, delay), streamOf(rs, delay))) rows.push(row)
    return rows
  })
