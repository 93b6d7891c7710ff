import type { Option } from 'fp-ts/Option'
import type { Semigroup } from 'fp-ts/Semigroup'
import { none, some } from './option'

export interface Accumulator<A> {
  readonly push: (a: A) => void
  /** Everything pushed so far, concatenated in order. */
  readonly total: () => Option<A>
}

/**
 * Concatenates as a balanced tree, which associativity allows. A left fold copies a growing array once an element,
 * which is quadratic; here each element is copied once a level.
 */
export const accumulator = <A>(S: Semigroup<A>): Accumulator<A> => {
  // One subtree for each set bit of `count`, the oldest and largest first. A push carries as binary addition does.
  const subtrees: Array<A> = []
  let count = 0
  return {
    push: (a) => {
      let top = subtrees.length
      let subtree = a
      for (let bits = count++; bits & 1; bits >>>= 1) subtree = S.concat(subtrees[--top], subtree)
      subtrees[top] = subtree
      subtrees.length = top + 1
    },
    total: () => (count === 0 ? none : some(subtrees.reduceRight((later, earlier) => S.concat(earlier, later))))
  }
}
