// A sum inside `t.intersection`: what would lose data fails, and what is right stays so.
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { DateFromISOString, NumberFromString, withMessage } from 'io-ts-types'
import { left, right } from '../../src/AnyOf'
import * as AO from '../../src/codec/AnyOf'
import { compile } from '../../src/codec/Compile'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import * as X from '../../src/codec/OneOf'
import { salvageRecord } from '../../src/codec/Salvage'
import * as Struct from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { decoded, pathReport, report } from '../support/codecs'

const S = t.string
const Source = E.keys(S, S, { left: 'file', right: 'url' })
const Secret = E.keys(S, S, { left: 'token', right: 'password' })
const range = (side: string) => AO.keys(t.number, t.number, { left: `min${side}`, right: `max${side}` })
const Payment = X.keys({ card: S, iban: S })
const internal = (member: t.Mixed) => X.internal({ a: member }, { tag: 't' })

// An intersection is run by io-ts at the top, and by us inside one of our codecs.
describe.each<[string, (codec: t.Mixed) => t.Mixed, (value: unknown) => unknown]>([
  ['at the top', (codec) => codec, (value) => value],
  ['as a member', (codec) => X.untagged([codec]), (value) => of(0, value)]
])('%s', (_, place, wrap) => {
  const TWO = 'merge two sums into one'
  test.each<[string, Array<any>, object, string]>([
    ['two Either.keys', [Source, Secret], { file: 'a', token: 'b' }, TWO],
    ['two AnyOf.keys', [range('W'), range('H')], { minW: 1 }, TWO],
    ['two AnyOf.keys, whatever the input', [range('W'), range('H')], {}, TWO],
    ['two OneOf.keys', [Payment, X.keys({ pod: S })], { card: 'x', pod: 'y' }, TWO],
    ['two Options', [X.atMostOne({ a: S }), Struct.allOrNone({ b: S })], { a: '' }, TWO],
    ['two tagged forms', [internal(t.strict({ x: S })), internal(t.strict({ y: S }))], { t: 'a', x: '', y: '' }, TWO],
    [
      'nested ones',
      [t.intersection([t.strict({}), Source]), t.intersection([Secret, t.strict({})])],
      { file: 'a', token: 'b' },
      TWO
    ],
    ['a salvaged record and a sum', [salvageRecord(S), Source], { file: 'a' }, TWO],
    ['two Options, though both are None', [Struct.allOrNone({ a: S }), Struct.allOrNone({ b: S })], {}, TWO],
    [
      'nested ones, whatever the input',
      [t.intersection([t.strict({}), range('W')]), t.intersection([range('H'), t.strict({})])],
      {},
      TWO
    ],
    [
      'a nested one, and an invalid one in a union with a fallback',
      [t.intersection([t.strict({}), Source]), t.union([Secret, t.strict({})])],
      { file: 'a', token: 1 },
      TWO
    ],
    [
      'two whose payloads differ only in a key that objects inherit',
      [X.untagged([t.strict({})]), X.untagged([t.UnknownRecord])],
      { constructor: 1 },
      TWO
    ],
    ['a sibling named right', [t.strict({ right: S }), Source], { right: 'r', url: 'u' }, 'overwrite the key "right"'],
    [
      'a sibling for content that is under _tag',
      [t.type({ _tag: S }), X.adjacent({ a: S }, { tag: 't', content: '_tag' })],
      { t: 'a', _tag: 'x' },
      'overwrite the key "_tag"'
    ],
    [
      'a sibling named _tag, where the tag has another key',
      [t.strict({ _tag: S }), internal(t.strict({}))],
      { t: 'a', _tag: 'mine' },
      'overwrite the key "_tag"'
    ],
    [
      'a sibling for a key that fills the other side',
      [t.type({ left: S }), EB.keys(S, S, { left: 'right', right: 'left' })],
      { left: 'x', right: 'y' },
      'overwrite the key "left"'
    ],
    ['one in a union', [Source, t.union([t.null, t.readonly(Secret)])], { file: 'a', token: 'b' }, TWO],
    [
      'one with a message',
      [withMessage(Source, () => ''), t.recursion('R', (): t.Mixed => Secret)],
      { file: 'a', token: 'b' },
      TWO
    ],
    ['one in a union with a fallback', [Source, t.union([Secret, t.strict({})])], { file: 'a', token: 'b' }, TWO],
    [
      'a sibling named value',
      [t.strict({ value: t.number }), Payment],
      { value: 5, card: 'x' },
      'overwrite the key "value"'
    ],
    [
      'a later, optional one',
      [Payment, t.exact(t.partial({ value: t.number }))],
      { card: 'x' },
      'overwrite the key "value"'
    ],
    ['one named _tag', [Struct.struct({ _tag: S }), Source], { _tag: 'mine', url: '' }, 'overwrite the key "_tag"'],
    [
      'one in a union',
      [t.union([t.type({ left: S }), t.null]), Source],
      { left: 'l', file: '' },
      'overwrite the key "left"'
    ],
    [
      'one that is the tag on the wire',
      [t.type({ value: S }), X.adjacent({ a: S }, { tag: 'value', content: 'c' })],
      { value: 'a', c: 'x' },
      'overwrite the key "value"'
    ]
  ])('%s fail, and point to Struct.flatten', (_, members, input, harm) => {
    const codec = place(t.intersection(members as any))
    const advice = [expect.stringContaining(`Struct.struct with Struct.flatten, since t.intersection would ${harm}`)]
    expect([report(codec, input), pathReport(codec, input)]).toEqual([advice, advice])
  })

  const under = (key: string, codec: t.Mixed) =>
    new t.Type(
      key,
      t.UnknownRecord.is,
      (u, c) => {
        const result = codec.validate(u, c)
        return result._tag === 'Left' ? result : t.success({ [key]: result.right })
      },
      t.identity
    )
  const Dated = E.keys(t.array(DateFromISOString), S, { left: 'left', right: 'right' })
  const Own = X.oneOf({ a: t.strict({}) })

  test.each<[string, Array<any>, object, object]>([
    [
      'a sibling that the variant has no field for',
      [t.strict({ left: S }), Source],
      { left: 'l', url: 'u' },
      { left: 'l', ...right('u') }
    ],
    [
      'a sibling in a branch that was not taken',
      [t.union([t.strict({ value: S }), t.strict({})]), Payment],
      { card: 'x' },
      of('card', 'x')
    ],
    ['a sibling that holds the same', [t.strict({ value: S }), Payment], { value: 'x', card: 'x' }, of('card', 'x')],
    [
      "a sibling for the sum's own key",
      [t.type({ left: t.unknown }), Dated],
      { left: ['1970-01-01'] },
      left([new Date(0)])
    ],
    ['a sibling for an own shape', [t.type({ left: t.unknown }), E.either(t.strict({}), S)], left({ x: 1 }), left({})],
    ['a sibling for the content', [t.type({ value: t.unknown }), Own], of('a', { x: 1 }), of('a', {})],
    [
      'a sibling for the tag',
      [t.type({ _tag: S }), X.internal({ a: X.unit }, { tag: '_tag', names: { a: 'A' } })],
      { _tag: 'A' },
      of('a', undefined)
    ],
    [
      'a sibling for an adjacent tag',
      [t.type({ _tag: S }), X.adjacent({ a: X.unit }, { tag: '_tag', content: 'c', names: { a: 'A' } })],
      { _tag: 'A' },
      of('a', undefined)
    ],
    [
      'a sibling for the own key of a sum in a union',
      [t.type({ left: t.unknown }), t.union([t.null, Dated])],
      { left: ['1970-01-01'] },
      left([new Date(0)])
    ],
    [
      'a key named like a variant that has none',
      [t.union([EB.keys(S, S, { left: 'a', right: 'b' }), t.strict({})]), Source],
      { url: 'u', Both: 1 },
      right('u')
    ],
    [
      'a tagged form and a group that agree',
      [internal(X.unit), X.keys({ a: X.unit })],
      { t: 'a', a: null },
      of('a', undefined)
    ],
    [
      'sums whose payloads are under other keys',
      [X.untagged({ Left: t.strict({}) }), Source],
      { file: 'f' },
      { ...left('f'), value: {} }
    ],
    [
      "a field for the key of a union's group",
      [Source, t.union([Secret, t.strict({})]), t.strict({ token: t.number })],
      { file: 'f', token: 1 },
      { ...left('f'), token: 1 }
    ],
    [
      "a union's group that shares the key",
      [Source, t.union([X.keys({ file: t.number }), t.strict({})])],
      { file: 'f' },
      left('f')
    ],
    [
      "null under the key of a union's group",
      [Source, t.union([Secret, t.strict({})])],
      { file: 'f', token: null },
      left('f')
    ],
    [
      'two unions, of which one falls back',
      [t.union([Source, t.strict({})]), t.union([Secret, t.strict({})])],
      { file: 'f', token: 1 },
      left('f')
    ],
    [
      'a field in another branch of its own union',
      [t.union([t.strict({ value: t.number }), Payment]), t.strict({})],
      { value: '', card: 'x' },
      of('card', 'x')
    ],
    [
      'a branch that is no sum',
      [t.union([t.strict({ value: NumberFromString }), Payment]), t.strict({ value: S })],
      { value: '1' },
      { value: 1 }
    ],
    [
      "a sibling of a sum that a user's codec has moved",
      [under('a', Payment), t.strict({ value: t.number })],
      { card: 'x', value: 1 },
      { a: of('card', 'x'), value: 1 }
    ],
    ['one sum twice', [Dated, Dated], { left: ['1970-01-01'] }, left([new Date(0)])],
    [
      'two sums that agree',
      [internal(t.type({ x: S })), internal(t.type({ y: S }))],
      { t: 'a', x: '', y: '' },
      of('a', { x: '', y: '' })
    ],
    [
      "sums that a user's codec keeps apart",
      [under('a', Source), under('b', Secret)],
      { file: 'f', token: 't' },
      { a: left('f'), b: left('t') }
    ],
    ['a union whose other branch is a sum', [t.union([Secret, t.strict({})]), Source], { url: 'u' }, right('u')]
  ])('%s: as ever', (_, members, input, value) => {
    expect(decoded(place(t.intersection(members as any)), input)).toStrictEqual(wrap(value))
  })
})

