// Which member of a union `explain` reports.
import * as t from 'io-ts'
import { DateFromISOString, JsonFromString, withMessage, withValidate } from 'io-ts-types'
import { compile } from '../../../src/codec/Compile'
import { draw, explain } from '../../../src/codec/Issue'
import * as X from '../../../src/codec/OneOf'
import { toStandard } from '../../../src/codec/Standard'
import { flatten, optional, struct } from '../../../src/codec/Struct'
import { counted, drawn, explained, nest, recursive } from '../../support/codecs'

type Members = [t.Mixed, t.Mixed, ...Array<t.Mixed>]

const { string: S, number: N, type: T, literal: L } = t
const Row = T({ n: N })
const lists: Members = [t.array(S), t.array(Row)]
const listen: Members = [T({ port: N, host: S }), T({ path: S })]
const shapes: Members = [T({ kind: L('circle'), r: N }), T({ kind: L('square'), side: N })]
const moreShapes: Members = [shapes[0], T({ kind: t.keyof({ square: 0, box: 0 }), side: N }), T({ $ref: S }), t.null]
const withId: Members = [T({ id: N, a: S }), T({ id: N, b: S })]
const refusing = (fields: t.Props) => struct(fields, { unknown: 'refuse' })
const Range = t.refinement(T({ from: N, to: N }), ({ from, to }) => from < to, 'Range')
const Pet = X.internal({ cat: T({ lives: N }), dog: T({ good: t.boolean }) }, { tag: 'kind' })

