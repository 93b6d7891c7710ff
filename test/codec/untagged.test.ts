// Skipping a member by its shape never changes which member wins.
import fc from 'fast-check'
import * as t from 'io-ts'
import { fromNullable, NumberFromString, withFallback, withValidate } from 'io-ts-types'
import * as X from '../../src/codec/OneOf'
import { of } from '../../src/OneOf'
import { counted, decoded, report } from '../support/codecs'
import { scaled } from '../support/runs'

class Lenient extends t.InterfaceType<t.Props> {}

const keys = fc.constantFrom('a', 'b', 'toString')
const scalars = fc.constantFrom<unknown>(null, undefined, true, 0, 1, 1.5, '', '1', 'x', 1n)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalars,
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(keys, tie('value')),
    fc.dictionary(keys, scalars).map((keys) => Object.create(keys))
  )
}))

const leaves = fc.constantFrom<t.Mixed>(
  t.string,
  t.number,
  t.boolean,
  t.null,
  t.undefined,
  t.void,
  t.unknown,
  t.bigint,
  t.Int,
  t.literal('x'),
  t.literal(0),
  t.literal(true),
  t.keyof({ x: null }),
  t.UnknownRecord,
  t.UnknownArray,
  t.record(t.string, t.any),
  NumberFromString,
  X.unit
)
const { member } = fc.letrec<{ member: any; props: any; struct: any }>((tie) => ({
  props: fc.dictionary(keys, tie('member'), { maxKeys: 2 }),
  struct: fc.oneof(
    tie('props').map((props) => t.type(props)),
    tie('props').map((props) => t.partial(props))
  ),
  member: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    leaves,
    { arbitrary: tie('struct'), weight: 4 },
    tie('struct').map((struct) => t.exact(struct)),
    tie('struct').map((struct) => t.exact(withFallback(struct, {}))),
    tie('member').chain((m) =>
      fc.constantFrom<unknown>(
        t.array(m),
        t.readonlyArray(m),
        t.tuple([m]),
        t.record(t.string, m),
        t.readonly(m),
        t.brand(m, (_): _ is any => true, 'Brand'),
        t.recursion('Self', (self: any): any => t.type({ a: m, b: t.union([t.undefined, self]) })),
        withFallback(m, 'fallback'),
        fromNullable(m, 'default'),
        withValidate(m, t.success),
        withValidate(t.readonly(m) as any, t.success),
        withValidate(m, t.type({}).validate)
      )
    ),
    fc
      .tuple(tie('member'), tie('member'))
      .chain((pair: any) => fc.constantFrom<unknown>(t.intersection(pair), t.union([t.null, ...pair] as any))),
    tie('props').chain((props) =>
      fc.constantFrom(
        new Lenient('Lenient', t.unknown.is, t.type({}).validate, t.identity, props),
        new t.InterfaceType('Custom', t.unknown.is, t.success, t.identity, props)
      )
    )
  )
}))

test('untagged and exactlyOne agree with running every member', () => {
  const outcomes = [0, 0, 0]
  fc.assert(
    fc.property(
      fc.array(member, { minLength: 1, maxLength: 4 }),
      fc.array(value, { minLength: 10 }),
      (members, inputs) => {
        const [untagged, exactlyOne] = [X.untagged(members), X.exactlyOne(members)]
        for (const u of inputs) {
          const matches = members
            .map((m) => m.decode(u))
            .flatMap((result, i) => (result._tag === 'Right' ? [of(i, result.right)] : []))
          const winner = (result: t.Validation<unknown>) => (result._tag === 'Right' ? result.right : undefined)
          expect([winner(untagged.decode(u)), winner(exactlyOne.decode(u))]).toStrictEqual([
            matches[0],
            matches.length === 1 ? matches[0] : undefined
          ])
          outcomes[Math.min(matches.length, 2)]++
        }
      }
    ),
    { numRuns: scaled(1500) }
  )
  // No match, one and several all came up, so the comparison had something to compare.
  expect(Math.min(...outcomes)).toBeGreaterThan(scaled(1000))
})

describe('a member that its shape rules out is not run', () => {
  const Recursive: t.Mixed = t.recursion('Recursive', () => t.type({ next: t.union([t.null, Recursive]) }))

  // The member's first field records whether the member ran.
  const ran = (build: (spy: t.Mixed) => t.Mixed, u: unknown) => {
    const spy = counted(t.unknown)
    X.untagged([build(spy)]).decode(u)
    return spy.calls.length > 0
  }

  test.each<t.Mixed>([
    t.string,
    t.number,
    t.boolean,
    t.null,
    t.Int,
    t.literal(0),
    t.keyof({ x: null }),
    t.UnknownArray,
    t.array(t.string),
    t.readonlyArray(t.string),
    t.tuple([t.string]),
    t.UnknownRecord,
    t.partial({}),
    t.record(t.string, t.string),
    t.union([t.string, t.null]),
    Recursive
  ])('for a missing key of the type $name', (key) => {
    expect(ran((spy) => t.type({ spy, key }), {})).toBe(false)
  })

  test.each<[string, (struct: any) => t.Mixed]>([
    ['t.type', (struct) => struct],
    ['t.exact', (struct) => t.exact(struct)],
    ['t.readonly', (struct) => t.readonly(struct)],
    ['t.brand', (struct) => t.brand(struct, (_): _ is any => true, 'Brand')],
    ['t.recursion', (struct) => t.recursion('Self', () => struct)],
    ['t.intersection', (struct) => t.intersection([t.partial({}), struct])]
  ])('for another literal, through %s', (_, wrap) => {
    const build = (spy: t.Mixed) => wrap(t.type({ spy, kind: t.literal('a') }))
    expect([ran(build, { kind: 'b' }), ran(build, { kind: 'a' })]).toEqual([false, true])
  })

  test.each([null, undefined, true, 1, '', [], 1n])('for a value of another kind: %p', (u) => {
    const inner = counted(t.unknown)
    X.untagged([t.intersection([inner, t.type({ a: t.string })])]).decode(u)
    expect(inner.calls).toStrictEqual([])
  })

  test('for a missing key after one that is there', () => {
    expect(ran((spy) => t.type({ spy, a: t.string, b: t.string }), { a: '' })).toBe(false)
  })

  test('for a bigint where undefined is wanted', () => {
    expect(ran((spy) => t.intersection([spy, t.undefined]), 1n)).toBe(false)
  })

  test('and gives only that reason', () => {
    expect(report(X.untagged([t.type({ a: t.string, b: t.string })]), {})).toHaveLength(1)
  })
})

test('untagged stops at the first match, and no member runs twice to explain a failure', () => {
  const members = [counted(t.string), counted(t.number), counted(t.boolean)]
  const codec = X.untagged(members)
  expect(decoded(codec, 1)).toEqual(of(1, 1))
  codec.decode(null)
  expect(members.map(({ calls }) => calls.map(([u]) => u))).toEqual([[1, null], [1, null], [null]])
})

test('internal leaves a recursive member undefined until it is used', () => {
  const codec = X.internal({ a: t.recursion<object>('Later', () => later) }, { tag: 't' })
  const later: t.Mixed = t.type({ n: t.number })
  expect(decoded(codec, { t: 'a', n: 1 })).toEqual(of('a', { n: 1 }))
})

test('a skipped member gives its most telling key as the reason', () => {
  const codec = X.untagged([t.type({ id: t.number, a: t.string }), t.type({ id: t.number, b: t.string })])
  expect(report(codec, {}).map((line) => line.match(/at (\S+)/)?.[1])).toEqual(['a', 'b'])
})
