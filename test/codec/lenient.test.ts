// JSON-RPC batches, and servers that bend JSON-RPC or GraphQL.
import * as t from 'io-ts'
import { NumberFromString as N } from 'io-ts-types'
import { both, left, right } from '../../src/AnyOf'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import { accepts, decoded, report } from '../support/codecs'

const error = { code: -32600, message: 'Invalid Request' }

describe('a JSON-RPC batch', () => {
  const codec = JsonRpc.batch(N)
  const refusal = { jsonrpc: '2.0', id: null, error }

  test.each<[unknown, unknown]>([
    [
      [{ jsonrpc: '2.0', id: 1, result: '7' }, refusal],
      right([
        { id: 1, outcome: right(7) },
        { id: null, outcome: left(error) }
      ])
    ],
    [[], right([])],
    [refusal, left({ id: null, outcome: left(error) })]
  ])('%j', (wire, value) => {
    expect(decoded(codec, wire)).toStrictEqual(value)
    expect(codec.is(value) && codec.encode(value)).toStrictEqual(wire)
  })

  test('has errors at the paths on the wire', () => {
    expect([[refusal, { jsonrpc: '2.0', id: 1, result: 'x' }], 'ok'].flatMap((u) => report(codec, u))).toEqual([
      'Expecting NumberFromString at 1.result but instead got: "x"',
      'Expecting an object (JsonRpcResponse) but instead got: "ok"'
    ])
  })

  test('may be lenient', () => {
    expect(decoded(JsonRpc.batch(N, { lenient: true }), { error })).toStrictEqual(
      left({ id: null, outcome: left(error) })
    )
  })
})

describe('lenient JSON-RPC', () => {
  const result = t.union([t.number, t.null])
  const codec = JsonRpc.response(result, { lenient: true })

  test.each<[object, unknown, object]>([
    [{ result: 7, error: null, id: 1 }, 1, { result: 7 }],
    [{ jsonrpc: '1.0', result: null, error: null, id: 1 }, 1, { result: null }],
    [{ jsonrpc: '2.0', result: 'invalid', error, id: 1 }, 1, { error }],
    [{ jsonrpc: '2.0', error }, null, { error }]
  ])('reads %j, which is otherwise refused, and writes it by the specification', (wire, id, outcome: any) => {
    const value = decoded(codec, wire)
    expect(value).toStrictEqual({ id, outcome: outcome.error ? left(error) : right(outcome.result) })
    expect(codec.is(value) && codec.encode(value)).toStrictEqual({ jsonrpc: '2.0', id, ...outcome })
    expect(accepts(JsonRpc.response(result), wire)).toBe(false)
  })

  test.each<[unknown, string]>([
    [{ result: 7 }, 'string | number | null at id'],
    [{ id: 1, error: null }, 'an object with exactly one of the keys "error", "result"'],
    [{ id: 1, result: 7, error: 'busy' }, 'an object (JsonRpcError) at error'],
    [{ jsonrpc: '3.0', id: 1, result: 7 }, '"2.0" | "1.0" at jsonrpc'],
    [null, 'an object (JsonRpcResponse)']
  ])('refuses %j', (wire, expected) => expect(report(codec, wire)).toEqual([expect.stringContaining(expected)]))
})

describe('lenient GraphQL', () => {
  const data = t.type({ n: N })
  const codec = GraphQL.response(data, { lenient: true })
  const errors = [{ message: 'forbidden' }]

  test.each<[unknown, unknown]>([
    [{ data: {}, errors }, left(errors)],
    [{ errors: 'forbidden' }, left(errors)],
    [{ data: { n: '1' }, errors: ['forbidden', ...errors] }, both([...errors, ...errors], { n: 1 })]
  ])('reads %j, which is otherwise refused', (wire, value) => {
    expect(decoded(codec, wire)).toStrictEqual(value)
    expect(codec.is(value) && decoded(GraphQL.response(data), codec.encode(value))).toStrictEqual(value)
    expect(accepts(GraphQL.response(data), wire)).toBe(false)
  })

  test.each<[unknown, string]>([
    [{ data: {} }, 'at data.n'],
    [{ data: {}, errors: [] }, 'at data.n'],
    [{ data: {}, errors: [5] }, 'at errors.0']
  ])('refuses %j', (wire, place) => expect(report(codec, wire)).toEqual([expect.stringContaining(place)]))
})
