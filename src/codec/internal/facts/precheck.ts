// What rules a member of an untagged form out before it is run: the kind of the value, or a key that it requires.
// A precheck may only rule out what `validate` would refuse.
import type { UnknownRecord } from '../../../internal/record'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { UNDEFINED } from '../model/kinds'
import { fold } from './fold'
import { kindsTakenBy } from './kindsTaken'

export interface RequiredKey {
  readonly key: string
  readonly codec: Codec
  /** The one value that the key may have; `undefined` if it only has to be there. */
  readonly literal: unknown
}

export interface Precheck {
  /** The kinds of value that may fit. */
  readonly kinds: number
  /** Literals first. There are some only where `kinds` allows nothing but a record. */
  readonly requirements: ReadonlyArray<RequiredKey>
}

const requiredKeysOf = (root: Codec, isInUse: boolean): ReadonlyArray<RequiredKey> => {
  const among = (props: ReadonlyArray<readonly [string, Codec]>): ReadonlyArray<RequiredKey> =>
    props
      .filter(([, codec]) => (kindsTakenBy(codec, isInUse).worthTrying & UNDEFINED) === 0)
      .map(([key, codec]) => {
        const prop = describe(codec)
        return { key, codec, literal: prop.kind === 'literal' ? prop.value : undefined }
      })
  return fold<ReadonlyArray<RequiredKey>>(root, describe, isInUse, [], (description, inner) => {
    switch (description.kind) {
      case 'props':
        return description.isPartial ? [] : among(description.props)
      case 'struct':
        return among(
          description.fields.flatMap(({ role, keys, codec }) =>
            role === 'required' && keys.length === 1 ? [[keys[0], codec] as const] : []
          )
        )
      case 'alias':
      case 'exact':
      case 'brand':
        return inner(description.codec)
      case 'recursion':
        return inner(description.get())
      case 'intersection':
        return description.members.flatMap(inner)
      default:
        return []
    }
  })
}

/**
 * Those of rival codecs, each with its rarest keys first, since those rule a value out soonest. Call it when they are
 * first used, not when they are built: it runs the definitions of `t.recursion`.
 */
export const prechecksOf = (codecs: ReadonlyArray<Codec>): ReadonlyArray<Precheck> => {
  const required = codecs.map((codec) => requiredKeysOf(codec, true))
  const uses = new Map<string, number>()
  for (const { key } of required.flat()) uses.set(key, (uses.get(key) ?? 0) + 1)
  return codecs.map((codec, i) => ({
    kinds: kindsTakenBy(codec).worthTrying,
    requirements: [...required[i]].sort(
      (a, b) =>
        Number(a.literal === undefined) - Number(b.literal === undefined) ||
        Number(uses.get(a.key)) - Number(uses.get(b.key))
    )
  }))
}

/** Whether a codec is known to refuse an object without the key. It is safe to ask while codecs are being defined. */
export const requiresKey = (codec: Codec, key: string): boolean =>
  requiredKeysOf(codec, false).some((required) => required.key === key)

/** What rules a value out: its kind, or a key. `undefined` if nothing does. */
export function misfit({ kinds, requirements }: Precheck, kind: number, u: unknown): 'kind' | RequiredKey | undefined {
  if ((kinds & kind) === 0) return 'kind'
  for (let i = 0; i < requirements.length; i++) {
    const { key, literal } = requirements[i]
    // Safe: only a record has requirements. Inherited keys count, as in `t.type`.
    const value = (u as UnknownRecord)[key]
    if (literal === undefined ? value === undefined : value !== literal) return requirements[i]
  }
  return undefined
}
