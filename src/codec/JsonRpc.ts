/**
 * An io-ts codec for JSON-RPC 2.0 responses, which hold a result or an error.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import * as t from 'io-ts'
import { left, right } from '../internal/sides'
import { either } from './Either'
import { checkCodec, checkCodecOptions } from './internal/forms/arguments'
import { branch, leaf, mapped } from './internal/forms/define'
import { fieldsFrom, plainField } from './internal/forms/fields'
import { oneKeyOf } from './internal/forms/keys'
import { struct } from './internal/forms/struct'
import { optionsOf } from './internal/forms/sum'
import { sidesSum } from './internal/forms/twoSided'
import type { Codec, Field } from './internal/model/description'
import { ARRAY, NULL, NUMBER, STRING } from './internal/model/kinds'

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

const id = leaf('string | number | null', STRING | NUMBER | NULL)

const error = struct(
  [...fieldsFrom({ code: t.Int, message: t.string }, 'required'), plainField('data', t.unknown, 'optional')],
  { name: 'JsonRpcError' }
)

const strictVersion = plainField('jsonrpc', t.literal('2.0'), 'required')
const anyVersion = plainField('jsonrpc', t.keyof({ '2.0': null, '1.0': null }), 'optional')

const responseOf = <A, O>(
  result: Codec,
  isLenient: boolean,
  name = `JsonRpcResponse<${result.name}>`
): t.Type<A, O> => {
  const sum = sidesSum({ type: 'Either', left: error, right: result })
  const failure = { ...sum.variants[0], names: ['error'], absent: isLenient ? 'nullish' : 'missing' } as const
  const success = { ...sum.variants[1], names: ['result'] }
  const outcomeOf = (...variants: typeof sum.variants): t.Type<unknown, object> => oneKeyOf({ ...sum, variants }, '')
  const outcome = outcomeOf(failure, success)
  const output = struct(fieldsFrom({ id, outcome: either(error, result) }, 'required'), {})
  const form = (version: Field, idRole: Field['role'], group: Codec): t.Type<A, O> =>
    mapped(
      name,
      struct([version, plainField('id', id, idRole), plainField('outcome', group, 'group')], {
        name: 'JsonRpcResponse',
        unknown: 'strip'
      }),
      ({ id = null, outcome }: Partial<JsonRpcResponse<unknown>>) => ({ id, outcome }),
      output,
      (a: JsonRpcResponse<unknown>) => ({ jsonrpc: '2.0', id: a.id, ...outcome.encode(a.outcome) })
    )
  return isLenient
    ? branch(name, 'error', form(anyVersion, 'optional', outcomeOf(failure)), form(anyVersion, 'required', outcome))
    : form(strictVersion, 'required', outcome)
}

// `[…][0]` drops the name of the alias, which a declaration file of a user could not refer to.
type Wire<O> = [
  | { readonly jsonrpc: '2.0'; readonly id: Id; readonly error: JsonRpcError }
  | { readonly jsonrpc: '2.0'; readonly id: Id; readonly result: O }
][0]

/**
 * A response as its `id` and its outcome. `result: null` is a result. As the specification says, `jsonrpc` must be
 * `"2.0"`, `id` must be there, and so must exactly one of `result` and `error`. See also `batch`.
 *
 * `lenient` is for servers that bend this. An `error` that isn't `null` wins, and otherwise `result` does, even a `null`
 * one; `jsonrpc` may be missing or `"1.0"`; and an error may lack its `id`, which is then `null`. Encoding is always by
 * the specification.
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
  result: t.Type<A, O>,
  options?: { readonly lenient?: boolean; readonly name?: string } | number
): t.Type<JsonRpcResponse<A>, Wire<O>> => {
  checkCodec('response', 'the result', result)
  checkCodecOptions('response', options, ['lenient'])
  const { lenient = false, name } = optionsOf(options)
  return responseOf(result, lenient, name)
}

/**
 * The answer to a batch: a Right of its responses, or a Left of the one response with which a server refuses a batch as
 * a whole. `lenient` is as for `response`.
 *
 * Each response is checked, but not the answer as a whole: an empty list passes, and so does a lone success.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
 *
 * const Replies = JsonRpc.batch(t.number)
 * const error = { code: -32700, message: 'Parse error' }
 * assert.deepStrictEqual(Replies.decode([{ jsonrpc: '2.0', id: 1, result: 19 }]), E.right(E.right([{ id: 1, outcome: E.right(19) }])))
 * assert.deepStrictEqual(Replies.decode({ jsonrpc: '2.0', id: null, error }), E.right(E.left({ id: null, outcome: E.left(error) })))
 *
 * @category codecs
 * @since 0.2.0
 */
export const batch = <A, O>(
  result: t.Type<A, O>,
  options?: { readonly lenient?: boolean; readonly name?: string }
): t.Type<Either<JsonRpcResponse<A>, ReadonlyArray<JsonRpcResponse<A>>>, Wire<O> | ReadonlyArray<Wire<O>>> => {
  checkCodec('batch', 'the result', result)
  checkCodecOptions('batch', options, ['lenient'])
  const { lenient = false, name = `JsonRpcBatch<${result.name}>` } = optionsOf(options)
  const one = responseOf(result, lenient)
  const many = t.readonlyArray(one)
  const output = either(one, many, name)
  return branch(
    name,
    ARRAY,
    mapped(name, many, right, output),
    mapped(name, one, left, output),
    (a: typeof output._A) => {
      const encoded = output.encode(a)
      return encoded._tag === 'Left' ? encoded.left : encoded.right
    }
  )
}