test('where a union would swallow the failure, the decode throws', () => {
  const atMostOne = (codec: t.Mixed) => t.union([codec, t.strict({})])
  const codec = t.intersection([atMostOne(Source), atMostOne(Secret)], 'Both')
  expect(decoded(codec, { token: 'b' })).toStrictEqual(left('b'))
  expect(() => codec.decode({ file: 'a', token: 'b' })).toThrow(
    'Cannot build the codec Both: use Struct.struct with Struct.flatten, since t.intersection would merge two sums into one'
  )
})

test.each<[string, t.Mixed]>([
  ['its last member', t.union([t.null, Payment])],
  [
    'picked by a tag',
    t.union([t.intersection([t.strict({ k: t.literal(1) }), Payment]), t.strict({ k: t.literal(2) })])
  ]
])("a union can't swallow the failure of a sum that is %s", (_, union) => {
  expect(
    pathReport(t.intersection([union, t.strict({ value: t.number })]), { k: 1, card: 'x', value: 5 })
  ).toContainEqual(expect.stringContaining('overwrite the key "value"'))
})

test('sums in a tuple or a union are no intersection', () => {
  expect(decoded(t.tuple([Source, t.union([Source, Secret])]), [{ file: 'a' }, { token: 'b' }])).toEqual([
    left('a'),
    left('b')
  ])
})

