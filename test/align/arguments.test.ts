// Mistakes in a program that no compiler checked.
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as Align from '../../src/align/Align'
import * as AlignAsync from '../../src/align/AsyncIterable'
import * as AlignIterable from '../../src/align/Iterable'
import * as AlignOption from '../../src/align/Option'
import * as AlignArray from '../../src/align/ReadonlyArray'
import * as AlignMap from '../../src/align/ReadonlyMap'
import * as AlignRecord from '../../src/align/ReadonlyRecord'
import { both } from '../../src/EitherOrBoth'
import { collect } from '../support/streams'

describe.each<[string, any, unknown]>([
  ['an Option', AlignOption, O.none],
  ['an array', AlignArray, []],
  ['a Map', AlignMap, new Map()],
  ['a record', AlignRecord, {}],
  ['an iterable', AlignIterable, []],
  ['an iterable or an async iterable', AlignAsync, []]
])('for %s', (kind, M, empty) => {
  test.each<[string, (that: unknown) => any]>([
    ['align', M.align],
    ['padZip', M.padZip],
    ['alignWith', (that) => M.alignWith(that, String)],
    ['salign', M.salign(S.Semigroup)]
  ])('%s names the side that is something else', (name, pair) => {
    expect(() => pair(String)).toThrow(new TypeError(`${name}: the right side must be ${kind}, not a function`))
    expect(() => pair(empty)(null)).toThrow(new TypeError(`${name}: the left side must be ${kind}, not null`))
  })

  test('alignWith needs a function, and salign a Semigroup', () => {
    expect(() => M.alignWith(empty)).toThrow(new TypeError('alignWith: f must be a function, not undefined'))
    expect(() => M.salign(S.Eq)).toThrow(new TypeError('salign: S must be a Semigroup, not an object'))
  })
})

test('a Map is no record', () => {
  expect(() => AlignRecord.align(new Map() as never)).toThrow(
    new TypeError('align: the right side is a Map. Use align/ReadonlyMap')
  )
})

test('what has a length and indexes serves as an array', () => {
  expect(AlignArray.align(Uint8Array.of(1) as never)('a' as never)).toEqual([both('a', 1)])
})

test('a misspelt option throws, and the key that a callback gets is none', async () => {
  expect(() => AlignAsync.align([], { concurent: true } as never)).toThrow(
    new TypeError('align: there is no option "concurent". Did you mean concurrent?')
  )
  expect(await collect(AlignAsync.align([2], 'key')([1]))).toEqual([both(1, 2)])
})

test.each<[string, (M: any) => unknown]>([
  ['padZip: F must be a Semialign, not an array', (M) => M.padZip([])],
  ['salign: F must be a Semialign, not an object', (M) => M.salign(S.Semigroup)],
  ['salign: S must be a Semigroup, not undefined', (M) => M.salign(AlignArray.Align)()],
  ['crosswalk: F must be an Align, not a function', (M) => M.crosswalk(String)],
  ['crosswalk: f must be a function, not an array', (M) => M.crosswalk(AlignArray.Align)([])]
])('%s', (message, call) => {
  expect(() => call(Align)).toThrow(new TypeError(message))
})
