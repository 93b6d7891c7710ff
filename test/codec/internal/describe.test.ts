// What the readers know of a codec. A wrong answer here mostly costs speed, which no other test would see.
import * as t from 'io-ts'
import { NumberFromString, withValidate } from 'io-ts-types'
import * as AO from '../../../src/codec/AnyOf'
import { compile } from '../../../src/codec/Compile'
import * as GraphQL from '../../../src/codec/GraphQL'
import { mayClash } from '../../../src/codec/internal/facts/clash'
import { groupOf } from '../../../src/codec/internal/facts/group'
import { kindsTakenBy } from '../../../src/codec/internal/facts/kindsTaken'
import { holdsSumOrGroups } from '../../../src/codec/internal/facts/merged'
import { prechecksOf } from '../../../src/codec/internal/facts/precheck'
import { childrenOf } from '../../../src/codec/internal/facts/reach'
import { branch, define, mapped } from '../../../src/codec/internal/forms/define'
import { describe as described, seenThrough } from '../../../src/codec/internal/model/describe'
import * as K from '../../../src/codec/internal/model/kinds'
import * as X from '../../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { allOrNone, flatten, optional, struct } from '../../../src/codec/Struct'
import { recursive } from '../../support/codecs'

const [S, N] = [t.string, t.number]
const A = t.type({ a: S })
const Sum = X.keys({ k: S })
const Grouped = struct({ g: flatten(Sum) })
const branded = (codec: t.Mixed) => t.refinement(codec, () => true)
const piped = (codec: t.Mixed) => t.unknown.pipe(codec)

test.each<[unknown, number]>([
  [1, K.INTEGER],
  [1.5, K.FRACTION],
  [Infinity, K.FRACTION],
  [NaN, K.NAN]
])('the kind of %p', (u, kind) => {
  expect(K.kindOf(u)).toBe(kind)
})

describe('a description', () => {
  test.each<[string, t.Mixed, object]>([
    ['t.Int', t.Int, { kind: 'int' }],
    ["t.Int's predicate on another codec", t.refinement(NumberFromString, t.Int.predicate as any), { kind: 'brand' }],
    ['a struct of anything', t.type({ a: t.unknown }), { kind: 'props' }],
    ['a record', t.record(S, N), { kind: 'record', strays: 'strip' }],
    ['a record of listed keys', t.record(t.keyof({ a: null }), N), { kind: 'exact', keys: ['a'] }],
    ['a tagged union', t.union([t.type({ k: t.literal(1) }), t.type({ k: t.literal(2) })]), { tag: 'k' }],
    ['a copy with the same validate', withValidate(A, A.validate), { kind: 'opaque' }],
    ['a pipe into a compiled codec', piped(compile(A)), { kind: 'opaque', looksLike: { kind: 'props' } }],
    ['a pipe into a compiled sum', piped(compile(Sum)), { kind: 'opaque', looksLike: { kind: 'keys' } }]
  ])('of %s', (_, codec, expected) => {
    expect(described(codec)).toMatchObject(expected)
  })

  test('of a pipe into t.Int, whose guard is that of any brand, shows nothing', () => {
    expect(described(piped(t.Int))).toEqual({ kind: 'opaque' })
  })

  test('goes with the first codec that had a guard', () => {
    define('Later', { kind: 'unit' }, Sum.is, t.identity)
    expect(seenThrough(piped(Sum)).kind).toBe('keys')
  })

  test('is seen through a brand', () => {
    expect(seenThrough(branded(Sum)).kind).toBe('keys')
  })

  const borrowing = (props: t.Props, { is, validate, encode }: t.Mixed) =>
    new t.InterfaceType('Borrowed', is, validate, encode, props)

  test.each<[string, t.Mixed]>([
    ['a literal', t.literal(1)],
    ['t.keyof', t.keyof({ k: null })],
    ['t.Int', t.Int],
    ['t.type', A],
    ['t.strict', t.strict({})],
    ['an array', t.array(S)],
    ['a record', t.record(S, S)]
  ])('is none where validate is borrowed, and a prop is %s', (_, prop) => {
    expect(described(t.type({ a: prop })).kind).toBe('props')
    expect(described(borrowing({ a: prop }, A)).kind).toBe('opaque')
    expect(described(borrowing({ b: prop }, t.type({ a: prop }))).kind).toBe('opaque')
  })
})

