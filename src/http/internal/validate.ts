// Running a user's codec on a part of a request.
import { type Either, left } from 'fp-ts/Either'
import type * as t from 'io-ts'
import type { Cause, Rejection } from '../Rejection'
import { decodeWithin } from '../../codec/internal/decode/entry'
import { expectationOf } from '../../codec/internal/issue'
import { wirePath } from '../../codec/internal/path'
import { hasOwn, type UnknownRecord } from '../../internal/record'

const MAX_CAUSES = 20

/** Past the causes, errors are built only to count them, which for a union takes merging them first. */
const MAX_ERRORS = 1000

// An error's `message` is left out, since it may quote the value.
const causeOf =
  (prefix: ReadonlyArray<string>, input: unknown) =>
  (error: t.ValidationError): Cause => ({
    path: [...prefix, ...wirePath(error.context, 1, input).map(String)],
    message: expectationOf(error)
  })

export const validate = <A>(
  codec: t.Decoder<unknown, A>,
  u: unknown,
  what: string,
  prefix: ReadonlyArray<string> = []
): Either<Rejection, A> => {
  const { result, count, isExact } = decodeWithin(MAX_ERRORS, codec, u)
  if (result._tag === 'Right') return result
  const causes = result.left.slice(0, MAX_CAUSES).map(causeOf(prefix, u))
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

/** Whether a codec looks at any of a record's values. That is how a query shows whom it is meant for. */
export const readsAny = (codec: t.Decoder<unknown, unknown>, record: UnknownRecord): boolean => {
  let hasRead = false
  codec.decode(
    new Proxy(record, {
      get: (_, key: string) => {
        hasRead ||= hasOwn(record, key)
        return record[key]
      }
    })
  )
  return hasRead
}
