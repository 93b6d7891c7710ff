// Objects whose keys the user names, for the static types of the wire forms.

export type Entry<K extends string, A> = { readonly [P in K]: A }

export type Entries<K1 extends string, A1, K2 extends string, A2> = { readonly [P in K1 | K2]: P extends K1 ? A1 : A2 }

/** An intersection as one object type. */
export type Flat<A> = { readonly [K in keyof A]: A[K] }
