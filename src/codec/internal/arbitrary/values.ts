// A codec's values: random inputs, sifted and decoded.
import type * as fc from 'fast-check'
import type * as t from 'io-ts'
import { nameOf } from '../errors/words'
import { commonLeafOf } from '../facts/commonLeaves'
import { holdsRecursion } from '../facts/reach'
import { isCopy, originalOf } from '../model/describe'
import type { Codec } from '../model/description'
import type { Override } from '../model/overrides'
import { isSame } from '../model/same'
import { candidates, type Scope } from './candidates'
import { COMMON_INPUTS } from './commonLeaves'
import { growthOf, sifted, TRIES } from './growth'
import { type Inputs, plain } from './inputs'

/** None where `t.union` knows no member for the value, as where an intersection has merged it out of its type. */
const reread = (codec: Codec, value: unknown): t.Validation<unknown> | undefined => {
  try {
    return codec.decode(codec.encode(value))
  } catch (error) {
    if (/no codec found to encode/.test(String(error))) return undefined
    throw error
  }
}

/** Whether an input decodes to a value that encoding and decoding give back. */
const survives =
  (codec: Codec) =>
  (u: unknown): boolean => {
    const first = codec.decode(u)
    if (first._tag === 'Left') return false
    const second = reread(codec, first.right)
    return second?._tag === 'Right' && isSame(first.right, second.right, (x, y) => x.constructor === y.constructor)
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

/** On one path, a value may enter recursive codecs with a free choice this many times, beyond once for each. */
const SPARE_LEVELS = 2

type Path = ReadonlyArray<string | number>

interface Recursion {
  readonly body: Codec
  /** Where it was first met. */
  readonly path: Path
  /** Inputs that lead only to the recursions which had theirs before it, and so must end. */
  ending?: Inputs
  /** Those that may lead to any. While they are being built, they are the above. */
  free?: fc.Arbitrary<unknown>
}

const refuse = (codec: Codec, path: Path, why: string): never => {
  const place = path.length > 0 ? ` at ${path.join('.')}` : ''
  throw new Error(`Cannot generate values of ${nameOf(codec)}${place}: ${why}; give it an arbitrary in overrides`)
}

export const valuesOf = (root: Codec, overrideFor: Override<fc.Arbitrary<unknown>>): fc.Arbitrary<unknown> => {
  const recursions = new Map<Codec, Recursion>()
  const growth = growthOf(() => recursions.size + SPARE_LEVELS)
  /** Forgotten where more recursions have come to have inputs. */
  const known = new Map<Codec, Inputs>()

  /** A sift that nothing passes would be idle work at best, so it is tried first. */
  const passing = (inputs: Inputs, codec: Codec): Inputs =>
    inputs && growth.hasAny(inputs.arbitrary, survives(codec))
      ? { ...inputs, arbitrary: sifted(inputs.arbitrary, survives(codec), inputs.recursions === 0 ? Infinity : TRIES) }
      : undefined

  const freeOf = (recursion: Recursion, ending: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> => {
    if (recursion.free === undefined) {
      recursion.free = ending
      recursion.free = inputsOf(recursion.body, recursion.path)?.arbitrary ?? ending
    }
    return recursion.free
  }

  const entryTo = (codec: Codec, body: Codec, path: Path): Inputs => {
    const recursion = recursions.get(codec) ?? { body, path }
    recursions.set(codec, recursion)
    const { ending } = recursion
    return (
      ending && {
        arbitrary: growth.entry(() => freeOf(recursion, ending.arbitrary), ending.arbitrary),
        recursions: ending.recursions + 1
      }
    )
  }

  const build = (codec: Codec, path: Path): Inputs => {
    const [override, leaf] = [overrideFor(codec), commonLeafOf(codec)]
    if (override !== undefined) return plain(override.map((value) => codec.encode(value)))
    if (leaf !== null) return plain(COMMON_INPUTS[leaf]())
    const description = originalOf(codec)
    if (description.kind === 'opaque') return refuse(codec, path, "what it takes can't be seen")
    const scope: Scope = {
      member: (member) => inputsOf(member, path),
      child: (child, key) => inputsOf(child, [...path, key])
    }
    const inputs =
      description.kind === 'recursion' ? entryTo(codec, description.get(), path) : candidates(scope, description)
    if (!SIFTED.includes(description.kind) && !isCopy(codec)) return inputs
    const passed = passing(inputs, codec)
    const isRare =
      description.kind === 'brand' && inputs !== undefined && passed === undefined && !holdsRecursion(codec)
    return isRare ? refuse(codec, path, `none of ${TRIES} random values passed its predicate`) : passed
  }

  const inputsOf = (codec: Codec, path: Path): Inputs => {
    if (known.has(codec)) return known.get(codec)
    const inputs = build(codec, path)
    // The next look at a recursion may find that it has inputs by then.
    if (inputs !== undefined || !recursions.has(codec)) known.set(codec, inputs)
    return inputs
  }

  /** Whether any got its ending. The last to be met go first, so that a chain takes one round. */
  const findEndings = (): boolean => {
    const [open, count] = [[...recursions.values()].filter(({ ending }) => !ending).reverse(), recursions.size]
    for (const recursion of open) recursion.ending = inputsOf(recursion.body, recursion.path)
    const hasFound = open.some(({ ending }) => ending)
    if (hasFound) {
      known.clear()
      for (const recursion of recursions.values()) recursion.free = undefined
    }
    return hasFound || recursions.size > count
  }

  inputsOf(root, [])
  while (findEndings());
  const inputs = inputsOf(root, [])
  if (inputs === undefined || !growth.hasAny(inputs.arbitrary, survives(root)))
    return refuse(root, [], 'no value was found that it reads back')
  const passed = sifted(growth.whole(inputs.arbitrary), survives(root), Infinity)
  // Safe: each input has decoded once.
  return passed.map((u) => (root.decode(u) as { readonly right: unknown }).right)
}
