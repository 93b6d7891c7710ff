// The errors of an untagged form that no member took: each member's reasons, under that member's name.
import * as t from 'io-ts'
import type { UnknownRecord } from '../../../internal/record'
import type { Tag } from '../../../OneOf'
import { expecting, lastOf, withLast } from '../errors/context'
import { messageOf, withMessage } from '../errors/issue'
import { startBelow, steps } from '../errors/path'
import { nameOf, quote } from '../errors/words'
import type { Precheck, RequiredKey } from '../facts/precheck'

/** The type in the last entry of an error that is some member's. */
class Blamed implements t.Decoder<unknown, never> {
  readonly name: string
  readonly validate = t.never.validate
  readonly decode = t.never.decode

  constructor(readonly expected: string, readonly label: string) {
    this.name = expected + label
  }
}

export const labelOf = (member: Tag): string => ` (as ${typeof member === 'number' ? 'member ' : ''}${quote(member)})`

const blamedIn = ({ context }: t.ValidationError): Blamed | undefined => {
  const type = lastOf(context)?.type
  return type instanceof Blamed ? type : undefined
}

/** Marks an error as that of a member, which was given the context `c`. The innermost member keeps the blame. */
export const blame = (error: t.ValidationError, label: string, codec: t.Any, c: t.Context): t.ValidationError => {
  if (blamedIn(error) !== undefined) return error
  const { value, context } = error
  const last = lastOf(context)
  // A member adds no entry of its own, since it isn't a step on the wire: one that fails outright leaves `c` as it is.
  const expected = last === undefined || last === lastOf(c) ? nameOf(codec) : nameOf(last.type)
  return { value, context: withLast(context, new Blamed(expected, label), last?.actual), message: messageOf(error) }
}

export type BlameMisfit = (misfit: 'kind' | RequiredKey, u: unknown, c: t.Context) => t.ValidationError

/** The error that a member would have given, had it not been skipped. */
export const misfitBlamer = (label: string, codec: t.Any, { requirements }: Precheck): BlameMisfit => {
  const whole = new Blamed(nameOf(codec), label)
  const byKey = requirements.map(({ codec }) => new Blamed(nameOf(codec), label))
  return (misfit, u, c) => {
    if (misfit === 'kind') return { value: u, context: withLast(c, whole, u), message: undefined }
    // Safe: only a record is ruled out by a key.
    const value = (u as UnknownRecord)[misfit.key]
    const context = t.appendContext(c, misfit.key, byKey[requirements.indexOf(misfit)], value)
    return { value, context, message: undefined }
  }
}

const merged = (errors: t.Errors, context: t.Context): t.ValidationError => {
  const { value } = errors[0]
  const reasons = errors.map((error) => ({ ...blamedIn(error), message: error.message }))
  const listed = (text: (reason: (typeof reasons)[number]) => unknown): string =>
    [...new Set(reasons.map((reason) => `${text(reason)}${reason.label}`))].join(' or ')
  const expected = listed(({ expected }) => expected)
  return reasons.every(({ message }) => message === undefined)
    ? { value, context: withLast(context, expecting(expected), value) }
    : withMessage(
        value,
        context,
        expected,
        listed(({ message, expected }) => message ?? `expected ${expected}`)
      )
}

/** Whether an error that is alone at its place, `depth` steps under `c`, already reads as `merged` would make it. */
const isReady = ({ context, message }: t.ValidationError, c: t.Context, depth: number): boolean =>
  message === undefined && context[0] === c[0] && context.length === c.length + depth

/** Whether each error is at a key of its own, right under `c`, as those of skipped members mostly are. */
const areAtOwnKeys = (errors: t.Errors, u: unknown, c: t.Context): boolean => {
  // For so few, comparing each with each is quicker than a Set.
  if (errors.length > 16) return false
  for (let i = 0; i < errors.length; i++) {
    if (!isReady(errors[i], c, 1)) return false
    const { key, actual } = errors[i].context[c.length]
    if (Object.is(actual, u)) return false
    for (let j = 0; j < i; j++) if (errors[j].context[c.length].key === key) return false
  }
  return true
}

/** One error for each place on the wire, since io-ts-reporters prints none at all for a place that has several. */
export const onePerPath = (errors: t.Errors, u: unknown, c: t.Context): t.Errors => {
  // An ambiguity comes alone and is no member's.
  if (errors.length === 1 && blamedIn(errors[0]) === undefined) return errors
  if (areAtOwnKeys(errors, u, c)) return errors
  const places = new Map<string | undefined, { readonly below: t.Context; readonly errors: t.Errors }>()
  for (const error of errors) {
    const below = steps(error.context, startBelow(error, c), u)
    const path = below.reduce<string | undefined>(
      (keys, { key }) => (keys === undefined ? key : `${keys}\0${key}`),
      undefined
    )
    const position = places.get(path)
    if (position === undefined) places.set(path, { below, errors: [error] })
    else position.errors.push(error)
  }
  const explained: t.Errors = []
  for (const { below, errors } of places.values()) {
    explained.push(
      errors.length === 1 && isReady(errors[0], c, below.length) ? errors[0] : merged(errors, c.concat(below))
    )
  }
  return explained
}
