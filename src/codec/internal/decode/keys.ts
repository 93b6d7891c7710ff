// The forms that go by which keys are there.
import { none, some } from '../../../internal/option'
import { setOwn, type UnknownRecord } from '../../../internal/record'
import { both, neither } from '../../../internal/sides'
import { quoteAll } from '../errors/words'
import { lookUp, noteOn } from '../model/absent'
import type { Of } from '../model/description'
import { byKey, keysOf, wrap } from '../model/variant'
import { type MemberOf, read } from './member'
import { type Decode, dropErrors, FAILED, isReadable, reject } from './run'

export const oneKey = ({ variants, isOptional, expected }: Of<'keys'>, memberOf: MemberOf): Decode => {
  const choices = byKey(variants).map(([key, variant]) => ({ key, variant, member: memberOf(variant.codec) }))
  /** The index of the one key that is there; -1 for none, and -2 for several. */
  const find = (u: UnknownRecord): number => {
    let found = -1
    for (let i = 0; i < choices.length; i++)
      if (lookUp(u, choices[i].key, choices[i].variant.absent) !== undefined) found = found === -1 ? i : -2
    return found
  }
  const tooMany = (u: UnknownRecord): string => {
    const there = choices.filter(({ key, variant }) => lookUp(u, key, variant.absent) !== undefined)
    return `only one of the keys ${quoteAll(there.map(({ key }) => key))}`
  }
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, expected)
    const i = find(u)
    if (i < 0) return i === -1 && isOptional ? none : reject(u, at, i === -1 ? expected : tooMany(u))
    const payload = read(choices[i].member, choices[i].key, u[choices[i].key], at)
    if (payload === FAILED) return FAILED
    return isOptional ? some(wrap(choices[i].variant, payload)) : wrap(choices[i].variant, payload)
  }
}

export const sides = ({ variants, forgivesRight, expected }: Of<'sides'>, memberOf: MemberOf): Decode => {
  const [left, right] = variants
  const [leftKey, rightKey] = keysOf(variants)
  const [leftMember, rightMember] = [memberOf(left.codec), memberOf(right.codec)]
  const hasNeither = variants.length === 4
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, expected)
    const lu = lookUp(u, leftKey, left.absent)
    const ru = lookUp(u, rightKey, right.absent)
    if (lu === undefined && ru === undefined) return hasNeither ? neither : reject(u, at, expected)
    const l = lu === undefined ? undefined : read(leftMember, leftKey, lu, at)
    const mark = at.run.count
    const r = ru === undefined ? undefined : read(rightMember, rightKey, ru, at)
    if (r === FAILED && forgivesRight && lu !== undefined && at.run.tooDeep === undefined) dropErrors(at.run, mark)
    else if (r === FAILED) return FAILED
    if (l === FAILED) return FAILED
    return lu === undefined ? wrap(right, r) : ru === undefined || r === FAILED ? wrap(left, l) : both(l, r)
  }
}

export const allOrNone = ({ props, absent }: Of<'allOrNone'>, memberOf: MemberOf): Decode => {
  const keys = props.map(([key]) => key)
  const members = props.map(([, codec]) => memberOf(codec))
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, 'an object')
    const missing = keys.filter((key) => lookUp(u, key, absent) === undefined)
    if (missing.length === keys.length) return none
    let isValid = missing.length === 0
    if (!isValid) {
      const there = keys.filter((key) => !missing.includes(key))
      reject(u, at, `${quoteAll(missing)} beside ${quoteAll(there)}: all of these keys or none${noteOn(absent)}`)
    }
    const decoded = {}
    for (let i = 0; i < keys.length; i++) {
      if (missing.includes(keys[i])) continue
      const result = read(members[i], keys[i], u[keys[i]], at)
      if (result === FAILED) isValid = false
      else setOwn(decoded, keys[i], result)
    }
    return isValid ? some(decoded) : FAILED
  }
}
