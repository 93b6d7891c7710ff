// io-ts's unions and intersections.
import type * as t from 'io-ts'
import { isRecord } from '../../../internal/record'
import type { Refusal } from '../errors/origin'
import { holdsSumOrGroups } from '../facts/merged'
import type { Of } from '../model/description'
import { indexesByTag, mergeAll } from '../model/ioTs'
import { kindOf } from '../model/kinds'
import { clashAt } from './clash'
import type { Member, MemberOf } from './member'
import { addChoice, hasSpare, refund, takeRefusal } from './refusals'
import {
  addErrors,
  contextOf,
  type Decode,
  entryOf,
  fail,
  FAILED,
  type InputPosition,
  intoMember,
  isFull,
  reject,
  type Run
} from './run'

const taggedUnion =
  (members: ReadonlyArray<Member>, indexes: ReadonlyMap<unknown, number>, tag: string): Decode =>
  (u, at) => {
    const i = isRecord(u) ? indexes.get(u[tag]) : undefined
    return i === undefined ? fail(u, at) : members[i].decoder.decode(u, intoMember(at, i, members[i].codec, u))
  }

/** The errors that a member may keep for `explain`, where those before it have used up the run's. */
const OWN_ROOM = 25

/** The run's limit for the next member, where `limit` is that of the union. */
const limitAfter = (refusals: ReadonlyArray<Refusal>, run: Run, limit: number): number => {
  const room = refusals.reduce((left, { errors }) => left - errors.length, limit - run.count)
  return run.count >= limit ? limit : run.count + Math.max(room, hasSpare(run) ? OWN_ROOM : 0)
}

/** The members that were skipped are run now, and refuse at once. */
const failAll = (members: ReadonlyArray<Member>, ran: Array<Refusal>, u: unknown, at: InputPosition): unknown => {
  const { run } = at
  if (isFull(run)) return addErrors(run, [])
  const mark = run.count
  const refusals = members.map(({ codec, decoder }, i) => {
    if (ran[i] !== undefined) return ran[i]
    decoder.decode(u, intoMember(at, i, codec, u))
    return takeRefusal(codec, run, mark)
  })
  const reasons: t.Errors = []
  for (const { errors } of refusals) for (const error of errors) reasons.push(error)
  return addChoice(run, reasons, refusals, {
    kind: 'choice',
    context: contextOf(at),
    input: u,
    hasBranches: true,
    refusals: () => refusals
  })
}

export const union = (description: Of<'union'>, memberOf: MemberOf): Decode => {
  const members = description.members.map(memberOf)
  const { tag, onDecoded } = description
  if (tag !== undefined) return taggedUnion(members, indexesByTag(description.members, tag), tag)
  return (u, at) => {
    const { count: mark, limit } = at.run
    const spare = at.run.budget?.spare
    let ran: Array<Refusal> | undefined
    for (let i = 0; i < members.length; i++) {
      if ((members[i].examined & kindOf(u)) === 0) continue
      if (ran !== undefined && limit !== Infinity) at.run.limit = limitAfter(ran, at.run, limit)
      const position = intoMember(at, i, members[i].codec, u)
      const result = members[i].decoder.decode(u, position)
      if (result !== FAILED) {
        at.run.limit = limit
        refund(at.run, spare)
        onDecoded?.(result, Object.assign([], { [i]: result }))
        return result
      }
      ;(ran ??= [])[i] = takeRefusal(members[i].codec, at.run, mark)
    }
    at.run.limit = limit
    return failAll(members, ran ?? [], u, at)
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
