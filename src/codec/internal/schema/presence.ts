// Which keys of an object are there. Each case names its keys with their schemas, and the absent ones with `false`: a
// generator of types reads `properties`, but makes nothing of a lone `required` or a `not`.
import type { Absent, Codec } from '../model/description'
import { and, anyOf, not, oneOf, type Schema, textOf } from './algebra'
import type { Scope } from './scope'
import { dropping, field, present, type View } from './view'

export interface Key {
  readonly key: string
  readonly codec: Codec
  readonly absent: Absent
}

/** A longer schema isn't repeated, or the document would double with each level of groups. */
const MAX_REPEATED = 1000

/** Up to this many keys, each case names all the others, which takes the square of their number. */
const MAX_NAMED = 64

/** That a key is there. Its schema must be held against it elsewhere too. */
export const has = ({ view, child }: Scope, { key, codec, absent }: Key): Schema => {
  const schema = child(codec, key)
  return field(dropping(view, key, absent), key, textOf(schema).length > MAX_REPEATED || schema, true)
}

export const hasAny = (scope: Scope, keys: ReadonlyArray<Key>): Schema => anyOf(keys.map((key) => has(scope, key)))

/** It holds of whatever is no object, too. */
export const lacksAll = (view: View, keys: ReadonlyArray<Omit<Key, 'codec'>>): Schema =>
  keys.length > MAX_NAMED
    ? not(and({ type: 'object' }, anyOf(keys.map(({ key, absent }) => present(view, key, absent)))))
    : and(...keys.map(({ key, absent }) => field(dropping(view, key, absent), key, false, false)))

/** That exactly one of the keys is there or, unless one `isNeeded`, none. */
export const hasOne = (scope: Scope, keys: ReadonlyArray<Key>, isNeeded: boolean): Schema => {
  if (keys.length === 1 && !isNeeded) return true
  const othersThan = (key: Key): ReadonlyArray<Key> =>
    keys.length > MAX_NAMED ? [] : keys.filter((other) => other !== key)
  return oneOf([
    ...keys.map((key) => and(has(scope, key), lacksAll(scope.view, othersThan(key)))),
    !isNeeded && lacksAll(scope.view, keys)
  ])
}
