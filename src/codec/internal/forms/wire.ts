// Objects whose keys the user names, for the static types of the wire forms.
//
// A conditional type's result doesn't keep the name of its alias. So a user's compiler writes these objects out, in
// hovers and in declaration files, where it would otherwise have to name this unexported module, and fail.

export type Entry<K extends string, A> = K extends unknown ? { readonly [P in K]: A } : never

export type Entries<K1 extends string, A1, K2 extends string, A2> = K1 extends unknown
  ? { readonly [P in K1 | K2]: P extends K1 ? A1 : A2 }
  : never

/** An intersection as one object type. */
export type Flat<A> = A extends unknown ? { readonly [K in keyof A]: A[K] } : never

/** An object with none of the keys. `{}` would take any object at all. */
export type Without<K extends PropertyKey> = [{ readonly [P in K]?: never }][0]
