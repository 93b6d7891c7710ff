// The random codecs where no function shows its source, as on Hermes, which can't run these tests itself.
import fc from 'fast-check'
import * as t from 'io-ts'
import { compile } from '../../src/codec/Compile'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import { flatten, struct } from '../../src/codec/Struct'
import { accepts, decoded, pathReport } from '../support/codecs'
import { ioTsPalette, samplesOf, trialsOf } from '../support/randomCodecs'
import { randomStructs } from '../support/randomForms'

jest.mock('io-ts', () => {
  Function.prototype.toString = () => 'function () { [bytecode] }'
  return jest.requireActual('io-ts')
})

test("random codecs give io-ts's results and errors", () => {
  expect(String(t.type({}).validate)).toContain('[bytecode]')
  const outcome = (codec: t.Mixed, u: unknown) => (accepts(codec, u) ? codec.decode(u) : pathReport(codec, u))
  fc.assert(
    fc.property(trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys), ([codec, inputs]) => {
      const compiled = compile(codec)
      for (const u of inputs) expect(outcome(compiled, u)).toEqual(outcome(codec, u))
    })
  )
})

test('random structs give their input back', () => {
  fc.assert(
    fc.property(
      randomStructs.chain(({ codec, inputs }) => fc.tuple(fc.constant(codec), inputs)),
      ([codec, u]) => {
        expect(codec.encode(decoded(codec, u))).toEqual(u)
      }
    )
  )
})

test('a lone flattened t.type has its keys, and a schema', () => {
  const codec = struct({ g: flatten(t.type({ a: t.string })) })
  expect(decoded(codec, { a: '', more: 1 })).toStrictEqual({ g: { a: '' }, more: 1 })
  expect(toJsonSchema(codec)).toMatchObject({ required: ['a'] })
})
