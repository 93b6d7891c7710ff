// Posts each hostile body to `Extractor.json`, and prints what came of it. A test runs this in a small heap.
import { json } from 'fp-ts-any-of/http/Extractor'
import { hostile } from '../../bench/hostile'

const main = async () => {
  const outcomes: Record<string, unknown> = {}
  for (const [name, { codec, body }] of Object.entries(hostile)) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: body(1) }
    const result = await json(codec)(new Request('http://localhost/', init))()
    outcomes[name] = result._tag === 'Left' ? result.left.causes.at(-1)?.message : result.right.left.length
  }
  console.log(JSON.stringify(outcomes))
}

main()
