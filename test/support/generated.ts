// A look at the code that `compile` generates.
import type * as t from 'io-ts'
import { decoding } from '../../src/codec/internal/generate/decode'
import { type Source, sourceOf } from '../../src/codec/internal/generate/parts'
import { describe } from '../../src/codec/internal/model/describe'

/** The decoders of a codec and of all that it calls, as one. `callsOut` is whether any work is done elsewhere. */
export const decoderSourceOf = (root: t.Mixed) => {
  const codecs = new Set([root])
  const sources: Array<Source> = []
  let callsOut = false
  for (const codec of codecs) {
    const [made, description] = [sourceOf(decoding, codec), describe(codec)]
    if (typeof made !== 'function') {
      sources.push(made)
      for (const [callee] of made.callees) codecs.add(callee)
    } else if (description.kind === 'alias') codecs.add(description.codec)
    else if (description.kind === 'recursion') codecs.add(description.get())
    else callsOut = true
  }
  const constants = sources.flatMap(({ constants }) => constants)
  return {
    source: sources.map(({ source }) => source).join('\n'),
    constants,
    callsOut: callsOut || constants.some((constant) => typeof constant === 'function')
  }
}
