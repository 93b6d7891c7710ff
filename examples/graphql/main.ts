// graphql-js runs queries that succeed, partly fail and fail. One codec reads all three kinds of reply.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { buildSchema, graphqlSync } from 'graphql'
import * as t from 'io-ts'
import { failure } from 'io-ts/PathReporter'
import * as GraphQL from 'fp-ts-any-of/codec/GraphQL'
import * as EB from 'fp-ts-any-of/EitherOrBoth'

const schema = buildSchema(`
  type User { name: String!, email: String }
  type Query { user(id: Int!): User! }
`)

const refuse = (message: string): never => {
  throw new Error(message)
}

const users = [
  { name: 'Ann', email: 'ann@example.com' },
  { name: 'Bob', email: () => refuse('The email is private') }
]

/** The reply as it would arrive over HTTP. */
const execute = (source: string): unknown =>
  JSON.parse(
    JSON.stringify(
      graphqlSync({
        schema,
        source,
        rootValue: { user: ({ id }: { id: number }) => users[id] ?? refuse('No such user') }
      })
    )
  )

// A field that fails comes back as null, so the codec has to allow that.
const Reply = GraphQL.response(t.type({ user: t.type({ name: t.string, email: t.union([t.string, t.null]) }) }))

const show = (source: string): string =>
  pipe(
    Reply.decode(execute(source)),
    E.match(
      (errors) => `unexpected reply: ${failure(errors).join('; ')}`,
      (reply) =>
        pipe(
          reply,
          EB.bimap(
            (errors) =>
              errors.map(({ message, path }) => (path ? `${path.join('.')}: ${message}` : message)).join('; '),
            ({ user }) => `${user.name} <${user.email ?? 'no email'}>`
          ),
          EB.match(
            (errors) => `failed: ${errors}`,
            (user) => `ok: ${user}`,
            (errors, user) => `partly: ${user} (${errors})`
          )
        )
    )
  )

for (const id of [0, 1, 2]) console.log(show(`{ user(id: ${id}) { name email } }`))
console.log(show('{ nobody }'))
