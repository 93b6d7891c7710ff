// Running a user's codec on a part of a request.
import { type Either, left } from 'fp-ts/Either'
import type * as t from 'io-ts'
import { decodeWithin } from '../../codec/internal/decode/entry'
import { explainWithin } from '../../codec/internal/explain/explain'
import type { Cause, Rejection } from '../Rejection'

const MAX_CAUSES = 20

/** Past the causes, errors are built only to count them, which for a union takes finding its closest member first. */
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

export const validate = <A>(
  codec: t.Decoder<unknown, A>,
  u: unknown,
  what: string,
  { messages, prefix = [], depth = 0 }: Options
): Either<Rejection, A> => {
  const limit = limitFor(depth)
  const { result, count, isExact } = decodeWithin(limit, codec, u)
  if (result._tag === 'Right') return result
  const { issues, omitted } = explainWithin(result.left, { input: u, limit, hidesMessages: !messages })
  const causes: Array<Cause> = issues
    .slice(0, MAX_CAUSES)
    .map(({ path, message }) => ({ path: [...prefix, ...path.map(String)], message }))
  const more = issues.length - causes.length + omitted + count - result.left.length
  if (more > 0) causes.push({ path: prefix, message: `And ${isExact ? '' : 'at least '}${more} more errors` })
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
