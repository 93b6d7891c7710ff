/**
 * An async computation that gives a left, a right, or both: a request that may partly succeed.
 *
 * It is assignable both ways with fp-ts's `TaskThese`, has the same functions, and adds `tryCatch`, `flatMap`, `tap`,
 * recovery, do notation and array traversals with a limit on concurrency. As in `EitherOrBoth`, the Monad's `ap` agrees
 * with `chain`, and no traversal drops an earlier left.
 *
 * @since 0.1.0
 */
import type { Applicative2C } from 'fp-ts/Applicative'
import { type Apply1, type Apply2C, apS as apS_ } from 'fp-ts/Apply'
import type { Bifunctor2 } from 'fp-ts/Bifunctor'
import { bind as bind_, type Chain2C } from 'fp-ts/Chain'
import type { Either } from 'fp-ts/Either'
import type { FromEither2 } from 'fp-ts/FromEither'
import type { FromIO2 } from 'fp-ts/FromIO'
import type { FromTask2 } from 'fp-ts/FromTask'
import type { FromThese2 } from 'fp-ts/FromThese'
import { identity, type LazyArg } from 'fp-ts/function'
import { bindTo as bindTo_, type Functor2, let as let__ } from 'fp-ts/Functor'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import type { Monad2C } from 'fp-ts/Monad'
import type { MonadTask2C } from 'fp-ts/MonadTask'
import type { MonadThrow2C } from 'fp-ts/MonadThrow'
import type { Option } from 'fp-ts/Option'
import type { Pointed2 } from 'fp-ts/Pointed'
import type { Predicate } from 'fp-ts/Predicate'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Refinement } from 'fp-ts/Refinement'
import type { Semigroup } from 'fp-ts/Semigroup'
import * as T from 'fp-ts/Task'
import type { Task } from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import * as TT from 'fp-ts/TaskThese'
import * as TheseT from 'fp-ts/TheseT'
import * as EB from './EitherOrBoth'
import type { EitherOrBoth } from './EitherOrBoth'
import { checkFunction, checkSemigroup } from './internal/arguments'
import { pool } from './internal/pool'

/**
 * A `Task` of an `EitherOrBoth`. A `TaskEither` is one as it stands.
 *
 * @category model
 * @since 0.1.0
 */
export interface TaskEitherOrBoth<L, R = L> extends Task<EitherOrBoth<L, R>> {}

/**
 * The same type under its fp-ts name, for code that was written against `fp-ts/TaskThese`.
 *
 * @category model
 * @since 0.2.0
 */
export type TaskThese<L, R> = TaskEitherOrBoth<L, R>

/**
 * How `traverseArray`, `sequenceArray` and `settleArray` run their tasks.
 *
 * @category model
 * @since 0.2.0
 */
export interface TraverseOptions {
  /**
   * The most tasks that run at once: a positive integer, or `Infinity`, the default. Anything else throws a
   * `RangeError`. The next task starts as soon as any ends, so a slow one holds one place.
   */
  readonly concurrency?: number | undefined
}

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export const URI = 'TaskEitherOrBoth'

/**
 * The key of this type in fp-ts's `URItoKind2`.
 *
 * @category type lambdas
 * @since 0.1.0
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: TaskEitherOrBoth<E, A>
  }
}

/**
 * Only a left.
 *
 * @category constructors
 * @since 0.1.0
 */
export const left: <L = never, R = never>(left: L) => TaskEitherOrBoth<L, R> = TT.left

/**
 * Only a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const right: <L = never, R = never>(right: R) => TaskEitherOrBoth<L, R> = TT.right

/**
 * A left and a right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const both: <L, R>(left: L, right: R) => TaskEitherOrBoth<L, R> = TT.both

/**
 * Alias of `right`.
 *
 * @category constructors
 * @since 0.1.0
 */
export const of: <L = never, R = never>(right: R) => TaskEitherOrBoth<L, R> = right

