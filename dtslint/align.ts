import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyRecord } from 'fp-ts/ReadonlyRecord'
import * as Align from 'fp-ts-any-of/align/Align'
import * as AlignAsync from 'fp-ts-any-of/align/AsyncIterable'
import * as AlignIterable from 'fp-ts-any-of/align/Iterable'
import * as AlignOption from 'fp-ts-any-of/align/Option'
import * as AlignArray from 'fp-ts-any-of/align/ReadonlyArray'
import * as AlignMap from 'fp-ts-any-of/align/ReadonlyMap'
import * as AlignRecord from 'fp-ts-any-of/align/ReadonlyRecord'
import * as EB from 'fp-ts-any-of/EitherOrBoth'

type Row = EB.EitherOrBoth<string, number>
type Padded = readonly [Option<string>, Option<number>]

declare const textArray: ReadonlyArray<string>
declare const numberArray: ReadonlyArray<number>
expectTypeOf(pipe(textArray, AlignArray.align(numberArray))).toEqualTypeOf<ReadonlyArray<Row>>()
expectTypeOf(
  pipe(
    textArray,
    AlignArray.alignWith(
      numberArray,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<ReadonlyArray<number>>()
expectTypeOf(pipe(textArray, AlignArray.padZip(numberArray))).toEqualTypeOf<ReadonlyArray<Padded>>()
expectTypeOf(pipe(numberArray, AlignArray.salign(N.SemigroupSum)(numberArray))).toEqualTypeOf<ReadonlyArray<number>>()
expectTypeOf(pipe(textArray, Align.padZip(AlignArray.Align)(numberArray))).toEqualTypeOf<ReadonlyArray<Padded>>()
expectTypeOf(pipe(numberArray, Align.salign(AlignArray.Align)(N.SemigroupSum)(numberArray))).toEqualTypeOf<
  ReadonlyArray<number>
>()
expectTypeOf(
  pipe(
    [numberArray],
    Align.crosswalk(AlignArray.Align)((row) => row)
  )
).toEqualTypeOf<ReadonlyArray<ReadonlyArray<number>>>()

declare const textRecord: ReadonlyRecord<string, string>
declare const numberRecord: ReadonlyRecord<string, number>
expectTypeOf(pipe(textRecord, AlignRecord.align(numberRecord))).toEqualTypeOf<ReadonlyRecord<string, Row>>()
expectTypeOf(
  pipe(
    textRecord,
    AlignRecord.alignWith(
      numberRecord,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<ReadonlyRecord<string, number>>()
expectTypeOf(pipe(textRecord, AlignRecord.padZip(numberRecord))).toEqualTypeOf<ReadonlyRecord<string, Padded>>()
expectTypeOf(pipe(numberRecord, AlignRecord.salign(N.SemigroupSum)(numberRecord))).toEqualTypeOf<
  ReadonlyRecord<string, number>
>()
expectTypeOf(pipe(textRecord, AlignRecord.align(numberRecord), AlignRecord.unalign)).toEqualTypeOf<
  readonly [ReadonlyRecord<string, string>, ReadonlyRecord<string, number>]
>()

declare const textMap: ReadonlyMap<Date, string>
declare const numberMap: ReadonlyMap<Date, number>
expectTypeOf(pipe(textMap, AlignMap.align(numberMap))).toEqualTypeOf<ReadonlyMap<Date, Row>>()
expectTypeOf(
  pipe(
    textMap,
    AlignMap.alignWith(
      numberMap,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<ReadonlyMap<Date, number>>()
expectTypeOf(pipe(textMap, AlignMap.padZip(numberMap))).toEqualTypeOf<ReadonlyMap<Date, Padded>>()
expectTypeOf(pipe(numberMap, AlignMap.salign(N.SemigroupSum)(numberMap))).toEqualTypeOf<ReadonlyMap<Date, number>>()
expectTypeOf(pipe(textMap, AlignMap.align(numberMap), AlignMap.unalign)).toEqualTypeOf<
  readonly [ReadonlyMap<Date, string>, ReadonlyMap<Date, number>]
>()
expectTypeOf(pipe(textMap, Align.padZip(AlignMap.Align)(numberMap))).toEqualTypeOf<ReadonlyMap<Date, Padded>>()
expectTypeOf(pipe(numberMap, Align.salign(AlignMap.Align)(N.SemigroupSum)(numberMap))).toEqualTypeOf<
  ReadonlyMap<Date, number>
>()
expectTypeOf(
  pipe(
    [numberMap],
    Align.crosswalk(AlignMap.Align)((row) => row)
  )
).toEqualTypeOf<ReadonlyMap<Date, ReadonlyArray<number>>>()

declare const textOption: Option<string>
declare const numberOption: Option<number>
expectTypeOf(pipe(textOption, AlignOption.align(numberOption))).toEqualTypeOf<Option<Row>>()
expectTypeOf(
  pipe(
    textOption,
    AlignOption.alignWith(
      numberOption,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(textOption, AlignOption.padZip(numberOption))).toEqualTypeOf<Option<Padded>>()
expectTypeOf(pipe(numberOption, AlignOption.salign(N.SemigroupSum)(numberOption))).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(textOption, AlignOption.align(numberOption), AlignOption.unalign)).toEqualTypeOf<
  readonly [Option<string>, Option<number>]
>()

declare const textIterable: Iterable<string>
declare const numberIterable: Iterable<number>
expectTypeOf(pipe(textIterable, AlignIterable.align(numberIterable))).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  pipe(
    textIterable,
    AlignIterable.alignWith(
      numberIterable,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(pipe(textIterable, AlignIterable.padZip(numberIterable))).toEqualTypeOf<Iterable<Padded>>()
expectTypeOf(pipe(numberIterable, AlignIterable.salign(N.SemigroupSum)(numberIterable))).toEqualTypeOf<
  Iterable<number>
>()

declare const textStream: AsyncIterable<string>
declare const numberStream: AsyncIterable<number>
expectTypeOf(pipe(textStream, AlignAsync.align(numberStream))).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(
  pipe(
    textStream,
    AlignAsync.alignWith(
      numberStream,
      EB.match(
        (l) => l.length,
        (r) => r,
        (l, r) => l.length + r
      )
    )
  )
).toEqualTypeOf<AsyncIterable<number>>()
expectTypeOf(pipe(textStream, AlignAsync.padZip(numberStream))).toEqualTypeOf<AsyncIterable<Padded>>()
expectTypeOf(pipe(numberStream, AlignAsync.salign(N.SemigroupSum)(numberStream))).toEqualTypeOf<AsyncIterable<number>>()

expectTypeOf(pipe(textArray, AlignArray.zipLongest(numberArray))).toEqualTypeOf<ReadonlyArray<Row>>()
expectTypeOf(pipe({ a: 'x' }, AlignRecord.align({ b: 1 }))).toEqualTypeOf<ReadonlyRecord<'a' | 'b', Row>>()
expectTypeOf(
  pipe(
    textArray,
    AlignAsync.alignWith(numberStream, async (row) => row)
  )
).toEqualTypeOf<AsyncIterable<Row>>()
// @ts-expect-error it would not be lawful
AlignArray.unalign
// @ts-expect-error a stream is not a sync source
AlignIterable.align(numberStream)

expectTypeOf(pipe(textRecord, AlignRecord.align(numberRecord), AlignRecord.Unalign.unalign)).toEqualTypeOf<
  readonly [typeof textRecord, typeof numberRecord]
>()
expectTypeOf(pipe(textMap, AlignMap.align(numberMap), AlignMap.Unalign.unalign)).toEqualTypeOf<
  readonly [typeof textMap, typeof numberMap]
>()
expectTypeOf(pipe(textOption, AlignOption.align(numberOption), AlignOption.Unalign.unalign)).toEqualTypeOf<
  readonly [typeof textOption, typeof numberOption]
>()

const concurrent = { concurrent: true }
expectTypeOf(pipe(textStream, AlignAsync.align(numberStream, concurrent))).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(
  pipe(
    textStream,
    AlignAsync.alignWith(numberStream, (row) => row, concurrent)
  )
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(pipe(textStream, AlignAsync.padZip(numberStream, concurrent))).toEqualTypeOf<AsyncIterable<Padded>>()
expectTypeOf(pipe(numberStream, AlignAsync.salign(N.SemigroupSum)(numberStream, concurrent))).toEqualTypeOf<
  AsyncIterable<number>
>()
// Point-free, they are given an index in the place of the options.
expectTypeOf([numberStream].map(AlignAsync.align)[0](textStream)).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf([numberStream].map(AlignAsync.padZip)[0](textStream)).toEqualTypeOf<AsyncIterable<Padded>>()
expectTypeOf([numberStream].map(AlignAsync.salign(N.SemigroupSum))[0](numberStream)).toEqualTypeOf<
  AsyncIterable<number>
>()
expectTypeOf(pipe(numberStream, AlignAsync.align)(textStream)).toEqualTypeOf<AsyncIterable<Row>>()
// @ts-expect-error the option is misspelt
AlignAsync.align(numberStream, { concurent: true })
// @ts-expect-error it is an option, not a flag
AlignAsync.align(numberStream, true)
