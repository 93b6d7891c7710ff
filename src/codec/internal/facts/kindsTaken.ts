// What the kind of a value settles about a codec, with no decoder run and nothing for a user's code to miss.
import { appearanceOf, describe } from '../model/describe'
import type { Codec, Description } from '../model/description'
import { ANY, ARRAY, INTEGER, kindOf, NAN, NULL, NUMBER, RECORD, STRING, UNDEFINED } from '../model/kinds'
import { fold } from './fold'

export interface KindsTaken {
  /** The kinds that it gives back as they are. */
  readonly takenAsIs: number
  /** The kinds that it may take, or run a user's code on. It refuses the others outright. */
  readonly examined: number
  /**
   * The kinds for which an untagged form runs it. For the others, the form gives the reason itself. A sum of ours is
   * run for every kind, since its own errors say more.
   */
  readonly worthTrying: number
}

const only = (kinds: number): KindsTaken => ({ takenAsIs: 0, examined: kinds, worthTrying: kinds })

const alwaysTried = (examined: number): KindsTaken => ({ ...only(ANY), examined })

const kindsFrom = (description: Description, inner: (codec: Codec) => KindsTaken): KindsTaken => {
  const examinedByAny = (members: ReadonlyArray<Codec>): number =>
    members.reduce((kinds, member) => kinds | inner(member).examined, 0)
  switch (description.kind) {
    case 'opaque':
      return only(ANY)
    case 'leaf':
      return { ...only(description.kinds), takenAsIs: description.kinds & ~NAN }
    case 'literal': {
      const kind = kindOf(description.value)
      return { ...only(kind), worthTrying: kind & NUMBER ? NUMBER : kind }
    }
    case 'keyof':
      return only(STRING)
    case 'int':
      return { takenAsIs: INTEGER, examined: INTEGER, worthTrying: NUMBER }
    case 'unit':
      return alwaysTried(NULL | UNDEFINED)
    case 'array':
    case 'tuple':
      return only(ARRAY)
    case 'pair':
      return alwaysTried(ARRAY)
    case 'record':
      return only(description.takesArray ? RECORD | ARRAY : RECORD)
    case 'salvage':
      return alwaysTried(description.of === 'array' ? ARRAY : RECORD)
    case 'external':
      return alwaysTried(RECORD | STRING)
    case 'props':
      return only(RECORD)
    case 'struct':
      return description.needsOne ? alwaysTried(RECORD) : only(RECORD)
    case 'keys':
    case 'sides':
    case 'allOrNone':
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return alwaysTried(RECORD)
    case 'byKeys':
      return alwaysTried(RECORD | (description.fallback ? inner(description.fallback.codec).examined : 0))
    case 'exact':
      return { ...only(RECORD), worthTrying: inner(description.codec).worthTrying }
    case 'alias':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'brand':
      return { ...inner(description.codec), takenAsIs: 0 }
    case 'map':
      return alwaysTried(examinedByAny([description.codec]))
    case 'branch':
      return alwaysTried(examinedByAny([description.yes, description.no]))
    case 'untagged':
      return alwaysTried(
        description.onNone === 'fail' ? examinedByAny(description.variants.map(({ codec }) => codec)) : ANY
      )
    case 'intersection':
      return {
        ...only(examinedByAny(description.members)),
        worthTrying: description.members.reduce((kinds, member) => kinds & inner(member).worthTrying, ANY)
      }
    case 'union': {
      const all = description.members.map(inner).reduce((a, b) => ({
        takenAsIs: a.takenAsIs | (b.takenAsIs & ~a.examined),
        examined: a.examined | b.examined,
        worthTrying: a.worthTrying | b.worthTrying
      }))
      return description.tag === undefined ? all : { ...all, takenAsIs: 0, examined: RECORD }
    }
  }
}

/** It runs the definitions of `t.recursion`, unless the codec isn't in use yet. */
export const kindsTakenBy = (codec: Codec, isInUse = true): KindsTaken =>
  fold(codec, describe, isInUse, only(ANY), kindsFrom)

/** The same by its appearance, which is not for deciding what to run. */
export const kindsSuggestedBy = (codec: Codec, isInUse = true, read = appearanceOf): KindsTaken =>
  fold(codec, read, isInUse, only(ANY), kindsFrom)
