// The wire forms that name the variant, which is then found by look-up.
import type * as t from 'io-ts'
import { copyExcept, isPlain, isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import type { Tag } from '../../../OneOf'
import { decodedBy } from '../decode/form'
import * as decode from '../decode/tagged'
import { contradiction, unencodable } from '../errors/mistakes'
import { quote } from '../errors/words'
import { requiresKey } from '../facts/precheck'
import type { Name } from '../model/description'
import { fallbackOf, type Sum, sumCodec } from './sum'

/** `{ [tag]: name }`, which is slow as a literal. */
const taggedWith = (tag: string, name: Name): Record<string, unknown> => {
  const written = {}
  setOwn(written, tag, name)
  return written
}

/** `{"t":"a","c":…}` */
export const adjacent = <A, O>(sum: Sum, tag: string, content: string, fallback?: Tag): t.Type<A, O> => {
  if (tag === content) contradiction(sum.name, `the tag and the content are both under the key ${quote(tag)}`)
  const { variants, other } = sum
  return sumCodec(
    sum,
    decodedBy(decode.tagged, { kind: 'adjacent', variants, other, tag, content, fallback: fallbackOf(sum, fallback) }),
    ({ names, isUnit }, payload) => {
      const written = taggedWith(tag, names[0])
      if (!isUnit) setOwn(written, content, payload)
      return written
    }
  )
}

/** Whether a copy of its keys holds the value. That of an array, a string or a Date doesn't. */
const hasFields = (u: unknown): u is UnknownRecord => isRecord(u) && (isPlain(u) || Object.keys(u).length > 0)

/** `{"type":"a",…}` */
export const internal = <A, O>(sum: Sum, tag: string, fallback?: Tag): t.Type<A, O> => {
  const { variants, other } = sum
  for (const variant of variants) {
    if (requiresKey(variant.codec, tag)) {
      contradiction(
        sum.name,
        `the member ${quote(variant.tag)} requires the key ${quote(tag)}, but it sees the object without its tag`
      )
    }
  }
  return sumCodec(
    sum,
    decodedBy(decode.tagged, { kind: 'internal', variants, other, tag, fallback: fallbackOf(sum, fallback) }),
    (variant, payload) => {
      const written = taggedWith(tag, variant.names[0])
      if (payload === null || payload === undefined) return written
      return hasFields(payload)
        ? copyExcept(payload, tag, written)
        : unencodable(sum.name, `the member ${quote(variant.tag)} gave no fields to put beside the tag; use adjacent`)
    }
  )
}

/** `{"a":…}`, or `"a"` for a variant with no payload. */
export const external = <A, O>(sum: Sum): t.Type<A, O> =>
  sumCodec(
    sum,
    decodedBy(decode.external, { kind: 'external', variants: sum.variants, other: sum.other, isFlat: false }),
    ({ names, isUnit }, payload) => (isUnit ? String(names[0]) : { [String(names[0])]: payload })
  )
