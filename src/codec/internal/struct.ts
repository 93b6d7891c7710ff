// A struct with required and optional keys. Unlike `t.type` and `t.partial` it reads own keys only, and its copy of an
// input with a `__proto__` key has that key, not a new prototype.
import * as t from 'io-ts'
import { getOwn, hasOwn, isRecord, setOwn, type UnknownRecord } from '../../internal/record'
import { define, validatorOf } from './define'
import { reject } from './errors'
import type { Lookup } from './keys'

interface Fields {
  readonly required?: t.Props
  readonly optional?: t.Props
  /** What makes an optional key absent. One that is, is left out of the result. */
  readonly lookup?: Lookup
}

/** Keys that it doesn't know are kept, as they are. */
export const struct = <A, O = A>(
  name: string,
  { required = {}, optional = {}, lookup = getOwn }: Fields
): t.Type<A, O> => {
  const fields = Object.entries({ ...required, ...optional }).map(([key, codec]) => ({
    key,
    codec,
    validateAt: validatorOf(codec),
    isRequired: hasOwn(required, key)
  }))
  return define(
    name,
    (u) =>
      isRecord(u) &&
      fields.every(
        ({ key, codec, isRequired }) => (!isRequired && getOwn(u, key) === undefined) || codec.is(getOwn(u, key))
      ),
    (u, c) => {
      if (!isRecord(u)) return reject(u, c, `an object (${name})`)
      const decoded = { ...u }
      let errors: t.Errors = []
      for (const { key, validateAt, isRequired } of fields) {
        const value = isRequired ? getOwn(u, key) : lookup(u, key)
        if (value === undefined && !isRequired) {
          delete decoded[key]
          continue
        }
        const result = validateAt(key, value, c)
        if (result._tag === 'Left') errors = errors.concat(result.left)
        else setOwn(decoded, key, result.right)
      }
      return errors.length > 0 ? t.failures(errors) : t.success(decoded)
    },
    (a: UnknownRecord) => {
      const encoded = { ...a }
      for (const { key, codec } of fields) if (holds(a, key, codec)) setOwn(encoded, key, codec.encode(a[key]))
      return encoded
    }
  )
}

/** Whether a decoded value has the key. `undefined` is absence, unless it is one of the codec's values. */
export const holds = (a: UnknownRecord, key: string, codec: t.Any): boolean =>
  hasOwn(a, key) && (a[key] !== undefined || codec.is(undefined))
