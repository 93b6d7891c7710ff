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
