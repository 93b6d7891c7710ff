// Inputs that several codecs take at once, from an input of each.
import * as fc from 'fast-check'
import { getOwn, isRecord } from '../../../internal/record'
import type { Codec } from '../model/description'
import { type Inputs, map, plain, tuple } from './inputs'

/** What one codec has at a place in its input, and whether it would take another value there. */
interface Offer {
  readonly u: unknown
  readonly takes: (u: unknown) => boolean
  /** Its values under other keys. A record has none for a key that only its sibling names. */
  readonly spares: ReadonlyArray<unknown>
}

/** Objects are merged, at any depth. Elsewhere it is a value that all take, and `pick` chooses among several. */
const agreed = (offers: ReadonlyArray<Offer>, pick: number): unknown => {
  const suits = (u: unknown): boolean => offers.every(({ takes }) => takes(u))
  const us = offers.flatMap(({ u }) => (u === undefined ? [] : [u]))
  const below = (key: string, withPart: (whole: unknown, part: unknown) => unknown): unknown =>
    agreed(
      offers.flatMap(({ u, takes }) =>
        u === undefined
          ? []
          : { u: getOwn(Object(u), key), takes: (part) => takes(withPart(u, part)), spares: Object.values(Object(u)) }
      ),
      pick
    )
  if (us.length > 1 && us.every(isRecord)) {
    const merged = Object.fromEntries(us.flatMap(Object.entries))
    const entries = (): ReadonlyArray<readonly [string, unknown]> =>
      Object.keys(merged).map((key) => [key, below(key, (u, part) => ({ ...Object(u), [key]: part }))])
    return suits(merged) ? merged : Object.fromEntries(entries().filter(([, part]) => part !== undefined))
  }
  const suitable = us.filter(suits)
  if (suitable.length > 0) return suitable[pick % suitable.length]
  if (us.length > 1 && us.every(Array.isArray))
    return Array.from({ length: Math.min(...us.map(({ length }) => length)) }, (_, i) =>
      below(String(i), (u, part) => Object.assign([], u, { [i]: part }))
    )
  return offers.flatMap(({ spares }) => spares).find(suits)
}

export const overlaps = (codecs: ReadonlyArray<Codec>, inputsOf: (codec: Codec) => Inputs): Inputs =>
  map(tuple([plain(fc.nat()), ...codecs.map(inputsOf)]), ([pick, ...us]: [number, ...Array<unknown>]) =>
    agreed(
      us.map((u, i) => ({ u, takes: (other) => codecs[i].decode(other)._tag === 'Right', spares: [] })),
      pick
    )
  )
