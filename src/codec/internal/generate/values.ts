// The decoded values of our forms, which `is` and `encode` take apart.
import { describe } from '../model/describe'
import type { Codec, Description, Variant } from '../model/description'

export type Sum = Extract<Description, { readonly variants: unknown }>

export const variantsOf = (sum: Sum): ReadonlyArray<Variant> =>
  'other' in sum && sum.other ? [...sum.variants, sum.other] : sum.variants

/** The codec for each key that `fieldsOf` gives. */
export const payloadsOf = ({ holds, codec }: Variant): ReadonlyArray<Codec> => {
  const description = describe(codec)
  return description.kind === 'pair' ? description.items : holds === 'nothing' ? [] : [codec]
}

/** Whether the value is wrapped in an Option. */
export const isOption = (description: Description): boolean =>
  description.kind === 'allOrNone' || (description.kind === 'keys' && description.isOptional)
