// Our decoder and generated code, each against io-ts itself.
import fc from 'fast-check'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { NumberFromString, withValidate } from 'io-ts-types'
import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { compile } from '../../src/codec/Compile'
import { validatorOf } from '../../src/codec/internal/decode/entry'
import { FAILED } from '../../src/codec/internal/decode/run'
import { encoderOf } from '../../src/codec/internal/forms/encoder'
import { attemptFor } from '../../src/codec/internal/generate/attempt'
import { issuesOf } from '../../src/codec/Issue'
import * as X from '../../src/codec/OneOf'
import { recursive } from '../support/codecs'
import { calls, ioTsPalette, nearly, samplesOf, trialsOf } from '../support/randomCodecs'
import { FORM_KEYS, formsOf } from '../support/randomForms'
import { scaled } from '../support/runs'

type Decode = (u: unknown) => t.Validation<unknown>

/** How our codecs decode a member. */
const byDefault = (codec: t.Mixed): Decode => {
  const validate = validatorOf(() => codec)
  return (u) => validate(u, [{ key: '', type: codec, actual: u }])
}

const byItself =
  (codec: t.Mixed): Decode =>
  (u) =>
    codec.validate(u, [{ key: '', type: codec, actual: u }])

const isObject = (u: unknown): u is Record<string, unknown> => typeof u === 'object' && u !== null

const objectsIn = (u: unknown): Array<unknown> => (isObject(u) ? [u, ...Object.values(u).flatMap(objectsIn)] : [])

/** Whether `actual` holds an object of the input wherever `expected` does. */
const sharesAsMuch = (actual: any, expected: unknown, input: Array<unknown>): boolean =>
  !isObject(expected) ||
  (input.includes(expected)
    ? actual === expected
    : Object.keys(expected).every((key) => sharesAsMuch(actual[key], expected[key], input)))

/** A value with its keys' order, its holes and its prototypes written out. */
const spelled = (u: unknown): unknown =>
  isObject(u) && ![Object.prototype, Array.prototype].includes(u)
    ? [spelled(Object.getPrototypeOf(u)), Object.entries(u).map(([key, value]) => [key, spelled(value)])]
    : u

const outcome = (decode: Decode, u: unknown) => {
  calls.length = 0
  const result = decode(u)
  const errors = result._tag === 'Left' ? result.left : []
  return {
    value: result._tag === 'Right' ? result.right : undefined,
    seen: {
      value: result._tag === 'Right' && spelled(result.right),
      text: PathReporter.report(result),
      actuals: errors.map(({ context }) => context.map(({ actual }) => actual))
    },
    calls: [...calls]
  }
}

const agree = (ours: Decode, theirs: Decode, u: unknown, areCallsCompared: boolean) => {
  const [actual, expected] = [outcome(ours, u), outcome(theirs, u)]
  expect(actual.seen).toEqual(expected.seen)
  expect(sharesAsMuch(actual.value, expected.value, objectsIn(u))).toBe(true)
  if (areCallsCompared) expect(actual.calls).toEqual(expected.calls)
  // Generated code may run them twice, or stop at a failure, but with no other input or context.
  else expect(expected.calls).toEqual(expect.arrayContaining(actual.calls))
  return expected.seen.value !== false
}

/** Gives whether `u` is a value of the codec. Anything else may make `encode` throw, and then there is nothing to match. */
const agreeOnValue = (compiled: t.Mixed, codec: t.Mixed, u: unknown) => {
  const encoded = (by: t.Mixed) => {
    try {
      return { value: by.encode(u) }
    } catch (error) {
      return { error: String(error) }
    }
  }
  const [is, actual, expected] = [codec.is(u), encoded(compiled), encoded(codec)]
  const isMatched = expected.error === undefined || is
  const seen = (is: boolean, { value, error }: typeof actual) => [is, isMatched && [spelled(value), error]]
  const outcomes = [seen(compiled.is(u), actual), seen(is, expected)]
  // Jest's own comparison would take most of the time.
  if (!isDeepStrictEqual(outcomes[0], outcomes[1])) expect(outcomes[0]).toStrictEqual(outcomes[1])
  if (isMatched && !sharesAsMuch(actual.value, expected.value, objectsIn(u))) throw new Error('It copies more')
  return is
}

const props = { s: t.string, n: t.number, b: t.boolean }
const row = { s: '', n: 0, b: false }
const Changing = t.type({ n: NumberFromString, s: t.union([t.string, t.undefined]) })
const many = Array.from({ length: 40 }, (_, i) => `k${i}`)
const allOf = (value: unknown) => Object.fromEntries(many.map((key) => [key, value])) as any