/**
 * A task's result as a Left.
 *
 * @category constructors
 * @since 0.1.0
 */
export const leftTask: <L = never, R = never>(task: Task<L>) => TaskEitherOrBoth<L, R> = TT.leftTask

/**
 * A task's result as a Right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const rightTask: <L = never, R = never>(task: Task<R>) => TaskEitherOrBoth<L, R> = TT.rightTask

/**
 * An IO's result as a Left.
 *
 * @category constructors
 * @since 0.1.0
 */
export const leftIO: <L = never, R = never>(io: IO<L>) => TaskEitherOrBoth<L, R> = TT.leftIO

/**
 * An IO's result as a Right.
 *
 * @category constructors
 * @since 0.1.0
 */
export const rightIO: <L = never, R = never>(io: IO<R>) => TaskEitherOrBoth<L, R> = TT.rightIO

/**
 * A promise's value as a Right; what it rejects with, or what the function throws, as a Left.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const task = TEB.tryCatch(() => Promise.reject(new Error('down')), String)
 * task().then((result) => assert.deepStrictEqual(result, EB.left('Error: down')))
 *
 * @category constructors
 * @since 0.1.0
 */
export const tryCatch =
  <L, R>(f: LazyArg<Promise<R>>, onRejected: (reason: unknown) => L): TaskEitherOrBoth<L, R> =>
  async () => {
    try {
      return EB.right(await f())
    } catch (reason) {
      return EB.left(onRejected(reason))
    }
  }

/**
 * Lifts an `Either`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromEither: <L, R>(fa: Either<L, R>) => TaskEitherOrBoth<L, R> = TT.fromEither

/**
 * Lifts an `EitherOrBoth`, which is a `These`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromThese: <L, R>(fa: EitherOrBoth<L, R>) => TaskEitherOrBoth<L, R> = TT.fromThese

/**
 * As `rightIO`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromIO: <R, L = never>(io: IO<R>) => TaskEitherOrBoth<L, R> = TT.fromIO

/**
 * Lifts an `IOEither`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromIOEither: <L, R>(io: IOEither<L, R>) => TaskEitherOrBoth<L, R> = TT.fromIOEither

/**
 * As `rightTask`.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromTask: <R, L = never>(task: Task<R>) => TaskEitherOrBoth<L, R> = TT.fromTask

/**
 * A `some` as a Right, a `none` as the given Left.
 *
 * @category conversions
 * @since 0.1.0
 */
export const fromOption: <L>(onNone: LazyArg<L>) => <R>(fa: Option<R>) => TaskEitherOrBoth<L, R> = TT.fromOption

/**
 * Both sides as a pair, with a default for the missing one.
 *
 * @category conversions
 * @since 0.1.0
 */
export const toTuple2: <L, R>(
  left: LazyArg<L>,
  right: LazyArg<R>
) => (fa: TaskEitherOrBoth<L, R>) => Task<readonly [L, R]> = TT.toTuple2

/**
 * The right if there is one, so a Both loses its left. `toEitherStrict` keeps the left instead.
 *
 * @category conversions
 * @since 0.2.0
 */
export const toEither = <L, R>(fa: TaskEitherOrBoth<L, R>): TaskEither<L, R> => T.Functor.map(fa, EB.toEither)

/**
 * The left if there is one, so a Both loses its right: warnings count as errors. `toEither` keeps the right instead.
 *
 * @category conversions
 * @since 0.2.0
 */
export const toEitherStrict = <L, R>(fa: TaskEitherOrBoth<L, R>): TaskEither<L, R> =>
  T.Functor.map(fa, EB.toEitherStrict)

