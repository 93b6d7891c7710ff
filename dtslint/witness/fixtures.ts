import { refl } from 'fp-ts-any-of/witness/TypeEq'
import { injective, type TypeFn } from 'fp-ts-any-of/witness/TypeFn'

export interface ArrayOf extends TypeFn {
  readonly out: Array<this['arg']>
}
export interface ElementOf extends TypeFn {
  readonly out: this['arg'] extends Array<infer A> ? A : never
}
export interface Constant extends TypeFn {
  readonly out: 0
}
/** Injective for the numbers that it takes; any other argument gives `[never]`. */
export interface Wrapped extends TypeFn {
  readonly arg: number
  readonly out: [this['arg']]
}

export const arrays = injective<ArrayOf, ElementOf>(refl)

/** Compiles only if the value's type is the very type given. Witnesses are invariant, so this is the whole test. */
export declare const is: <Expected>() => <Actual extends Expected>(
  value: Actual,
  ...exactly: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
) => void

/** Two unrelated types that stand for a caller's type parameters. */
export declare class A {
  private a: 0
}
export declare class B {
  private b: 0
}
