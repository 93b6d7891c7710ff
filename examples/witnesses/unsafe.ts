// What doesn't compile. CI fails if any of it starts to.
import { marker } from 'fp-ts-any-of/witness/Marker'
import { token } from 'fp-ts-any-of/witness/Token'
import { prove } from 'fp-ts-any-of/witness/TypeNe'
import { chunks } from './arrays'
import { type Counter, step } from './counter'
import { add, bool, num } from './expr'
import { set } from './registry'

export const unsafe = (up: Counter<true>): Counter<false> => {
  // @ts-expect-error a boolean can't be added
  add(num(1), bool(true))
  // @ts-expect-error 0 doesn't differ from 0
  chunks(marker(0), prove<0, 0>())
  // @ts-expect-error the proof is for another size
  chunks(marker(0), prove<2, 0>())
  // @ts-expect-error the token is for a number
  set(token<number>('port'), '80')
  // @ts-expect-error a step keeps the direction
  return step(up)
}
