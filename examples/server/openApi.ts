// The API's description, from the codecs that the routes run.
import * as RR from 'fp-ts/ReadonlyRecord'
import * as t from 'io-ts'
import { toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import { Admin, Names, NamesForm, Outcome } from './api'

const content = RR.map((codec: t.Mixed) => ({ schema: toJsonSchema(codec) }))

const header = (name: string): object => ({ name, in: 'header', schema: toJsonSchema(t.string) })

export const openApi = {
  openapi: '3.1.0',
  info: { title: 'Invitations', version: '1' },
  paths: {
    '/invitations': {
      post: {
        requestBody: {
          required: true,
          content: content({ 'application/json': Names, 'application/x-www-form-urlencoded': NamesForm })
        },
        responses: {
          200: { description: 'Who was invited, and who was not', content: content({ 'application/json': Outcome }) },
          '4XX': {
            description: 'What is wrong with the request',
            content: content({ 'application/problem+json': t.UnknownRecord })
          }
        }
      }
    },
    '/whoami': {
      get: {
        parameters: [header('x-admin'), header('x-user')],
        responses: {
          200: {
            description: 'An admin, or a greeting',
            content: content({ 'application/json': Admin, 'text/plain': t.string })
          },
          401: { description: 'A guest' }
        }
      }
    }
  }
}
