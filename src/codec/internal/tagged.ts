// The wire forms that name the variant, which is then found by look-up.
import * as t from 'io-ts'
import { getOwn, isPlain, isRecord, setOwn, type UnknownRecord } from '../../internal/record'
import { contradiction } from './define'
import { expecting, quote, quoteAll, reject, withLast } from './errors'
import { requiresKey } from './shape'
import { type Sum, sumCodec, type Variant, wrapped } from './sum'

/** An object with the variant's name under the key `tag`. `read` and `write` place the payload. */
export const tagged = <A, O>(
  sum: Sum,
  tag: string,
  read: (variant: Variant, u: UnknownRecord, c: t.Context) => t.Validation<unknown>,
  write: (variant: Variant, payload: unknown) => unknown
): t.Type<A, O> => {
  const byName = new Map<unknown, Variant>(sum.variants.map((variant) => [variant.name, variant]))
  const known = expecting(`one of the tags ${quoteAll(sum.variants.map((variant) => variant.name))}`)
  const anObject = `an object with the key ${quote(tag)}`
  return sumCodec(
    sum,
    (u, c) => {
      if (!isRecord(u)) return reject(u, c, anObject)
      const name = getOwn(u, tag)
      const variant = byName.get(name)
      return variant === undefined
        ? t.failure(name, t.appendContext(c, tag, known, name))
        : wrapped(variant, read(variant, u, c))
    },
    write
  )
}

/** `{"t":"a","c":…}` */
export const adjacent = <A, O>(
  sum: Sum,
  { tag, content }: { readonly tag: string; readonly content: string }
): t.Type<A, O> => {
  if (tag === content) contradiction(sum.name, `the tag and the content are both under the key ${quote(tag)}`)
  return tagged(
    sum,
    tag,
    ({ validateAt }, u, c) => validateAt(content, getOwn(u, content), c),
    ({ name, isUnit }, payload) => (isUnit ? { [tag]: name } : { [tag]: name, [content]: payload })
  )
}

/** Whether a copy of its keys holds the value. That of an array, a string or a Date doesn't. */
const hasFields = (u: unknown): u is UnknownRecord => isRecord(u) && (isPlain(u) || Object.keys(u).length > 0)

/** `{"type":"a",…}` */
export const internal = <A, O>(sum: Sum, tag: string): t.Type<A, O> => {
  for (const { name, codec } of sum.variants) {
    if (requiresKey(codec, tag)) {
      contradiction(
        sum.name,
        `the member ${quote(name)} requires the key ${quote(tag)}, but it sees the object without its tag`
      )
    }
  }
  const copyExceptTag = (from: UnknownRecord, to: Record<string, unknown>): UnknownRecord => {
    for (const key of Object.keys(from)) if (key !== tag) setOwn(to, key, from[key])
    return to
  }
  return tagged(
    sum,
    tag,
    ({ codec, isUnit }, u, c) => {
      if (isUnit) return t.success(undefined)
      const rest = copyExceptTag(u, {})
      return codec.validate(rest, withLast(c, codec, rest))
    },
    ({ name }, payload) => {
      if (payload === null || payload === undefined) return { [tag]: name }
      if (hasFields(payload)) return copyExceptTag(payload, { [tag]: name })
      throw new TypeError(
        `Cannot encode with ${sum.name}: the member ${quote(name)} gave no fields to put beside the tag; use adjacent`
      )
    }
  )
}

/** `{"a":…}`, or `"a"` for a variant with no payload. */
export const external = <A, O>(sum: Sum): t.Type<A, O> => {
  const byName = new Map(sum.variants.map((variant) => [String(variant.name), variant]))
  const units = [...byName].filter(([, { isUnit }]) => isUnit).map(([name]) => name)
  const oneKey = `an object with exactly one key, out of ${quoteAll([...byName.keys()])}`
  const anyForm = units.length > 0 ? `${quoteAll(units)} or ${oneKey}` : oneKey
  return sumCodec(
    sum,
    (u, c) => {
      if (!isRecord(u)) {
        const variant = typeof u === 'string' ? byName.get(u) : undefined
        return variant?.isUnit ? t.success(variant.wrap(undefined)) : reject(u, c, anyForm)
      }
      const keys = Object.keys(u)
      const variant = keys.length === 1 ? byName.get(keys[0]) : undefined
      return variant === undefined ? reject(u, c, oneKey) : wrapped(variant, variant.validateAt(keys[0], u[keys[0]], c))
    },
    ({ name, isUnit }, payload) => (isUnit ? String(name) : { [name]: payload })
  )
}
