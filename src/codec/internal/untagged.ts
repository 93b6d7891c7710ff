// The wire forms that hold the bare value, and find the variant by trying the members.
import * as t from 'io-ts'
import { getOwn, isPlain, setOwn } from '../../internal/record'
import { neither } from '../../internal/sides'
import { backtracking } from './backtracking'
import type { Validate } from './define'
import { isTooDeep, quoteAll, reject } from './errors'
import { type Passes, passes } from './plain'
import { blame, blameMisfit, labelOf } from './reasons'
import { kindOf, misfit, type Shape, shapesOf } from './shape'
import { type Sum, sumCodec, type Tagged, type Variant } from './sum'
import { type Sides, sidesSum } from './twoSided'

interface Outcomes {
  /** For more than one match. Without it the first match wins, and later members don't run. */
  readonly onMany?: (matches: ReadonlyArray<Tagged>, u: unknown, c: t.Context) => t.Validation<unknown>
  /** For no match. Without it that fails, with each member's reason. */
  readonly onNone?: t.Validation<unknown> | undefined
}

interface Member {
  readonly codec: t.Mixed
  readonly wrap: Variant['wrap']
  readonly label: string
  readonly shape: Shape
  readonly passes: Passes
}

const membersOf = (variants: ReadonlyArray<Variant>): ReadonlyArray<Member> => {
  const shapes = shapesOf(variants.map(({ codec }) => codec))
  return variants.map(({ codec, wrap, name }, i) => ({
    codec,
    wrap,
    label: labelOf(name),
    shape: shapes[i],
    passes: passes(codec)
  }))
}

const tryMembers = (variants: ReadonlyArray<Variant>, { onMany, onNone }: Outcomes): Validate => {
  let members: ReadonlyArray<Member> | undefined
  return backtracking((u, c) => {
    members ??= membersOf(variants)
    const kind = kindOf(u)
    let matches: Array<Tagged> | undefined
    let failures: Array<t.Errors> | undefined
    for (let i = 0; i < members.length; i++) {
      const member = members[i]
      // One key rules most members out, and a value that passes needs no look at the others.
      if (misfit(member.shape, kind, u, 1) !== undefined) continue
      const hasPassed = member.passes(u)
      if (!hasPassed && misfit(member.shape, kind, u) !== undefined) continue
      const result = hasPassed ? t.success(u) : member.codec.validate(u, c)
      if (result._tag === 'Right') {
        const match = member.wrap(result.right)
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
    return onNone ?? t.failures(reasonsOf(members, failures ?? [], u, c))
  })
}

const reasonsOf = (
  members: ReadonlyArray<Member>,
  failures: ReadonlyArray<t.Errors>,
  u: unknown,
  c: t.Context
): t.Errors => {
  const kind = kindOf(u)
  const reasons: t.Errors = []
  let ran = 0
  members.forEach(({ codec, label, shape }, i) => {
    const skipped = misfit(shape, kind, u)
    if (skipped !== undefined) return void reasons.push(blameMisfit(skipped, label, codec, u, c))
    ran++
    for (const error of failures[i]) reasons.push(blame(error, label, codec, c))
  })
  // Members that recurse into one child bring back the very same errors, which would double at every level.
  return ran > 1 ? [...new Set(reasons)] : reasons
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
