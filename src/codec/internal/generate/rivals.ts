// Whether two members may both recurse into one input. Generated code remembers nothing, so it would take exponential
// time there.
import { kindsTakenBy } from '../facts/kindsTaken'
import { type Precheck, prechecksOf } from '../facts/precheck'
import { childrenOf, reachableFrom } from '../facts/reach'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { ARRAY, RECORD } from '../model/kinds'

/** Whether decoding with `member` may come back to `codec`. */
const reaches = (member: Codec, codec: Codec): boolean => {
  const seen = reachableFrom(member)
  // A stand-in is reached as the codec that it stands for.
  return seen.has(codec) || seen.has(Object.getPrototypeOf(codec))
}

const haveOtherLiterals = (a: Precheck, b: Precheck): boolean =>
  a.requirements.some((x) =>
    b.requirements.some(
      (y) => x.key === y.key && x.literal !== undefined && y.literal !== undefined && x.literal !== y.literal
    )
  )

export const hasRivals = (codec: Codec): boolean => {
  const description = describe(codec)
  const members = childrenOf(codec).filter((member) => reaches(member, codec))
  // Only an untagged form asks for a member's literals before it runs the member.
  const prechecks = description.kind === 'untagged' ? prechecksOf(members) : undefined
  return members.some((a, i) =>
    members
      .slice(0, i)
      .some(
        (b, j) =>
          (kindsTakenBy(a).examined & kindsTakenBy(b).examined & (RECORD | ARRAY)) !== 0 &&
          !(prechecks && haveOtherLiterals(prechecks[i], prechecks[j]))
      )
  )
}

export const isRecursive = (codec: Codec): boolean => childrenOf(codec).some((child) => reaches(child, codec))
