// The forms that name the variant.
import { copyExcept, getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { expecting } from '../errors/context'
import { quote, quoteAll } from '../errors/words'
import type { Name, Of, Variant } from '../model/description'
import { byKey, byName, isName, wrap } from '../model/variant'
import { MAX_DEPTH } from './depth'
import { type Member, type MemberOf, read } from './member'
import { type Decode, fail, FAILED, type InputPosition, isReadable, reject, stepInto, withOtherInput } from './run'

interface Choice {
  readonly variant: Variant
  readonly member: Member
}

const wrapped = (variant: Variant, payload: unknown): unknown => (payload === FAILED ? FAILED : wrap(variant, payload))

const unknownVariant = (other: Variant, tag: Name, input: unknown): unknown => wrap(other, { tag, input })

const bothOf = (l: unknown, r: unknown): unknown => (l === FAILED || r === FAILED ? FAILED : [l, r])

export const pair = ({ items }: Of<'pair'>, memberOf: MemberOf): Decode => {
  const [l, r] = items.map(memberOf)
  return (u, at) =>
    Array.isArray(u) && u.length === 2 ? bothOf(read(l, 0, u[0], at), read(r, 1, u[1], at)) : fail(u, at)
}

const readSides = ([l, r]: ReadonlyArray<Choice>, { holds }: Variant, u: UnknownRecord, at: InputPosition): unknown => {
  if (holds === 'nothing') return undefined
  const left = holds === 'right' ? undefined : read(l.member, 'left', getOwn(u, 'left'), at)
  const right = holds === 'left' ? undefined : read(r.member, 'right', getOwn(u, 'right'), at)
  return holds === 'both' ? bothOf(left, right) : holds === 'left' ? left : right
}

/** An object with the variant's name under the key `tag`. */
export const tagged = (description: Of<'internal' | 'adjacent' | 'ownShape'>, memberOf: MemberOf): Decode => {
  const { variants, other, tag, fallback } = description
  const choiceOf = (variant: Variant): Choice => ({ variant, member: memberOf(variant.codec) })
  const all = variants.map(choiceOf)
  const choices = new Map<unknown, Choice>(byName(variants).map(([name, variant]) => [name, choiceOf(variant)]))
  if (fallback !== undefined) choices.set(undefined, choiceOf(fallback))
  const tags = variants.flatMap(({ names }) => names)
  const known = other
    ? expecting('a string, a number or a boolean for a tag')
    : expecting(`one of the tags ${quoteAll(tags)}`, { tags })
  const anObject = `an object with the key ${quote(tag)}`
  return (u, at) => {
    if (!isReadable(u, at)) return reject(u, at, anObject)
    const name = getOwn(u, tag)
    const choice = choices.get(name)
    if (choice === undefined)
      return other && isName(name) ? unknownVariant(other, name, u) : fail(name, stepInto(at, tag, known, name))
    const { variant, member } = choice
    if (description.kind === 'adjacent')
      return wrapped(variant, read(member, description.content, getOwn(u, description.content), at))
    if (description.kind === 'ownShape') return wrapped(variant, readSides(all, variant, u, at))
    if (variant.isUnit) return wrap(variant, undefined)
    const rest = copyExcept(u, tag, {})
    return wrapped(variant, member.decoder.decode(rest, withOtherInput(at, member.codec, rest)))
  }
}

export const external = ({ variants, other, isFlat }: Of<'external'>, memberOf: MemberOf): Decode => {
  const choices = new Map(byKey(variants).map(([key, variant]) => [key, { variant, member: memberOf(variant.codec) }]))
  const keys = [...choices.keys()]
  const units = [...choices].filter(([, { variant }]) => variant.isUnit).map(([key]) => key)
  const oneKey = `an object with exactly one key, ${other ? 'such as' : 'out of'} ${quoteAll(keys)}`
  const anyForm = units.length > 0 ? `${quoteAll(units)} or ${oneKey}` : oneKey
  const hasKnownKey = (u: UnknownRecord): boolean => Object.keys(u).some((key) => choices.has(key))
  return (u, at) => {
    if (at.depth > MAX_DEPTH) return reject(u, at, anyForm)
    if (typeof u === 'string') {
      const variant = choices.get(u)?.variant
      if (variant?.isUnit) return wrap(variant, undefined)
      if (other && variant === undefined) return unknownVariant(other, u, u)
    }
    if (!isRecord(u)) return reject(u, at, anyForm, keys)
    const skipsOthers = isFlat && hasKnownKey(u)
    let name: string | undefined
    let payload: unknown
    // Quicker than `Object.keys` and a look-up.
    for (const key in u) {
      if (!Object.prototype.hasOwnProperty.call(u, key) || (skipsOthers && !choices.has(key))) continue
      if (name !== undefined) return reject(u, at, oneKey, keys)
      name = key
      payload = u[key]
    }
    if (name === undefined) return reject(u, at, oneKey, keys)
    const choice = choices.get(name)
    if (choice === undefined) return other ? unknownVariant(other, name, u) : reject(u, at, oneKey, keys)
    return wrapped(choice.variant, read(choice.member, name, payload, at))
  }
}
