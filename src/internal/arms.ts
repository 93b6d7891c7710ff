// "One thing for each arm of a OneOf", given as a record or a tuple.
import type { OneOf, Tag } from '../OneOf'

export type Arms<A> = { readonly [key: string]: A } | ReadonlyArray<A>

/** Safe: a tuple is a record of its indexes. */
const at = <A>(arms: Arms<A>, tag: Tag): A | undefined => (arms as { readonly [tag: Tag]: A | undefined })[tag]

/** The arm that was written for the tag: nothing inherited, and not a tuple's `length`. */
export const ownArm = <A>(arms: Arms<A>, tag: Tag): A | undefined =>
  Object.prototype.propertyIsEnumerable.call(arms, tag) ? at(arms, tag) : undefined

/**
 * The arm may be inherited, as from a class, but is never what every object or array has, such as `toString`. It throws
 * only for a value that isn't of its type, such as JSON that was never decoded.
 */
export const armOf = <A>(arms: Arms<A>, tag: Tag): A => {
  const found = at(arms, tag)
  const isBuiltIn = Array.isArray(arms) ? tag in Array.prototype : found === at({}, tag)
  const arm = isBuiltIn ? ownArm(arms, tag) : found
  if (arm === undefined)
    throw new TypeError(`No arm for the tag ${JSON.stringify(tag)}: there are ${Object.keys(arms).join(', ')}`)
  return arm
}

/** Each arm with its tag, in order. */
export const armsOf = <A>(arms: Arms<A>): ReadonlyArray<readonly [Tag, A]> =>
  Array.isArray(arms) ? arms.map((arm, index) => [index, arm]) : Object.entries(arms)

/** The OneOf whose tags `armsOf` read from `M`. At run time a record's key is a string, even one written as `200`. */
export type OneOfArms<M> = OneOf<M extends ReadonlyArray<unknown> ? M : { [K in keyof M as `${K & Tag}`]: M[K] }>

// `[…][0]` drops the name of the alias, which a declaration file of a user could not refer to. An import
// puts the name back, so give each use of these three an alias that isn't exported.
/**
 * `unknown` where there are no `Keys`, and otherwise a type that nothing has, whose text names the problem and them.
 *
 * Where `Keys` depends on a type parameter the compiler can't decide, and takes a value that is an `Unless`: by
 * default, any. An `Unless` must be `never` once `Keys` is known, as an `Undecided` is.
 */
export type Refuse<Problem extends string, Keys, Unless = Undecided<Keys>> = [
  [Keys] extends [never] ? unknown : { readonly [P in Problem]: Keys } | Unless
][0]

/**
 * Takes any value while `Keys` depends on a type parameter, if `Guess` is 'yes' for each member of its constraint.
 *
 * It indexes a table because that is where the compiler puts a constraint in the place of a type parameter: a
 * conditional type alone stays undecided.
 */
export type Undecided<Keys, Guess extends 'yes' | 'no' = 'yes'> = [
  { readonly yes: unknown; readonly no: never }[Guess & ([Keys] extends [never] ? 'yes' : 'no')]
][0]

/** Refuses each `K` that isn't `Allowed`. A type parameter in either is judged by its constraint. */
export type Among<Problem extends string, K, Allowed> = Refuse<
  Problem,
  Exclude<K, Allowed>,
  Undecided<Exclude<K, Allowed>, K extends Allowed ? 'yes' : 'no'> | EachMet<K, Allowed>
>

// For a generic `Allowed`, whose constraint must meet each `K`. Inferring a parameter gives the intersection.
type EachMet<K, Allowed> = (K extends PropertyKey ? (met: { [P in K]: unknown }[K & Allowed]) => void : never) extends (
  met: infer Met
) => void
  ? Met
  : never
