// The decoded and the encoded type of a struct, from its fields.
import type { Cased } from './casing'
import type { First, IfUntyped, NamesFor } from './names'
import type { Entry, Flat } from './wire'

type Role<R> = { readonly _tag: R; readonly codec: unknown }

type CodecOf<Field> = Field extends Role<'Optional' | 'WithDefault' | 'Flatten'> ? Field['codec'] : Field

type Side<Field, S extends '_A' | '_O'> = CodecOf<Field> extends infer C extends { readonly [K in S]: unknown }
  ? C[S]
  : never

export type Decoded<F> = Flat<
  { [K in keyof F as F[K] extends Role<'Optional'> ? never : K]: Side<F[K], '_A'> } & {
    [K in keyof F as F[K] extends Role<'Optional'> ? K : never]?: Side<F[K], '_A'>
  }
>

/** The key that a field is written under, given the options `names` and `casing`. */
export type WireKey<K, N, C> = [keyof N, C] extends [never, undefined] ? K : Renamed<K, N, C>

type Renamed<K, N, C> = K extends unknown
  ? [IfUntyped<N, true>] extends [never]
    ? [NamesFor<N, K>] extends [never]
      ? Cased<K, C> & PropertyKey
      : First<NamesFor<N, K>> & PropertyKey
    : K
  : never

type MayLack = Role<'Optional' | 'WithDefault'>

/** The fields that are no groups, as the wire has them. */
type Own<F, N, C> = {
  [K in keyof F as F[K] extends MayLack | Role<'Flatten'> ? never : WireKey<K, N, C>]: Side<F[K], '_O'>
} & { [K in keyof F as F[K] extends MayLack ? WireKey<K, N, C> : never]?: Side<F[K], '_O'> }

/** What a group adds to the object. A bare name becomes a key, and `null` adds nothing. */
type Added<O> = O extends string
  ? string extends O
    ? never
    : Entry<O, null>
  : O extends null | undefined
  ? NonNullable<unknown>
  : O

/** Inferring one parameter from several functions gives the intersection, and inferring from overloads the last. */
type AnyOne<U> = (U extends unknown ? (f: () => U) => void : never) extends (f: infer Overloads) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never

type GroupNames<F> = { [K in keyof F]: F[K] extends Role<'Flatten'> ? K : never }[keyof F]

/** What each group adds, in a tuple, which keeps their unions apart. */
type Groups<F, Names = GroupNames<F>> = [Names] extends [never]
  ? []
  : AnyOne<Names> extends infer Name extends keyof F
  ? [...Groups<F, Exclude<Names, Name>>, Added<Side<F[Name], '_O'>>]
  : never

// Groups multiply: the encoded type is a union of every combination of their variants, and the compiler gives up at
// 100,000. So they are counted first, in bits, one element of a tuple each.

type Count = ReadonlyArray<0>

type Bits15 = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]

/** The bits that number the members of `U`. `Room` is how many they can number, and `Seen` how many were met. */
type BitsOf<U, Seen extends Count = [], Room extends Count = [0], Bits extends Count = []> = [U] extends [never]
  ? Bits
  : Seen['length'] extends 128
  ? Bits15
  : Seen['length'] extends Room['length']
  ? BitsOf<U, Seen, [...Room, ...Room], [...Bits, 0]>
  : BitsOf<Exclude<U, AnyOne<U>>, [...Seen, 0], Room, Bits>

/** Invariant, so that `Exclude` takes one variant away and not its subtypes too. */
type Boxed<U> = U extends unknown ? (a: U) => U : never

type TotalBits<G> = G extends [infer First, ...infer Rest]
  ? BitsOf<Boxed<First>> extends infer Bits extends Count
    ? [...Bits, ...TotalBits<Rest>]
    : never
  : []

type KeyOfAny<U> = U extends unknown ? keyof U : never
type ValueOfAny<U, K> = U extends unknown ? (K extends keyof U ? U[K] : never) : never

/** Each group with its keys optional, which is one type however many variants it has. */
type Loosened<G> = { [I in keyof G]: { [K in KeyOfAny<G[I]>]?: ValueOfAny<G[I], K> } }

/** By a loop: inferring the intersection would have the compiler check each combination against each group. */
type Product<Done, G> = G extends [infer Next, ...infer Rest] ? Product<Done & Next, Rest> : Done

type Combined<Keys, G, Bits = TotalBits<G>> = '15' extends keyof Bits
  ? Flat<Product<Keys, Loosened<G>>>
  : // Past a thousand or so, writing each out as one object costs more than anyone would gain from the hover.
  '10' extends keyof Bits
  ? Product<Flat<Keys>, G>
  : Flat<Product<Keys, G>>

/** It distributes over a `casing` that may be one of several. */
export type Encoded<F, N, C> = C extends unknown ? Combined<Own<F, N, C>, Groups<F>> : never

/** Whether the groups have more than eight combinations, or about that. */
export type IsLarge<F> = '3' extends keyof TotalBits<Groups<F>> ? true : false
