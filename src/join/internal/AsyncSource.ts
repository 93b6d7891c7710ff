import { Cursor } from './cursor'

export type Stream<A> = AsyncIterable<A> | Iterable<A>

// `Object` is for a string, which is iterable but no operand for `in`.
const isAsync = <A>(stream: Stream<A>): stream is AsyncIterable<A> => Symbol.asyncIterator in Object(stream)

/** One side of an async merge: opens, pulls and closes its stream. */
export class AsyncSource<A> extends Cursor<A> {
  private iterator: AsyncIterator<A> | Iterator<A> | undefined
  /** The pull that was started before its element was wanted. */
  private ahead: Promise<IteratorResult<A>> | undefined
  /** Its last pull gave an element. One that threw counts as finished, and isn't closed. */
  private isOpen = false
  private isPulling = false

  constructor(private readonly stream: Stream<A>, private readsAhead: boolean) {
    super()
  }

  /** With `accept`, a pull that makes no promise of its own. It is for a caller that does nothing else meanwhile. */
  request(): IteratorResult<A> | Promise<IteratorResult<A>> {
    const { stream } = this
    this.isOpen = false
    this.iterator ??= isAsync(stream) ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]()
    return this.iterator.next()
  }

  accept(result: IteratorResult<A>): void {
    this.isOpen = !result.done
    this.fill(result)
  }

  /** A pull during which the source may be closed. */
  async pull(): Promise<void> {
    this.fill(await (this.ahead ?? this.watch()))
    if (!this.readsAhead || this.hasEnded) return
    this.ahead = this.watch()
    // Its error is raised when its element is wanted, which may be later or never.
    this.ahead.catch(() => undefined)
  }

  /** Adds an error of the source's `return` to `errors`. */
  async close(errors: Array<unknown>): Promise<void> {
    this.readsAhead = false
    if (!this.isOpen && !this.isPulling) return
    try {
      const closed = this.iterator?.return?.()
      // A source closes only once it has answered its pull, which may be never: it is given one tick to answer.
      if (this.isPulling) await Promise.race([closed, new Promise((resolve) => setTimeout(resolve))])
      if (!this.isPulling) await closed
    } catch (error) {
      errors.push(error)
    }
  }

  private async watch(): Promise<IteratorResult<A>> {
    this.isPulling = true
    try {
      const result = await this.request()
      this.isOpen = !result.done
      return result
    } finally {
      this.isPulling = false
    }
  }
}
