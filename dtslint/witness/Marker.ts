import { pipe } from 'fp-ts/function'
import { type BoolWit, boolWit, match } from 'fp-ts-any-of/witness/BoolWit'
import { compare, type Marker, marker } from 'fp-ts-any-of/witness/Marker'
import { type TypeCmp } from 'fp-ts-any-of/witness/TypeCmp'
import { refl, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import { is } from './fixtures'

enum Numeric {
  Zero,
  One
}
enum Textual {
  A = 'a'
}
declare const of: <T>() => T

is<Marker<3>>()(marker(3))
is<Marker<-1.5>>()(marker(-1.5))
is<Marker<'a'>>()(marker('a'))
is<Marker<''>>()(marker(''))
is<Marker<'toString'>>()(marker('toString'))
is<Marker<1n>>()(marker(1n))
is<Marker<true>>()(marker(true))
is<Marker<null>>()(marker(null))
is<Marker<undefined>>()(marker(undefined))
is<3>()(marker(3).value)
is<TypeCmp<3, 'a'>>()(pipe(marker(3), compare(marker('a'))))

// @ts-expect-error many values
marker(of<number>())
// @ts-expect-error many values
marker(of<string>())
// @ts-expect-error many values
marker(of<bigint>())
// @ts-expect-error two values
marker(of<0 | 3>())
// @ts-expect-error two values
marker(of<boolean>())
// @ts-expect-error two values with one text
marker(of<1 | '1'>())
// @ts-expect-error any
marker(of<any>())
// @ts-expect-error no value
marker(of<never>())
// @ts-expect-error a pattern
marker(of<`a${string}`>())
// @ts-expect-error a pattern
marker(of<`${number}`>())
// @ts-expect-error a pattern
marker(of<Uppercase<string>>())
// @ts-expect-error a brand
marker(of<number & { brand: 1 }>())
// @ts-expect-error a branded literal
marker(of<1 & { brand: 1 }>())
// @ts-expect-error a branded literal
marker(of<'a' & { brand: 1 }>())
// @ts-expect-error a branded literal
marker(of<true & { brand: 1 }>())
// @ts-expect-error an enum member is a second type for its value
marker(Numeric.Zero)
// @ts-expect-error an enum member is a second type for its value
marker(Textual.A)
// @ts-expect-error an object
marker({})
// @ts-expect-error a wider type, given by hand
marker<number>(1)
// @ts-expect-error a type parameter
const generic = <N extends number>(n: N) => marker(n)
// @ts-expect-error a type parameter, however narrow
const narrow = <N extends 0>(n: N) => marker(n)
// @ts-expect-error as a callback
const callback: (n: number) => Marker<number> = marker
// @ts-expect-error widened
const widened: Marker<number> = marker(1)
// @ts-expect-error a literal has no brand
const literal: Marker<1> = { _tag: 'Marker', value: 1 }
// @ts-expect-error a spread keeps the brand
const spread: Marker<2> = { ...marker(1), value: 2 }
// @ts-expect-error only one member of a union is there
compare(of<Marker<0> | Marker<1>>())

// BoolWit
is<BoolWit<true>>()(boolWit(marker(true)))
is<TypeEq<true, false> | TypeEq<true, true>>()(
  pipe(
    boolWit(marker(true)),
    match(
      (no) => no,
      (yes) => yes
    )
  )
)
// @ts-expect-error not a boolean
boolWit(marker(1))
// @ts-expect-error not a marker
boolWit(true)
// @ts-expect-error only one member of a union is there
boolWit(of<Marker<true> | Marker<false>>())
// @ts-expect-error widened
const either: BoolWit<boolean> = boolWit(marker(true))
// @ts-expect-error the proof is for the other case
const forged: BoolWit<true> = { _tag: 'False', eq: refl<true>() }
