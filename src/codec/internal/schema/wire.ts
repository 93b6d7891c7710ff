// The JSON that our sums take.
import type { UnknownRecord } from '../../../internal/record'
import { checkDefaults } from '../facts/defaults'
import { selectorsOf } from '../facts/selectors'
import type { Field, Of, Variant } from '../model/description'
import { byKey, fieldsOf } from '../model/variant'
import { and, anyOf, enumOf, not, OBJECT, oneOf, type Schema, typed } from './algebra'
import { property } from './containers'
import { defined } from './definitions'
import { has, hasAny, hasOne, type Key, lacksAll } from './presence'
import { takesOnlyObjects } from './reading'
import { type Scope, withKeywords } from './scope'
import { dropping, everyKey, except, field, isWhole, only, present, type View } from './view'

/** A key that may be absent. */
const optional = ({ view, child }: Scope, { key, codec, absent }: Key): Schema =>
  field(dropping(view, key, absent === 'empty' ? 'nullish' : absent), key, child(codec, key), false)

const keysOfVariants = (variants: ReadonlyArray<Variant>): ReadonlyArray<Key> =>
  byKey(variants).map(([key, { codec, absent }]) => ({ key, codec, absent }))

export const keysOfField = ({ keys, codec, absent }: Field): ReadonlyArray<Key> =>
  keys.map((key) => ({ key, codec, absent }))

export const oneKey = (scope: Scope, { variants, isOptional }: Of<'keys'>): Schema => {
  const keys = keysOfVariants(variants)
  const [{ key, codec, absent }] = keys
  if (keys.length === 1 && !isOptional)
    return and(OBJECT, field(dropping(scope.view, key, absent), key, scope.child(codec, key), true))
  return and(OBJECT, ...keys.map((key) => optional(scope, key)), hasOne(scope, keys, !isOptional))
}

export const sides = (scope: Scope, { variants, forgivesRight }: Of<'sides'>): Schema => {
  const [left, right] = keysOfVariants(variants)
  const [l, r] = [optional(scope, left), optional(scope, right)]
  if (forgivesRight) return and(OBJECT, l, anyOf([has(scope, left), and(has(scope, right), r)]))
  return and(OBJECT, l, r, variants.length === 4 || hasAny(scope, [left, right]))
}

/** None for a value that JSON can't hold, such as a bigint. */
const defaultOf = (value: unknown): UnknownRecord => {
  try {
    return JSON.parse(JSON.stringify({ default: value }))
  } catch {
    return {}
  }
}

/** A field that is no group: at most one of its keys is there, and one must be if it `isNeeded`. */
export const plainField = (scope: Scope, plain: Field, isNeeded: boolean): Schema => {
  const { codec, keys, absent, makeDefault } = plain
  const each = keys.map((key, i) => {
    const schema = scope.child(codec, key)
    const noted = makeDefault && i === 0 ? withKeywords(scope.document, schema, defaultOf(makeDefault())) : schema
    return field(dropping(scope.view, key, absent), key, noted, isNeeded && keys.length === 1)
  })
  return and(...each, keys.length === 1 || hasOne(scope, keysOfField(plain), isNeeded))
}

export const allOrNone = (scope: Scope, { name, fields }: Of<'allOrNone'>): Schema => {
  checkDefaults(name, fields, true)
  const needed = fields.filter(({ role }) => role === 'required')
  return and(
    OBJECT,
    ...fields.map((field) => plainField(scope, field, false)),
    anyOf([
      and(...needed.map((field) => hasAny(scope, keysOfField(field)))),
      lacksAll(scope.view, fields.flatMap(keysOfField))
    ])
  )
}

/** The keys that a member of `byKeys` is given. */
export const memberViewOf = (view: View, description: Of<'byKeys'>): View =>
  selectorsOf(description).reduce((view, { key, absent }) => dropping(view, key, absent), view)

/** That the keys of an object select this variant, and no other. */
export const selects = (view: View, description: Of<'byKeys'>, variant: Variant): Schema => {
  const selectors = selectorsOf(description)
  const own = selectors.filter((selector) => selector.variant === variant)
  return and(
    variant === description.fallback || anyOf(own.map(({ key, absent }) => present(view, key, absent))),
    lacksAll(
      view,
      selectors.filter((selector) => selector.variant !== variant)
    )
  )
}

