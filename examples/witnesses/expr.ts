// A typed expression language. Each node holds a proof of what its type `A` is, which `evaluate` converts through.
import { refl, toRight, type TypeEq } from 'fp-ts-any-of/witness/TypeEq'

export type Expr<A> =
  | { readonly _tag: 'Number'; readonly value: number; readonly eq: TypeEq<number, A> }
  | { readonly _tag: 'Boolean'; readonly value: boolean; readonly eq: TypeEq<boolean, A> }
  | { readonly _tag: 'Add'; readonly left: Expr<number>; readonly right: Expr<number>; readonly eq: TypeEq<number, A> }
  | {
      readonly _tag: 'Less'
      readonly left: Expr<number>
      readonly right: Expr<number>
      readonly eq: TypeEq<boolean, A>
    }
  | { readonly _tag: 'If'; readonly test: Expr<boolean>; readonly yes: Expr<A>; readonly no: Expr<A> }
  // The halves have types that `Expr<A>` doesn't name, so they go to a generic function.
  | {
      readonly _tag: 'Pair'
      readonly open: <R>(use: <X, Y>(x: Expr<X>, y: Expr<Y>, eq: TypeEq<readonly [X, Y], A>) => R) => R
    }

export const num = (value: number): Expr<number> => ({ _tag: 'Number', value, eq: refl() })
export const bool = (value: boolean): Expr<boolean> => ({ _tag: 'Boolean', value, eq: refl() })
export const add = (left: Expr<number>, right: Expr<number>): Expr<number> => ({ _tag: 'Add', left, right, eq: refl() })
export const less = (left: Expr<number>, right: Expr<number>): Expr<boolean> => ({
  _tag: 'Less',
  left,
  right,
  eq: refl()
})
export const when = <A>(test: Expr<boolean>, yes: Expr<A>, no: Expr<A>): Expr<A> => ({ _tag: 'If', test, yes, no })
export const pair = <X, Y>(x: Expr<X>, y: Expr<Y>): Expr<readonly [X, Y]> => ({
  _tag: 'Pair',
  open: (use) => use(x, y, refl<readonly [X, Y]>())
})

export const evaluate = <A>(expr: Expr<A>): A => {
  switch (expr._tag) {
    case 'Number':
      return toRight(expr.eq)(expr.value)
    case 'Boolean':
      return toRight(expr.eq)(expr.value)
    case 'Add':
      return toRight(expr.eq)(evaluate(expr.left) + evaluate(expr.right))
    case 'Less':
      return toRight(expr.eq)(evaluate(expr.left) < evaluate(expr.right))
    case 'If':
      return evaluate(evaluate(expr.test) ? expr.yes : expr.no)
    case 'Pair':
      return expr.open((x, y, eq) => toRight(eq)([evaluate(x), evaluate(y)]))
  }
}
