/**
 * Why a request was refused, and the response that says so.
 *
 * | Status | For |
 * | --- | --- |
 * | 400 | malformed or missing input, or a client that hung up |
 * | 409 | both arms of an exclusive `either` succeeding |
 * | 413 | a body that is too large |
 * | 415 | another content type, an unknown charset, or a compressed body |
 * | 422 | input that the codec refuses, or that nests too deeply |
 * | 500 | a body that other code has already read |
 *
 * @since 0.1.0
 */
import type { Semigroup as Semigroup_ } from 'fp-ts/Semigroup'

/**
 * One thing that is wrong with a request. Those that the extractors make never quote a value.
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
}

/**
 * For an extractor of your own that applies to the request and refuses it: a wrong password, say.
 *
 * @category constructors
 * @since 0.1.0
 */
export const refused = (status: number, message: string): Rejection => ({
  status,
  message,
  causes: [{ path: [], message }],
  applied: true
})

/**
 * For an extractor of your own that doesn't apply to the request: no session cookie, say. `eitherOrBoth` and `anyOf`
 * take its side for absent.
 *
 * @category constructors
 * @since 0.1.0
 */
export const notApplicable = (status: number, message: string): Rejection => ({
  ...refused(status, message),
  applied: false
})

/**
 * Keeps all causes. The status and the message are those of the first rejection that applied, or else of the first.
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
  concat: (x, y) => ({ ...(y.applied && !x.applied ? y : x), causes: x.causes.concat(y.causes) })
}

const MAX_CAUSES = 50
const MAX_TEXT = 200

const TITLES: { readonly [status: number]: string | undefined } = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error'
}

const shortened = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

/**
 * An RFC 9457 `application/problem+json` response, with the causes under `errors` as `{ path, detail }`. It lists the
 * first 50, counts the rest under `omitted`, and cuts each text at 200 characters.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toResponse = ({ status, message, causes }: Rejection): Response => {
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
  return new Response(JSON.stringify(problem), { status, headers: { 'content-type': 'application/problem+json' } })
}
