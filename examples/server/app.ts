import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as RTE from 'fp-ts/ReaderTaskEither'
import { Hono } from 'hono'
import * as t from 'io-ts'
import * as AO from 'fp-ts-any-of/AnyOf'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as Extractor from 'fp-ts-any-of/http/Extractor'
import { handle } from 'fp-ts-any-of/http/Handler'
import * as Responder from 'fp-ts-any-of/http/Responder'
import * as OneOf from 'fp-ts-any-of/OneOf'
import { Admin, Names, NamesForm, Outcome } from './api'
import { openApi } from './openApi'

const inviteAll = (names: ReadonlyArray<string>): t.TypeOf<typeof Outcome> =>
  pipe(
    AO.partitionEithers(names.map((name) => (name === 'root' ? E.left(`${name} is reserved`) : E.right(name)))),
    (outcome) => (AO.isAny(outcome) ? outcome : EB.right([]))
  )

const invite = handle(
  Extractor.either(Extractor.json(Names), Extractor.form(NamesForm, { lists: true, blank: 'absent' })),
  (body) =>
    pipe(
      body,
      E.match(
        ({ names }) => names,
        ({ name }) => name
      ),
      inviteAll
    ),
  Responder.json(Outcome)
)

// The headers stand for what a gateway in front would set. Nothing here authenticates anyone.
const whoami = handle(
  Extractor.oneOf({
    admin: Extractor.header('x-admin', t.string),
    user: Extractor.header('x-user', t.string),
    guest: RTE.right(null)
  }),
  OneOf.map({ admin: (name) => ({ name, canInvite: true }), user: (name) => `Hello, ${name}`, guest: () => null }),
  Responder.oneOf({
    admin: Responder.json(Admin),
    user: Responder.text(),
    guest: () => new Response(null, { status: 401, headers: { 'www-authenticate': 'Bearer' } })
  })
)

export const app = new Hono()
  .post('/invitations', (c) => invite(c.req.raw))
  .get('/whoami', (c) => whoami(c.req.raw))
  .get('/openapi.json', (c) => c.json(openApi))
