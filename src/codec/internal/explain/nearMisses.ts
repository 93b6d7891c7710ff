// What a misspelt key or tag was meant to be.
import { nearMiss } from '../../../internal/nearMiss'
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { isBranch } from '../errors/path'
import { quote } from '../errors/words'
import { type Fault, isRefused } from './fault'
import { keysDeclaredBy } from './measures'
import { literalsOf } from './tags'

export interface NearMiss {
  readonly meant: string
  /** The key that was sent in its place, where the fault isn't at that key. */
  readonly found?: string
}

/** Past this many keys, an object is not searched. */
const MAX_KEYS = 200

/** The object of a fault's context, and those of its keys that none of the codecs which read it declares. */
const straysOf = (
  { context }: Fault,
  keysOf: (u: UnknownRecord) => ReadonlyArray<string>
): readonly [UnknownRecord, ReadonlyArray<string>] => {
  let first = context.length - 1
  while (first > 0 && isBranch(context, first)) first--
  const u = context[first]?.actual
  if (!isRecord(u)) return [{}, []]
  const declared = context.slice(first).map(({ type }) => keysDeclaredBy(type))
  const keys = keysOf(u)
  return [u, keys.length > MAX_KEYS ? [] : keys.filter((key) => !declared.some((known) => known.has(key)))]
}

/** It lists the keys of each object once. */
export const nearMissFinder = (): ((fault: Fault) => NearMiss | undefined) => {
  const listed = new Map<UnknownRecord, ReadonlyArray<string>>()
  const keysOf = (u: UnknownRecord): ReadonlyArray<string> => {
    const keys = listed.get(u) ?? Object.keys(u)
    listed.set(u, keys)
    return keys
  }
  return (fault) => {
    const { path, value, wanted, keys } = fault
    const key = path[path.length - 1]
    const [u, strays] = straysOf(fault, keysOf)
    const absent = (some: ReadonlyArray<string>): ReadonlyArray<string> =>
      some.filter((name) => getOwn(u, name) === undefined)
    const among = (word: string, candidates: ReadonlyArray<unknown>): NearMiss | undefined => {
      const meant = nearMiss(
        word,
        candidates.filter((candidate) => typeof candidate === 'string')
      )
      return meant === undefined ? undefined : { meant }
    }
    const allowed = wanted.flatMap(({ subject }) => subject?.allowed ?? [])
    if (isRefused(fault)) return among(String(key), absent(allowed))
    if (typeof value === 'string')
      return among(
        value,
        wanted.flatMap((one) => literalsOf(one) ?? one.subject?.keys ?? [])
      )
    const lacking = value === undefined && typeof key === 'string' ? [key] : absent(keys ?? [])
    for (const meant of lacking.slice(0, MAX_KEYS)) {
      const found = nearMiss(
        meant,
        strays.filter((stray) => !keys?.includes(stray))
      )
      if (found !== undefined) return { meant, found }
    }
    return undefined
  }
}

export const suggestion = ({ meant, found }: NearMiss): string =>
  found === undefined ? `Did you mean ${quote(meant)}?` : `Found ${quote(found)}: did you mean ${quote(meant)}?`
