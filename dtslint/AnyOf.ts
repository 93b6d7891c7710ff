import { expectTypeOf } from 'expect-type'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import type { Either, Left, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import type { Kind2 } from 'fp-ts/HKT'
import type { Monoid } from 'fp-ts/Monoid'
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
import * as T from 'fp-ts/Task'
import * as AO from 'fp-ts-any-of/AnyOf'
import type { AnyOf, Neither } from 'fp-ts-any-of/AnyOf'
import type { Both, EitherOrBoth, Partitioned } from 'fp-ts-any-of/EitherOrBoth'

declare const text: string
declare const n: number
declare const date: Date
declare const either: Either<string, number>
declare const eitherOrBoth: EitherOrBoth<string, number>
declare const fa: AnyOf<string, number>
declare const fab: AnyOf<string, (n: number) => boolean>
declare const fas: ReadonlyArray<AnyOf<string, number>>

// model
expectTypeOf<AnyOf<string>>().toEqualTypeOf<AnyOf<string, string>>()
expectTypeOf<Kind2<AO.URI, string, number>>().toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf<typeof AO.URI>().toEqualTypeOf<'AnyOf'>()
const fromEither: AnyOf<string, number> = either
const fromEitherOrBoth: AnyOf<string, number> = eitherOrBoth
// @ts-expect-error it may be Neither
const toEitherOrBoth: EitherOrBoth<string, number> = fa
// @ts-expect-error it may be a Both
const toEither: Either<string, number> = fa
// @ts-expect-error values are readonly
if (AO.isBoth(fa)) fa.left = ''

// constructors and conversions
expectTypeOf(AO.neither).toEqualTypeOf<AnyOf<never, never>>()
expectTypeOf(pipe(text, AO.left)).toEqualTypeOf<AnyOf<string, never>>()
expectTypeOf(pipe(n, AO.right)).toEqualTypeOf<AnyOf<never, number>>()
expectTypeOf(pipe(n, AO.of)).toEqualTypeOf<AnyOf<never, number>>()
expectTypeOf(AO.both(text, n)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(O.some(n), AO.leftOrBoth(text))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(O.some(text), AO.rightOrBoth(n))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(either, AO.fromEither)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe([text, n] as const, AO.fromTuple)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.fromOptions(O.some(text), O.some(n))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.fromNullables(text as string | null, n as number | undefined)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    O.some(n),
    AO.fromOption(() => text)
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    text,
    AO.fromOptionK(() => text)((s: string) => O.some(s.length))
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    n,
    AO.fromPredicate(
      (a) => a > 0,
      (a) => a.toFixed()
    )
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    n as unknown,
    AO.fromPredicate(N.isNumber, () => text)
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa, AO.toOptions)).toEqualTypeOf<readonly [Option<string>, Option<number>]>()
expectTypeOf(
  pipe(
    fa,
    AO.toTuple2(
      () => '',
      () => 0
    )
  )
).toEqualTypeOf<readonly [string, number]>()
expectTypeOf(
  pipe(
    fa,
    AO.toEither(() => null)
  )
).toEqualTypeOf<Either<string | null, number>>()
expectTypeOf(pipe(fa, AO.toEitherPair)).toEqualTypeOf<
  readonly [Option<Either<string, number>>, Option<Either<string, number>>]
>()
expectTypeOf(pipe(O.some(eitherOrBoth), AO.flattenOption)).toEqualTypeOf<AnyOf<string, number>>()

