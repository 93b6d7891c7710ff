// Whether two members may both recurse into one input. Generated code remembers nothing, so it would take exponential
// time there.
import { gateOf } from '../facts/gate'
import { childrenOf, reachableFrom } from '../facts/reach'
import { type Shape, shapesOf } from '../facts/shape'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { ARRAY, RECORD } from '../model/kinds'

/** Whether decoding with `member` may come back to `codec`. */
const reaches = (member: Codec, codec: Codec): boolean => {
  const seen = reachableFrom(member)
  // A stand-in is reached as the codec that it stands for.
  return seen.has(codec) || seen.has(Object.getPrototypeOf(codec))
}

const haveOtherLiterals = (a: Shape, b: Shape): boolean =>
  a.requirements.some((x) =>
    b.requirements.some(
      (y) => x.key === y.key && x.literal !== undefined && y.literal !== undefined && x.literal !== y.literal
    )
  )

export const hasRivals = (codec: Codec): boolean => {
  const description = describe(codec)
  const members = childrenOf(codec).filter((member) => reaches(member, codec))
  // Only an untagged form asks for a member's literals before it runs the member.
  const shapes = description.kind === 'untagged' ? shapesOf(members) : undefined
  return members.some((a, i) =>
    members
      .slice(0, i)
      .some(
        (b, j) =>
          (gateOf(a).enters & gateOf(b).enters & (RECORD | ARRAY)) !== 0 &&
          !(shapes && haveOtherLiterals(shapes[i], shapes[j]))
      )
  )
}

export const isRecursive = (codec: Codec): boolean => childrenOf(codec).some((child) => reaches(child, codec))
