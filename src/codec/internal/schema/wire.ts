// The JSON that our sums take.
import type { Absent, Codec, Of, Variant } from '../model/description'
import { byKey, fieldsOf, keysOf } from '../model/variant'
import { and, anyOf, enumOf, not, OBJECT, oneOf, type Schema, typed } from './algebra'
import { property } from './containers'
import { defined, isOld, type Scope } from './scope'
import { everyKey, except, field, isWhole, present, sees, type View } from './view'

/** A key that may be absent. */
export const optional = ({ view, child }: Scope, key: string, codec: Codec, absent: Absent): Schema =>
  field(view, key, anyOf([child(codec, key), absent !== 'missing' && typed('null')]), false)

export const oneKey = (scope: Scope, { variants, isOptional }: Of<'keys'>): Schema => {
  const choices = byKey(variants)
  const presences = choices.map(([key, { absent }]) => present(scope.view, key, absent))
  return and(
    OBJECT,
    ...choices.map(([key, { codec, absent }]) => optional(scope, key, codec, absent)),
    isOptional && presences.length === 1 ? true : oneOf([...presences, isOptional && not(anyOf(presences))])
  )
}

export const sides = (scope: Scope, { variants, forgivesRight }: Of<'sides'>): Schema => {
  const keys = keysOf(variants)
  const [l, r] = [0, 1].map((i) => optional(scope, keys[i], variants[i].codec, variants[i].absent))
  const [hasL, hasR] = [0, 1].map((i) => present(scope.view, keys[i], variants[i].absent))
  if (forgivesRight) return and(OBJECT, l, anyOf([hasL, and(hasR, r)]))
  return and(OBJECT, l, r, variants.length === 4 || anyOf([hasL, hasR]))
}

export const allOrNone = (scope: Scope, { props, absent }: Of<'allOrNone'>): Schema => {
  const keys = props.map(([key]) => key)
  const presences = keys.map((key) => present(scope.view, key, absent))
  const others = Object.fromEntries(keys.map((key) => [key, keys.filter((other) => other !== key)]))
  return and(
    OBJECT,
    ...props.map(([key, codec]) => optional(scope, key, codec, absent)),
    absent === 'missing' && !presences.includes(false)
      ? { [isOld(scope.document) ? 'dependencies' : 'dependentRequired']: others }
      : anyOf([and(...presences), not(anyOf(presences))])
  )
}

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
    return keys.length <= MAX_INLINE ? branch() : defined(document, states[i][found], `Found${found}Of${i}Keys`, branch)
  }
  return from(0, 0)
}

export const external = (scope: Scope, { variants, other, isFlat }: Of<'external'>): Schema => {
  const { view } = scope
  const choices = byKey(variants)
  const keys = choices.map(([key]) => key)
  const known = choices.map(([key, { codec }]) => {
    const rest = isFlat ? { is: 'only' as const, keys: keys.filter((key) => sees(view, key)) } : view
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
