/**
 * The errors of any io-ts codec as plain data or as text, for a form, a log or an API's answer.
 *
 * @since 0.2.0
 */
import type * as t from 'io-ts'
import { wrongArgument } from '../internal/arguments'
import { issueOf } from './internal/errors/issue'
import { drawIssue } from './internal/explain/draw'
import { explainWithin } from './internal/explain/explain'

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
  /** Where the issue is about several keys of the object at `path`, as that of a group is: those keys. */
  readonly keys?: ReadonlyArray<string>
}

/** Each of the two lists is easily given for the other, and so is the whole result of `decode`. */
const checkList = (caller: string, name: string, expected: string, list: unknown, key: string): void => {
  if (!Array.isArray(list)) return wrongArgument(caller, name, expected, list)
  if (list.length > 0 && !(key in Object(list[0]))) throw new TypeError(`${caller}: ${name} must be ${expected}`)
}

/**
 * One issue for each mistake, in words for whoever wrote the input. Where no variant of a union fits, it reports the one
 * that the input came closest to. Where none is closest, one issue at the union says what it takes.
 *
 * It works on the errors of any io-ts codec. `draw` makes text of the issues, and `issuesOf` gives every variant's.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import { pipe } from 'fp-ts/function'
 * import * as t from 'io-ts'
 * import { explain } from 'fp-ts-any-of/codec/Issue'
 *
 * const Items = t.union([t.array(t.string), t.array(t.type({ n: t.number }))])
 * assert.deepStrictEqual(
 *   pipe(Items.decode([{ n: 1 }, { n: 2 }, { n: 'x' }]), E.mapLeft(explain)),
 *   E.left([{ path: [2, 'n'], message: 'Expected number' }])
 * )
 *
 * @category conversions
 * @since 0.3.0
 */
export const explain = (errors: ReadonlyArray<t.ValidationError>): ReadonlyArray<Issue> => {
  checkList('explain', 'the errors', 'the list in the Left of a decode', errors, 'context')
  return explainWithin(errors, {}).issues
}

/**
 * Text for a terminal or a log, with a line for each issue. A key that isn't a plain word is quoted, and control
 * characters are escaped.
 *
 * @example
 * import { draw } from 'fp-ts-any-of/codec/Issue'
 *
 * assert.strictEqual(
 *   draw([{ path: ['services', 'web', 'ports', 2], message: 'Expected number' }]),
 *   'services.web.ports[2]: Expected number'
 * )
 *
 * @category conversions
 * @since 0.3.0
 */
export const draw = (issues: ReadonlyArray<Issue>): string => {
  checkList('draw', 'the issues', 'the list that explain gives', issues, 'path')
  return issues.map(drawIssue).join('\n')
}

/**
 * An issue for each error, in order. A path has no step for a branch of `t.union` or `t.intersection`, so a union
 * gives the reasons of all its variants. For a person, use `explain`.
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
