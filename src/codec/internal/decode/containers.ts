// io-ts's objects and arrays. Each gives what io-ts's own `validate` would: the same errors in the same order, and the
// input itself where nothing in it changed. They copy as io-ts does, by assignment, `__proto__` and all.
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import type { Of } from '../description'
import { kindOf, STRING, UNDEFINED } from '../kinds'
import { type Member, type MemberOf, read } from './member'
import { type Decode, fail, FAILED, rewind, step } from './run'

type Mutable = Record<string, unknown>

/**
 * One bit for each of the first 30 props that is known to pass as it is. While the keys come in the declared order,
 * `for…in` reads their values several times faster than a look-up.
 */
const passing = (u: UnknownRecord, keys: ReadonlyArray<string>, members: ReadonlyArray<Member>): number => {
  let passed = 0
  let i = 0
  for (const key in u) {
    if (i >= keys.length || i >= 30 || key !== keys[i] || !hasOwn(u, key)) break
    const value = u[key]
    // io-ts takes NaN for a change, and makes a copy.
    if ((members[i].passes & kindOf(value)) !== 0 && value === value) passed |= 1 << i
    i++
  }
  return passed
}

export const props = ({ props, isPartial }: Of<'props'>, memberOf: MemberOf): Decode => {
  const keys = props.map(([key]) => key)
  const members = props.map(([, codec]) => memberOf(codec))
  const all = keys.length > 30 ? -1 : (1 << keys.length) - 1
  return (u, at) => {
    if (!isRecord(u)) return fail(u, at)
    const passed = passing(u, keys, members)
    if (passed === all) return u
    let decoded: Mutable = u
    let isValid = true
    for (let i = 0; i < keys.length; i++) {
      if (i < 30 && (passed & (1 << i)) !== 0) continue
      const member = members[i]
      const value = decoded[keys[i]]
      const isOptional = isPartial && value === undefined
      if (isOptional && (member.enters & UNDEFINED) === 0) continue
      const mark = at.run.count
      // Not through `read`: a frame less for each level of a recursive codec.
      const result =
        (member.passes & kindOf(value)) !== 0
          ? value
          : member.decoder.decode(value, step(at, keys[i], member.codec, value))
      if (result === FAILED) {
        if (isOptional) rewind(at.run, mark)
        else isValid = false
      } else if (result !== value || (result === undefined && !isPartial && !hasOwn(decoded, keys[i]))) {
        if (decoded === u) decoded = copyOf(u)
        decoded[keys[i]] = result
      }
    }
    return isValid ? decoded : FAILED
  }
}

/** io-ts's copy. A spread is faster, and differs only for a `__proto__` key. */
const copyOf = (u: UnknownRecord): Mutable => (hasOwn(u, '__proto__') ? Object.assign({}, u) : { ...u })

/** What `t.exact` does to its codec's result, which it takes for an object. */
export const stripper = (keys: ReadonlyArray<string>): ((value: unknown) => unknown) => {
  const known = new Set(keys)
  return (value) => {
    const names = Object.getOwnPropertyNames(value)
    let i = 0
    while (i < names.length && (names[i] === keys[i] || known.has(names[i]))) i++
    if (i === names.length) return value
    const stripped: Mutable = {}
    // Safe: it has these names.
    for (const name of names) if (known.has(name)) stripped[name] = (value as UnknownRecord)[name]
    return stripped
  }
}

export const exact = ({ codec, keys }: Of<'exact'>, memberOf: MemberOf): Decode => {
  const { decoder } = memberOf(codec)
  const strip = stripper(keys)
  return (u, at) => {
    if (!isRecord(u)) return fail(u, at)
    const result = decoder.decode(u, at)
    return result === FAILED ? FAILED : strip(result)
  }
}

export const array = ({ item }: Of<'array'>, memberOf: MemberOf): Decode => {
  const { passes, decoder } = memberOf(item)
  return (u, at) => {
    if (!Array.isArray(u)) return fail(u, at)
    let decoded = u
    let isValid = true
    for (let i = 0; i < u.length; i++) {
      const value = u[i]
      const result = (passes & kindOf(value)) !== 0 ? value : decoder.decode(value, step(at, i, item, value))
      if (result === FAILED) isValid = false
      else if (result !== value) {
        if (decoded === u) decoded = u.slice()
        decoded[i] = result
      }
    }
    return isValid ? decoded : FAILED
  }
}

export const tuple = ({ items }: Of<'tuple'>, memberOf: MemberOf): Decode => {
  const members = items.map(memberOf)
  return (u, at) => {
    if (!Array.isArray(u)) return fail(u, at)
    let decoded = u.length > members.length ? u.slice(0, members.length) : u
    let isValid = true
    for (let i = 0; i < members.length; i++) {
      const result = read(members[i], i, u[i], at)
      if (result === FAILED) isValid = false
      else if (result !== u[i]) {
        if (decoded === u) decoded = u.slice()
        decoded[i] = result
      }
    }
    return isValid ? decoded : FAILED
  }
}

/** A record's first `count` keys, as they were. */
export const startOf = (u: UnknownRecord, count: number): Mutable => {
  const copy: Mutable = {}
  for (const key of Object.keys(u).slice(0, count)) copy[key] = u[key]
  return copy
}

export const record = (description: Of<'record'>, memberOf: MemberOf): Decode => {
  const [domain, codomain] = [memberOf(description.domain), memberOf(description.codomain)]
  return (u, at) => {
    if (!isRecord(u)) return description.takesArray && Array.isArray(u) ? u : fail(u, at)
    let decoded: Mutable | undefined
    let isValid = true
    let isChanged = false
    let count = 0
    for (const key in u) {
      if (!hasOwn(u, key)) continue
      const value = u[key]
      const mark = at.run.count
      // Safe: a domain's values are keys.
      const name = ((domain.passes & STRING) !== 0 ? key : read(domain, key, key, at)) as string | typeof FAILED
      if (name === FAILED) {
        if (description.strays === 'refuse') isValid = false
        else rewind(at.run, mark)
        decoded ??= startOf(u, count)
        isChanged = true
        continue
      }
      const result =
        (codomain.passes & kindOf(value)) !== 0
          ? value
          : codomain.decoder.decode(value, step(at, name, codomain.codec, value))
      isChanged ||= name !== key || result !== value
      if (result === FAILED) isValid = false
      // To io-ts, 0 for -0 is no change, but it is in the copy that another change makes.
      else if (isChanged || decoded !== undefined || !Object.is(result, value))
        (decoded ??= startOf(u, count))[name] = result
      count++
    }
    return !isValid ? FAILED : isChanged ? decoded : u
  }
}
