// Which field of a struct each key of its object goes to.
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import type { Description, Of } from '../model/description'
import { memoized } from '../model/memoized'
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
export const checkedLayout = ({ name, fields }: Of<'struct'>, isInUse: boolean): Layout => {
  const groups = groupsOf(fields, (field) => ({
    isInUse,
    trustsLooks: false,
    fail: (problem) => contradiction(name, `in ${quote(field.name)}, ${problem}`),
    within: []
  }))
  const owners = new Map<string, number>()
  fields.forEach((field, i) => {
    for (const key of groups[i]?.keys ?? [field.name]) {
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
  return { groups, owners, open }
}

/** Call it at first use: it runs the definitions of `t.recursion`. */
export const layoutOf: (struct: Of<'struct'>) => Layout = /*#__PURE__*/ memoized((struct) =>
  checkedLayout(struct, true)
)

/** The names of a struct's flattened fields. Any other codec has none. */
export const groupNamesOf = (description: Description): ReadonlyArray<string> =>
  description.kind === 'struct' ? description.fields.flatMap(({ name, role }) => (role === 'group' ? [name] : [])) : []
