// Running a user's codec on a part of a request.
import { type Either, mapLeft } from 'fp-ts/Either'
import type * as t from 'io-ts'
import type { Cause, Rejection } from '../Rejection'
import { expectationOf } from '../../codec/internal/issue'
import { wirePath } from '../../codec/internal/path'
import { hasOwn, type UnknownRecord } from '../../internal/record'

const MAX_CAUSES = 20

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
): Either<Rejection, A> =>
  mapLeft((errors: t.Errors): Rejection => {
    const causes = errors.slice(0, MAX_CAUSES).map(causeOf(prefix, u))
    if (errors.length > MAX_CAUSES)
      causes.push({ path: prefix, message: `And ${errors.length - MAX_CAUSES} more errors` })
    return { status: 422, message: `The ${what} is not as expected`, causes, applied: true }
  })(codec.decode(u))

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
