// The keys of an object that a codec is given. A member of `internal` isn't given the tag, nor a flattened group the
// keys of its siblings; but its schema is held against the whole object.
import type { Absent } from '../model/description'
import { and, not, type Schema, withProperty } from './algebra'

/** It sees `keys` alone, or all but those. */
export interface View {
  readonly is: 'only' | 'except'
  readonly keys: ReadonlyArray<string>
}

export const WHOLE: View = { is: 'except', keys: [] }

export const isWhole = ({ is, keys }: View): boolean => is === 'except' && keys.length === 0

export const sees = ({ is, keys }: View, key: string): boolean => keys.includes(key) === (is === 'only')

export const only = (view: View, keys: ReadonlyArray<string>): View => ({
  is: 'only',
  keys: keys.filter((key) => sees(view, key))
})

export const except = (view: View, keys: ReadonlyArray<string>): View =>
  view.is === 'only'
    ? { is: 'only', keys: view.keys.filter((key) => !keys.includes(key)) }
    : { is: 'except', keys: [...new Set([...view.keys, ...keys])] }

/** A key that isn't seen is missing. */
export const field = (view: View, key: string, schema: Schema, isRequired: boolean): Schema =>
  sees(view, key) ? withProperty(key, schema, isRequired) : !isRequired

const NULL = { type: 'null' }

/** That a key is there, and doesn't count as absent. */
export const present = (view: View, key: string, absent: Absent = 'missing'): Schema => {
  if (absent === 'missing') return sees(view, key) && { required: [key] }
  return field(view, key, not(absent === 'nullish' ? NULL : { enum: [null, []] }), true)
}

/** That every key which is seen has this schema. */
export const everyKey = (view: View, schema: Schema): Schema => {
  if (schema === true) return true
  if (view.is === 'only') return and(...view.keys.map((key) => withProperty(key, schema, false)))
  const properties = Object.fromEntries(view.keys.map((key) => [key, true]))
  return { ...(view.keys.length > 0 && { properties }), additionalProperties: schema }
}
