// The issues of a Standard Schema as io-ts errors.
import * as t from 'io-ts'
import type { StandardIssue } from '../../Standard'
import { withMessage } from './issue'

const keysOf = ({ path = [] }: StandardIssue): ReadonlyArray<PropertyKey> =>
  [...path].map((step) => (typeof step === 'object' ? step.key : step))

interface IssuesAtPath {
  readonly keys: ReadonlyArray<PropertyKey>
  readonly messages: Array<string>
}

const byPath = (issues: ReadonlyArray<StandardIssue>): ReadonlyArray<IssuesAtPath> => {
  const places = new Map<string, IssuesAtPath>()
  for (const issue of issues) {
    const keys = keysOf(issue)
    const id = JSON.stringify(keys.map(String))
    const place = places.get(id) ?? { keys, messages: [] }
    places.set(id, place)
    place.messages.push(issue.message)
  }
  return [...places.values()]
}

type ErrorsFrom = (issues: ReadonlyArray<StandardIssue>, u: unknown, c: t.Context) => t.Errors

/** For the codec of this name: one error for each path, since io-ts-reporters prints none for a path that has several. */
export const errorsFor = (name: string): ErrorsFrom => {
  // The input may not show what a step is, as after a transform. The type of the entry before it does.
  const [list, table] = [t.array(t.unknown, name), t.record(t.string, t.unknown, name)]
  return (issues, u, c) =>
    byPath(issues).map(({ keys, messages }) => {
      let [value, context] = [u, c]
      keys.forEach((key, i) => {
        value = typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
        const type = typeof keys[i + 1] === 'number' ? list : table
        // Where the path leaves the input, each step still needs a value of its own to count as one.
        context = t.appendContext(context, String(key), type, value ?? Symbol())
      })
      return withMessage(value, context, name, messages.join('; '))
    })
}
