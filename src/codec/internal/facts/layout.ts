// Which field of a struct each key of its object goes to.
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import type { Description, Field, Of } from '../model/description'
import { memoized } from '../model/memoized'
import { checkDefaults } from './defaults'
import { type Group, groupsOf } from './group'

export interface Layout {
  /** For each field, its group if it is one. */
  readonly groups: ReadonlyArray<Group | undefined>
  /** The index of the field that declares a key. */
  readonly owners: ReadonlyMap<string, number>
  /** The index of the field that is given the other keys. */
  readonly open: number | undefined
}

/** It throws on a contradiction. One that a `t.recursion` hides shows only once the struct `isInUse`. */
export const checkedLayout = ({ name, fields }: Of<'struct' | 'allOrNone'>, isInUse: boolean): Layout => {
  const groups = groupsOf(fields, (field) => ({
    isInUse,
    trustsLooks: false,
    fail: (problem) => contradiction(name, `in ${quote(field.name)}, ${problem}`),
    within: []
  }))
  const owners = new Map<string, number>()
  fields.forEach((field, i) => {
    for (const key of groups[i]?.keys ?? field.keys) {
      const earlier = owners.get(key)
      if (earlier !== undefined)
        contradiction(
          name,
          `${quote(fields[earlier].name)} and ${quote(field.name)} both declare the key ${quote(key)}`
        )
      owners.set(key, i)
    }
  })
  const [open, second] = fields.flatMap((_, i) => (groups[i]?.isOpen ? [i] : []))
  if (second !== undefined) {
    const both = `${quote(fields[open].name)} and ${quote(fields[second].name)}`
    contradiction(name, `${both} both have keys that can't be known, and only one can take the rest`)
  }
  checkDefaults(name, fields, isInUse)
  return { groups, owners, open }
}

/** Call it at first use: it runs the definitions of `t.recursion`. */
export const layoutOf: (struct: Of<'struct' | 'allOrNone'>) => Layout = /*#__PURE__*/ memoized((struct) =>
  checkedLayout(struct, true)
)

/** The fields of a struct that the wire doesn't have under their name alone: groups, and those with wire names. */
export const movedFieldsOf = (description: Description): ReadonlyArray<Field> =>
  description.kind === 'struct' ? description.fields.filter((field) => !isUnderItsName(field)) : []

export const isUnderItsName = ({ name, keys }: Field): boolean => keys.length === 1 && keys[0] === name

/** The keys of the decoded value that aren't their field's on the wire. An unknown key can't be kept under one. */
export const reservedNamesOf = ({ fields }: Of<'struct'>): ReadonlyArray<string> =>
  fields.flatMap(({ name, keys }) => (keys.includes(name) ? [] : [name]))
