import { expectTypeOf } from 'expect-type'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as S from 'fp-ts/string'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import * as JoinAsync from 'fp-ts-any-of/join/AsyncIterable'
import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
import { codePointOrd, composite } from 'fp-ts-any-of/join/Key'
import * as JoinArray from 'fp-ts-any-of/join/ReadonlyArray'

type User = { id: number; name: string; joined: Date }
type Order = { user: number | null; total: number }
type Row = EitherOrBoth<User, Order>
declare const users: ReadonlyArray<User>
declare const orders: ReadonlyArray<Order>
declare const stream: AsyncIterable<Order>
declare const byName: Eq<{ name: string }>
declare const error: unknown

expectTypeOf(
  pipe(
    users,
    JoinArray.mergeJoinBy(orders, (u, o) => u.id - o.total)
  )
).toEqualTypeOf<ReadonlyArray<Row>>()
expectTypeOf(
  pipe(
    users,
    JoinIterable.mergeJoinBy(orders, (u, o) => u.id - o.total)
  )
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  pipe(
    users,
    JoinAsync.mergeJoinBy(stream, (u, o) => u.id - o.total)
  )
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(pipe(users, JoinArray.outerJoin(orders, { leftKey: (u) => u.id, rightKey: (o) => o.user }))).toEqualTypeOf<
  ReadonlyArray<Row>
>()
expectTypeOf(
  pipe(users, JoinIterable.sortedJoin(orders, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: N.Ord }))
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  pipe(users, JoinAsync.sortedJoin(stream, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: N.Ord }))
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(pipe(users, JoinArray.diff(users, { key: (u) => u.id, eq: byName }))).toEqualTypeOf<
  ReadonlyArray<EitherOrBoth<User>>
>()

if (error instanceof JoinAsync.UnsortedError) expectTypeOf(error.side).toEqualTypeOf<'left' | 'right'>()

// prettier-ignore
// @ts-expect-error a string never equals a number
pipe(users, JoinArray.outerJoin(orders, { leftKey: (u) => u.name, rightKey: (o) => o.user }))
// prettier-ignore
// @ts-expect-error an object would be compared by identity
pipe(users, JoinArray.outerJoin(users, { leftKey: (u) => [u.id], rightKey: (u) => [u.id] }))
// prettier-ignore
// @ts-expect-error the Ord is for other keys
pipe(users, JoinIterable.sortedJoin(orders, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: S.Ord }))

type Group = EitherOrBoth<ReadonlyNonEmptyArray<User>, ReadonlyNonEmptyArray<Order>>
declare const orderSet: ReadonlySet<Order>
declare const userSet: ReadonlySet<User>

expectTypeOf(pipe(users, JoinArray.cogroup(orderSet, { leftKey: (u) => u.id, rightKey: (o) => o.user }))).toEqualTypeOf<
  ReadonlyArray<Group>
>()
expectTypeOf(
  pipe(users, JoinIterable.sortedCogroup(orders, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: N.Ord }))
).toEqualTypeOf<Iterable<Group>>()
expectTypeOf(
  pipe(
    users,
    JoinAsync.sortedCogroup(stream, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: N.Ord, concurrent: true })
  )
).toEqualTypeOf<AsyncIterable<Group>>()
expectTypeOf(
  pipe(users, JoinArray.outerJoin(orderSet, { leftKey: (u) => u.id, rightKey: (o) => o.user }))
).toEqualTypeOf<ReadonlyArray<Row>>()
expectTypeOf(
  pipe(userSet, JoinIterable.outerJoin(orderSet, { leftKey: (u) => u.id, rightKey: (o) => o.user }))
).toEqualTypeOf<Iterable<Row>>()
expectTypeOf(
  pipe(users, JoinAsync.outerJoin(stream, { leftKey: (u) => u.id, rightKey: (o) => o.user, concurrent: true }))
).toEqualTypeOf<AsyncIterable<Row>>()
expectTypeOf(
  pipe(
    users,
    JoinAsync.mergeJoinBy(stream, (u, o) => u.id - o.total, { concurrent: true })
  )
).toEqualTypeOf<AsyncIterable<Row>>()

// Dates are keys, though no `Key`.
expectTypeOf(
  pipe(users, JoinArray.outerJoin(users, { leftKey: (u) => u.joined, rightKey: (u) => u.joined }))
).toEqualTypeOf<ReadonlyArray<EitherOrBoth<User>>>()
expectTypeOf(pipe(users, JoinArray.diff(userSet, { key: (u) => u.joined, eq: byName }))).toEqualTypeOf<
  ReadonlyArray<EitherOrBoth<User>>
>()
expectTypeOf<JoinArray.Key>().toEqualTypeOf<string | number | bigint | boolean | symbol>()

expectTypeOf(composite('a', 1, BigInt(1), true, new Date(), null, undefined)).toEqualTypeOf<string | null>()
expectTypeOf(
  pipe(
    users,
    JoinIterable.sortedJoin(orders, {
      leftKey: (u) => composite(u.id, u.name),
      rightKey: (o) => composite(o.user, ''),
      ord: codePointOrd
    })
  )
).toEqualTypeOf<Iterable<Row>>()

// @ts-expect-error the parts are arguments, not an array
composite(['a', 1])
// prettier-ignore
// @ts-expect-error a Date never equals a number
pipe(users, JoinArray.cogroup(orders, { leftKey: (u) => u.joined, rightKey: (o) => o.user }))
// prettier-ignore
// @ts-expect-error a string never equals a number
pipe(users, JoinAsync.outerJoin(stream, { leftKey: (u) => u.name, rightKey: (o) => o.user }))
// prettier-ignore
// @ts-expect-error a stream is not a sync source
pipe(users, JoinIterable.outerJoin(stream, { leftKey: () => 0, rightKey: () => 0 }))
// prettier-ignore
// @ts-expect-error a sync source has nothing to wait for
pipe(users, JoinIterable.sortedJoin(orders, { leftKey: () => 0, rightKey: () => 0, ord: N.Ord, concurrent: true }))
