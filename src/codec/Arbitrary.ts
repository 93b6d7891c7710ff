/**
 * fast-check arbitraries from any io-ts codec. Only this module needs fast-check, which is an optional peer.
 *
 * @since 0.2.0
 */
import type { Arbitrary } from 'fast-check'
import type * as t from 'io-ts'
import { checkOptions } from '../internal/arguments'
import { valuesOf } from './internal/arbitrary/values'
import { checkCodec } from './internal/forms/arguments'
import { overrideFrom } from './internal/model/overrides'

/**
 * Decoded values of the codec, each of which survives encoding and decoding. They reach every variant that an input can
 * reach, shrink, and end on recursive codecs. Numbers are finite, and `t.unknown` gives JSON.
 *
 * It knows io-ts's codecs, ours, and the common ones of io-ts-types, such as `UUID` and `DateFromISOString`. It throws,
 * naming the codec, for one whose inside it can't see, and for a brand whose predicate no random value passes.
 *
 * `overrides` gives such a codec, wherever it occurs, an arbitrary of its decoded values. It is a list of pairs, or a
 * function from a codec to an arbitrary or `undefined`.
 *
 * @example
 * import * as fc from 'fast-check'
 * import * as t from 'io-ts'
 * import { DateFromISOString } from 'io-ts-types'
 * import { fromCodec } from 'fp-ts-any-of/codec/Arbitrary'
 *
 * const Port = t.refinement(t.number, (n) => n === 80 || n === 443, 'Port')
 * const Visit = t.type({ port: Port, at: DateFromISOString })
 * const visits = fromCodec(Visit, { overrides: [[Port, fc.constantFrom(80, 443)]] })
 * fc.assert(fc.property(visits, ({ at }) => at instanceof Date))
 *
 * @category constructors
 * @since 0.2.0
 */
export const fromCodec = <A, O, Pairs extends ReadonlyArray<readonly [t.Any, Arbitrary<unknown>]> | [] = []>(
  codec: t.Type<A, O>,
  options?: {
    readonly overrides?:
      | (Pairs & { readonly [I in keyof Pairs]: readonly [unknown, Arbitrary<t.TypeOf<Pairs[I][0]>>] })
      | ((codec: t.Mixed) => Arbitrary<unknown> | undefined)
  }
): Arbitrary<A> => {
  checkCodec('fromCodec', 'the first argument', codec)
  checkOptions('fromCodec', options, { optional: ['overrides'] })
  // Safe: the values are ones that the codec decoded.
  return valuesOf(codec, overrideFrom('fromCodec', options?.overrides, 'an arbitrary', isArbitrary)) as Arbitrary<A>
}

const isArbitrary = (u: unknown): u is Arbitrary<unknown> => typeof Object(u).generate === 'function'
