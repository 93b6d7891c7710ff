// The API's description, from the codecs that the routes run.
import * as t from 'io-ts'
import { toComponents, toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import * as codecs from './api'

const body = (name: keyof typeof codecs): object => ({ schema: { $ref: `#/components/schemas/${name}` } })

const inline = (codec: t.Mixed): object => ({ schema: toJsonSchema(codec) })

const header = (name: string): object => ({ name, in: 'header', ...inline(t.string) })

export const openApi = {
  openapi: '3.1.0',
  info: { title: 'Invitations', version: '1' },
  components: { schemas: toComponents(codecs) },
  paths: {
    '/invitations': {
      post: {
        requestBody: {
          required: true,
          content: { 'application/json': body('Names'), 'application/x-www-form-urlencoded': body('NamesForm') }
        },
        responses: {
          200: { description: 'Who was invited, and who was not', content: { 'application/json': body('Outcome') } },
          '4XX': {
            description: 'What is wrong with the request',
            content: { 'application/problem+json': inline(t.UnknownRecord) }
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
            content: { 'application/json': body('Admin'), 'text/plain': inline(t.string) }
          },
          401: { description: 'A guest' }
        }
      }
    }
  }
}
