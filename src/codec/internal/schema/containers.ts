// The schemas of io-ts's leaves, objects, arrays and records, which hold for the wire and for decoded values alike.
import { isRecord, type UnknownRecord } from '../../../internal/record'
import { commonLeafOf } from '../facts/commonLeaves'
import { kindsSuggestedBy } from '../facts/kindsTaken'
import type { Codec, Of } from '../model/description'
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, RECORD, STRING } from '../model/kinds'
import { and, ANY_OBJECT, anyOf, asObject, enumOf, OBJECT, type Schema, typed } from './algebra'
import { targetOf } from './definitions'
import { inexact, type Scope, unrepresentable } from './scope'
import { isOld } from './settings'
import { everyKey, field, sees, type View } from './view'

export const ofKinds = (kinds: number): Schema => {
  const types = { string: STRING, number: NUMBER, boolean: BOOLEAN, null: NULL, array: ARRAY, object: RECORD }
  return kinds === ANY || anyOf(Object.entries(types).flatMap(([type, kind]) => (kinds & kind ? [typed(type)] : [])))
}

/** Whether JSON must have a key that, where it is missing, reads as `missing`. The codec itself knows best. */
export const isRequired = ({ document }: Scope, codec: Codec, missing?: unknown): boolean => {
  try {
    const result = codec.decode(missing)
    return result._tag === 'Left' || (document.side === 'output' && result.right !== undefined && missing === undefined)
  } catch {
    return true
  }
}

/** A key whose codec is run even where it is missing. */
export const property = (scope: Scope, key: string, codec: Codec, missing?: unknown): Schema =>
  field(scope.view, key, scope.child(codec, key), isRequired(scope, codec, missing))

export const props = (scope: Scope, { props, isPartial }: Of<'props'>): Schema =>
  and(
    OBJECT,
    ...props.map(([key, codec]) => {
      // io-ts reads what every object inherits, such as `toString`.
      const inherited: unknown = Reflect.get({}, key)
      return isPartial && inherited === undefined
        ? field(scope.view, key, scope.child(codec, key), false)
        : property(scope, key, codec, inherited)
    })
  )

export const arrayOf = (items: Schema): UnknownRecord => ({ type: 'array', ...(items !== true && { items }) })

/** `t.tuple` takes more items than it has codecs, and fewer where those take `undefined`. */
export const tuple = (scope: Scope, codecs: ReadonlyArray<Codec>, isPair: boolean): Schema => {
  const items = codecs.map((codec, i) => scope.child(codec, i))
  const minItems = isPair ? 2 : codecs.map((codec) => isRequired(scope, codec)).lastIndexOf(true) + 1
  return {
    type: 'array',
    [isOld(scope.document) ? 'items' : 'prefixItems']: items,
    minItems,
    ...(isPair && { maxItems: 2 })
  }
}

/** The pattern of a schema that asks no more of a string than that. */
export const patternOf = (scope: Scope, keys: Schema): string | undefined => {
  if (!isRecord(keys)) return keys ? '' : undefined
  const { type = 'string', pattern = '', title: _, description: _d, ...rest } = keys
  const target = targetOf(scope.document.definitions, keys)
  if (target !== undefined) return patternOf(scope, target)
  return type === 'string' && Object.keys(rest).length === 0 ? String(pattern) : undefined
}

/** Whether a record has the schema of what it writes, as the common leaf that is its domain does. */
export const hasCommonKeys = ({ document }: Scope, { domain }: Of<'record'>): boolean =>
  document.unrepresentable !== 'any' && commonLeafOf(domain) !== null

/** That the name of every key which is seen has this schema. Of a few keys, that is left unsaid. */
export const everyName = (view: View, keys: Schema): Schema =>
  view.is === 'only' || { propertyNames: anyOf([keys, enumOf(view.keys)]) }

/** io-ts passes over a key outside the domain, whatever it holds. */
export const record = (scope: Scope, codec: Codec, description: Of<'record'>): Schema => {
  const { domain, codomain, takesArray, strays } = description
  const { view } = scope
  if (takesArray && strays === 'strip') return ofKinds(RECORD | ARRAY)
  const values = scope.child(codomain, '*')
  const whole = and(
    takesArray ? ofKinds(RECORD | ARRAY) : values === true ? ANY_OBJECT : OBJECT,
    everyKey(view, values)
  )
  if (scope.document.side === 'output') return whole
  const keys = (kindsSuggestedBy(domain).examined & STRING) !== 0 && scope.child(domain, '*')
  const pattern = patternOf(scope, keys)
  if (pattern === '') return whole
  if (hasCommonKeys(scope, description))
    return inexact(scope, { ...asObject(whole), ...asObject(everyName(view, keys)) })
  if (strays === 'refuse') return and(whole, { propertyNames: keys })
  if (keys === false) return OBJECT
  if (pattern === undefined) return unrepresentable(scope, codec, 'give its keys a pattern with withJsonSchema', OBJECT)
  const matching = view.keys.filter((key) => new RegExp(pattern, 'u').test(key))
  if (view.is === 'only') return and(OBJECT, everyKey({ ...view, keys: matching }, values))
  return matching.some((key) => !sees(view, key))
    ? unrepresentable(scope, codec, "its pattern matches a key that it isn't given; narrow that", OBJECT)
    : { ...OBJECT, patternProperties: { [pattern]: values } }
}