// prettier-ignore
const cases: Array<[string, Members, unknown, Array<string>]> = [
  ['the list with the most valid items', lists, [{ n: 1 }, { n: 2 }, { n: 'x' }], ['[2].n: Expected number']],
  ['the same, though the other gets deeper', lists, ['a', 'b', { n: 'x' }], ['[2]: Expected string']],
  ['the list that takes more of its one item', [t.array(S), t.array(T({ a: N, b: N }))], [{ a: '', b: '' }], ['[0].a: Expected number', '[0].b: Expected number']],
  ['the one that takes more of a nested list', [T({ l: lists[0] }), T({ l: t.array(t.array(N)) })], { l: [[...Array(99).fill(1), '']] }, ['l[0][99]: Expected number']],
  ['an item that no list takes', lists, [7], ['[0]: Expected a string or an object']],
  ['lists that are equally near', [t.array(S), t.array(N)], ['a', 1], ['Expected a list in which each item is a string or a list in which each item is a number']],
  ['lists of objects that are equally near', [t.array(Row), t.array(T({ n: S }))], [{ n: 1 }, { n: '' }], ['Expected a list in which [1].n is a number or a list in which [0].n is a string']],
  ['objects that are equally near', [T({ a: S, b: S }), T({ a: N, b: N }), t.null], { a: 1, b: '' }, ['Expected an object in which a is a string, an object in which b is a number or null']],
  ['objects that each refuse a key', [refusing({ a: S }), refusing({ b: S })], { a: '', b: '' }, ['Expected an object without b or an object without a']],
  ['a kind that none takes', [S, t.array(S), t.undefined], 5, ['Expected a string or a list']],
  ['no value', [S, t.null], undefined, ['Missing: expected a string or null']],
  ['the only one of that kind', [S, Row], {}, ['n: Missing: expected number']],
  ['a literal beside another kind', [L('auto'), N], 'x', ['Expected "auto" or a number']],
  ['the one that has a key of the input, with all its faults', listen, { port: '80' }, ['port: Expected number', 'host: Missing: expected string']],
  ['the same, however many keys it lacks', [T({ a: N, b: N, c: N }), T({ z: N })], { a: 1 }, ['b: Missing: expected number', 'c: Missing: expected number']],
  ['the one that lacks fewer', [T({ a: N, b: N, c: N }), T({ a: N, z: N })], { a: 1 }, ['z: Missing: expected number']],
  ['the one that takes more keys', [T({ a: N, b: N, c: N }), T({ x: N, y: N })], { a: 1, b: 1, c: '', x: 1 }, ['c: Expected number']],
  ['a struct before a record that takes less', [t.record(S, S), T({ a: N, b: N, c: N })], { a: 1, b: 1, c: '' }, ['c: Expected number']],
  ['a record before a struct that takes less', [T({ a: N }), t.record(S, S)], { a: true, b: '', c: 1 }, ['a: Expected string', 'c: Expected string']],
  ['none where no key is known', listen, { x: 1 }, ['Expected an object with the keys "port", "host" or an object with the key "path"']],
  ['what all find wrong, and then the choice', withId, { id: '' }, ['id: Expected number', 'Expected an object with the key "a" or an object with the key "b"']],
  ['only what all find wrong, where that is all', withId, { id: '', a: '', b: '' }, ['id: Expected number']],
  ['a key that one reads and another refuses', [refusing({ a: S }), T({ a: S, b: N })], { a: '', b: '' }, ['b: Expected number']],
  ['a key that all refuse', [refusing({ a: S }), refusing({ a: S, b: t.undefined })], { a: '', z: 1 }, ['z: Expected no such key']],
  ['a reference that is invalid', [T({ $ref: S }), struct({ $ref: optional(t.undefined), text: S })], { $ref: 7, text: '' }, ['$ref: Expected a string']],
  ['the one with the tag, though its keys are the other’s', shapes, { kind: 'circle', side: 1 }, ['r: Missing: expected number']],
  ['an unknown tag', shapes, { kind: 'line', r: '' }, ['kind: Expected one of the tags "circle", "square"']],
  ['no tag', shapes, { r: 1 }, ['kind: Missing: expected one of the tags "circle", "square"']],
  ['a tag among other members', moreShapes, { kind: 'box', r: 1 }, ['side: Missing: expected number']],
  ['an unknown tag among other members', moreShapes, { kind: 'line', side: 1 }, ['kind: Expected one of the tags "circle", "square", "box"']],
  ['a member without the tag', moreShapes, { $ref: 5 }, ['$ref: Expected string']],
  ['the tag of a nested union', [t.union(shapes), T({ kind: L('dot'), x: N, y: N }), t.null], { kind: 'square', x: 1, y: 1 }, ['side: Missing: expected number']],
  ['the tag of one of ours', [Pet, shapes[0]], { kind: 'cat', r: 1 }, ['lives: Missing: expected number']],
  ['a literal that all share is no tag', [T({ v: L(1), a: N }), T({ v: L(1), b: N })], { v: 2, b: '' }, ['v: Expected 1', 'b: Expected number']],
  ['a literal that one has is no tag', [T({ on: L(true), a: N }), T({ $ref: S })], { on: 1, a: 1 }, ['on: Expected true']],
  ['the first of two tags', [T({ k: L('a'), v: L(1) }), T({ k: L('b'), v: L(2) }), t.null], { k: 'a', v: 2 }, ['v: Expected 1']],
  ['a brand whose object is valid', [T({ from: N, until: N }), Range], { from: 2, to: 1 }, ['Expected Range']],
  ['a rule about the object', [S, X.keys({ a: S, b: S })], { a: '', b: '' }, ['Expected only one of the keys "a", "b"']],
  ['a codec that shows nothing', [DateFromISOString, t.null], {}, ['Expected DateFromISOString or null']],
  ['a struct before a codec that shows nothing', [DateFromISOString, Row], { n: '' }, ['n: Expected number']],
  ['a codec’s own message', [withMessage(S, () => 'Enter a name'), t.null, t.undefined], 5, ['Enter a name']],
  ['the same beside other members', [withMessage(S, () => 'Enter a name'), Row], 5, ['Enter a name, or expected an object']],
  ['a struct before a message that may hide anything', [withMessage(T({ a: N, b: N, n: N }), () => 'No'), T({ a: N, n: N })], { a: 1, b: 1, n: '' }, ['n: Expected number']],
  ['text that holds an object', [JsonFromString.pipe(Row as any) as t.Mixed, t.null], '{"n":""}', ['n: Expected number']],
  ['a key of the wrong type, where the other refuses it', [refusing({ a: N }), refusing({ a: N, b: N })], { a: 1, b: '' }, ['b: Expected number']],
  ['tuples that each lack an item', [t.tuple([N, S]), t.tuple([N, N])], [1], ['[1]: Missing: expected a string or a number']],
  ['tuples that lack different items', [t.tuple([N, S, t.unknown]), t.tuple([N, t.unknown, S])], [1], ['Expected a list in which [1] is a string or a list in which [2] is a string']],
  ['objects that lack different keys further in', [T({ o: T({ a: N }) }), T({ o: T({ b: N }) })], { o: {} }, ['Expected an object in which o.a is a number or an object in which o.b is a number']],
  ['what all find wrong, where one finds no more', [T({ id: N, a: t.undefined }), T({ id: N })], { id: '' }, ['id: Expected number']],
  ['no other kind, once the shared fault shows that an object was meant', [...withId, t.null], { id: '' }, ['id: Expected number', 'Expected an object with the key "a" or an object with the key "b"']],
  ['rules that each fail the whole object', [X.keys({ a: S }), X.keys({ b: S }), t.null], {}, ['Expected an object with exactly one of the keys "a", an object with exactly one of the keys "b" or null']],
  ['the brand that has more of the keys', [Range, t.refinement(T({ from: N }), () => false, 'Start')], { from: 2, to: 1 }, ['Expected Range']],
  ['null, which has no inside', [t.refinement(t.null, () => false, 'Never'), S], null, ['Expected Never or a string']],
  ['a tag that is a union of literals', [T({ k: t.union([L('a'), L('b')]), x: N }), T({ k: L('c'), y: N }), t.null], { k: 'b', y: 1 }, ['x: Missing: expected number']],
  ['a literal that may be missing is no tag', [t.partial({ k: L('a'), x: N }), t.partial({ k: L('b'), y: N, x: S })], { x: true, y: 1 }, ['x: Expected a number or a string']],
  ['a key that is no literal in one is no tag', [T({ k: S, x: N }), T({ k: L('b'), y: N })], { k: 'c', x: '' }, ['x: Expected number']],
  ['a list, whose items are no tags', [t.array(S), ...shapes], [1], ['[0]: Expected string']],
  ['the one whose faulty keys hold less', [T({ a: N, b: t.unknown }), T({ a: t.unknown, b: N })], { a: { x: 1, y: 2 }, b: '' }, ['b: Expected number']],
  ['none of two whose faulty keys are both large', [T({ a: N, b: t.unknown }), T({ a: t.unknown, b: N })], { a: Array(70).fill(0), b: Array(30).fill([0, 0, 0]) }, ['Expected an object in which a is a number or an object in which b is a number']],
  ['one that lacks keys before one that refuses a value', [T({ a: N, b: t.unknown, x: N, y: N, z: N }), T({ a: N, b: t.unknown, o: t.unknown, c: T({ d: N }) })], { a: 1, b: 1 }, ['c: Missing: expected { d: number }']],
  ['one with several faults under a key before one with faults under several', [T({ o: T({ p: N, q: N, r: N }), a: N, b: N }), T({ o: t.unknown, a: S, b: S })], { o: { p: '', q: '', r: '' }, a: 1, b: 1 }, ['o.p: Expected number', 'o.q: Expected number', 'o.r: Expected number']],
  ['a message for one key counts for that key alone', [T({ a: withMessage(N, () => 'No'), b: N, c: N }), T({ a: S, z: N })], { a: '', b: 1, c: 1 }, ['a: No']],
  ['a struct with a message of its own that looks inside', [counted(T({ a: N, b: N, c: N })), T({ a: N, z: N })], { a: 1, b: 1, c: '' }, ['c: Expected number']],
  ['a key that it refuses is none that it knows', [refusing({ a: N, b: N }), T({ a: N, c: N, y: N })], { a: 1, b: 1, c: 1, d: 1 }, ['y: Missing: expected number']],
  ['an intersection with all its faults', [t.intersection([T({ a: N, b: N }), T({ c: N })]), S], { a: 1, b: '', c: '' }, ['b: Expected number', 'c: Expected number']],
  ['a nested union', [t.union([S, N]), t.boolean], null, ['Expected a string, a number or a boolean']]
]