describe.each<[string, (codec: t.Mixed) => Decode, boolean]>([
  ['by default', byDefault, true],
  ['compiled', (codec) => compile(codec).decode, false]
])('%s', (_, decoder, areCallsCompared) => {
  test("random codecs give io-ts's results and errors", () => {
    const outcomes = [0, 0]
    fc.assert(
      fc.property(trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys), ([codec, inputs]) => {
        const ours = decoder(codec)
        for (const u of inputs) outcomes[Number(agree(ours, byItself(codec), u, areCallsCompared))]++
      }),
      { numRuns: scaled(1000) }
    )
    expect(Math.min(...outcomes)).toBeGreaterThan(scaled(2000))
  })

  const { is, validate, encode } = t.type({ a: t.string })
  test.each<[string, t.Mixed, Array<unknown>]>([
    ['t.literal(NaN)', t.literal(NaN), [NaN]],
    ['-0', t.union([t.literal(0), t.number]), [-0, 0, '0']],
    ['t.keyof', t.keyof({ 1: null }), ['1', 1, 'toString']],
    ['a long t.keyof', t.keyof(allOf(null)), ['k39', 'toString']],
    ['t.Int', t.Int, [1, 1.5, '1']],
    [
      't.type',
      t.type(props),
      [
        row,
        { b: true, n: 1, s: '' },
        { s: '', other: 1, n: 0, b: true },
        { b: 0, n: 0, s: '' },
        { s: '', n: 0 },
        Object.assign([], row)
      ]
    ],
    ['a long t.type', t.type(allOf(t.number)), [allOf(1), { ...allOf(1), k35: '' }, { ...allOf(1), k3: '' }]],
    [
      'a missing or inherited undefined',
      t.type({ a: t.unknown }),
      [{ a: undefined }, {}, Object.create({ a: undefined })]
    ],
    [
      'inherited fields',
      t.union([Changing, t.unknown]),
      [{ s: 'x' }, { s: 1 }].map((inherited) => Object.assign(Object.create(inherited), { n: '1' }))
    ],
    ['no prototype', Changing, [Object.assign(Object.create(null), { s: '', n: '1' })]],
    [
      'a __proto__ key',
      t.union([Changing, t.unknown]),
      ['{"s":"x"}', '{"s":1}'].map((json) => JSON.parse(`{"n":"1","__proto__":${json}}`))
    ],
    ['a __proto__ prop', t.strict({ ['__proto__']: t.unknown }), [JSON.parse('{"__proto__":{"a":1},"b":1}')]],
    ['a hole', t.readonlyArray(t.string), [Array(1)]],
    ['an earlier member that changes the value', t.union([t.array(t.type({ a: t.unknown })), t.UnknownArray]), [[{}]]],
    ['a field with another validate', t.type({ s: withValidate(t.string, t.failure) }), [row]],
    [
      'a borrowed validate',
      new t.InterfaceType('Borrowed', is, validate, encode, { a: t.number }),
      [{ a: 1 }, { a: '' }]
    ],
    ['a borrowed validate and fewer props', new t.InterfaceType('Borrowed', is, validate, encode, {}), [{}]],
    ['an object of another realm', Changing, [runInNewContext('({ s: "", more: 1, n: "1" })')]],
    [
      't.exact of a readonly, a refined and an intersected type',
      t.exact(t.intersection([t.readonly(Changing), t.refinement(t.type({ b: t.boolean }), ({ b }) => b)])),
      [true, false].map((b) => ({ n: '1', b, more: 1 }))
    ],
    [
      't.exact of a type with no props',
      t.exact(t.intersection([Changing, t.UnknownRecord as any])),
      [{ n: '1', b: 1 }]
    ],
    ['a readonly part', t.intersection([t.readonly(Changing), t.partial(props)]), [{ n: '1' }, { s: '' }]],
    [
      'a union that is its own last member',
      t.intersection([t.unknown, recursive((self) => t.union([t.UnknownArray, self]))]),
      [[]]
    ],
    [
      'optional props that are left out, undefined, inherited or late',
      t.type({ a: t.union([t.string, t.undefined]), b: t.unknown, n: t.Int, z: t.unknown }),
      [
        { n: 1 },
        { n: 1, z: 1, a: undefined, b: undefined },
        { n: 1, z: 1, b: 1, a: 1 },
        { z: 1 },
        { other: 1 },
        Object.assign(Object.create({ a: 1 }), { n: 1 }),
        Object.assign(Object.create({ n: 1 }), { b: 1 })
      ]
    ],
    ['only optional props', t.type({ a: t.unknown, b: t.unknown }), [{ other: 1 }, { b: 1 }, {}]],
    ['a tuple with two changes', t.tuple([NumberFromString, NumberFromString]), [['1', '2']]],
    [
      'a record with -0 before a change',
      t.record(t.string, t.union([t.literal(0), NumberFromString])),
      [{ a: -0, b: 0, c: '1' }, { a: -0 }]
    ],
    ['a tag that is NaN', t.union([t.type({ k: t.literal(NaN) }), t.type({ k: t.literal(1) })]), [{ k: NaN }]],
    [
      'a union that fails after another field',
      t.type({ s: t.string, u: t.union([t.type({ a: t.null }), t.null, t.type({ b: t.null })]) }),
      [{ u: {} }]
    ],
    ['a bigint', t.type({ n: t.bigint }), [{ n: 1n }]]
  ])('%s', (_, codec, inputs) => {
    for (const u of inputs) agree(decoder(codec), byItself(codec), u, areCallsCompared)
  })
})

