// io-ts's other containers. Each gives what io-ts's own `validate` would: the same errors in the same order, and the
// input itself where nothing in it changed. They copy as io-ts does, by assignment, `__proto__` and all.
import { isRecord, type UnknownRecord } from '../../../internal/record'
import type { Of } from '../model/description'
import { STRING } from '../model/kinds'
import { type MemberOf, passesAsIs, read } from './member'
import { type Decode, dropErrors, fail, FAILED, stepInto } from './run'

type Mutable = Record<string, unknown>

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
  const member = memberOf(item)
  return (u, at) => {
    if (!Array.isArray(u)) return fail(u, at)
    let decoded = u
    let isValid = true
    for (let i = 0; i < u.length; i++) {
      if (passesAsIs(member, u[i])) continue
      const position = stepInto(at, i, item, u[i])
      const result = member.decoder.decode(position.actual, position)
      if (result === FAILED) isValid = false
      else if (result !== position.actual) {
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
      if (!Object.prototype.hasOwnProperty.call(u, key)) continue
      const value = u[key]
      const mark = at.run.count
      // Safe: a domain's values are keys.
      const name = ((domain.takenAsIs & STRING) !== 0 ? key : read(domain, key, key, at)) as string | typeof FAILED
      if (name === FAILED) {
        if (description.strays === 'refuse') isValid = false
        else dropErrors(at.run, mark)
        decoded ??= startOf(u, count)
        isChanged = true
        continue
      }
      const result = passesAsIs(codomain, value)
        ? value
        : codomain.decoder.decode(value, stepInto(at, name, codomain.codec, value))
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
