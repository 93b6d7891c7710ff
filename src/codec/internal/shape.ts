// What a codec's outer shape rules out, so that the untagged forms can skip a member without running it.
//
// A shape may only rule out what `validate` would refuse. A codec that isn't io-ts's own has the shape that all fits.
import * as t from 'io-ts'
import type { UnknownRecord } from '../../internal/record'
import { builtIn } from './builtIn'

// The kinds of value, one bit each, so that a set of them is a number.
const UNDEFINED = 1
const NULL = 2
const BOOLEAN = 4
const NUMBER = 8
const STRING = 16
const ARRAY = 32
const RECORD = 64
const OTHER = 128

export const kindOf = (u: unknown): number => {
  if (typeof u === 'object') return u === null ? NULL : Array.isArray(u) ? ARRAY : RECORD
  if (typeof u === 'string') return STRING
  if (typeof u === 'number') return NUMBER
  return typeof u === 'boolean' ? BOOLEAN : u === undefined ? UNDEFINED : OTHER
}

export interface Requirement {
  readonly key: string
  readonly codec: t.Any
  /** The one value that the key may have; `undefined` if it only has to be there. */
  readonly literal: unknown
}

export interface Shape {
  /** The kinds of value that may fit. */
  readonly kinds: number
  /** Literals first. A shape has these only where `kinds` allows nothing but a record. */
  readonly requirements: ReadonlyArray<Requirement>
}

const shape = (kinds: number, requirements: ReadonlyArray<Requirement> = []): Shape => ({
  kinds,
  requirements: [
    ...requirements.filter(({ literal }) => literal !== undefined),
    ...requirements.filter(({ literal }) => literal === undefined)
  ]
})

const ANY = ~0

const LEAVES = {
  string: STRING,
  keyof: STRING,
  number: NUMBER,
  boolean: BOOLEAN,
  null: NULL,
  undefined: UNDEFINED,
  UnknownArray: ARRAY,
  array: ARRAY,
  tuple: ARRAY,
  UnknownRecord: RECORD,
  partial: RECORD,
  // A record of `t.any` takes an array too.
  record: RECORD | ARRAY,
  unknown: ANY,
  other: ANY
}

const requirementOf = ([key, codec]: readonly [string, t.Any]): Requirement => {
  const prop = builtIn(codec)
  return { key, codec, literal: prop.by === 'literal' ? prop.value : undefined }
}

const outerShape = (codec: t.Any, inner: (codec: t.Any) => Shape): Shape => {
  const built = builtIn(codec)
  switch (built.by) {
    case 'literal':
      return shape(kindOf(built.value))
    case 'type':
      return shape(
        RECORD,
        Object.entries(built.props)
          .filter(([, prop]) => (inner(prop).kinds & UNDEFINED) === 0)
          .map(requirementOf)
      )
    case 'readonly':
    case 'exact':
    case 'brand':
    case 'recursion':
      return inner(built.type)
    case 'union':
      return shape(built.types.reduce((kinds, type) => kinds | inner(type).kinds, 0))
    case 'intersection':
      return built.types.map(inner).reduce((a, b) => shape(a.kinds & b.kinds, [...a.requirements, ...b.requirements]))
    default:
      return shape(LEAVES[built.by])
  }
}

const shapeUnless = (isOpaque: (codec: t.Any) => boolean, root: t.Any): Shape => {
  const seen = new Map<t.Any, Shape>()
  const shapeOf = (codec: t.Any): Shape => {
    const known = isOpaque(codec) ? shape(ANY) : seen.get(codec)
    if (known !== undefined) return known
    // What a codec finds when it meets itself.
    seen.set(codec, shape(ANY))
    const found = outerShape(codec, shapeOf)
    seen.set(codec, found)
    return found
  }
  return shapeOf(root)
}

/**
 * The shapes of rival codecs, each with its rarest keys first, since those rule a value out soonest. Call it when they
 * are first used, not when they are built: it runs the definitions of `t.recursion`.
 */
export const shapesOf = (codecs: ReadonlyArray<t.Any>): ReadonlyArray<Shape> => {
  const shapes = codecs.map((codec) => shapeUnless(() => false, codec))
  const uses = new Map<string, number>()
  for (const { key } of shapes.flatMap(({ requirements }) => requirements)) uses.set(key, (uses.get(key) ?? 0) + 1)
  return shapes.map(({ kinds, requirements }) =>
    shape(
      kinds,
      [...requirements].sort((a, b) => Number(uses.get(a.key)) - Number(uses.get(b.key)))
    )
  )
}

/** Whether a codec is known to refuse an object without the key. It is safe to ask while codecs are being defined. */
export const requiresKey = (codec: t.Any, key: string): boolean =>
  shapeUnless((inner) => inner instanceof t.RecursiveType, codec).requirements.some((required) => required.key === key)

/** What rules a value out: its kind, or a key. `undefined` if nothing does. */
export const misfit = (
  { kinds, requirements }: Shape,
  kind: number,
  u: unknown,
  maxKeys = Infinity
): 'kind' | Requirement | undefined => {
  if ((kinds & kind) === 0) return 'kind'
  for (let i = 0; i < requirements.length && i < maxKeys; i++) {
    const { key, literal } = requirements[i]
    // Safe: only a record's shape has requirements. Inherited keys count, as in `t.type`.
    const value = (u as UnknownRecord)[key]
    if (literal === undefined ? value === undefined : value !== literal) return requirements[i]
  }
  return undefined
}
