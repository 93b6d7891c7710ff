// What the kind of a value settles, with no decoder run and nothing for a user's code to miss.
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { ANY, ARRAY, INTEGER, kindOf, NAN, NULL, RECORD, STRING, UNDEFINED } from '../model/kinds'

export interface Gate {
  /** The kinds that it gives back as they are. */
  readonly passes: number
  /** The kinds that it may take, or run a user's code on. It refuses the others outright. */
  readonly enters: number
}

const entering = (enters: number): Gate => ({ passes: 0, enters })

/** It runs the definitions of `t.recursion`. */
export const gateOf = (codec: Codec, within: ReadonlyArray<Codec> = []): Gate => {
  if (within.includes(codec)) return entering(ANY)
  const description = describe(codec)
  const inner = (member: Codec): Gate => gateOf(member, [...within, codec])
  const enteringAny = (members: ReadonlyArray<Codec>): Gate =>
    entering(members.reduce((kinds, member) => kinds | inner(member).enters, 0))
  switch (description.kind) {
    case 'opaque':
      return entering(ANY)
    case 'leaf':
      return { passes: description.kinds & ~NAN, enters: description.kinds }
    case 'literal':
      return entering(kindOf(description.value))
    case 'keyof':
      return entering(STRING)
    case 'int':
      return { passes: INTEGER, enters: INTEGER }
    case 'unit':
      return entering(NULL | UNDEFINED)
    case 'array':
    case 'tuple':
    case 'pair':
      return entering(ARRAY)
    case 'record':
      return entering(description.takesArray ? RECORD | ARRAY : RECORD)
    case 'salvage':
      return entering(description.of === 'array' ? ARRAY : RECORD)
    case 'external':
      return entering(RECORD | STRING)
    case 'props':
    case 'exact':
    case 'struct':
    case 'keys':
    case 'sides':
    case 'allOrNone':
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return entering(RECORD)
    case 'alias':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'brand':
    case 'map':
      return enteringAny([description.codec])
    case 'branch':
      return enteringAny([description.yes, description.no])
    case 'intersection':
      return enteringAny(description.members)
    case 'untagged':
      return description.onNone === 'fail' ? enteringAny(description.variants.map(({ codec }) => codec)) : entering(ANY)
    case 'union':
      return description.tag !== undefined
        ? entering(RECORD)
        : description.members
            .map(inner)
            .reduce((a, b) => ({ passes: a.passes | (b.passes & ~a.enters), enters: a.enters | b.enters }))
  }
}
