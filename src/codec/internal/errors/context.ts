// Errors that read well through both PathReporter and io-ts-reporters.
//
// PathReporter prints a `message` in place of the path. So a cause is not a message: it is the name of the type in the
// context's last entry, which both reporters print beside the path. It says what was expected and never quotes the
// input, which leaves the choice of showing that to the reporter.
import * as t from 'io-ts'

/** What an expectation is about, for `explain`. */
export interface Subject {
  /** The keys of the object that a rule speaks of. */
  readonly keys?: ReadonlyArray<string>
  /** The values that a tag may have. */
  readonly tags?: ReadonlyArray<unknown>
  /** For a key that is refused: those that would not be. */
  readonly allowed?: ReadonlyArray<string>
}

/** A stand-in for a codec, of which reporters read only the name. */
export const expecting = (
  name: string,
  subject?: Subject
): t.Decoder<unknown, never> & { readonly subject: Subject | undefined } => ({
  name,
  validate: t.never.validate,
  decode: t.never.decode,
  subject
})

export const lastOf = (c: t.Context): t.ContextEntry | undefined => c[c.length - 1]

/** The same place, with another type and value in the last entry. */
export const withLast = (c: t.Context, type: t.ContextEntry['type'], actual: unknown): t.Context => {
  const context = c.slice(0, -1)
  context.push({ key: lastOf(c)?.key ?? '', type, actual })
  return context
}
