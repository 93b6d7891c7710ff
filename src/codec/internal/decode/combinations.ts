// io-ts's unions and intersections.
import type * as t from 'io-ts'
import { isRecord } from '../../../internal/record'
import type { Codec, Of } from '../description'
import { mergeAll, tagValues } from '../ioTs'
import { kindOf } from '../kinds'
import { clashAt, holdsSum } from './clash'
import type { Member, MemberOf } from './member'
import { branch, type Decode, entryOf, fail, FAILED, give, type Place, reject, take } from './run'

/** The index of a tagged union's member for each literal. io-ts finds none for NaN. */
export const indexesByTag = (members: ReadonlyArray<Codec>, tag: string): ReadonlyMap<unknown, number> =>
  new Map(
    members.flatMap((member, i) =>
      tagValues(member, tag)
        .filter((value) => !Number.isNaN(value))
        .map((value) => [value, i] as const)
    )
  )

const taggedUnion =
  (members: ReadonlyArray<Member>, indexes: ReadonlyMap<unknown, number>, tag: string): Decode =>
  (u, at) => {
    const i = isRecord(u) ? indexes.get(u[tag]) : undefined
    return i === undefined ? fail(u, at) : members[i].decoder.decode(u, branch(at, i, members[i].codec, u))
  }

/** The errors of every member in order. Those that were skipped are run now, and refuse at once. */
const failAll = (
  members: ReadonlyArray<Member>,
  failures: ReadonlyArray<t.Errors | undefined> = [],
  u: unknown,
  at: Place
): unknown => {
  members.forEach(({ codec, decoder }, i) => {
    const errors = failures[i]
    if (errors === undefined) decoder.decode(u, branch(at, i, codec, u))
    else give(at.run, errors)
  })
  return FAILED
}

export const union = (description: Of<'union'>, memberOf: MemberOf): Decode => {
  const members = description.members.map(memberOf)
  const { tag } = description
  if (tag !== undefined) return taggedUnion(members, indexesByTag(description.members, tag), tag)
  return (u, at) => {
    const mark = at.run.count
    let failures: Array<t.Errors> | undefined
    for (let i = 0; i < members.length; i++) {
      if ((members[i].enters & kindOf(u)) === 0) continue
      const result = members[i].decoder.decode(u, branch(at, i, members[i].codec, u))
      if (result !== FAILED) return result
      ;(failures ??= [])[i] = take(at.run, mark)
    }
    return failAll(members, failures, u, at)
  }
}

export const intersection = ({ members: codecs }: Of<'intersection'>, memberOf: MemberOf): Decode => {
  const members = codecs.map(memberOf)
  const areSums = codecs.map((codec) => holdsSum(codec))
  return (u, at) => {
    let results: Array<unknown> | undefined
    let isValid = true
    for (let i = 0; i < members.length; i++) {
      const place = branch(at, i, codecs[i], u)
      let result = members[i].decoder.decode(u, place)
      if (areSums[i] && result !== FAILED) {
        const clash = clashAt(codecs, i, result, u, entryOf(at) ?? at)
        if (clash !== undefined) result = reject(u, place, clash)
      }
      if (result === FAILED) isValid = false
      else if (!Object.is(result, u)) (results ??= codecs.map(() => u))[i] = result
    }
    return !isValid ? FAILED : results === undefined ? u : mergeAll(u, results)
  }
}
