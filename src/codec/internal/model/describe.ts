// The one place that says what a codec is. Ours carry their description. Of any other there are two questions: what it
// looks like, which `publicFields.ts` answers, and whether we may run it ourselves, which `proof.ts` does.
import type * as t from 'io-ts'
import type { Codec, Description } from './description'
import { uncompiled } from './functions'
import { ANY } from './kinds'
import { hasOurValidate, isAltered, specimenWithGuard } from './proof'
import { fromPublicFields, type IoTsCodec } from './publicFields'

const described = /*#__PURE__*/ new WeakMap<object, Description>()

/** Ours by their `is`, which a copy keeps. */
const byGuard = /*#__PURE__*/ new WeakMap<object, Codec>()

export const withDescription = <C extends Codec>(codec: C, description: Description): C => {
  described.set(codec, description)
  if (!byGuard.has(codec.is) && description.kind !== 'alias') byGuard.set(codec.is, codec)
  return codec
}

/** What errors will take for `codec`, and readers for `description`. Only readers may run it. */
export const describedAs = (codec: Codec, description: Description): Codec => {
  const copy: Codec = Object.create(codec)
  described.set(copy, description)
  originals.set(copy, givenAs(codec))
  return copy
}

const originals = /*#__PURE__*/ new WeakMap<Codec, Codec>()

/** The codec as its user knows it, where it is from `describedAs`. */
export const givenAs = (codec: Codec): Codec => originals.get(codec) ?? codec

/** An own key, so that `withMessage` and its kin pass it on to their copies. */
const SCHEMA_SOURCE = /*#__PURE__*/ Symbol('schema source')

export const markSchemaSource = (codec: Codec): void => void Reflect.set(codec, SCHEMA_SOURCE, () => codec)

/** For a copy that someone else made: the codec with a schema of its own that it was copied from. */
export const schemaSourceOf = (codec: Codec): Codec | undefined =>
  describe(codec).kind === 'opaque' ? Reflect.get(codec, SCHEMA_SOURCE)?.() : undefined

const PROBE = /*#__PURE__*/ Symbol()

/** These refuse a symbol at once, with one error, and run no code of a user's in doing so. */
const REFUSING: ReadonlyArray<Description['kind']> = ['literal', 'keyof', 'int', 'props', 'exact', 'array', 'record']

/**
 * Whether `validate` is that of these very props, and not borrowed from another `t.type`. Its errors show which codec
 * it has for each key; but it can be asked only where no prop would run a user's code.
 */
const checksItsProps = (codec: Codec, props: ReadonlyArray<readonly [string, Codec]>): boolean => {
  const refuses = (prop: Description): boolean =>
    prop.kind === 'leaf' ? prop.kinds !== ANY : REFUSING.includes(prop.kind)
  if (!props.every(([, prop]) => refuses(describe(prop)))) return true
  const result = codec.validate(new Proxy({}, { get: () => PROBE }), [])
  const asked = result._tag === 'Left' ? result.left.map(({ context }) => context[0]) : []
  return (
    asked.length === props.length && props.every(([key, prop], i) => asked[i]?.key === key && asked[i].type === prop)
  )
}

/** For a codec with none of io-ts's fields. One of ours that keeps its `encode` too was only given another `validate`. */
const knownByGuard = (codec: Codec): Description => {
  const [is, encode] = [codec.is, codec.encode].map(uncompiled)
  const ours = byGuard.get(is)
  if (ours !== undefined)
    return { kind: 'opaque', looksLike: describe(ours), likeness: ours.encode === encode ? 'copy' : 'values' }
  // Safe: a specimen is of io-ts's classes.
  const looksLike = fromPublicFields(Object(specimenWithGuard(is)) as IoTsCodec)
  if (looksLike === undefined || looksLike.kind === 'recursion' || looksLike.kind === 'int') return { kind: 'opaque' }
  // The specimen's tag and members say nothing of this codec.
  return {
    kind: 'opaque',
    looksLike: looksLike.kind === 'union' ? { kind: 'union', members: [], tag: undefined } : looksLike,
    likeness: 'kind'
  }
}

const recognise = (codec: IoTsCodec): Description => {
  const looksLike = fromPublicFields(codec)
  if (looksLike === undefined) return knownByGuard(codec)
  // `t.readonly` has the very `validate` of its codec.
  if (looksLike.kind === 'alias' ? codec.validate === looksLike.codec.validate : hasOurValidate(codec))
    return looksLike.kind !== 'props' || checksItsProps(codec, looksLike.props) ? looksLike : { kind: 'opaque' }
  return { kind: 'opaque', looksLike, likeness: isAltered(codec) ? 'copy' : 'same' }
}

/**
 * What a codec is, for whatever decodes: it is opaque unless we may run it ourselves. It takes any decoder, since a
 * context's entries and an extractor's codec may be no more than that.
 */
export const describe = (codec: t.Decoder<never, unknown>): Description => {
  let description = described.get(codec)
  // Safe: `recognise` reads a field only once it knows the `_tag`.
  if (description === undefined) described.set(codec, (description = recognise(codec as IoTsCodec)))
  return description
}

/** What a codec takes, for whatever doesn't decode. That of another io-ts, or on another engine, isn't opaque here. */
export const appearanceOf = (codec: t.Decoder<never, unknown>): Description => {
  const description = describe(codec)
  return description.kind === 'opaque' && description.likeness === 'same' ? description.looksLike : description
}

/** Whether it was given another `validate` than the codec that it looks like. */
export const isCopy = (codec: t.Decoder<never, unknown>): boolean => originalOf(codec) !== appearanceOf(codec)

/** Its appearance, where a copy with another `validate` passes for its original. */
export const originalOf = (codec: t.Decoder<never, unknown>): Description => {
  const description = appearanceOf(codec)
  return description.kind === 'opaque' && description.likeness === 'copy' ? description.looksLike : description
}

/** What a codec is under all that only wraps it, copies included. It runs the definitions of `t.recursion`. */
export const seenThrough = (codec: t.Decoder<never, unknown>): Description => {
  const described = describe(codec)
  const description = described.kind === 'opaque' ? described.looksLike ?? described : described
  if (description.kind === 'recursion') return seenThrough(description.get())
  return description.kind === 'alias' || description.kind === 'brand' || description.kind === 'exact'
    ? seenThrough(description.codec)
    : description
}