// guards narrow both ways
if (AO.isLeft(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Right<number> | Both<string, number>>()
if (AO.isRight(fa)) expectTypeOf(fa).toEqualTypeOf<Right<number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Left<string> | Both<string, number>>()
if (AO.isBoth(fa)) expectTypeOf(fa).toEqualTypeOf<Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Left<string> | Right<number>>()
if (AO.hasLeft(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string> | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Right<number>>()
if (AO.hasRight(fa)) expectTypeOf(fa).toEqualTypeOf<Right<number> | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Left<string>>()
if (AO.isNeither(fa)) expectTypeOf(fa).toEqualTypeOf<Neither>()
else expectTypeOf(fa).toEqualTypeOf<Left<string> | Right<number> | Both<string, number>>()
if (AO.isAny(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string> | Right<number> | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither>()
if (AO.isEither(fa)) expectTypeOf(fa).toEqualTypeOf<Left<string> | Right<number>>()
else expectTypeOf(fa).toEqualTypeOf<Neither | Both<string, number>>()
if (AO.isNeitherOrBoth(fa)) expectTypeOf(fa).toEqualTypeOf<Neither | Both<string, number>>()
else expectTypeOf(fa).toEqualTypeOf<Left<string> | Right<number>>()
expectTypeOf(fas.filter(AO.hasRight)).toEqualTypeOf<Array<Right<number> | Both<string, number>>>()
expectTypeOf(pipe(fas, RA.filter(AO.isBoth))).toEqualTypeOf<ReadonlyArray<Both<string, number>>>()

// getters
expectTypeOf(pipe(fa, AO.getLeft)).toEqualTypeOf<Option<string>>()
expectTypeOf(pipe(fa, AO.getRight)).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(fa, AO.getLeftOnly)).toEqualTypeOf<Option<string>>()
expectTypeOf(pipe(fa, AO.getRightOnly)).toEqualTypeOf<Option<number>>()
expectTypeOf(pipe(fa, AO.getBoth)).toEqualTypeOf<Option<readonly [string, number]>>()
expectTypeOf(pipe(fa, AO.getEither)).toEqualTypeOf<Option<Either<string, number>>>()
expectTypeOf(pipe(fa, AO.getEitherOrBoth)).toEqualTypeOf<Option<EitherOrBoth<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    AO.getOrElse(() => 0)
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    AO.getLeftOrElse(() => '')
  )
).toEqualTypeOf<string>()
expectTypeOf(pipe(fa, AO.expectLeft(''))).toEqualTypeOf<string>()
expectTypeOf(pipe(fa, AO.expectRight(''))).toEqualTypeOf<number>()
expectTypeOf(pipe(fa, AO.expectBoth(''))).toEqualTypeOf<readonly [string, number]>()
expectTypeOf(pipe(fa, AO.expectEither(''))).toEqualTypeOf<Either<string, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.getOrElseW(() => null)
  )
).toEqualTypeOf<number | null>()
expectTypeOf(
  pipe(
    fa,
    AO.getLeftOrElseW(() => null)
  )
).toEqualTypeOf<string | null>()
// prettier-ignore
// @ts-expect-error the fallback has another type
pipe(fa, AO.getOrElse(() => null))

// pattern matching
expectTypeOf(
  pipe(
    fa,
    AO.match(
      () => 0,
      (l) => l.length,
      (r) => r,
      (l, r) => l.length + r
    )
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    AO.fold(
      () => 0,
      (l) => l.length,
      (r) => r,
      (l, r) => l.length + r
    )
  )
).toEqualTypeOf<number>()
expectTypeOf(
  pipe(
    fa,
    AO.matchW(
      () => null,
      (l) => l,
      (r) => r,
      (l, r) => l.length > r
    )
  )
).toEqualTypeOf<string | number | boolean | null>()
expectTypeOf(
  pipe(
    fa,
    AO.foldW(
      () => null,
      (l) => l,
      (r) => r,
      (l, r) => l.length > r
    )
  )
).toEqualTypeOf<string | number | boolean | null>()
expectTypeOf(
  pipe(
    fa,
    AO.merge(
      () => 0,
      (l, r) => l.length > r
    )
  )
).toEqualTypeOf<string | number | boolean>()
// prettier-ignore
// @ts-expect-error a handler is missing
pipe(fa, AO.match(() => 0, () => 0, () => 0))

// mapping and setting
expectTypeOf(
  pipe(
    fa,
    AO.map((r) => r > 0)
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    AO.mapLeft((l) => l.length)
  )
).toEqualTypeOf<AnyOf<number, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.bimap(
      (l) => l.length,
      (r) => r > 0
    )
  )
).toEqualTypeOf<AnyOf<number, boolean>>()
expectTypeOf(pipe(fab, AO.flap(n))).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(pipe(fa, AO.swap)).toEqualTypeOf<AnyOf<number, string>>()
expectTypeOf(pipe(fa, AO.withLeft(date))).toEqualTypeOf<AnyOf<Date, number>>()
expectTypeOf(pipe(fa, AO.withRight(date))).toEqualTypeOf<AnyOf<string, Date>>()
expectTypeOf(
  pipe(
    fa,
    AO.ensureLeft(() => date)
  )
).toEqualTypeOf<AnyOf<string | Date, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.ensureRight(() => date)
  )
).toEqualTypeOf<AnyOf<string, number | Date>>()
expectTypeOf(pipe(fa, AO.addLeft(S.Semigroup)('a'))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa, AO.addRight(N.SemigroupSum)(1))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa, AO.keepLeft)).toEqualTypeOf<AnyOf<string, never>>()
expectTypeOf(pipe(fa, AO.keepRight)).toEqualTypeOf<AnyOf<never, number>>()
expectTypeOf(pipe(fa, AO.subtract(AO.left(date)))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa, AO.combine(fa))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa, AO.combine(AO.left(date)))).toEqualTypeOf<AnyOf<string | Date, number>>()

