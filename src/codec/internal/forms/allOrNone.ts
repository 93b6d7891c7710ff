// Keys that come together or not at all.
import type * as t from 'io-ts'
import { contradiction } from '../errors/mistakes'
import type { Absent } from '../model/description'
import { checkedAbsent } from './absent'
import { optionCodec } from './keys'
import { fieldsFrom, listed, struct } from './struct'
import type { Naming } from './sum'

export const allOrNone = <A, O>(props: t.Props, options: Naming & { readonly absent?: Absent }): t.Type<A, O> => {
  const fields = fieldsFrom(props, 'required')
  const { name = `Option<${listed(fields)}>` } = options
  if (fields.length === 0) contradiction(name, 'it has no keys')
  const absent = checkedAbsent(name, Object.values(props), options.absent)
  return optionCodec(
    name,
    { kind: 'allOrNone', props: Object.entries(props), absent },
    struct(fields, { name, unknown: 'strip' })
  )
}
