// The keys whose value says which member of a union is meant.
import type * as t from 'io-ts'
import { expecting } from '../errors/context'
import { declaredBy } from '../facts/declared'
import { originalOf, seenThrough } from '../model/describe'
import { tagValues } from '../model/ioTs'
import { memoized } from '../model/memoized'
import { type Fault, faultAt, isCodec, type Path, type Wanted } from './fault'

/** The values that it takes, if it lists them. */
export const literalsOf = (wanted: Wanted): ReadonlyArray<unknown> | undefined => {
  const description = isCodec(wanted) ? originalOf(wanted) : undefined
  switch (description?.kind) {
    case 'literal':
      return [description.value]
    case 'keyof':
      return Object.keys(description.keys)
    case 'alias':
      return literalsOf(description.codec)
    case 'union':
      return literalsOfAll(description.members)
    default:
      return wanted.subject?.tags
  }
}

const literalsOfAll = (all: ReadonlyArray<Wanted>): ReadonlyArray<unknown> | undefined => {
  const each = all.map(literalsOf)
  return each.includes(undefined) ? undefined : each.flat()
}

/** Each key that a codec requires to be one of some literals, with those. */
export const tagsOf: (wanted: Wanted) => ReadonlyMap<string, ReadonlyArray<unknown>> = /*#__PURE__*/ memoized(
  (wanted) => {
    const tags = new Map<string, ReadonlyArray<unknown>>()
    const { fields } = declaredBy(wanted, {})
    for (const { key } of fields.filter(({ isRequired }) => isRequired)) {
      const literals = literalsOfAll(fields.flatMap((field) => (field.key === key ? field.codec : [])))
      if (literals !== undefined) tags.set(key, literals)
    }
    const description = seenThrough(wanted)
    if (description.kind === 'union' && description.tag !== undefined) {
      const { members, tag } = description
      tags.set(
        tag,
        members.flatMap((member) => tagValues(member, tag))
      )
    } else if ('other' in description && 'tag' in description && !description.other && !description.fallback)
      tags.set(
        description.tag,
        description.variants.flatMap(({ names }) => names)
      )
    return tags
  }
)

export const literalsAt = (wanted: Wanted, key: string): ReadonlyArray<unknown> => tagsOf(wanted).get(key) ?? []

export const unknownTag = (path: Path, value: unknown, all: ReadonlyArray<unknown>, context: t.Context): Fault => {
  const tags = [...new Set(all)]
  const expected = `one of the tags ${tags.map((tag) => JSON.stringify(tag)).join(', ')}`
  return faultAt(path, value, expecting(expected, { tags }), context)
}
