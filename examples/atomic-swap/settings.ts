import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as OneOf from 'fp-ts-any-of/OneOf'

export const Settings = t.strict({
  /** On the arbitrating chain, fees included. */
  pays: t.number,
  /** On the second chain. */
  gets: t.number,
  confirmations: t.number,
  /** Blocks until the lock can be cancelled. */
  cancelAfter: t.number,
  fee: OneOfC.external({ fixed: t.number, range: t.strict({ low: t.number, high: t.number }) }),
  priority: t.keyof({ low: null, high: null })
})
export type Settings = t.TypeOf<typeof Settings>

export const feeOf = ({ fee, priority }: Settings): number =>
  pipe(fee, OneOf.match({ fixed: (amount) => amount, range: (range) => range[priority] }))
