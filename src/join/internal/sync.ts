// Drives a merge over two iterables. It is written by hand, since a generator is slower.
import type { EitherOrBoth } from '../../EitherOrBoth'
import { checkIterable } from './arguments'
import { Cursor } from './cursor'
import type { Merge, Step } from './merges'

class Source<A> extends Cursor<A> {
  private iterator: Iterator<A> | undefined

  open(iterable: Iterable<A>): Iterator<A> {
    return (this.iterator = iterable[Symbol.iterator]())
  }

  pull(iterator: Iterator<A>): void {
    // A source that throws counts as finished, and isn't closed.
    this.hasEnded = true
    this.fill(iterator.next())
  }

  /** Adds an error of the source's `return` to `errors`. */
  close(errors: Array<unknown>): void {
    try {
      if (!this.hasEnded) this.iterator?.return?.()
    } catch (error) {
      errors.push(error)
    }
  }
}

class Rows<L, R, A, B, C> implements IterableIterator<C> {
  private readonly l = new Source<L>()
  private readonly r = new Source<R>()
  private readonly step: () => Step<A, B>
  private iterators: readonly [Iterator<L>, Iterator<R>] | undefined
  private isClosed = false

  constructor(
    private readonly lefts: Iterable<L>,
    private readonly rights: Iterable<R>,
    merge: Merge<L, R, A, B>,
    private readonly f: (row: EitherOrBoth<A, B>) => C
  ) {
    this.step = merge(this.l, this.r)
  }

  next(): IteratorResult<C, undefined> {
    if (this.isClosed) return { done: true, value: undefined }
    const { l, r, f } = this
    try {
      const iterators = (this.iterators ??= [l.open(this.lefts), r.open(this.rights)])
      for (let step = this.step(); step !== 'end'; step = this.step()) {
        if (typeof step === 'object') return { done: false, value: f(step) }
        if (step === 'left') l.pull(iterators[0])
        else r.pull(iterators[1])
      }
    } catch (error) {
      return this.close([error])
    }
    return this.close([])
  }

  return(): IteratorResult<C, undefined> {
    return this.isClosed ? this.next() : this.close([])
  }

  [Symbol.iterator](): this {
    return this
  }

  private close(errors: Array<unknown>): IteratorResult<C, undefined> {
    this.isClosed = true
    this.l.close(errors)
    this.r.close(errors)
    if (errors.length > 0) throw errors[0]
    return this.next()
  }
}

export const iterate = <L, R, A, B, C>(
  caller: string,
  rights: Iterable<R>,
  merge: Merge<L, R, A, B>,
  f: (row: EitherOrBoth<A, B>) => C
): ((lefts: Iterable<L>) => Iterable<C>) => {
  checkIterable(caller, 'right', rights)
  return (lefts) => {
    checkIterable(caller, 'left', lefts)
    return { [Symbol.iterator]: () => new Rows(lefts, rights, merge, f) }
  }
}
