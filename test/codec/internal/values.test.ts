// The helpers that look at values and contexts, and know no wire form.
import * as t from 'io-ts'
import { isIndex, wirePath } from '../../../src/codec/internal/errors/path'
import { memoized } from '../../../src/codec/internal/model/memoized'
import { isSame } from '../../../src/codec/internal/model/same'

describe('isSame', () => {
  test.each<[unknown, unknown, boolean]>([
    [NaN, NaN, true],
    [1, 2, false],
    [null, {}, false],
    ['', {}, false],
    [new Date(0), new Date(0), true],
    [new Date(0), new Date(1), false],
    [new Date(0), {}, false],
    [[1, [2]], [1, [2]], true],
    [[1, 2], [1, 3], false],
    [[1], [1, 2], false],
    [[], { length: 0 }, false],
    [{ a: { b: 1 } }, { a: { b: 1 } }, true],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, {}, true],
    [{}, { constructor: 1 }, false],
    [new Map(), new Map(), false],
    [new Map(), {}, false]
  ])('%p and %p: %p', (x, y, expected) => {
    expect([isSame(x, y), isSame(y, x)]).toEqual([expected, expected])
  })

  test.each<[unknown, boolean]>([
    [new Map(), true],
    [1, false],
    [null, false]
  ])('asks about a Map and %p only if that is an object', (other, expected) => {
    expect([isSame([new Map()], [other], () => true), isSame(other, new Map(), () => true)]).toEqual([
      expected,
      expected
    ])
  })
})

test('memoized runs once for each object', () => {
  const f = jest.fn((_: object) => false)
  const [once, a, b] = [memoized(f), {}, {}]
  expect([[a, a, b].map(once), f.mock.calls.length]).toEqual([[false, false, false], 2])
})

test('an index is digits alone', () => {
  expect(['0', '12', '', '-1', '1a', '1.5', 'a'].filter(isIndex)).toEqual(['0', '12'])
})

describe('a step named "0"', () => {
  const Hidden = new t.Type('Hidden', (_): _ is unknown => true, t.success, t.identity)
  const pathOf = (type: t.Mixed, whole: unknown, actual: unknown) =>
    wirePath([
      { key: '', type, actual: whole },
      { key: '0', type: t.null, actual }
    ])
  const part = {}

  test.each<[string, t.Mixed, unknown, unknown, Array<string | number>]>([
    ['is an index where the array holds its value', t.union([t.null, t.null]), [part], part, [0]],
    ['is a key where the object holds its value', t.union([t.null, t.null]), { 0: part }, part, ['0']],
    ['is no character of a string', t.union([t.null, t.null]), 'a', undefined, []],
    ["is a branch though it has a string's first character", t.union([t.null, t.null]), 'ab', 'a', []],
    ['is an index under a tuple whose input was changed', t.tuple([t.null]), {}, part, [0]],
    ['is an index where the input was null', Hidden, null, part, [0]],
    ['is a branch where the input was the JSON of an object', Hidden, '{"a":1}', part, []],
    ['is a branch where that JSON is indented', Hidden, '\n  {"a":1}', part, []],
    ['is an index where the input was the JSON of a list of objects', Hidden, '[{"a":1}]', part, [0]],
    ['is an index where the input was a list of such text', Hidden, ['{}'], part, [0]]
  ])('%s', (_, type, whole, actual, path) => {
    expect(pathOf(type, whole, actual)).toEqual(path)
  })
})

test("a path's first step is held against the input only where the context lacks that", () => {
  const [input, entry] = [{}, (key: string, actual: unknown) => ({ key, type: t.unknown, actual })]
  expect(wirePath([entry('0', input)], 0, input)).toEqual([])
  expect(wirePath([entry('', undefined), entry('0', input)], 1, input)).toEqual([])
  expect(wirePath([entry('', [input]), entry('0', input)], 1, input)).toEqual([0])
  expect(wirePath([entry('', {}), entry('a', undefined), entry('0', undefined)], 1, input)).toEqual(['a'])
})
