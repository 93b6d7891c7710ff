// Where a run of errors came from. io-ts's errors can't show that, and `explain` needs it: which member of an untagged
// form gave which, what a limit cut off, and what was merged for a reporter's sake.
import type * as t from 'io-ts'
import type { Codec } from '../model/description'

/** What one member of a union or of an untagged form said of the input. */
export interface Refusal {
  readonly codec: Codec
  /** The first of `count`. */
  readonly errors: t.Errors
  readonly count: number
  /** For a member that was skipped for one key: runs it, to find its other errors too. */
  readonly complete?: () => Refusal
}

export type Origin =
  | {
      readonly kind: 'choice'
      readonly context: t.Context
      readonly input: unknown
      /** Whether each member has an entry of its own in the context, as in a `t.union`. */
      readonly hasBranches: boolean
      readonly refusals: () => ReadonlyArray<Refusal>
    }
  | {
      readonly kind: 'group'
      readonly context: t.Context
      readonly codec: Codec
      readonly keys: ReadonlyArray<string>
      readonly errors: t.Errors
    }
  /** They stand for these others. */
  | { readonly kind: 'summary'; readonly errors: t.Errors }

/** A hidden key of a run's first error, which so stays equal to io-ts's own. A WeakMap would double the cost of a failure. */
const ORIGIN = /*#__PURE__*/ Symbol('origin')

/** The origin of the run that this error begins, with the run. */
export const originOf = (error: t.ValidationError): readonly [Origin, t.Errors] | undefined =>
  Reflect.get(error, ORIGIN)

/** It changes `errors`. The first becomes a copy, since the very same error may also begin another run. */
export const withOrigin = (errors: t.Errors, origin: Origin): t.Errors => {
  // Not a spread: V8 gives each such copy a class of its own once it gains a key, which slows all that read errors.
  if (errors.length > 0)
    errors[0] = Object.defineProperty(Object.assign({}, errors[0]), ORIGIN, { value: [origin, errors] })
  return errors
}
