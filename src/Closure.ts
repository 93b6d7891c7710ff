/**
 * A function whose captured data stays visible, so that the data can be read, compared, cloned or replaced.
 *
 * @since 0.1.0
 */
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { none, some } from './internal/option'
import type { Case, Tag } from './OneOf'

/**
 * Data of type `D`, and a function from that and an input `I` to an output `O`.
 *
 * @category model
 * @since 0.1.0
 */
export interface Closure<D, I, O> {
  readonly captured: D
  readonly run: (data: D, input: I) => O
}

// As a constraint, it keeps a literal input, or an object's literal fields, from widening.
type Literal = string | number | boolean | { readonly [key: string]: Literal | object | null }

// A Closure over any data.
type Hiding<I, O> = { readonly captured: unknown; readonly run: (data: never, input: I) => O }

/**
 * A Closure, or a OneOf of Closures that capture different types.
 *
 * @category model
 * @since 0.1.0
 */
export type Callable<I, O> = Hiding<I, O> | Case<Tag, Hiding<I, O>>

/**
 * What `getCaptured` gives.
 *
 * @category model
 * @since 0.1.0
 */
export type Captured<C> = C extends { readonly captured: infer D }
  ? D
  : C extends Case<infer K, { readonly captured: infer D }>
  ? Case<K, D>
  : never

/**
 * Pairs data with a function of it.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Closure from 'fp-ts-any-of/Closure'
 *
 * const greet = Closure.capture('Hello', (greeting, name: string) => `${greeting}, ${name}`)
 * assert.deepStrictEqual(pipe(greet, Closure.call('Ann')), 'Hello, Ann')
 * assert.deepStrictEqual(Closure.getCaptured(greet), 'Hello')
 *
 * @category constructors
 * @since 0.1.0
 */
// `O & []` is only a hint: it makes `[output, nextData]` infer as a pair, for `step`.
export const capture = <D, I, O>(data: D, run: (data: D, input: I) => O | (O & [])): Closure<D, I, O> => ({
  captured: data,
  run
})

/**
 * An ordinary function, for an API that wants one.
 *
 * @category calling
 * @since 0.1.0
 */
export const toFunction = <I, O>(callable: Callable<I, O>): ((input: I) => O) => {
  const { captured, run } = 'run' in callable ? callable : callable.value
  // Safe: a Closure's function takes that Closure's data.
  return (input) => run(captured as never, input)
}

/**
 * Calls a Closure, or whichever one a OneOf holds.
 *
 * @category calling
 * @since 0.1.0
 */
export function call<I extends Literal>(input: I): <O>(callable: Callable<I, O>) => O
export function call<I>(input: I): <O>(callable: Callable<I, O>) => O
export function call<I>(input: I): <O>(callable: Callable<I, O>) => O {
  return (callable) => toFunction(callable)(input)
}

/**
 * Calls a Closure that returns `[output, nextData]`, and gives the output with the next Closure. It is a function with
 * state that changes nothing.
 *
 * @example
 * import { pipe } from 'fp-ts/function'
 * import * as Closure from 'fp-ts-any-of/Closure'
 *
 * const total = Closure.capture(0, (sum, n: number) => [`${sum + n} so far`, sum + n])
 * const [output, next] = pipe(total, Closure.step(5))
 * assert.deepStrictEqual([output, Closure.getCaptured(next)], ['5 so far', 5])
 *
 * @category calling
 * @since 0.1.0
 */
export function step<I extends Literal>(
  input: I
): <D, J, O extends readonly [unknown, D]>(
  closure: Closure<D, J, O> & Hiding<I, O>
) => readonly [O[0], Closure<D, J, O>]
export function step<I>(
  input: I
): <D, J, O extends readonly [unknown, D]>(
  closure: Closure<D, J, O> & Hiding<I, O>
) => readonly [O[0], Closure<D, J, O>]
export function step<I>(input: I): unknown {
  return <D>({ captured, run }: Closure<D, I, readonly [unknown, D]>) => {
    const [output, data] = run(captured, input)
    return [output, capture(data, run)]
  }
}

/**
 * A function that gives `some(output)` the first time it is called, and `none` after that.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as Closure from 'fp-ts-any-of/Closure'
 *
 * const redeem = Closure.once(Closure.capture(10, (credit, price: number) => price - credit))
 * assert.deepStrictEqual([redeem(25), redeem(25)], [O.some(15), O.none])
 *
 * @category calling
 * @since 0.1.0
 */
export const once = <I, O>(callable: Callable<I, O>): ((input: I) => Option<O>) => {
  let unused: ((input: I) => O) | undefined = toFunction(callable)
  return (input) => {
    const f = unused
    unused = undefined
    return f === undefined ? none : some(f(input))
  }
}

/**
 * The data of a Closure. For a OneOf of Closures, the OneOf of their data.
 *
 * @category getters
 * @since 0.1.0
 */
export function getCaptured<C extends Callable<never, unknown>>(callable: C): Captured<C>
export function getCaptured(callable: Callable<never, unknown>): unknown {
  return 'run' in callable ? callable.captured : { _tag: callable._tag, value: callable.value.captured }
}

/**
 * Replaces the data, and keeps the function. With `(data) => structuredClone(data)` it gives an independent copy.
 *
 * @category mapping
 * @since 0.1.0
 */
export const mapCaptured =
  <D>(f: (data: D) => D) =>
  <I, O>(closure: Closure<D, I, O>): Closure<D, I, O> =>
    capture(f(closure.captured), closure.run)

/**
 * Changes the output, and keeps the data.
 *
 * @category mapping
 * @since 0.1.0
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  <D, I>({ captured, run }: Closure<D, I, A>): Closure<D, I, B> =>
    capture(captured, (data, input: I) => f(run(data, input)))

/**
 * Compares the data alone, since functions can't be compared.
 *
 * @category instances
 * @since 0.1.0
 */
export const getEq = <D>(E: Eq<D>): Eq<Closure<D, never, unknown>> => ({
  equals: (x, y) => E.equals(x.captured, y.captured)
})