/**
 * A value that passes a test as a Right, any other as a Left.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromPredicate: {
  <A, B extends A, L>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (a: A) => TaskEitherOrBoth<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(b: B) => TaskEitherOrBoth<L, B>
  <A, L>(predicate: Predicate<A>, onFalse: (a: A) => L): (a: A) => TaskEitherOrBoth<L, A>
} = TT.fromPredicate

/**
 * Lifts a function that returns an `Option`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromOptionK: <L>(
  onNone: LazyArg<L>
) => <A extends ReadonlyArray<unknown>, B>(f: (...a: A) => Option<B>) => (...a: A) => TaskEitherOrBoth<L, B> =
  TT.fromOptionK

/**
 * Lifts a function that returns an `EitherOrBoth`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromTheseK: <A extends ReadonlyArray<unknown>, L, B>(
  f: (...a: A) => EitherOrBoth<L, B>
) => (...a: A) => TaskEitherOrBoth<L, B> = TT.fromTheseK

/**
 * Lifts a function that returns an `IO`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromIOK: <A extends ReadonlyArray<unknown>, B>(
  f: (...a: A) => IO<B>
) => <L = never>(...a: A) => TaskEitherOrBoth<L, B> = TT.fromIOK

/**
 * Lifts a function that returns a `Task`.
 *
 * @category lifting
 * @since 0.1.0
 */
export const fromTaskK: <A extends ReadonlyArray<unknown>, B>(
  f: (...a: A) => Task<B>
) => <L = never>(...a: A) => TaskEitherOrBoth<L, B> = TT.fromTaskK

/**
 * Lifts a function that returns a promise, as `tryCatch` does.
 *
 * @example
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const load = TEB.tryCatchK((id: number) => Promise.reject(new Error(`no user ${id}`)), String)
 * load(7)().then((result) => assert.deepStrictEqual(result, EB.left('Error: no user 7')))
 *
 * @category lifting
 * @since 0.2.0
 */
export const tryCatchK =
  <L, A extends ReadonlyArray<unknown>, B>(f: (...a: A) => Promise<B>, onRejected: (reason: unknown) => L) =>
  (...a: A): TaskEitherOrBoth<L, B> =>
    tryCatch(() => f(...a), onRejected)

/**
 * As `getOrElse`, with a fallback of another type.
 *
 * @category getters
 * @since 0.2.0
 */
export const getOrElseW =
  <L, B>(onLeft: (left: L) => Task<B>) =>
  <R>(fa: TaskEitherOrBoth<L, R>): Task<R | B> =>
    T.Monad.chain(fa, (result): Task<R | B> => (EB.isLeft(result) ? onLeft(result.left) : T.of(result.right)))

/**
 * The right, or that of a task made from a Left. A Both loses its left, so log it first with `tapLeftIO`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as T from 'fp-ts/Task'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const task = pipe(TEB.left<string, number>('abc'), TEB.getOrElse((s) => T.of(s.length)))
 * task().then((result) => assert.deepStrictEqual(result, 3))
 *
 * @category getters
 * @since 0.2.0
 */
export const getOrElse: <L, R>(onLeft: (left: L) => Task<R>) => (fa: TaskEitherOrBoth<L, R>) => Task<R> = getOrElseW

/**
 * Handles each of the three variants.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const match: <L, R, B>(
  onLeft: (left: L) => B,
  onRight: (right: R) => B,
  onBoth: (left: L, right: R) => B
) => (fa: TaskEitherOrBoth<L, R>) => Task<B> = TT.match

/**
 * As `match`, with handlers whose results differ in type.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const matchW: <L, B, R, C, D>(
  onLeft: (left: L) => B,
  onRight: (right: R) => C,
  onBoth: (left: L, right: R) => D
) => (fa: TaskEitherOrBoth<L, R>) => Task<B | C | D> = TT.matchW

/**
 * As `match`, with handlers that return tasks.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const matchE: <L, R, B>(
  onLeft: (left: L) => Task<B>,
  onRight: (right: R) => Task<B>,
  onBoth: (left: L, right: R) => Task<B>
) => (fa: TaskEitherOrBoth<L, R>) => Task<B> = TT.matchE

/**
 * As `matchE`, with handlers whose results differ in type.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const matchEW: <L, B, R, C, D>(
  onLeft: (left: L) => Task<B>,
  onRight: (right: R) => Task<C>,
  onBoth: (left: L, right: R) => Task<D>
) => (fa: TaskEitherOrBoth<L, R>) => Task<B | C | D> = TT.matchEW

/**
 * Alias of `matchE`.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const fold: typeof matchE = matchE

/**
 * Alias of `matchEW`.
 *
 * @category pattern matching
 * @since 0.1.0
 */
