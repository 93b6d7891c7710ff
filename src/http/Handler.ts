/**
 * Puts an extractor, your function and a responder together as a Fetch API handler.
 *
 * @since 0.1.0
 */
import type { Extractor } from './Extractor'
import { toResponse } from './Rejection'
import type { Responder } from './Responder'

/**
 * What Hono, Next.js, Deno, Bun and workers take.
 *
 * @category model
 * @since 0.1.0
 */
export type Handler = (request: Request) => Promise<Response>

// `NoInfer`, for compilers before 5.4: the responder says what `f` may return, and not the other way round.
type Given<A> = [A][A extends unknown ? 0 : never]

/**
 * Extracts, calls `f`, and responds. A rejection is answered with `Rejection.toResponse`, and `f` doesn't run. What
 * `f` throws is left to the server's own error handling.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as Extractor from 'fp-ts-any-of/http/Extractor'
 * import * as Handler from 'fp-ts-any-of/http/Handler'
 * import * as Responder from 'fp-ts-any-of/http/Responder'
 *
 * const greet = Handler.handle(Extractor.query(t.type({ name: t.string })), ({ name }) => `Hello, ${name}`, Responder.text())
 * greet(new Request('http://localhost/?name=Ann')).then((response) => assert.deepStrictEqual(response.status, 200))
 *
 * @category constructors
 * @since 0.1.0
 */
export const handle =
  <A, B>(extractor: Extractor<A>, f: (a: A) => Given<B> | PromiseLike<Given<B>>, responder: Responder<B>): Handler =>
  async (request) => {
    const extracted = await extractor(request)()
    return extracted._tag === 'Left' ? toResponse(extracted.left) : responder(await f(extracted.right))
  }
