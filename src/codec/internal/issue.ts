// An io-ts error as plain data.
import type * as t from 'io-ts'
import type { Issue } from '../Issue'
import { lastOf } from './errors'
import { wirePath } from './path'

/** What was wanted, from the type's name alone: it never has the value, as an error's `message` may. */
export const expectationOf = ({ value, context }: t.ValidationError): string =>
  `${value === undefined ? 'Missing: expected' : 'Expected'} ${lastOf(context)?.type.name ?? 'another value'}`

/** `start` and `input` are as for `wirePath`. */
export const issueOf = (error: t.ValidationError, start?: number, input?: unknown): Issue => {
  const type = lastOf(error.context)?.type
  // An untagged form puts the path before a member's message, for PathReporter. An issue has a path of its own.
  const message = type !== undefined && 'bareMessage' in type ? String(type.bareMessage) : error.message
  return { path: wirePath(error.context, start, input), message: message ?? expectationOf(error) }
}
