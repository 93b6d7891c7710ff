// The one place that says what a codec is. Ours carry their description; io-ts's are recognised here.
import * as t from 'io-ts'
import type { Codec, Description } from './description'
import { domainKeys } from './ioTs'
import { ANY, ARRAY, BIGINT, BOOLEAN, NULL, NUMBER, RECORD, STRING, UNDEFINED } from './kinds'

const described = /*#__PURE__*/ new WeakMap<object, Description>()

/** Ours by their `is`, which a copy keeps. */
const byGuard = /*#__PURE__*/ new WeakMap<object, Description>()

export const withDescription = <C extends Codec>(codec: C, description: Description): C => {
  described.set(codec, description)
  if (!byGuard.has(codec.is) && description.kind !== 'alias') byGuard.set(codec.is, description)
  return codec
}

/** What errors will take for `codec`, and readers for `description`. Only readers may run it. */
export const describedAs = (codec: Codec, description: Description): Codec => {
  const copy: Codec = Object.create(codec)
  described.set(copy, description)
  return copy
}

/** The fields of io-ts's classes. Each reader below gets a codec of its model's class, and reads only what that has. */
interface Parts extends Codec {
  readonly _tag: string
  readonly value: unknown
  readonly keys: object
  readonly props: t.Props
  readonly type: Parts
  readonly types: ReadonlyArray<Parts>
  readonly domain: Parts
  readonly codomain: Parts
  readonly predicate: (a: unknown) => boolean
  readonly tag?: string
}

/** The keys that `t.exact` keeps. It goes by `_tag`, so it sees through copies. */
const exactKeys = (codec: Parts): ReadonlyArray<string> => {
  if (codec._tag === 'RefinementType' || codec._tag === 'ReadonlyType') return exactKeys(codec.type)
  return codec._tag === 'IntersectionType' ? codec.types.flatMap(exactKeys) : Object.keys(codec.props ?? {})
}

interface Model {
  readonly codec: Codec
  readonly read: (codec: Parts) => Description
}

const makeModels = (): ReadonlyArray<Model> => {
  const model = (codec: t.Any, read: Model['read']): Model => ({ codec, read })
  const leaf = (codec: t.Any, kinds: number): Model => model(codec, () => ({ kind: 'leaf', kinds }))
  const props = (codec: t.Any, isPartial: boolean): Model =>
    model(codec, ({ props }) => ({ kind: 'props', props: Object.entries(props), isPartial }))
  const array: Model['read'] = ({ type }) => ({ kind: 'array', item: type })
  const union: Model['read'] = ({ types, tag }) => ({ kind: 'union', members: types, tag })
  const tagged = (k: string): Codec => t.type({ k: t.literal(k) })
  const strays = t.record(t.null, t.null).decode({ k: null })._tag === 'Right' ? 'strip' : 'refuse'
  return [
    leaf(t.string, STRING),
    leaf(t.number, NUMBER),
    leaf(t.boolean, BOOLEAN),
    leaf(t.null, NULL),
    leaf(t.undefined, UNDEFINED),
    leaf(t.void, UNDEFINED),
    leaf(t.bigint, BIGINT),
    leaf(t.unknown, ANY),
    leaf(t.any, ANY),
    leaf(t.never as unknown as t.Any, 0),
    leaf(t.UnknownArray, ARRAY),
    leaf(t.UnknownRecord, RECORD),
    model(t.literal(0), ({ value }) => ({ kind: 'literal', value })),
    model(t.keyof({ k: null }), ({ keys }) => ({ kind: 'keyof', keys })),
    props(t.type({}), false),
    props(t.partial({}), true),
    model(t.strict({}), ({ type }) => ({ kind: 'exact', codec: type, keys: [...new Set(exactKeys(type))] })),
    model(t.array(t.null), array),
    model(t.readonlyArray(t.null), array),
    model(t.tuple([t.null]), ({ types }) => ({ kind: 'tuple', items: types })),
    model(t.record(t.string, t.null), ({ domain, codomain }) => ({
      kind: 'record',
      domain,
      codomain,
      takesArray: codomain._tag === 'AnyType',
      strays
    })),
    // A record whose keys can be listed is a `t.strict`, except in io-ts 2.2.20, where this model fits no record.
    model(Object.assign(t.record(t.string, t.null), { validate: t.strict({}).validate }), ({ domain, codomain }) => {
      const keys = Object.keys({ ...domainKeys(domain) })
      return { kind: 'exact', codec: t.type(Object.fromEntries(keys.map((key) => [key, codomain]))), keys }
    }),
    model(t.Int, ({ type, predicate }) =>
      predicate === t.Int.predicate && (type as Codec) === t.number
        ? { kind: 'int' }
        : { kind: 'brand', codec: type, predicate }
    ),
    model(t.recursion<unknown>('', t.identity), (codec) => ({ kind: 'recursion', get: () => codec.type })),
    model(t.union([t.null, t.null]), union),
    model(t.union([tagged('a'), tagged('b')]), union),
    model(t.intersection([t.null, t.null]), ({ types }) => ({ kind: 'intersection', members: types }))
  ]
}

