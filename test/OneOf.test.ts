import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Readable } from 'node:stream'
import * as X from '../src/OneOf'
import * as laws from './laws/classes'
import { obeys } from './laws/law'
import { either, falsy, small, word } from './support/arbitraries'

type Id = X.OneOf<{ slug: string; serial: number }>
const slug: Id = X.of('slug', 'abc')
const serial: Id = X.of('serial', 1)
const ids = fc.oneof(
  word.map((s): Id => X.of('slug', s)),
  small.map((n): Id => X.of('serial', n))
)

test.each<[string, (id: Id) => unknown, unknown, unknown]>([
  ['of', (id) => id, { _tag: 'slug', value: 'abc' }, { _tag: 'serial', value: 1 }],
  ['is', X.is('slug'), true, false],
  ['isIn', X.isIn(['serial']), false, true],
  ['isIn all', X.isIn(['serial', 'slug']), true, true],
  ['isIn none', X.isIn([]), false, false],
  ['get', X.get('serial'), O.none, O.some(1)],
  ['toUnion', X.toUnion, 'abc', 1],
  ['match', X.match({ slug: (s) => s.length, serial: (n) => -n }), 3, -1],
  ['matchOr', X.matchOr({ slug: (s) => s.length }, (other) => other), 3, serial],
  ['map', X.map({ slug: (s) => s.length, serial: (n) => -n }), X.of('slug', 3), X.of('serial', -1)],
  ['mapAt', X.mapAt('slug', (s) => s.length), X.of('slug', 3), serial],
  ['getShow', X.getShow({ slug: S.Show, serial: N.Show }).show, 'of("slug", "abc")', 'of("serial", 1)'],
  ['getOrd, in the order given', (id) => X.getOrd({ slug: S.Ord, serial: N.Ord }).compare(id, X.of('slug', 'z')), -1, 1]
])('%s', (_, f, ...expected) => {
  expect([f(slug), f(serial)]).toStrictEqual(expected)
})

obeys('Eq', laws.eq(X.getEq({ slug: S.Eq, serial: N.Eq }), ids))
obeys('Ord', laws.ord(X.getOrd({ slug: S.Ord, serial: N.Ord }), ids))

test('make builds what of does, and a missing value is undefined', () => {
  const make = X.make<X.OneOf<{ any: unknown; ping: undefined }>>()
  fc.assert(fc.property(falsy, (a) => expect(make('any', a)).toStrictEqual(X.of('any', a))))
  expect(make('ping')).toStrictEqual({ _tag: 'ping', value: undefined })
})

test('isIn compares tags as is does', () => {
  const cases: Array<X.Case> = [X.of(0, 'a'), X.of('0', 'b'), X.of('toString', 'c'), X.of(1, 'd')]
  expect(cases.filter(X.isIn([0, 1]))).toEqual([cases[0], cases[3]])
})

describe('matchOr', () => {
  test('is match for the arms that it handles, and gives onOther the very value of any other', () => {
    const all = { slug: (s: string) => `s${s}`, serial: (n: number) => `n${n}` }
    fc.assert(
      fc.property(ids, fc.subarray(['slug', 'serial'] as const), (id, tags) => {
        const some: Partial<typeof all> = Object.fromEntries(tags.map((tag) => [tag, all[tag]]))
        expect(
          pipe(
            id,
            X.matchOr(some, (other) => other)
          )
        ).toBe(X.isIn(tags)(id) ? X.match(all)(id) : id)
      })
    )
  })

  test('takes the first arms of a tuple', () => {
    const pair: Array<X.OneOf<[string, number]>> = [X.of(0, 'abc'), X.of(1, 7)]
    expect(pair.map(X.matchOr([(s) => s.length], (other) => -other.value))).toEqual([3, -7])
  })

  test('a handler that returns undefined has handled its arm, and one that is undefined has not', () => {
    const onOther = () => 'other'
    expect(pipe(slug, X.matchOr({ slug: () => undefined }, onOther))).toBeUndefined()
    expect(pipe(slug, X.matchOr({ slug: undefined }, onOther))).toBe('other')
  })
})

