/**
 * Picks entities by their components, as in an entity component system: those with this one, that one, or both.
 *
 * A query learns its type of entity from where it is used, so write it inside `pipe(entities, run(…))`, or give it a
 * type.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import { map, none, type Option, some } from 'fp-ts/Option'
import type { AnyOf } from './AnyOf'
import { type EitherOrBoth, fromOptions } from './EitherOrBoth'
import { type Arms, armsOf, type OneOfArms } from './internal/arms'
import { setOwn } from './internal/record'
import * as sides from './internal/sides'
import type { Case } from './OneOf'

/**
 * Finds an `A` in an entity, if the entity matches. Any function of this type is a query.
 *
 * @category model
 * @since 0.1.0
 */
export type Query<E, A> = (entity: E) => Option<A>

type Found<M> = { readonly [K in keyof M]: M[K] extends Query<never, infer A> ? A : never }

/**
 * The entity's property, unless it is `undefined`. `0`, `false`, `''` and `null` are there.
 *
 * @category constructors
 * @since 0.1.0
 */
export function component<E, K extends keyof E>(key: K): Query<E, Exclude<E[K], undefined>>
export function component<K extends PropertyKey>(
  key: K
): <E extends { readonly [P in K]?: unknown }>(entity: E) => Option<Exclude<E[K], undefined>>
export function component(key: PropertyKey): Query<Record<PropertyKey, unknown>, unknown> {
  return (entity) => (entity[key] === undefined ? none : some(entity[key]))
}

/**
 * Matches where every query does, and gives a record of what they found.
 *
 * @category combinators
 * @since 0.1.0
 */
export function all<E, M extends { readonly [key: string]: Query<E, unknown> }>(
  queries: M & { readonly [key: string]: Query<E, unknown> }
): Query<E, Found<M>>
export function all<E>(queries: { readonly [key: string]: Query<E, unknown> }): Query<E, unknown> {
  const entries = Object.entries(queries)
  return (entity) => {
    const record = {}
    for (const [key, query] of entries) {
      const found = query(entity)
      if (found._tag === 'None') return none
      setOwn(record, key, found.value)
    }
    return some(record)
  }
}

/**
 * Matches where either query does. Where both would, the left wins.
 *
 * @category combinators
 * @since 0.1.0
 */
export const either =
  <E, L, R>(left: Query<E, L>, right: Query<E, R>): Query<E, Either<L, R>> =>
  (entity) => {
    const found = left(entity)
    return found._tag === 'Some'
      ? some({ _tag: 'Left', left: found.value })
      : map((r: R): Either<L, R> => ({ _tag: 'Right', right: r }))(right(entity))
  }

/**
 * Matches where either query does, and keeps what both found.
 *
 * @category combinators
 * @since 0.1.0
 */
export const eitherOrBoth =
  <E, L, R>(left: Query<E, L>, right: Query<E, R>): Query<E, EitherOrBoth<L, R>> =>
  (entity) =>
    fromOptions(left(entity), right(entity))

/**
 * Matches every entity, with whatever the two queries found.
 *
 * @category combinators
 * @since 0.1.0
 */
export const anyOf =
  <E, L, R>(left: Query<E, L>, right: Query<E, R>): Query<E, AnyOf<L, R>> =>
  (entity) =>
    some(sides.fromOptions(left(entity), right(entity)))

/**
 * Matches where any of a record or a tuple of queries does. The first in key order wins: that is the order
 * of declaration, except that JavaScript puts integer keys first, in ascending order.
 *
 * @category combinators
 * @since 0.1.0
 */
// The intersection hands `E` down to the queries, and `[]` makes an array of them infer as a tuple.
export function oneOf<E, M extends Arms<Query<E, unknown>>>(
  queries: (M & Arms<Query<E, unknown>>) | []
): Query<E, OneOfArms<Found<M>>>
export function oneOf<E>(queries: Arms<Query<E, unknown>>): Query<E, Case> {
  const arms = armsOf(queries)
  return (entity) => {
    for (const [_tag, query] of arms) {
      const found = query(entity)
      if (found._tag === 'Some') return some({ _tag, value: found.value })
    }
    return none
  }
}

/**
 * What the query finds in each entity that matches. It is lazy, and each iteration reads the entities afresh.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as Query from 'fp-ts-any-of/Query'
 *
 * const entities: Array<{ health?: number; shield?: number }> = [{ health: 0 }, {}, { health: 5, shield: 2 }]
 * const found = pipe(entities, Query.run(Query.eitherOrBoth(Query.component('health'), Query.component('shield'))))
 * assert.deepStrictEqual([...found], [EB.left(0), EB.both(5, 2)])
 *
 * @category running
 * @since 0.1.0
 */
export const run =
  <E, A>(query: Query<E, A>) =>
  (entities: Iterable<E>): Iterable<A> => ({
    *[Symbol.iterator]() {
      for (const entity of entities) {
        const found = query(entity)
        if (found._tag === 'Some') yield found.value
      }
    }
  })