describe('over our own forms', () => {
  const trials = trialsOf(formsOf(ioTsPalette), FORM_KEYS)

  test('generated code gives what the default decoder does, and by itself', () => {
    const outcomes = [0, 0]
    fc.assert(
      fc.property(trials, ([codec, inputs]) => {
        const [compiled, attempt] = [compile(codec), attemptFor(codec)]
        for (const u of inputs) {
          const isValid = agree(compiled.decode, codec.decode, u, false)
          // Falling back on the default decoder would hide code that refuses too much. It is meant for odd input.
          if (!/NaN|"__proto__"/.test(fc.stringify(u))) expect(attempt(u) !== FAILED).toBe(isValid)
          outcomes[Number(isValid)]++
        }
      }),
      { numRuns: scaled(1000) }
    )
    expect(Math.min(...outcomes)).toBeGreaterThan(scaled(2000))
  })

  test("maxErrors changes no verdict, and keeps the first error's place", () => {
    const summary = (result: t.Validation<unknown>) => (result._tag === 'Left' ? issuesOf(result.left)[0].path : result)
    fc.assert(
      fc.property(trials, fc.integer({ min: 1, max: 3 }), ([codec, inputs], maxErrors) => {
        const bounded = compile(codec, { maxErrors })
        for (const u of inputs) {
          expect(summary(bounded.decode(u))).toEqual(summary(codec.decode(u)))
          expect(PathReporter.report(bounded.decode(u)).length).toBeLessThanOrEqual(maxErrors)
        }
      }),
      { numRuns: scaled(300) }
    )
  })
})

test("maxErrors keeps the first of io-ts's errors", () => {
  fc.assert(
    fc.property(
      trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys),
      fc.integer({ min: 1, max: 3 }),
      ([codec, inputs], maxErrors) => {
        const bounded = compile(codec, { maxErrors })
        for (const u of inputs)
          expect(PathReporter.report(bounded.decode(u))).toEqual(
            PathReporter.report(codec.decode(u)).slice(0, maxErrors)
          )
      }
    ),
    { numRuns: scaled(300) }
  )
})

describe.each([
  ["io-ts's codecs", trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys), ioTsPalette.keys],
  ['our own forms', trialsOf(formsOf(ioTsPalette), FORM_KEYS), [...FORM_KEYS, '_tag', 'value']]
])('over %s', (_, trials, keys) => {
  /** Each codec with its inputs, its values, and values that are nearly right. */
  const values = trials.chain(([codec, inputs]) => {
    const decoded = inputs
      .map((u) => codec.decode(u))
      .flatMap((result) => (result._tag === 'Right' ? [result.right] : []))
    const damaged = decoded.map((value) => nearly(fc.constant(value), keys))
    return fc.tuple(...damaged).map((others) => [codec as t.Mixed, [...inputs, ...decoded, ...others]] as const)
  })

  test("compiled `is` and `encode` give the codec's own results", () => {
    const outcomes = [0, 0]
    fc.assert(
      fc.property(values, ([codec, us]) => {
        const compiled = compile(codec)
        for (const u of us) outcomes[Number(agreeOnValue(compiled, codec, u))]++
      }),
      { numRuns: scaled(300) }
    )
    expect(Math.min(...outcomes)).toBeGreaterThan(scaled(1500))
  })
})

test('a member is encoded as io-ts encodes it', () => {
  const outcome = (encode: (a: unknown) => unknown, value: unknown) => {
    try {
      return spelled(encode(value))
    } catch (error) {
      // A fallback may be no value of its codec.
      return error instanceof Error
    }
  }
  fc.assert(
    fc.property(trialsOf(samplesOf(ioTsPalette), ioTsPalette.keys), ([codec, inputs]) => {
      for (const result of inputs.map((u) => codec.decode(u)))
        if (result._tag === 'Right')
          expect(outcome(encoderOf(codec), result.right)).toEqual(outcome(codec.encode, result.right))
    }),
    { numRuns: scaled(500) }
  )
  const Row = t.type({ n: NumberFromString })
  expect(encoderOf(new t.InterfaceType('Own', Row.is, Row.validate, () => 'own', Row.props))({ n: 1 })).toBe('own')
})

test('a t.type with a t.partial is encoded as io-ts encodes it, whatever the object', () => {
  const codec = t.intersection([t.type({ a: t.number }), t.partial({ b: t.number })])
  const values = [{ a: 1, c: 2 }, Object.create({ a: 1, b: 2 }), JSON.parse('{"a":1,"__proto__":{"b":2}}')]
  for (const value of values) {
    const encoded = X.untagged([codec]).encode({ _tag: 0, value })
    const expected = codec.encode(value)
    expect([spelled(encoded), encoded === value]).toEqual([spelled(expected), expected === value])
  }
})
