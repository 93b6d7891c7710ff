// The usual part of `node:assert/strict`, for a browser. Its types are in ../checker/assert.d.ts.
import { isDeepEqual } from './isDeepEqual.mjs'
import { show } from './show.mjs'

let count = 0

/** How many assertions have held so far. */
export const passed = () => count

const check = (holds, message, explain) => {
  if (holds) return void count++
  throw message instanceof Error ? message : Object.assign(new Error(message ?? explain()), { name: 'AssertionError' })
}

const ok = (value, message) => check(value, message, () => `Expected a truthy value, but got ${show(value)}`)

const comparing = (holds, verb) => (actual, expected, message) =>
  check(holds(actual, expected), message, () => `Expected\n${show(actual)}\n${verb}\n${show(expected)}`)

const not = (holds) => (actual, expected) => !holds(actual, expected)
const matches = (text, pattern) => pattern.test(text)

const equal = comparing(Object.is, 'to be')
const notEqual = comparing(not(Object.is), 'not to be')
const deepEqual = comparing(isDeepEqual, 'to equal')
const notDeepEqual = comparing(not(isDeepEqual), 'not to equal')

/** An error is described by a pattern, a class, a predicate, or some of its properties. */
const fits = (error, expected) => {
  if (expected instanceof RegExp) return expected.test(String(error))
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && error instanceof expected) return true
    return expected !== Error && !(expected.prototype instanceof Error) && expected(error) === true
  }
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])]
  return keys.every((key) =>
    expected[key] instanceof RegExp && typeof error?.[key] === 'string'
      ? expected[key].test(error[key])
      : isDeepEqual(error?.[key], expected[key])
  )
}

/** `thrown` holds the error, or is empty. As in Node, a string in place of `expected` is the message. */
const checkThrown = (thrown, expected, message) => {
  if (typeof expected === 'string') return checkThrown(thrown, undefined, expected)
  check(thrown.length > 0 && (expected === undefined || fits(thrown[0], expected)), message, () =>
    thrown.length > 0 ? `Expected an error like ${show(expected)}, but got ${thrown[0]}` : 'Expected an error'
  )
}

const throws = (action, expected, message) => {
  const thrown = []
  try {
    action()
  } catch (error) {
    thrown.push(error)
  }
  checkThrown(thrown, expected, message)
}

const rejects = async (action, expected, message) => {
  const thrown = []
  await (typeof action === 'function' ? action() : action).catch((error) => thrown.push(error))
  checkThrown(thrown, expected, message)
}

export const assert = Object.assign(ok, {
  ok,
  equal,
  notEqual,
  deepEqual,
  notDeepEqual,
  strictEqual: equal,
  notStrictEqual: notEqual,
  deepStrictEqual: deepEqual,
  notDeepStrictEqual: notDeepEqual,
  match: comparing(matches, 'to match'),
  doesNotMatch: comparing(not(matches), 'not to match'),
  throws,
  rejects,
  fail: (message) => check(false, message, () => 'Failed')
})
