// What counts as a key, and when two are the same.
export type KeyOf<A, K> = (a: A) => K | null | undefined

export interface Keys<L, R, K> {
  readonly leftKey: KeyOf<L, K>
  readonly rightKey: KeyOf<R, K>
}

/** As `typeof`, but an object gives its built-in class, whichever realm it comes from: `Date`, `Array`, `Object`. */
export const kindOf = (key: unknown): string =>
  typeof key === 'object' ? Object.prototype.toString.call(key).slice('[object '.length, -1) : typeof key

export const isDate = (key: unknown): key is Date => typeof key === 'object' && kindOf(key) === 'Date'

/** False for what stands for SQL's NULL. fp-ts's Ords find NaN and an invalid Date equal to everything. */
export const isKey = <K>(key: K | null | undefined): key is K =>
  key !== null && key !== undefined && !Number.isNaN(isDate(key) ? key.getTime() : key)

/** A Map would go by the identity of an object, so that two equal Buffers would never pair. */
export const hashable =
  <A>(caller: string, name: string, keyOf: (a: A) => unknown) =>
  (a: A): unknown => {
    const key = keyOf(a)
    if (typeof key === 'function' || (typeof key === 'object' && key !== null && !isDate(key)))
      throw new TypeError(
        `${caller}: ${name} returned an object (${kindOf(key)}), which can't be a key. ` +
          "Return a string, such as a Buffer's toString('hex'), or join/Key's composite of several fields"
      )
    return key
  }

export const hashableKeys = <L, R, K>(caller: string, { leftKey, rightKey }: Keys<L, R, K>): Keys<L, R, unknown> => ({
  leftKey: hashable(caller, 'leftKey', leftKey),
  rightKey: hashable(caller, 'rightKey', rightKey)
})

/** A Map in which Dates go by their time, and differ from numbers. */
export class KeyMap<V> {
  private readonly dates = new Map<number, V>()
  private readonly others = new Map<unknown, V>()

  get(key: unknown): V | undefined {
    return isDate(key) ? this.dates.get(key.getTime()) : this.others.get(key)
  }

  set(key: unknown, value: V): void {
    if (isDate(key)) this.dates.set(key.getTime(), value)
    else this.others.set(key, value)
  }
}
