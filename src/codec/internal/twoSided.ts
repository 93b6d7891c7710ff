// Either, EitherOrBoth and AnyOf as sums, and their own shape on the wire.
import * as t from 'io-ts'
import { getOwn } from '../../internal/record'
import { both, left, neither, right } from '../../internal/sides'
import { define, validatorOf, zip } from './define'
import { type Sum, sum, unit, type VariantSpec } from './sum'
import { tagged } from './tagged'

export interface Sides {
  readonly type: 'Either' | 'EitherOrBoth' | 'AnyOf'
  readonly left: t.Mixed
  readonly right: t.Mixed
}

export type Names = { readonly [K in 'left' | 'right' | 'both' | 'neither']?: string | undefined }

type Pair = readonly [unknown, unknown]

const isPair = (u: unknown): u is Pair => Array.isArray(u) && u.length === 2

const toPair = (l: unknown, r: unknown): Pair => [l, r]

/** Not `t.tuple`, which drops a third element and fills in a missing second. */
const pair = (l: t.Mixed, r: t.Mixed): t.Mixed => {
  const [validateLeft, validateRight] = [l, r].map(validatorOf)
  return define(
    `[${l.name}, ${r.name}]`,
    (u) => isPair(u) && l.is(u[0]) && r.is(u[1]),
    (u, c) => (isPair(u) ? zip(validateLeft('0', u[0], c), validateRight('1', u[1], c), toPair) : t.failure(u, c)),
    (a: Pair) => [l.encode(a[0]), r.encode(a[1])]
  )
}

/** The variants in the order Left, Right, Both, Neither, as far as the type has them. */
export const sidesSum = ({ type, left: l, right: r }: Sides, names: Names = {}): Sum => {
  const variants: ReadonlyArray<VariantSpec> = [
    { tag: 'Left', name: names.left ?? 'Left', codec: l, fields: ['left'], wrap: left, unwrap: (a) => a.left },
    { tag: 'Right', name: names.right ?? 'Right', codec: r, fields: ['right'], wrap: right, unwrap: (a) => a.right },
    {
      tag: 'Both',
      name: names.both ?? 'Both',
      codec: pair(l, r),
      fields: ['left', 'right'],
      // Safe: this variant's codec gives a pair, in both directions.
      wrap: (payload) => both((payload as Pair)[0], (payload as Pair)[1]),
      unwrap: (a) => [a.left, a.right]
    },
    {
      tag: 'Neither',
      name: names.neither ?? 'Neither',
      codec: unit,
      isUnit: true,
      fields: [],
      wrap: () => neither,
      unwrap: () => undefined
    }
  ]
  return sum(`${type}<${l.name}, ${r.name}>`, variants.slice(0, { Either: 2, EitherOrBoth: 3, AnyOf: 4 }[type]))
}

/** `{"_tag":"Both","left":…,"right":…}` */
export const ownShape = <A, O>(sides: Sides): t.Type<A, O> => {
  const described = sidesSum(sides)
  const validators = { left: described.variants[0].validateAt, right: described.variants[1].validateAt }
  return tagged(
    described,
    '_tag',
    ({ tag }, u, c) => {
      const side = (key: 'left' | 'right'): t.Validation<unknown> => validators[key](key, getOwn(u, key), c)
      if (tag === 'Both') return zip(side('left'), side('right'), toPair)
      return tag === 'Neither' ? t.success(undefined) : side(tag === 'Left' ? 'left' : 'right')
    },
    (variant, payload) => variant.wrap(payload)
  )
}