// sequencing
expectTypeOf(
  pipe(
    fa,
    AO.flatMap(S.Semigroup)((r) => AO.right(r > 0))
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    AO.flatMap(S.Semigroup)((r) => (r > 0 ? AO.both('w', date) : AO.left('e')))
  )
).toEqualTypeOf<AnyOf<string, Date>>()
expectTypeOf(
  pipe(
    fa,
    AO.flatMap(S.Semigroup)((r) => E.right(r > 0))
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(pipe(AO.right(fa), AO.flatten(S.Semigroup))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.tap(S.Semigroup)((r) => AO.both(r.toFixed(), date))
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fab, AO.ap(S.Semigroup)(fa))).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    AO.leftAndThen((l) => AO.left(l.length))
  )
).toEqualTypeOf<AnyOf<number, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.rightAndThen((r) => AO.right(r > 0))
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    AO.orElse((l) => AO.right(l.length))
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.orElseW((l) => AO.both(date, l))
  )
).toEqualTypeOf<AnyOf<string | Date, number | string>>()
// @ts-expect-error the Semigroup is for another left
pipe(fa, AO.flatMap(N.SemigroupSum)(AO.right))

// filtering
expectTypeOf(
  pipe(
    fa,
    AO.filter((r) => r > 0)
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fa as AnyOf<string, unknown>, AO.filter(N.isNumber))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    fa,
    AO.filterMap((r) => O.some(r > 0))
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(pipe(AO.both(text, O.some(n)), AO.compact)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(AO.both(text, either), AO.separate)).toEqualTypeOf<
  Separated<AnyOf<string, string>, AnyOf<string, number>>
>()
expectTypeOf(
  pipe(
    fa,
    AO.partition((r) => r > 0)
  )
).toEqualTypeOf<Separated<AnyOf<string, number>, AnyOf<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    AO.partitionMap(() => either)
  )
).toEqualTypeOf<Separated<AnyOf<string, string>, AnyOf<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    AO.wither(T.ApplicativePar)((r) => T.of(O.some(r > 0)))
  )
).toEqualTypeOf<T.Task<AnyOf<string, boolean>>>()
expectTypeOf(
  pipe(
    fa,
    AO.wilt(T.ApplicativePar)(() => T.of(either))
  )
).toEqualTypeOf<T.Task<Separated<AnyOf<string, string>, AnyOf<string, number>>>>()

