// A look at the code that `compile` generates.
import type * as t from 'io-ts'
import { decoding } from '../../src/codec/internal/generate/decode'
import { type Source, sourceOf } from '../../src/codec/internal/generate/parts'
import { describe } from '../../src/codec/internal/model/describe'

/** The decoders of a codec and of all that it calls, as one. */
export const decoderSourceOf = (root: t.Mixed) => {
  const codecs = new Set([root])
  const sources: Array<Source> = []
  let isHandedOver = false
  for (const codec of codecs) {
    const [made, description] = [sourceOf(decoding, codec), describe(codec)]
    if (typeof made !== 'function') {
      sources.push(made)
      for (const [callee] of made.callees) codecs.add(callee)
    } else if (description.kind === 'alias') codecs.add(description.codec)
    else if (description.kind === 'recursion') codecs.add(description.get())
    else isHandedOver = true
  }
  const constants = sources.flatMap(({ constants }) => constants)
  return {
    source: sources.map(({ source }) => source).join('\n'),
    constants,
    isHandedOver,
    callsOut: isHandedOver || constants.some((constant) => typeof constant === 'function')
  }
}

/** Runs `f` while a built-in property is another. */
export const whileReplaced = <A>(object: object, key: string, replacement: PropertyDescriptor, f: () => A) => {
  const original = Object.getOwnPropertyDescriptor(object, key)!
  Object.defineProperty(object, key, { ...replacement, configurable: true })
  try {
    return f()
  } finally {
    Object.defineProperty(object, key, original)
  }
}
