// The errors that a struct has for its object as a whole.
import type * as t from 'io-ts'
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { expecting, lastOf, withLast } from '../errors/context'
import { withOrigin } from '../errors/origin'
import type { Codec } from '../model/description'
import { addErrors, contextOf, type InputPosition, takeErrors } from './run'

/** A group is given a copy with only its keys, but an error about it must show what was sent: a typo is among the rest. */
const showingSent = (
  error: t.ValidationError,
  u: UnknownRecord,
  view: UnknownRecord,
  level: number
): t.ValidationError => {
  const { context, message } = error
  const given = lastOf(context)?.actual
  const isCopy = (): boolean =>
    given === view || (isRecord(given) && Object.keys(given).every((key) => Object.is(given[key], getOwn(view, key))))
  if ((context.length > level && context[level].actual !== given) || !isCopy()) return error
  const sent = context.map((entry) => (given !== u && entry.actual === given ? { ...entry, actual: u } : entry))
  return { value: u, context: sent, message }
}

/** Makes the errors since `mark` those of a group, which was given `view` out of `u`. */
export const asGroupErrors = (
  { codec, keys }: { readonly codec: Codec; readonly keys: ReadonlyArray<string> },
  u: UnknownRecord,
  view: UnknownRecord,
  at: InputPosition,
  mark: number
): void => {
  if (at.run.errors.length <= mark) return
  const [context, errors] = [contextOf(at), at.run.errors.splice(mark)]
  const shown = errors.map((error) => showingSent(error, u, view, Math.max(context.length - 1, 0)))
  for (const error of withOrigin(shown, { kind: 'group', context, codec, keys, errors })) at.run.errors.push(error)
}

/** Makes them one, since io-ts-reporters prints nothing for a place with two. */
export const joinOwnErrors = (u: unknown, at: InputPosition, mark: number): void => {
  if (at.run.errors.length < mark + 2) return
  const length = Math.max(contextOf(at).length, 1)
  const isOwn = ({ context }: t.ValidationError): boolean => context.length === length && lastOf(context)?.actual === u
  const own = at.run.errors.slice(mark).filter(isOwn)
  if (own.length < 2) return
  const names = own.map(({ context }) => lastOf(context)?.type.name)
  const texts = own.map(({ message }, i) => message ?? `expected ${names[i]}`)
  const joined = {
    value: u,
    context: withLast(own[0].context, expecting(names.join(', and ')), u),
    message: own.some(({ message }) => message !== undefined) ? texts.join(', and ') : undefined
  }
  const errors = takeErrors(at.run, mark)
  const shown = errors.flatMap((error) => (error === own[0] ? [joined] : isOwn(error) ? [] : [error]))
  addErrors(at.run, withOrigin(shown, { kind: 'summary', errors }))
}
