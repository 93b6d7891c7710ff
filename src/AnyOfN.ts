/**
 * Any of 4, 8 or 16 things, as a balanced tree of `AnyOf` in which an empty subtree is absent.
 *
 * A tree is an ordinary `AnyOf`, so that module's functions, instances and codecs work on it. A leaf is named by its
 * path from the root: `'lr'` is the right of the left.
 *
 * @since 0.1.0
 */
import type { Option } from 'fp-ts/Option'
import type { AnyOf } from './AnyOf'
import { none, some } from './internal/option'
import * as sides from './internal/sides'
import type { LeftOf, RightOf } from './internal/sides'

/**
 * Any of four things. A type that is left out is the one before it.
 *
 * @category model
 * @since 0.1.0
 */
export type AnyOf4<A, B = A, C = B, D = C> = AnyOf<AnyOf<A, B>, AnyOf<C, D>>

/**
 * Any of eight things. A type that is left out is the one before it.
 *
 * @category model
 * @since 0.1.0
 */
export type AnyOf8<A, B = A, C = B, D = C, E = D, F = E, G = F, H = G> = AnyOf<AnyOf4<A, B, C, D>, AnyOf4<E, F, G, H>>

/**
 * Any of sixteen things. A type that is left out is the one before it.
 *
 * @category model
 * @since 0.1.0
 */
export type AnyOf16<
  A,
  B = A,
  C = B,
  D = C,
  E = D,
  F = E,
  G = F,
  H = G,
  I = H,
  J = I,
  K = J,
  L = K,
  M = L,
  N = M,
  O = N,
  P = O
> = AnyOf<AnyOf8<A, B, C, D, E, F, G, H>, AnyOf8<I, J, K, L, M, N, O, P>>

/**
 * The number of leaves that a tree can have.
 *
 * @category model
 * @since 0.1.0
 */
export type Width = 2 | 4 | 8 | 16

type Step = 'l' | 'r'

/**
 * The way from the root to a leaf or a subtree: one to four steps, each `l` or `r`.
 *
 * @category model
 * @since 0.1.0
 */
export type Path = Step | `${Step}${Step}` | `${Step}${Step}${Step}` | `${Step}${Step}${Step}${Step}`

type Twice<T extends ReadonlyArray<unknown>> = readonly [...T, ...T]
type Options2 = Twice<[Option<unknown>]>
type Options = Options2 | Twice<Options2> | Twice<Twice<Options2>> | Twice<Twice<Twice<Options2>>>

type ValueOf<O> = O extends { readonly value: infer A } ? A : never
type Values<T> = Extract<{ [K in keyof T]: ValueOf<T[K]> }, ReadonlyArray<unknown>>

type Grown<V extends ReadonlyArray<unknown>> = V['length'] extends 2
  ? AnyOf<V[0], V[1]>
  : V['length'] extends 4
  ? AnyOf4<V[0], V[1], V[2], V[3]>
  : V['length'] extends 8
  ? AnyOf8<V[0], V[1], V[2], V[3], V[4], V[5], V[6], V[7]>
  : AnyOf16<V[0], V[1], V[2], V[3], V[4], V[5], V[6], V[7], V[8], V[9], V[10], V[11], V[12], V[13], V[14], V[15]>

type AnyTree = { 2: AnyOf<unknown>; 4: AnyOf4<unknown>; 8: AnyOf8<unknown>; 16: AnyOf16<unknown> }

// One step a width, not a recursion on it: while the width is generic, the compiler would expand that without end.
type Leaves2<T> = readonly [Option<LeftOf<T>>, Option<RightOf<T>>]
type Leaves4<T> = readonly [...Leaves2<LeftOf<T>>, ...Leaves2<RightOf<T>>]
type Leaves8<T> = readonly [...Leaves4<LeftOf<T>>, ...Leaves4<RightOf<T>>]
type Leaves16<T> = readonly [...Leaves8<LeftOf<T>>, ...Leaves8<RightOf<T>>]
type Leaves<T, N extends Width> = { 2: Leaves2<T>; 4: Leaves4<T>; 8: Leaves8<T>; 16: Leaves16<T> }[N]

// The widest tree that has an AnyOf at every step of the path.
type Reaching<P> = P extends `l${infer Rest}`
  ? AnyOf<Reaching<Rest>, unknown>
  : P extends `r${infer Rest}`
  ? AnyOf<unknown, Reaching<Rest>>
  : unknown
type At<T, P> = P extends `l${infer Rest}` ? At<LeftOf<T>, Rest> : P extends `r${infer Rest}` ? At<RightOf<T>, Rest> : T

const grow = (options: ReadonlyArray<Option<unknown>>): AnyOf<unknown> => {
  const half = options.length / 2
  return half > 1
    ? sides.fromOptions(
        sides.getEitherOrBoth(grow(options.slice(0, half))),
        sides.getEitherOrBoth(grow(options.slice(half)))
      )
    : sides.fromOptions(options[0], options[1])
}

/** Safe: the signatures below take only trees that have an AnyOf at every node above the leaves asked for. */
const children = (node: Option<unknown>): readonly [Option<unknown>, Option<unknown>] =>
  node._tag === 'Some' ? sides.toOptions(node.value as AnyOf<unknown>) : [none, none]

const leaves = (node: Option<unknown>, width: number): ReadonlyArray<Option<unknown>> =>
  width > 1 ? children(node).flatMap((child) => leaves(child, width / 2)) : [node]

/**
 * The tree of 2, 4, 8 or 16 options. Pad with `none` for another number.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AN from 'fp-ts-any-of/AnyOfN'
 *
 * assert.deepStrictEqual(AN.fromOptions([O.none, O.some(2), O.none, O.none]), AO.left(AO.right(2)))
 *
 * @category conversions
 * @since 0.1.0
 */
export function fromOptions<T extends Options>(options: T): Grown<Values<T>>
export function fromOptions(options: Options): AnyOf<unknown> {
  return grow(options)
}

/**
 * The leaves of a tree, in order. The width is explicit because a leaf may itself be an `AnyOf`.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as AN from 'fp-ts-any-of/AnyOfN'
 *
 * const tree = AN.fromOptions([O.some('a'), O.none, O.none, O.some(4)])
 * assert.deepStrictEqual(pipe(tree, AN.toOptions(4)), [O.some('a'), O.none, O.none, O.some(4)])
 *
 * @category conversions
 * @since 0.1.0
 */
export function toOptions<N extends Width>(width: N): <T extends AnyTree[N]>(tree: T) => Leaves<T, N>
export function toOptions(width: Width): (tree: unknown) => ReadonlyArray<Option<unknown>> {
  return (tree) => leaves(some(tree), width)
}

/**
 * The leaf at a path, or the subtree at a shorter one. A path that is too deep doesn't compile.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as AN from 'fp-ts-any-of/AnyOfN'
 *
 * const tree = AN.fromOptions([O.some('a'), O.none, O.none, O.some(4)])
 * assert.deepStrictEqual(pipe(tree, AN.get('rr')), O.some(4))
 *
 * @category getters
 * @since 0.1.0
 */
export function get<P extends Path>(path: P): <T extends Reaching<P>>(tree: T) => Option<At<T, P>>
export function get(path: Path): (tree: unknown) => Option<unknown> {
  return (tree) => [...path].reduce((node, step) => children(node)[step === 'l' ? 0 : 1], some(tree))
}