test('encoding a tag that the codec lacks names it', () => {
  expect(() => Payment.encode(of('pod', '') as never)).toThrow(
    new TypeError('Cannot encode with OneOf<{ card: string, iban: string }>: it has no tag "pod", only "card", "iban"')
  )
})

describe('a struct with groups', () => {
  const Grouped = Struct.struct({ g: Struct.flatten(X.atMostOne({ a: S, b: S })) })
  const Self: t.Mixed = t.recursion('Self', () => t.union([t.strict({ x: S }), Self]))

  test.each<[string, t.Mixed]>([
    ['t.type', t.type({ x: S })],
    ['a readonly t.partial', t.readonly(t.partial({ x: S }))],
    ['a struct', Struct.struct({ x: S })],
    ['a union', t.union([t.strict({ y: S }), t.type({ x: S })])],
    ['a sum', X.keys({ x: S })]
  ])('fails beside %s, which would put stale keys on the wire', (_, sibling) => {
    const codec = t.intersection([Grouped, sibling])
    for (const placed of [codec, compile(codec), X.untagged([codec])])
      expect(report(placed, { a: '', x: '' })).toEqual([expect.stringContaining('keep the old keys of the group "g"')])
    expect(() => toJsonSchema(codec)).toThrow('use Struct.flatten')
  })

  test.each<[string, t.Mixed]>([
    ['t.strict', t.strict({ x: S })],
    ['a struct that strips', Struct.struct({ x: S }, { unknown: 'strip' })],
    ['a union of t.strict and null', t.union([t.null, t.strict({ x: S })])],
    ['a brand of t.strict', t.refinement(t.strict({ x: S }), () => true)],
    ['an intersection of t.strict', t.intersection([t.strict({ x: S }), t.strict({})])],
    ['a union that holds itself', t.readonly(Self)],
    ["a user's codec", withMessage(t.strict({ x: S }), () => '')]
  ])('changes its variant beside %s', (_, sibling) => {
    const codec = t.intersection([Grouped, sibling])
    const value = decoded(codec, { a: '', x: '' })
    expect(codec.encode({ ...value, g: O.some(of('b', '')) })).toEqual({ b: '', x: '' })
  })
})

