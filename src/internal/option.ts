// Option's constructors, without the import of `fp-ts/Option`, parts of which no bundler can drop.
import type { Option } from 'fp-ts/Option'

export const none: Option<never> = { _tag: 'None' }

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })

export const fromNullable = <A>(a: A): Option<NonNullable<A>> => (a === null || a === undefined ? none : some(a))
