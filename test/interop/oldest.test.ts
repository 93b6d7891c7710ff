// The oldest io-ts that we support, whose records refuse a key outside their domain where later ones strip it.
import Ajv from 'ajv'
import fc from 'fast-check'
import * as t from 'io-ts'
import { compile } from '../../src/codec/Compile'
import { toJsonSchema, withJsonSchema } from '../../src/codec/JsonSchema'
import { accepts, pathReport } from '../support/codecs'
import { ioTsPalette, samplesOf, trialsOf } from '../support/randomCodecs'

jest.mock('io-ts', () => jest.requireActual('io-ts-oldest'))

test('random codecs give its results and errors', () => {
  const outcome = (codec: t.Mixed, u: unknown) => (accepts(codec, u) ? codec.decode(u) : pathReport(codec, u))
  fc.assert(
    fc.property(trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys), ([codec, inputs]) => {
      const compiled = compile(codec)
      for (const u of inputs) expect(outcome(compiled, u)).toEqual(outcome(codec, u))
    }),
    { numRuns: 200 }
  )
})

test('a stray key is refused by the codec, its compiled copy and its schema', () => {
  const Key = withJsonSchema(
    t.refinement(t.string, (key) => key.startsWith('x')),
    { pattern: '^x' }
  )
  const codec = t.record(Key, t.number)
  const fits = new Ajv().compile(toJsonSchema(codec, { target: 'draft-07' }))
  const verdicts = (u: unknown) => [accepts(codec, u), accepts(compile(codec), u), fits(u)]
  expect(verdicts({ x: 1 })).toEqual([true, true, true])
  expect(verdicts({ x: 1, y: 1 })).toEqual([false, false, false])
})

test('a record of t.any takes an array, as its schema does', () => {
  const codec = t.record(t.string, t.any)
  const fits = new Ajv({ allowUnionTypes: true }).compile(toJsonSchema(codec, { target: 'draft-07' }))
  for (const u of [[1], { a: 1 }, 1]) expect(fits(u)).toBe(accepts(codec, u))
})
