import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import * as Field from 'fp-ts-any-of/Field'

declare const user: { id: number; name: string; born?: Date }
declare const row: EitherOrBoth<string, number>
const copy = Field.cloner()

expectTypeOf(pipe(user, Field.fields('name', 'born', 'id'))).toEqualTypeOf<[string, Date | undefined, number]>()
expectTypeOf(pipe(user, copy.fields('id'))).toEqualTypeOf<[number]>()
expectTypeOf(pipe(row, Field.variantFields('Both', 'right', 'left'))).toEqualTypeOf<Option<[number, string]>>()
expectTypeOf(pipe(row, copy.variantFields('Left', 'left'))).toEqualTypeOf<Option<[string]>>()

// @ts-expect-error no such field
pipe(user, Field.fields('name', 'age'))
// @ts-expect-error not a field of every variant
pipe(row, Field.fields('left'))
// @ts-expect-error no such variant
pipe(row, Field.variantFields('Neither'))
// @ts-expect-error a field of another variant
pipe(row, Field.variantFields('Left', 'right'))

// Destructuring the result doesn't widen the keys.
const [name] = pipe(user, Field.fields('name'))
expectTypeOf(name).toEqualTypeOf<string>()
// @ts-expect-error what every object has is no field
pipe(user, Field.fields('toString'))

// A type parameter is judged by its constraint.
const ofStruct = <P extends { foo: string; bar?: number }, K extends keyof P>(p: P, key: K) => {
  const piped: [string, number | undefined] = pipe(p, Field.fields('foo', 'bar'))
  const exact: [P['foo']] = Field.fields('foo')(p)
  const copied: [P['foo']] = pipe(p, copy.fields('foo'))
  const keyed: [P[K]] = pipe(p, Field.fields(key))
  // @ts-expect-error no such field
  pipe(p, Field.fields('foo', 'baz'))
  // @ts-expect-error no such field
  pipe(p, copy.fields('baz'))
}
const ofKey = <K extends keyof typeof user, Any extends string>(key: K, any: Any) => {
  const value: [(typeof user)[K]] = pipe(user, Field.fields(key))
  // @ts-expect-error it may be no field
  pipe(user, Field.fields(any))
}
const ofUnion = <R extends EitherOrBoth<string, number>>(r: R) => {
  const tag: [string] = pipe(r, Field.fields('_tag'))
  const both: Option<[number, string]> = pipe(r, Field.variantFields('Both', 'right', 'left'))
  const copied: Option<[string]> = pipe(r, copy.variantFields('Left', 'left'))
  // @ts-expect-error not a field of every variant
  pipe(r, Field.fields('left'))
  // @ts-expect-error no such variant
  pipe(r, Field.variantFields('Neither'))
  // @ts-expect-error a field of another variant
  pipe(r, Field.variantFields('Left', 'left', 'right'))
}
const ofSides = <L, R>(fa: EitherOrBoth<L, R>): Option<[R, L]> => pipe(fa, Field.variantFields('Both', 'right', 'left'))