let models: ReadonlyArray<Model> | undefined

const isSameCode = (f: unknown, g: unknown): boolean => String(f) === String(g)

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

/**
 * The class alone doesn't say how a codec was built: `withValidate`, and through it `withFallback` and `fromNullable`,
 * copy one and replace `validate` and `decode`, and a constructor takes any `validate`. A subclass has another prototype.
 */
const recognise = (codec: Parts): Description => {
  if (codec instanceof t.ReadonlyType) {
    const alias: Description = { kind: 'alias', codec: codec.type }
    return codec.validate === codec.type.validate ? alias : { kind: 'opaque', looksLike: alias }
  }
  models ??= makeModels()
  const ofItsClass = models.filter((model) => Object.getPrototypeOf(model.codec) === Object.getPrototypeOf(codec))
  const model = ofItsClass.find((model) => isSameCode(model.codec.validate, codec.validate))
  if (model === undefined || model.codec.decode.name !== codec.decode.name)
    return { kind: 'opaque', looksLike: ofItsClass[0]?.read(codec) ?? likenessOf(codec, models) }
  const description = model.read(codec)
  return description.kind !== 'props' || checksItsProps(codec, description.props) ? description : { kind: 'opaque' }
}

/** `pipe` and `mapOutput` keep the `is` of a codec. One of io-ts's shows its kind, though not its members. */
const likenessOf = ({ is }: Codec, models: ReadonlyArray<Model>): Description | undefined => {
  const model = models.find(({ codec }) => isSameCode(codec.is, is))
  // Safe: a model is of its own class.
  const looksLike = model?.read(model.codec as Parts)
  return byGuard.get(is) ?? (looksLike?.kind === 'recursion' || looksLike?.kind === 'int' ? undefined : looksLike)
}

/** It takes any decoder, since a context's entries and an extractor's codec may be no more than that. */
export const describe = (codec: t.Decoder<never, unknown>): Description => {
  let description = described.get(codec)
  // Safe: `recognise` reads a field only once it knows the class.
  if (description === undefined) described.set(codec, (description = recognise(codec as Parts)))
  return description
}

let encoders: ReadonlySet<string> | undefined

/** Whether `encode`, too, is that of io-ts's combinator. Where it can, io-ts uses `identity` instead. */
export const encodesAsDescribed = (codec: Codec): boolean => {
  if (encoders === undefined) {
    const a = t.strict({})
    const combinations = [
      a,
      t.type({ a }),
      t.partial({ a }),
      t.array(a),
      t.record(t.string, t.null),
      t.intersection([a, a])
    ]
    encoders = new Set(combinations.map(({ encode }) => String(encode)))
  }
  return encoders.has(String(codec.encode))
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
