// `fromCodec` with fast-check 3, which many projects still have.
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { BigIntFromString, DateFromISOString, UUID } from 'io-ts-types'
import { fromCodec } from '../../src/codec/Arbitrary'
import * as X from '../../src/codec/OneOf'
import { flatten, optional, struct } from '../../src/codec/Struct'
import { decoded, recursive } from '../support/codecs'

jest.mock('fast-check', () => jest.requireActual('fast-check-3'))

const Tree = recursive((self) =>
  struct({
    id: UUID,
    at: optional(DateFromISOString),
    more: t.array(self),
    value: flatten(X.keys({ n: t.number, big: BigIntFromString, any: t.unknown }))
  })
)

test('it is that version', () => {
  expect(fc.__version).toMatch(/^3\./)
})

test('values reach each variant, and survive encoding and decoding', () => {
  const values = fc.sample(fromCodec(Tree), { seed: 1 })
  expect(new Set(values.map(({ value }) => value._tag))).toEqual(new Set(['n', 'big', 'any']))
  expect(values.map((value) => decoded(Tree, Tree.encode(value)))).toEqual(values)
})

test('values shrink', () => {
  const { counterexample } = fc.check(
    fc.property(fromCodec(t.array(X.keys({ n: t.Int }))), (rows) => rows.every(({ value }) => value < 10)),
    { seed: 1 }
  )
  expect(counterexample).toEqual([[{ _tag: 'n', value: 10 }]])
})
