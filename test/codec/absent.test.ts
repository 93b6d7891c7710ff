// What counts as no key.
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { left, neither, right } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as X from '../../src/codec/OneOf'
import { allOrNone, flatten, optional, struct, withDefault } from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, decoded, issues, ways } from '../support/codecs'

const S = t.string
const blank = { absent: 'blank' } as const
const sides = { left: 'a', right: 'b' }

describe.each(ways)('%s', (_, run) => {
  describe.each(['nullish', 'blank'] as const)('under %s, a member that takes nothing but null is there', (absent) => {
    test.each<[string, t.Mixed, unknown]>([
      ['atMostOne', X.atMostOne({ a: t.null, b: S }, { absent }), O.some(of('a', null))],
      ['keys', X.keys({ a: t.readonly(t.refinement(t.null, () => true)), b: S }, { absent }), of('a', null)],
      ['a side', AO.keys(t.union([t.null, t.undefined]), S, { ...sides, absent }), left(null)],
      ['byKeys', X.byKeys([t.type({ a: t.null }), t.type({ b: S })], { absent }), of(0, { a: null })],
      ['allOrNone', allOrNone({ a: t.null, b: optional(S) }, { absent }), O.some({ a: null })],
      ['an optional field', struct({ a: optional(t.null), b: optional(S) }, { absent }), { a: null }]
    ])('in %s', (_, codec, value) => {
      expect(decoded(run(codec), { a: null, b: null })).toStrictEqual(value)
      expect(run(codec).encode(value)).toEqual({ a: null })
    })

    test.each<[string, t.Mixed]>([
      ['more than null', t.union([t.null, t.literal('NULL_VALUE')])],
      ['anything', t.unknown],
      ['only undefined', t.undefined]
    ])('but not one that takes %s', (_, member) => {
      expect(decoded(run(X.atMostOne({ a: member }, { absent })), { a: null })).toEqual(O.none)
    })
  })

  test("GraphQL's null is no data, whatever the codec", () => {
    const errors = [{ message: 'm' }]
    expect(decoded(run(GraphQL.response(t.null)), { data: null, errors })).toEqual(left(errors))
  })

  test.each<[string, t.Mixed, unknown]>([
    ['Either.keys', E.keys(S, S, { ...sides, ...blank }), right('x')],
    ['EitherOrBoth.keys', EB.keys(S, S, { ...sides, ...blank }), right('x')],
    ['AnyOf.keys', AO.keys(S, S, { ...sides, ...blank }), right('x')],
    ['keys', X.keys({ a: S, b: S }, blank), of('b', 'x')],
    ['atMostOne', X.atMostOne({ a: S, b: S }, blank), O.some(of('b', 'x'))],
    ['byKeys', X.byKeys([t.type({ a: S }), t.type({ b: S })], blank), of(1, { b: 'x' })],
    ['allOrNone', allOrNone({ a: optional(S), b: S }, blank), O.some({ b: 'x' })],
    ['an optional field', struct({ a: optional(S), b: S }, blank), { b: 'x' }],
    ['a default', struct({ a: withDefault(S, 'd'), b: S }, blank), { a: 'd', b: 'x' }],
    ['an alias', struct({ c: optional(S) }, { ...blank, names: { c: ['a', 'b'] } }), { c: 'x' }],
    ['a group', struct({ g: flatten(X.keys({ a: S, b: S }, blank)) }, { unknown: 'refuse' }), { g: of('b', 'x') }]
  ])('under blank, "" and null are no key in %s', (_, codec, value) => {
    for (const a of ['', null]) expect(decoded(run(codec), { a, b: 'x' })).toStrictEqual(value)
  })

  test('other empty values are there', () => {
    const codec = run(AO.keys(t.unknown, S, { ...sides, ...blank }))
    for (const a of [' ', 0, false, []]) expect(decoded(codec, { a })).toEqual(left(a))
    expect(decoded(codec, { a: '', b: null })).toEqual(neither)
    expect(decoded(run(AO.keys(S, S, { ...sides, absent: 'nullish' })), { a: '' })).toEqual(left(''))
    expect(decoded(run(X.keys({ a: t.literal('') }, blank)), { a: '' })).toEqual(of('a', ''))
  })

  test('a required field that is blank is missing, and its null is for its codec', () => {
    const codec = run(struct({ a: S, b: t.union([S, t.null]) }, blank))
    expect(issues(codec, { a: '', b: null })).toEqual([{ path: ['a'], message: 'Missing: expected string' }])
    expect(accepts(run(struct({ a: S }, { absent: 'nullish' })), { a: '' })).toBe(true)
  })

  test('the message says what counts as absent', () => {
    expect(issues(run(X.keys({ a: S }, blank)), { a: '' })[0].message).toBe(
      'Expected an object with exactly one of the keys "a" (null and "" count as absent)'
    )
    expect(issues(run(allOrNone({ a: S, b: S }, blank)), { a: 'x', b: '' })[0].message).toBe(
      'Expected "b" beside "a": all of these keys or none (null and "" count as absent)'
    )
  })
})

test('another value for absent is a contradiction', () => {
  expect(() => X.keys({ a: S }, { absent: 'empty' as never })).toThrow(
    'absent is "empty", not "missing", "nullish" or "blank"'
  )
})

test('unit under blank is a contradiction', () => {
  expect(() => X.keys({ a: X.unit }, blank)).toThrow('unit is null on the wire, which absent: "blank" reads as no key')
  expect(decoded(struct({ a: X.unit }, blank), { a: null })).toStrictEqual({ a: undefined })
})
