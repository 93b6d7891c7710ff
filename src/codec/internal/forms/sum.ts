// A sum type as the wire forms see it, and the `is` and `encode` that they share.
import * as t from 'io-ts'
import { type Arms, armsOf } from '../../../internal/arms'
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import type { Tag } from '../../../OneOf'
import type { Decodable } from '../decode/form'
import { contradiction, noSuchTag } from '../errors/mistakes'
import { quote, quoteAll } from '../errors/words'
import type { Codec, Name, Variant } from '../model/description'
import { type Write, writers } from '../model/functions'
import { hasPayload, isName, unwrap } from '../model/variant'
import { checkCodecOptions, checkEach } from './arguments'
import { define } from './define'
import { encoderOf } from './encoder'
import { isOther, refuseOther, unit } from './members'

export interface Sum {
  readonly name: string
  readonly variants: ReadonlyArray<Variant>
  /** The member `OneOf.other`, which isn't among `variants`. */
  readonly other?: Variant | undefined
}

/** A codec's options. An array's `map` passes a number there. */
export type Given<Options> = Options | number | undefined

export const optionsOf = <Options extends object>(given: Given<Options>): Partial<Options> =>
  typeof given === 'object' && given !== null ? given : {}

export interface Naming {
  readonly name?: string | undefined
}

export const checkedSum = (sum: Sum, key: (name: Name) => unknown = t.identity): Sum => {
  if (sum.variants.length === 0 && sum.other === undefined) contradiction(sum.name, 'it has no members')
  const seen = new Set<unknown>()
  for (const name of sum.variants.flatMap(({ names }) => names)) {
    if (seen.has(key(name))) contradiction(sum.name, `two variants are named ${quote(name)}`)
    seen.add(key(name))
  }
  for (const { codec } of sum.variants) refuseOther(sum.name, codec)
  return sum
}

export interface OneOfOptions extends Naming {
  readonly names?: { readonly [tag: string]: Name | ReadonlyArray<Name> | undefined } | undefined
}

interface Rules {
  /** The public function, and its options beside `name` and `names`. */
  readonly caller: string
  readonly required?: ReadonlyArray<string>
  readonly optional?: ReadonlyArray<string>
  /** What it makes of names: keys, which are strings; tags; or nothing. */
  readonly names?: 'keys' | 'tags'
  readonly takesOther?: boolean
}

/** An entry of the option `names`, which is for `what`. */
export const namesOf = (codecName: string, what: string, given: unknown, use: 'keys' | 'tags'): ReadonlyArray<Name> => {
  const listed: ReadonlyArray<unknown> = [given].flat()
  const fits = (name: unknown): name is Name => (use === 'keys' ? typeof name === 'string' : isName(name))
  return listed.length > 0 && listed.every(fits)
    ? [...new Set(listed)]
    : contradiction(
        codecName,
        `${what} needs ${use === 'keys' ? 'a string' : 'a string, a number or a boolean'} for a name`
      )
}

export const oneOfSum = (members: Arms<Codec>, given: Given<OneOfOptions>, rules: Rules): Sum => {
  const { caller, required, optional = [] } = rules
  checkEach(caller, 'member', members)
  checkCodecOptions(caller, given, rules.names ? [...optional, 'names'] : optional, required)
  const arms = armsOf(members)
  const listed = Array.isArray(members)
    ? `[${arms.map(([, codec]) => codec.name).join(', ')}]`
    : `{ ${arms.map(([tag, codec]) => `${tag}: ${codec.name}`).join(', ')} }`
  const { name = `OneOf<${listed}>`, names = {} } = optionsOf(given)
  const namesFor = (tag: Tag, given: unknown): ReadonlyArray<Name> =>
    given === undefined || rules.names === undefined
      ? [tag]
      : namesOf(name, `the member ${quote(tag)}`, given, rules.names)
  const all = arms.map(
    ([tag, codec]): Variant => ({
      tag,
      holds: 'value',
      names: namesFor(tag, getOwn(names, String(tag))),
      codec,
      isUnit: codec === unit,
      absent: 'missing'
    })
  )
  const others = rules.takesOther ? all.filter(({ codec }) => isOther(codec)) : []
  if (others.length > 1) contradiction(name, `${quoteAll(others.map(({ tag }) => tag))} are each OneOf.other`)
  const variants = all.filter((variant) => variant !== others[0])
  for (const key of rules.names === undefined ? [] : Object.keys(names)) {
    if (!variants.some(({ tag }) => String(tag) === key))
      contradiction(name, `names has ${quote(key)}, which is no member with a tag of its own`)
  }
  return checkedSum({ name, variants, other: others[0] }, rules.names === 'keys' ? String : t.identity)
}

export interface Values {
  readonly is: (u: unknown) => boolean
  readonly encode: (a: never) => unknown
}

export const valuesOf = ({ name, variants, other }: Sum, write: Write): Values => {
  const all = other ? [...variants, other] : variants
  const byTag = new Map<unknown, { readonly variant: Variant; encode: ((a: unknown) => unknown) | undefined }>(
    all.map((variant) => [variant.tag, { variant, encode: undefined }])
  )
  return {
    is: (u) => {
      if (!isRecord(u)) return false
      const variant = byTag.get(getOwn(u, '_tag'))?.variant
      return variant !== undefined && hasPayload(variant, u) && variant.codec.is(unwrap(variant, u))
    },
    encode: (a: { readonly _tag: Tag } & UnknownRecord) => {
      const arm =
        byTag.get(a._tag) ??
        noSuchTag(
          name,
          a._tag,
          all.map(({ tag }) => tag)
        )
      const { variant } = arm
      const payload = (arm.encode ??= encoderOf(variant.codec))(unwrap(variant, a))
      return variant === other ? payload : write(variant, payload)
    }
  }
}

export const sumCodec = <A, O>(sum: Sum, description: Decodable, write: Write): t.Type<A, O> => {
  const { is, encode } = valuesOf(sum, write)
  writers.set(encode, write)
  return define(sum.name, description, is, encode)
}

/** The variant that the option `default` names. */
export const fallbackOf = ({ name, variants }: Sum, tag: Tag | undefined): Variant | undefined =>
  tag === undefined
    ? undefined
    : variants.find((variant) => String(variant.tag) === String(tag)) ??
      contradiction(name, `default is ${quote(tag)}, which is no member with a tag of its own`)
