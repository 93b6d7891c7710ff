/**
 * An io-ts codec for a list that the wire may shorten to its one item.
 *
 * @since 0.3.0
 */
import * as t from 'io-ts'
import { checkCodec, checkCodecOptions } from './internal/forms/arguments'
import { branch, mapped } from './internal/forms/define'
import { refuseOther } from './internal/forms/members'
import { optionsOf } from './internal/forms/sum'
import { ARRAY } from './internal/model/kinds'

/**
 * A list, or a lone item that stands for a list of one, as in Compose files, workflows and OpenAPI. An array is always
 * read as the list, even where the item could be one.
 *
 * It writes a list. With `single`, it writes a lone item bare, unless that item is written as an array or as nothing.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { oneOrMany } from 'fp-ts-any-of/codec/ReadonlyArray'
 *
 * assert.deepStrictEqual(oneOrMany(t.string).decode('push'), E.right(['push']))
 * assert.deepStrictEqual(oneOrMany(t.string).decode(['push', 'tag']), E.right(['push', 'tag']))
 * assert.deepStrictEqual(oneOrMany(t.string, { single: true }).encode(['push']), 'push')
 *
 * @category codecs
 * @since 0.3.0
 */
export const oneOrMany = <C extends t.Mixed, Single extends boolean = false>(
  item: C,
  options?: { readonly single?: Single; readonly name?: string }
): OneOrManyC<C, Single> => {
  checkCodec('oneOrMany', 'the item', item)
  checkCodecOptions('oneOrMany', options, ['single'])
  const { single = false, name = `OneOrMany<${item.name}>` } = optionsOf(options)
  refuseOther(name, item)
  const many = t.readonlyArray(item, name)
  const one = mapped(name, item, (a: unknown) => [a], many)
  return branch(name, ARRAY, many, one, (as: ReadonlyArray<unknown>) => {
    const written = many.encode(as)
    return single && written.length === 1 && written[0] !== undefined && !Array.isArray(written[0])
      ? written[0]
      : written
  })
}

/**
 * The type of `oneOrMany`.
 *
 * @category model
 * @since 0.3.0
 */
export interface OneOrManyC<C extends t.Mixed, Single extends boolean = false>
  extends t.Type<
    ReadonlyArray<t.TypeOf<C>>,
    ReadonlyArray<t.OutputOf<C>> | (true extends Single ? t.OutputOf<C> : never)
  > {}
