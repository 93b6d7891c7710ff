/**
 * Functions from types to types, which say where in a larger type a witness applies.
 *
 * @since 0.1.0
 */
import type { Phantom } from './internal/phantom'
import { equal } from './internal/proofs'
import type { TypeEq } from './TypeEq'

declare const brand: unique symbol

/**
 * A function on types. Extend it, and write `out` in terms of `this['arg']`. Narrow `arg` to take only some types.
 * `this` can't stand inside an object type, so name such a type first: `Box<this['arg']>`.
 *
 * @example
 * import * as TypeFn from 'fp-ts-any-of/witness/TypeFn'
 *
 * interface ArrayOf extends TypeFn.TypeFn {
 *   readonly out: Array<this['arg']>
 * }
 * const names: TypeFn.Apply<ArrayOf, string> = ['a']
 * assert.deepStrictEqual(names, ['a'])
 *
 * @category model
 * @since 0.1.0
 */
export interface TypeFn {
  readonly arg: unknown
  readonly out: unknown
}

/**
 * The result of `F` for the argument `A`.
 *
 * @category model
 * @since 0.1.0
 */
export type Apply<F extends TypeFn, A> = (F & { readonly arg: A })['out']

/**
 * A proof that `G` undoes `F`, and so that `F` never gives one result for two arguments.
 *
 * @category model
 * @since 0.1.0
 */
export interface Injective<F extends TypeFn, G extends TypeFn> {
  readonly _tag: 'Injective'
  readonly [brand]: Phantom<F, G>
}

// `infer` can read back a parameter that a type never uses, as in `interface Id<A> { id: string }`, though the compiler
// takes all such Ids for one type. So two results are compared as well.
type Probe<F extends TypeFn, N> = Apply<F, F['arg'] & { readonly [brand]: N }>
type UsesItsArgument<F extends TypeFn> = [Probe<F, 1>] extends [Probe<F, 2>]
  ? 'this function gives one result for different arguments'
  : unknown

const INJECTIVE = /*#__PURE__*/ Object.freeze({ _tag: 'Injective' })

/**
 * Proves that `G` undoes `F`. Pass `TypeEq.refl`, which fits only if the compiler can see that for every argument.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'
 * import * as TypeFn from 'fp-ts-any-of/witness/TypeFn'
 *
 * interface ArrayOf extends TypeFn.TypeFn {
 *   readonly out: Array<this['arg']>
 * }
 * interface ElementOf extends TypeFn.TypeFn {
 *   readonly out: this['arg'] extends Array<infer A> ? A : never
 * }
 * const arrays = TypeFn.injective<ArrayOf, ElementOf>(TypeEq.refl)
 * const elements = pipe(TypeEq.refl<Array<number>>(), TypeEq.unlift(arrays))
 * assert.deepStrictEqual(TypeEq.toRight(elements)(1), 1)
 *
 * @category constructors
 * @since 0.1.0
 */
export const injective = <F extends TypeFn, G extends TypeFn>(
  proof: (<A extends F['arg']>() => TypeEq<Apply<G, Apply<F, A>>, A>) & UsesItsArgument<F>
): Injective<F, G> => {
  equal(proof())
  // Safe: the brand exists only in the type.
  return INJECTIVE as Injective<F, G>
}
