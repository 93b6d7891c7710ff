// The inputs that are tried before any is sifted. One that never fits would cost time, and show nowhere else.
import fc from 'fast-check'
import * as t from 'io-ts'
import * as EB from '../../../src/codec/EitherOrBoth'
import { candidates } from '../../../src/codec/internal/arbitrary/candidates'
import { type Inputs, just, merged, oneOf, tuple } from '../../../src/codec/internal/arbitrary/inputs'
import { describe as described } from '../../../src/codec/internal/model/describe'
import * as X from '../../../src/codec/OneOf'
import { optional, struct } from '../../../src/codec/Struct'

const cases = (inputs: Inputs, caseOf: (u: any) => string = JSON.stringify) =>
  [...new Set(fc.sample(inputs!.arbitrary, 200).map((u) => caseOf(u)))].sort()

/** Each member's input is `{ [its name]: 1 }`, and each child's is 1. */
const candidatesOf = (codec: t.Mixed) =>
  candidates({ member: ({ name }) => just({ [name]: 1 }), child: () => just(1) }, described(codec) as never)

const [A, B] = [t.type({}, 'A'), t.type({}, 'B')]

test.each<[string, t.Mixed, Array<string>]>([
  ['a unit beside a tag', X.internal({ u: X.unit }, { tag: 't' }), ['{"t":"u"}']],
  [
    'keys of which one must be there',
    EB.keys(A, B, { left: 'l', right: 'r' }),
    ['{"l":1,"r":1}', '{"l":1}', '{"r":1}']
  ],
  ['an untagged form', X.untagged([A, B]), ['{"A":1}', '{"B":1}']],
  ['a struct', struct({ a: A, b: optional(B) }), ['{"a":1,"b":1}', '{"a":1}']]
])('of %s', (_, codec, expected) => {
  expect(cases(candidatesOf(codec))).toEqual(expected)
})

test('an unknown variant has content under adjacent, any keys under internal, and one key under external', () => {
  const members = { New: X.other }
  const count = (u: object) => String(Math.min(Object.keys(u).length, 3))
  expect(cases(candidatesOf(X.adjacent(members, { tag: 't', content: 'c' })), (u) => Object.keys(u).join())).toEqual([
    'c,t'
  ])
  expect(cases(candidatesOf(X.internal(members, { tag: 't' })), count)).toEqual(['1', '2', '3'])
  expect(
    cases(candidatesOf(X.external(members)), (u) => String(Object.values(u).filter((v) => v !== undefined).length))
  ).toEqual(['1'])
})

test('a merge takes the keys of objects and bare names, and nothing else', () => {
  expect(cases(merged([just({ a: 1 }), just('b'), just(null)]))).toEqual(['{"a":1,"b":null}'])
})

describe('how deep inputs recurse', () => {
  const deep = (recursions: number): Inputs => ({ arbitrary: fc.constant(recursions), recursions })

  test('is as deep as their deepest part', () => {
    expect([oneOf, tuple].map((combine) => combine([deep(1), deep(3), deep(2)])?.recursions)).toEqual([3, 3])
  })

  test('decides which choice a value shrinks to', () => {
    const { counterexample } = fc.check(
      fc.property(oneOf([deep(2), deep(0), deep(1)])!.arbitrary, () => false),
      { endOnFailure: false }
    )
    expect(counterexample).toEqual([0])
  })

  test('makes a choice favour its end, the deeper it is among others that recurse', () => {
    const shareOfEnds = (recursions: number) => {
      const nested = Array(12)
        .fill(0)
        .reduce<Inputs>((inner) => oneOf([inner, inner]), oneOf([just('end'), deep(recursions)]))
      return fc.sample(nested!.arbitrary, 300).filter((u) => u === 'end').length / 300
    }
    expect(shareOfEnds(0)).toBeLessThan(0.6)
    expect(shareOfEnds(1)).toBeGreaterThan(0.9)
  })
})
