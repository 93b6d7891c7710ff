// Helpers that io-ts exports but leaves out of its declarations. Calling them keeps us to its very behaviour.
import * as t from 'io-ts'
import type { Codec } from './description'

interface Hidden {
  readonly mergeAll: (input: unknown, results: ReadonlyArray<unknown>) => unknown
  readonly getTags: (codec: Codec) => { readonly [key: string]: ReadonlyArray<unknown> }
  readonly getDomainKeys: (domain: Codec) => object | undefined
}

// The casts are safe: every version in the peer range has these. Each is spelled out, so that bundlers can follow it.

/** What `t.intersection` makes of its members' results. */
export const mergeAll: Hidden['mergeAll'] = (input, results) => (t as unknown as Hidden).mergeAll(input, results)

/** The literals by which a tagged union knows a member. It runs the definitions of `t.recursion`. */
export const tagValues = (member: Codec, tag: string): ReadonlyArray<unknown> =>
  (t as unknown as Hidden).getTags(member)[tag]

/** The keys of a record's domain, where io-ts can list them. */
export const domainKeys: Hidden['getDomainKeys'] = (domain) => (t as unknown as Hidden).getDomainKeys(domain)

/** The index of a tagged union's member for each literal. io-ts finds none for NaN. */
export const indexesByTag = (members: ReadonlyArray<Codec>, tag: string): ReadonlyMap<unknown, number> =>
  new Map(
    members.flatMap((member, i) =>
      tagValues(member, tag)
        .filter((value) => !Number.isNaN(value))
        .map((value) => [value, i] as const)
    )
  )
