import { pipe } from 'fp-ts/function'
import { marker } from 'fp-ts-any-of/witness/Marker'
import { token } from 'fp-ts-any-of/witness/Token'
import { prove } from 'fp-ts-any-of/witness/TypeNe'
import { chunks, maker } from './arrays'
import { type Counter, step } from './counter'
import { add, bool, evaluate, less, num, pair, when } from './expr'
import * as Registry from './registry'

const result: readonly [number, boolean] = evaluate(
  pair(when(less(num(1), num(2)), add(num(40), num(2)), num(0)), bool(true))
)

const up: Counter<true> = step(step({ up: marker(true), count: 0 }))
const down: Counter<false> = step({ up: marker(false), count: 0 })

const [none, three] = [maker<string, 0>(marker(0)), maker<string, 3>(marker(3))].map((m) =>
  m._tag === 'Ready' ? m.array.items : m.make(String).items
)

const [port, hosts] = [token<number>('port'), token<ReadonlyArray<string>>('hosts')]
const registry = pipe(Registry.empty, Registry.set(port, 8080), Registry.set(hosts, ['localhost']))

console.log(
  JSON.stringify({
    result,
    counts: [up.count, down.count],
    arrays: [none, three],
    chunks: pipe([1, 2, 3], chunks(marker(2), prove<2, 0>())),
    found: [pipe(registry, Registry.get(port)), pipe(registry, Registry.get(token<number>('port')))]
  })
)
