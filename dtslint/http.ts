import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as TE from 'fp-ts/TaskEither'
import * as t from 'io-ts'
import type { AnyOf } from 'fp-ts-any-of/AnyOf'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import * as X from 'fp-ts-any-of/http/Extractor'
import type { Extractor } from 'fp-ts-any-of/http/Extractor'
import { handle, type Handler } from 'fp-ts-any-of/http/Handler'
import * as Rejection from 'fp-ts-any-of/http/Rejection'
import * as R from 'fp-ts-any-of/http/Responder'
import type { Responder } from 'fp-ts-any-of/http/Responder'
import { match, of, type OneOf } from 'fp-ts-any-of/OneOf'

declare const D: t.Type<Date, string>
const [date, text] = [X.json(D), X.text({ maxBytes: 10 })]

expectTypeOf([date, X.form(D), X.query(D), X.header('date', D)]).toEqualTypeOf<Array<Extractor<Date>>>()
expectTypeOf(X.bytes()).toEqualTypeOf<Extractor<Uint8Array>>()
expectTypeOf(X.either(date, text, { strategy: 'fastest' })).toEqualTypeOf<Extractor<E.Either<Date, string>>>()
expectTypeOf(X.eitherOrBoth(date, text)).toEqualTypeOf<Extractor<EitherOrBoth<Date, string>>>()
expectTypeOf(X.anyOf(date, text)).toEqualTypeOf<Extractor<AnyOf<Date, string>>>()
expectTypeOf(X.oneOf({ date, text, nothing: RTE.right(null) })).toEqualTypeOf<
  Extractor<OneOf<{ date: Date; text: string; nothing: null }>>
>()
expectTypeOf(X.oneOf([date, text])).toEqualTypeOf<Extractor<OneOf<[Date, string]>>>()
expectTypeOf(
  pipe(
    text,
    RTE.map((s) => s.length)
  )
).toEqualTypeOf<Extractor<number>>()
// @ts-expect-error no such strategy
X.either(date, text, { strategy: 'first' })

expectTypeOf([
  X.json(D, { maxDepth: 2, messages: true }),
  X.form(D, { maxBytes: 10, messages: true, lists: true, blank: 'absent' }),
  X.query(D, { messages: true, lists: true, blank: 'keep' }),
  X.header('date', D, { messages: true })
]).toEqualTypeOf<Array<Extractor<Date>>>()
declare const limits: X.Limits
expectTypeOf([X.json(D, limits), X.form(D, limits)]).toEqualTypeOf<Array<Extractor<Date>>>()
expectTypeOf([D, D].map(X.query)).toEqualTypeOf<Array<Extractor<Date>>>()
expectTypeOf(pipe(D, X.query)).toEqualTypeOf<Extractor<Date>>()
// @ts-expect-error JSON has arrays of its own
X.json(D, { lists: true })
// @ts-expect-error a header is no field
X.header('date', D, { blank: 'absent' })
// @ts-expect-error no such setting
X.form(D, { blank: true })
// @ts-expect-error a query is no body
X.query(D, { maxBytes: 10 })
// @ts-expect-error it runs no codec
X.text({ messages: true })

expectTypeOf(R.either(R.text(), R.json(D))).toEqualTypeOf<Responder<E.Either<string, Date>>>()
expectTypeOf(R.eitherOrBoth(R.text(), R.json(D), ([l, r]) => new Response(l + r.getTime()))).toEqualTypeOf<
  Responder<EitherOrBoth<string, Date>>
>()
expectTypeOf(R.oneOf([R.text(), R.empty(204)])).toEqualTypeOf<Responder<OneOf<[string, unknown]>>>()
expectTypeOf(
  pipe(
    R.text(),
    R.contramap((d: Date) => d.toISOString())
  )
).toEqualTypeOf<Responder<Date>>()

const answer = R.oneOf({ mode: R.json(t.keyof({ on: null, off: null })), note: R.text(), gone: R.empty(410) })
expectTypeOf(handle(date, async (d) => d.toISOString(), R.text())).toEqualTypeOf<Handler>()
handle(text, (s) => (s === '' ? E.left(s) : E.right(new Date(s))), R.either(R.text(), R.json(D)))
handle(text, async (s) => (s === '' ? of('note', s) : of('gone', null)), answer)
handle(X.oneOf({ date, text }), match({ date: (d) => of('note', d.toISOString()), text: (s) => of('gone', s) }), answer)
handle(text, (s) => TE.tryCatch(async () => new Date(s), String), R.either(R.text(), R.json(D)))
handle(
  date,
  async (d) => d,
  (d) => Response.redirect(d.toISOString())
)
handle(text, (s) => new Response(s), identity)
const generic = <A, B>(x: Extractor<A>, f: (a: A) => B, r: Responder<B>): Handler => handle(x, f, r)
handle(
  date,
  (d) => d,
  pipe(
    R.text(),
    R.contramap((d: Date) => d.toISOString())
  )
)
// prettier-ignore
// @ts-expect-error the responder takes another type
handle(date, (d) => d, R.text())
// prettier-ignore
// @ts-expect-error the responder has no such arm
handle(text, (s) => of('other', s), answer)
declare const save: (s: string) => TE.TaskEither<string, void>
handle(text, save, R.either(R.text({ status: 500 }), R.empty(204)))
// prettier-ignore
// @ts-expect-error nothing would run the Task
handle(text, async (s) => save(s), R.either(R.text({ status: 500 }), R.empty(204)))

expectTypeOf(
  pipe(
    text,
    RTE.filterOrElse(
      (s) => s !== '',
      () => Rejection.refused(400, 'Empty')
    )
  )
).toEqualTypeOf<Extractor<string>>()
expectTypeOf(pipe(Rejection.notApplicable(400, 'No cookie'), Rejection.toResponse)).toEqualTypeOf<Response>()
expectTypeOf([
  Rejection.refused(401, 'Who?', { headers: { 'www-authenticate': 'Bearer' } }),
  Rejection.notApplicable(401, 'Who?', { headers: [['www-authenticate', 'Bearer']] }),
  Rejection.refused(405, 'No', { headers: new Headers() })
]).toEqualTypeOf<Array<Rejection.Rejection>>()
Rejection.toResponse({ status: 400, message: 'Made by hand', causes: [], applied: true })
// @ts-expect-error they go under `headers`
Rejection.refused(401, 'Who?', { 'www-authenticate': 'Bearer' })
