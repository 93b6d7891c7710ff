// Drives a merge over two streams. It behaves as an async generator, and is written by hand since one is slower.
import type { EitherOrBoth } from '../../EitherOrBoth'
import { checkConcurrent, checkStream } from './arguments'
import { AsyncSource, type Stream } from './AsyncSource'
import type { Merge, Step } from './merges'

/** The cast only lets a property be read that may not be there. */
const isThenable = <A>(a: A | PromiseLike<A>): a is PromiseLike<A> =>
  typeof (a as Partial<PromiseLike<A>> | null | undefined)?.then === 'function'

class Rows<L, R, A, B, C> implements AsyncIterableIterator<C> {
  private readonly l: AsyncSource<L>
  private readonly r: AsyncSource<R>
  private readonly step: () => Step<A, B>
  private state: 'new' | 'open' | 'closed' = 'new'
  /** The calls that haven't been answered, and the answer to the last of them. */
  private calls = 0
  private last: Promise<unknown> = Promise.resolve()

  constructor(
    lefts: Stream<L>,
    rights: Stream<R>,
    merge: Merge<L, R, A, B>,
    private readonly f: (row: EitherOrBoth<A, B>) => C | PromiseLike<C>,
    private readonly isConcurrent: boolean
  ) {
    this.l = new AsyncSource(lefts, isConcurrent)
    this.r = new AsyncSource(rights, isConcurrent)
    this.step = merge(this.l, this.r)
  }

  next(): Promise<IteratorResult<C>> {
    return this.inTurn(this.advance)
  }

  return(value?: unknown): Promise<IteratorResult<C>> {
    return this.inTurn(() => this.close([], value))
  }

  throw(error: unknown): Promise<IteratorResult<C>> {
    return this.inTurn(() => this.close([error]))
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  /** A call waits for those before it. It counts itself off when it is done, since a `finally` here would cost a tick. */
  private inTurn(call: () => Promise<IteratorResult<C>>): Promise<IteratorResult<C>> {
    return (this.last = this.calls++ === 0 ? call() : this.last.then(call, call))
  }

  private readonly advance = async (): Promise<IteratorResult<C>> => {
    if (this.state === 'closed') return this.close([])
    const { l, r, f } = this
    try {
      if (this.state === 'new') {
        this.state = 'open'
        // The first pulls go together: until it is pulled, a Node stream can't be closed, and its error ends the process.
        await Promise.all([l.pull(), r.pull()])
      }
      for (let step = this.step(); step !== 'end'; step = this.step()) {
        if (typeof step === 'object') {
          const row = f(step)
          const value = isThenable(row) ? await row : row
          this.calls--
          return { value, done: false }
        }
        const source: AsyncSource<unknown> = step === 'left' ? l : r
        if (this.isConcurrent) {
          // Where both are wanted, the error of one doesn't wait for the element of the other.
          await (l.isWanted && r.isWanted ? Promise.all([l.pull(), r.pull()]) : source.pull())
        } else {
          const answer = source.request()
          source.accept(isThenable(answer) ? await answer : answer)
        }
      }
    } catch (error) {
      return this.close([error])
    }
    return this.close([])
  }

  private async close(errors: Array<unknown>, value?: unknown): Promise<IteratorResult<C>> {
    if (this.state === 'open') {
      await this.l.close(errors)
      await this.r.close(errors)
    }
    this.state = 'closed'
    this.calls--
    if (errors.length > 0) throw errors[0]
    return { value: await value, done: true }
  }
}

/** `options` may be anything, since a function that is used point-free gets more arguments than it asks for. */
export const iterateAsync = <L, R, A, B, C>(
  caller: string,
  rights: Stream<R>,
  merge: Merge<L, R, A, B>,
  f: (row: EitherOrBoth<A, B>) => C | PromiseLike<C>,
  options: unknown
): ((lefts: Stream<L>) => AsyncIterable<C>) => {
  checkStream(caller, 'right', rights)
  checkConcurrent(caller, options)
  return (lefts) => {
    checkStream(caller, 'left', lefts)
    return { [Symbol.asyncIterator]: () => new Rows(lefts, rights, merge, f, Object(options).concurrent === true) }
  }
}
