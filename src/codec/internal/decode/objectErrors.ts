// The errors that a struct has for its object as a whole.
import type * as t from 'io-ts'
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { expecting, lastOf, withLast } from '../errors/context'
import { addErrors, contextOf, type InputPosition, takeErrors } from './run'

/** A group is given a copy with only its keys, but an error about it must show what was sent: a typo is among the rest. */
export const showSent = (u: UnknownRecord, view: UnknownRecord, at: InputPosition, mark: number): void => {
  const { errors } = at.run
  if (errors.length <= mark) return
  const level = Math.max(contextOf(at).length - 1, 0)
  const isCopy = (part: unknown): boolean =>
    part === view || (isRecord(part) && Object.keys(part).every((key) => Object.is(part[key], getOwn(view, key))))
  for (let i = mark; i < errors.length; i++) {
    const { context, message } = errors[i]
    const given = lastOf(context)?.actual
    if ((context.length <= level || context[level].actual === given) && isCopy(given)) {
      const sent = context.map((entry) => (given !== u && entry.actual === given ? { ...entry, actual: u } : entry))
      errors[i] = { value: u, context: sent, message }
    }
  }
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
  addErrors(
    at.run,
    takeErrors(at.run, mark).flatMap((error) => (error === own[0] ? [joined] : isOwn(error) ? [] : [error]))
  )
}
