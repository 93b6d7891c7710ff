// Running a user's codec on a part of a request.
import { type Either, mapLeft } from 'fp-ts/Either'
import type * as t from 'io-ts'
import type { Cause, Rejection } from '../Rejection'
import { wirePath } from '../../codec/internal/errors'
import { hasOwn, type UnknownRecord } from '../../internal/record'

const MAX_CAUSES = 20

// From the type's name alone. An error's `message` is left out, since it may quote the value.
const causeOf =
  (prefix: ReadonlyArray<string>) =>
  ({ value, context }: t.ValidationError): Cause => ({
    path: [...prefix, ...wirePath(context)],
    message: `${value === undefined ? 'Missing: expected' : 'Expected'} ${
      context[context.length - 1]?.type.name ?? 'another value'
    }`
  })

export const validate = <A>(
  codec: t.Decoder<unknown, A>,
  u: unknown,
  what: string,
  prefix: ReadonlyArray<string> = []
): Either<Rejection, A> =>
  mapLeft((errors: t.Errors): Rejection => {
    const causes = errors.slice(0, MAX_CAUSES).map(causeOf(prefix))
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
