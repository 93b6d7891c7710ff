/**
 * The errors of any io-ts codec as plain data, for a form, a log or an API's answer.
 *
 * @since 0.2.0
 */
import type * as t from 'io-ts'
import { issueOf } from './internal/errors/issue'

/**
 * One thing that is wrong with an input.
 *
 * @category model
 * @since 0.2.0
 */
export interface Issue {
  /** The keys that lead to it on the wire, with an array's indexes as numbers. Empty for the input as a whole. */
  readonly path: ReadonlyArray<string | number>
  /** The codec's own message, or else what was expected. Only the former can quote the input. */
  readonly message: string
}

/**
 * An issue for each error, in order. A path has no step for a branch of `t.union` or `t.intersection`, so a union
 * gives several issues at one path.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as t from 'io-ts'
 * import { issuesOf } from 'fp-ts-any-of/codec/Issue'
 *
 * const Order = t.type({ lines: t.array(t.type({ sku: t.string })) })
 * assert.deepStrictEqual(
 *   pipe(Order.decode({ lines: [{ sku: 5 }] }), E.mapLeft(issuesOf)),
 *   E.left([{ path: ['lines', 0, 'sku'], message: 'Expected string' }])
 * )
 *
 * @category conversions
 * @since 0.2.0
 */
export const issuesOf = (errors: ReadonlyArray<t.ValidationError>): ReadonlyArray<Issue> =>
  errors.map((error) => issueOf(error))
