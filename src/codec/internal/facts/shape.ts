// What a codec's outer shape rules out, so that the untagged forms can skip a member without running it.
//
// A shape may only rule out what `validate` would refuse. A sum of ours has the shape that all fits: its own errors say
// more than a misfit would.
import type { UnknownRecord } from '../../../internal/record'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { ANY, ARRAY, kindOf, NUMBER, RECORD, STRING, UNDEFINED } from '../model/kinds'

export interface Requirement {
  readonly key: string
  readonly codec: Codec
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

const requirementOf = ([key, codec]: readonly [string, Codec]): Requirement => {
  const prop = describe(codec)
  return { key, codec, literal: prop.kind === 'literal' ? prop.value : undefined }
}

const outerShape = (codec: Codec, inner: (codec: Codec) => Shape): Shape => {
  const description = describe(codec)
  const requiring = (props: ReadonlyArray<readonly [string, Codec]>): Shape =>
    shape(RECORD, props.filter(([, prop]) => (inner(prop).kinds & UNDEFINED) === 0).map(requirementOf))
  switch (description.kind) {
    case 'leaf':
      return shape(description.kinds)
    case 'literal':
      return shape(typeof description.value === 'number' ? NUMBER : kindOf(description.value))
    case 'keyof':
      return shape(STRING)
    case 'int':
      return shape(NUMBER)
    case 'array':
    case 'tuple':
      return shape(ARRAY)
    case 'record':
      return shape(description.takesArray ? RECORD | ARRAY : RECORD)
    case 'props':
      return requiring(description.isPartial ? [] : description.props)
    case 'struct':
      return description.needsOne
        ? shape(ANY)
        : requiring(
            description.fields.filter(({ role }) => role === 'required').map(({ name, codec }) => [name, codec])
          )
    case 'alias':
    case 'exact':
    case 'brand':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'union':
      return shape(description.members.reduce((kinds, member) => kinds | inner(member).kinds, 0))
    case 'intersection':
      return description.members
        .map(inner)
        .reduce((a, b) => shape(a.kinds & b.kinds, [...a.requirements, ...b.requirements]))
    default:
      return shape(ANY)
  }
}

const shapeUnless = (isOpaque: (codec: Codec) => boolean, root: Codec): Shape => {
  const seen = new Map<Codec, Shape>()
  const shapeOf = (codec: Codec): Shape => {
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
export const shapesOf = (codecs: ReadonlyArray<Codec>): ReadonlyArray<Shape> => {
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
export const requiresKey = (codec: Codec, key: string): boolean =>
  shapeUnless((inner) => describe(inner).kind === 'recursion', codec).requirements.some(
    (required) => required.key === key
  )

/** What rules a value out: its kind, or a key. `undefined` if nothing does. */
export function misfit({ kinds, requirements }: Shape, kind: number, u: unknown): 'kind' | Requirement | undefined {
  if ((kinds & kind) === 0) return 'kind'
  for (let i = 0; i < requirements.length; i++) {
    const { key, literal } = requirements[i]
    // Safe: only a record's shape has requirements. Inherited keys count, as in `t.type`.
    const value = (u as UnknownRecord)[key]
    if (literal === undefined ? value === undefined : value !== literal) return requirements[i]
  }
  return undefined
}
