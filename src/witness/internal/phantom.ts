// The types that make witnesses hard to forge. None of this exists at run time.

type Keys<A> = { [K in keyof A]-?: 0 }

// Types that are assignable both ways with others, and so would link those: `any`, and `{}` with any two records.
type Traits<A> = readonly [isAny: 0 extends 1 & A ? true : false, keys: (key: keyof A) => keyof A]

/** Invariant in both parameters, more strictly than mutual assignability. */
export interface Phantom<L, R> {
  // First, so that the compiler compares witnesses member by member and not by a variance that `any` satisfies.
  // The keys tell `{}` from `{ a?: 1 }`. A function, because literal types here would make an intersection `never`.
  readonly shapes: () => readonly [Keys<L>, Keys<R>, Traits<L>, Traits<R>]
  // One signature for both: with two, the intersection of two proofs would forge a third.
  readonly invariant: (l: L, r: R) => readonly [L, R]
}

/** `true` where the compiler takes two types for the very same, which tells `any` from the rest. */
export type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
