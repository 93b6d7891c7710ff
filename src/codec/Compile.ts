/**
 * Makes any io-ts codec faster, through generated code.
 *
 * @since 0.2.0
 */
import * as t from 'io-ts'
import { checkOptions } from '../internal/arguments'
import { validatorOf } from './internal/decode/entry'
import { budgetFor, FAILED } from './internal/decode/run'
import { contradiction } from './internal/errors/mistakes'
import { checkCodec } from './internal/forms/arguments'
import { copyWith } from './internal/forms/define'
import { type Attempt, attemptFor, withCode } from './internal/generate/attempt'
import { generatedEncoder } from './internal/generate/encode'
import { handOver } from './internal/generate/handover'
import { generatedGuard } from './internal/generate/is'
import type { Part } from './internal/generate/parts'
import type { Notes } from './internal/model/description'
import { compiledFrom, uncompiled } from './internal/model/functions'

/** A function with the results of `own`, whose code is generated at its first call. */
const inPlaceOf = <F extends object>(own: F, generate: () => Part): F => {
  let part: Part | undefined
  const compiled: object = (u: unknown) => (part ??= generate())(u)
  compiledFrom.set(compiled, uncompiled(own))
  // Safe: it gives the same results.
  return compiled as F
}

/**
 * A copy of the codec with the same results and errors, whose `decode`, `encode` and `is` run generated code. A part's code
 * is generated when it is first needed, once for all the codecs that hold it. Where the platform forbids that, as a
 * Content Security Policy may, the copy works as this library's codecs do by default.
 *
 * Generated code builds no errors: on a failure, the default decoder runs as well. So **a `validate` or a predicate of
 * yours may run twice**, each time with io-ts's context. An `encode` of yours runs once.
 *
 * `maxErrors` keeps only the first errors, which bounds the memory that hostile input can take.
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
  checkCodec('compile', 'the first argument', codec)
  checkOptions('compile', options, { optional: ['maxErrors'] })
  const limit = options?.maxErrors ?? Infinity
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0))
    contradiction(codec.name, `maxErrors is ${limit}, not a positive integer`)
  const notes: Notes = {
    withCode: (inner, byDefault) => withCode(inner, byDefault, limit),
    ...(limit !== Infinity && { maxErrors: limit })
  }
  const [validate, budget] = [validatorOf(() => copy, limit), budgetFor(limit)]
  let attempt: Attempt | undefined
  const copy: C = copyWith(codec, notes, {
    validate,
    // Valid input needs no run of the default decoder around it.
    decode: (u) => {
      const value = (attempt ??= attemptFor(codec))(u, budget && { ...budget })
      return value === FAILED
        ? handOver(validate, u, [{ key: '', type: codec, actual: u }])
        : { _tag: 'Right', right: value }
    },
    is: inPlaceOf(codec.is, () => generatedGuard(codec)),
    // io-ts skips work for a codec whose `encode` is this very function.
    encode: codec.encode === t.identity ? t.identity : inPlaceOf(codec.encode, () => generatedEncoder(codec))
  })
  return copy
}
