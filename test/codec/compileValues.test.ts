// A compiled codec's `is` and `encode`, on what the random codecs of differential.test.ts don't reach.
import * as t from 'io-ts'
import { NumberFromString, withMessage } from 'io-ts-types'
import { compile } from '../../src/codec/Compile'
import * as EB from '../../src/codec/EitherOrBoth'
import * as X from '../../src/codec/OneOf'
import { allOrNone, flatten, optional, struct } from '../../src/codec/Struct'
import { both } from '../../src/EitherOrBoth'
import { of } from '../../src/OneOf'
import { decoded, recursive } from '../support/codecs'

const [S, N] = [t.string, NumberFromString]

/** It shows what its functions are given. */
const Echo = new t.Type<unknown, unknown>(
  'Echo',
  (u: unknown, ...more: Array<unknown>): u is unknown => u !== undefined && more.length > 0,
  t.success,
  (...all: Array<unknown>) => all.slice(0, 2).map(String)
)

const Signed = new t.Type<number, unknown>('Signed', t.number.is, t.number.validate, (n) => (n === n ? -n : 'NaN'))

const withOwn = <C extends t.Mixed>(codec: C, functions: object): C =>
  Object.assign(Object.create(Object.getPrototypeOf(codec)), codec, functions)

class Row {
  get n() {
    return 1
  }
}

const outcome = (codec: t.Mixed, a: unknown) => {
  try {
    const encoded = codec.encode(a)
    return [codec.is(a), encoded, Object.keys(Object(encoded)), encoded === a]
  } catch (error) {
    return [codec.is(a), String(error)]
  }
}

test.each<[string, t.Mixed, Array<unknown>]>([
  ['an instance of a class', t.tuple([struct({ n: N }), t.strict({ n: N })]), [[new Row(), new Row()]]],
  ['a hole', t.array(t.type({ n: N })), [Object.assign([], { 1: { n: 1 } }), [undefined]]],
  ["an item of a user's, which is given its index", t.array(Echo), [['a', 'b']]],
  ['a key that objects inherit', t.partial({ toString: t.unknown, n: N }), [{ n: 1 }]],
  ['a field that objects inherit', struct({ constructor: optional(N) }), [{}, { constructor: 1 }]],
  [
    '__proto__ on the wire',
    t.tuple([struct({ a: N }, { names: { a: '__proto__' } }), X.keys({ ['__proto__']: N })]),
    [[{ a: 1 }, of('__proto__', 1)]]
  ],
  [
    'NaN and -0 in an intersection',
    t.intersection([t.type({ a: Signed }), t.type({ b: Signed })]),
    [
      { a: NaN, b: NaN },
      { a: 0, b: 0 }
    ]
  ],
  ['one key twice in an intersection', t.intersection([t.type({ a: N }), t.type({ a: Signed })]), [{ a: 1 }]],
  [
    'an intersection that changes nothing',
    t.intersection([recursive(() => t.type({ a: S })), t.type({})]),
    [{ a: '' }]
  ],
  ['an unknown tag', struct({ g: flatten(X.atMostOne({ a: N })) }), [{ g: of('b', 1) }, { g: of('Some', of('b', 1)) }]],
  ['a value with no tag of its own', EB.keys(N, N, { left: 'l', right: 'r' }), [Object.create(both(1, 2))]],
  ['keys that come together', allOrNone({ n: N }), [of('Some', new Row()), { _tag: 'Some' }, { _tag: 'Other' }]],
  [
    'a kept key that a group would read',
    struct({ g: flatten(X.keys({ a: N, b: N })) }),
    [{ b: 2, g: of('a', 1), c: 3 }]
  ],
  ["io-ts's codec with its own functions", withOwn(t.type({ n: N }), { is: () => false, encode: () => 1 }), [{ n: 1 }]],
  ['a leaf with the guard of another', t.type({ s: withOwn(S, { is: t.number.is }) }), [{ s: 1 }, { s: '' }]],
  ['a struct with the guard of a leaf', withOwn(t.type({ n: N }), { is: S.is }), [{ n: 1 }]],
  ['ours with its own functions', Object.assign(struct({ n: N }), { is: () => false, encode: () => 1 }), [{ n: 1 }]],
  ['a compiled codec inside', t.readonly(t.type({ a: compile(t.strict({ n: N })) })), [{ a: { n: 1, more: 1 } }]]
])("they give the codec's own results on %s", (_, codec, values) => {
  for (const a of values) expect(outcome(compile(codec), a)).toEqual(outcome(codec, a))
})

test("a user's `encode` runs once, also where the value then can't be written", () => {
  const encode = jest.fn((n: number) => n)
  const Own = new t.Type('Own', t.number.is, t.number.validate, encode)
  const codec = compile(struct({ a: Own, b: t.type({ n: Own }), c: X.internal({ bare: Own as any }, { tag: 't' }) }))
  expect(() => codec.encode({ a: 0, b: new Row(), c: of('bare', 2) } as never)).toThrow('no fields')
  expect(encode.mock.calls).toEqual([[0], [1], [2]])
})

test('an `encode` that changes nothing is still the one that io-ts skips', () => {
  expect(t.type({ a: compile(t.type({ s: S })) }).encode).toBe(t.identity)
})

test('a copy with a message of its own still looks like the codec that was compiled', () => {
  const [a, b] = [X.keys({ a: N }), X.keys({ b: N })].map((codec) => withMessage(compile(compile(codec)), () => 'no'))
  expect(decoded(struct({ x: flatten(a), y: flatten(b) }), { a: '1', b: '2' })).toEqual({
    x: of('a', 1),
    y: of('b', 2)
  })
})
