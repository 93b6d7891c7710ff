// A member's `encode`, with io-ts's results but without its idle work.
import * as t from 'io-ts'
import type { UnknownRecord } from '../../../internal/record'
import { stripper } from '../decode/containers'
import { encodesAsIs } from '../facts/encoding'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { memoized } from '../model/memoized'
import { encodesAsDescribed } from '../model/proof'

type Encode = (a: never) => unknown

const build = (codec: Codec): Encode => {
  const description = describe(codec)
  if (encodesAsIs(codec)) return t.identity
  if (!encodesAsDescribed(codec)) return codec.encode
  switch (description.kind) {
    case 'props': {
      const { isPartial } = description
      const props = description.props
        .filter(([, prop]) => isPartial || prop.encode !== t.identity)
        .map(([key, prop]) => ({ key, encode: encoderOf(prop) }))
      return (a: UnknownRecord) => {
        const encoded: Record<string, unknown> = Object.assign({}, a)
        for (const { key, encode } of props) {
          const value = a[key]
          if (!isPartial || value !== undefined) encoded[key] = encode(value)
        }
        return encoded
      }
    }
    case 'exact': {
      const [strip, encode] = [stripper(description.keys), encoderOf(description.codec)]
      return (a) => encode(strip(a))
    }
    case 'array': {
      const encode = encoderOf(description.item)
      return (a: ReadonlyArray<unknown>) => a.map(encode)
    }
    default:
      return codec.encode
  }
}

// The cast is safe: an encoder is given values of its codec.
export const encoderOf = /*#__PURE__*/ memoized(build) as (codec: Codec) => (a: unknown) => unknown
