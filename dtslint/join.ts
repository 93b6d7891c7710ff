import { expectTypeOf } from 'expect-type'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as S from 'fp-ts/string'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import * as JoinAsync from 'fp-ts-any-of/join/AsyncIterable'
import * as JoinIterable from 'fp-ts-any-of/join/Iterable'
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
pipe(users, JoinArray.outerJoin(users, { leftKey: (u) => u.joined, rightKey: (u) => u.joined }))
// prettier-ignore
// @ts-expect-error the Ord is for other keys
pipe(users, JoinIterable.sortedJoin(orders, { leftKey: (u) => u.id, rightKey: (o) => o.user, ord: S.Ord }))
