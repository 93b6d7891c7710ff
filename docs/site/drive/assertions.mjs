// The playground's `assert` must pass and fail where Node's does.
import assert from 'node:assert/strict'
import { URL } from 'node:url'
import { inspect } from 'node:util'
import { assert as standIn } from '../playground/runner/assert.mjs'

const cycle = () => {
  const value = {}
  return Object.assign(value, { value })
}

/** Called twice, it gives equal values that aren't the same. */
const values = () => [
  ...[0, -0, 1, NaN, '1', '', null, undefined, 1n, () => 1],
  ...[[], [undefined], Array(1), [1, 2], [2, 1], [[1]], new Uint8Array([1]), new Uint8Array([2])],
  ...[{}, Object.create(null), { a: undefined }, { b: undefined }, { a: 1, b: 2 }, { b: 2, a: 1 }, cycle()],
  ...[{ [Symbol.for('a')]: 1 }, new Date(0), new Date(1), /a/, /a/g, new URL('file:///a'), new URL('file:///b')],
  ...[new Error('a'), new Error('b'), new TypeError('a'), new Set([1, {}]), new Set([{}, 1]), new Set([1])],
  ...[new Map([[1, {}]]), new Map([[1, []]]), new Map([[2, {}]])]
]

const throwing = () => {
  throw new TypeError('bad')
}
const ERRORS = [
  undefined,
  /bad/,
  /good/,
  TypeError,
  RangeError,
  Error,
  { message: /ba/ },
  { name: 'Error' },
  () => false
]

const COMPARISONS = ['equal', 'notEqual', 'deepEqual', 'notDeepEqual']
const calls = [
  ...values().flatMap((a) => [['ok', a], ...values().flatMap((b) => COMPARISONS.map((name) => [name, a, b]))]),
  ...[throwing, () => 1].flatMap((action) =>
    ERRORS.flatMap((error) => [
      ['throws', action, error],
      ['rejects', async () => action(), error]
    ])
  ),
  ...['match', 'doesNotMatch'].flatMap((name) => ['a', 'b'].map((text) => [name, text, /a/])),
  ['fail']
]

const holds = async (module, [name, ...args]) => {
  try {
    await module[name](...args)
    return true
  } catch {
    return false
  }
}

export const checkAssertions = async () => {
  for (const call of calls) assert.equal(await holds(standIn, call), await holds(assert, call), inspect(call))
  return `${calls.length} calls end as they do in Node`
}
