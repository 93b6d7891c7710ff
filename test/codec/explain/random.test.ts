// What holds of `explain` for any codec and any input.
import fc from 'fast-check'
import * as t from 'io-ts'
import { compile } from '../../../src/codec/Compile'
import { toStandard } from '../../../src/codec/Standard'
import { accepts, explained, issues } from '../../support/codecs'
import { ioTsPalette, samplesOf, trialsOf } from '../../support/randomCodecs'
import { FORM_KEYS, formsOf } from '../../support/randomForms'
import { scaled } from '../../support/runs'

const standard = (codec: t.Mixed, u: unknown) => toStandard(codec)['~standard'].validate(u).issues ?? []

test.each([
  ['io-ts’s codecs', trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys)],
  ['ours', trialsOf(formsOf(ioTsPalette), FORM_KEYS)]
])('%s: a failure has issues, each once, and the same however the codec is run', (_, trials) => {
  let fewer = 0
  fc.assert(
    fc.property(trials, ([codec, inputs]) => {
      const compiled = compile(codec)
      for (const u of inputs) {
        const found = explained(codec, u)
        expect(found.length === 0).toBe(accepts(codec, u))
        expect(new Set(found.map((issue) => JSON.stringify(issue))).size).toBe(found.length)
        expect(found.filter(({ message }) => message.includes('(as '))).toEqual([])
        expect([explained(compiled, u), standard(codec, u)]).toEqual([found, found])
        if (found.length < issues(codec, u).length) fewer++
      }
    }),
    { numRuns: scaled(300) }
  )
  expect(fewer).toBeGreaterThan(scaled(50))
})
