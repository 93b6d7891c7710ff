/**
 * Why a request was refused, and the response that says so.
 *
 * | Status | For |
 * | --- | --- |
 * | 400 | malformed or missing input, or a client that hung up |
 * | 409 | both arms of an exclusive `either` succeeding |
 * | 413 | a body that is too large |
 * | 415 | another content type, a charset that can't be read, or a compressed body |
 * | 422 | input that the codec refuses, or that nests too deeply |
 * | 500 | a body that other code has already read |
 *
 * @since 0.1.0
 */
import type { Semigroup as Semigroup_ } from 'fp-ts/Semigroup'
import { respond } from './internal/respond'
import { shortened } from './internal/shortened'
import { TITLES } from './internal/titles'

/**
 * One thing that is wrong with a request. Those that the extractors make never quote a value, unless a codec's own
 * `messages` are asked for.
 *
 * @category model
 * @since 0.1.0
 */
export interface Cause {
  /** The keys that lead to it in the body or the query, or a header's name. Empty for the input as a whole. */
  readonly path: ReadonlyArray<string>
  readonly message: string
}

/**
 * A refusal, by one extractor or by every arm of a choice.
 *
 * @category model
 * @since 0.1.0
 */
export interface Rejection {
  readonly status: number
  readonly message: string
  readonly causes: ReadonlyArray<Cause>
  /** False where the request wasn't meant for this extractor: another content type, or no such header. */
  readonly applied: boolean
  /** For the response, as names in lower case and their values. */
  readonly headers?: ReadonlyArray<readonly [name: string, value: string]>
}

/**
 * What else a rejection's response has.
 *
 * @category model
 * @since 0.2.0
 */
export interface Options {
  /** In any form that `Response` takes. A 401 must have `WWW-Authenticate`, and a 405 `Allow`. */
  readonly headers?: ResponseInit['headers']
}

/**
 * For an extractor of your own that applies to the request and refuses it: a wrong password, say.
 *
 * @example
 * import * as Rejection from 'fp-ts-any-of/http/Rejection'
 *
 * const rejection = Rejection.refused(401, 'The token has expired', { headers: { 'WWW-Authenticate': 'Bearer' } })
 * assert.deepStrictEqual(Rejection.toResponse(rejection).headers.get('www-authenticate'), 'Bearer')
 *
 * @category constructors
 * @since 0.1.0
 */
export const refused = (status: number, message: string, options?: Options): Rejection => ({
  status,
  message,
  causes: [{ path: [], message }],
  applied: true,
  ...(options?.headers && { headers: [...new Headers(options.headers)] })
})

/**
 * For an extractor of your own that doesn't apply to the request: no session cookie, say. `eitherOrBoth` and `anyOf`
 * take its side for absent.
 *
 * @category constructors
 * @since 0.1.0
 */
export const notApplicable = (status: number, message: string, options?: Options): Rejection => ({
  ...refused(status, message, options),
  applied: false
})

const isChallenge = ([name]: readonly [string, string]): boolean => name === 'www-authenticate'

/**
 * Keeps all causes, and every `WWW-Authenticate`, since each is a way in. The status, the message and the other headers
 * are those of the first rejection that applied, or else of the first.
 *
 * @example
 * import * as Rejection from 'fp-ts-any-of/http/Rejection'
 *
 * const merged = Rejection.Semigroup.concat(Rejection.notApplicable(415, 'Not a form'), Rejection.refused(400, 'Bad JSON'))
 * assert.deepStrictEqual([merged.status, merged.causes.length], [400, 2])
 *
 * @category instances
 * @since 0.1.0
 */
export const Semigroup: Semigroup_<Rejection> = {
  concat: (x, y) => {
    const chosen = y.applied && !x.applied ? y : x
    const headers = [
      ...(chosen.headers ?? []).filter((header) => !isChallenge(header)),
      ...[x, y].flatMap(({ headers = [] }) => headers.filter(isChallenge))
    ]
    return { ...chosen, causes: x.causes.concat(y.causes), ...(headers.length > 0 && { headers }) }
  }
}

const MAX_CAUSES = 50

/**
 * An RFC 9457 `application/problem+json` response, with the rejection's headers, and its causes under `errors` as
 * `{ path, detail }`. It lists the first 50, counts the rest under `omitted`, and cuts each text at 200 characters.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toResponse = ({ status, message, causes, headers = [] }: Rejection): Response => {
  const problem = {
    type: 'about:blank',
    title: TITLES[status],
    status,
    detail: shortened(message),
    errors: causes
      .slice(0, MAX_CAUSES)
      .map(({ path, message }) => ({ path: shortened(path.join('.')), detail: shortened(message) })),
    omitted: causes.length > MAX_CAUSES ? causes.length - MAX_CAUSES : undefined
  }
  return respond(JSON.stringify(problem), 'application/problem+json', {
    status,
    headers: headers.map(([name, value]): [string, string] => [name, value])
  })
}
