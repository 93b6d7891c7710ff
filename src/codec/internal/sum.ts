// A sum type as the wire forms see it. Either, EitherOrBoth, AnyOf and OneOf are each described this way, so that a
// wire form is implemented once.
import * as t from 'io-ts'
import type { Unit } from '../OneOf'
import type { Case, Tag } from '../../OneOf'
import { type Arms, armsOf } from '../../internal/arms'
import { getOwn, hasOwn, isRecord, type UnknownRecord } from '../../internal/record'
import { contradiction, define, type Validate, type ValidateAt, validatorOf } from './define'
import { quote } from './errors'

export interface Tagged {
  readonly _tag: Tag
}

export interface VariantSpec {
  /** The `_tag` of its values. */
  readonly tag: Tag
  /** What the wire calls it. */
  readonly name: Tag
  readonly codec: t.Mixed
  /** Whether the wire leaves its payload out. A side's payload is always written, even where its codec is `unit`. */
  readonly isUnit?: boolean
  /** The keys of a value that hold the payload. */
  readonly fields: ReadonlyArray<string>
  readonly wrap: (payload: unknown) => Tagged
  readonly unwrap: (value: UnknownRecord) => unknown
}

export interface Variant extends VariantSpec {
  readonly validateAt: ValidateAt
}

export interface Sum {
  readonly name: string
  readonly variants: ReadonlyArray<Variant>
}

export const unit: Unit = /*#__PURE__*/ Object.assign(
  /*#__PURE__*/ new t.Type<undefined, null>(
    'null',
    t.undefined.is,
    (u, c) => (u === null || u === undefined ? t.success(undefined) : t.failure(u, c)),
    () => null
  ),
  { _tag: 'Unit' } as const
)

export const sum = (name: string, variants: ReadonlyArray<VariantSpec>): Sum => {
  if (variants.length === 0) contradiction(name, 'it has no members')
  const names = new Set<Tag>()
  for (const variant of variants) {
    if (names.has(variant.name)) contradiction(name, `two variants are named ${quote(variant.name)}`)
    names.add(variant.name)
  }
  return { name, variants: variants.map((variant) => ({ ...variant, validateAt: validatorOf(variant.codec) })) }
}

export const oneOfSum = (members: Arms<t.Mixed>): Sum => {
  const arms = armsOf(members)
  const listed = Array.isArray(members)
    ? `[${arms.map(([, codec]) => codec.name).join(', ')}]`
    : `{ ${arms.map(([tag, codec]) => `${tag}: ${codec.name}`).join(', ')} }`
  return sum(
    `OneOf<${listed}>`,
    arms.map(([tag, codec]) => ({
      tag,
      name: tag,
      codec,
      isUnit: codec === unit,
      fields: ['value'],
      wrap: (value): Case => ({ _tag: tag, value }),
      unwrap: (s) => s.value
    }))
  )
}

/** A payload's result as the variant's. */
export const wrapped = (variant: Variant, payload: t.Validation<unknown>): t.Validation<Tagged> =>
  payload._tag === 'Left' ? payload : t.success(variant.wrap(payload.right))

/** The codec of a sum, from how a wire form reads it and how it writes a variant's encoded payload. */
export const sumCodec = <A, O>(
  { name, variants }: Sum,
  validate: Validate,
  write: (variant: Variant, payload: unknown) => unknown
): t.Type<A, O> => {
  const byTag = new Map<unknown, Variant>(variants.map((variant) => [variant.tag, variant]))
  const is = (u: unknown): boolean => {
    if (!isRecord(u)) return false
    const variant = byTag.get(getOwn(u, '_tag'))
    return variant !== undefined && variant.fields.every((key) => hasOwn(u, key)) && variant.codec.is(variant.unwrap(u))
  }
  return define(name, is, validate, (a: UnknownRecord) => {
    // Safe: an `A` has one of these tags.
    const variant = byTag.get(a._tag) as Variant
    return write(variant, variant.codec.encode(variant.unwrap(a)))
  })
}
