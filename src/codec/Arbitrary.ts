/**
 * fast-check arbitraries from any io-ts codec. Only this module needs fast-check, which is an optional peer.
 *
 * @since 0.2.0
 */
import type { Arbitrary } from 'fast-check'
import type * as t from 'io-ts'
import { valuesOf } from './internal/arbitrary/values'

/**
 * Decoded values of the codec, each of which survives encoding and decoding. They reach every variant that an input can
 * reach, shrink, and end on recursive codecs. Numbers are finite, and `t.unknown` gives JSON.
 *
 * `overrides` pairs a codec, wherever it occurs, with an arbitrary of its decoded values. It throws, naming the codec,
 * for an opaque one without an override, and for a brand whose predicate no random value passes.
 *
 * @example
 * import * as fc from 'fast-check'
 * import * as t from 'io-ts'
 * import { DateFromISOString } from 'io-ts-types'
 * import { fromCodec } from 'fp-ts-any-of/codec/Arbitrary'
 *
 * const Event = t.type({ name: t.string, at: DateFromISOString })
 * const events = fromCodec(Event, { overrides: [[DateFromISOString, fc.date({ noInvalidDate: true })]] })
 * fc.assert(fc.property(events, ({ at }) => at instanceof Date))
 *
 * @category constructors
 * @since 0.2.0
 */
export const fromCodec = <A, O, Pairs extends ReadonlyArray<readonly [t.Any, Arbitrary<unknown>]> | [] = []>(
  codec: t.Type<A, O>,
  options?: {
    readonly overrides?: Pairs & { readonly [I in keyof Pairs]: readonly [unknown, Arbitrary<t.TypeOf<Pairs[I][0]>>] }
  }
): Arbitrary<A> =>
  // Safe: the values are ones that the codec decoded.
  valuesOf(codec, new Map<unknown, Arbitrary<unknown>>(options?.overrides)) as Arbitrary<A>
