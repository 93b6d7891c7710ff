// Real documents, one JSON value a line. The variables OBSERVATIONS and OPENAPI name the files; without one, its rows are
// left out.
import { readFileSync } from 'node:fs'
import { compile } from 'fp-ts-any-of/codec/Compile'
import * as observations from '../observations'
import { document } from '../openApi'
import { byIoTs, type Inputs, rows } from '../peers'
import type { Contender, Suite } from '../suite'

const linesOf =
  (file: string): Inputs =>
  () =>
    readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))

const encoding = (inputs: Inputs, isCompiled: boolean): Suite[string] => {
  const ours: Contender = {
    prepare: () => {
      const codec = isCompiled ? compile(document()) : document()
      const values = inputs().map(byIoTs(codec))
      return () => values.map((value) => codec.encode(value))
    }
  }
  const stringify: Contender = {
    differs: true,
    target: isCompiled ? 1 : undefined,
    prepare: () => {
      const encoded = [ours.prepare()()].flat()
      return () => encoded.map((u) => JSON.stringify(u))
    }
  }
  return { ours, '`JSON.stringify`': stringify }
}

const { OBSERVATIONS, OPENAPI } = process.env

export const suite: Suite = {
  ...(OBSERVATIONS && rows("FHIR's examples", { ...observations, inputs: linesOf(OBSERVATIONS) }, {}, { arktype: 1 })),
  ...(OPENAPI && {
    'encoding OpenAPI documents': encoding(linesOf(OPENAPI), false),
    'encoding OpenAPI documents, compiled': encoding(linesOf(OPENAPI), true)
  })
}
