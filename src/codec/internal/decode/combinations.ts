// io-ts's unions and intersections.
import { isRecord } from '../../../internal/record'
import { holdsSumOrGroups } from '../facts/merged'
import type { Of } from '../model/description'
import { indexesByTag, mergeAll } from '../model/ioTs'
import { kindOf } from '../model/kinds'
import { clashAt } from './clash'
import type { Member, MemberOf } from './member'
import {
  addErrors,
  type Decode,
  dropErrors,
  entryOf,
  fail,
  FAILED,
  type InputPosition,
  intoMember,
  reject,
  takeErrors
} from './run'

const taggedUnion =
  (members: ReadonlyArray<Member>, indexes: ReadonlyMap<unknown, number>, tag: string): Decode =>
  (u, at) => {
    const i = isRecord(u) ? indexes.get(u[tag]) : undefined
    return i === undefined ? fail(u, at) : members[i].decoder.decode(u, intoMember(at, i, members[i].codec, u))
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
  at: InputPosition
): unknown => {
  const errors = takeErrors(at.run, mark)
  let from = mark
  members.forEach(({ codec, decoder }, i) => {
    const end = ends[i]
    if (end === undefined) return void decoder.decode(u, intoMember(at, i, codec, u))
    addErrors(at.run, errors.slice(from - mark, end - mark))
    from = end
  })
  return FAILED
}

export const union = (description: Of<'union'>, memberOf: MemberOf): Decode => {
  const members = description.members.map(memberOf)
  const { tag, onDecoded } = description
  if (tag !== undefined) return taggedUnion(members, indexesByTag(description.members, tag), tag)
  return (u, at) => {
    const mark = at.run.count
    let ends: Array<number> | undefined
    for (let i = 0; i < members.length; i++) {
      if ((members[i].examined & kindOf(u)) === 0) continue
      const position = intoMember(at, i, members[i].codec, u)
      const result = members[i].decoder.decode(u, position)
      if (result !== FAILED) {
        if (ends !== undefined) dropErrors(at.run, mark)
        onDecoded?.(result, Object.assign([], { [i]: result }))
        return result
      }
      // Its errors stay for now. With a limit, later members then have less to build.
      ;(ends ??= [])[i] = at.run.count
    }
    return failAll(members, ends ?? [], mark, u, at)
  }
}

export const intersection = ({ members: codecs, onDecoded }: Of<'intersection'>, memberOf: MemberOf): Decode => {
  const members = codecs.map(memberOf)
  const areSums = codecs.map((codec) => holdsSumOrGroups(codec))
  return (u, at) => {
    let results: Array<unknown> | undefined
    let isValid = true
    for (let i = 0; i < members.length; i++) {
      const position = intoMember(at, i, codecs[i], u)
      let result = members[i].decoder.decode(u, position)
      if (areSums[i] && result !== FAILED) {
        const clash = clashAt(codecs, i, result, u, entryOf(at) ?? at)
        if (clash !== undefined) result = reject(u, position, clash)
      }
      if (result === FAILED) isValid = false
      else if (!Object.is(result, u)) (results ??= codecs.map(() => u))[i] = result
    }
    if (!isValid) return FAILED
    const merged = results === undefined ? u : mergeAll(u, results)
    onDecoded?.(merged, results ?? codecs.map(() => u))
    return merged
  }
}
