import { expectTypeOf } from 'expect-type'
import { sequenceS } from 'fp-ts/Apply'
import * as Console from 'fp-ts/Console'
import { pipe } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import type { TaskThese } from 'fp-ts/TaskThese'
import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
import type { TaskEitherOrBoth } from 'fp-ts-any-of/TaskEitherOrBoth'

declare const fa: TaskEitherOrBoth<string, number>
declare const taskEither: TaskEither<string, Date>
const toThese: TaskThese<string, number> = fa
const fromThese: TaskEitherOrBoth<string, number> = toThese
// @ts-expect-error it may be a Both
const toEither: TaskEither<string, number> = fa

expectTypeOf(TEB.tryCatch(async () => 1, String)).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.bimap(
      (l) => l.length,
      (r) => r > 0
    )
  )
).toEqualTypeOf<TaskEitherOrBoth<number, boolean>>()
expectTypeOf(
  pipe(
    fa,
    TEB.match(
      (l) => l.length,
      (r) => r,
      (l, r) => l.length + r
    )
  )
).toEqualTypeOf<T.Task<number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.flatMap(S.Semigroup)((n) => TEB.right(n > 0))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    taskEither,
    TEB.flatMap(S.Semigroup)(() => taskEither)
  )
).toEqualTypeOf<TaskEitherOrBoth<string, Date>>()
expectTypeOf(
  pipe(
    fa,
    TEB.tap(S.Semigroup)((n) => TEB.both(n.toFixed(), null))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    [1],
    TEB.traverseArray(S.Semigroup)((n) => TEB.right(n > 0))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    [1],
    TEB.traverseSeqArray(S.Semigroup)((n) => TEB.right(n > 0))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    TEB.Do,
    TEB.bind(S.Semigroup)('x', () => fa),
    TEB.apS(S.Semigroup)('y', taskEither),
    TEB.let('z', ({ x }) => x > 0)
  )
).toEqualTypeOf<TaskEitherOrBoth<string, { readonly x: number; readonly y: Date; readonly z: boolean }>>()
expectTypeOf(sequenceS(TEB.getApply(T.ApplyPar, S.Semigroup))({ x: fa })).toEqualTypeOf<
  TaskEitherOrBoth<string, { x: number }>
>()

expectTypeOf(pipe(T.of(1), TEB.leftTask)).toEqualTypeOf<TaskEitherOrBoth<number, never>>()
expectTypeOf(pipe(T.of(1), TEB.rightTask)).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(pipe(T.of(1), TEB.fromTask)).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(pipe(Date.now, TEB.leftIO)).toEqualTypeOf<TaskEitherOrBoth<number, never>>()
expectTypeOf(pipe(Date.now, TEB.rightIO)).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(pipe(Date.now, TEB.fromIO)).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(pipe(IOE.tryCatch(Date.now, String), TEB.fromIOEither)).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    'a',
    TEB.fromTheseK((s: string) => IOE.tryCatch(() => s.length, String)())
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    'a',
    TEB.fromIOK((s: string) => () => s.length)
  )
).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(
  pipe(
    'a',
    TEB.fromTaskK((s: string) => T.of(s.length))
  )
).toEqualTypeOf<TaskEitherOrBoth<never, number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.matchE(
      (l) => T.of(l.length),
      (r) => T.of(r),
      (l, r) => T.of(l.length + r)
    )
  )
).toEqualTypeOf<T.Task<number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.matchEW(
      (l) => T.of(l),
      (r) => T.of(r),
      (l, r) => T.of(l.length > r)
    )
  )
).toEqualTypeOf<T.Task<string | number | boolean>>()
expectTypeOf(
  pipe(
    [1],
    TEB.traverseReadonlyArrayWithIndexSeq(S.Semigroup)((i, n) => TEB.right(n > i))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    RNEA.of(1),
    TEB.traverseReadonlyNonEmptyArrayWithIndexSeq(S.Semigroup)((i, n) => TEB.right(n > i))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, RNEA.ReadonlyNonEmptyArray<boolean>>>()
expectTypeOf(TEB.FromIO.fromIO<number, string>(Date.now)).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(TEB.FromTask.fromTask<number, string>(T.of(1))).toEqualTypeOf<TaskEitherOrBoth<string, number>>()

// recovery
expectTypeOf<TEB.TaskThese<string, number>>().toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.orElse((l) => TEB.right(l.length))
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.orElse((l) => TEB.both([l], 0))
  )
).toEqualTypeOf<TaskEitherOrBoth<string | Array<string>, number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.orElseW(() => taskEither)
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number | Date>>()
expectTypeOf(
  pipe(
    fa,
    TEB.getOrElse((l) => T.of(l.length))
  )
).toEqualTypeOf<T.Task<number>>()
expectTypeOf(
  pipe(
    fa,
    TEB.getOrElseW(() => T.of(null))
  )
).toEqualTypeOf<T.Task<number | null>>()
expectTypeOf(pipe(fa, TEB.toEither)).toEqualTypeOf<TaskEither<string, number>>()
expectTypeOf(pipe(fa, TEB.toEitherStrict)).toEqualTypeOf<TaskEither<string, number>>()
declare const loadDate: () => TaskEither<string, Date>
// @ts-expect-error another right needs orElseW
pipe(fa, TEB.orElse(loadDate))
declare const now: () => T.Task<Date>
// @ts-expect-error another right needs getOrElseW
pipe(fa, TEB.getOrElse(now))
// @ts-expect-error the fallback is a task
pipe(fa, TEB.getOrElse(S.size))

