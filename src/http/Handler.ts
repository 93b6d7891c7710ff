/**
 * Puts an extractor, your function and a responder together as a Fetch API handler.
 *
 * @since 0.1.0
 */
import type { Task } from 'fp-ts/Task'
import { checkFunction } from '../internal/arguments'
import type { Extractor } from './Extractor'
import { checkParts } from './internal/arguments'
import { toResponse } from './Rejection'
import type { Responder } from './Responder'

/**
 * What Hono, Next.js, Deno, Bun and workers take.
 *
 * @category model
 * @since 0.1.0
 */
export type Handler = (request: Request) => Promise<Response>

const isTask = <B>(result: B | PromiseLike<B> | Task<B>): result is Task<B> => typeof result === 'function'

/**
 * Extracts, calls `f`, and responds. `f` gives the responder's input, or a promise or a `Task` of it. A function that
 * it returns is run as a `Task`, but one inside a promise is a value like any other: an `async` function must call its
 * `Task` itself.
 *
 * A rejection is answered with `Rejection.toResponse`, and `f` doesn't run. What `f` throws is left to the server's own
 * error handling.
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
export const handle = <A, B>(
  extractor: Extractor<A>,
  f: (a: A) => B | PromiseLike<B> | Task<B>,
  responder: Responder<B>
): Handler => {
  checkParts('handle', 'an extractor', { 'the first argument': extractor })
  checkFunction('handle', 'the second argument', f)
  checkParts('handle', 'a responder', { 'the third argument': responder })
  return async (request) => {
    const extracted = await extractor(request)()
    if (extracted._tag === 'Left') return toResponse(extracted.left)
    const result = f(extracted.right)
    return responder(await (isTask(result) ? result() : result))
  }
}
