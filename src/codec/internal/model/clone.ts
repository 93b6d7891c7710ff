// A copy of a value that shares nothing changeable with it.

/** An instance of any other class is left as it is, since only its class could copy it. */
export const cloneOf = (u: unknown): unknown => {
  if (typeof u !== 'object' || u === null) return u
  if (Array.isArray(u)) return u.map(cloneOf)
  if (u instanceof Date) return new Date(u)
  if (u instanceof Set) return new Set([...u].map(cloneOf))
  if (u instanceof Map) return new Map([...u].map(([key, value]) => [key, cloneOf(value)]))
  const prototype = Object.getPrototypeOf(u)
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return u
  return Object.fromEntries(Object.entries(u).map(([key, value]) => [key, cloneOf(value)]))
}
