// What every codec here is made with.
import * as t from 'io-ts'
import { MAX_DEPTH, tooDeep } from './errors'
import { type Passes, passes } from './plain'

export type Validate<A = unknown> = (u: unknown, c: t.Context) => t.Validation<A>

/**
 * A codec that fails, instead of overflowing the stack, on input that nests too deeply.
 *
 * The wire forms work on members of any type, so this is where a public signature's `A` and `O` are taken on trust.
 * The type tests pin those, and the round-trip tests hold the forms to them.
 */
export const define = <A, O>(
  name: string,
  is: (u: unknown) => boolean,
  validate: Validate,
  encode: (a: never) => unknown
): t.Type<A, O> =>
  new t.Type<A, O>(
    name,
    is as t.Is<A>,
    (u, c) => (c.length > MAX_DEPTH + 1 ? tooDeep(u, c) : (validate(u, c) as t.Validation<A>)),
    encode as t.Encode<A, O>
  )

/** A codec that only tests. It stands in for a `t.union` of primitives, whose branches would show in the path. */
export const guard = (name: string, is: (u: unknown) => boolean): t.Mixed =>
  define(name, is, (u, c) => (is(u) ? t.success(u) : t.failure(u, c)), t.identity)

/** Validates what was found under a key. */
export type ValidateAt = (key: string, u: unknown, c: t.Context) => t.Validation<unknown>

export const validatorOf = (codec: t.Mixed): ValidateAt => {
  let isPlain: Passes | undefined
  return (key, u, c) =>
    (isPlain ??= passes(codec))(u) ? t.success(u) : codec.validate(u, t.appendContext(c, key, codec, u))
}

/** Both results, or the errors of each. */
export const zip = <A>(
  l: t.Validation<unknown>,
  r: t.Validation<unknown>,
  f: (l: unknown, r: unknown) => A
): t.Validation<A> => {
  if (l._tag === 'Left') return r._tag === 'Left' ? t.failures(l.left.concat(r.left)) : l
  return r._tag === 'Left' ? r : t.success(f(l.right, r.right))
}

/** For a set-up that no input could satisfy: a programmer's mistake, found while the codec is built. */
export const contradiction = (name: string, problem: string): never => {
  throw new Error(`Cannot build the codec ${name}: ${problem}`)
}
