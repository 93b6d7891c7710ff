import { expectTypeOf } from 'expect-type'
import type { Arbitrary } from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { fromCodec } from 'fp-ts-any-of/codec/Arbitrary'

declare const D: t.Type<Date, string>
declare const dates: Arbitrary<Date>
declare const names: Arbitrary<'ann' | 'bob'>
const Row = t.type({ at: D, name: t.string })

expectTypeOf(pipe(t.string, fromCodec)).toEqualTypeOf<Arbitrary<string>>()
expectTypeOf(
  fromCodec(Row, {
    overrides: [
      [D, dates],
      [t.string, names]
    ]
  })
).toEqualTypeOf<Arbitrary<{ at: Date; name: string }>>()

// @ts-expect-error an override gives decoded values
fromCodec(Row, { overrides: [[D, names]] })

expectTypeOf(
  fromCodec(Row, {
    overrides: (codec) => {
      expectTypeOf(codec).toEqualTypeOf<t.Mixed>()
      return codec === D ? dates : undefined
    }
  })
).toEqualTypeOf<Arbitrary<{ at: Date; name: string }>>()

// @ts-expect-error a function gives an arbitrary, or undefined
fromCodec(Row, { overrides: () => new Date() })
