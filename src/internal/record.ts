// Records by their own keys only, so that `__proto__`, `constructor` and `toString` are keys like any other.
//
// Inside `for…in`, hot code spells `hasOwn` out: V8 knows that call there, and drops it.

export type UnknownRecord = { readonly [key: string]: unknown }

export function isRecord(u: unknown): u is UnknownRecord {
  return typeof u === 'object' && u !== null && !Array.isArray(u)
}

/** Not a Date or a Map, whose keys don't hold their contents. */
export const isPlain = (u: unknown): u is UnknownRecord => Object.prototype.toString.call(u) === '[object Object]'

export function hasOwn(record: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(record, key)
}

export function getOwn(record: UnknownRecord, key: string): unknown {
  const value = record[key]
  return value === undefined || hasOwn(record, key) ? value : undefined
}

/** `record[key] = value`, except that `__proto__` becomes a key instead of the prototype. */
export function setOwn<A>(record: Record<string, A>, key: string, value: A): void {
  if (key === '__proto__')
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
  else record[key] = value
}

/** Puts the own keys of `from`, all but one, into `to`. */
export function copyExcept(from: UnknownRecord, except: string, to: Record<string, unknown>): UnknownRecord {
  for (const key in from)
    if (key !== except && Object.prototype.hasOwnProperty.call(from, key)) setOwn(to, key, from[key])
  return to
}
