export const OURS = 'ours'

export interface Contender {
  /** Makes the input, untimed, and gives the work to time. */
  readonly prepare: () => () => unknown
  /** The least that its time divided by ours should be. */
  readonly target?: number
  /** The most that it should be. */
  readonly ceiling?: number
  /** Too slow for rounds: it is timed once. */
  readonly once?: boolean
  /** It does other work than ours, so its result isn't compared. */
  readonly differs?: boolean
}

/** Each piece of work, with `ours` and the contenders beside it. */
export type Suite = Record<string, Record<string, Contender>>

/** The numbers below `count` in an order that looks random, and is the same in every process. */
export const shuffled = (count: number): Array<number> => {
  const numbers = Array.from({ length: count }, (_, i) => i)
  for (let i = count - 1, seed = 1; i > 0; i--) {
    seed = (seed * 48271) % 2147483647
    const j = seed % (i + 1)
    ;[numbers[i], numbers[j]] = [numbers[j], numbers[i]]
  }
  return numbers
}
