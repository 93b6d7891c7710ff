// The errors of an untagged form that no member took: each member's reasons, under that member's name.
import type * as t from 'io-ts'
import type { Tag } from '../../OneOf'
import { expecting, quote, steps, wirePath, withLast } from './errors'

interface Reason extends t.ValidationError {
  readonly member: Tag
  readonly expected: string
}

const isReason = (error: t.ValidationError): error is Reason => 'member' in error

/** Marks an error as a member's, which was given the context `c`. The innermost member keeps the blame. */
export const blame = (error: t.ValidationError, member: Tag, codec: t.Any, c: t.Context): t.ValidationError => {
  if (isReason(error)) return error
  const { value, context, message } = error
  const last = context[context.length - 1]
  // A member adds no entry of its own, since it isn't a step on the wire: one that fails outright leaves `c` as it is.
  const reason: Reason = {
    value,
    context,
    message,
    member,
    expected: last === undefined || last === c[c.length - 1] ? codec.name : last.type.name
  }
  return reason
}

const listed = (reasons: ReadonlyArray<Reason>, text: (reason: Reason) => string): string => {
  const labelled = reasons.map(
    (reason) => `${text(reason)} (as ${typeof reason.member === 'number' ? 'member ' : ''}${quote(reason.member)})`
  )
  return labelled.length === 1 ? labelled[0] : [...new Set(labelled)].join(' or ')
}

interface Place {
  /** The steps from the codec's input to here. */
  readonly below: t.Context
  readonly reasons: Array<Reason>
}

const errorAt = ({ below, reasons }: Place, c: t.Context): t.ValidationError => {
  const { value } = reasons[0]
  const context = withLast(c.concat(below), expecting(listed(reasons, ({ expected }) => expected)), value)
  if (reasons.every(({ message }) => message === undefined)) return { value, context }
  // A member's own message has to stay a message, which hides the path from PathReporter unless it holds that too.
  const path = wirePath(context).join('.')
  const messages = listed(reasons, ({ message, expected }) => message ?? `expected ${expected}`)
  return { value, context, message: path === '' ? messages : `${path}: ${messages}` }
}

/** One error for each place on the wire, since io-ts-reporters prints none at all for a place that has several. */
export const explain = (errors: t.Errors, u: unknown, c: t.Context): t.Errors => {
  if (!errors.every(isReason)) return errors
  const places = new Map<string, Place>()
  for (const reason of errors) {
    // A member that calls another codec's `decode` reports in a context of its own, which starts at this place.
    const below = steps(reason.context, c.length === 0 || reason.context[0] === c[0] ? c.length : 1, u)
    const path = below.reduce((keys, { key }) => `${keys}\0${key}`, '')
    const place = places.get(path)
    if (place === undefined) places.set(path, { below, reasons: [reason] })
    else place.reasons.push(reason)
  }
  return [...places.values()].map((place) => errorAt(place, c))
}