describe.each(['toString', 'constructor', '__proto__', 'hasOwnProperty', 'length', 'map'])('the tag %s', (tag) => {
  const s = X.of(tag, 1) as never

  test.each([[{ a: String }], [[String]]])('finds nothing built into %p', (handlers: any) => {
    expect(X.matchOr(handlers, () => 'other')(s)).toBe('other')
    expect(() => X.match(handlers)(s)).toThrow(`No arm for the tag "${tag}"`)
  })

  test('finds the handler that was written for it', () => {
    const handlers: any = { [tag]: (n: number) => n + 1 }
    expect([X.matchOr(handlers, () => 'other')(s), X.match(handlers)(s)]).toEqual([2, 2])
  })
})

test('match takes the methods of a class, and matchOr only own keys', () => {
  class Sizes {
    slug(s: string) {
      return s.length
    }
    toString(n: number) {
      return n
    }
  }
  const cases: Array<X.OneOf<{ slug: string; toString: number }>> = [X.of('slug', 'abc'), X.of('toString', 7)]
  expect(cases.map(X.match(new Sizes()))).toEqual([3, 7])
  expect(cases.map(X.matchOr(new Sizes(), () => 'other'))).toEqual(['other', 'other'])
})

test('equal values in different arms differ', () => {
  expect(X.getEq([N.Eq, N.Eq]).equals(X.of(0, 1), X.of(1, 1))).toBe(false)
})

test.each([2, 8, 32])('%i arms, keyed and positional', (width) => {
  const indexes = [...Array(width).keys()]
  const tuple: any = indexes.map((i) => (n: number) => [i, n])
  const record: any = Object.fromEntries(indexes.map((i) => [`k${i}`, tuple[i]]))
  const { compare } = X.getOrd<any>(indexes.map(() => N.Ord) as never)
  for (const i of indexes) {
    expect(X.match(tuple)(X.of(i, 7) as never)).toEqual([i, 7])
    expect(X.map(record)(X.of(`k${i}`, 7) as never)).toEqual(X.of(`k${i}`, [i, 7]))
    expect(compare(X.of(i, 0) as never, X.of(1, 0) as never)).toBe(Math.sign(i - 1))
  }
})

test('toEither undoes fromEither', () => {
  expect([E.left('a'), E.right(1)].map(X.fromEither)).toEqual([X.of(0, 'a'), X.of(1, 1)])
  fc.assert(fc.property(either(falsy, falsy), (fa) => expect(X.toEither(X.fromEither(fa))).toStrictEqual(fa)))
})

test('partitionArray keeps the order, and has a group for each tag', () => {
  const second: Id = X.of('serial', 2)
  expect(pipe([serial, slug, second], X.partitionArray(['slug', 'serial']))).toEqual({ slug: ['abc'], serial: [1, 2] })
  expect(pipe([], X.partitionArray([0, 1]))).toEqual({ 0: [], 1: [] })
})

test('__proto__ and toString are tags like any other', () => {
  const [proto, toString] = [X.of('__proto__', 1), X.of('toString', 2)]
  const groups = pipe([proto, toString], X.partitionArray(['__proto__', 'toString']))
  expect(Object.entries(groups)).toEqual([
    ['__proto__', [1]],
    ['toString', [2]]
  ])
  expect(X.getOrd({ toString: N.Ord, ['__proto__']: N.Ord }).compare(toString, proto)).toBe(-1)
})

describe('delegate', () => {
  test('gives the very value, from a OneOf or an Either', () => {
    fc.assert(
      fc.property(falsy, (a) => {
        expect([X.of('Left', a), X.of(0, a), E.left(a), E.right(a)].map(X.delegate<unknown>())).toStrictEqual([
          a,
          a,
          a,
          a
        ])
      })
    )
  })

  test('so a promise and a stream work through it', async () => {
    expect(await pipe(X.of('later', Promise.resolve(1)), X.delegate<Promise<number>>()).then((n) => n + 1)).toBe(2)
    expect(await pipe(E.left(Readable.from(['a', 'b'])), X.delegate<Readable>()).toArray()).toEqual(['a', 'b'])
  })
})

test('a tag that got past the types is named', () => {
  expect(() => X.match({ a: String, b: String })(X.of('c', 1) as never)).toThrow(
    'No arm for the tag "c": there are a, b'
  )
})
