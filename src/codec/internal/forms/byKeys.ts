// Variants that span several keys, told apart by the keys that only one of them declares.
import type * as t from 'io-ts'
import { copyExcept, getOwn, isRecord } from '../../../internal/record'
import type { Tag } from '../../../OneOf'
import * as decode from '../decode/byKeys'
import { decodedBy } from '../decode/form'
import { unencodable } from '../errors/mistakes'
import { quote } from '../errors/words'
import { checkedSelectors, hasUnknownKeys, selectorsOf } from '../facts/selectors'
import type { Absent } from '../model/description'
import { checkedAbsent } from './absent'
import { fallbackOf, type Sum, sumCodec } from './sum'

export const byKeys = <A, O>(sum: Sum, options: { readonly default?: Tag; readonly absent?: Absent }): t.Type<A, O> => {
  const { name, variants } = sum
  const [fallback, absent] = [fallbackOf(sum, options.default), checkedAbsent(name, [], options.absent)]
  const description = decodedBy(decode.byKeys, { kind: 'byKeys', name, variants, fallback, absent })
  checkedSelectors(description, false)
  return sumCodec(sum, description, (variant, payload) => {
    if (variant.isUnit) return {}
    if (!isRecord(payload)) return payload
    // A payload that was spread from another variant's still has that one's keys, which would select it.
    const strays = selectorsOf(description).filter(
      (other) => other.variant !== variant && getOwn(payload, other.key) !== undefined
    )
    if (strays.length > 0 && hasUnknownKeys(variant.codec))
      unencodable(
        name,
        `the member ${quote(variant.tag)} has the key ${quote(strays[0].key)}, which selects ${quote(
          strays[0].variant.tag
        )}`
      )
    return strays.reduce((rest, { key }) => copyExcept(rest, key, {}), payload)
  })
}
