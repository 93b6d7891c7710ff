import { expectTypeOf } from 'expect-type'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import type { Either, Left, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import type { Kind2 } from 'fp-ts/HKT'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as P from 'fp-ts/pipeable'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import type { ReadonlyNonEmptyArray as NonEmpty } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import type { Show } from 'fp-ts/Show'
import * as S from 'fp-ts/string'
import type { These } from 'fp-ts/These'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import type { Both, EitherOrBoth, Partitioned } from 'fp-ts-any-of/EitherOrBoth'

declare const text: string
declare const n: number
declare const date: Date
declare const either: Either<string, number>
declare const fa: EitherOrBoth<string, number>
declare const fab: EitherOrBoth<string, (n: number) => boolean>
declare const fas: ReadonlyArray<EitherOrBoth<string, number>>

// model
expectTypeOf<EitherOrBoth<string>>().toEqualTypeOf<EitherOrBoth<string, string>>()
expectTypeOf<Kind2<EB.URI, string, number>>().toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf<typeof EB.URI>().toEqualTypeOf<'EitherOrBoth'>()
const fromEither: EitherOrBoth<string, number> = either
expectTypeOf<EB.These<string, number>>().toEqualTypeOf<These<string, number>>()
expectTypeOf(fa).toEqualTypeOf<These<string, number>>()
// @ts-expect-error it may be a Both
const toEither: Either<string, number> = fa
// @ts-expect-error values are readonly
if (EB.isBoth(fa)) fa.left = ''

// constructors and conversions
expectTypeOf(pipe(text, EB.left)).toEqualTypeOf<EitherOrBoth<string, never>>()
expectTypeOf(pipe(n, EB.right)).toEqualTypeOf<EitherOrBoth<never, number>>()
expectTypeOf(pipe(n, EB.of)).toEqualTypeOf<EitherOrBoth<never, number>>()
expectTypeOf(EB.both(text, n)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(O.some(n), EB.leftOrBoth(text))).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(O.some(text), EB.rightOrBoth(n))).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(either, EB.fromEither)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe([text, n] as const, EB.fromTuple)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(EB.fromOptions(O.some(text), O.some(n))).toEqualTypeOf<Option<EitherOrBoth<string, number>>>()
expectTypeOf(EB.fromNullables(text as string | null, n as number | undefined)).toEqualTypeOf<
  Option<EitherOrBoth<string, number>>
