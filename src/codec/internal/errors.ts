// Errors that read well through both PathReporter and io-ts-reporters.
//
// PathReporter prints a `message` in place of the path. So a cause is not a message: it is the name of the type in the
// context's last entry, which both reporters print beside the path. It says what was expected and never quotes the
// input, which leaves the choice of showing that to the reporter.
import * as t from 'io-ts'

export type Failure = t.Validation<never>

export const quote = (name: string | number): string => JSON.stringify(name)

export const quoteAll = (names: ReadonlyArray<string | number>): string => names.map(quote).join(', ')

/** A stand-in for a codec, of which reporters read only the name. */
export const expecting = (name: string): t.Decoder<unknown, never> => ({
  name,
  validate: t.never.validate,
  decode: t.never.decode
})

/** The same place, with another type and value in the last entry. */
export const withLast = (c: t.Context, type: t.ContextEntry['type'], actual: unknown): t.Context => {
  const context = c.slice(0, -1)
  context.push({ key: c[c.length - 1]?.key ?? '', type, actual })
  return context
}

export const reject = (u: unknown, c: t.Context, expected: string): Failure =>
  t.failure(u, withLast(c, expecting(expected), u))

/** The entries from `start` on that step into the input, without those for a branch of `t.union` or `t.intersection`. */
export const steps = (c: t.Context, start: number, input: unknown): t.Context => {
  const found: Array<t.ContextEntry> = []
  // Not every context records the input: that of a codec from `withValidate` doesn't.
  let parent = c[start - 1]?.actual === undefined ? input : c[start - 1].actual
  for (let i = start; i < c.length; parent = c[i++].actual) {
    if (!Object.is(c[i].actual, parent)) found.push(c[i])
  }
  return found
}

const UNKNOWN = {}

/** The keys that lead to a place in the input. */
export const wirePath = (c: t.Context): ReadonlyArray<string> => steps(c, 1, UNKNOWN).map((entry) => entry.key)

export const MAX_DEPTH = 1000

const shallowEnough = /*#__PURE__*/ expecting(`at most ${MAX_DEPTH} levels of nesting`)

/** It has a message and hides the value: a reporter would overflow the stack in printing that. */
export const tooDeep = (u: unknown, c: t.Context): Failure =>
  t.failure(
    '…',
    withLast(c, shallowEnough, u),
    `Nested too deeply: more than ${MAX_DEPTH} levels at ${wirePath(c).slice(0, 8).join('.')}…`
  )

export const isTooDeep = ({ context }: t.ValidationError): boolean =>
  context[context.length - 1]?.type === shallowEnough
