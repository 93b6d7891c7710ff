/**
 * An io-ts codec for GraphQL responses, which may hold data, errors, or both.
 *
 * @since 0.1.0
 */
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import type { EitherOrBoth } from '../EitherOrBoth'
import { checkCodec, checkCodecOptions } from './internal/forms/arguments'
import { branch, define, leaf, mapped } from './internal/forms/define'
import { fieldsFrom } from './internal/forms/fields'
import { sideKeys } from './internal/forms/keys'
import { struct } from './internal/forms/struct'
import { optionsOf } from './internal/forms/sum'
import type { Codec } from './internal/model/description'
import { NUMBER, STRING } from './internal/model/kinds'

/**
 * One entry of a response's `errors`. Keys that a server adds are kept. A `line` or a `column` may be any number.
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

const location = struct(fieldsFrom({ line: t.number, column: t.number }, 'required'), { name: 'Location' })

const error = struct(
  [
    ...fieldsFrom({ message: t.string }, 'required'),
    ...fieldsFrom(
      {
        locations: t.array(location),
        path: t.array(leaf('string | number', STRING | NUMBER)),
        extensions: t.UnknownRecord
      },
      'optional'
    )
  ],
  { name: 'GraphQLError', absent: 'nullish' }
)

const ERRORS = 'NonEmptyArray<GraphQLError>'

// An empty array never gets as far as this codec: it counts as absent.
const listOf = (item: Codec): Codec =>
  define(
    ERRORS,
    { kind: 'array', item },
    (u) => Array.isArray(u) && u.length > 0 && u.every(item.is),
    (errors: ReadonlyArray<unknown>) => errors.map(item.encode)
  )

const errors = listOf(error)

const lenientErrors = branch(
  ERRORS,
  STRING,
  mapped(ERRORS, t.string, (message: string) => [{ message }], errors),
  listOf(
    branch(
      error.name,
      STRING,
      mapped(error.name, t.string, (message: string) => ({ message }), error),
      error
    )
  )
)

/**
 * A response as its errors (left), its data (right), or both.
 *
 * `data: null` beside errors is a Left. `errors: []` and `errors: null`, which real servers send, count as no errors,
 * and a `null` for an error's `locations`, `path` or `extensions` as no such key. A response with neither data nor
 * errors fails, as does one whose data is there and invalid, so let `data` allow the `null` of a field that failed.
 *
 * With `lenient`, invalid data beside errors gives a Left of those errors, so that the server's message isn't hidden;
 * and `errors` may be a string, or have strings in it, which are read as messages.
 *
 * A Left is written without `data`, even if it was read from `data: null`. Incremental delivery (`@defer`, `@stream`)
 * isn't merged: its first payload reads as a complete response. Other top-level keys are ignored; to keep `extensions`
 * or `hasNext`, flatten the response into a `Struct.struct`.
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
  data: t.Type<D, O>,
  options?: { readonly lenient?: boolean; readonly name?: string } | number
): t.Type<
  EitherOrBoth<ReadonlyNonEmptyArray<GraphQLError>, D>,
  | { readonly errors: ReadonlyNonEmptyArray<GraphQLError> }
  | { readonly data: O }
  | { readonly errors: ReadonlyNonEmptyArray<GraphQLError>; readonly data: O }
> => {
  checkCodec('response', 'the data', data)
  checkCodecOptions('response', options, ['lenient'])
  const { lenient = false, name } = optionsOf(options)
  return sideKeys(
    { type: 'EitherOrBoth', left: lenient ? lenientErrors : errors, right: data },
    { left: 'errors', right: 'data', absent: 'nullish', name },
    { leftAbsent: 'empty', note: ' (null and an empty list of errors count as absent)', forgivesRight: lenient }
  )
}
