import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import type { Option } from 'fp-ts/Option'
import * as C from 'fp-ts-any-of/Closure'
import type { Closure } from 'fp-ts-any-of/Closure'
import type { OneOf } from 'fp-ts-any-of/OneOf'

const add = C.capture(1, (n, text: string) => text.length > n)
declare const rule: OneOf<{ all: Closure<null, string, boolean>; listed: Closure<Set<string>, string, boolean> }>
declare const toggle: Closure<number, 'on' | 'off', number>
const total = C.capture(0, (sum, n: number) => [String(sum), sum + n])

expectTypeOf(add).toEqualTypeOf<Closure<number, string, boolean>>()
expectTypeOf(pipe(add, C.call('a'))).toEqualTypeOf<boolean>()
expectTypeOf(C.call('a')(rule)).toEqualTypeOf<boolean>()
expectTypeOf(pipe(toggle, C.call('on'))).toEqualTypeOf<number>()
expectTypeOf(pipe(rule, C.toFunction)).toEqualTypeOf<(input: string) => boolean>()
expectTypeOf(pipe(add, C.getCaptured)).toEqualTypeOf<number>()
expectTypeOf(pipe(rule, C.getCaptured)).toEqualTypeOf<OneOf<{ all: null; listed: Set<string> }>>()
expectTypeOf(
  pipe(
    add,
    C.mapCaptured((n) => n + 1)
  )
).toEqualTypeOf<Closure<number, string, boolean>>()
expectTypeOf(
  pipe(
    add,
    C.map((yes) => (yes ? 1 : null))
  )
).toEqualTypeOf<Closure<number, string, 1 | null>>()
expectTypeOf(pipe(total, C.step(1))).toEqualTypeOf<readonly [string, typeof total]>()
expectTypeOf(pipe(add, C.once)).toEqualTypeOf<(input: string) => Option<boolean>>()
expectTypeOf(C.getEq(N.Eq).equals(add, add)).toEqualTypeOf<boolean>()

// @ts-expect-error another input
pipe(rule, C.call(1))
// @ts-expect-error another input
pipe(total, C.step('a'))
// @ts-expect-error it gives no next data
pipe(add, C.step('a'))
// @ts-expect-error the function could not take that data
pipe(add, C.mapCaptured(String))

// Literal inputs don't widen.
const machine = C.capture(0, (n, event: 'up' | 'down') => [event, n + 1])
expectTypeOf(pipe(machine, C.step('up'))[0]).toEqualTypeOf<'up' | 'down'>()
expectTypeOf(pipe(machine, C.call('up'))[1]).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    add,
    C.mapCaptured((n) => structuredClone(n))
  )
).toEqualTypeOf(add)
