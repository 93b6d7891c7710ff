// Of the members of a union that all refused a value, the one that it was meant for.
import type * as t from 'io-ts'
import { getOwn, isRecord } from '../../../internal/record'
import { seenThrough } from '../model/describe'
import { anyOneOf, whatEachTakes } from './alternatives'
import { byPlace, type Fault, type Path, type Report } from './fault'
import { accepted, type Measured, recognised, rejected, takesKindOf } from './measures'
import { literalsAt, tagsOf, unknownTag } from './tags'

export interface Candidate extends Measured {
  /** The same with all its faults, where it has only the one that kept it from being run. */
  readonly complete?: (() => Candidate) | undefined
}

export interface Union {
  readonly path: Path
  readonly value: unknown
  readonly context: t.Context
}

/** Whether the member got further than the kind of the value. */
const looksInside = ({ codec, faults }: Candidate, { path, value }: Union): boolean =>
  faults.some((fault) => fault.path.length > path.length) ||
  (faults.length > 0 && typeof value === 'object' && value !== null && takesKindOf(codec, value))

/** Each key that two or more of them require to be literals, and not the same ones, with those members. */
const tagKeys = (members: ReadonlyArray<Candidate>): ReadonlyArray<readonly [string, ReadonlyArray<Candidate>]> =>
  [...new Set(members.flatMap(({ codec }) => [...tagsOf(codec).keys()]))]
    .map((key) => [key, members.filter(({ codec }) => tagsOf(codec).has(key))] as const)
    .filter(([key, tagged]) => new Set(tagged.map(({ codec }) => JSON.stringify(literalsAt(codec, key)))).size > 1)

/** A tag rules out the members that don't have it. If none has it, they become one whose only fault is the tag. */
const byTags = (members: ReadonlyArray<Candidate>, { path, value, context }: Union): ReadonlyArray<Candidate> => {
  if (!isRecord(value)) return members
  const has = ({ codec }: Candidate, key: string): boolean => literalsAt(codec, key).includes(getOwn(value, key))
  let left = members
  for (const [key, tagged] of tagKeys(members)) {
    if (left.some((member) => has(member, key)))
      left = left.filter((member) => has(member, key) || !tagged.includes(member))
  }
  const unknown = tagKeys(left).find(([key, tagged]) => !has(tagged[0], key))
  if (unknown === undefined) return left
  const [key, tagged] = unknown
  const tags = left.flatMap(({ codec }) => literalsAt(codec, key))
  const [{ codec }] = best(tagged, (member) => recognised(member, value, path.length))
  const faults = [unknownTag([...path, key], getOwn(value, key), tags, context)]
  return [{ codec, faults, omitted: 0 }, ...left.filter((member) => !tagged.includes(member))]
}

const best = (members: ReadonlyArray<Candidate>, score: (member: Candidate) => number): ReadonlyArray<Candidate> => {
  if (members.length < 2) return members
  const scores = members.map(score)
  const top = scores.reduce((a, b) => Math.max(a, b))
  return members.filter((_, i) => scores[i] === top)
}

/** Runs the members that were skipped, unless they can't take as much of the value as one that did run. */
const completed = (members: ReadonlyArray<Candidate>, { path, value }: Union): ReadonlyArray<Candidate> => {
  let most = members.reduce(
    (top, member) => (member.complete ? top : Math.max(top, accepted(member, value, path.length))),
    0
  )
  return members.flatMap((member) => {
    if (member.complete === undefined) return member
    if (recognised(member, value, path.length) < most) return []
    const whole = member.complete()
    most = Math.max(most, accepted(whole, value, path.length))
    return whole
  })
}

/** What all of them find wrong is reported. If each also has faults of its own, the union says what they take. */
const ofTied = (tied: ReadonlyArray<Candidate>, all: ReadonlyArray<Candidate>, union: Union): Report => {
  const places = tied.map(({ faults }) => new Set(faults.map(({ place }) => place)))
  const isCommon = ({ place, path }: Fault): boolean =>
    path.length > union.path.length && places.every((found) => found.has(place))
  const common = [...byPlace(tied.flatMap(({ faults }) => faults.filter(isCommon))).values()].map(anyOneOf)
  const rests = tied.map((member) => ({ ...member, faults: member.faults.filter((fault) => !isCommon(fault)) }))
  if (rests.some(({ faults }) => faults.length === 0)) return { faults: common, omitted: tied[0].omitted }
  return { faults: [...common, whatEachTakes(common.length > 0 ? rests : all, union)], omitted: 0 }
}

export const closest = (union: Union, all: ReadonlyArray<Candidate>): Report => {
  const { value, path } = union
  const isInside = (member: Candidate): boolean => looksInside(member, union)
  const members = completed(byTags(all.filter(isInside), union), union)
  const outside = all.filter((member) => !isInside(member))
  const nearest = members.some((member) => recognised(member, value, path.length) > 0)
    ? [
        (member: Candidate) => accepted(member, value, path.length),
        (member: Candidate) => recognised(member, value, path.length),
        (member: Candidate) => -rejected(member),
        ({ faults, omitted }: Candidate) => -faults.length - omitted
      ].reduce(best, members)
    : members
  if (nearest.length > 1) return ofTied(nearest, [...nearest, ...outside], union)
  const [winner] = nearest
  const isVague = winner?.faults[0].path.length === path.length && seenThrough(winner.codec).kind === 'opaque'
  if (winner === undefined || isVague) return { faults: [whatEachTakes(all, union)], omitted: 0 }
  // Where one value is all that keeps several members from it, any of them may be meant.
  const isAlike = ({ faults, omitted }: Candidate): boolean =>
    faults.length + omitted === 1 && faults[0].place === winner.faults[0].place
  return isAlike(winner) && winner.faults[0].path.length > path.length
    ? { faults: [anyOneOf(members.filter(isAlike).map(({ faults }) => faults[0]))], omitted: 0 }
    : winner
}
