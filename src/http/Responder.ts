/**
 * Turns typed values into Fetch API `Response`s, in one of several forms. With the status 204, 205 or 304, a response
 * has no body.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import type * as t from 'io-ts'
import { type EitherOrBoth, match } from '../EitherOrBoth'
import { checkMethod } from '../internal/arguments'
import { armOf, type Arms } from '../internal/arms'
import type { Case, OneOf, Tag } from '../OneOf'
import { checkArms, checkParts } from './internal/arguments'
import { respond } from './internal/respond'

/**
 * Makes the response for an `A`.
 *
 * @category model
 * @since 0.1.0
 */
export type Responder<A> = (a: A) => Response

/**
 * The value as JSON, encoded by the codec. `init` sets the status and headers. A value that JSON has no text for, such
 * as `undefined`, is written as `null`. `t.type` passes on fields that it doesn't name; `t.strict` drops them.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as Responder from 'fp-ts-any-of/http/Responder'
 *
 * assert.deepStrictEqual(Responder.json(t.type({ id: t.number }), { status: 201 })({ id: 1 }).status, 201)
 *
 * @category constructors
 * @since 0.1.0
 */
export const json = <A, O>(codec: t.Encoder<A, O>, init?: ResponseInit): Responder<A> => {
  checkMethod('Responder.json', 'the codec', 'a codec', codec, 'encode')
  return (a) => respond(JSON.stringify(codec.encode(a)) ?? 'null', 'application/json', init)
}

/**
 * The string as `text/plain` in UTF-8. `init` sets the status and headers.
 *
 * @category constructors
 * @since 0.1.0
 */
export const text =
  (init?: ResponseInit): Responder<string> =>
  (a) =>
    respond(a, 'text/plain; charset=utf-8', init)

/**
 * A bare status, whatever the value, even a Left. For work that may fail, put it in an arm of `either`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const empty =
  (status: number): Responder<unknown> =>
  () =>
    new Response(null, { status })

/**
 * One responder for a Left, another for a Right.
 *
 * @category choice
 * @since 0.1.0
 */
export const either = <L, R>(left: Responder<L>, right: Responder<R>): Responder<Either<L, R>> => {
  checkParts('Responder.either', 'a responder', { left, right })
  return (fa) => (fa._tag === 'Left' ? left(fa.left) : right(fa.right))
}

/**
 * A responder for each variant. That of a Both gets the pair.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as Responder from 'fp-ts-any-of/http/Responder'
 *
 * const report = Responder.eitherOrBoth(
 *   Responder.text({ status: 502 }),
 *   Responder.json(t.number),
 *   Responder.json(t.tuple([t.string, t.number]), { status: 207 })
 * )
 * assert.deepStrictEqual(report(EB.both('stale', 1)).status, 207)
 *
 * @category choice
 * @since 0.1.0
 */
export const eitherOrBoth = <L, R>(
  left: Responder<L>,
  right: Responder<R>,
  both: Responder<[L, R]>
): Responder<EitherOrBoth<L, R>> => {
  checkParts('Responder.eitherOrBoth', 'a responder', { left, right, both })
  return match(left, right, (l, r) => both([l, r]))
}

/**
 * A responder for each arm, in a record or a tuple.
 *
 * @example
 * import * as OneOf from 'fp-ts-any-of/OneOf'
 * import * as Responder from 'fp-ts-any-of/http/Responder'
 *
 * const answer = Responder.oneOf({ found: Responder.text(), missing: Responder.empty(404) })
 * assert.deepStrictEqual(answer(OneOf.of('missing', null)).status, 404)
 *
 * @category choice
 * @since 0.1.0
 */
export function oneOf<M extends Arms<Responder<never>> | []>(
  responders: M
): Responder<OneOf<{ [K in keyof M]: M[K] extends Responder<infer A> ? A : never }>>
export function oneOf(responders: Arms<Responder<never>>): unknown {
  checkArms('Responder.oneOf', 'a responder', responders)
  return (s: Case<Tag, never>): Response => armOf(responders, s._tag)(s.value)
}

/**
 * Changes the value before the responder sees it.
 *
 * @category mapping
 * @since 0.1.0
 */
export const contramap =
  <A, B>(f: (b: B) => A) =>
  (responder: Responder<A>): Responder<B> =>
  (b) =>
    responder(f(b))
