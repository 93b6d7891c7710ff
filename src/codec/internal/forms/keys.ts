// The wire forms that tell the variant by which keys are there.
import type * as t from 'io-ts'
import { getOwn, hasOwn, isRecord, setOwn } from '../../../internal/record'
import { type Decodable, decodedBy } from '../decode/form'
import * as decode from '../decode/keys'
import { contradiction, noSuchTag } from '../errors/mistakes'
import { quote, quoteAll } from '../errors/words'
import { absentFor } from '../facts/absence'
import { noteOn } from '../model/absent'
import type { Absent, Variant } from '../model/description'
import type { Write } from '../model/functions'
import { keysOf, type Pair } from '../model/variant'
import { checkedAbsent } from './absent'
import { define } from './define'
import { type Naming, type Sum, sumCodec, type Values, valuesOf } from './sum'
import { type Sides, sidesSum } from './twoSided'

const writeKey: Write = ({ names }, payload) => {
  const written = {}
  setOwn(written, String(names[0]), payload)
  return written
}

const variantsWith = (
  { name, variants }: Sum,
  given: Absent | undefined,
  forMember = absentFor
): readonly [ReadonlyArray<Variant>, string] => {
  const absent = checkedAbsent(
    name,
    variants.map(({ codec }) => codec),
    given
  )
  return [variants.map((variant) => ({ ...variant, absent: forMember(variant.codec, absent) })), noteOn(absent)]
}

/** Exactly one of the variants' names is a key. */
export const oneKey = <A, O>(sum: Sum, absent: Absent | undefined): t.Type<A, O> => {
  const [variants, note] = variantsWith(sum, absent)
  return oneKeyOf({ ...sum, variants }, note)
}

/** The same, for variants that each say what is absent. */
export const oneKeyOf = <A, O>(sum: Sum, note: string): t.Type<A, O> => {
  const { variants } = sum
  const expected = `an object with exactly one of the keys ${quoteAll(keysOf(variants))}${note}`
  return sumCodec(sum, decodedBy(decode.oneKey, { kind: 'keys', variants, isOptional: false, expected }), writeKey)
}

/** A codec of Options, where None is an object without the keys. */
export const optionCodec = <A, O>(name: string, description: Decodable, { is, encode }: Values): t.Type<A, O> =>
  define(
    name,
    description,
    (u) =>
      isRecord(u) &&
      (getOwn(u, '_tag') === 'None' || (getOwn(u, '_tag') === 'Some' && hasOwn(u, 'value') && is(u.value))),
    (a: { readonly _tag: string; readonly value: never }) => {
      if (a._tag === 'Some') return encode(a.value)
      return a._tag === 'None' ? {} : noSuchTag(name, a._tag, ['None', 'Some'])
    }
  )

export const atMostOneKey = <A, O>(sum: Sum, { name, absent }: Naming & { readonly absent?: Absent }): t.Type<A, O> =>
  optionCodec(
    name ?? `Option<${sum.name}>`,
    decodedBy(decode.oneKey, {
      kind: 'keys',
      variants: variantsWith(sum, absent)[0],
      isOptional: true,
      expected: 'an object'
    }),
    valuesOf(sum, writeKey)
  )

export interface Keys extends Naming {
  readonly left: string
  readonly right: string
  readonly absent?: Absent | undefined
}

/** What GraphQL does otherwise. Also, its `data: null` is no data, whatever the codec. */
interface Quirks {
  readonly leftAbsent: Absent
  readonly note: string
  readonly forgivesRight: boolean
}

/** A key a side. */
export const sideKeys = <A, O>(sides: Sides, options: Keys, quirks?: Quirks): t.Type<A, O> => {
  const { left: leftKey, right: rightKey, name } = options
  const sum = sidesSum(sides, { name })
  if (leftKey === rightKey) contradiction(sum.name, `both sides are under the key ${quote(leftKey)}`)
  const [l, r, ...rest] = sum.variants
  const keyed = {
    ...sum,
    variants: [
      { ...l, names: [leftKey] },
      { ...r, names: [rightKey] }
    ]
  }
  if (sides.type === 'Either') return oneKey(keyed, options.absent)

  const [[left, right], note] = variantsWith(keyed, options.absent, quirks && ((_, absent) => absent))
  const variants = [{ ...left, absent: quirks?.leftAbsent ?? left.absent }, right, ...rest]
  const expected =
    sides.type === 'AnyOf'
      ? 'an object'
      : `an object with at least one of the keys ${quoteAll([leftKey, rightKey])}${quirks?.note ?? note}`
  return sumCodec(
    { ...sum, variants },
    decodedBy(decode.sides, { kind: 'sides', variants, forgivesRight: quirks?.forgivesRight ?? false, expected }),
    (variant, payload) => {
      // Safe: the payload of a Both is a pair.
      if (variant.holds === 'both') return { [leftKey]: (payload as Pair)[0], [rightKey]: (payload as Pair)[1] }
      return variant.holds === 'nothing' ? {} : writeKey(variant, payload)
    }
  )
}
