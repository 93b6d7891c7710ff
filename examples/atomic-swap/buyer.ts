// The party who pays on the arbitrating chain for coins on the second. A teaching model: not for funds.
//
//   funds --lock--> both --buy--> seller        the buy reveals the seller's share of the second chain's key
//                     \--cancel, later--> both --refund--> buyer      the refund reveals the buyer's share
//
// Each stage is a class with a private member, exported only as a type. So the one way to get a stage is the function
// that checks for it, and a step that is unsafe before then doesn't compile.
import * as E from 'fp-ts/Either'
import { toLeft, toRight, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import type { AdaptorSignature, Arbitrating, Second, Signature } from './chain'
import { idOf, type Ledger, messageOf, type Transaction } from './ledger'
import { feeOf, type Settings } from './settings'

/**
 * A share of a key on one chain hides a signature on the other, so both need the same keys. Each chain keeps its own
 * types, and a share can cross only through a witness, which marks every place that relies on this. The witnesses
 * speak of types alone: that both chains use one curve is up to whoever supplies them.
 */
export interface Chains<S, P, S2, P2> {
  readonly arbitrating: Arbitrating<S, P>
  readonly second: Second<S2, P2>
  readonly sameSecrets: TypeEq<S, S2>
  readonly samePublics: TypeEq<P, P2>
}

/** What a party tells the other. */
export interface Parameters<P, P2> {
  readonly key: P
  readonly share: P2
}

export interface Buyer<S, P, S2, P2> extends Chains<S, P, S2, P2> {
  readonly settings: Settings
  readonly secrets: Parameters<S, S2>
  readonly parameters: Parameters<P, P2>
}

export type Transactions<P> = { readonly [Name in 'lock' | 'cancel' | 'refund' | 'buy']: Transaction<P> }

export interface Draft<S, P, S2, P2> extends Buyer<S, P, S2, P2> {
  readonly seller: Parameters<P, P2>
  readonly transactions: Transactions<P>
}

/** The seller's signatures that let the buyer back out alone. */
export interface WayOut {
  readonly cancel: Signature
  readonly refund: AdaptorSignature
}

class Validated<S, P, S2, P2> {
  private readonly stage = 'validated'
  constructor(readonly draft: Draft<S, P, S2, P2>, readonly wayOut: WayOut) {}
}

class Confirmed<S, P, S2, P2> {
  private readonly stage = 'confirmed'
  constructor(readonly draft: Draft<S, P, S2, P2>) {}
}

export type { Confirmed, Validated }

export const generate = <S, P, S2, P2>(chains: Chains<S, P, S2, P2>, settings: Settings): Buyer<S, P, S2, P2> => {
  const secrets = { key: chains.arbitrating.generate(), share: chains.second.generate() }
  return {
    ...chains,
    settings,
    secrets,
    parameters: { key: chains.arbitrating.publicOf(secrets.key), share: chains.second.publicOf(secrets.share) }
  }
}

export const build = <S, P, S2, P2>(
  buyer: Buyer<S, P, S2, P2>,
  seller: Parameters<P, P2>,
  funds: string
): Draft<S, P, S2, P2> => {
  const {
    settings,
    parameters: { key }
  } = buyer
  const fee = feeOf(settings)
  const spend = (parent: Transaction<P>, owners: ReadonlyArray<P>, after = 0): Transaction<P> => ({
    spends: idOf(parent),
    after,
    amount: parent.amount - fee,
    owners
  })
  const lock = { spends: funds, after: 0, amount: settings.pays - fee, owners: [key, seller.key] }
  const cancel = spend(lock, lock.owners, settings.cancelAfter)
  return {
    ...buyer,
    seller,
    transactions: { lock, cancel, refund: spend(cancel, [key]), buy: spend(lock, [seller.key]) }
  }
}

const sign = <S, P, S2, P2>(draft: Draft<S, P, S2, P2>, name: keyof Transactions<P>): Signature =>
  draft.arbitrating.sign(draft.secrets.key, messageOf(draft.transactions[name]))

export const cosignCancel = <S, P, S2, P2>(draft: Draft<S, P, S2, P2>): Signature => sign(draft, 'cancel')

export const validate = <S, P, S2, P2>(
  draft: Draft<S, P, S2, P2>,
  wayOut: WayOut
): E.Either<string, Validated<S, P, S2, P2>> => {
  const {
    arbitrating,
    seller,
    transactions: { cancel, refund }
  } = draft
  if (refund.amount <= 0) return E.left('The fees would leave nothing to refund')
  if (!arbitrating.verify(seller.key, messageOf(cancel), wayOut.cancel))
    return E.left("The seller's signature on the cancel is not valid")
  return arbitrating.verifyAdaptor(
    seller.key,
    messageOf(refund),
    toLeft(draft.samePublics)(draft.parameters.share),
    wayOut.refund
  )
    ? E.right(new Validated(draft, wayOut))
    : E.left("The seller's adaptor signature on the refund is not valid")
}

export const signLock = <S, P, S2, P2>({ draft }: Validated<S, P, S2, P2>): Signature => sign(draft, 'lock')

/** Both signatures for the refund. */
export const completeRefund = <S, P, S2, P2>({ draft, wayOut }: Validated<S, P, S2, P2>): ReadonlyArray<Signature> => [
  sign(draft, 'refund'),
  draft.arbitrating.complete(wayOut.refund, toLeft(draft.sameSecrets)(draft.secrets.share))
]

/** Checks that the seller's coin is on the second chain under the joint key, and deep enough. */
export const confirm = <S, P, S2, P2>(
  { draft }: Validated<S, P, S2, P2>,
  ledger: Ledger<P2>,
  id: string
): E.Either<string, Confirmed<S, P, S2, P2>> => {
  const coin = ledger.unspent(id)
  const jointKey = draft.second.addPublics(draft.parameters.share, draft.seller.share)
  if (coin === undefined || coin.owners.length !== 1 || !draft.second.equals(coin.owners[0], jointKey))
    return E.left('The coin is not under the joint key')
  if (coin.amount < draft.settings.gets) return E.left('The coin is too small')
  return coin.age < draft.settings.confirmations
    ? E.left('The coin is not confirmed yet')
    : E.right(new Confirmed(draft))
}

export const adaptorSignBuy = <S, P, S2, P2>({ draft }: Confirmed<S, P, S2, P2>): AdaptorSignature =>
  draft.arbitrating.adaptorSign(
    draft.secrets.key,
    messageOf(draft.transactions.buy),
    toLeft(draft.samePublics)(draft.seller.share)
  )

/** The joint key's secret, once the seller has published the buy and so given its share away. */
export const recoverKey = <S, P, S2, P2>(
  { draft }: Confirmed<S, P, S2, P2>,
  adaptor: AdaptorSignature,
  ledger: Ledger<P>
): E.Either<string, S2> => {
  const signatures = ledger.signaturesOf(draft.transactions.buy)
  if (signatures === undefined) return E.left('The buy is not published')
  const share = toRight(draft.sameSecrets)(draft.arbitrating.recover(adaptor, signatures[0]))
  return draft.second.equals(draft.second.publicOf(share), draft.seller.share)
    ? E.right(draft.second.addSecrets(draft.secrets.share, share))
    : E.left("The signature does not reveal the seller's share")
}