export const byKeys = (scope: Scope, description: Of<'byKeys'>): Schema =>
  oneOf(
    description.variants.map((variant) => {
      const payload = variant.isUnit ? OBJECT : scope.member(variant.codec, memberViewOf(scope.view, description))
      const isSelected = selects(scope.view, description, variant)
      // The default variant is also given whatever is no object.
      return variant === description.fallback && !takesOnlyObjects(scope.document.definitions, payload)
        ? and(payload, anyOf([not(OBJECT), and(OBJECT, isSelected)]))
        : and(OBJECT, payload, isSelected)
    })
  )

type Tagged = Of<'internal' | 'adjacent' | 'ownShape'>

/** That the tag picks this variant. */
export const picks = (view: View, { variants, other, tag, fallback }: Tagged, variant: Variant): Schema => {
  if (variant !== other) return field(view, tag, enumOf(variant.names), variant.tag !== fallback?.tag)
  const known = enumOf(variants.flatMap(({ names }) => names))
  return field(view, tag, and({ type: ['string', 'number', 'boolean'] }, not(known)), true)
}

export const tagged = (scope: Scope, description: Tagged): Schema => {
  const { variants, other, tag } = description
  const payloadOf = (variant: Variant): Schema => {
    if (description.kind === 'adjacent') return property(scope, description.content, variant.codec)
    if (description.kind === 'internal') return variant.isUnit || scope.member(variant.codec, except(scope.view, [tag]))
    return and(...fieldsOf(variant).map((side) => property(scope, side, variants[side === 'left' ? 0 : 1].codec)))
  }
  return oneOf([
    ...variants.map((variant) => and(OBJECT, picks(scope.view, description, variant), payloadOf(variant))),
    other !== undefined && and(OBJECT, picks(scope.view, description, other))
  ])
}

/** Up to this many keys, the cases of `hasOneMore` are written out. They double with each key. */
const MAX_INLINE = 3

/**
 * That an object has exactly one key beside those of `keys`. JSON Schema counts all keys or none, so this branches on
 * each. The branches that have counted as many share a definition.
 */
const hasOneMore = ({ document }: Scope, keys: ReadonlyArray<string>): Schema => {
  const states = keys.map((_, i) => Array.from({ length: i + 1 }, (): object => ({})))
  const from = (i: number, found: number): Schema => {
    if (i === keys.length) return { minProperties: found + 1, maxProperties: found + 1 }
    const branch = (): Schema => ({
      if: { required: [keys[i]] },
      then: from(i + 1, found + 1),
      else: from(i + 1, found)
    })
    return keys.length <= MAX_INLINE
      ? branch()
      : defined(document.definitions, states[i][found], `Found${found}Of${i}Keys`, () => and(OBJECT, branch()))
  }
  return from(0, 0)
}

export const external = (scope: Scope, { variants, other, isFlat }: Of<'external'>): Schema => {
  const { view } = scope
  const choices = byKey(variants)
  const keys = choices.map(([key]) => key)
  const known = choices.map(([key, { codec }]) => {
    const rest = isFlat ? only(view, keys) : view
    return and(OBJECT, field(view, key, scope.child(codec, key), true), everyKey(except(rest, [key]), false))
  })
  const oneUnknown = (): Schema =>
    view.is === 'only' ? oneOf(view.keys.map((key) => present(view, key))) : hasOneMore(scope, view.keys)
  const unknown = other !== undefined && and(OBJECT, not(anyOf(keys.map((key) => present(view, key)))), oneUnknown())
  const names = (isUnit: boolean): Schema =>
    enumOf(choices.flatMap(([key, variant]) => (variant.isUnit === isUnit ? [key] : [])))
  return oneOf([
    isWhole(view) && !isFlat && (other ? and(typed('string'), not(names(false))) : names(true)),
    ...known,
    unknown
  ])
}

export const untagged = (scope: Scope, { variants, onMany, onNone }: Of<'untagged'>): Schema => {
  if (onNone === 'neither') return true
  const { losses } = scope.document
  const members = variants.map(({ codec }) => scope.member(codec))
  return (onMany === 'fail' && losses === scope.document.losses ? oneOf : anyOf)(members)
}
