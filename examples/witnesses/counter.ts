// A counter whose direction is part of its type. `step` is generic in the direction, and returns the type it was given.
import { pipe } from 'fp-ts/function'
import * as BoolWit from 'fp-ts-any-of/witness/BoolWit'
import type { Marker } from 'fp-ts-any-of/witness/Marker'
import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
import type { TypeFn } from 'fp-ts-any-of/witness/TypeFn'

export interface Counter<Up> {
  readonly up: Marker<Up>
  readonly count: number
}

const increment = (counter: Counter<true>): Counter<true> => ({ ...counter, count: counter.count + 1 })
const decrement = (counter: Counter<false>): Counter<false> => ({ ...counter, count: counter.count - 1 })

interface StepOf extends TypeFn {
  readonly out: (counter: Counter<this['arg']>) => Counter<this['arg']>
}

export const step = <Up extends boolean>(counter: Counter<Up>): Counter<Up> =>
  pipe(
    BoolWit.boolWit(counter.up),
    BoolWit.match(
      (isFalse) => TypeEq.subst<StepOf>()(TypeEq.flip(isFalse))(decrement)(counter),
      (isTrue) => TypeEq.subst<StepOf>()(TypeEq.flip(isTrue))(increment)(counter)
    )
  )
