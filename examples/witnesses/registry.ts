// A map from tokens to values of different types. Finding the token again proves the type of its value.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { same, type Token } from 'fp-ts-any-of/witness/Token'
import { toRight } from 'fp-ts-any-of/witness/TypeEq'

type Entry = <B>(wanted: Token<B>) => O.Option<B>

export type Registry = ReadonlyMap<object, Entry>

export const empty: Registry = new Map()

export const set =
  <A>(token: Token<A>, value: A) =>
  (registry: Registry): Registry =>
    new Map(registry).set(token, (wanted) =>
      pipe(
        token,
        same(wanted),
        O.map((eq) => toRight(eq)(value))
      )
    )

export const get =
  <A>(token: Token<A>) =>
  (registry: Registry): O.Option<A> =>
    registry.get(token)?.(token) ?? O.none
