// Runs a task for each element of an array, a limited number at a time.
import { type Task, traverseArray } from 'fp-ts/Task'
import { checkOptions } from './arguments'

type Traversal = <A, B>(f: (a: A) => Task<B>) => (as: ReadonlyArray<A>) => Task<ReadonlyArray<B>>

/** Each place is a loop that takes the next element as soon as its last task ends. */
const inPlaces =
  (places: number): Traversal =>
  <A, B>(f: (a: A) => Task<B>) =>
  (as: ReadonlyArray<A>) =>
  async () => {
    const results = new Array<B>(as.length)
    let next = 0
    const work = async (): Promise<void> => {
      try {
        while (next < as.length) {
          const index = next++
          results[index] = await f(as[index])()
        }
      } catch (reason) {
        next = Infinity
        throw reason
      }
    }
    await Promise.all(Array.from({ length: Math.min(places, as.length) }, work))
    return results
  }

const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value))

/** Results keep the order of the elements. The first rejection rejects the whole, and no task starts after it. */
export const pool = (caller: string, options: { readonly concurrency?: number | undefined } = {}): Traversal => {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`${caller}: The options must be an object such as { concurrency: 4 }, not ${shown(options)}`)
  checkOptions(caller, options, { optional: ['concurrency'] })
  const { concurrency = Infinity } = options
  if (concurrency === Infinity) return traverseArray
  if (Number.isInteger(concurrency) && concurrency > 0) return inPlaces(concurrency)
  throw new RangeError(`concurrency must be a positive integer or Infinity, not ${shown(concurrency)}`)
}
