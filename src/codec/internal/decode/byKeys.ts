// The variants that span several keys. The keys that are there select one member, and only that one runs.
import { copyExcept, getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { quote, quoteAll } from '../errors/words'
import { declaredBy } from '../facts/declared'
import { selectedBy, type Selector, selectorsOf } from '../facts/selectors'
import { isAbsent, noteOn } from '../model/absent'
import type { Of, Variant } from '../model/description'
import { wrap } from '../model/variant'
import { MAX_DEPTH } from './depth'
import type { MemberOf } from './member'
import { type Decode, FAILED, reject, tooDeep, withOtherInput } from './run'

/** The keys that a sender must add to choose a variant: those that it requires or, with none, any of its own. */
const wayInto = (variant: Variant, selectors: ReadonlyArray<Selector>): string => {
  const own = selectors.flatMap((selector) => (selector.variant === variant ? selector.key : []))
  const { fields } = declaredBy(variant.codec, {})
  const required = own.filter((key) => fields.some((field) => field.key === key && field.isRequired))
  return required.length > 0 ? quoteAll(required) : own.map((key) => quote(key)).join(' or ')
}

export const byKeys = (description: Of<'byKeys'>, memberOf: MemberOf): Decode => {
  const { variants, fallback, absent } = description
  const selectors = selectorsOf(description)
  const members = variants.map(({ codec }) => memberOf(codec))
  const keys = selectors.map(({ key }) => key)
  const ways = variants.map((variant) => wayInto(variant, selectors))
  const anyVariant = `an object with the keys of one variant: ${ways.join(' or else ')}${noteOn(absent)}`
  const oneVariant = (u: UnknownRecord): string => {
    const there = selectedBy(selectors, u)
    const keysOfEach = variants.map((variant) =>
      quoteAll(there.flatMap((found) => (found.variant === variant ? found.key : [])))
    )
    return `the keys of only one variant: ${keysOfEach.filter((keys) => keys !== '').join(' or else ')}`
  }
  return (u, at) => {
    if (at.depth > MAX_DEPTH) return tooDeep(u, at)
    let variant: Variant | undefined
    let given = u
    if (isRecord(u)) {
      let rest = u
      for (const selector of selectors) {
        const value = getOwn(u, selector.key)
        if (value === undefined) continue
        // The member mustn't find a key that counts as absent.
        if (isAbsent(value, selector.absent)) rest = copyExcept(rest, selector.key, {})
        else if ((variant ??= selector.variant) !== selector.variant) return reject(u, at, oneVariant(u), keys)
      }
      given = rest
    }
    variant ??= fallback
    if (variant === undefined) return reject(u, at, anyVariant, keys)
    if (variant.isUnit) return isRecord(u) ? wrap(variant, undefined) : reject(u, at, 'an object')
    const member = members[variants.indexOf(variant)]
    const payload = member.decoder.decode(given, withOtherInput(at, member.codec, given))
    return payload === FAILED ? FAILED : wrap(variant, payload)
  }
}