// folding and traversing
expectTypeOf(
  pipe(
    fa,
    AO.reduce('', (b, r) => b + r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    AO.reduceRight('', (r, b) => b + r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    AO.foldMap(S.Monoid)((r) => r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(
  pipe(
    fa,
    AO.bifoldMap(S.Monoid)(
      (l) => l.trim(),
      (r) => r.toFixed()
    )
  )
).toEqualTypeOf<string>()
expectTypeOf(pipe(fa, AO.elem(N.Eq)(1))).toEqualTypeOf<boolean>()
expectTypeOf(
  pipe(
    fa,
    AO.exists((r) => r > 0)
  )
).toEqualTypeOf<boolean>()
expectTypeOf(
  pipe(
    fa,
    AO.traverse(O.Applicative)((r) => O.some(r > 0))
  )
).toEqualTypeOf<Option<AnyOf<string, boolean>>>()
expectTypeOf(pipe(AO.both(text, O.some(n)), AO.sequence(O.Applicative))).toEqualTypeOf<Option<AnyOf<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    AO.bitraverse(O.Applicative)(
      (l) => O.some(l.length),
      (r) => O.some(r > 0)
    )
  )
).toEqualTypeOf<Option<AnyOf<number, boolean>>>()
expectTypeOf(
  pipe(
    fa,
    AO.bitraverse(E.Applicative)(
      () => either,
      () => either
    )
  )
).toEqualTypeOf<Either<string, AnyOf<number, number>>>()

// arrays
expectTypeOf(
  pipe(
    [n],
    AO.traverseArray(S.Semigroup)((a) => AO.right(a > 0))
  )
).toEqualTypeOf<AnyOf<string, ReadonlyArray<boolean>>>()
expectTypeOf(pipe(fas, AO.sequenceArray(S.Semigroup))).toEqualTypeOf<AnyOf<string, ReadonlyArray<number>>>()
expectTypeOf(
  pipe(
    [n],
    AO.traverseReadonlyArrayWithIndex(S.Semigroup)((i, a) => AO.right(a > i))
  )
).toEqualTypeOf<AnyOf<string, ReadonlyArray<boolean>>>()
expectTypeOf(
  pipe(
    RNEA.of(n),
    AO.traverseReadonlyNonEmptyArrayWithIndex(S.Semigroup)((i, a) => AO.right(a > i))
  )
).toEqualTypeOf<AnyOf<string, NonEmpty<boolean>>>()
expectTypeOf(pipe(fas, AO.concatAll(S.Semigroup, N.SemigroupSum))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(pipe(fas, AO.partitionArray)).toEqualTypeOf<Partitioned<string, number>>()
expectTypeOf(pipe(fas, AO.separateArray)).toEqualTypeOf<Separated<ReadonlyArray<string>, ReadonlyArray<number>>>()
expectTypeOf(pipe([either], AO.partitionEithers)).toEqualTypeOf<AnyOf<NonEmpty<string>, NonEmpty<number>>>()
expectTypeOf(pipe(AO.both(fa, date), AO.assoc)).toEqualTypeOf<AnyOf<string, AnyOf<number, Date>>>()
expectTypeOf(pipe(AO.both(date, fa), AO.unassoc)).toEqualTypeOf<AnyOf<AnyOf<Date, string>, number>>()

// do notation
expectTypeOf(
  pipe(
    AO.Do,
    AO.bind(S.Semigroup)('x', () => fa),
    AO.apS(S.Semigroup)('y', AO.right(date)),
    AO.let('z', ({ x }) => x > 0)
  )
).toEqualTypeOf<AnyOf<string, { readonly x: number; readonly y: Date; readonly z: boolean }>>()
expectTypeOf(pipe(fa, AO.bindTo('x'))).toEqualTypeOf<AnyOf<string, { readonly x: number }>>()
expectTypeOf(AO.ApT).toEqualTypeOf<AnyOf<never, readonly []>>()
// @ts-expect-error the name is taken
pipe(fa, AO.bindTo('x'), AO.apS(S.Semigroup)('x', fa))

// instances, through fp-ts's own functions
expectTypeOf(AO.getEq(S.Eq, N.Eq)).toEqualTypeOf<Eq<AnyOf<string, number>>>()
expectTypeOf(AO.getOrd(S.Ord, N.Ord)).toEqualTypeOf<Ord<AnyOf<string, number>>>()
expectTypeOf(AO.getShow(S.Show, N.Show)).toEqualTypeOf<Show<AnyOf<string, number>>>()
expectTypeOf(AO.getSemigroup(S.Semigroup, N.SemigroupSum)).toEqualTypeOf<Semigroup<AnyOf<string, number>>>()
expectTypeOf(AO.getMonoid(S.Semigroup, N.SemigroupSum)).toEqualTypeOf<Monoid<AnyOf<string, number>>>()
expectTypeOf(
  pipe(
    fa,
    P.map(AO.Functor)((r) => r > 0)
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(
  pipe(
    fa,
    P.mapLeft(AO.Bifunctor)((l) => l.length)
  )
).toEqualTypeOf<AnyOf<number, number>>()
expectTypeOf(
  pipe(
    fa,
    P.foldMap(AO.Foldable)(S.Monoid)((r) => r.toFixed())
  )
).toEqualTypeOf<string>()
expectTypeOf(AO.Traversable.traverse(O.Applicative)(fa, O.some)).toEqualTypeOf<Option<AnyOf<string, number>>>()
expectTypeOf(AO.Pointed.of<string, number>(n)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.FromEither.fromEither(either)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.FromThese.fromThese(either)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(sequenceS(AO.getApply(S.Semigroup))({ x: fa })).toEqualTypeOf<AnyOf<string, { x: number }>>()
expectTypeOf(pipe(fas, RA.sequence(AO.getApplicative(S.Semigroup)))).toEqualTypeOf<
  AnyOf<string, ReadonlyArray<number>>
>()
expectTypeOf(
  pipe(
    fa,
    P.chain(AO.getChain(S.Semigroup))((r) => AO.right(r > 0))
  )
).toEqualTypeOf<AnyOf<string, boolean>>()
expectTypeOf(AO.getMonad(S.Semigroup).throwError<number>(text)).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.getChainRec(S.Semigroup).chainRec(text, () => AO.right(either))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.Compactable.compact(AO.both(text, O.some(n)))).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(
  pipe(
    fa,
    P.filter(AO.Filterable)((r) => r > 0)
  )
).toEqualTypeOf<AnyOf<string, number>>()
expectTypeOf(AO.Witherable.wither(O.Applicative)(fa, (r) => O.some(O.some(r)))).toEqualTypeOf<
  Option<AnyOf<string, number>>
>()

// filterOrElse
declare const unfiltered: AnyOf<string, string | number>
const orFail = AO.filterOrElse(S.Semigroup)
expectTypeOf(
  pipe(
    unfiltered,
    orFail(
      (r) => r !== 0,
      (r) => r.toString()
    )
  )
).toEqualTypeOf<AnyOf<string, string | number>>()
expectTypeOf(pipe(unfiltered, orFail(S.isString, String))).toEqualTypeOf<AnyOf<string, string>>()
expectTypeOf(pipe(AO.right(1), orFail(Number.isInteger, String))).toEqualTypeOf<AnyOf<string, number>>()
// @ts-expect-error a left of another type
pipe(unfiltered, orFail(S.isString, Number))
