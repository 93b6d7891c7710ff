// Inputs for the common brands and conversions, as they would write them.
import * as fc from 'fast-check'
import type { CommonLeaf } from '../facts/commonLeaves'
import { finiteNumbers } from './inputs'

/** Up to the year 9999, past which an ISO string has a sign that other parsers refuse. */
const dates = (): fc.Arbitrary<Date> =>
  fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })

export const COMMON_INPUTS: { readonly [Leaf in CommonLeaf]: () => fc.Arbitrary<unknown> } = {
  Integer: () => fc.integer(),
  NonEmptyString: () => fc.string({ minLength: 1 }),
  UUID: () => fc.uuid(),
  Date: dates,
  DateFromISOString: () => dates().map((date) => date.toISOString()),
  DateFromNumber: () => dates().map(Number),
  DateFromUnixTime: () => dates().map((date) => Math.floor(Number(date) / 1000)),
  NumberFromString: () => finiteNumbers().map(String),
  IntFromString: () => fc.integer().map(String),
  BigIntFromString: () => fc.bigInt().map(String),
  BooleanFromString: () => fc.boolean().map(String),
  BooleanFromNumber: () => fc.boolean().map(Number)
}
