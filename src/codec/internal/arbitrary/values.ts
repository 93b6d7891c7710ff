// A codec's values: random inputs, sifted and decoded.
import * as fc from 'fast-check'
import { reachableFrom } from '../facts/reach'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { isSame } from '../model/same'
import { candidates, type Scope } from './candidates'
import { type Inputs, plain } from './inputs'

const TRIES = 300

/** A filter that nothing passes would never return, so it is tried first. */
const passing = (inputs: Inputs, test: (u: unknown) => boolean): Inputs =>
  inputs && fc.sample(inputs.arbitrary, { numRuns: TRIES, seed: 1 }).some(test)
    ? { ...inputs, arbitrary: inputs.arbitrary.filter(test) }
    : undefined

/** Whether an input decodes to a value that encoding and decoding give back. */
const survives =
  (codec: Codec) =>
  (u: unknown): boolean => {
    const first = codec.decode(u)
    if (first._tag === 'Left') return false
    const second = codec.decode(codec.encode(first.right))
    return second._tag === 'Right' && isSame(first.right, second.right, (x, y) => x.constructor === y.constructor)
  }

/** The kinds whose candidates often don't fit. They are sifted where they arise, or few whole values would pass. */
const SIFTED: ReadonlyArray<string> = [
  'literal',
  'brand',
  'intersection',
  'union',
  'untagged',
  'keys',
  'sides',
  'allOrNone',
  'byKeys',
  'struct',
  'internal'
]

/** A value may enter recursive codecs this many times on one path, beyond once for each. */
const SPARE_LEVELS = 3

export const valuesOf = (
  root: Codec,
  overrides: ReadonlyMap<unknown, fc.Arbitrary<unknown>>
): fc.Arbitrary<unknown> => {
  const known = new Map<Codec, Map<number, Inputs>>()
  const refuse = (codec: Codec, path: ReadonlyArray<string | number>, why: string): never => {
    const place = path.length > 0 ? ` at ${path.join('.')}` : ''
    throw new Error(`Cannot generate values of ${codec.name}${place}: ${why}; give it an arbitrary in overrides`)
  }

  const build = (codec: Codec, levels: number, path: ReadonlyArray<string | number>): Inputs => {
    const override = overrides.get(codec)
    if (override !== undefined) return plain(override.map((value) => codec.encode(value)))
    const description = describe(codec)
    if (description.kind === 'opaque') return refuse(codec, path, "what it takes can't be seen")
    if (description.kind === 'recursion') {
      const inner = levels > 0 ? inputsOf(description.get(), levels - 1, path) : undefined
      return inner && { ...inner, recursions: inner.recursions + 1 }
    }
    const scope: Scope = {
      member: (member) => inputsOf(member, levels, path),
      child: (child, key) => inputsOf(child, levels, [...path, key])
    }
    const inputs = candidates(scope, description)
    if (!SIFTED.includes(description.kind)) return inputs
    const sifted = passing(inputs, survives(codec))
    const isRare = description.kind === 'brand' && inputs?.recursions === 0 && sifted === undefined
    return isRare ? refuse(codec, path, `none of ${TRIES} random values passed its predicate`) : sifted
  }

  const inputsOf = (codec: Codec, levels: number, path: ReadonlyArray<string | number>): Inputs => {
    const byLevels = known.get(codec) ?? new Map<number, Inputs>()
    known.set(codec, byLevels)
    if (!byLevels.has(levels)) byLevels.set(levels, build(codec, levels, path))
    return byLevels.get(levels)
  }

  const recursions = [...reachableFrom(root)].filter((codec) => describe(codec).kind === 'recursion').length
  const inputs =
    passing(inputsOf(root, recursions + SPARE_LEVELS, []), survives(root)) ??
    refuse(root, [], 'no value was found that it reads back')
  // Safe: each input has decoded once.
  return inputs.arbitrary.map((u) => (root.decode(u) as { readonly right: unknown }).right)
}