describe.each<[string, (members: Members) => t.Mixed]>([
  ['a t.union that io-ts runs', t.union],
  ['a t.union that we run', (members) => compile(t.union(members))],
  ['a recursive t.union', (members) => recursive(() => t.readonly(t.union(members)))],
  ['untagged', X.untagged],
  ['exactlyOne', X.exactlyOne]
])('%s reports', (_, unionOf) => {
  test.each(cases)('%s', (_, members, u, expected) => {
    const codec = unionOf(members)
    expect(drawn(codec, u)).toEqual(expected)
    expect(toStandard(codec)['~standard'].validate(u).issues).toEqual(explained(codec, u))
  })

  test('members that are equally near, further in, by what is below the union', () => {
    const codec = T({ at: unionOf([T({ a: S, b: S }), T({ a: N, b: N })]) })
    expect(drawn(codec, { at: { a: 1, b: '' } })).toEqual([
      'at: Expected an object in which a is a string or an object in which b is a number'
    ])
  })

  test('each independent fault', () => {
    const codec = T({ first: S, items: t.array(unionOf([S, Row])), last: S })
    expect(drawn(codec, { items: [{ n: '' }, 'fine', 5] })).toEqual([
      'first: Missing: expected string',
      'items[0].n: Expected number',
      'items[2]: Expected a string or an object',
      'last: Missing: expected string'
    ])
  })

  test('one fault deep in members that recurse into the same child', () => {
    const codec = recursive((self) => unionOf([t.null, T({ next: self, a: N }), T({ next: self, b: N })]))
    const u = nest(6, (next) => ({ next, b: 1 }), { next: null, b: '' })
    expect(drawn(X.untagged([codec]), u)).toEqual([`${'next.'.repeat(6)}b: Expected number`])
  })
})

