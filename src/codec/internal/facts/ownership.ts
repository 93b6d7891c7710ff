// Which keys of a struct's object belong to the value of one of its groups.
import { hasOwn, isRecord } from '../../../internal/record'
import type { Codec, Of } from '../model/description'
import { memoized } from '../model/memoized'

/**
 * Only a union's answers differ, since its value doesn't say which member it is of.
 * - `read`: the keys of the member that has just decoded the value.
 * - `writes`: those of any member that the value fits, as the plain union would write them.
 * - `wouldRead`: those of every member that it fits. Such a key, kept beside the value, would become a part of it.
 */
export type Question = 'read' | 'writes' | 'wouldRead'

export type KeyTest = (key: string) => boolean

/** `written` is the value's encoding, if that is at hand. */
export type Owns = (value: unknown, question: Question, written?: unknown) => KeyTest

export const anyOf =
  (tests: ReadonlyArray<KeyTest>): KeyTest =>
  (key) =>
    tests.some((test) => test(key))

export const keysIn =
  (u: unknown): KeyTest =>
  (key) =>
    isRecord(u) && hasOwn(u, key)

/** What it would lose is left to the struct. */
export const ownsWhatItWrites =
  (codec: Codec): Owns =>
  (value, _, written) => {
    try {
      return keysIn(written ?? codec.encode(value))
    } catch {
      // A codec that only decodes.
      return () => true
    }
  }

/** By the codec, since a struct that is flattened runs other copies of its groups than the outer one asks. */
const resultsByValue = /*#__PURE__*/ memoized((_: Codec) => new WeakMap<object, ReadonlyArray<unknown>>())

/** The `onDecoded` of a union or an intersection. */
export const recorderFor = (codec: Codec): ((value: unknown, results: ReadonlyArray<unknown>) => void) => {
  const recorded = resultsByValue(codec)
  return (value, results) => recorded.set(Object(value), results)
}

export const ownsByMembers = (
  codec: Codec,
  { kind, members }: Of<'union' | 'intersection'>,
  owners: ReadonlyArray<Owns>
): Owns => {
  const recorded = resultsByValue(codec)
  return (value, question, written) => {
    const results = question === 'read' ? recorded.get(Object(value)) : undefined
    if (results !== undefined) return anyOf(results.flatMap((result, i) => owners[i](result, question)))
    const tests = owners.flatMap((owns, i) =>
      kind === 'intersection' || members[i].is(value) ? owns(value, question, written) : []
    )
    return kind === 'intersection' || (question === 'writes' && tests.length > 0)
      ? anyOf(tests)
      : (key) => tests.every((test) => test(key))
  }
}
