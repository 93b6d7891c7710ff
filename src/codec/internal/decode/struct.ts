// `Struct.struct`: each key of the input goes to a field, to a group, or by the rule for unknown keys.
import type * as t from 'io-ts'
import { getOwn, hasOwn, setOwn, type UnknownRecord } from '../../../internal/record'
import { expecting, lastOf, withLast } from '../errors/context'
import { quote } from '../errors/words'
import { groupNamesOf, layoutOf } from '../facts/layout'
import { lookUp } from '../model/absent'
import type { Of } from '../model/description'
import { type MemberOf, read } from './member'
import {
  addErrors,
  contextOf,
  type Decode,
  entryOf,
  fail,
  FAILED,
  type InputPosition,
  isReadable,
  reject,
  stepInto,
  takeErrors,
  withOtherInput
} from './run'

type Mutable = Record<string, unknown>

/** The errors that groups have for the object as a whole, as one: io-ts-reporters prints nothing for a place with two. */
const joinOwnErrors = (u: unknown, at: InputPosition, mark: number): void => {
  const length = Math.max(contextOf(at).length, 1)
  const isOwn = ({ context }: t.ValidationError): boolean => context.length === length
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

export const struct = (description: Of<'struct'>, memberOf: MemberOf): Decode => {
  const { fields, unknown, absent, needsOne, expected } = description
  const { groups, owners, open } = layoutOf(description)
  const members = fields.map(({ codec }, i) => memberOf(groups[i]?.narrowed ?? codec))
  const groupNames = new Set(groupNamesOf(description))
  const noSuchKey = expecting('no such key')

  const addUnknown = (key: string, value: unknown, decoded: Mutable, at: InputPosition): boolean => {
    if (unknown === 'keep' && !groupNames.has(key)) setOwn(decoded, key, value)
    else if (unknown !== 'strip' && value !== undefined) {
      const type =
        unknown === 'refuse' ? noSuchKey : expecting(`no such key, since the flattened ${quote(key)} has its name`)
      fail(value, stepInto(at, key, type, value))
      return false
    }
    return true
  }

  /** Gives each group its keys, and `decoded` the order of the input. */
  const deal = (u: UnknownRecord, views: Array<Mutable>, decoded: Mutable, at: InputPosition): boolean => {
    let isValid = true
    for (const key in u) {
      if (!Object.prototype.hasOwnProperty.call(u, key)) continue
      const i = owners.get(key) ?? open
      if (i === undefined) isValid = addUnknown(key, u[key], decoded, at) && isValid
      else {
        if (groups[i] !== undefined) setOwn((views[i] ??= {}), key, u[key])
        setOwn<unknown>(decoded, fields[i].name, undefined)
      }
    }
    return isValid
  }

  /** What the matching variant doesn't declare is unknown. */
  const addLeftovers = (
    view: UnknownRecord,
    owns: (key: string) => boolean,
    decoded: Mutable,
    at: InputPosition
  ): boolean => {
    let isValid = true
    for (const key in view) if (!owns(key)) isValid = addUnknown(key, view[key], decoded, at) && isValid
    return isValid
  }

  const hasNone = (u: UnknownRecord): boolean => fields.every(({ name }) => getOwn(u, name) === undefined)

  const keepsAll = groupNames.size === 0 && unknown === 'keep'
  return (u, at) => {
    if (!isReadable(u, at) || (needsOne && hasNone(u))) return reject(u, at, expected)
    const mark = at.run.count
    const isCopied = keepsAll && !hasOwn(u, '__proto__')
    const decoded: Mutable = isCopied ? Object.assign({}, u) : {}
    const views: Array<Mutable> = []
    let isValid = isCopied || deal(u, views, decoded, at)
    for (let i = 0; i < fields.length; i++) {
      const { name, role } = fields[i]
      const group = groups[i]
      let result: unknown
      if (group === undefined) {
        const value = lookUp(u, name, role === 'optional' ? absent : 'missing')
        if (value === undefined && role === 'optional') {
          if (hasOwn(decoded, name)) delete decoded[name]
          continue
        }
        result = read(members[i], name, value, at)
      } else {
        const view = views[i] ?? {}
        result = members[i].decoder.decode(
          view,
          withOtherInput(at, at.type ?? entryOf(at)?.type ?? members[i].codec, view)
        )
        if (result !== FAILED) isValid = addLeftovers(view, group.owns(result, 'read'), decoded, at) && isValid
      }
      if (result === FAILED) isValid = false
      else setOwn(decoded, name, result)
    }
    if (isValid) return decoded
    if (groupNames.size > 1 && at.run.errors.length > mark + 1) joinOwnErrors(u, at, mark)
    return FAILED
  }
}
