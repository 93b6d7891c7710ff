// A chain in memory. A transaction spends one coin into another, with a signature from each owner.
import * as E from 'fp-ts/Either'
import { createHash } from 'node:crypto'
import type { Keys, Signature } from './chain'

export interface Transaction<Public> {
  readonly spends: string
  /** How many blocks old the spent coin must be. */
  readonly after: number
  /** What is left of the spent coin; the rest is the fee. */
  readonly amount: number
  readonly owners: ReadonlyArray<Public>
}

/** Names the coin that it makes. Signatures don't count, so a transaction can be built on one that isn't yet signed. */
export const idOf = ({ spends, after, amount, owners }: Transaction<unknown>): string =>
  createHash('sha256')
    .update(JSON.stringify([spends, after, amount, owners]))
    .digest('hex')

export const messageOf = (transaction: Transaction<unknown>): Uint8Array => Buffer.from(idOf(transaction), 'hex')

interface Coin<Public> extends Transaction<Public> {
  readonly height: number
  readonly signatures: ReadonlyArray<Signature>
}

export class Ledger<Public> {
  private readonly coins = new Map<string, Coin<Public>>()
  private readonly spent = new Set<string>()
  private height = 0

  constructor(private readonly keys: Pick<Keys<never, Public>, 'equals' | 'verify'>) {}

  mint(amount: number, owner: Public): string {
    return this.record({ spends: `nothing ${this.coins.size}`, after: 0, amount, owners: [owner] }, [])
  }

  mine(blocks: number): void {
    this.height += blocks
  }

  publish(transaction: Transaction<Public>, signatures: ReadonlyArray<Signature>): E.Either<string, string> {
    const coin = this.unspent(transaction.spends)
    if (coin === undefined) return E.left('The coin is unknown or spent')
    if (coin.age < transaction.after) return E.left('The timelock has not passed')
    if (transaction.amount > coin.amount || transaction.amount <= 0)
      return E.left('The coin does not cover the amount and the fee')
    if (!coin.owners.every((owner, i) => this.keys.verify(owner, messageOf(transaction), signatures[i])))
      return E.left('A signature is not valid')
    this.spent.add(transaction.spends)
    return E.right(this.record(transaction, signatures))
  }

  unspent(id: string): (Transaction<Public> & { readonly age: number }) | undefined {
    const coin = this.coins.get(id)
    return coin === undefined || this.spent.has(id) ? undefined : { ...coin, age: this.height - coin.height }
  }

  signaturesOf(transaction: Transaction<Public>): ReadonlyArray<Signature> | undefined {
    return this.coins.get(idOf(transaction))?.signatures
  }

  balanceOf(owner: Public): number {
    const own = [...this.coins].filter(
      ([id, { owners }]) => !this.spent.has(id) && owners.length === 1 && this.keys.equals(owners[0], owner)
    )
    return own.reduce((sum, [, { amount }]) => sum + amount, 0)
  }

  private record(transaction: Transaction<Public>, signatures: ReadonlyArray<Signature>): string {
    this.coins.set(idOf(transaction), { ...transaction, height: this.height, signatures })
    return idOf(transaction)
  }
}
