// `Struct.struct`: each key of the input goes to a field, to a group, or by the rule for unknown keys.
import { hasOwn, setOwn, type UnknownRecord } from '../../../internal/record'
import { expecting } from '../errors/context'
import { isUnderItsName, layoutOf, reservedNamesOf } from '../facts/layout'
import type { KeyTest } from '../facts/ownership'
import { isAbsent } from '../model/absent'
import type { Of } from '../model/description'
import { hasField, LEFT_OUT, readField } from './fields'
import { type MemberOf, passesAsIs } from './member'
import { asGroupErrors, joinOwnErrors } from './objectErrors'
import {
  type Decode,
  entryOf,
  fail,
  FAILED,
  type InputPosition,
  isReadable,
  reject,
  stepInto,
  withOtherInput
} from './run'

type Mutable = Record<string, unknown>

/** The bits of a small integer, and its sign. */
const MAX_SETTLED = 30
const REFUSED = -0x40000000

export const struct = (description: Of<'struct'>, memberOf: MemberOf): Decode => {
  const { fields, unknown, needsOne, expected } = description
  const { groups, owners, open } = layoutOf(description)
  const members = fields.map(({ codec }, i) => memberOf(groups[i]?.narrowed ?? codec))
  const needsView = groups.map((group) => group !== undefined && !group.readsOnlyItsKeys)
  const reserved = new Set(reservedNamesOf(description))
  const refusal = expecting(unknown === 'refuse' ? 'no such key' : 'no such key, as its name is reserved', {
    allowed: [...owners.keys()]
  })
  const keys = needsOne ? [...owners.keys()] : undefined

  const addUnknown = (key: string, value: unknown, decoded: Mutable, at: InputPosition): boolean => {
    if (unknown === 'keep' && !reserved.has(key)) setOwn(decoded, key, value)
    else if (unknown !== 'strip' && value !== undefined) {
      fail(value, stepInto(at, key, refusal, value))
      return false
    }
    return true
  }

  const isSimple = fields.map(({ keys }, i) => keys.length === 1 && i < MAX_SETTLED)

  /**
   * Gives each group its keys, and `decoded` the order of the input. The result has a bit for each field that is settled
   * thereby, since the kind of its value is enough. It is negative where an unknown key is refused.
   */
  const deal = (u: UnknownRecord, views: Array<Mutable>, decoded: Mutable, at: InputPosition): number => {
    let settled = 0
    for (const key in u) {
      if (!Object.prototype.hasOwnProperty.call(u, key)) continue
      const i = owners.get(key) ?? open
      const value = u[key]
      if (i === undefined) {
        if (!addUnknown(key, value, decoded, at)) settled |= REFUSED
        continue
      }
      const isThere = !isAbsent(value, fields[i].absent)
      if (!isThere && fields[i].role === 'optional') continue
      if (needsView[i]) setOwn((views[i] ??= {}), key, value)
      else if (isThere && isSimple[i] && passesAsIs(members[i], value)) settled |= 1 << i
      setOwn(decoded, fields[i].name, value)
    }
    return settled
  }

  /** What the matching variant doesn't declare is unknown. */
  const addLeftovers = (view: UnknownRecord, owns: KeyTest, decoded: Mutable, at: InputPosition): boolean => {
    let isValid = true
    for (const key in view) if (!owns(key)) isValid = addUnknown(key, view[key], decoded, at) && isValid
    return isValid
  }

  const keepsAll = unknown === 'keep' && fields.every(isUnderItsName)
  const mayJoin = fields.filter(({ keys }) => keys.length !== 1).length > 1
  return (u, at) => {
    if (!isReadable(u, at) || (needsOne && !fields.some((field) => hasField(u, field))))
      return reject(u, at, expected, keys)
    const mark = at.run.count
    const isCopied = keepsAll && !hasOwn(u, '__proto__')
    const decoded: Mutable = isCopied ? Object.assign({}, u) : {}
    const views: Array<Mutable> = []
    const settled = isCopied ? 0 : deal(u, views, decoded, at)
    let isValid = settled >= 0
    for (let i = 0; i < fields.length; i++) {
      if (i < MAX_SETTLED && (settled & (1 << i)) !== 0) continue
      const group = groups[i]
      let result: unknown
      if (group === undefined) result = readField(fields[i], members[i], u, at)
      else {
        const view: UnknownRecord = needsView[i] ? views[i] ?? {} : u
        const before = at.run.count
        result = members[i].decoder.decode(
          view,
          view === u ? at : withOtherInput(at, at.type ?? entryOf(at)?.type ?? members[i].codec, view)
        )
        if (result === FAILED) asGroupErrors({ codec: fields[i].codec, keys: group.keys }, u, view, at, before)
        else if (view !== u) isValid = addLeftovers(view, group.owns(result, 'read'), decoded, at) && isValid
      }
      if (result === FAILED) isValid = false
      else if (result !== LEFT_OUT) setOwn(decoded, fields[i].name, result)
      else if (isCopied && hasOwn(decoded, fields[i].name)) delete decoded[fields[i].name]
    }
    if (isValid) return decoded
    if (mayJoin) joinOwnErrors(u, at, mark)
    return FAILED
  }
}