>()
expectTypeOf(
  pipe(
    O.some(n),
    EB.fromOption(() => text)
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    text,
    EB.fromOptionK(() => text)((s: string) => O.some(s.length))
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    n,
    EB.fromPredicate(
      (a) => a > 0,
      (a) => a.toFixed()
    )
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    n as unknown,
    EB.fromPredicate(N.isNumber, () => text)
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(fa, EB.toOptions)).toEqualTypeOf<readonly [Option<string>, Option<number>]>()
expectTypeOf(
  pipe(
    fa,
    EB.toTuple2(
      () => '',
      () => 0
    )
  )
).toEqualTypeOf<readonly [string, number]>()
expectTypeOf(pipe(fa, EB.toEither)).toEqualTypeOf<Either<string, number>>()

// guards narrow both ways
if (EB.isLeft(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string>>()
else expectTypeOf(fa).toEqualTypeOf<Right<number> | Both<string, number>>()
if (EB.isRight(fa)) expectTypeOf(fa).toEqualTypeOf<Right<number>>()
else expectTypeOf(fa).toEqualTypeOf<Left<string> | Both<string, number>>()
if (EB.isBoth(fa)) expectTypeOf(fa).toEqualTypeOf<Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Left<string> | Right<number>>()
if (EB.hasLeft(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string> | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Right<number>>()
if (EB.hasRight(fa)) expectTypeOf(fa).toEqualTypeOf<Right<number> | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Left<string>>()
expectTypeOf(fas.filter(EB.hasRight)).toEqualTypeOf<Array<Right<number> | Both<string, number>>>()
expectTypeOf(pipe(fas, RA.filter(EB.isBoth))).toEqualTypeOf<ReadonlyArray<Both<string, number>>>()

// getters
expectTypeOf(pipe(fa, EB.getLeft)).toEqualTypeOf<Option<string>>()
expectTypeOf(pipe(fa, EB.getRight)).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(fa, EB.getLeftOnly)).toEqualTypeOf<Option<string>>()
expectTypeOf(pipe(fa, EB.getRightOnly)).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(fa, EB.getBoth)).toEqualTypeOf<Option<readonly [string, number]>>()
expectTypeOf(pipe(fa, EB.getEither)).toEqualTypeOf<Option<Either<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    EB.getOrElse((l) => l.length)
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    EB.getLeftOrElse((r) => r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    EB.getOrElseW(() => null)
  )
).toEqualTypeOf<number | null>()
expectTypeOf(
  pipe(
    fa,
    EB.getLeftOrElseW(() => null)
  )
).toEqualTypeOf<string | null>()
// prettier-ignore
// @ts-expect-error the fallback has another type
pipe(fa, EB.getOrElse(() => null))

// pattern matching
expectTypeOf(
  pipe(
    fa,
    EB.match(
      (l) => l.length,
      (r) => r,
      (l, r) => l.length + r
    )
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    EB.fold(
      (l) => l.length,
      (r) => r,
      (l, r) => l.length + r
    )
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    EB.matchW(
      (l) => l,
      (r) => r,
      (l, r) => l.length > r
    )
  )
).toEqualTypeOf<string | number | boolean>()
expectTypeOf(
  pipe(
    fa,
    EB.foldW(
      (l) => l,
      (r) => r,
      (l, r) => l.length > r
    )
  )
).toEqualTypeOf<string | number | boolean>()
expectTypeOf(
  pipe(
    fa,
    EB.merge((l, r) => l.length > r)
  )
).toEqualTypeOf<string | number | boolean>()
// prettier-ignore
// @ts-expect-error a handler is missing
pipe(fa, EB.match(() => 0, () => 0))

// mapping and setting
expectTypeOf(
  pipe(
    fa,
    EB.map((r) => r > 0)
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    EB.mapLeft((l) => l.length)
  )
).toEqualTypeOf<EitherOrBoth<number, number>>()
expectTypeOf(
  pipe(
    fa,
    EB.bimap(
      (l) => l.length,
      (r) => r > 0
    )
  )
).toEqualTypeOf<EitherOrBoth<number, boolean>>()
expectTypeOf(pipe(fab, EB.flap(n))).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(pipe(fa, EB.swap)).toEqualTypeOf<EitherOrBoth<number, string>>()
expectTypeOf(pipe(fa, EB.withLeft(date))).toEqualTypeOf<EitherOrBoth<Date, number>>()
expectTypeOf(pipe(fa, EB.withRight(date))).toEqualTypeOf<EitherOrBoth<string, Date>>()
expectTypeOf(
  pipe(
    fa,
    EB.ensureLeft(() => date)
  )
).toEqualTypeOf<EitherOrBoth<string | Date, number>>()
expectTypeOf(
  pipe(
    fa,
    EB.ensureRight(() => date)
  )
).toEqualTypeOf<EitherOrBoth<string, number | Date>>()
expectTypeOf(pipe(fa, EB.addLeft(S.Semigroup)('a'))).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(fa, EB.addRight(N.SemigroupSum)(1))).toEqualTypeOf<EitherOrBoth<string, number>>()

// sequencing
expectTypeOf(
  pipe(
    fa,
    EB.flatMap(S.Semigroup)((r) => EB.right(r > 0))
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    EB.flatMap(S.Semigroup)((r) => (r > 0 ? EB.both('w', date) : EB.left('e')))
  )
).toEqualTypeOf<EitherOrBoth<string, Date>>()
expectTypeOf(
  pipe(
    fa,
    EB.flatMap(S.Semigroup)((r) => E.right(r > 0))
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(pipe(EB.right(fa), EB.flatten(S.Semigroup))).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    fa,
    EB.tap(S.Semigroup)((r) => EB.both(r.toFixed(), date))
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(fab, EB.ap(S.Semigroup)(fa))).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    EB.leftAndThen((l) => EB.left(l.length))
  )
).toEqualTypeOf<EitherOrBoth<number, number>>()
expectTypeOf(
  pipe(
    fa,
    EB.rightAndThen((r) => EB.right(r > 0))
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    EB.orElse((l) => EB.right(l.length))
  )
).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(
  pipe(
    fa,
    EB.orElseW((l) => EB.both(date, l))
  )
).toEqualTypeOf<EitherOrBoth<string | Date, number | string>>()
// @ts-expect-error the Semigroup is for another left
pipe(fa, EB.flatMap(N.SemigroupSum)(EB.right))

