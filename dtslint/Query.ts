import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { AnyOf } from 'fp-ts-any-of/AnyOf'
import type { EitherOrBoth } from 'fp-ts-any-of/EitherOrBoth'
import type { OneOf } from 'fp-ts-any-of/OneOf'
import { all, anyOf, component, either, eitherOrBoth, oneOf, type Query, run } from 'fp-ts-any-of/Query'

type Entity = { id: number; name?: string; born?: Date }
declare const entities: ReadonlyArray<Entity>

expectTypeOf(pipe(entities, run(component('name')))).toEqualTypeOf<Iterable<string>>()
expectTypeOf(pipe(entities, run(either(component('name'), component('id'))))).toEqualTypeOf<
  Iterable<Either<string, number>>
>()
expectTypeOf(pipe(entities, run(eitherOrBoth(component('name'), component('born'))))).toEqualTypeOf<
  Iterable<EitherOrBoth<string, Date>>
>()
expectTypeOf(pipe(entities, run(anyOf(component('name'), component('born'))))).toEqualTypeOf<
  Iterable<AnyOf<string, Date>>
>()
expectTypeOf(pipe(entities, run(oneOf({ n: component('name'), b: component('born') })))).toEqualTypeOf<
  Iterable<OneOf<{ n: string; b: Date }>>
>()
const [positional] = pipe(entities, run(oneOf([component('name'), component('born')])))
expectTypeOf(positional).toEqualTypeOf<OneOf<[string, Date]>>()
expectTypeOf(
  pipe(entities, run(all({ id: component('id'), label: either(component('name'), component('born')) })))
).toEqualTypeOf<Iterable<{ readonly id: number; readonly label: Either<string, Date> }>>()

// outside pipe
expectTypeOf(component('name')(entities[0])).toEqualTypeOf<Option<string>>()
const typed: Query<Entity, Either<string, Date>> = either(component('name'), component('born'))
expectTypeOf(run(all({ typed }))(entities)).toEqualTypeOf<Iterable<{ readonly typed: Either<string, Date> }>>()

// @ts-expect-error no such component
pipe(entities, run(component('age')))
// @ts-expect-error no such component
pipe(entities, run(either(component('name'), component('age'))))
