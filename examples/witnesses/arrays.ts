// Sizes as markers: an array of length 0 needs no elements, and a chunk size of 0 doesn't compile. Only 0 is singled
// out, and the types don't count the items.
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'
import { compare, type Marker, marker } from 'fp-ts-any-of/witness/Marker'
import * as TypeCmp from 'fp-ts-any-of/witness/TypeCmp'
import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
import type { TypeFn } from 'fp-ts-any-of/witness/TypeFn'
import type { TypeNe } from 'fp-ts-any-of/witness/TypeNe'

export interface Fixed<A, N> {
  readonly length: Marker<N>
  readonly items: ReadonlyArray<A>
}

interface FixedOf<A> extends TypeFn {
  readonly out: Fixed<A, this['arg']>
}

/** Either the array already, or a way to make it. */
export type Maker<A, N> =
  | { readonly _tag: 'Ready'; readonly array: Fixed<A, N> }
  | {
      readonly _tag: 'NeedsElements'
      readonly notEmpty: TypeNe<N, 0>
      readonly make: (element: (index: number) => A) => Fixed<A, N>
    }

export const maker = <A, N extends number>(length: Marker<N>): Maker<A, N> =>
  pipe(
    length,
    compare(marker(0)),
    TypeCmp.match(
      (notEmpty): Maker<A, N> => ({
        _tag: 'NeedsElements',
        notEmpty,
        make: (element) => ({ length, items: RA.makeBy(length.value, element) })
      }),
      (isZero): Maker<A, N> => ({
        _tag: 'Ready',
        array: TypeEq.subst<FixedOf<A>>()(TypeEq.flip(isZero))({ length: marker(0), items: [] })
      })
    )
  )

export const chunks =
  <N extends number>(size: Marker<N>, _notZero: TypeNe<N, 0>) =>
  <A>(items: ReadonlyArray<A>): ReadonlyArray<ReadonlyArray<A>> =>
    RA.chunksOf(size.value)(items)
