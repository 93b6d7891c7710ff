// The option `names`, as the types see it.

export type Text<K> = `${K & (string | number)}`
export type Names<N> = { readonly [tag: string]: N | readonly [N, ...ReadonlyArray<N>] }
// Any string, and any name. Without the literals TypeScript 5.0 widens what it is given, `const` or not.
export type AnyKey = (string & {}) | ''
export type AnyName = AnyKey | (number & {}) | 0 | boolean

/** `A`, for options that were typed by `Parameters<typeof keys>[1]`, which know nothing of the members. */
export type IfUntyped<N, A> = Names<AnyKey> extends N ? (string extends keyof N ? A : never) : never

/** What `N` has for a member's or a field's key. */
export type NamesFor<N, Tag> = { [K in keyof N]: Text<K> extends Text<Tag> ? N[K] : never }[keyof N]
export type First<G> = G extends readonly [infer F, ...ReadonlyArray<unknown>] ? F : G
