// What doesn't compile. CI fails if any of it starts to.
import { refl } from 'fp-ts-any-of/witness/TypeEq'
import * as Buyer from './buyer'
import type { Arbitrating, Second } from './chain'

export const unsafe = <S, P>(
  draft: Buyer.Draft<S, P, S, P>,
  wayOut: Buyer.WayOut,
  validated: Buyer.Validated<S, P, S, P>
): void => {
  // @ts-expect-error the lock, before validation
  Buyer.signLock(draft)
  // @ts-expect-error the refund, before validation
  Buyer.completeRefund(draft)
  // @ts-expect-error the buy, before validation
  Buyer.adaptorSignBuy(draft)
  // @ts-expect-error the buy, before the other coins are confirmed
  Buyer.adaptorSignBuy(validated)
  // @ts-expect-error a stage can't be written by hand
  Buyer.signLock({ stage: 'validated', draft, wayOut })
  // @ts-expect-error nor can its contents be swapped
  Buyer.signLock({ ...validated, draft })
  // @ts-expect-error nor can it be constructed
  Buyer.signLock(new Buyer.Validated(draft, wayOut))
}

export const mismatched = (
  arbitrating: Arbitrating<bigint, string>,
  second: Second<Uint8Array, string>
): Buyer.Chains<bigint, string, Uint8Array, string> =>
  // @ts-expect-error chains whose keys differ in type
  ({ arbitrating, second, sameSecrets: refl(), samePublics: refl() })
