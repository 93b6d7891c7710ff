// Whether a query is meant for a codec that refuses it.
import type * as t from 'io-ts'
import { declaredBy } from '../../codec/internal/facts/declared'
import { hasOwn, type UnknownRecord } from '../../internal/record'

/** Only by running it does an opaque codec show which keys it looks at. */
const readsAny = (codec: t.Decoder<unknown, unknown>, record: UnknownRecord): boolean => {
  let hasRead = false
  codec.decode(
    new Proxy(record, {
      get: (_, key: string) => {
        hasRead ||= hasOwn(record, key)
        return record[key]
      }
    })
  )
  return hasRead
}

export const appliesTo = (codec: t.Decoder<unknown, unknown>, record: UnknownRecord): boolean => {
  const { keys, opaque } = declaredBy(codec, record)
  return keys.some((key) => hasOwn(record, key)) || opaque.some((part) => readsAny(part, record))
}
