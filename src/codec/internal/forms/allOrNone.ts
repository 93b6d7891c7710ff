// Keys that come together or not at all.
import type * as t from 'io-ts'
import { decodedBy } from '../decode/form'
import * as decode from '../decode/keys'
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import { checkedLayout } from '../facts/layout'
import type { Field } from '../model/description'
import { listed, onTheWire, type WireOptions } from './fields'
import { optionCodec } from './keys'
import { structValues } from './struct'
import type { Naming } from './sum'

export const allOrNone = <A, O>(given: ReadonlyArray<Field>, options: Naming & WireOptions): t.Type<A, O> => {
  const { name = `Option<${listed(given)}>` } = options
  if (given.length === 0) contradiction(name, 'it has no keys')
  for (const field of given)
    if (field.role === 'group')
      contradiction(name, `${quote(field.name)} is flattened, which only a struct's field can be`)
  const fields = onTheWire(name, given, options, true)
  const description = decodedBy(decode.allOrNone, { kind: 'allOrNone', name, fields })
  checkedLayout(description, false)
  return optionCodec(
    name,
    description,
    structValues({ kind: 'struct', name, fields, unknown: 'strip', needsOne: false, expected: '' })
  )
}
