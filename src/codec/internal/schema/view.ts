// The keys of an object that a codec is given. A member of `internal` isn't given the tag, nor a flattened group the
// keys of its siblings; but its schema is held against the whole object.
import { ABSENT_VALUES } from '../model/absent'
import type { Absent } from '../model/description'
import { and, anyOf, enumOf, not, type Schema, withProperty } from './algebra'

/** It sees `keys` alone, or all but those. */
export interface View {
  readonly is: 'only' | 'except'
  readonly keys: ReadonlyArray<string>
  /** The keys that it isn't given where they hold these values, as a member of `byKeys`. */
  readonly dropped?: ReadonlyMap<string, ReadonlyArray<unknown>>
}

export const WHOLE: View = { is: 'except', keys: [] }

export const isWhole = ({ is, keys, dropped }: View): boolean => is === 'except' && keys.length === 0 && !dropped

export const sees = ({ is, keys }: View, key: string): boolean => keys.includes(key) === (is === 'only')

export const only = (view: View, keys: ReadonlyArray<string>): View => ({
  ...view,
  is: 'only',
  keys: keys.filter((key) => sees(view, key))
})

export const except = (view: View, keys: ReadonlyArray<string>): View =>
  view.is === 'only'
    ? { ...view, keys: view.keys.filter((key) => !keys.includes(key)) }
    : { ...view, keys: [...new Set([...view.keys, ...keys])] }

const droppedOf = ({ dropped }: View, key: string): ReadonlyArray<unknown> => dropped?.get(key) ?? []

/** The same view, in which a key is missing where it counts as absent. */
export const dropping = (view: View, key: string, absent: Absent): View => {
  const values = [...new Set([...droppedOf(view, key), ...ABSENT_VALUES[absent]])]
  return values.length === 0 ? view : { ...view, dropped: new Map(view.dropped).set(key, values) }
}

/** A key that isn't seen is missing. */
export const field = (view: View, key: string, schema: Schema, isRequired: boolean): Schema => {
  if (!sees(view, key)) return !isRequired
  const values = droppedOf(view, key)
  if (values.length === 0) return withProperty(key, schema, isRequired)
  const absent = values.length === 1 && values[0] === null ? { type: 'null' } : enumOf(values)
  return withProperty(key, isRequired ? and(schema, not(absent)) : anyOf([schema, absent]), isRequired)
}

/** That a key is there, and doesn't count as absent. */
export const present = (given: View, key: string, absent: Absent = 'missing'): Schema => {
  const view = dropping(given, key, absent)
  return droppedOf(view, key).length === 0 ? sees(view, key) && { required: [key] } : field(view, key, true, true)
}

/** That every key which is seen has this schema. */
export const everyKey = (view: View, schema: Schema): Schema => {
  if (schema === true) return true
  const each = (keys: Iterable<string>): Schema => and(...[...keys].map((key) => field(view, key, schema, false)))
  if (view.is === 'only') return each(view.keys)
  const dropped = [...(view.dropped?.keys() ?? [])]
  const properties = Object.fromEntries([...view.keys, ...dropped].map((key) => [key, true]))
  return and({ ...(Object.keys(properties).length > 0 && { properties }), additionalProperties: schema }, each(dropped))
}
