// The buyer against a seller who goes through with it, one who stalls, and one who cheats.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { refl } from 'fp-ts-any-of/witness/TypeEq'
import * as Buyer from './buyer'
import { Ledger, messageOf } from './ledger'
import { secp } from './schnorr'
import type { Settings } from './settings'

export type Seller = 'honest' | 'stalling' | 'forging'

export interface Outcome {
  readonly result: string
  /** Each party's balance on the arbitrating chain, and on the second. */
  readonly buyer: readonly [number, number]
  readonly seller: readonly [number, number]
}

export const chains: Buyer.Chains<bigint, string, bigint, string> = {
  arbitrating: secp,
  second: secp,
  sameSecrets: refl(),
  samePublics: refl()
}

export const play = (settings: Settings, behaviour: Seller): Outcome => {
  const [first, second] = [new Ledger(secp), new Ledger(secp)]
  const buyer = Buyer.generate(chains, settings)
  const secrets = { key: secp.generate(), share: secp.generate() }
  const seller = { key: secp.publicOf(secrets.key), share: secp.publicOf(secrets.share) }
  const goods = second.mint(settings.gets, seller.key)

  const draft = Buyer.build(buyer, seller, first.mint(settings.pays, buyer.parameters.key))
  const { lock, cancel, refund, buy } = draft.transactions
  const buyersCancel = Buyer.cosignCancel(draft)
  // A forger hides the refund behind a point whose secret the buyer doesn't have.
  const point = behaviour === 'forging' ? seller.share : buyer.parameters.share
  const wayOut = {
    cancel: secp.sign(secrets.key, messageOf(cancel)),
    refund: secp.adaptorSign(secrets.key, messageOf(refund), point)
  }

  const move = (coin: string, secret: bigint, to: string): E.Either<string, string> => {
    const transaction = { spends: coin, after: 0, amount: settings.gets, owners: [to] }
    return second.publish(transaction, [secp.sign(secret, messageOf(transaction))])
  }

  type Validated = Buyer.Validated<bigint, string, bigint, string>

  const swap = (validated: Validated, coin: string): E.Either<string, string> =>
    pipe(
      Buyer.confirm(validated, second, coin),
      E.flatMap((confirmed) => {
        const adaptor = Buyer.adaptorSignBuy(confirmed)
        return pipe(
          first.publish(buy, [secp.complete(adaptor, secrets.share), secp.sign(secrets.key, messageOf(buy))]),
          E.flatMap(() => Buyer.recoverKey(confirmed, adaptor, first))
        )
      }),
      E.flatMap((jointSecret) => move(coin, jointSecret, buyer.parameters.key)),
      E.as('swapped')
    )

  const backOut = (validated: Validated, coin: string): E.Either<string, string> => {
    const signatures = Buyer.completeRefund(validated)
    first.mine(settings.cancelAfter)
    return pipe(
      first.publish(cancel, [buyersCancel, wayOut.cancel]),
      E.flatMap(() => first.publish(refund, signatures)),
      // The refund shows the buyer's share to the seller, who takes the other coin back.
      E.flatMap(() =>
        move(coin, secp.addSecrets(secrets.share, secp.recover(wayOut.refund, signatures[1])), seller.key)
      ),
      E.as('refunded')
    )
  }

  const result = pipe(
    Buyer.validate(draft, wayOut),
    E.tap((validated) => first.publish(lock, [Buyer.signLock(validated)])),
    E.bindTo('validated'),
    E.bind('coin', () => move(goods, secrets.key, secp.addPublics(buyer.parameters.share, seller.share))),
    E.flatMap(({ validated, coin }) => {
      second.mine(settings.confirmations)
      return behaviour === 'honest' ? swap(validated, coin) : backOut(validated, coin)
    }),
    E.toUnion
  )
  const balances = (key: string): readonly [number, number] => [first.balanceOf(key), second.balanceOf(key)]
  return { result, buyer: balances(buyer.parameters.key), seller: balances(seller.key) }
}
