// From generated code to the default decoder: for a part that has no code, and for input that needs errors.
import { runFrom } from '../decode/guarded'
import { type Budget, type Decoder, start } from '../decode/run'
import type { Codec } from '../model/description'
import type { Part } from './parts'
import { runtime } from './runtime'

interface UnderWay {
  /** That of the decode which generated code is doing, if it has `maxErrors`. */
  budget: Budget | undefined
  /** While this is so, no code is tried. An invalid value would be decoded again by each compiled codec around it. */
  isHandedOver: boolean
}

export const underWay: UnderWay = { budget: undefined, isHandedOver: false }

/** `decode(u, at)`, with no generated code tried on the way. */
export const handOver = <At, A>(decode: (u: unknown, at: At) => A, u: unknown, at: At): A => {
  const { isHandedOver } = underWay
  underWay.isHandedOver = true
  try {
    return decode(u, at)
  } finally {
    underWay.isHandedOver = isHandedOver
  }
}

/** A part that runs a decoder of the default kind, and keeps no errors. */
export const running = (codec: Codec, decoder: Decoder): Part => {
  const decode: Decoder['decode'] = (u, at) => runFrom(decoder, u, at)
  return (u, depth, c = [{ key: '', type: codec, actual: u }]) => {
    const shared = underWay.budget
    // What it remembers has no errors, and so is of no use to the run that it is a part of.
    const own = (underWay.budget = shared && { ...shared, visits: new Map() })
    const at = start(c, Number(depth), 0, own)
    const value = handOver(decode, u, at)
    underWay.budget = shared && Object.assign(shared, own, { visits: shared.visits })
    return at.run.tooDeep === undefined ? value : runtime.unsure()
  }
}
