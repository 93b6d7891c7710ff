import { alignArray } from 'fp-ts-contrib/lib/Align/Array'
import { align as alignRecord } from 'fp-ts-contrib/lib/Align/Record'
import * as N from 'fp-ts/number'
import * as RM from 'fp-ts/ReadonlyMap'
import { flatMap, groupBy, keyBy } from 'lodash'
import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
import * as AlignMap from 'fp-ts-any-of/align/ReadonlyMap'
import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import { mergeJoinBy, outerJoin } from 'fp-ts-any-of/join/ReadonlyArray'
import { arrays, maps, over, records, type Row, sorted, tables } from '../collections'
import type { Suite } from '../suite'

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
  }
}
