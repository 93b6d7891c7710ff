export class UnsortedError extends Error {
  override readonly name = 'UnsortedError'

  constructor(
    /** The input that is out of order. */
    readonly side: 'left' | 'right',
    /** Where in it, from 0. */
    readonly index: number
  ) {
    super(`The ${side} input is not sorted: the key at index ${index} is less than an earlier one`)
  }
}
