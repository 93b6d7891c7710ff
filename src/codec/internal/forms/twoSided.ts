// Either, EitherOrBoth and AnyOf as sums, and their own shape on the wire.
import type * as t from 'io-ts'
import { checkOptions } from '../../../internal/arguments'
import { decodedBy } from '../decode/form'
import * as decode from '../decode/tagged'
import type { Codec, Variant } from '../model/description'
import { type Pair, wrap } from '../model/variant'
import { checkCodec, checkCodecOptions } from './arguments'
import { define } from './define'
import { unit } from './members'
import { checkedSum, type Given, type Naming, optionsOf, type Sum, sumCodec } from './sum'

export interface Sides {
  readonly type: 'Either' | 'EitherOrBoth' | 'AnyOf'
  readonly left: Codec
  readonly right: Codec
}

interface Options extends Naming {
  readonly names?: { readonly [K in 'left' | 'right' | 'both' | 'neither']?: string | undefined } | undefined
}

/** The optional and the required options of the functions that have more than `name`. */
const OPTIONS: { readonly [caller: string]: readonly [ReadonlyArray<string>, ReadonlyArray<string>?] | undefined } = {
  keys: [['absent'], ['left', 'right']],
  external: [['names']],
  adjacent: [['names'], ['tag', 'content']]
}

/** A user's arguments to the function `caller`, checked. */
export const sidesGiven = (caller: string, sides: Sides, options?: unknown): Sides => {
  checkCodec(caller, 'the left', sides.left)
  checkCodec(caller, 'the right', sides.right)
  checkCodecOptions(caller, options, ...(OPTIONS[caller] ?? [[]]))
  if (OPTIONS[caller]?.[0].includes('names'))
    checkOptions(`${caller}, in names`, Object(options).names, { optional: ['left', 'right', 'both', 'neither'] })
  return sides
}

const pair = (l: Codec, r: Codec): Codec =>
  define(
    `[${l.name}, ${r.name}]`,
    decodedBy(decode.pair, { kind: 'pair', items: [l, r] }),
    (u) => Array.isArray(u) && u.length === 2 && l.is(u[0]) && r.is(u[1]),
    (a: Pair) => [l.encode(a[0]), r.encode(a[1])]
  )

/** The variants in the order Left, Right, Both, Neither, as far as the type has them. */
export const sidesSum = ({ type, left: l, right: r }: Sides, given?: Given<Options>): Sum => {
  const { name = `${type}<${l.name}, ${r.name}>`, names } = optionsOf(given)
  const variant = (tag: string, holds: Variant['holds'], codec: Codec, name = tag): Variant => ({
    tag,
    holds,
    names: [name],
    codec,
    isUnit: holds === 'nothing',
    absent: 'missing'
  })
  const variants = [
    variant('Left', 'left', l, names?.left),
    variant('Right', 'right', r, names?.right),
    variant('Both', 'both', pair(l, r), names?.both),
    variant('Neither', 'nothing', unit, names?.neither)
  ]
  return checkedSum({ name, variants: variants.slice(0, { Either: 2, EitherOrBoth: 3, AnyOf: 4 }[type]) })
}

/** `{"_tag":"Both","left":…,"right":…}`. A caller such as `reduce` may pass anything for the name. */
export const ownShape = <A, O>(sides: Sides, name: unknown): t.Type<A, O> => {
  const sum = sidesSum(sides, typeof name === 'string' ? { name } : undefined)
  return sumCodec(
    sum,
    decodedBy(decode.tagged, {
      kind: 'ownShape',
      variants: sum.variants,
      other: undefined,
      tag: '_tag',
      fallback: undefined
    }),
    wrap
  )
}
