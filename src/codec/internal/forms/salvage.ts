// `is` and `encode` for the collections that keep their good items.
import type * as t from 'io-ts'
import type { EitherOrBoth } from '../../../EitherOrBoth'
import { hasOwn, isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { hasLeft, hasRight } from '../../../internal/sides'
import type { Rejected } from '../../Salvage'
import { decodedBy } from '../decode/form'
import { rememberingSalvage } from '../decode/salvage'
import { noSuchTag } from '../errors/mistakes'
import type { Codec } from '../model/description'
import { checkCodec, checkCodecOptions } from './arguments'
import { define } from './define'
import { refuseOther } from './members'
import { type Given, type Naming, optionsOf } from './sum'

const isIssue = (u: unknown): boolean => isRecord(u) && Array.isArray(u.path) && typeof u.message === 'string'

const areRejected = (u: unknown, key: 'number' | 'string'): boolean =>
  Array.isArray(u) &&
  u.length > 0 &&
  u.every(
    (r) =>
      isRecord(r) && typeof r.key === key && hasOwn(r, 'input') && Array.isArray(r.issues) && r.issues.every(isIssue)
  )

/** Each rejected input goes back at its index, or last where the good items no longer reach that far. */
const writeArray = (rejected: ReadonlyArray<Rejected>, good: ReadonlyArray<unknown>, item: Codec): unknown => {
  const written: Array<unknown> = []
  let next = 0
  for (const { key, input } of [...rejected].sort((a, b) => Number(a.key) - Number(b.key))) {
    while (written.length < Number(key) && next < good.length) written.push(item.encode(good[next++]))
    written.push(input)
  }
  while (next < good.length) written.push(item.encode(good[next++]))
  return written
}

/** A good item under the key of a rejected one has mended it. */
const writeRecord = (rejected: ReadonlyArray<Rejected>, good: UnknownRecord, item: Codec): unknown => {
  const written = {}
  for (const key of Object.keys(good)) setOwn(written, key, item.encode(good[key]))
  for (const { key, input } of rejected) if (!hasOwn(good, key)) setOwn(written, String(key), input)
  return written
}

export const salvage = <A, O>(of: 'array' | 'record', item: Codec, options: Given<Naming>): t.Type<A, O> => {
  const caller = of === 'array' ? 'salvageArray' : 'salvageRecord'
  checkCodec(caller, 'the item', item)
  checkCodecOptions(caller, options, [])
  const name = optionsOf(options).name ?? `${of === 'array' ? 'SalvagedArray' : 'SalvagedRecord'}<${item.name}>`
  refuseOther(name, item)
  const areGood = (u: unknown): boolean =>
    of === 'array'
      ? Array.isArray(u) && u.every((a) => item.is(a))
      : isRecord(u) && Object.values(u).every((a) => item.is(a))
  const tags = ['Left', 'Right', 'Both']
  return define(
    name,
    decodedBy(rememberingSalvage, { kind: 'salvage', of, item }),
    (u) =>
      isRecord(u) &&
      tags.some((tag) => tag === u._tag) &&
      (u._tag === 'Right' || areRejected(u.left, of === 'array' ? 'number' : 'string')) &&
      (u._tag === 'Left' || areGood(u.right)),
    (a: EitherOrBoth<ReadonlyArray<Rejected>, never>) => {
      if (!tags.includes(a._tag)) noSuchTag(name, a._tag, tags)
      const rejected = hasLeft(a) ? a.left : []
      return of === 'array'
        ? writeArray(rejected, hasRight(a) ? a.right : [], item)
        : writeRecord(rejected, hasRight(a) ? a.right : {}, item)
    }
  )
}
