import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Eq from 'fp-ts-any-of/witness/TypeEq'
import { prove, refl, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import { type TypeNe } from 'fp-ts-any-of/witness/TypeNe'
import { type A, type ArrayOf, arrays, type B, is } from './fixtures'

declare const ab: TypeEq<A, B>
declare const b1: TypeEq<B, 1>
declare const ne: TypeNe<1, 2>
declare const a: A
declare const b: B
/** Asks for a proof. */
declare const need: <L, R>(eq: TypeEq<L, R>) => void

// what each proves
is<TypeEq<A, A>>()(refl<A>())
is<TypeEq<string, string>>()(prove<ReturnType<() => string>, string>())
is<TypeEq<1 | 2, 1 | 2>>()(prove<1 | 2, 2 | 1>())
is<TypeEq<never, never>>()(prove<never, never>())
is<B>()(Eq.toRight(ab)(a))
is<A>()(Eq.toLeft(ab)(b))
is<Array<B>>()(Eq.subst<ArrayOf>()(ab)([a]))
is<TypeEq<B, A>>()(pipe(ab, Eq.flip))
is<TypeEq<A, 1>>()(pipe(ab, Eq.compose(b1)))
is<TypeEq<Array<A>, Array<B>>>()(pipe(ab, Eq.lift<ArrayOf>()))
is<TypeEq<A, B>>()(pipe(ab, Eq.lift<ArrayOf>(), Eq.unlift(arrays)))
is<TypeEq<O.Option<A>, O.Option<B>>>()(pipe(ab, Eq.liftKind(O.URI)))
is<TypeEq<E.Either<B, A>, E.Either<1, B>>>()(pipe(ab, Eq.liftKind2(E.URI, b1)))
is<TypeEq<ReadonlyArray<A>, ReadonlyArray<B>>>()(pipe(ab, Eq.inArray))
is<TypeEq<readonly [A, B], readonly [B, 1]>>()(pipe(ab, Eq.zip(b1)))
is<TypeEq<readonly [A, B, 0], readonly [B, 1, 0]>>()(Eq.tuple(ab, b1, refl<0>()))
is<TypeEq<readonly [], readonly []>>()(Eq.tuple())
is<TypeEq<A, 1>>()(Eq.Category.compose(b1, ab))
is<TypeEq<A, A>>()(Eq.Category.id<A>())

// and in generic code
const generic = <T, U>(eq: TypeEq<T, U>) => {
  need<T, T>(refl())
  need<readonly [T, U], readonly [U, T]>(Eq.tuple(eq, Eq.flip(eq)))
  need<T, U>(pipe(eq, Eq.lift<ArrayOf>(), Eq.unlift(arrays)))
  // @ts-expect-error T may be anything
  prove<T, string>()
  // @ts-expect-error T may be anything
  prove<Array<T>, Array<string>>()
  // @ts-expect-error two parameters are not known to be equal
  need<T, U>(refl())
  // @ts-expect-error nor is a parameter its intersection with another
  need<T, T & U>(refl<T>())
}
const bounded = <T extends string>() => {
  // @ts-expect-error a bound is no equality
  need<T, string>(refl<T>())
  // @ts-expect-error a bound is no equality
  need<T, string>(refl<string>())
}

// prove
const proveFalse = prove<1, 2>
// @ts-expect-error different
prove<string, number>()
// @ts-expect-error narrower
prove<'a', string>()
// @ts-expect-error wider
prove<1 | 2, 1>()
// @ts-expect-error any is no other type
prove<any, string>()
// @ts-expect-error any is no other type
prove<unknown, any>()
// @ts-expect-error nor inside another
prove<Array<any>, Array<string>>()
// @ts-expect-error never is no other type
prove<never, string>()
// @ts-expect-error an optional key counts
prove<{}, { a?: 1 }>()
// @ts-expect-error as a callback
const callback: () => TypeEq<1, 2> = prove
// @ts-expect-error as a generic callback
const genericCallback: <L, R>() => TypeEq<L, R> = prove
// @ts-expect-error with the type arguments fixed
const fixed: () => TypeEq<1, 2> = prove<1, 2>
// @ts-expect-error with the types inferred
need<1, 2>(prove())
// @ts-expect-error with a forged this
need<1, 2>(proveFalse.call(null as never))

// refl, widened and narrowed
// @ts-expect-error wider on the right
need<'a', string>(refl<'a'>())
// @ts-expect-error wider on the left
need<string, 'a'>(refl<'a'>())
// @ts-expect-error narrower on the left
need<'a', string>(refl<string>())
// @ts-expect-error through a union
need<1, 2>(refl<1 | 2>())
// @ts-expect-error through unknown
need<1, 2>(refl<unknown>())
// @ts-expect-error through never
need<1, 2>(refl<never>())
// @ts-expect-error through any
need<string, number>(refl<any>())
// prettier-ignore
// @ts-expect-error through any, between types with no keys
need<() => 1, () => 2>(refl<any>())
// @ts-expect-error through any, between records
need<Record<string, 1>, Record<string, 2>>(refl<any>())
// @ts-expect-error through an index signature
need<Record<string, 1>, Record<string, 2>>(refl<{}>())
// @ts-expect-error through an optional key
need<{ a?: 1 }, { a?: 2 }>(refl<{}>())
// @ts-expect-error as a callback
const reflCallback: () => TypeEq<1, 2> = refl

// literals, spreads and intersections
// @ts-expect-error a literal has no brand
need<1, 2>({ _tag: 'TypeEq' })
// @ts-expect-error a spread keeps the last brand
need<1, 2>({ ...refl<1>(), ...refl<2>() })
// @ts-expect-error a TypeNe has another brand
need<1, 2>({ ...ne, _tag: 'TypeEq' })
// @ts-expect-error two proofs don't make a third
need<1, 2>(Object.assign({}, refl<1>(), refl<2>()))
// @ts-expect-error two proofs don't make a third
need<A, B>(Object.assign({}, refl<A>(), refl<B>()))

// combinators
declare const union: TypeEq<1, 1> | TypeEq<1, 2>
declare const perhapsNone: Array<TypeEq<1, 2>>
declare const optional: [TypeEq<1, 2>?]
// @ts-expect-error the wrong way round
Eq.toRight(ab)(b)
// @ts-expect-error the wrong way round
Eq.toLeft(ab)(a)
// @ts-expect-error the wrong way round
Eq.subst<ArrayOf>()(ab)([b])
// @ts-expect-error the ends don't meet
pipe(b1, Eq.compose(ab))
// @ts-expect-error the ends don't meet
Eq.Category.compose(ab, b1)
// @ts-expect-error only one member of a union is there
Eq.flip(union)
// @ts-expect-error only one member of a union is there
Eq.lift<ArrayOf>()(union)
// @ts-expect-error only one member of a union is there
Eq.liftKind(O.URI)(union)
// @ts-expect-error only one member of a union is there
Eq.liftKind2(E.URI, union)
// @ts-expect-error only one member of a union is there
Eq.inArray(union)
// @ts-expect-error only one member of a union is there
Eq.zip(union)
// @ts-expect-error only one member of a union is there
need<readonly [1], readonly [1 | 2]>(Eq.tuple(union))
// @ts-expect-error the array may be empty
Eq.tuple(...perhapsNone)
// @ts-expect-error the element may be missing
Eq.tuple(...optional)
// @ts-expect-error not an equality
Eq.tuple(ab, ne)
// @ts-expect-error as a callback
const tupleCallback: () => TypeEq<readonly [1], readonly [2]> = Eq.tuple
// @ts-expect-error no proof of injectivity
Eq.unlift({ _tag: 'Injective' })