// steps
expectTypeOf(pipe(fa, TEB.addLeft(S.Semigroup)('a'))).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(pipe(fa, TEB.map(loadDate), TEB.flatten(S.Semigroup))).toEqualTypeOf<TaskEitherOrBoth<string, Date>>()
expectTypeOf(TEB.tryCatchK(async (n: number, s: string) => s.length > n, String)).toEqualTypeOf<
  (n: number, s: string) => TaskEitherOrBoth<string, boolean>
>()
expectTypeOf(
  pipe(
    fa,
    TEB.tapIO((n) => () => n.toFixed()),
    TEB.tapLeftIO((l) => () => l.length)
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(pipe(fa, TEB.tapIO(Console.log), TEB.tapLeftIO(Console.warn))).toEqualTypeOf<
  TaskEitherOrBoth<string, number>
>()
// @ts-expect-error the effect is an IO
pipe(fa, TEB.tapLeftIO(console.warn))
declare const mixed: TaskEitherOrBoth<string, string | number>
expectTypeOf(
  pipe(
    fa,
    TEB.filterOrElse(S.Semigroup)(
      (n) => n > 0,
      (n) => n.toFixed()
    )
  )
).toEqualTypeOf<TaskEitherOrBoth<string, number>>()
expectTypeOf(pipe(mixed, TEB.filterOrElse(S.Semigroup)(S.isString, String))).toEqualTypeOf<
  TaskEitherOrBoth<string, string>
>()
// @ts-expect-error a left of another type
pipe(fa, TEB.filterOrElse(S.Semigroup)(Number.isInteger, Number))

// batches
type Flags = TaskEitherOrBoth<string, ReadonlyArray<boolean>>
expectTypeOf(
  pipe(
    [1],
    TEB.settleArray(S.Semigroup)((n) => TEB.right(n > 0))
  )
).toEqualTypeOf<Flags>()
expectTypeOf(
  pipe(
    [1],
    TEB.settleArray(S.Semigroup, { concurrency: 2 })((n) => (n > 1 ? TEB.left('a') : TEB.right(n > 0)))
  )
).toEqualTypeOf<Flags>()
expectTypeOf(
  pipe(
    [1],
    TEB.traverseArray(S.Semigroup, { concurrency: 2 })((n) => TEB.right(n > 0))
  )
).toEqualTypeOf<Flags>()
expectTypeOf(pipe([fa], TEB.sequenceArray(S.Semigroup, { concurrency: 2 }))).toEqualTypeOf<
  TaskEitherOrBoth<string, ReadonlyArray<number>>
>()
// @ts-expect-error the limit goes in an object
TEB.settleArray(S.Semigroup, 2)
// @ts-expect-error the limit goes in an object
TEB.sequenceArray(S.Semigroup, 2)
// @ts-expect-error no such option
TEB.traverseArray(S.Semigroup, { limit: 2 })
// traverseArray is still a callback of one argument.
const traversal = TEB.traverseArray<string>(S.Semigroup)
expectTypeOf([S.Semigroup].map(TEB.traverseArray)).toEqualTypeOf<Array<typeof traversal>>()
expectTypeOf(Array.from([S.Semigroup], TEB.traverseArray)).toEqualTypeOf<Array<typeof traversal>>()
expectTypeOf(TEB.traverseArray(S.Semigroup, 2)).toEqualTypeOf<typeof traversal>()
expectTypeOf(pipe(S.Semigroup, TEB.traverseArray)).toEqualTypeOf<typeof traversal>()
declare const eitherOrder: 'traverseArray' | 'traverseSeqArray'
expectTypeOf(TEB[eitherOrder](S.Semigroup)).toEqualTypeOf<typeof traversal>()