test.each<[string, t.Mixed, number, number]>([
  ['t.number', N, K.INTEGER | K.FRACTION, K.NUMBER],
  ['unit', X.unit, 0, K.NULL | K.UNDEFINED],
  ['salvageArray', salvageArray(S), 0, K.ARRAY],
  ['salvageRecord', salvageRecord(S), 0, K.RECORD],
  ['external', X.external({ a: S }), 0, K.RECORD | K.STRING],
  ['a brand', branded(S), 0, K.STRING],
  ['a branch', branch('', K.STRING, S, A), 0, K.STRING | K.RECORD],
  ['an intersection', t.intersection([A, A]), 0, K.RECORD],
  ['untagged', X.untagged([S, A]), 0, K.STRING | K.RECORD],
  ['an AnyOf that may be Neither', AO.overlapping(S, A), 0, K.ANY],
  [
    "a tagged union, which looks at the tag before it runs a user's codec",
    t.union([withValidate(t.type({ k: t.literal(1) }), t.success as never), t.type({ k: t.literal(2) })]),
    0,
    K.RECORD
  ]
])('the kinds that pass and enter %s', (_, codec, takenAsIs, examined) => {
  expect(kindsTakenBy(codec)).toMatchObject({ takenAsIs, examined })
})

test.each<[string, t.Mixed, Array<t.Mixed>]>([
  ['a struct', struct({ a: S, b: optional(N) }), [S, N]],
  ['a tuple', t.tuple([S, N]), [S, N]],
  ['an array', t.array(S), [S]],
  ['a record', t.record(S, N), [N]],
  ['a branch', branch('', K.STRING, S, A), [S, A]],
  ['a leaf', S, []]
])('the children of %s', (_, codec, children) => {
  expect(childrenOf(codec)).toEqual(children)
})

describe('a shape', () => {
  test('of a literal number takes any number, so that the member says which', () => {
    expect(prechecksOf([t.literal(1)])[0].kinds).toBe(K.NUMBER)
  })

  test.each([t.type, struct])('has each required key once, literals first', (make: (props: t.Props) => t.Mixed) => {
    const [{ kinds, requirements }] = prechecksOf([make({ a: S, b: t.undefined, k: t.literal(1) })])
    expect([kinds, requirements.map(({ key, literal }) => [key, literal])]).toEqual([
      K.RECORD,
      [
        ['k', 1],
        ['a', undefined]
      ]
    ])
  })
})

test.each<[string, t.Mixed, Array<string>, boolean]>([
  ['t.strict', t.strict({ a: S }), ['a'], false],
  ['keys of three', X.keys({ a: S, b: S, c: S }), ['a', 'b', 'c'], false],
  ['a recursion', recursive(() => A), ['a'], false],
  ['a mapped codec', mapped('', A, t.identity, A), ['a'], false],
  ['a GraphQL response', GraphQL.response(S), ['errors', 'data'], false],
  ['a record', t.record(S, S), [], true]
])('the keys of %s as a group', (_, codec, keys, isOpen) => {
  expect(groupOf(codec)).toMatchObject({ keys, isOpen })
})

test.each<[string, t.Mixed, boolean]>([
  ['a sum', Sum, true],
  ['a struct with groups', Grouped, true],
  ['a struct without', struct({ a: Sum }), false],
  ['t.type', A, false]
])('whether %s needs watching in an intersection', (_, codec, expected) => {
  expect(holdsSumOrGroups(codec)).toBe(expected)
})

test.each<[string, Array<t.Mixed>, boolean]>([
  ['no sum', [t.strict({ value: S }), t.strict({ value: S })], false],
  ['one sum', [Sum, A], false],
  ['two sums', [Sum, allOrNone({ b: S })], true],
  ['a sum, and one in a union', [Sum, t.union([t.null, X.keys({ b: S })])], true],
  ['a sum and a field of its name', [Sum, t.strict({ value: S })], true],
  ['groups beside t.strict', [Grouped, t.strict({})], false],
  ['groups beside t.type', [Grouped, A], true]
])('whether an intersection with %s may clash', (_, members, expected) => {
  expect(mayClash(members)).toBe(expected)
})
