import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { EitherOrBoth } from '../../EitherOrBoth'
import { both, left, right } from '../../internal/sides'

/** The rows of one key, while they are being gathered. */
export interface Group<L, R> {
  readonly lefts: Array<L>
  readonly rights: Array<R>
}

const isNonEmpty = <A>(as: ReadonlyArray<A>): as is ReadonlyNonEmptyArray<A> => as.length > 0

export const fromGroup = <L, R>({
  lefts,
  rights
}: Group<L, R>): EitherOrBoth<ReadonlyNonEmptyArray<L>, ReadonlyNonEmptyArray<R>> => {
  // A group is made for a row, so one with no lefts has a right.
  if (!isNonEmpty(lefts)) return right(rights as ReadonlyArray<R> as ReadonlyNonEmptyArray<R>)
  return isNonEmpty(rights) ? both(lefts, rights) : left(lefts)
}
