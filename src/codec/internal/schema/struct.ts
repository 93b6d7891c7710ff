// The JSON that a struct takes. The hard part is a key that its group's matching variant doesn't declare.
import { groupOf } from '../facts/group'
import { layoutOf, reservedNamesOf } from '../facts/layout'
import { selectorsOf } from '../facts/selectors'
import { appearanceOf } from '../model/describe'
import type { Codec, Of, Variant } from '../model/description'
import { memoized } from '../model/memoized'
import { fieldsOf, keysOf } from '../model/variant'
import { and, anyOf, not, OBJECT, type Schema } from './algebra'
import { hasCommonKeys, isRequired, patternOf } from './containers'
import { hasAny } from './presence'
import type { Scope } from './scope'
import { isOld } from './settings'
import { everyKey, except, field, only, present, sees, type View } from './view'
import { keysOfField, memberViewOf, picks, plainField, selects } from './wire'

/** A key that nobody declares, whichever it is. */
const UNDECLARED = undefined

/** It is asked for each key of each variant. */
const groupFor = /*#__PURE__*/ memoized((codec: Codec) => groupOf(codec))

/** The keys that each group of a struct is given. */
const viewsOf = (struct: Of<'struct'>, view: View): ReadonlyArray<View> => {
  const { groups, owners } = layoutOf(struct)
  return groups.map((group, i) =>
    group?.isOpen
      ? except(
          view,
          [...owners].flatMap(([key, owner]) => (owner === i ? [] : [key]))
        )
      : only(view, group?.keys ?? [])
  )
}

/** What an input that a flattened codec takes must be like, for `key` to be that of the matching variant. */
const ownsWhen = (scope: Scope, view: View, codec: Codec, key: string | typeof UNDECLARED): Schema => {
  const description = appearanceOf(codec)
  const { keys, isOpen } = groupFor(codec)
  const isDeclared = key !== UNDECLARED && keys.includes(key)
  const inner = (member: Codec): Schema => ownsWhen(scope, view, member, key)
  /** For members of which the first that matches, or else each, is the variant. */
  const ofMatching = (members: ReadonlyArray<Codec>, isFirst: boolean): Schema => {
    const owners = members.map(inner)
    if (owners.every((owns) => owns === true)) return true
    const { losses } = scope.document
    const schemas = members.map((member) => scope.member(groupFor(member).narrowed, view))
    const earlier = (i: number): Schema => isFirst && losses === scope.document.losses && anyOf(schemas.slice(0, i))
    return anyOf(owners.map((owns, i) => owns !== false && and(owns, schemas[i], not(earlier(i)))))
  }
  if (!isDeclared && !isOpen) return false
  switch (description.kind) {
    case 'alias':
    case 'brand':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'intersection':
      return anyOf(description.members.map(inner))
    case 'union':
      return ofMatching(description.members, true)
    case 'untagged':
      // A Neither has no keys at all.
      return description.onNone === 'neither'
        ? anyOf(
            description.variants.map(({ codec }) => and(inner(codec), scope.member(groupFor(codec).narrowed, view)))
          )
        : ofMatching(
            description.variants.map(({ codec }) => codec),
            description.onMany === 'first'
          )
    case 'internal':
    case 'ownShape': {
      const { variants, other, tag } = description
      const owns = variants.map((variant) =>
        description.kind === 'ownShape'
          ? fieldsOf(variant).some((side) => side === key)
          : !variant.isUnit && ownsWhen(scope, except(view, [tag]), variant.codec, key)
      )
      if (key === tag || owns.every((schema) => schema === true)) return true
      return anyOf([
        ...variants.map((variant, i) => and(picks(view, description, variant), owns[i])),
        other !== undefined && picks(view, description, other)
      ])
    }
    case 'byKeys': {
      if (selectorsOf(description).some((selector) => selector.key === key)) return true
      const owns = ({ isUnit, codec }: Variant): Schema =>
        !isUnit && ownsWhen(scope, memberViewOf(view, description), codec, key)
      return anyOf(description.variants.map((variant) => and(selects(view, description, variant), owns(variant))))
    }
    case 'external':
      return isDeclared || not(anyOf(keysOf(description.variants).map((key) => present(view, key))))
    case 'struct': {
      const { owners, open } = layoutOf(description)
      const i = (key === UNDECLARED ? undefined : owners.get(key)) ?? Number(open)
      const { role, codec } = description.fields[i]
      return role !== 'group' || ownsWhen(scope, viewsOf(description, view)[i], codec, key)
    }
    case 'record': {
      if (hasCommonKeys(scope, description)) return true
      const pattern = patternOf(scope, scope.child(description.domain, '*'))
      if (pattern === '' || pattern === undefined) return pattern === ''
      const isTaken = anyOf([{ pattern }, view.keys.length > 0 && { enum: view.keys }])
      return key === UNDECLARED ? { propertyNames: isTaken } : new RegExp(pattern, 'u').test(key)
    }
    default:
      return true
  }
}

export const struct = (scope: Scope, description: Of<'struct'>): Schema => {
  const { fields, unknown, needsOne } = description
  const { groups, owners, open } = layoutOf(description)
  const { view } = scope
  const views = viewsOf(description, view)
  const parts = fields.map((field, i) => {
    const group = groups[i]
    if (group !== undefined) return scope.member(group.narrowed, views[i])
    return plainField(scope, field, field.role === 'required' && isRequired(scope, field.codec))
  })

  /** That a key is there only where a group owns it. */
  const unlessLeftOver = (key: string): Schema => {
    const i = owners.get(key) ?? open
    const isOwned = i !== undefined && (groups[i] === undefined || ownsWhen(scope, views[i], fields[i].codec, key))
    if (typeof isOwned === 'boolean') return isOwned || field(view, key, false, false)
    return { [isOld(scope.document) ? 'dependencies' : 'dependentSchemas']: { [key]: isOwned } }
  }
  const refused = { keep: reservedNamesOf(description), strip: [], refuse: [...owners.keys()] }[unknown].filter((key) =>
    sees(view, key)
  )
  const noOthers = (): Schema =>
    anyOf([
      everyKey(except(view, [...owners.keys()]), false),
      open !== undefined && ownsWhen(scope, views[open], fields[open].codec, UNDECLARED)
    ])

  return and(
    OBJECT,
    ...parts,
    !needsOne || hasAny(scope, fields.flatMap(keysOfField)),
    ...refused.map(unlessLeftOver),
    unknown !== 'refuse' || noOthers()
  )
}
