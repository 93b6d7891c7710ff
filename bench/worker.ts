// One contender in a process of its own. It reports a digest of its result, then times a round of the length that it is asked for.
import { createHash } from 'node:crypto'
import type { Suite } from './suite'

const WARM_UP_MS = 300

/** Libraries differ in the order of the keys that they give back. */
const canonical = (_: string, value: unknown): unknown => {
  if (value instanceof Map) return [...value]
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
}

const digest = (result: unknown): string => createHash('sha256').update(JSON.stringify(result, canonical)).digest('hex')

const main = async ([file, work, name]: ReadonlyArray<string>): Promise<void> => {
  const { suite }: { suite: Suite } = await import(`./suites/${file}.js`)
  const { prepare, once } = suite[work][name]
  const run = prepare()
  let result: unknown

  /** Milliseconds for one run. */
  const round = async (ms: number): Promise<number> => {
    const start = performance.now()
    let runs = 0
    do {
      result = await run()
      runs++
    } while (!once && performance.now() - start < ms)
    return (performance.now() - start) / runs
  }

  const first = await round(WARM_UP_MS)
  const isCompared = Object.values(suite[work]).filter(({ differs }) => !differs).length > 1
  process.send?.(isCompared ? digest(result) : '')
  process.on('message', async (ms: number) => process.send?.(once ? first : await round(ms)))
}

main(process.argv.slice(2))
