/**
 * Makes any io-ts codec decode through generated code.
 *
 * @since 0.2.0
 */
import type * as t from 'io-ts'
import { validatorOf } from './internal/decode/entry'
import { FAILED } from './internal/decode/run'
import { contradiction } from './internal/errors/mistakes'
import { copyWith } from './internal/forms/define'
import { generate } from './internal/generate/generate'
import type { Attempt } from './internal/model/description'

/**
 * A copy of the codec with the same results and errors, which decodes valid input several times as fast. The code is
 * generated at the first decode. Where the platform forbids that, as a Content Security Policy may, the copy decodes as
 * this library's codecs do by default.
 *
 * Generated code builds no errors: on a failure, the default decoder runs as well. So **a `validate` or a predicate of
 * yours may run twice**, each time with io-ts's context.
 *
 * `maxErrors` keeps only the first errors, which bounds the memory that hostile input can take. Compile the outermost
 * codec: inside another codec of this library, the copy keeps its `maxErrors`, but its generated code isn't used.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { compile } from 'fp-ts-any-of/codec/Compile'
 *
 * const Ids = compile(t.array(t.type({ id: t.number })), { maxErrors: 1 })
 * assert.deepStrictEqual(Ids.decode([{ id: 1 }]), E.right([{ id: 1 }]))
 * assert.deepStrictEqual(E.mapLeft((errors: t.Errors) => errors.length)(Ids.decode([{}, {}])), E.left(1))
 *
 * @category combinators
 * @since 0.2.0
 */
export const compile = <C extends t.Any>(codec: C, options?: { readonly maxErrors?: number }): C => {
  const limit = options?.maxErrors ?? Infinity
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0))
    contradiction(codec.name, `maxErrors is ${limit}, not a positive integer`)
  let generated: Attempt | undefined
  const attempt: Attempt = (u, depth, limit, c) => (generated ??= generate(codec) ?? (() => FAILED))(u, depth, limit, c)
  const [validate, byDefault] = [validatorOf(() => codec, limit, attempt), validatorOf(() => codec, limit)]
  return copyWith(
    codec,
    { attempt, ...(limit !== Infinity && { maxErrors: limit }) },
    {
      validate,
      decode: (u) => {
        const value = (generated ?? attempt)(u, 0, limit)
        return value === FAILED ? byDefault(u, [{ key: '', type: codec, actual: u }]) : { _tag: 'Right', right: value }
      }
    }
  )
}
