import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { draw, explain, type Issue } from 'fp-ts-any-of/codec/Issue'

const result = t.number.decode(1)

expectTypeOf(pipe(result, E.mapLeft(explain))).toEqualTypeOf<E.Either<ReadonlyArray<Issue>, number>>()
expectTypeOf(pipe(result, E.mapLeft(flow(explain, draw)))).toEqualTypeOf<E.Either<string, number>>()
// @ts-expect-error the errors are in the Left
explain(result)
// @ts-expect-error it takes issues, not io-ts's errors
pipe(result, E.mapLeft(draw))
