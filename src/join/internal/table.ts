import { isKey, KeyMap } from './keys'

export const END = -1

/** Rows by key. The indexes of a key's rows are a linked list, which takes far less time than an array for each key. */
export class Table<A> {
  private readonly heads = new KeyMap<number>()
  private readonly links: Int32Array
  private readonly matched: Uint8Array

  constructor(private readonly rows: ReadonlyArray<A>, keyOf: (a: A) => unknown) {
    this.links = new Int32Array(rows.length)
    this.matched = new Uint8Array(rows.length)
    for (let i = rows.length - 1; i >= 0; i--) {
      const key = keyOf(rows[i])
      this.links[i] = this.heads.get(key) ?? END
      this.heads.set(key, i)
    }
  }

  /** The index of the first row that SQL would match with this key. */
  first(key: unknown): number {
    return isKey(key) ? this.heads.get(key) ?? END : END
  }

  /** The index of the next row of the same key. */
  after(index: number): number {
    return this.links[index]
  }

  /** Unlinks a key's first row, and gives its index. Here `null` is a key like any other. */
  shift(key: unknown): number {
    const index = this.heads.get(key) ?? END
    if (index !== END) this.heads.set(key, this.links[index])
    return index
  }

  /** Gives a row, which is no longer among the `unmatched`. */
  match(index: number): A {
    this.matched[index] = 1
    return this.rows[index]
  }

  unmatched(): ReadonlyArray<A> {
    const { rows, matched } = this
    const out: Array<A> = []
    for (let i = 0; i < rows.length; i++) if (matched[i] === 0) out.push(rows[i])
    return out
  }
}
