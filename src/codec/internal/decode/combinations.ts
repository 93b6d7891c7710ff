// io-ts's unions and intersections.
import { isRecord } from '../../../internal/record'
import { clashAt, holdsSumOrGroups } from '../facts/clash'
import type { Of } from '../model/description'
import { indexesByTag, mergeAll } from '../model/ioTs'
import { kindOf } from '../model/kinds'
import type { Member, MemberOf } from './member'
import { branch, type Decode, entryOf, fail, FAILED, give, type Place, reject, rewind, take } from './run'

const taggedUnion =
  (members: ReadonlyArray<Member>, indexes: ReadonlyMap<unknown, number>, tag: string): Decode =>
  (u, at) => {
    const i = isRecord(u) ? indexes.get(u[tag]) : undefined
    return i === undefined ? fail(u, at) : members[i].decoder.decode(u, branch(at, i, members[i].codec, u))
  }

/**
 * Puts the errors of the members that were skipped among those of the others, which end at `ends`. They are run now, and
 * refuse at once.
 */
const failAll = (
  members: ReadonlyArray<Member>,
  ends: ReadonlyArray<number | undefined>,
  mark: number,
  u: unknown,
  at: Place
): unknown => {
  const errors = take(at.run, mark)
  let from = mark
  members.forEach(({ codec, decoder }, i) => {
    const end = ends[i]
    if (end === undefined) return void decoder.decode(u, branch(at, i, codec, u))
    give(at.run, errors.slice(from - mark, end - mark))
    from = end
  })
  return FAILED
}

export const union = (description: Of<'union'>, memberOf: MemberOf): Decode => {
  const members = description.members.map(memberOf)
  const { tag } = description
  if (tag !== undefined) return taggedUnion(members, indexesByTag(description.members, tag), tag)
  return (u, at) => {
    const mark = at.run.count
    let ends: Array<number> | undefined
    for (let i = 0; i < members.length; i++) {
      if ((members[i].enters & kindOf(u)) === 0) continue
      const place = branch(at, i, members[i].codec, u)
      const result = members[i].decoder.decode(u, place)
      if (result !== FAILED) {
        if (ends !== undefined) rewind(at.run, mark)
        return result
      }
      // Its errors stay for now. With a limit, later members then have less to build.
      ;(ends ??= [])[i] = at.run.count
    }
    return failAll(members, ends ?? [], mark, u, at)
  }
}

export const intersection = ({ members: codecs }: Of<'intersection'>, memberOf: MemberOf): Decode => {
  const members = codecs.map(memberOf)
  const areSums = codecs.map((codec) => holdsSumOrGroups(codec))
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
