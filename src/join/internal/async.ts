// Drives a merge over two streams.
import type { EitherOrBoth } from '../../EitherOrBoth'
import { Cursor } from './cursor'
import type { Merge } from './merges'

type Stream<A> = AsyncIterable<A> | Iterable<A>

// `Object` is for a string, which is iterable but no operand for `in`.
const isAsync = <A>(stream: Stream<A>): stream is AsyncIterable<A> => Symbol.asyncIterator in Object(stream)

class Source<A> extends Cursor<A> {
  private iterator: AsyncIterator<A> | Iterator<A> | undefined
  private isPulling = false

  constructor(private readonly stream: Stream<A>) {
    super()
  }

  async pull(): Promise<void> {
    const { stream } = this
    this.iterator ??= isAsync(stream) ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]()
    this.hasEnded = this.isPulling = true
    try {
      this.fill(await this.iterator.next())
    } finally {
      this.isPulling = false
    }
  }

  /** Adds an error of the source's `return` to `errors`. */
  async close(errors: Array<unknown>): Promise<void> {
    if (this.hasEnded && !this.isPulling) return
    try {
      const closed = this.iterator?.return?.()
      // A source closes only once it has answered its pull, which may be never: the error at hand waits for one tick.
      await (this.isPulling ? Promise.race([closed, new Promise((resolve) => setTimeout(resolve))]) : closed)
    } catch (error) {
      errors.push(error)
    }
  }
}

async function* rows<L, R, C>(
  l: Source<L>,
  r: Source<R>,
  merge: Merge<L, R>,
  f: (row: EitherOrBoth<L, R>) => C | PromiseLike<C>
): AsyncGenerator<C, void> {
  const next = merge(l, r)
  const errors: Array<unknown> = []
  try {
    // The first pulls go together: until it is pulled, a Node stream can't be closed, and its error ends the process.
    await Promise.all([l.pull(), r.pull()])
    for (let step = next(); step !== 'end'; step = next()) {
      if (typeof step === 'object') yield f(step)
      else await (step === 'left' ? l : r).pull()
    }
  } catch (error) {
    errors.push(error)
  } finally {
    await closeBoth(l, r, errors)
  }
}

const closeBoth = async <L, R>(l: Source<L>, r: Source<R>, errors: Array<unknown>): Promise<void> => {
  await l.close(errors)
  await r.close(errors)
  if (errors.length > 0) throw errors[0]
}

export const iterateAsync = <L, R, C>(
  lefts: Stream<L>,
  rights: Stream<R>,
  merge: Merge<L, R>,
  f: (row: EitherOrBoth<L, R>) => C | PromiseLike<C>
): AsyncIterable<C> => ({
  [Symbol.asyncIterator]: () => rows(new Source(lefts), new Source(rights), merge, f)
})
