/**
 * A run-time key for any type: finding the same token again proves that the type is the same.
 *
 * @since 0.1.0
 */
import { none, type Option, some } from 'fp-ts/Option'
import type { Phantom } from './internal/phantom'
import { check, EQUAL, given } from './internal/proofs'
import type { TypeEq } from './TypeEq'

declare const brand: unique symbol

/**
 * A key that stands for `A`. It is known by identity, so a copy is another token; its name is only for people.
 *
 * @category model
 * @since 0.1.0
 */
export interface Token<A> {
  readonly _tag: 'Token'
  readonly name: string
  readonly [brand]: Phantom<A, A>
}

/**
 * A new token, unlike every other.
 *
 * @category constructors
 * @since 0.1.0
 */
export const token = <A>(name: string): Token<A> =>
  // Safe: the brand exists only in the type.
  Object.freeze({ _tag: 'Token', name }) as Token<A>

/**
 * A proof that the types are equal, if these are one token. `none` proves nothing: two tokens may stand for one type.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as O from 'fp-ts/Option'
 * import * as Token from 'fp-ts-any-of/witness/Token'
 *
 * const port = Token.token<number>('port')
 * assert.deepStrictEqual(O.isSome(pipe(port, Token.same(port))), true)
 * assert.deepStrictEqual(O.isSome(pipe(port, Token.same(Token.token<number>('port')))), false)
 *
 * @category combinators
 * @since 0.1.0
 */
export const same = <R>(right: Token<R>): (<L>(left: Token<L>) => Option<TypeEq<L, R>>) =>
  given(right, 'Token', (left: unknown) => {
    check(left, 'Token')
    return left === right ? some(EQUAL) : none
  })
