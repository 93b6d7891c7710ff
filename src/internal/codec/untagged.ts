// The wire forms that hold the bare value, and find the variant by trying the members.
import * as t from 'io-ts'
import { getOwn, setOwn, type UnknownRecord } from '../record'
import { neither } from '../sides'
import { backtracking } from './backtracking'
import type { Validate } from './define'
import { isTooDeep, quoteAll, reject } from './errors'
import { blame } from './reasons'
import { fits, kindOf, misfit, type Shape, shapeOf } from './shape'
import { type Sum, sumCodec, type Tagged, type Variant } from './sum'
import { type Sides, sidesSum } from './twoSided'

interface Outcomes {
  /** For more than one match. Without it the first match wins, and later members don't run. */
  readonly onMany?: (matches: ReadonlyArray<Tagged>, u: unknown, c: t.Context) => t.Validation<unknown>
  /** For no match. Without it that fails, with each member's reason. */
  readonly onNone?: t.Validation<unknown> | undefined
}

const tryMembers = (variants: ReadonlyArray<Variant>, { onMany, onNone }: Outcomes): Validate => {
  let shapes: ReadonlyArray<Shape> | undefined
  return backtracking((u, c) => {
    shapes ??= variants.map(({ codec }) => shapeOf(codec))
    const kind = kindOf(u)
    let matches: Array<Tagged> | undefined
    let failures: Array<t.Errors | undefined> | undefined
    for (let i = 0; i < variants.length; i++) {
      if (!fits(shapes[i], kind, u)) continue
      const result = variants[i].codec.validate(u, c)
      if (result._tag === 'Right') {
        const match = variants[i].wrap(result.right)
        if (onMany === undefined) return t.success(match)
        ;(matches ??= []).push(match)
      } else {
        // Such a member might have matched, so no other may win in its place.
        const tooDeep = result.left.find(isTooDeep)
        if (tooDeep !== undefined) return t.failures([tooDeep])
        ;(failures ??= [])[i] = result.left
      }
    }
    if (matches !== undefined) return matches.length > 1 && onMany ? onMany(matches, u, c) : t.success(matches[0])
    return onNone ?? t.failures(reasonsOf(variants, shapes, failures, u, c))
  })
}

const reasonsOf = (
  variants: ReadonlyArray<Variant>,
  shapes: ReadonlyArray<Shape>,
  failures: ReadonlyArray<t.Errors | undefined> | undefined,
  u: unknown,
  c: t.Context
): t.Errors => {
  const reasons: t.Errors = []
  variants.forEach(({ name, codec }, i) => {
    for (const error of failures?.[i] ?? [misfit(shapes[i], codec, u, c)]) reasons.push(blame(error, name, codec, c))
  })
  // Members that recurse into one child bring back the very same errors, which would double at every level.
  return failures === undefined ? reasons : [...new Set(reasons)]
}

const bare = (_: Variant, payload: unknown): unknown => payload

export const untagged = <A, O>(sum: Sum): t.Type<A, O> => sumCodec(sum, tryMembers(sum.variants, {}), bare)

export const exactlyOne = <A, O>(sum: Sum): t.Type<A, O> =>
  sumCodec(
    sum,
    tryMembers(sum.variants, {
      onMany: (matches, u, c) =>
        reject(
          u,
          c,
          `a value that only one member takes (ambiguous between ${quoteAll(matches.map(({ _tag }) => _tag))})`
        )
    }),
    bare
  )

// Not a Date or a Map, whose keys don't hold their contents.
const isPlain = (u: unknown): u is UnknownRecord => Object.prototype.toString.call(u) === '[object Object]'

/** Two objects as one, at every depth. Anywhere else the left wins. */
const merge = (l: unknown, r: unknown): unknown => {
  if (l === r || !isPlain(l) || !isPlain(r)) return l
  const merged = { ...l }
  for (const key of Object.keys(r)) setOwn(merged, key, getOwn(l, key) === undefined ? r[key] : merge(l[key], r[key]))
  return merged
}

export const overlapping = <A, O>(sides: Sides): t.Type<A, O> => {
  const sum = sidesSum(sides)
  return sumCodec(
    sum,
    tryMembers(sum.variants.slice(0, 2), {
      onMany: ([l, r]) => t.success({ ...l, ...r, _tag: 'Both' }),
      onNone: sides.type === 'AnyOf' ? t.success(neither) : undefined
    }),
    (variant, payload) => {
      const encoded = variant.wrap(payload)
      return 'left' in encoded && 'right' in encoded ? merge(encoded.left, encoded.right) : payload
    }
  )
}
