// An atomic swap whose safety rules the compiler checks: see buyer.ts.
//
// It is a teaching model, not for funds. The ledgers are in memory and never reorganise, both use one curve, the
// cryptography is not audited, and a real protocol also punishes a buyer who cancels but never refunds.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { failure } from 'io-ts/PathReporter'
import { play, type Seller } from './scenarios'
import { Settings } from './settings'

const sellers: ReadonlyArray<Seller> = ['honest', 'stalling', 'forging']

console.log('A teaching model, not for funds.')
pipe(
  Settings.decode({
    pays: 1000,
    gets: 50,
    confirmations: 10,
    cancelAfter: 72,
    fee: { range: { low: 2, high: 10 } },
    priority: 'high'
  }),
  E.match(failure, (settings) => sellers.map((seller) => `${seller} seller: ${JSON.stringify(play(settings, seller))}`))
).forEach((line) => console.log(line))
