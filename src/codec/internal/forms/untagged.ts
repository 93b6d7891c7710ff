// The wire forms that hold the bare value, and find the variant by trying the members.
import type * as t from 'io-ts'
import { getOwn, isPlain, setOwn } from '../../../internal/record'
import { decodedBy } from '../decode/form'
import * as decode from '../decode/untagged'
import type { Pair } from '../model/variant'
import { define } from './define'
import { type Given, type Naming, type Sum, sumCodec, valuesOf } from './sum'
import { type Sides, sidesSum } from './twoSided'

export const untagged = <A, O>(sum: Sum, onMany: 'first' | 'fail'): t.Type<A, O> =>
  sumCodec(
    sum,
    decodedBy(decode.untagged, { kind: 'untagged', variants: sum.variants, onMany, onNone: 'fail' }),
    (_, payload) => payload
  )

/** Two objects as one, at every depth. Anywhere else the left wins. */
const merge = (l: unknown, r: unknown): unknown => {
  if (l === r || !isPlain(l) || !isPlain(r)) return l
  const merged = { ...l }
  for (const key of Object.keys(r)) setOwn(merged, key, getOwn(l, key) === undefined ? r[key] : merge(l[key], r[key]))
  return merged
}

/**
 * `f`, run once for each value until the outermost call returns. The sides of a recursive Both share their children,
 * which would otherwise be visited twice at every level.
 */
const oncePerValue = <A, B>(f: (a: A) => B): ((a: A) => B) => {
  let results: Map<A, B> | undefined
  return (a) => {
    if (results === undefined) {
      results = new Map()
      try {
        return f(a)
      } finally {
        results = undefined
      }
    }
    // Safe: the key is there.
    if (results.has(a)) return results.get(a) as B
    const result = f(a)
    results.set(a, result)
    return result
  }
}

export const overlapping = <A, O>(sides: Sides, options: Given<Naming>): t.Type<A, O> => {
  const sum = sidesSum(sides, options)
  // Safe: the payload of a Both is a pair.
  const { is, encode } = valuesOf(sum, ({ holds }, payload) =>
    holds === 'both' ? merge(...(payload as Pair)) : payload
  )
  const onNone = sides.type === 'AnyOf' ? 'neither' : 'fail'
  return define(
    sum.name,
    decodedBy(decode.untagged, { kind: 'untagged', variants: sum.variants.slice(0, 2), onMany: 'both', onNone }),
    oncePerValue(is),
    oncePerValue(encode)
  )
}
