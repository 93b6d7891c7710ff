// Each collection function on 100,000 elements ("ours"), beside itself on a million. Linear time would be 10×.
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import { crosswalk } from 'fp-ts-any-of/align/Align'
import * as AlignAsync from 'fp-ts-any-of/align/AsyncIterable'
import * as AlignIterable from 'fp-ts-any-of/align/Iterable'
import * as AlignOption from 'fp-ts-any-of/align/Option'
import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
import * as AlignMap from 'fp-ts-any-of/align/ReadonlyMap'
import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
import * as AO from 'fp-ts-any-of/AnyOf'
import * as JoinAsync from 'fp-ts-any-of/join/AsyncIterable'
import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'
import * as OneOf from 'fp-ts-any-of/OneOf'
import * as Query from 'fp-ts-any-of/Query'
import { arrays, maps, over, records, type Row, sorted, tables } from '../collections'
import { shuffled, type Suite } from '../suite'

const growth = <C>(pairs: (size: number) => readonly [C, C], f: (ls: C, rs: C) => unknown): Suite[string] => ({
  ours: over(pairs, 1e5, f),
  'itself, on a million': { ...over(pairs, 1e6, f), differs: true, ceiling: 20 }
})

/** For a function of one collection. */
const just =
  <C>(make: (size: number) => C) =>
  (size: number): readonly [C, C] => {
    const collection = make(size)
    return [collection, collection]
  }

const count = (rows: Iterable<unknown>): number => {
  let total = 0
  for (const _ of rows) total++
  return total
}

const countAsync = async (rows: AsyncIterable<unknown>): Promise<number> => {
  let total = 0
  for await (const _ of rows) total++
  return total
}

const key = (row: Row): number => row.key
const byKey = { leftKey: key, rightKey: key }
const byValue = { leftKey: Number, rightKey: Number, ord: N.Ord }
const hot = { leftKey: () => 0, rightKey: () => 0, ord: N.Ord }
const Warnings = RA.getSemigroup<number>()
const warned = just((size) => shuffled(size).map((n) => AO.both([n], n)))

export const suite: Suite = {
  '`align`, arrays': growth(arrays, (ls, rs) => AlignArray.align(rs)(ls)),
  '`align`, records': growth(records, (ls, rs) => AlignRecord.align(rs)(ls)),
  '`align`, Maps': growth(maps, (ls, rs) => AlignMap.align(rs)(ls)),
  '`align`, sync': growth(arrays, (ls, rs) => count(AlignIterable.align(rs)(ls))),
  '`align`, async': growth(arrays, (ls, rs) => countAsync(AlignAsync.align(rs)(ls))),
  '`unalign`, records': growth(
    just((size) => AlignRecord.align(records(size)[1])(records(size)[0])),
    AlignRecord.unalign
  ),
  '`unalign`, Maps': growth(
    just((size) => AlignMap.align(maps(size)[1])(maps(size)[0])),
    AlignMap.unalign
  ),
  '`crosswalk`': growth(arrays, crosswalk(AlignOption.Align)(O.some<number>)),
  '`mergeJoinBy`, arrays': growth(sorted, (ls, rs) => JoinArray.mergeJoinBy(rs, N.Ord.compare)(ls)),
  '`mergeJoinBy`, sync': growth(sorted, (ls, rs) => count(JoinIterable.mergeJoinBy(rs, N.Ord.compare)(ls))),
  '`mergeJoinBy`, async': growth(sorted, (ls, rs) => countAsync(JoinAsync.mergeJoinBy(rs, N.Ord.compare)(ls))),
  '`sortedJoin`, sync': growth(sorted, (ls, rs) => count(JoinIterable.sortedJoin(rs, byValue)(ls))),
  '`sortedJoin`, async': growth(sorted, (ls, rs) => countAsync(JoinAsync.sortedJoin(rs, byValue)(ls))),
  '`sortedJoin`, one hot key': growth(sorted, (ls) => count(JoinIterable.sortedJoin(ls, hot)([0, 0]))),
  '`outerJoin`': growth(tables, (ls, rs) => JoinArray.outerJoin(rs, byKey)(ls)),
  '`outerJoin`, one hot key': growth(sorted, (ls) => JoinArray.outerJoin(ls, hot)([0])),
  '`outerJoin`, sync': growth(tables, (ls, rs) => count(JoinIterable.outerJoin(rs, byKey)(ls))),
  '`outerJoin`, async': growth(tables, (ls, rs) => countAsync(JoinAsync.outerJoin(rs, byKey)(ls))),
  '`cogroup`': growth(tables, (ls, rs) => JoinArray.cogroup(rs, byKey)(ls)),
  '`sortedCogroup`, sync': growth(sorted, (ls, rs) => count(JoinIterable.sortedCogroup(rs, byValue)(ls))),
  '`sortedCogroup`, async': growth(sorted, (ls, rs) => countAsync(JoinAsync.sortedCogroup(rs, byValue)(ls))),
  '`diff`': growth(tables, (ls, rs) => JoinArray.diff(rs, { key, eq: { equals: (a, b) => a.key === b.key } })(ls)),
  '`sequenceArray`': growth(warned, AO.sequenceArray(Warnings)),
  '`concatAll`': growth(warned, AO.concatAll(Warnings, N.SemigroupSum)),
  '`partitionArray`': growth(warned, AO.partitionArray),
  '`separateArray`': growth(warned, AO.separateArray),
  '`partitionEithers`': growth(
    just((size) => shuffled(size).map(E.fromPredicate((n) => n % 2 === 0, Number))),
    AO.partitionEithers
  ),
  '`OneOf.partitionArray`': growth(
    just((size) => shuffled(size).map((n) => OneOf.of(n % 2, n))),
    OneOf.partitionArray<number>([0, 1])
  ),
  '`Query.run`': growth(tables, (ls) => count(Query.run<Row, number>(Query.component('key'))(ls)))
}
