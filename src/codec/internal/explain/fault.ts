// One thing that is wrong with an input, before it is put into words.
import type * as t from 'io-ts'
import type { Subject } from '../errors/context'
import type { Codec } from '../model/description'

export type Path = ReadonlyArray<string | number>

/** A codec, or what `expecting` gives. */
export type Wanted = t.ContextEntry['type'] & { readonly subject?: Subject | undefined }

export const isCodec = (wanted: Wanted): wanted is Wanted & Codec => 'encode' in wanted

export interface Fault {
  readonly path: Path
  /** The path as text, to compare it by. */
  readonly place: string
  readonly value: unknown
  /** Any one of these would do. */
  readonly wanted: ReadonlyArray<Wanted>
  /** A codec's own. */
  readonly message: string | undefined
  /** For a rule about an object as a whole: the keys that it speaks of. */
  readonly keys: ReadonlyArray<string> | undefined
  /** That of the object, where a key is missing or refused. Otherwise that of the value. */
  readonly context: t.Context
}

export interface Report {
  readonly faults: ReadonlyArray<Fault>
  /** How many more a limit has left out. */
  readonly omitted: number
}

export const placeOf = (path: Path): string => JSON.stringify(path)

export const faultAt = (path: Path, value: unknown, wanted: Wanted, context: t.Context): Fault => ({
  path,
  place: placeOf(path),
  value,
  wanted: [wanted],
  message: undefined,
  keys: wanted.subject?.keys,
  context
})

export const isRefused = ({ wanted }: Fault): boolean => wanted.every(({ subject }) => subject?.allowed !== undefined)

/** The faults at each place, in the order of their first. */
export const byPlace = (faults: ReadonlyArray<Fault>): ReadonlyMap<string, ReadonlyArray<Fault>> => {
  const places = new Map<string, Array<Fault>>()
  for (const fault of faults) {
    const here = places.get(fault.place)
    if (here === undefined) places.set(fault.place, [fault])
    else here.push(fault)
  }
  return places
}
