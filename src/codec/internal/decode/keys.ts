// The forms that go by which keys are there.
import { none, some } from '../../../internal/option'
import { setOwn, type UnknownRecord } from '../../../internal/record'
import { both, neither } from '../../../internal/sides'
import { quoteAll } from '../errors/words'
import { checkDefaults } from '../facts/defaults'
import { keysThere, lookUp, noteOn } from '../model/absent'
import type { Of } from '../model/description'
import { byKey, keysOf, wrap } from '../model/variant'
import { hasField, LEFT_OUT, readField, tooManyKeys } from './fields'
import { type MemberOf, read } from './member'
import { joinOwnErrors } from './objectErrors'
import { type Decode, dropErrors, FAILED, isReadable, reject } from './run'

export const oneKey = ({ variants, isOptional, expected }: Of<'keys'>, memberOf: MemberOf): Decode => {
  const choices = byKey(variants).map(([key, variant]) => ({ key, variant, member: memberOf(variant.codec) }))
  const keys = keysOf(variants)
  /** The index of the one key that is there; -1 for none, and -2 for several. */
  const find = (u: UnknownRecord): number => {
    let found = -1
    for (let i = 0; i < choices.length; i++)
      if (lookUp(u, choices[i].key, choices[i].variant.absent) !== undefined) found = found === -1 ? i : -2
    return found
  }
  const tooMany = (u: UnknownRecord): string => {
    const there = choices.filter(({ key, variant }) => lookUp(u, key, variant.absent) !== undefined)
    return tooManyKeys(there.map(({ key }) => key))
  }
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, expected)
    const i = find(u)
    if (i < 0) return i === -1 && isOptional ? none : reject(u, at, i === -1 ? expected : tooMany(u), keys)
    const payload = read(choices[i].member, choices[i].key, u[choices[i].key], at)
    if (payload === FAILED) return FAILED
    return isOptional ? some(wrap(choices[i].variant, payload)) : wrap(choices[i].variant, payload)
  }
}

export const sides = ({ variants, forgivesRight, expected }: Of<'sides'>, memberOf: MemberOf): Decode => {
  const [left, right] = variants
  const keys = keysOf(variants.slice(0, 2))
  const [leftKey, rightKey] = keys
  const [leftMember, rightMember] = [memberOf(left.codec), memberOf(right.codec)]
  const hasNeither = variants.length === 4
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, expected)
    const lu = lookUp(u, leftKey, left.absent)
    const ru = lookUp(u, rightKey, right.absent)
    if (lu === undefined && ru === undefined) return hasNeither ? neither : reject(u, at, expected, keys)
    const l = lu === undefined ? undefined : read(leftMember, leftKey, lu, at)
    const mark = at.run.count
    const r = ru === undefined ? undefined : read(rightMember, rightKey, ru, at)
    if (r === FAILED && forgivesRight && lu !== undefined && at.run.tooDeep === undefined) dropErrors(at.run, mark)
    else if (r === FAILED) return FAILED
    if (l === FAILED) return FAILED
    return lu === undefined ? wrap(right, r) : ru === undefined || r === FAILED ? wrap(left, l) : both(l, r)
  }
}

export const allOrNone = (description: Of<'allOrNone'>, memberOf: MemberOf): Decode => {
  const { name, fields } = description
  checkDefaults(name, fields, true)
  const members = fields.map(({ codec }) => memberOf(codec))
  const note = noteOn(fields.find(({ absent }) => absent !== 'missing')?.absent ?? 'missing')
  const allKeys = fields.flatMap(({ keys }) => keys)
  const rule = fields.every(({ role }) => role === 'required') ? ': all of these keys or none' : ''
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, 'an object')
    if (!fields.some((field) => hasField(u, field))) return none
    const mark = at.run.count
    const missing = fields.filter((field) => field.role === 'required' && !hasField(u, field))
    let isValid = missing.length === 0
    if (!isValid) {
      const there = fields.flatMap(({ keys, absent }) => keysThere(u, keys, absent))
      reject(u, at, `${quoteAll(missing.map(({ keys }) => keys[0]))} beside ${quoteAll(there)}${rule}${note}`, allKeys)
    }
    const decoded = {}
    for (let i = 0; i < fields.length; i++) {
      const result = missing.includes(fields[i]) ? LEFT_OUT : readField(fields[i], members[i], u, at)
      if (result === FAILED) isValid = false
      else if (result !== LEFT_OUT) setOwn(decoded, fields[i].name, result)
    }
    if (isValid) return some(decoded)
    joinOwnErrors(u, at, mark)
    return FAILED
  }
}
