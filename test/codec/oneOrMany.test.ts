// A list that may be shortened to its one item.
import Ajv from 'ajv/dist/2020'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import { other } from '../../src/codec/OneOf'
import { oneOrMany } from '../../src/codec/ReadonlyArray'
import { accepts, decoded, issues, ways } from '../support/codecs'

const Numbers = oneOrMany(NumberFromString)
const Pairs = oneOrMany(t.tuple([t.number, t.number]), { single: true })

describe.each(ways)('%s', (_, run) => {
  test('a value or a list gives a list', () => {
    expect(['1', ['1', '2'], []].map((u) => decoded(run(Numbers), u))).toEqual([[1], [1, 2], []])
  })

  test('an error is at the item, or at the lone value', () => {
    expect(issues(run(Numbers), ['1', 2])).toEqual([{ path: [1], message: 'Expected NumberFromString' }])
    expect(issues(run(t.type({ n: Numbers })), { n: 2 })).toEqual([
      { path: ['n'], message: 'Expected OneOrMany<NumberFromString>' }
    ])
  })

  test('an array is always the list, as its schema says', () => {
    const fits = new Ajv({ strictTuples: false }).compile(toJsonSchema(Pairs))
    expect([[1, 2], [[1, 2]]].map((u) => [accepts(run(Pairs), u), fits(u)])).toEqual([
      [false, false],
      [true, true]
    ])
  })
})

test('it writes a list, and with single a lone item bare, wherever that reads back', () => {
  const Single = oneOrMany(NumberFromString, { single: true, name: 'Single' })
  expect([Numbers.encode([1]), Single.encode([1]), Single.encode([1, 2]), Single.encode([])]).toEqual([
    ['1'],
    '1',
    ['1', '2'],
    []
  ])
  expect([Pairs.encode([[1, 2]]), oneOrMany(t.unknown, { single: true }).encode([undefined])]).toEqual([
    [[1, 2]],
    [undefined]
  ])
  expect([Single.name, Single.is([1]), Single.is(1)]).toEqual(['Single', true, false])
})

test('other is no item', () => {
  expect(() => oneOrMany(other)).toThrow('OneOf.other can only be a member of')
})
