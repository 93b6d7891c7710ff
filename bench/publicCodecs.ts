// The exported codecs of a public package, with random valid inputs.
import * as fc from 'fast-check'
import type * as t from 'io-ts'
import { createRequire } from 'node:module'
import * as path from 'node:path'
import { fromCodec } from 'fp-ts-any-of/codec/Arbitrary'

export interface Sample {
  readonly codec: t.Mixed
  readonly inputs: ReadonlyArray<unknown>
}

const INPUTS = 10

/** It runs from `.cache/bench`. */
const elsewhere = createRequire(path.join(__dirname, '../../test/interop/elsewhere/index.cjs'))

/** None for a codec that `fromCodec` can't see inside, or whose values aren't JSON. */
const sampleOf = (codec: t.Mixed): ReadonlyArray<Sample> => {
  try {
    const values = fc.sample(fromCodec(codec), { seed: 1, numRuns: INPUTS })
    const inputs: ReadonlyArray<unknown> = JSON.parse(JSON.stringify(values.map((value) => codec.encode(value))))
    return inputs.every((u) => codec.decode(u)._tag === 'Right') ? [{ codec, inputs }] : []
  } catch {
    return []
  }
}

/** The package brings its own copy of io-ts. With `ours` it gets ours instead, as npm's `overrides` would have it. */
export const publicCodecs = (ioTs: 'its own' | 'ours'): ReadonlyArray<Sample> => {
  if (ioTs === 'ours') require.cache[elsewhere.resolve('io-ts')] = require.cache[require.resolve('io-ts')]
  const { codecs }: { codecs: ReadonlyArray<readonly [string, t.Mixed]> } = elsewhere('./index.cjs')
  return codecs.flatMap(([, codec]) => sampleOf(codec))
}
