// What a codec's outer shape rules out, so that the untagged forms can skip a member without running it.
//
// A shape may only rule out what `validate` would refuse. It is therefore read only from io-ts's own codecs, as io-ts
// built them: any other codec has the shape that everything fits.
import * as t from 'io-ts'
import type { UnknownRecord } from '../record'
import { withLast } from './errors'

const UNDEFINED = 1
const NULL = 2
const BOOLEAN = 4
const NUMBER = 8
const STRING = 16
const ARRAY = 32
const RECORD = 64
const OTHER = 128

/** The one bit for the kind of a value. */
export const kindOf = (u: unknown): number => {
  if (typeof u === 'object') return u === null ? NULL : Array.isArray(u) ? ARRAY : RECORD
  if (typeof u === 'string') return STRING
  if (typeof u === 'number') return NUMBER
  return typeof u === 'boolean' ? BOOLEAN : u === undefined ? UNDEFINED : OTHER
}

interface Requirement {
  readonly key: string
  readonly codec: t.Any
  /** The one value that the key may have; `undefined` if it only has to be there. */
  readonly literal: unknown
}

export interface Shape {
  /** A bit for each kind of value that may fit. */
  readonly kinds: number
  /** Literals first. A shape has these only where `kinds` allows nothing but a record. */
  readonly requirements: ReadonlyArray<Requirement>
}

const ofKinds = (kinds: number): Shape => ({ kinds, requirements: [] })

const anything: Shape = { kinds: ~0, requirements: [] }

/**
 * Whether io-ts built `codec` the way it built `model`. The class alone doesn't say: `withValidate`, and through it
 * `withFallback` and `fromNullable`, copy a codec and replace `validate` and `decode`, and a constructor takes any
 * `validate`. A subclass has another prototype.
 */
const isBuiltLike = (codec: t.Any, model: t.Any): boolean =>
  Object.getPrototypeOf(codec) === Object.getPrototypeOf(model) &&
  codec.decode.name === model.decode.name &&
  String(codec.validate) === String(model.validate)

type Inner = (codec: t.Any) => Shape
type Rule = (codec: t.Any, inner: Inner) => Shape | undefined

const rule =
  <C extends t.Any>(model: C, shape: (codec: C, inner: Inner) => Shape): Rule =>
  (codec, inner) =>
    // Safe: it is of the model's class.
    isBuiltLike(codec, model) ? shape(codec as C, inner) : undefined

const leaf = (model: t.Any, kinds: number): Rule => rule(model, () => ofKinds(kinds))

const literalsFirst = (requirements: ReadonlyArray<Requirement>): ReadonlyArray<Requirement> => [
  ...requirements.filter(({ literal }) => literal !== undefined),
  ...requirements.filter(({ literal }) => literal === undefined)
]

const makeRules = (): ReadonlyArray<Rule> => {
  const literal = t.literal<string>('')
  const props: t.Props = {}
  const pair: [t.Mixed, t.Mixed] = [t.null, t.null]
  const requirement = (key: string, codec: t.Any): Requirement => ({
    key,
    codec,
    literal: isBuiltLike(codec, literal) && 'value' in codec ? codec.value : undefined
  })
  return [
    leaf(t.string, STRING),
    leaf(t.number, NUMBER),
    leaf(t.boolean, BOOLEAN),
    leaf(t.null, NULL),
    leaf(t.undefined, UNDEFINED),
    leaf(t.keyof({ key: null }), STRING),
    leaf(t.UnknownArray, ARRAY),
    leaf(t.array(t.null), ARRAY),
    leaf(t.readonlyArray(t.null), ARRAY),
    leaf(t.tuple(pair), ARRAY),
    leaf(t.UnknownRecord, RECORD),
    leaf(t.partial(props), RECORD),
    // A record of `t.any` takes an array too.
    leaf(t.record(t.string, t.null), RECORD | ARRAY),
    rule(literal, ({ value }) => ofKinds(kindOf(value))),
    rule(t.type(props), (codec, inner) => ({
      kinds: RECORD,
      requirements: literalsFirst(
        Object.entries(codec.props)
          .filter(([, prop]) => (inner(prop).kinds & UNDEFINED) === 0)
          .map(([key, prop]) => requirement(key, prop))
      )
    })),
    rule(t.exact(t.type(props)), (codec, inner) => inner(codec.type)),
    rule(t.Int, (codec, inner) => inner(codec.type)),
    rule(t.recursion<unknown>('', t.identity), (codec, inner) => inner(codec.type)),
    rule(t.union(pair), (codec, inner) => ofKinds(codec.types.reduce((kinds, type) => kinds | inner(type).kinds, 0))),
    rule(t.intersection(pair), (codec, inner) => {
      const shapes = codec.types.map(inner)
      return {
        kinds: shapes.reduce((kinds, shape) => kinds & shape.kinds, anything.kinds),
        requirements: literalsFirst(shapes.flatMap((shape) => shape.requirements))
      }
    }),
    // `t.readonly` has no `validate` of its own: it takes that of the codec inside.
    (codec, inner) =>
      codec instanceof t.ReadonlyType && codec.validate === codec.type.validate ? inner(codec.type) : undefined
  ]
}

let rules: ReadonlyArray<Rule> | undefined

const shapeUnless = (isOpaque: (codec: t.Any) => boolean, root: t.Any): Shape => {
  const seen = new Map<t.Any, Shape>()
  const shapeOf: Inner = (codec) => {
    const known = isOpaque(codec) ? anything : seen.get(codec)
    if (known !== undefined) return known
    // What a codec finds when it meets itself.
    seen.set(codec, anything)
    rules ??= makeRules()
    const shape = rules.reduce<Shape | undefined>((found, next) => found ?? next(codec, shapeOf), undefined) ?? anything
    seen.set(codec, shape)
    return shape
  }
  return shapeOf(root)
}

/** Call it when the codec is first used, not when it is built: it runs the definitions of `t.recursion`. */
export const shapeOf = (codec: t.Any): Shape => shapeUnless(() => false, codec)

/** Whether a codec is known to refuse an object without the key. It is safe to ask while codecs are being defined. */
export const requiresKey = (codec: t.Any, key: string): boolean =>
  shapeUnless((inner) => inner instanceof t.RecursiveType, codec).requirements.some((required) => required.key === key)

const unmet = ({ requirements }: Shape, u: unknown): Requirement | undefined => {
  for (let i = 0; i < requirements.length; i++) {
    const { key, literal } = requirements[i]
    // Safe: the kind was checked, and only a record's shape has requirements. Inherited keys count, as in `t.type`.
    const value = (u as UnknownRecord)[key]
    if (literal === undefined ? value === undefined : value !== literal) return requirements[i]
  }
  return undefined
}

export const fits = (shape: Shape, kind: number, u: unknown): boolean =>
  (shape.kinds & kind) !== 0 && unmet(shape, u) === undefined

/** Why a value doesn't fit, as the error that the codec would have given. */
export const misfit = (shape: Shape, codec: t.Any, u: unknown, c: t.Context): t.ValidationError => {
  const requirement = shape.kinds & kindOf(u) ? unmet(shape, u) : undefined
  if (requirement === undefined) return { value: u, context: withLast(c, codec, u) }
  const value = (u as UnknownRecord)[requirement.key]
  return { value, context: t.appendContext(c, requirement.key, requirement.codec, value) }
}
