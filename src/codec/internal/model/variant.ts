// A variant's values: making one from its payload, and back.
import { hasOwn, type UnknownRecord } from '../../../internal/record'
import { neither } from '../../../internal/sides'
import type { Name, Variant } from './description'

export type Pair = readonly [unknown, unknown]

export function wrap({ tag: _tag, holds }: Variant, payload: unknown): object {
  switch (holds) {
    case 'value':
      return { _tag, value: payload }
    case 'left':
      return { _tag, left: payload }
    case 'right':
      return { _tag, right: payload }
    case 'both':
      // Safe: this variant's codec gives a pair, in both directions.
      return { _tag, left: (payload as Pair)[0], right: (payload as Pair)[1] }
    case 'nothing':
      return neither
  }
}

export const unwrap = ({ holds }: Variant, value: UnknownRecord): unknown =>
  holds === 'value'
    ? value.value
    : holds === 'both'
    ? [value.left, value.right]
    : holds === 'nothing'
    ? undefined
    : value[holds]

/** The keys of a value that hold the payload. */
export const fieldsOf = ({ holds }: Variant): ReadonlyArray<string> =>
  holds === 'both' ? ['left', 'right'] : holds === 'nothing' ? [] : [holds]

export const hasPayload = (variant: Variant, value: UnknownRecord): boolean =>
  fieldsOf(variant).every((key) => hasOwn(value, key))

/** Each name with its variant. */
export const byName = (variants: ReadonlyArray<Variant>): ReadonlyArray<readonly [Name, Variant]> =>
  variants.flatMap((variant) => variant.names.map((name) => [name, variant] as const))

/** The same, where names are keys. */
export const byKey = (variants: ReadonlyArray<Variant>): ReadonlyArray<readonly [string, Variant]> =>
  byName(variants).map(([name, variant]) => [String(name), variant])

export const keysOf = (variants: ReadonlyArray<Variant>): ReadonlyArray<string> => byKey(variants).map(([key]) => key)

/** What `OneOf.other` takes for a tag. */
export const isName = (u: unknown): u is Name =>
  typeof u === 'string' || typeof u === 'number' || typeof u === 'boolean'
