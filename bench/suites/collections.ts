import { alignArray } from 'fp-ts-contrib/lib/Align/Array'
import { align as alignRecord } from 'fp-ts-contrib/lib/Align/Record'
import * as N from 'fp-ts/number'
import * as RM from 'fp-ts/ReadonlyMap'
import { flatMap, groupBy, keyBy } from 'lodash'
import * as AlignAsync from 'fp-ts-any-of/align/AsyncIterable'
import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
import * as AlignMap from 'fp-ts-any-of/align/ReadonlyMap'
import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import * as JoinAsync from 'fp-ts-any-of/join/AsyncIterable'
import { mergeJoinBy, outerJoin } from 'fp-ts-any-of/join/ReadonlyArray'
import { arrays, maps, over, overStreams, records, type Row, sorted, tables } from '../collections'
import { shuffled, type Suite } from '../suite'

type Pair<A> = EitherOrBoth<A, A>

const zipLoop = (ls: Array<number>, rs: Array<number>): Array<Pair<number>> => {
  const out = new Array<Pair<number>>(Math.max(ls.length, rs.length))
  for (let i = 0; i < out.length; i++) {
    out[i] =
      i >= rs.length
        ? { _tag: 'Left', left: ls[i] }
        : i >= ls.length
        ? { _tag: 'Right', right: rs[i] }
        : { _tag: 'Both', left: ls[i], right: rs[i] }
  }
  return out
}

const recordLoop = (ls: Record<string, number>, rs: Record<string, number>): Record<string, Pair<number>> => {
  const out: Record<string, Pair<number>> = {}
  for (const key of Object.keys(ls))
    out[key] = Object.hasOwn(rs, key)
      ? { _tag: 'Both', left: ls[key], right: rs[key] }
      : { _tag: 'Left', left: ls[key] }
  for (const key of Object.keys(rs)) if (!Object.hasOwn(ls, key)) out[key] = { _tag: 'Right', right: rs[key] }
  return out
}

const mapLoop = (ls: Map<number, number>, rs: Map<number, number>): Map<number, Pair<number>> => {
  const out = new Map<number, Pair<number>>()
  for (const [key, left] of ls) {
    const right = rs.get(key)
    out.set(key, right === undefined ? { _tag: 'Left', left } : { _tag: 'Both', left, right })
  }
  for (const [key, right] of rs) if (!ls.has(key)) out.set(key, { _tag: 'Right', right })
  return out
}

const mergeLoop = (ls: Array<number>, rs: Array<number>): Array<Pair<number>> => {
  const out: Array<Pair<number>> = []
  for (let i = 0, j = 0; i < ls.length || j < rs.length; ) {
    if (j === rs.length || (i < ls.length && ls[i] < rs[j])) out.push({ _tag: 'Left', left: ls[i++] })
    else if (i === ls.length || ls[i] > rs[j]) out.push({ _tag: 'Right', right: rs[j++] })
    else out.push({ _tag: 'Both', left: ls[i++], right: rs[j++] })
  }
  return out
}

const joinLoop = (ls: Array<Row>, rs: Array<Row>): Array<Pair<Row>> => {
  const groups = new Map<number, Array<Row>>()
  for (const right of rs) {
    const group = groups.get(right.key)
    if (group === undefined) groups.set(right.key, [right])
    else group.push(right)
  }
  const matched = new Set<number>()
  const out: Array<Pair<Row>> = []
  for (const left of ls) {
    const group = groups.get(left.key)
    if (group === undefined) out.push({ _tag: 'Left', left })
    else {
      matched.add(left.key)
      for (const right of group) out.push({ _tag: 'Both', left, right })
    }
  }
  for (const right of rs) if (!matched.has(right.key)) out.push({ _tag: 'Right', right })
  return out
}

const joinLodash = (ls: Array<Row>, rs: Array<Row>): Array<Pair<Row>> => {
  const [groups, leftKeys] = [groupBy(rs, 'key'), keyBy(ls, 'key')]
  return flatMap(
    ls,
    (left): Array<Pair<Row>> =>
      groups[left.key]?.map((right) => ({ _tag: 'Both', left, right })) ?? [{ _tag: 'Left', left }]
  ).concat(rs.filter(({ key }) => !(key in leftKeys)).map((right) => ({ _tag: 'Right', right })))
}

type Numbers = AsyncIterable<number>

/** One pull at a time, or both at once. */
async function* zipGenerator(ls: Numbers, rs: Numbers, together = false): AsyncIterable<Pair<number>> {
  const [li, ri] = [ls[Symbol.asyncIterator](), rs[Symbol.asyncIterator]()]
  for (;;) {
    let l: IteratorResult<number>
    let r: IteratorResult<number>
    if (together) [l, r] = await Promise.all([li.next(), ri.next()])
    else {
      l = await li.next()
      r = await ri.next()
    }
    if (l.done || r.done) {
      for (; !l.done; l = await li.next()) yield { _tag: 'Left', left: l.value }
      for (; !r.done; r = await ri.next()) yield { _tag: 'Right', right: r.value }
      return
    }
    yield { _tag: 'Both', left: l.value, right: r.value }
  }
}

