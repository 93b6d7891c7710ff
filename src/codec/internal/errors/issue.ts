// An io-ts error as plain data.
import type * as t from 'io-ts'
import type { Issue } from '../../Issue'
import { expecting, lastOf, withLast } from './context'
import { wirePath } from './path'
import { nameOf } from './words'

/** What was wanted, from the type's name alone: it never has the value, as an error's `message` may. */
export const expectationOf = ({ value, context }: t.ValidationError): string =>
  `${value === undefined ? 'Missing: expected' : 'Expected'} ${nameOf(
    lastOf(context)?.type ?? { name: 'another value' }
  )}`

/** An error with a message. PathReporter prints that in place of the path, so the path is put before it. */
export const withMessage = (value: unknown, c: t.Context, expected: string, bareMessage: string): t.ValidationError => {
  const path = wirePath(c).join('.')
  return {
    value,
    context: withLast(c, Object.assign(expecting(expected), { bareMessage }), value),
    message: path === '' ? bareMessage : `${path}: ${bareMessage}`
  }
}

/** An error's own message, without a path that `withMessage` added. */
export const messageOf = ({ context, message }: t.ValidationError): string | undefined => {
  const type = lastOf(context)?.type
  return type !== undefined && 'bareMessage' in type ? String(type.bareMessage) : message
}

/** `start` and `input` are as for `wirePath`. */
export const issueOf = (error: t.ValidationError, start?: number, input?: unknown): Issue => ({
  path: wirePath(error.context, start, input),
  message: messageOf(error) ?? expectationOf(error)
})
