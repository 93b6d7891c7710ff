/**
 * io-ts codecs for structs whose keys depend on each other.
 *
 * @since 0.1.0
 */
import type * as t from 'io-ts'
import { contradiction, define } from './internal/define'
import { quoteAll, reject } from './internal/errors'
import { holds, struct } from './internal/struct'
import type { Flat } from './internal/wire'
import { getOwn, isRecord } from '../internal/record'

/**
 * A partial `A` that has at least one of its keys.
 *
 * @category model
 * @since 0.1.0
 */
export type AtLeastOne<A> = { [K in keyof A]-?: Flat<Required<Pick<A, K>> & Partial<Omit<A, K>>> }[keyof A]

/**
 * As `t.partial`, but at least one of the keys must be there, as in the body of a PATCH. Other keys are kept, and
 * don't count. For two keys, `codec/EitherOrBoth.keys` gives a value to match on.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Struct from 'fp-ts-any-of/codec/Struct'
 *
 * const Patch = Struct.atLeastOne({ title: t.string, done: t.boolean })
 * assert.deepStrictEqual(Patch.decode({ done: false }), E.right({ done: false }))
 * assert.ok(E.isLeft(Patch.decode({})))
 *
 * @category codecs
 * @since 0.1.0
 */
export const atLeastOne = <P extends t.Props>(
  props: P
): t.Type<AtLeastOne<{ [K in keyof P]: t.TypeOf<P[K]> }>, AtLeastOne<{ [K in keyof P]: t.OutputOf<P[K]> }>> => {
  const keys = Object.keys(props)
  const name = `AtLeastOne<{ ${keys.map((key) => `${key}: ${props[key].name}`).join(', ')} }>`
  if (keys.length === 0) contradiction(name, 'it has no keys')
  const partial = struct(name, { optional: props })
  const needed = `an object with at least one of the keys ${quoteAll(keys)}`
  return define(
    name,
    (u) => isRecord(u) && keys.some((key) => holds(u, key, props[key])) && partial.is(u),
    (u, c) =>
      isRecord(u) && keys.some((key) => getOwn(u, key) !== undefined) ? partial.validate(u, c) : reject(u, c, needed),
    partial.encode
  )
}
