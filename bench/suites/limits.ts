// Hostile bodies through `Extractor.json`: the time at ten times the size, over the time at the size.
import { json } from 'fp-ts-any-of/http/Extractor'
import { type Hostile, hostile } from '../hostile'
import type { Contender, Suite } from '../suite'

const posting = ({ codec, body }: Hostile, scale: number): Contender => ({
  differs: true,
  ceiling: 20,
  prepare: () => {
    const [extractor, text] = [json(codec, { maxBytes: Infinity }), body(scale)]
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: text }
    return async () => (await extractor(new Request('http://localhost/', init))())._tag
  }
})

export const suite: Suite = Object.fromEntries(
  Object.entries(hostile).map(([name, attack]) => [
    name,
    { ours: posting(attack, 1), 'ten times the size': posting(attack, 10) }
  ])
)
