/** The next element of a source. A merge looks at it and takes it; only the driver touches the source. */
export class Cursor<A> {
  /** Neither holding an element nor known to have ended. */
  isWanted = true
  hasEnded = false
  index = -1
  value!: A

  fill(result: IteratorResult<A, unknown>): void {
    this.isWanted = false
    this.hasEnded = Boolean(result.done)
    if (result.done) return
    this.value = result.value
    this.index++
  }

  take(): A {
    this.isWanted = true
    return this.value
  }
}
