import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as Lens from 'monocle-ts/Lens'
import type { Optional } from 'monocle-ts/Optional'
import type { AnyOf } from 'fp-ts-any-of/AnyOf'
import type { OneOf } from 'fp-ts-any-of/OneOf'
import * as Optics from 'fp-ts-any-of/Optics'

type State = { result: AnyOf<string, number>; id: OneOf<{ slug: string; serial: number }> }
const result = pipe(Lens.id<State>(), Lens.prop('result'))
const id = pipe(Lens.id<State>(), Lens.prop('id'))

expectTypeOf(pipe(result, Lens.composeOptional(Optics.left()))).toEqualTypeOf<Optional<State, string>>()
expectTypeOf(pipe(result, Lens.composeOptional(Optics.right()))).toEqualTypeOf<Optional<State, number>>()
expectTypeOf(pipe(result, Lens.composePrism(Optics.leftOnly()))).toEqualTypeOf<Optional<State, string>>()
expectTypeOf(pipe(result, Lens.composePrism(Optics.rightOnly()))).toEqualTypeOf<Optional<State, number>>()
expectTypeOf(pipe(result, Lens.composePrism(Optics.both()))).toEqualTypeOf<Optional<State, readonly [string, number]>>()
expectTypeOf(pipe(result, Lens.composePrism(Optics.neither()))).toEqualTypeOf<Optional<State, undefined>>()
expectTypeOf(pipe(id, Lens.composePrism(Optics.variant('serial')))).toEqualTypeOf<Optional<State, number>>()

// @ts-expect-error no such arm
pipe(id, Lens.composePrism(Optics.variant('name')))
// @ts-expect-error an Either has no Both
Optics.both<Either<string, number>>().reverseGet(['a', 1])
