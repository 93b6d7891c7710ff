import { pipe } from 'fp-ts/function'
import { type TypeCmp } from 'fp-ts-any-of/witness/TypeCmp'
import { refl, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import { injective, type TypeFn } from 'fp-ts-any-of/witness/TypeFn'
import * as Ne from 'fp-ts-any-of/witness/TypeNe'
import { prove, type TypeNe } from 'fp-ts-any-of/witness/TypeNe'
import { type A, type ArrayOf, arrays, type B, type Constant, is, type Wrapped } from './fixtures'

declare const a1: TypeEq<A, 1>
declare const twoB: TypeEq<2, B>
declare const cmp: TypeCmp<A, B>
declare const need: <L, R>(ne: TypeNe<L, R>) => void
const ne = prove<1, 2>()
interface First extends TypeFn {
  readonly out: this['arg'] extends [infer N] ? N : never
}
const wrapped = injective<Wrapped, First>(refl)

// what each proves
is<TypeNe<1, 2>>()(ne)
is<TypeNe<'a', string>>()(prove<'a', string>())
is<TypeNe<never, 1>>()(prove<never, 1>())
is<TypeNe<2, 1>>()(pipe(ne, Ne.flip))
is<TypeNe<A, 2>>()(pipe(ne, Ne.joinLeft(a1)))
is<TypeNe<1, B>>()(pipe(ne, Ne.joinRight(twoB)))
is<TypeNe<Array<1>, Array<2>>>()(pipe(ne, Ne.lift(arrays)))
is<TypeNe<1, 2>>()(pipe(ne, Ne.lift(arrays), Ne.unlift(arrays)))
is<TypeNe<1, 2>>()(pipe(ne, Ne.lift(arrays), Ne.mapToArg<ArrayOf, 1, 2>()))
is<TypeNe<ReadonlyArray<1>, ReadonlyArray<2>>>()(pipe(ne, Ne.inArray))
is<TypeNe<readonly [1, A], readonly [2, 1]>>()(pipe(ne, Ne.zip(a1)))
is<TypeNe<readonly [A, 1, A], readonly [1, 2, B]>>()(Ne.tuple(a1, ne, cmp))

// prove
// @ts-expect-error the same
prove<1, 1>()
// @ts-expect-error the same, spelled otherwise
prove<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>()
// @ts-expect-error the same
prove<never, never>()
// @ts-expect-error any may be anything
prove<any, 1>()
// @ts-expect-error as a callback
const callback: () => TypeNe<1, 1> = prove
// @ts-expect-error as a generic callback
const genericCallback: <L, R>() => TypeNe<L, R> = prove
const generic = <T, U>() => {
  need<Array<T>, string>(prove<Array<T>, string>())
  // @ts-expect-error T may be string
  prove<T, string>()
  // @ts-expect-error T may be string
  prove<Array<T>, Array<string>>()
  // @ts-expect-error T may be U
  prove<{ a: T }, { a: U }>()
}

// literals, spreads, widening and narrowing
// @ts-expect-error a literal has no brand
need<1, 1>({ _tag: 'TypeNe' })
// @ts-expect-error a TypeEq has another brand
need<1, 1>({ ...refl<1>(), _tag: 'TypeNe' })
// @ts-expect-error two proofs don't make a third
need<1, 1>(Object.assign({}, ne, Ne.flip(ne)))
// @ts-expect-error widened until they meet
need<number, number>(ne)
// @ts-expect-error narrowed until they meet
need<never, never>(ne)
// @ts-expect-error through any
need<never, never>(prove<any, never>())

// combinators
declare const perhapsNone: Array<TypeNe<1, 1>>
declare const union: TypeNe<1, 2> | TypeNe<1, 1>
// @ts-expect-error the ends don't meet
pipe(ne, Ne.joinLeft(twoB))
// @ts-expect-error the ends don't meet
pipe(ne, Ne.joinRight(a1))
// @ts-expect-error difference is not transitive
Ne.joinRight(Ne.flip(ne))
// @ts-expect-error outside its arguments the function is not injective
Ne.lift(wrapped)(prove<'a', 'b'>())
// @ts-expect-error these are not results of the function: both would go back to never
pipe(ne, Ne.unlift(arrays))
// @ts-expect-error these are not the function's results
Ne.mapToArg<Constant, 1, 1>()(ne)
// @ts-expect-error only one member of a union is there
Ne.flip(union)
// @ts-expect-error only one member of a union is there
Ne.inArray(union)
// @ts-expect-error nothing differs
pipe(a1, Ne.zip(a1))
// @ts-expect-error nothing differs
Ne.tuple(a1, twoB)
// @ts-expect-error nothing is known to differ
Ne.tuple(a1, cmp)
// @ts-expect-error the array may be empty
Ne.tuple(...perhapsNone)
