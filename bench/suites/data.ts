import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as TH from 'fp-ts/These'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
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
  }
}
