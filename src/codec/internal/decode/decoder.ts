// The decoder of any codec, from its description. Its results and errors are those of the codec's own `validate`.
import { hasOwn, isRecord } from '../../../internal/record'
import { kindsTakenBy } from '../facts/kindsTaken'
import { lookUp } from '../model/absent'
import { describe } from '../model/describe'
import type { Codec, Of } from '../model/description'
import { kindOf } from '../model/kinds'
import * as combinations from './combinations'
import * as containers from './containers'
import { isTooDeep } from './depth'
import { formDecoder } from './form'
import type { MemberOf } from './member'
import { remembering } from './memory'
import { props } from './props'
import { addForeign } from './refusals'
import { contextOf, type Decode, type Decoder, fail, FAILED, limited } from './run'

const memberOf: MemberOf = (codec) => {
  const { takenAsIs, examined } = kindsTakenBy(codec)
  return { takenAsIs, examined, codec, decoder: decoderOf(codec) }
}

/** Whether a `branch` takes its `yes`. */
export const isMet = ({ when }: Of<'branch'>, u: unknown): boolean =>
  typeof when === 'number' ? (kindOf(u) & when) !== 0 : isRecord(u) && lookUp(u, when, 'nullish') !== undefined

const build = (codec: Codec, self: Decoder): Decode => {
  const description = describe(codec)
  switch (description.kind) {
    case 'opaque':
      return (u, at) => {
        const result = codec.validate(u, contextOf(at))
        if (result._tag === 'Right') return result.right
        at.run.tooDeep ??= result.left.find(isTooDeep)
        return addForeign(at.run, codec, result.left)
      }
    case 'leaf':
      return (u, at) => ((kindOf(u) & description.kinds) !== 0 ? u : fail(u, at))
    case 'literal':
      return (u, at) => (u === description.value ? description.value : fail(u, at))
    case 'keyof':
      return (u, at) => (typeof u === 'string' && hasOwn(description.keys, u) ? u : fail(u, at))
    case 'int':
      return (u, at) => (Number.isInteger(u) ? u : fail(u, at))
    case 'unit':
      return (u, at) => (u === null || u === undefined ? undefined : fail(u, at))
    case 'brand': {
      const [inner, { predicate }] = [decoderOf(description.codec), description]
      return (u, at) => {
        const value = inner.decode(u, at)
        return value === FAILED || predicate(value) ? value : fail(value, at)
      }
    }
    case 'map': {
      const inner = decoderOf(description.codec)
      return (u, at) => {
        const value = inner.decode(u, at)
        // Safe: `to` takes what its codec gives.
        return value === FAILED ? FAILED : description.to(value as never)
      }
    }
    case 'branch': {
      const [yes, no] = [decoderOf(description.yes), decoderOf(description.no)]
      return (u, at) => (isMet(description, u) ? yes : no).decode(u, at)
    }
    case 'alias': {
      const { codec: inner, maxErrors, withCode } = description
      const decode = maxErrors === undefined ? built(inner) : limited(built(inner), maxErrors)
      // Safe: it takes and gives a `Decode`.
      return withCode === undefined ? decode : (withCode(inner, decode as never) as Decode)
    }
    case 'recursion':
      return rememberingOf(description.get()).decode
    case 'props':
      return props(description, memberOf)
    case 'exact':
      return containers.exact(description, memberOf)
    case 'array':
      return containers.array(description, memberOf)
    case 'tuple':
      return containers.tuple(description, memberOf)
    case 'record':
      return containers.record(description, memberOf)
    case 'union':
      return combinations.union(description, memberOf)
    case 'intersection':
      return combinations.intersection(description, memberOf)
    default:
      return formDecoder(description, memberOf, self)
  }
}

interface Lazy extends Decoder {
  isBuilt: boolean
}

const decoders = /*#__PURE__*/ new WeakMap<Codec, Lazy>()

/** It is built when it first runs, so a recursive codec finds its own. */
export const decoderOf = (codec: Codec): Lazy => {
  let decoder = decoders.get(codec)
  if (decoder === undefined) decoders.set(codec, (decoder = { decode: (u, at) => built(codec)(u, at), isBuilt: false }))
  return decoder
}

const built = (codec: Codec): Decode => {
  const decoder = decoderOf(codec)
  if (!decoder.isBuilt) {
    decoder.decode = build(codec, decoder)
    decoder.isBuilt = true
  }
  return decoder.decode
}

/** For the positions by which a decode can come back to a codec. An untagged form remembers by itself. */
export const rememberingOf = (codec: Codec): Decoder =>
  describe(codec).kind === 'untagged' ? { decode: built(codec) } : remembering(decoderOf(codec))
