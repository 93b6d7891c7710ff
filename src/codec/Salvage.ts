/**
 * io-ts codecs that keep the good items of a collection, and give the bad ones beside them in an `EitherOrBoth`.
 *
 * @since 0.2.0
 */
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type * as t from 'io-ts'
import type { EitherOrBoth } from '../EitherOrBoth'
import { salvage } from './internal/forms/salvage'
import type { Issue } from './Issue'

/**
 * An item that its codec refused.
 *
 * @category model
 * @since 0.2.0
 */
export interface Rejected {
  /** Its index in an array, or its key in a record. */
  readonly key: string | number
  /** The item as it came. */
  readonly input: unknown
  /** Why, with paths that start at the item. */
  readonly issues: ReadonlyArray<Issue>
}

/**
 * An array whose invalid items don't fail the decode: a Right where all are valid or there are none, a Both where some
 * are, and a Left where none is.
 *
 * Encoding puts each rejected input back at its index, or last where the good items no longer reach that far.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { salvageArray } from 'fp-ts-any-of/codec/Salvage'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(
 *   salvageArray(t.number).decode([1, 'two', 3]),
 *   E.right(EB.both([{ key: 1, input: 'two', issues: [{ path: [], message: 'Expected number' }] }], [1, 3]))
 * )
 *
 * @category codecs
 * @since 0.2.0
 */
export const salvageArray = <A, O>(
  item: t.Type<A, O>,
  options?: { readonly name?: string }
): t.Type<EitherOrBoth<ReadonlyNonEmptyArray<Rejected>, ReadonlyArray<A>>, ReadonlyArray<unknown>> =>
  salvage('array', item, options)

/**
 * As `salvageArray`, for the values of an object. In encoding, a good item replaces a rejected one of the same key.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { salvageRecord } from 'fp-ts-any-of/codec/Salvage'
 * import * as EB from 'fp-ts-any-of/EitherOrBoth'
 *
 * assert.deepStrictEqual(salvageRecord(t.number).decode({ a: 1 }), E.right(EB.right({ a: 1 })))
 *
 * @category codecs
 * @since 0.2.0
 */
export const salvageRecord = <A, O>(
  item: t.Type<A, O>,
  options?: { readonly name?: string }
): t.Type<
  EitherOrBoth<ReadonlyNonEmptyArray<Rejected>, { readonly [key: string]: A }>,
  { readonly [key: string]: unknown }
> => salvage('record', item, options)
