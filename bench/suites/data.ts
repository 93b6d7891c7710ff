import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as T from 'fp-ts/Task'
import * as TH from 'fp-ts/These'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
import { type Contender, shuffled, type Suite } from '../suite'

const inPipe =
  ({
    left,
    right,
    both,
    map,
    bimap,
    match
  }: Pick<typeof EB, 'left' | 'right' | 'both' | 'map' | 'bimap' | 'match'>): Contender['prepare'] =>
  () => {
    const values = shuffled(10_000).map((n) => (n % 3 === 0 ? left(n) : n % 3 === 1 ? right(n) : both(n, n)))
    return () =>
      values.reduce(
        (sum, value) =>
          sum +
          pipe(
            value,
            map((r) => r + 1),
            bimap(
              (l) => l * 2,
              (r) => r * 3
            ),
            match(
              (l) => l,
              (r) => r,
              (l, r) => l + r
            )
          ),
        0
      )
  }

type Warned = EB.EitherOrBoth<ReadonlyArray<string>, number>

const Warnings = RA.getSemigroup<string>()

const overWarnings =
  (fold: (values: RNEA.ReadonlyNonEmptyArray<Warned>) => unknown): Contender['prepare'] =>
  () => {
    const values = RNEA.makeBy((n): Warned => EB.both([`warning ${n}`], n))(100_000)
    return () => fold(values)
  }

type Load = (n: number) => TEB.TaskEitherOrBoth<ReadonlyArray<string>, number>
type Job = (load: Load) => (ids: ReadonlyArray<number>) => T.Task<unknown>

const PLACES = 8

const inPool: Job = TEB.settleArray(Warnings, { concurrency: PLACES })

/** What fp-ts alone offers: each batch waits for its slowest task. */
const inBatches: Job = (load) => (ids) =>
  pipe(
    RA.chunksOf(PLACES)(ids),
    T.traverseSeqArray(T.traverseArray(load)),
    T.map((batches) => EB.settleArray(Warnings)((result: Warned) => result)(batches.flat()))
  )

const instant: Load = (n) => (n % 10 === 0 ? TEB.left([`${n} failed`]) : TEB.right(n))
const uneven: Load = (n) => T.delay(n % 10 === 0 ? 20 : 2)(instant(n))

const overTasks =
  (job: Job, load: Load, count: number): Contender['prepare'] =>
  () =>
    job(load)(shuffled(count))

export const suite: Suite = {
  '`map`, `bimap`, `match` in a pipe': { ours: { prepare: inPipe(EB) }, These: { prepare: inPipe(TH), target: 1 } },
  '`sequenceArray`, 100,000 warnings': {
    ours: { prepare: overWarnings(EB.sequenceArray(Warnings)) },
    These: {
      prepare: overWarnings(TH.traverseReadonlyArrayWithIndex(Warnings)((_, value: Warned) => value)),
      target: 300,
      once: true
    }
  },
  '`concatAll`, 100,000 warnings': {
    ours: { prepare: overWarnings(EB.concatAll(Warnings, N.SemigroupSum)) },
    These: { prepare: overWarnings(RNEA.concatAll(TH.getSemigroup(Warnings, N.SemigroupSum))), target: 300, once: true }
  },
  '`settleArray`, 8 at a time, 400 tasks of which a tenth are slow': {
    ours: { prepare: overTasks(inPool, uneven, 400) },
    'batches of 8': { prepare: overTasks(inBatches, uneven, 400), target: 2 }
  },
  '`settleArray`, 8 at a time, 100,000 instant tasks': {
    ours: { prepare: overTasks(inPool, instant, 1e5) },
    'batches of 8': { prepare: overTasks(inBatches, instant, 1e5), target: 1 },
    'itself, on a million': { prepare: overTasks(inPool, instant, 1e6), differs: true, ceiling: 20 }
  }
}