/** It checks no order, closes nothing, and is a join only where no key repeats. */
async function* mergeGenerator(ls: Numbers, rs: Numbers): AsyncIterable<Pair<number>> {
  const [li, ri] = [ls[Symbol.asyncIterator](), rs[Symbol.asyncIterator]()]
  let l = await li.next()
  let r = await ri.next()
  while (!l.done || !r.done) {
    if (r.done || (!l.done && l.value < r.value)) {
      yield { _tag: 'Left', left: l.value }
      l = await li.next()
    } else if (l.done || l.value > r.value) {
      yield { _tag: 'Right', right: r.value }
      r = await ri.next()
    } else {
      yield { _tag: 'Both', left: l.value, right: r.value }
      l = await li.next()
      r = await ri.next()
    }
  }
}

const byValue = { leftKey: (n: number) => n, rightKey: (n: number) => n, ord: N.Ord }
const twenty = (): readonly [Array<number>, Array<number>] => [shuffled(20), shuffled(20)]

const SIZE = 100_000
const NEAR = 1 / 1.25

export const suite: Suite = {
  '`align`, arrays of 100,000': {
    ours: over(arrays, SIZE, (ls, rs) => AlignArray.align(rs)(ls)),
    'a plain loop': { ...over(arrays, SIZE, zipLoop), target: NEAR },
    'fp-ts-contrib': over(arrays, SIZE, alignArray.align)
  },
  '`align`, records of 100,000': {
    ours: over(records, SIZE, (ls, rs) => AlignRecord.align(rs)(ls)),
    'a plain loop': { ...over(records, SIZE, recordLoop), target: NEAR },
    'fp-ts-contrib': over(records, SIZE, alignRecord)
  },
  '`align`, Maps of 100,000': {
    ours: over(maps, SIZE, (ls, rs) => AlignMap.align(rs)(ls)),
    'a plain loop': { ...over(maps, SIZE, mapLoop), target: NEAR }
  },
  '`salign`, Maps of 10,000': {
    ours: over(maps, 10_000, (ls, rs) => AlignMap.salign(N.SemigroupSum)(rs)(ls)),
    "fp-ts's `ReadonlyMap.union`": {
      ...over(maps, 10_000, (ls, rs) => RM.union(N.Eq, N.SemigroupSum)(rs)(ls)),
      target: 100
    }
  },
  '`mergeJoinBy`, arrays of 100,000': {
    ours: over(sorted, SIZE, (ls, rs) => mergeJoinBy(rs, (l: number, r) => l - r)(ls)),
    'a plain loop': { ...over(sorted, SIZE, mergeLoop), target: NEAR }
  },
  '`outerJoin`, a million rows a side': {
    ours: over(tables, 1e6, (ls, rs) => outerJoin(rs, { leftKey: (l: Row) => l.key, rightKey: (r) => r.key })(ls)),
    'a Map of arrays': { ...over(tables, 1e6, joinLoop), target: 1 },
    lodash: over(tables, 1e6, joinLodash)
  },
  '`align`, async streams of 100,000': {
    ours: overStreams(arrays, SIZE, (ls, rs) => AlignAsync.align(rs)(ls)),
    'a generator': { ...overStreams(arrays, SIZE, zipGenerator), target: 1 }
  },
  '`mergeJoinBy`, async streams of 100,000': {
    ours: overStreams(sorted, SIZE, (ls, rs) => JoinAsync.mergeJoinBy(rs, (l: number, r) => l - r)(ls)),
    'a generator': { ...overStreams(sorted, SIZE, mergeGenerator), target: 1 }
  },
  '`sortedJoin`, async streams of 100,000': {
    ours: overStreams(sorted, SIZE, (ls, rs) => JoinAsync.sortedJoin(rs, byValue)(ls)),
    'a generator': { ...overStreams(sorted, SIZE, mergeGenerator), target: 1 }
  },
  '`align`, concurrent, on 20 pages of 50 ms': {
    ours: overStreams(twenty, 20, (ls, rs) => AlignAsync.align(rs, { concurrent: true })(ls), 50),
    'a generator with `Promise.all`': {
      ...overStreams(twenty, 20, (ls, rs) => zipGenerator(ls, rs, true), 50),
      target: 0.95
    },
    'itself, not concurrent': overStreams(twenty, 20, (ls, rs) => AlignAsync.align(rs)(ls), 50)
  }
}
