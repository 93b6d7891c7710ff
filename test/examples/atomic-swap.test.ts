import { schnorr } from '@noble/curves/secp256k1'
import * as E from 'fp-ts/Either'
import * as Buyer from '../../examples/atomic-swap/buyer'
import { Ledger, messageOf } from '../../examples/atomic-swap/ledger'
import { chains, play } from '../../examples/atomic-swap/scenarios'
import { secp } from '../../examples/atomic-swap/schnorr'
import { Settings } from '../../examples/atomic-swap/settings'
import { decoded } from '../support/codecs'
import { runExample } from '../support/examples'

const wire = {
  pays: 1000,
  gets: 50,
  confirmations: 10,
  cancelAfter: 72,
  fee: { range: { low: 2, high: 10 } },
  priority: 'high'
}
const settings = decoded(Settings, wire)

test('the swap, with the fee by priority', () => {
  expect(play(settings, 'honest')).toEqual({ result: 'swapped', buyer: [0, 50], seller: [980, 0] })
  expect(play({ ...settings, priority: 'low' }, 'honest').seller).toEqual([996, 0])
})

test('the refund gives each party its coins back', () => {
  expect(play(settings, 'stalling')).toEqual({ result: 'refunded', buyer: [970, 0], seller: [0, 50] })
})

test('a forged adaptor signature stops it before anything is locked', () => {
  expect(play(settings, 'forging')).toEqual({
    result: "The seller's adaptor signature on the refund is not valid",
    buyer: [1000, 0],
    seller: [0, 50]
  })
})

test.each([wire, { ...wire, fee: { fixed: 3 } }])('the settings round-trip', (json) => {
  expect(Settings.encode(decoded(Settings, json))).toEqual(json)
})

test('the program says what it is', () => {
  expect(runExample('atomic-swap').stdout).toMatch(
    /^A teaching model, not for funds\.\n.*swapped.*\n.*refunded.*\n.*not valid.*\n$/
  )
})

// Between them, these secrets have public keys with an even and an odd y.
test.each([1n, 6n])(
  "an adaptor signature by the secret %p passes noble's verifier only once it is completed",
  (secret) => {
    const [message, hidden] = [new Uint8Array(32), 9n]
    const [key, point] = [secp.publicOf(secret), secp.publicOf(hidden)]
    const adaptor = secp.adaptorSign(secret, message, point)
    const verifies = (t: bigint) => schnorr.verify(secp.complete(adaptor, t), message, key.slice(2))
    expect([verifies(hidden), verifies(0n), verifies(hidden + 1n)]).toEqual([true, false, false])
    expect(secp.recover(adaptor, secp.complete(adaptor, hidden))).toBe(hidden)
    const candidates = [adaptor, { ...adaptor, s: adaptor.s + 1n }, { ...adaptor, nonce: 'nonsense' }]
    expect(candidates.map((candidate) => secp.verifyAdaptor(key, message, point, candidate))).toEqual([
      true,
      false,
      false
    ])
  }
)

describe('the checks', () => {
  const buyer = Buyer.generate(chains, settings)
  const seller = Buyer.generate(chains, settings)
  const first = new Ledger(secp)
  const draft = Buyer.build(buyer, seller.parameters, first.mint(1000, buyer.parameters.key))
  const { lock, cancel, refund } = draft.transactions
  const wayOut = {
    cancel: secp.sign(seller.secrets.key, messageOf(cancel)),
    refund: secp.adaptorSign(seller.secrets.key, messageOf(refund), buyer.parameters.share)
  }
  const validated: any = E.toUnion(Buyer.validate(draft, wayOut))

  test('validate refuses a cancel that the seller has not signed', () => {
    expect(Buyer.validate(draft, { ...wayOut, cancel: Buyer.cosignCancel(draft) })).toEqual(
      E.left("The seller's signature on the cancel is not valid")
    )
  })

  test('confirm refuses a coin that is elsewhere, small or new', () => {
    const second = new Ledger(secp)
    const joint = secp.addPublics(buyer.parameters.share, seller.parameters.share)
    const coins = [second.mint(50, seller.parameters.share), second.mint(49, joint), second.mint(50, joint)]
    second.mine(9)
    expect(coins.map((coin) => Buyer.confirm(validated, second, coin))).toEqual(
      ['The coin is not under the joint key', 'The coin is too small', 'The coin is not confirmed yet'].map(E.left)
    )
  })

  test('the ledger refuses a wrong signature, a double spend and an early cancel', () => {
    expect(first.publish(lock, [wayOut.cancel])).toEqual(E.left('A signature is not valid'))
    expect([1, 2].map(() => first.publish(lock, [Buyer.signLock(validated)])._tag)).toEqual(['Right', 'Left'])
    expect(first.publish(cancel, [Buyer.cosignCancel(draft), wayOut.cancel])).toEqual(
      E.left('The timelock has not passed')
    )
  })
})
