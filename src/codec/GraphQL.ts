/**
 * An io-ts codec for GraphQL responses, which may hold data, errors, or both.
 *
 * @since 0.1.0
 */
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import type { EitherOrBoth } from '../EitherOrBoth'
import { define, guard } from './internal/define'
import { getNonNull, type Lookup, sideKeys } from './internal/keys'
import { struct } from './internal/struct'

/**
 * One entry of a response's `errors`. Keys that a server adds are kept.
 *
 * @category model
 * @since 0.1.0
 */
export interface GraphQLError {
  readonly message: string
  readonly locations?: ReadonlyArray<{ readonly line: number; readonly column: number }>
  readonly path?: ReadonlyArray<string | number>
  readonly extensions?: { readonly [key: string]: unknown }
  readonly [key: string]: unknown
}

const error = struct<GraphQLError>('GraphQLError', {
  required: { message: t.string },
  optional: {
    locations: t.array(struct('Location', { required: { line: t.number, column: t.number } })),
    path: t.array(guard('string | number', (u) => typeof u === 'string' || typeof u === 'number')),
    extensions: t.UnknownRecord
  },
  lookup: getNonNull
})

const errorArray = t.array(error)

// An empty array never gets as far as `validate`: `getErrors` reads it as absent.
const errors = define(
  'NonEmptyArray<GraphQLError>',
  (u) => errorArray.is(u) && u.length > 0,
  errorArray.validate,
  errorArray.encode
)

const getErrors: Lookup = (u, key) => {
  const value = getNonNull(u, key)
  return Array.isArray(value) && value.length === 0 ? undefined : value
}

/**
 * A response as its errors (left), its data (right), or both.
 *
 * `data: null` beside errors is a Left. `errors: []` and `errors: null`, which real servers send, count as no errors,
 * and a `null` for an error's `locations`, `path` or `extensions` as no such key. A response with neither data nor
 * errors fails, as does one whose data is there and invalid, so let `data` allow the `null` of a field that failed.
 *
 * Other top-level keys are ignored. To keep `extensions`, intersect with `t.exact(t.partial({ extensions }))`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as GraphQL from 'fp-ts-any-of/codec/GraphQL'
 *
 * const Reply = GraphQL.response(t.type({ user: t.union([t.string, t.null]) }))
 * assert.deepStrictEqual(
 *   Reply.decode({ data: { user: null }, errors: [{ message: 'forbidden', path: ['user'] }] }),
 *   E.right(EB.both([{ message: 'forbidden', path: ['user'] }], { user: null }))
 * )
 *
 * @category codecs
 * @since 0.1.0
 */
export const response = <D, O>(
  data: t.Type<D, O>
): t.Type<
  EitherOrBoth<ReadonlyNonEmptyArray<GraphQLError>, D>,
  | { readonly errors: ReadonlyNonEmptyArray<GraphQLError> }
  | { readonly data: O }
  | { readonly errors: ReadonlyNonEmptyArray<GraphQLError>; readonly data: O }
> =>
  sideKeys(
    { type: 'EitherOrBoth', left: errors, right: data },
    { left: 'errors', right: 'data', absent: 'nullish' },
    { lookup: getErrors, note: ' (null and an empty list of errors count as absent)' }
  )