test('a union at each of 1,200 levels gives one issue', () => {
  const List = recursive((self) => t.union([t.null, T({ next: self })]))
  expect(
    explained(
      List,
      nest(1200, (next) => ({ next }), 5)
    )
  ).toEqual([{ path: Array(1200).fill('next'), message: 'Expected null or an object' }])
})

describe('behind a codec of a user’s', () => {
  const Rows = t.union([Row, T({ m: S })])
  const behind = (codec: t.Mixed, name = 'Mine') =>
    new t.Type(name, (u): u is unknown => codec.is(u), codec.validate, t.identity)

  test.each<[string, t.Mixed, unknown]>([
    ['a pipe', JsonFromString.pipe(Rows as any) as t.Mixed, '{"n":""}'],
    ['its name', behind(Rows, Rows.name), { n: '' }],
    ['members of different kinds', behind(t.union([S, Row])), { n: '' }],
    ['an untagged form around it', X.untagged([withValidate(Rows, (u, c) => Rows.validate(u, c))]), { n: '' }]
  ])('a union is known by %s', (_, codec, u) => {
    expect(drawn(codec, u)).toEqual(['n: Expected number'])
  })

  test('what may be an intersection keeps all its faults', () => {
    expect(drawn(behind(t.intersection([Row, T({ m: S })])), { n: '' })).toEqual([
      'n: Expected number',
      'm: Missing: expected string'
    ])
  })

  test.each<[string, (members: Members) => t.Mixed]>([
    ['a t.union', t.union],
    ['an intersection around one', (members) => t.intersection([t.union(members), t.UnknownRecord])]
  ])('a member that calls `decode` of %s has only the closest reported', (_, around) => {
    const apart = new t.Type('Apart', t.unknown.is, (u) => around([T({ m: S }), Row]).decode(u), t.identity)
    for (const unionOf of [X.untagged, (members: Members) => compile(t.union(members))])
      expect(drawn(T({ a: unionOf([t.null, apart]) }), { a: { n: '' } })).toEqual(['a.n: Expected number'])
  })

  test('a member that calls `decode` has its faults put at their place', () => {
    const apart = new t.Type('Apart', t.unknown.is, (u) => X.untagged([S, Row]).decode(u), t.identity)
    expect(drawn(T({ a: X.untagged([t.null, apart]) }), { a: { n: '' } })).toEqual(['a.n: Expected number'])
  })
})

