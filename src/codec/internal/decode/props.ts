// `t.type` and `t.partial`, with the results and errors of their own `validate`, and the input itself where nothing in it
// changed. They copy as io-ts does, by assignment, `__proto__` and all.
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { reachableFrom } from '../facts/reach'
import { describe } from '../model/describe'
import type { Of } from '../model/description'
import { UNDEFINED } from '../model/kinds'
import { type Member, type MemberOf, passesAsIs, read } from './member'
import { type Decode, dropErrors, fail, FAILED, type InputPosition, stepInto } from './run'

type Mutable = Record<string, unknown>

interface Prop extends Member {
  readonly key: string
}

/** `decoded` with a prop's result. io-ts's copy is by `Object.assign`, which is also quicker to add to than a spread. */
const withProp = (u: UnknownRecord, decoded: Mutable, key: string, result: unknown): Mutable => {
  const copy: Mutable = decoded === u ? Object.assign({}, u) : decoded
  copy[key] = result
  return copy
}

/** `t.partial` runs a prop's codec on `undefined` too, for a default, but takes no notice of a failure. */
const readMissing = (prop: Prop, at: InputPosition): unknown => {
  if ((prop.examined & UNDEFINED) === 0) return undefined
  const mark = at.run.count
  const result = read(prop, prop.key, undefined, at)
  dropErrors(at.run, mark)
  return result === FAILED ? undefined : result
}

const byLookUp =
  (props: ReadonlyArray<Prop>, isPartial: boolean): Decode =>
  (u, at) => {
    if (!isRecord(u)) return fail(u, at)
    let decoded: Mutable = u
    let isValid = true
    for (let i = 0; i < props.length; i++) {
      const prop = props[i]
      const value = decoded[prop.key]
      let result = value
      if (isPartial && value === undefined) result = readMissing(prop, at)
      // Not through `read`: a frame less for each level of a recursive codec.
      else if (!passesAsIs(prop, value)) {
        const position = stepInto(at, prop.key, prop.codec, value)
        result = prop.decoder.decode(value, position)
      }
      if (result === FAILED) isValid = false
      else if (result !== value || (result === undefined && !isPartial && !hasOwn(decoded, prop.key)))
        decoded = withProp(u, decoded, prop.key, result)
    }
    return isValid ? decoded : FAILED
  }

const isLeftOut = ({ key, takenAsIs }: Prop, u: UnknownRecord): boolean =>
  (takenAsIs & UNDEFINED) !== 0 && u[key] === undefined

/**
 * `for…in` reads values several times faster than a look-up, and serves as long as the keys come in the props' order.
 * Keep the second loop here: V8 would inline a shorter function into its callers, and then have no room for its helpers.
 */
const inOrder =
  (props: ReadonlyArray<Prop>): Decode =>
  (u, at) => {
    if (!isRecord(u)) return fail(u, at)
    let decoded: Mutable = u
    let isValid = true
    let i = 0
    for (const key in u) {
      let prop = props[i]
      while (key !== prop.key && i + 1 < props.length && isLeftOut(prop, decoded)) {
        if (!hasOwn(decoded, prop.key)) decoded = withProp(u, decoded, prop.key, undefined)
        prop = props[++i]
      }
      if (key !== prop.key || !Object.prototype.hasOwnProperty.call(u, key)) break
      const value = u[key]
      if (!passesAsIs(prop, value)) {
        const result = prop.decoder.decode(value, stepInto(at, key, prop.codec, value))
        if (result === FAILED) isValid = false
        else if (result !== value) decoded = withProp(u, decoded, key, result)
      }
      if (++i === props.length) return isValid ? decoded : FAILED
    }
    for (; i < props.length; i++) {
      const { key } = props[i]
      const value = decoded[key]
      const result = read(props[i], key, value, at)
      if (result === FAILED) isValid = false
      else if (result !== value || (result === undefined && !hasOwn(decoded, key)))
        decoded = withProp(u, decoded, key, result)
    }
    return isValid ? decoded : FAILED
  }

/** `inOrder` takes more stack, and would read a `__proto__` that io-ts's copy has lost. */
const needsLookUp = ({ key, codec }: Prop): boolean =>
  key === '__proto__' || [...reachableFrom(codec)].some((part) => ['recursion', 'opaque'].includes(describe(part).kind))

export const props = ({ props: entries, isPartial }: Of<'props'>, memberOf: MemberOf): Decode => {
  const props = entries.map(([key, codec]): Prop => {
    const { takenAsIs, examined, decoder } = memberOf(codec)
    return { key, takenAsIs, examined, codec, decoder }
  })
  return isPartial || props.length === 0 || props.some(needsLookUp) ? byLookUp(props, isPartial) : inOrder(props)
}
