// Running a user's codec on a part of a request.
import { type Either, left } from 'fp-ts/Either'
import type * as t from 'io-ts'
import { decodeWithin } from '../../codec/internal/decode/entry'
import { expectationOf, messageOf } from '../../codec/internal/errors/issue'
import { wirePath } from '../../codec/internal/errors/path'
import type { Cause, Rejection } from '../Rejection'

const MAX_CAUSES = 20

/** Past the causes, errors are built only to count them, which for a union takes merging them first. */
const MAX_ERRORS = 1000

/** Each error holds its path, so fewer are built for deep input. Or one at each level would take quadratic time. */
const limitFor = (depth: number): number => Math.max(MAX_CAUSES, Math.floor(MAX_ERRORS / Math.max(depth / 8, 1)))

interface Options {
  readonly messages: boolean | undefined
  /** The start of each cause's path. */
  readonly prefix?: ReadonlyArray<string>
  /** How many levels the input nests. */
  readonly depth?: number
}

// Unless it is asked for, an error's `message` is left out, since it may quote the value.
const causeOf =
  (prefix: ReadonlyArray<string>, input: unknown, messages: boolean | undefined) =>
  (error: t.ValidationError): Cause => ({
    path: [...prefix, ...wirePath(error.context, 1, input).map(String)],
    message: (messages ? messageOf(error) : undefined) ?? expectationOf(error)
  })

export const validate = <A>(
  codec: t.Decoder<unknown, A>,
  u: unknown,
  what: string,
  { messages, prefix = [], depth = 0 }: Options
): Either<Rejection, A> => {
  const { result, count, isExact } = decodeWithin(limitFor(depth), codec, u)
  if (result._tag === 'Right') return result
  const causes = result.left.slice(0, MAX_CAUSES).map(causeOf(prefix, u, messages))
  if (count > MAX_CAUSES)
    causes.push({ path: prefix, message: `And ${isExact ? '' : 'at least '}${count - MAX_CAUSES} more errors` })
  return left({ status: 422, message: `The ${what} is not as expected`, causes, applied: true })
}

/** A codec's refusal, where the input that it wanted isn't there at all. */
export const asMissing =
  (what: string) =>
  (rejection: Rejection): Rejection => ({
    ...rejection,
    status: 400,
    message: `The ${what} is missing`,
    applied: false
  })
