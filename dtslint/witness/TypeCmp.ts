import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import * as Cmp from 'fp-ts-any-of/witness/TypeCmp'
import { type TypeCmp } from 'fp-ts-any-of/witness/TypeCmp'
import { refl, toRight, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import { injective, type TypeFn } from 'fp-ts-any-of/witness/TypeFn'
import { type TypeNe } from 'fp-ts-any-of/witness/TypeNe'
import { type A, arrays, type B, is, type Wrapped } from './fixtures'

declare const cmp: TypeCmp<A, B>
declare const oneA: TypeEq<1, A>
declare const b2: TypeEq<B, 2>
declare const a: A
declare const need: <L, R>(cmp: TypeCmp<L, R>) => void
interface First extends TypeFn {
  readonly out: this['arg'] extends [infer N] ? N : never
}
const wrapped = injective<Wrapped, First>(refl)

// what each proves
if (Cmp.isEq(cmp)) is<TypeEq<A, B>>()(cmp)
else is<TypeNe<A, B>>()(cmp)
if (Cmp.isNe(cmp)) is<TypeNe<A, B>>()(cmp)
else is<TypeEq<A, B>>()(cmp)
is<Option<TypeEq<A, B>>>()(pipe(cmp, Cmp.getTypeEq))
is<Option<TypeNe<A, B>>>()(pipe(cmp, Cmp.getTypeNe))
is<TypeEq<A, B>>()(pipe(cmp, Cmp.expectEq('')))
is<TypeNe<A, B>>()(pipe(cmp, Cmp.expectNe('')))
is<TypeNe<A, B> | B>()(
  pipe(
    cmp,
    Cmp.match(
      (ne) => ne,
      (eq) => toRight(eq)(a)
    )
  )
)
is<TypeCmp<B, A>>()(pipe(cmp, Cmp.flip))
is<TypeCmp<1, B>>()(pipe(cmp, Cmp.joinLeft(oneA)))
is<TypeCmp<A, 2>>()(pipe(cmp, Cmp.joinRight(b2)))
is<TypeCmp<Array<A>, Array<B>>>()(pipe(cmp, Cmp.lift(arrays)))
is<TypeCmp<A, B>>()(pipe(cmp, Cmp.lift(arrays), Cmp.unlift(arrays)))
is<TypeCmp<ReadonlyArray<A>, ReadonlyArray<B>>>()(pipe(cmp, Cmp.inArray))
is<TypeCmp<readonly [A, B], readonly [B, 2]>>()(pipe(cmp, Cmp.zip(b2)))
is<TypeCmp<readonly [A, B, A], readonly [B, 2, B]>>()(Cmp.tuple(cmp, b2, cmp))
is<Eq<TypeCmp<A, B>>>()(Cmp.getEq<A, B>())
is<Ord<TypeCmp<A, B>>>()(Cmp.getOrd<A, B>())
is<Show<TypeCmp<A, B>>>()(Cmp.getShow<A, B>())

declare const perhapsNone: Array<TypeCmp<1, 2>>
declare const mixed: TypeEq<1, 1> | TypeNe<1, 2>
// @ts-expect-error it may be a TypeNe
toRight(cmp)
// @ts-expect-error changing the tag doesn't change the proof
toRight({ ...cmp, _tag: 'TypeEq' })
// @ts-expect-error it is about other types
need<1, 2>(refl<1>())
// @ts-expect-error its members are about different types
Cmp.flip(mixed)
// @ts-expect-error its members are about different types
Cmp.zip(mixed)
// @ts-expect-error its members are about different types
Cmp.inArray(mixed)
// @ts-expect-error its members are about different types
need<readonly [1], readonly [1 | 2]>(Cmp.tuple(mixed))
// @ts-expect-error the ends don't meet
pipe(cmp, Cmp.joinLeft(b2))
// @ts-expect-error the ends don't meet
pipe(cmp, Cmp.joinRight(oneA))
// @ts-expect-error outside its arguments the function is not injective
pipe(cmp, Cmp.lift(wrapped))
// @ts-expect-error these are not results of the function
pipe(cmp, Cmp.unlift(arrays))
// @ts-expect-error the array may be empty
Cmp.tuple(...perhapsNone)
