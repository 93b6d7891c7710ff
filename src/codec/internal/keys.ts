// The wire forms that tell the variant by which keys are there.
import * as t from 'io-ts'
import { getOwn, isRecord, type UnknownRecord } from '../../internal/record'
import { both, neither } from '../../internal/sides'
import { contradiction, zip } from './define'
import { quote, quoteAll, reject } from './errors'
import { type Sum, sumCodec, unit, type Variant, wrapped } from './sum'
import { type Sides, sidesSum } from './twoSided'

export type Absent = 'missing' | 'nullish'

/** Gives what is under a key, or `undefined` if that counts as absent. */
export type Lookup = (u: UnknownRecord, key: string) => unknown

export const getNonNull: Lookup = (u, key) => getOwn(u, key) ?? undefined

const lookupFor = (name: string, codecs: ReadonlyArray<t.Mixed>, absent: Absent = 'missing'): Lookup => {
  if (absent === 'missing') return getOwn
  if (absent !== 'nullish') contradiction(name, `absent is ${quote(absent)}, not "missing" or "nullish"`)
  if (codecs.includes(unit)) contradiction(name, 'unit is null on the wire, which absent: "nullish" reads as no key')
  return getNonNull
}

/** For messages: without it, a key that holds null would be reported as missing. */
const noteOn = (absent: Absent | undefined): string => (absent === 'nullish' ? ' (null counts as absent)' : '')

/** Exactly one of the variants' names is a key. */
export const oneKey = <A, O>(sum: Sum, absent?: Absent): t.Type<A, O> => {
  const { name, variants } = sum
  const lookup = lookupFor(
    name,
    variants.map(({ codec }) => codec),
    absent
  )
  const keys = variants.map((variant) => String(variant.name))
  const exactlyOne = `an object with exactly one of the keys ${quoteAll(keys)}${noteOn(absent)}`
  return sumCodec(
    sum,
    (u, c) => {
      if (!isRecord(u)) return reject(u, c, exactlyOne)
      let found = -1
      let value: unknown
      for (let i = 0; i < keys.length; i++) {
        const next = lookup(u, keys[i])
        if (next === undefined) continue
        if (found >= 0)
          return reject(u, c, `only one of the keys ${quoteAll(keys.filter((key) => lookup(u, key) !== undefined))}`)
        found = i
        value = next
      }
      return found < 0
        ? reject(u, c, exactlyOne)
        : wrapped(variants[found], variants[found].validateAt(keys[found], value, c))
    },
    (variant, payload) => ({ [variant.name]: payload })
  )
}

export interface Keys {
  readonly left: string
  readonly right: string
  readonly absent?: Absent | undefined
}

/** A key a side. `leftRule` is for a left that has a further way of being absent. */
export const sideKeys = <A, O>(
  sides: Sides,
  keys: Keys,
  leftRule?: { readonly lookup: Lookup; readonly note: string }
): t.Type<A, O> => {
  const { type, left: l, right: r } = sides
  const { left: leftKey, right: rightKey, absent } = keys
  const sum = sidesSum(sides)
  if (leftKey === rightKey) contradiction(sum.name, `both sides are under the key ${quote(leftKey)}`)
  if (type === 'Either') return oneKey(sidesSum(sides, { left: leftKey, right: rightKey }), absent)

  const [leftVariant, rightVariant] = sum.variants
  const lookup = lookupFor(sum.name, [l, r], absent)
  const lookupLeft = leftRule?.lookup ?? lookup
  const atLeastOne = `an object with at least one of the keys ${quoteAll([leftKey, rightKey])}${
    leftRule?.note ?? noteOn(absent)
  }`
  const write = (variant: Variant, payload: unknown): object => {
    const encoded = variant.wrap(payload)
    return {
      ...('left' in encoded && { [leftKey]: encoded.left }),
      ...('right' in encoded && { [rightKey]: encoded.right })
    }
  }
  return sumCodec(
    sum,
    (u, c) => {
      if (!isRecord(u)) return reject(u, c, type === 'AnyOf' ? 'an object' : atLeastOne)
      const lu = lookupLeft(u, leftKey)
      const ru = lookup(u, rightKey)
      if (lu === undefined) {
        if (ru !== undefined) return wrapped(rightVariant, rightVariant.validateAt(rightKey, ru, c))
        return type === 'AnyOf' ? t.success(neither) : reject(u, c, atLeastOne)
      }
      const decoded = leftVariant.validateAt(leftKey, lu, c)
      return ru === undefined
        ? wrapped(leftVariant, decoded)
        : zip(decoded, rightVariant.validateAt(rightKey, ru, c), both)
    },
    write
  )
}
