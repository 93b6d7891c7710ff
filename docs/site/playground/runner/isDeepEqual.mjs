// Equality as in Node's `assert.deepStrictEqual`.

const isObject = (value) => typeof value === 'object' && value !== null

const keysOf = (value) => Reflect.ownKeys(value).filter((key) => Object.getOwnPropertyDescriptor(value, key).enumerable)

/** What a built-in object holds outside its keys. */
const contentOf = (value) => {
  if (Array.isArray(value)) return value.length
  if (value instanceof Error) return [value.name, value.message, value.cause]
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) return String(value)
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  return [Date, Number, String, Boolean].some((type) => value instanceof type) ? value.valueOf() : undefined
}

const matchInAnyOrder = (left, right, same) => {
  const unmatched = [...right]
  const take = (item) => {
    const index = unmatched.findIndex((other) => same(item, other))
    return index >= 0 && unmatched.splice(index, 1).length > 0
  }
  return left.size === right.size && [...left].every(take)
}

/** `open` are the pairs that are being compared further up, to which a cycle leads back. */
export const isDeepEqual = (left, right, open = []) => {
  if (Object.is(left, right)) return true
  if (!isObject(left) || !isObject(right) || Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false
  if (open.some(([a, b]) => a === left && b === right)) return true
  const within = [...open, [left, right]]
  const same = (a, b) => isDeepEqual(a, b, within)
  const keys = keysOf(left)
  return (
    keys.length === keysOf(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && same(left[key], right[key])) &&
    same(contentOf(left), contentOf(right)) &&
    (!(left instanceof Map || left instanceof Set) || matchInAnyOrder(left, right, same))
  )
}