// folding and traversing
expectTypeOf(
  pipe(
    fa,
    EB.reduce('', (b, r) => b + r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    EB.reduceRight('', (r, b) => b + r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    EB.foldMap(S.Monoid)((r) => r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    EB.bifoldMap(S.Monoid)(
      (l) => l.trim(),
      (r) => r.toFixed()
    )
  )
).toEqualTypeOf<string>()
expectTypeOf(pipe(fa, EB.elem(N.Eq)(1))).toEqualTypeOf<boolean>()
expectTypeOf(
  pipe(
    fa,
    EB.exists((r) => r > 0)
  )
).toEqualTypeOf<boolean>()
expectTypeOf(
  pipe(
    fa,
    EB.traverse(O.Applicative)((r) => O.some(r > 0))
  )
).toEqualTypeOf<Option<EitherOrBoth<string, boolean>>>()
expectTypeOf(pipe(EB.both(text, O.some(n)), EB.sequence(O.Applicative))).toEqualTypeOf<
  Option<EitherOrBoth<string, number>>
>()
expectTypeOf(
  pipe(
    fa,
    EB.bitraverse(O.Applicative)(
      (l) => O.some(l.length),
      (r) => O.some(r > 0)
    )
  )
).toEqualTypeOf<Option<EitherOrBoth<number, boolean>>>()
expectTypeOf(
  pipe(
    fa,
    EB.bitraverse(E.Applicative)(
      () => either,
      () => either
    )
  )
).toEqualTypeOf<Either<string, EitherOrBoth<number, number>>>()

// arrays
expectTypeOf(
  pipe(
    [n],
    EB.traverseArray(S.Semigroup)((a) => EB.right(a > 0))
  )
).toEqualTypeOf<EitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(pipe(fas, EB.sequenceArray(S.Semigroup))).toEqualTypeOf<EitherOrBoth<string, ReadonlyArray<number>>>()
expectTypeOf(
  pipe(
    [n],
    EB.traverseReadonlyArrayWithIndex(S.Semigroup)((i, a) => EB.right(a > i))
  )
).toEqualTypeOf<EitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    RNEA.of(n),
    EB.traverseReadonlyNonEmptyArrayWithIndex(S.Semigroup)((i, a) => EB.right(a > i))
  )
).toEqualTypeOf<EitherOrBoth<string, NonEmpty<boolean>>>()
expectTypeOf(pipe(RNEA.of(fa), EB.concatAll(S.Semigroup, N.SemigroupSum))).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(pipe(fas, EB.partitionArray)).toEqualTypeOf<Partitioned<string, number>>()
expectTypeOf(pipe(fas, EB.separateArray)).toEqualTypeOf<Separated<ReadonlyArray<string>, ReadonlyArray<number>>>()
expectTypeOf(pipe(RNEA.of(either), EB.partitionEithers)).toEqualTypeOf<
  EitherOrBoth<NonEmpty<string>, NonEmpty<number>>
>()
// @ts-expect-error the array may be empty
pipe(fas, EB.concatAll(S.Semigroup, N.SemigroupSum))
expectTypeOf(pipe(EB.both(fa, date), EB.assoc)).toEqualTypeOf<EitherOrBoth<string, EitherOrBoth<number, Date>>>()
expectTypeOf(pipe(EB.both(date, fa), EB.unassoc)).toEqualTypeOf<EitherOrBoth<EitherOrBoth<Date, string>, number>>()

// do notation
expectTypeOf(
  pipe(
    EB.Do,
    EB.bind(S.Semigroup)('x', () => fa),
    EB.apS(S.Semigroup)('y', EB.right(date)),
    EB.let('z', ({ x }) => x > 0)
  )
).toEqualTypeOf<EitherOrBoth<string, { readonly x: number; readonly y: Date; readonly z: boolean }>>()
expectTypeOf(pipe(fa, EB.bindTo('x'))).toEqualTypeOf<EitherOrBoth<string, { readonly x: number }>>()
expectTypeOf(EB.ApT).toEqualTypeOf<EitherOrBoth<never, readonly []>>()
// @ts-expect-error the name is taken
pipe(fa, EB.bindTo('x'), EB.apS(S.Semigroup)('x', fa))

// instances, through fp-ts's own functions
expectTypeOf(EB.getEq(S.Eq, N.Eq)).toEqualTypeOf<Eq<EitherOrBoth<string, number>>>()
expectTypeOf(EB.getOrd(S.Ord, N.Ord)).toEqualTypeOf<Ord<EitherOrBoth<string, number>>>()
expectTypeOf(EB.getShow(S.Show, N.Show)).toEqualTypeOf<Show<EitherOrBoth<string, number>>>()
expectTypeOf(EB.getSemigroup(S.Semigroup, N.SemigroupSum)).toEqualTypeOf<Semigroup<EitherOrBoth<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    P.map(EB.Functor)((r) => r > 0)
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    P.mapLeft(EB.Bifunctor)((l) => l.length)
  )
).toEqualTypeOf<EitherOrBoth<number, number>>()
expectTypeOf(
  pipe(
    fa,
    P.foldMap(EB.Foldable)(S.Monoid)((r) => r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(EB.Traversable.traverse(O.Applicative)(fa, O.some)).toEqualTypeOf<Option<EitherOrBoth<string, number>>>()
expectTypeOf(EB.Pointed.of<string, number>(n)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(EB.FromEither.fromEither(either)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(EB.FromThese.fromThese(either)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(sequenceS(EB.getApply(S.Semigroup))({ x: fa })).toEqualTypeOf<EitherOrBoth<string, { x: number }>>()
expectTypeOf(pipe(fas, RA.sequence(EB.getApplicative(S.Semigroup)))).toEqualTypeOf<
  EitherOrBoth<string, ReadonlyArray<number>>
>()
expectTypeOf(
  pipe(
    fa,
    P.chain(EB.getChain(S.Semigroup))((r) => EB.right(r > 0))
  )
).toEqualTypeOf<EitherOrBoth<string, boolean>>()
expectTypeOf(EB.getMonad(S.Semigroup).throwError<number>(text)).toEqualTypeOf<EitherOrBoth<string, number>>()
expectTypeOf(EB.getChainRec(S.Semigroup).chainRec(text, () => EB.right(either))).toEqualTypeOf<
  EitherOrBoth<string, number>
>()

// filterOrElse
declare const unfiltered: EitherOrBoth<string, string | number>
const orFail = EB.filterOrElse(S.Semigroup)
expectTypeOf(
  pipe(
    unfiltered,
    orFail(
      (r) => r !== 0,
      (r) => r.toString()
    )
  )
).toEqualTypeOf<EitherOrBoth<string, string | number>>()
expectTypeOf(pipe(unfiltered, orFail(S.isString, String))).toEqualTypeOf<EitherOrBoth<string, string>>()
expectTypeOf(pipe(EB.right(1), orFail(Number.isInteger, String))).toEqualTypeOf<EitherOrBoth<string, number>>()
// @ts-expect-error a left of another type
pipe(unfiltered, orFail(S.isString, Number))

// toEitherStrict and settleArray
expectTypeOf(pipe(unfiltered, EB.toEitherStrict)).toEqualTypeOf<Either<string, string | number>>()
expectTypeOf(
  pipe(
    [1],
    EB.settleArray(S.Semigroup)((n) => (n > 1 ? EB.left('a') : EB.right(n > 0)))
  )
).toEqualTypeOf<EitherOrBoth<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    ['1'],
    EB.settleArray(S.Semigroup)((s) => E.tryCatch(() => BigInt(s), String))
  )
).toEqualTypeOf<EitherOrBoth<string, ReadonlyArray<bigint>>>()
// @ts-expect-error a left of another type
pipe([1], EB.settleArray(S.Semigroup)(EB.left<number>))
