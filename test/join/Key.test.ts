import fc from 'fast-check'
import * as laws from 'fp-ts-laws'
import { both, left, right } from '../../src/EitherOrBoth'
import { sortedJoin } from '../../src/join/Iterable'
import { codePointOrd, composite } from '../../src/join/Key'

const text = fc.string({
  unit: fc.constantFrom(
    '\0',
    '\x01',
    'a',
    's',
    'é',
    '\ud7ff',
    '\ue000',
    'ｱ',
    '\uffff',
    '\u{10000}',
    '😀',
    '\u{10ffff}'
  ),
  maxLength: 3
})
const byBytes = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b))
const byValue = (a: any, b: any) => (a < b ? -1 : a > b ? 1 : 0)

describe('codePointOrd', () => {
  test('is the order of UTF-8 bytes', () => {
    fc.assert(
      fc.property(text, text, (a, b) => expect(codePointOrd.compare(a, b)).toBe(byBytes(a, b))),
      { numRuns: 1000 }
    )
  })

  test('is lawful, even on lone surrogates', () => {
    const units = fc.string({ unit: fc.constantFrom('a', '\ud800', '\udfff', '\ue000'), maxLength: 2 })
    laws.eq(codePointOrd, units)
    laws.ord(codePointOrd, units)
    expect([codePointOrd.equals('a', 'a'), codePointOrd.equals('a', 'b')]).toEqual([true, false])
    expect(codePointOrd.compare('\udfff', '\uffff')).toBe(1)
  })

  test('joins rows that a database sorted', () => {
    const join = sortedJoin(['😀', '😁'], { leftKey: String, rightKey: String, ord: codePointOrd })
    expect([...join(['ｱ', '😀'])]).toEqual([left('ｱ'), both('😀', '😀'), right('😁')])
  })

  test("doesn't find the numbers of untyped rows all equal", () => {
    expect(codePointOrd.compare(1 as any, 2 as any)).toBe(-1)
  })
})

describe('composite', () => {
  const compare = (a: Array<any>, b: Array<any>) => codePointOrd.compare(composite(...a)!, composite(...b)!)

  test('gives different keys for different tuples, and the same for equal ones', () => {
    const parts = () => [1, '1', 1n, -1, -1n, 0, 0n, true, 'true', false, new Date(1), '', '\0', '\0\0s', 's', Infinity]
    const tuples = () => [[], ...parts().flatMap((a) => [[a], ...parts().map((b) => [a, b])])]
    const keys = tuples().map((tuple) => composite(...tuple))
    expect(new Set(keys).size).toBe(keys.length)
    expect(keys).not.toContain(null)
    expect(tuples().map((tuple) => composite(...tuple))).toEqual(keys)
    expect(composite(-0)).toBe(composite(0))
  })

  test.each([null, undefined, NaN, new Date(NaN)])('is null with the part %p', (part) => {
    expect([composite(part), composite('a', part), composite(part, 'a')]).toEqual([null, null, null])
  })

  test.each<[string, fc.Arbitrary<any>, (a: any, b: any) => number]>([
    ['strings', text, byBytes],
    ['numbers', fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -2, max: 2 })), byValue],
    [
      'close numbers',
      fc.tuple(fc.constantFrom(-1, 1), fc.nat()).map(([sign, n]) => sign * (1 + n * 2 ** -52)),
      byValue
    ],
    ['bigints', fc.oneof(fc.bigInt(), fc.bigInt(-300n, 300n), fc.bigInt(-17n, 17n)), byValue],
    ['booleans', fc.boolean(), byValue],
    ['Dates', fc.date({ noInvalidDate: true }), byValue]
  ])('sorts as ORDER BY sorts %s', (_, part, order) => {
    fc.assert(
      fc.property(part, part, part, part, (a, b, c, d) => {
        expect(compare([a, b], [c, d])).toBe(order(a, c) || order(b, d))
        expect(compare([a, b], [a, d])).toBe(order(b, d))
      }),
      { numRuns: 300 }
    )
  })

  test('puts numbers before text, as SQLite does', () => {
    expect([compare([Infinity], ['']), compare([9n], [''])]).toEqual([-1, -1])
  })

  test.each([
    ['Array', []],
    ['Object', {}],
    ['symbol', Symbol()]
  ])('refuses a part of type %s', (kind, part: any) => {
    expect(() => composite('a', part)).toThrow(
      new TypeError(
        `composite takes strings, numbers, bigints, booleans and Dates, but the part at index 1 is of type ${kind}`
      )
    )
  })
})
