// "One thing for each arm of a OneOf", given as a record or a tuple.
import type { OneOf, Tag } from '../OneOf'

export type Arms<A> = { readonly [key: string]: A } | ReadonlyArray<A>

/** It throws only for a value that isn't of its type, such as JSON that was never decoded. */
export const armOf = <A>(arms: Arms<A>, tag: Tag): A => {
  // Safe: a tuple is a record of its indexes.
  const arm = (arms as { readonly [tag: Tag]: A | undefined })[tag]
  if (arm === undefined)
    throw new TypeError(`No arm for the tag ${JSON.stringify(tag)}: there are ${Object.keys(arms).join(', ')}`)
  return arm
}

/** Each arm with its tag, in order. */
export const armsOf = <A>(arms: Arms<A>): ReadonlyArray<readonly [Tag, A]> =>
  Array.isArray(arms) ? arms.map((arm, index) => [index, arm]) : Object.entries(arms)

/** The OneOf whose tags `armsOf` read from `M`. At run time a record's key is a string, even one written as `200`. */
export type OneOfArms<M> = OneOf<M extends ReadonlyArray<unknown> ? M : { [K in keyof M as `${K & Tag}`]: M[K] }>

// `[…][0]` drops the name of the alias, which a declaration file of a user could not refer to.
/** `unknown` where there are no `Keys`, and otherwise a type that nothing has, whose text names the problem and them. */
export type Refuse<Problem extends string, Keys> = [
  [Keys] extends [never] ? unknown : { readonly [P in Problem]: Keys }
][0]