test("a flattened intersection writes no part of a sum's value", () => {
  const Grouped = Struct.struct({ g: Struct.flatten(Payment) })
  for (const member of [Payment, Grouped]) {
    const codec = Struct.struct({ all: Struct.flatten(t.intersection([member, t.type({ x: S })])) })
    const wire = { card: '1', x: '', more: 1 }
    expect(codec.encode(decoded(codec, wire))).toEqual(wire)
  }
})

test('input that is no object has no keys to lose', () => {
  const rival = t.union([t.null, t.strict({ value: S })])
  expect(decoded(t.intersection([X.untagged({ none: t.null }), rival]), null)).toEqual(of('none', null))
  const codec = t.intersection([t.union([t.null, X.untagged({ text: S })]), t.unknown])
  for (const placed of [codec, compile(codec)])
    expect([decoded(placed, null), decoded(placed, '')]).toEqual([null, of('text', '')])
})

test.each([{ casing: 'snake_case' }, { names: { aB: ['aB', 'a_b'] } }] as const)(
  'a struct with wire names fails beside a sibling that would write both spellings: %j',
  (options) => {
    const Renamed: t.Mixed = Struct.struct({ aB: S }, options as never)
    const wire = { a_b: '', x: '' }
    for (const run of [t.identity, compile] as Array<(codec: t.Mixed) => t.Mixed>) {
      expect(report(run(t.intersection([Renamed, t.type({ x: S })])), wire)).toEqual([
        expect.stringContaining('keep the old keys of the field "aB"')
      ])
      expect(decoded(run(t.intersection([Renamed, t.strict({ x: S })])), wire)).toEqual({ aB: '', x: '' })
    }
  }
)

test('a union or an untagged form around a clash goes on to its next member, as after any failure', () => {
  const [clashing, u] = [t.intersection([Source, Secret]), { file: 'a', token: 'b' }]
  for (const run of [t.identity, compile] as Array<(codec: t.Mixed) => t.Mixed>) {
    expect(decoded(run(t.union([clashing, t.unknown])), u)).toBe(u)
    expect(decoded(run(X.untagged([clashing, t.unknown])), u)).toEqual(of(1, u))
    expect(pathReport(run(X.untagged([clashing, t.null])), u)).toEqual([
      expect.stringContaining('merge two sums into one')
    ])
  }
  expect(() => toJsonSchema(t.union([clashing, t.unknown]))).toThrow('use Struct.flatten')
})
