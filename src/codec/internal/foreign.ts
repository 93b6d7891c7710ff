// The issues of a Standard Schema as io-ts errors.
import * as t from 'io-ts'
import type { StandardIssue } from '../Standard'
import { expecting } from './errors'
import { withMessage } from './issue'

const keysOf = ({ path = [] }: StandardIssue): ReadonlyArray<PropertyKey> =>
  [...path].map((step) => (typeof step === 'object' ? step.key : step))

/** One error for each path, since io-ts-reporters prints none for a path that has several. */
export const errorsFrom = (issues: ReadonlyArray<StandardIssue>, name: string, u: unknown, c: t.Context): t.Errors => {
  const places = new Map<string, { readonly keys: ReadonlyArray<PropertyKey>; readonly messages: Array<string> }>()
  for (const issue of issues) {
    const keys = keysOf(issue)
    const id = JSON.stringify(keys.map(String))
    const place = places.get(id) ?? { keys, messages: [] }
    places.set(id, place)
    place.messages.push(issue.message)
  }
  const type = expecting(name)
  return [...places.values()].map(({ keys, messages }) => {
    let [value, context] = [u, c]
    keys.forEach((key, i) => {
      value = typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
      // Where the path leaves the input, as after a transform, each step still needs a value of its own to count as one.
      const standIn = i === keys.length - 1 ? undefined : typeof keys[i + 1] === 'number' ? [] : {}
      context = t.appendContext(context, String(key), type, value ?? standIn ?? value)
    })
    return withMessage(value, context, name, messages.join('; '))
  })
}