describe('a member that was skipped for a missing key', () => {
  test('is run once, by `explain`, and only if it may be the closest', () => {
    const [near, far] = [counted(N), counted(N)]
    const codec = X.untagged([T({ a: N, b: N, c: near, d: N }), T({ c: far, z: N })])
    const result = codec.decode({ a: 1, b: 1, c: '' })
    expect(near.calls).toEqual([])
    const texts = [1, 2].map(() => result._tag === 'Left' && draw(explain(result.left)))
    expect(texts).toEqual(Array(2).fill('c: Expected number\nd: Missing: expected number'))
    expect([near.calls.length, far.calls.length]).toEqual([1, 0])
  })

  test('doesn’t decode again what another member has', () => {
    const leaf = counted(t.null)
    const codec = recursive((self) =>
      X.untagged([t.null, T({ next: self, leaf, a: N }), T({ next: self, leaf, b: N })])
    )
    expect(
      explained(
        codec,
        nest(16, (next) => ({ next, leaf: null }), null)
      )
    ).not.toEqual([])
    expect(leaf.calls.length).toBeLessThanOrEqual(2 * 16)
  })

  test('is not run where one that did run takes more', () => {
    const far = counted(N)
    const codec = X.untagged([T({ a: N, b: N, c: N }), T({ c: far, z: N })])
    expect([drawn(codec, { a: 1, b: 1, c: '' }), far.calls]).toEqual([['c: Expected number'], []])
  })

  test('keeps its one reason where the input is too deep for it', () => {
    const Deep = recursive((self) => X.keys({ next: self }))
    const u = { deep: nest(1100, (next) => ({ next }), null) }
    expect(drawn(X.untagged([T({ deep: Deep, id: N })]), u)).toEqual(['id: Missing: expected number'])
  })
})

test('a flattened union is judged by the whole object', () => {
  const codec = struct({ id: N, at: flatten(X.untagged(listen)) })
  expect(drawn(codec, { id: '', port: 80 })).toEqual(['id: Expected number', 'host: Missing: expected string'])
})

test('errors that were copied are still explained, though each by itself', () => {
  const result = X.untagged({ text: S, row: Row }).decode({ n: '' })
  const copies = result._tag === 'Left' ? result.left.map((error) => ({ ...error })) : []
  expect(draw(explain(copies))).toBe('Expected string\nn: Expected number')
})

test('copied errors of a list of members do not name them', () => {
  const result = X.untagged([...Array.from({ length: 10 }, (_, i) => T({ [`k${i}`]: N })), Row]).decode({ n: '' })
  const copies = result._tag === 'Left' ? result.left.map((error) => ({ ...error })) : []
  expect(draw(explain(copies.slice(-2)))).toBe('k9: Missing: expected number\nn: Expected number')
})

test('the errors of a flattened union, of which a reporter gets one for each place, are all read', () => {
  const Either = X.untagged([T({ a: S, b: N }), T({ a: N, c: N })])
  expect(drawn(t.union([t.null, T({ at: Either })]), { at: { a: true, b: 1 } })).toEqual(['at.a: Expected string'])
})
