// Objects whose keys the user names, for the static types of the wire forms.
//
// `[…][0]` keeps an alias's name off its result. A user's compiler then writes the object type out, in hovers and in
// declaration files, where it would otherwise have to name this unexported module, and fail.

export type Entry<K extends string, A> = [{ readonly [P in K]: A }][0]

export type Entries<K1 extends string, A1, K2 extends string, A2> = [
  { readonly [P in K1 | K2]: P extends K1 ? A1 : A2 }
][0]

/** An intersection as one object type. */
export type Flat<A> = [{ readonly [K in keyof A]: A[K] }][0]
