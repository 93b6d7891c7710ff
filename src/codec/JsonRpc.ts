/**
 * An io-ts codec for JSON-RPC 2.0 responses, which hold a result or an error.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import * as t from 'io-ts'
import { define, guard, zip } from './internal/define'
import { struct } from './internal/struct'
import { getOwn, isRecord } from '../internal/record'
import { keys } from './Either'

/**
 * The `id` of the request; `null` where the server couldn't read it.
 *
 * @category model
 * @since 0.1.0
 */
export type Id = string | number | null

/**
 * The `error` of a response. Keys that a server adds are kept.
 *
 * @category model
 * @since 0.1.0
 */
export interface JsonRpcError {
  readonly code: number
  readonly message: string
  readonly data?: unknown
}

/**
 * A decoded response.
 *
 * @category model
 * @since 0.1.0
 */
export interface JsonRpcResponse<A> {
  readonly id: Id
  readonly outcome: Either<JsonRpcError, A>
}

const id = guard('string | number | null', (u) => typeof u === 'string' || typeof u === 'number' || u === null)

const envelope = struct<{ readonly id: Id }>('JsonRpcResponse', { required: { jsonrpc: t.literal('2.0'), id } })

const error = struct<JsonRpcError>('JsonRpcError', { required: { code: t.Int, message: t.string } })

/**
 * A response as its `id` and its outcome. `result: null` is a result. As the specification says, `jsonrpc` must be
 * `"2.0"`, `id` must be there, and so must exactly one of `result` and `error`. For a batch, use `t.array`.
 *
 * For a method with no result, pass `unit` of `codec/OneOf`, which writes `null`: JSON would drop an `undefined`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
 *
 * const Reply = JsonRpc.response(t.number)
 * assert.deepStrictEqual(Reply.decode({ jsonrpc: '2.0', id: 1, result: 19 }), E.right({ id: 1, outcome: E.right(19) }))
 *
 * @category codecs
 * @since 0.1.0
 */
export const response = <A, O>(
  result: t.Type<A, O>
): t.Type<
  JsonRpcResponse<A>,
  | { readonly jsonrpc: '2.0'; readonly id: Id; readonly error: JsonRpcError }
  | { readonly jsonrpc: '2.0'; readonly id: Id; readonly result: O }
> => {
  const outcome = keys(error, result, { left: 'error', right: 'result' })
  return define(
    `JsonRpcResponse<${result.name}>`,
    (u) => isRecord(u) && id.is(getOwn(u, 'id')) && outcome.is(getOwn(u, 'outcome')),
    (u, c) =>
      isRecord(u)
        ? zip(envelope.validate(u, c), outcome.validate(u, c), (_, outcome) => ({ id: u.id, outcome }))
        : envelope.validate(u, c),
    (a: JsonRpcResponse<A>) => ({ jsonrpc: '2.0', id: a.id, ...outcome.encode(a.outcome) })
  )
}
