// The errors of the unions that io-ts ran itself, sorted by the member that gave them. Only their contexts show that.
import type * as t from 'io-ts'
import { originOf } from '../errors/origin'
import { isBranch } from '../errors/path'
import { kindsSuggestedBy } from '../facts/kindsTaken'
import { originalOf, seenThrough } from '../model/describe'
import { ANY } from '../model/kinds'
import { isCodec, type Wanted } from './fault'

export interface Sorted {
  readonly items: Array<t.ValidationError | Branching>
  /** How many items the limit has left out. */
  omitted: number
  /** The entry of the last `Branching` that was left out, whose other errors don't count again. */
  lastOmitted?: t.ContextEntry
  readonly branchings: Map<t.ContextEntry, Branching>
}

/** A union, or a codec of a user's that hands its input to a union or to an intersection. */
export interface Branching {
  readonly codec: Wanted
  /** Its own context is the first `length` entries of this one. */
  readonly within: t.Context
  readonly length: number
  readonly branches: Map<string, { readonly codec: Wanted; readonly sorted: Sorted }>
}

const empty = (): Sorted => ({ items: [], omitted: 0, branchings: new Map() })

/** A branch's own entry may name only what one of our codecs expected there. */
const membersOf = (codec: Wanted): ReadonlyArray<Wanted> => {
  const description = originalOf(codec)
  if (description.kind === 'recursion') return membersOf(description.get())
  return description.kind === 'union' ? description.members : 'codec' in description ? membersOf(description.codec) : []
}

/** An error with an origin stands for all the errors at that context. */
export const contextOf = (error: t.ValidationError): t.Context => {
  const origin = originOf(error)?.[0]
  return origin === undefined || origin.kind === 'summary' ? error.context : origin.context
}

export interface Sorting {
  /** The index of the first entry that may be a branch, and the codec before it where the context doesn't have that. */
  readonly startOf: (context: t.Context) => readonly [number, Wanted | undefined]
  readonly input: unknown
  /** The most items in one list. */
  readonly limit: number
}

/** It also gives every branching, each before those inside it. */
export const sortByBranch = (
  errors: Iterable<t.ValidationError>,
  { startOf, input, limit }: Sorting
): readonly [Sorted, ReadonlyArray<Branching>] => {
  const root = empty()
  const all: Array<Branching> = []
  const add = (error: t.ValidationError): void => {
    const context = contextOf(error)
    const [start, first] = startOf(context)
    let sorted = root
    for (let i = start; i < context.length; i++) {
      if (!isBranch(context, i, input)) continue
      const parent = context[i - 1]
      const codec = (i === start && first) || parent.type
      if (seenThrough(codec).kind === 'intersection') continue
      let branching = sorted.branchings.get(parent)
      if (branching === undefined) {
        if (sorted.items.length >= limit) {
          if (sorted.lastOmitted !== parent) sorted.omitted++
          sorted.lastOmitted = parent
          return
        }
        branching = { codec, within: context, length: i, branches: new Map() }
        sorted.branchings.set(parent, branching)
        sorted.items.push(branching)
        all.push(branching)
      }
      const { key, type } = context[i]
      const branch = branching.branches.get(key) ?? { codec: membersOf(codec)[Number(key)] ?? type, sorted: empty() }
      branching.branches.set(key, branch)
      sorted = branch.sorted
    }
    if (sorted.items.length < limit) sorted.items.push(error)
    else sorted.omitted++
  }
  for (const error of errors) add(error)
  return [root, all]
}

/**
 * Whether just one of the branches had to take the input. Behind a `pipe` or a user's codec the name may still show it,
 * and so do members that no one value could satisfy together.
 */
export const isUnion = ({ codec, branches }: Branching): boolean => {
  const members = [...branches.values()].map(({ codec }) => codec)
  return (
    members.length > 1 &&
    (seenThrough(codec).kind === 'union' ||
      codec.name.includes(members.map(({ name }) => name).join(' | ')) ||
      members.filter(isCodec).reduce((kinds, member) => kinds & kindsSuggestedBy(member).examined, ANY) === 0)
  )
}

/** What the members were given. A `pipe` changes that on the way, and a member of ours may show only a part of it. */
export const valueOf = ({ codec, within, length }: Branching): unknown =>
  (membersOf(codec).length > 0 ? within[length - 1].actual : undefined) ?? within[length].actual
