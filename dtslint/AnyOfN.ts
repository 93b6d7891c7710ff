import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import { none, type Option } from 'fp-ts/Option'
import type { AnyOf } from 'fp-ts-any-of/AnyOf'
import * as AN from 'fp-ts-any-of/AnyOfN'
import type { AnyOf4, AnyOf8, AnyOf16 } from 'fp-ts-any-of/AnyOfN'

type Options<T> = { readonly [K in keyof T]: Option<T[K]> }
declare const s: Option<string>
declare const n: Option<number>
declare const b: Option<boolean>
declare const eight: Options<[1, 2, 3, 4, 5, 6, 7, 8]>
declare const sixteen: Options<[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]>

expectTypeOf<AnyOf4<string>>().toEqualTypeOf<AnyOf<AnyOf<string>>>()

const four = AN.fromOptions([s, n, b, none])
expectTypeOf(four).toEqualTypeOf<AnyOf4<string, number, boolean, never>>()
expectTypeOf(AN.fromOptions([s, n])).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(eight, AN.fromOptions)).toEqualTypeOf<AnyOf8<1, 2, 3, 4, 5, 6, 7, 8>>()
expectTypeOf(pipe(sixteen, AN.fromOptions)).toEqualTypeOf<
  AnyOf16<1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16>
>()
// @ts-expect-error three is no width
AN.fromOptions([s, n, b])
// @ts-expect-error the length is unknown
AN.fromOptions(Array.of(s))

expectTypeOf(pipe(four, AN.toOptions(4))).toEqualTypeOf<Options<[string, number, boolean, never]>>()
expectTypeOf(pipe(four, AN.toOptions(2))).toEqualTypeOf<Options<[AnyOf<string, number>, AnyOf<boolean, never>]>>()
expectTypeOf(pipe(eight, AN.fromOptions, AN.toOptions(8))).toEqualTypeOf(eight)
expectTypeOf(pipe(sixteen, AN.fromOptions, AN.toOptions(16))).toEqualTypeOf(sixteen)
// @ts-expect-error the tree is narrower
pipe(four, AN.toOptions(8))

expectTypeOf(pipe(four, AN.get('lr'))).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(four, AN.get('l'))).toEqualTypeOf<Option<AnyOf<string, number>>>()
expectTypeOf(pipe(eight, AN.fromOptions, AN.get('lrl'))).toEqualTypeOf<Option<3>>()
expectTypeOf(pipe(sixteen, AN.fromOptions, AN.get('rrrl'))).toEqualTypeOf<Option<15>>()
// @ts-expect-error too deep
pipe(four, AN.get('lrl'))
// @ts-expect-error not a path
AN.get('lx')