export const foldW: typeof matchEW = matchEW

/**
 * Changes the right, and keeps the left.
 *
 * @category mapping
 * @since 0.1.0
 */
export const map: <A, B>(f: (a: A) => B) => <L>(fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, B> = TT.map

/**
 * Changes the left, and keeps the right.
 *
 * @category mapping
 * @since 0.1.0
 */
export const mapLeft: <L, M>(f: (left: L) => M) => <R>(fa: TaskEitherOrBoth<L, R>) => TaskEitherOrBoth<M, R> =
  TT.mapLeft

/**
 * Changes whichever sides there are.
 *
 * @category mapping
 * @since 0.1.0
 */
export const bimap: <L, M, A, B>(
  f: (left: L) => M,
  g: (right: A) => B
) => (fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<M, B> = TT.bimap

/**
 * Calls the function on the right with a value.
 *
 * @category mapping
 * @since 0.1.0
 */
export const flap: <A>(a: A) => <L, B>(fab: TaskEitherOrBoth<L, (a: A) => B>) => TaskEitherOrBoth<L, B> = TT.flap

/**
 * Exchanges the sides.
 *
 * @category mapping
 * @since 0.1.0
 */
export const swap: <L, R>(fa: TaskEitherOrBoth<L, R>) => TaskEitherOrBoth<R, L> = TT.swap

/**
 * Appends to the left, or sets it where it is missing.
 *
 * @category setters
 * @since 0.2.0
 */
export const addLeft = <L>(
  S: Semigroup<L>
): ((left: L) => <R>(fa: TaskEitherOrBoth<L, R>) => TaskEitherOrBoth<L, R>) => {
  checkSemigroup('addLeft', S)
  return (left) => (fa) => T.Functor.map(fa, EB.addLeft(S)(left))
}

/**
 * Runs the next step on the right, keeping the lefts of both steps. A Left stops the chain.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const task = pipe(TEB.both('a', 1), TEB.flatMap(S.Semigroup)((n) => TEB.both('b', n + 1)))
 * task().then((result) => assert.deepStrictEqual(result, EB.both('ab', 2)))
 *
 * @category sequencing
 * @since 0.1.0
 */
export const flatMap = <L>(
  S: Semigroup<L>
): (<A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, B>) => {
  checkSemigroup('flatMap', S)
  return TheseT.chain(T.Monad, S)
}

/**
 * Removes one level of nesting on the right, keeping both lefts.
 *
 * @category sequencing
 * @since 0.2.0
 */
export const flatten = <L>(
  S: Semigroup<L>
): (<A>(ffa: TaskEitherOrBoth<L, TaskEitherOrBoth<L, A>>) => TaskEitherOrBoth<L, A>) => {
  checkSemigroup('flatten', S)
  return <A>(ffa: TaskEitherOrBoth<L, TaskEitherOrBoth<L, A>>) => flatMap(S)<TaskEitherOrBoth<L, A>, A>(identity)(ffa)
}

/**
 * Runs a check on the right: its left is kept, and its right is not.
 *
 * @category sequencing
 * @since 0.1.0
 */
export const tap = <L>(
  S: Semigroup<L>
): (<A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, A>) => {
  checkSemigroup('tap', S)
  return (f) => flatMap(S)((a) => map(() => a)(f(a)))
}

const after =
  <A>(f: (a: A) => IO<unknown>) =>
  <B extends A>(b: B): B => {
    f(b)()
    return b
  }

/**
 * Runs an effect on the right of a Right or a Both, and keeps the result as it is.
 *
 * @category sequencing
 * @since 0.2.0
 */
export const tapIO = <A, B>(f: (a: A) => IO<B>): (<L>(fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, A>) =>
  map<A, A>(after(f))

/**
 * Runs an effect on the left of a Left or a Both, and keeps the result as it is. It is how warnings get logged.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const log: Array<string> = []
 * const task = pipe(TEB.both('stale', 1), TEB.tapLeftIO((warning) => () => log.push(warning)))
 * task().then((result) => assert.deepStrictEqual([result, log], [EB.both('stale', 1), ['stale']]))
 *
 * @category sequencing
 * @since 0.2.0
 */
export const tapLeftIO = <L, B>(f: (left: L) => IO<B>): (<R>(fa: TaskEitherOrBoth<L, R>) => TaskEitherOrBoth<L, R>) =>
  mapLeft<L, L>(after(f))

/**
 * As `orElse`, with a recovery whose sides have other types.
 *
 * @category error handling
 * @since 0.2.0
 */
export const orElseW =
  <L, M, B>(onLeft: (left: L) => TaskEitherOrBoth<M, B>) =>
  <R>(fa: TaskEitherOrBoth<L, R>): TaskEitherOrBoth<L | M, R | B> =>
    T.Monad.chain(
      fa,
      (result): TaskEitherOrBoth<L | M, R | B> => (EB.isLeft(result) ? onLeft(result.left) : T.of(result))
    )

/**
 * Recovers from a Left. A Both stays as it is, so the result may still hold the old type of left.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const task = pipe(TEB.left<string, number>('down'), TEB.orElse((e) => TEB.both(`cached: ${e}`, 0)))
 * task().then((result) => assert.deepStrictEqual(result, EB.both('cached: down', 0)))
 *
 * @category error handling
 * @since 0.2.0
 */
export const orElse: <L, M, R>(
  onLeft: (left: L) => TaskEitherOrBoth<M, R>
) => (fa: TaskEitherOrBoth<L, R>) => TaskEitherOrBoth<L | M, R> = orElseW

/**
 * Fails where the right doesn't pass the test. A Both's left is kept, before the new one.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const task = pipe(TEB.both('a', -1), TEB.filterOrElse(S.Semigroup)((n) => n > 0, String))
 * task().then((result) => assert.deepStrictEqual(result, EB.left('a-1')))
 *
 * @category filtering
 * @since 0.2.0
 */
export const filterOrElse: <L>(S: Semigroup<L>) => {
  <A, B extends A>(refinement: Refinement<A, B>, onFalse: (a: A) => L): (
    fa: TaskEitherOrBoth<L, A>
  ) => TaskEitherOrBoth<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): <B extends A>(
    fb: TaskEitherOrBoth<L, B>
  ) => TaskEitherOrBoth<L, B>
  <A>(predicate: Predicate<A>, onFalse: (a: A) => L): (fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, A>
} = <L>(S: Semigroup<L>) => {
  checkSemigroup('filterOrElse', S)
  return <A>(predicate: Predicate<A>, onFalse: (a: A) => L) =>
    T.map<EitherOrBoth<L, A>, EitherOrBoth<L, A>>(EB.filterOrElse(S)(predicate, onFalse))
}

const pooled = <L>(
  caller: string,
  S: Semigroup<L>,
  options: TraverseOptions | undefined,
  collect: (S: Semigroup<L>) => <B>(results: ReadonlyArray<EitherOrBoth<L, B>>) => EitherOrBoth<L, ReadonlyArray<B>>
): (<A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>) => {
  checkSemigroup(caller, S)
  const run = pool(caller, options)
  return (f) => {
    checkFunction(caller, 'f', f)
    return (as) => T.Functor.map(run(f)(as), collect(S))
  }
}

/**
 * Runs a task for every element, all at once or `concurrency` at a time, and keeps every left in the order of the
 * elements. The result has a right if each task gave one; `settleArray` keeps the rights beside a Left.
 *
 * A Left stops nothing. A task that rejects does: the whole rejects at once, and no more tasks start.
 *
 * `traverseArray(S, 2)` is short for `traverseArray(S, { concurrency: 2 })`. A number is ignored where it is the index
 * that a callback gets: before a third argument, as from an array's `map`, or if it is 0, as from `Array.from`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const load = (id: number) => (id === 2 ? TEB.both(['2 is stale'], id) : TEB.right(id))
 * const task = pipe([1, 2], TEB.traverseArray(RA.getSemigroup<string>())(load))
 * task().then((result) => assert.deepStrictEqual(result, EB.both(['2 is stale'], [1, 2])))
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseArray: <L>(
  S: Semigroup<L>,
  optionsOrConcurrency?: TraverseOptions | number
) => <A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>> = (
  S,
  given,
  ...fromMap: ReadonlyArray<unknown>
) => {
  const options = typeof given !== 'number' ? given : fromMap.length > 0 || given === 0 ? {} : { concurrency: given }
  return pooled('traverseArray', S, options, EB.sequenceArray)
}

/**
 * As `traverseArray`, for tasks that are already made.
 *
 * @category traversing
 * @since 0.2.0
 */
export const sequenceArray = <L>(
  S: Semigroup<L>,
  options?: TraverseOptions
): (<A>(fas: ReadonlyArray<TaskEitherOrBoth<L, A>>) => TaskEitherOrBoth<L, ReadonlyArray<A>>) => {
  const traverse = pooled('sequenceArray', S, options, EB.sequenceArray)
  return <A>(fas: ReadonlyArray<TaskEitherOrBoth<L, A>>) => traverse<TaskEitherOrBoth<L, A>, A>(identity)(fas)
}

/**
 * Runs the tasks as `traverseArray` does, and keeps what worked: the rights and every left, each in the order of the
 * elements. It is a Left only where there is a left and no right, so an empty array gives a Right.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as RA from 'fp-ts/ReadonlyArray'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const load = (id: number) => (id === 2 ? TEB.left(['2 is gone']) : TEB.right(id))
 * const task = pipe([1, 2, 3], TEB.settleArray(RA.getSemigroup<string>(), { concurrency: 2 })(load))
 * task().then((result) => assert.deepStrictEqual(result, EB.both(['2 is gone'], [1, 3])))
 *
 * @category traversing
 * @since 0.2.0
 */
export const settleArray = <L>(
  S: Semigroup<L>,
  options?: TraverseOptions
): (<A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>) =>
  pooled(
    'settleArray',
    S,
    options,
    (S) =>
      <B>(results: ReadonlyArray<EitherOrBoth<L, B>>) =>
        EB.settleArray(S)<EitherOrBoth<L, B>, B>(identity)(results)
  )

/**
 * As `traverseArray`, one task at a time. It goes on after a Left; `traverseReadonlyArrayWithIndexSeq` stops.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseSeqArray = <L>(
  S: Semigroup<L>
): (<A, B>(f: (a: A) => TaskEitherOrBoth<L, B>) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>) =>
  pooled('traverseSeqArray', S, { concurrency: 1 }, EB.sequenceArray)

const untilLeft =
  <A, L, B>(
    as: ReadonlyArray<A>,
    f: (index: number, a: A) => TaskEitherOrBoth<L, B>
  ): Task<ReadonlyArray<EitherOrBoth<L, B>>> =>
  async () => {
    const results: Array<EitherOrBoth<L, B>> = []
    for (let i = 0; i < as.length; i++) {
      results.push(await f(i, as[i])())
      if (EB.isLeft(results[i])) break
    }
    return results
  }

const upToLeft =
  <L>(S: Semigroup<L>) =>
  <B>(results: ReadonlyArray<EitherOrBoth<L, B>>): EitherOrBoth<L, ReadonlyArray<B>> =>
    EB.traverseReadonlyArrayWithIndex(S)((_, result: EitherOrBoth<L, B>) => result)(results)

/** Safe: a traversal's right has one element for each of its input. */
const keepingNonEmpty = <A, L, B>(
  traversal: (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>
): ((as: ReadonlyNonEmptyArray<A>) => TaskEitherOrBoth<L, ReadonlyNonEmptyArray<B>>) =>
  traversal as (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyNonEmptyArray<B>>

/**
 * Runs a task for every element, all at once, and keeps the lefts up to the first Left. To keep them all, use
 * `traverseArray`.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyArrayWithIndex = <L>(
  S: Semigroup<L>
): (<A, B>(
  f: (index: number, a: A) => TaskEitherOrBoth<L, B>
) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>) => {
  checkSemigroup('traverseReadonlyArrayWithIndex', S)
  return (f) => (as) => T.Functor.map(T.traverseArrayWithIndex(f)(as), upToLeft(S))
}

/**
 * Runs one task at a time, up to the first Left, and keeps the lefts up to there.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyArrayWithIndexSeq = <L>(
  S: Semigroup<L>
): (<A, B>(
  f: (index: number, a: A) => TaskEitherOrBoth<L, B>
) => (as: ReadonlyArray<A>) => TaskEitherOrBoth<L, ReadonlyArray<B>>) => {
  checkSemigroup('traverseReadonlyArrayWithIndexSeq', S)
  return (f) => (as) => T.Functor.map(untilLeft(as, f), upToLeft(S))
}

/**
 * As `traverseReadonlyArrayWithIndex`, for a non-empty array.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyNonEmptyArrayWithIndex = <L>(
  S: Semigroup<L>
): (<A, B>(
  f: (index: number, a: A) => TaskEitherOrBoth<L, B>
) => (as: ReadonlyNonEmptyArray<A>) => TaskEitherOrBoth<L, ReadonlyNonEmptyArray<B>>) => {
  checkSemigroup('traverseReadonlyNonEmptyArrayWithIndex', S)
  return (f) => keepingNonEmpty(traverseReadonlyArrayWithIndex(S)(f))
}

/**
 * As `traverseReadonlyArrayWithIndexSeq`, for a non-empty array.
 *
 * @category traversing
 * @since 0.1.0
 */
export const traverseReadonlyNonEmptyArrayWithIndexSeq = <L>(
  S: Semigroup<L>
): (<A, B>(
  f: (index: number, a: A) => TaskEitherOrBoth<L, B>
) => (as: ReadonlyNonEmptyArray<A>) => TaskEitherOrBoth<L, ReadonlyNonEmptyArray<B>>) => {
  checkSemigroup('traverseReadonlyNonEmptyArrayWithIndexSeq', S)
  return (f) => keepingNonEmpty(traverseReadonlyArrayWithIndexSeq(S)(f))
}

/**
 * Maps the right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Functor: Functor2<URI> = { URI, map: (fa, f) => map(f)(fa) }

/**
 * Lifts a value to a Right.
 *
 * @category instances
 * @since 0.1.0
 */
export const Pointed: Pointed2<URI> = { URI, of }

/**
 * Maps either side.
 *
 * @category instances
 * @since 0.1.0
 */
export const Bifunctor: Bifunctor2<URI> = {
  URI,
  bimap: (fa, f, g) => bimap(f, g)(fa),
  mapLeft: (fa, f) => mapLeft(f)(fa)
}

/**
 * Lifts an `Either`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromEither: FromEither2<URI> = { URI, fromEither }

/**
 * Lifts a `These`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromThese: FromThese2<URI> = { URI, fromThese }

/**
 * Lifts an `IO`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromIO: FromIO2<URI> = { URI, fromIO }

/**
 * Lifts a `Task`.
 *
 * @category instances
 * @since 0.1.0
 */
export const FromTask: FromTask2<URI> = { URI, fromIO, fromTask }

/**
 * As `getApplicative`, without `of`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getApply = <L>(A: Apply1<T.URI>, S: Semigroup<L>): Apply2C<URI, L> => {
  checkSemigroup('getApply', S)
  return { ...TT.getApply(A, S), URI }
}

/**
 * The accumulating instance. `A` is `ApplyPar` or `ApplySeq` of `fp-ts/Task`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getApplicative = <L>(A: Apply1<T.URI>, S: Semigroup<L>): Applicative2C<URI, L> => {
  checkSemigroup('getApplicative', S)
  return { ...getApply(A, S), of }
}

/**
 * As `getMonad`, without `of`.
 *
 * @category instances
 * @since 0.1.0
 */
export const getChain = <L>(S: Semigroup<L>): Chain2C<URI, L> => {
  checkSemigroup('getChain', S)
  const { chain, _E } = TT.getChain(S)
  return { ...Functor, _E, chain, ap: (fab, fa) => chain(fab, (f) => map(f)(fa)) }
}

/**
 * Runs one task at a time and stops at the first Left, in `ap` as in `chain`. `getApplicative` goes on.
 *
 * @category instances
 * @since 0.1.0
 */
export const getMonad = <L>(S: Semigroup<L>): Monad2C<URI, L> & MonadTask2C<URI, L> & MonadThrow2C<URI, L> => {
  checkSemigroup('getMonad', S)
  return { ...getChain(S), ...FromTask, of, throwError: left }
}

/**
 * The empty record that `bind`, `apS` and `let` add to.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as S from 'fp-ts/string'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 * import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
 *
 * const apS = TEB.apS(S.Semigroup)
 * const task = pipe(TEB.Do, apS('user', TEB.both('stale', 'ann')), apS('unread', TEB.right(2)))
 * task().then((result) => assert.deepStrictEqual(result, EB.both('stale', { user: 'ann', unread: 2 })))
 *
 * @category do notation
 * @since 0.1.0
 */
export const Do: TaskEitherOrBoth<never, Record<never, never>> = /*#__PURE__*/ fromThese(EB.Do)

/**
 * The empty tuple, to start a tuple of results from.
 *
 * @category do notation
 * @since 0.1.0
 */
export const ApT: TaskEitherOrBoth<never, readonly []> = TT.ApT

/**
 * Starts a record with the right under a name.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bindTo: <N extends string>(
  name: N
) => <L, A>(fa: TaskEitherOrBoth<L, A>) => TaskEitherOrBoth<L, { readonly [K in N]: A }> =
  /*#__PURE__*/ bindTo_(Functor)

const let_: <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
) => <L>(
  fa: TaskEitherOrBoth<L, A>
) => TaskEitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = /*#__PURE__*/ let__(Functor)

export {
  /**
   * Adds a plain value to the record.
   *
   * @category do notation
   * @since 0.1.0
   */
  let_ as let
}

/**
 * Adds the right of a task that may depend on earlier ones. It doesn't run after a Left.
 *
 * @category do notation
 * @since 0.1.0
 */
export const bind: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => TaskEitherOrBoth<L, B>
) => (
  fa: TaskEitherOrBoth<L, A>
) => TaskEitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) => {
  checkSemigroup('bind', S)
  return bind_(getChain(S))
}

/**
 * Adds the right of an independent task, which runs at the same time, and whose left is kept even after a Left.
 *
 * @category do notation
 * @since 0.1.0
 */
export const apS: <L>(
  S: Semigroup<L>
) => <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  fb: TaskEitherOrBoth<L, B>
) => (
  fa: TaskEitherOrBoth<L, A>
) => TaskEitherOrBoth<L, { readonly [K in N | keyof A]: K extends keyof A ? A[K] : B }> = (S) => {
  checkSemigroup('apS', S)
  return apS_(getApply(T.ApplyPar, S))
}
