// Random trees of io-ts's own codecs, each with inputs that mostly nearly fit it.
import fc from 'fast-check'
import * as t from 'io-ts'
import { fromNullable, NumberFromString, withFallback, withMessage } from 'io-ts-types'

// A counterexample shows a codec by its name.
Object.defineProperty(t.Type.prototype, fc.toStringMethod, {
  configurable: true,
  value(this: t.Any) {
    return this.name
  }
})

export interface Sample {
  readonly codec: any
  /** Inputs that it takes, by and large. */
  readonly inputs: fc.Arbitrary<unknown>
}

export const sample = (codec: unknown, ...inputs: Array<unknown>): Sample => ({
  codec,
  inputs: fc.constantFrom(...inputs)
})

/** What users' code has been called with since this was last emptied. */
export const calls: Array<unknown> = []

const spy = new t.Type<unknown>(
  'Spy',
  t.unknown.is,
  (u, c) => {
    calls.push([u, c.map(({ key, type, actual }) => [key, type.name, actual])])
    return u === 1 ? t.failure(u, c) : t.success(u)
  },
  t.identity
)

/** Those that JSON Schema can describe. */
export const jsonLeaves: ReadonlyArray<Sample> = [
  sample(t.string, '', 'x'),
  sample(t.number, 0, 1.5),
  sample(t.boolean, true, false),
  sample(t.null, null),
  sample(t.unknown, 1, {}, undefined),
  sample(t.Int, 1, 2),
  sample(t.literal('x'), 'x'),
  sample(t.literal(0), 0, -0),
  sample(t.keyof({ x: null, 1: null }), 'x', '1'),
  sample(t.UnknownRecord, {}, { a: 1 }),
  sample(t.UnknownArray, [], [1]),
  sample(t.union([t.string, t.undefined]), 'x', undefined)
]

const oddLeaves: ReadonlyArray<Sample> = [
  sample(t.undefined, undefined),
  sample(t.void, undefined),
  sample(t.bigint, 0),
  sample(t.any, 1),
  sample(t.never, 1),
  sample(t.literal(NaN), NaN),
  sample(t.union([t.literal(0), t.number]), -0, NaN),
  sample(NumberFromString, '1', '2'),
  sample(spy, 1, 2, {})
]

const scalars = fc.constantFrom<unknown>(null, undefined, true, 0, 1, 1.5, '', '1', 'x')

/** An object with these entries, in any order. An entry whose value is `undefined` is mostly left out. */
export const objectOf = (entries: ReadonlyArray<readonly [string, fc.Arbitrary<unknown>]>): fc.Arbitrary<object> =>
  fc.tuple(fc.tuple(...entries.map(([, inputs]) => inputs)), fc.nat(5)).map(([values, dice]) => {
    const pairs = entries.map(([key], i) => [key, values[i]]).filter(([, value]) => value !== undefined || dice === 0)
    return Object.fromEntries(dice === 1 ? pairs.reverse() : pairs)
  })

export const merged = (...parts: Array<fc.Arbitrary<unknown>>): fc.Arbitrary<unknown> =>
  fc
    .tuple(...parts)
    .map((values) =>
      values.every(t.UnknownRecord.is) ? Object.fromEntries(values.flatMap(Object.entries)) : values[0]
    )

export const sometimes = (inputs: fc.Arbitrary<unknown>) => fc.option(inputs, { nil: undefined, freq: 3 })

const codecsOf = (fields: Record<string, Sample>) =>
  Object.fromEntries(Object.entries(fields).map(([key, { codec }]) => [key, codec]))

export const structOf = (fields: Record<string, Sample>, isPartial = false): Sample => ({
  codec: (isPartial ? t.partial : t.type)(codecsOf(fields)),
  inputs: objectOf(Object.entries(fields).map(([key, { inputs }]) => [key, isPartial ? sometimes(inputs) : inputs]))
})

/** io-ts throws on a union that has a literal under a key such as `toString`. */
const unionOf = (...members: [t.Mixed, t.Mixed, ...Array<t.Mixed>]) => {
  try {
    return t.union(members)
  } catch {
    return members[0]
  }
}

const recursive = ({ codec, inputs }: Sample): Sample => {
  const self: any = t.recursion('Self', (): t.Mixed => t.type({ a: codec, next: t.union([self, t.null]) }))
  const level = (next: fc.Arbitrary<unknown>) =>
    objectOf([
      ['a', inputs],
      ['next', next]
    ])
  return { codec: self, inputs: fc.oneof(level(fc.constant(null)), level(level(fc.constant(null)))) }
}

export interface Palette {
  readonly leaves: ReadonlyArray<Sample>
  readonly keys: ReadonlyArray<string>
  /** Further ways to build on members. */
  readonly extras: (member: fc.Arbitrary<Sample>, struct: fc.Arbitrary<Sample>) => fc.Arbitrary<Sample>
}

export const samplesOf = ({ leaves, keys, extras }: Palette): fc.Arbitrary<Sample> =>
  fc.letrec<{ member: Sample; struct: Sample; object: Sample }>((tie) => ({
    struct: fc
      .tuple(fc.dictionary(fc.constantFrom(...keys), tie('member'), { maxKeys: 3 }), fc.boolean())
      .map(([fields, isPartial]) => structOf(fields, isPartial)),
    object: fc.oneof(
      tie('struct'),
      fc
        .tuple(tie('struct'), tie('struct'))
        .map(([a, b]) => ({ codec: t.intersection([a.codec, b.codec]), inputs: merged(a.inputs, b.inputs) }))
    ),
    member: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(...leaves),
      { arbitrary: tie('object'), weight: 2 },
      tie('object').map(({ codec, inputs }) => ({ codec: t.exact(codec), inputs })),
      tie('member').chain((m) =>
        fc.constantFrom<Sample>(
          { codec: t.array(m.codec), inputs: fc.array(m.inputs, { maxLength: 3 }) },
          { codec: t.readonlyArray(m.codec), inputs: fc.array(m.inputs, { maxLength: 2 }) },
          { codec: t.tuple([t.string, m.codec]), inputs: fc.tuple(fc.constant(''), m.inputs) },
          { codec: t.record(t.string, m.codec), inputs: fc.dictionary(fc.constantFrom(...keys), m.inputs) },
          {
            codec: t.record(t.keyof({ a: null, b: null }), m.codec),
            inputs: objectOf([
              ['a', m.inputs],
              ['b', m.inputs]
            ])
          },
          { ...m, codec: t.readonly(m.codec) },
          recursive(m)
        )
      ),
      fc.tuple(tie('member'), tie('member')).chain(([a, b]) => {
        const [x, y] = [structOf({ k: sample(t.literal('x'), 'x'), a }), structOf({ k: sample(t.literal(0), 0), b })]
        return fc.constantFrom<Sample>(
          { codec: unionOf(a.codec, b.codec), inputs: fc.oneof(a.inputs, b.inputs) },
          { codec: unionOf(a.codec, t.null, b.codec), inputs: fc.oneof(a.inputs, fc.constant(null), b.inputs) },
          { codec: unionOf(x.codec, y.codec), inputs: fc.oneof(x.inputs, y.inputs) }
        )
      }),
      { arbitrary: extras(tie('member'), tie('struct')), weight: 2 }
    )
  })).member

const isNotOne = (u: unknown): u is any => {
  calls.push(u)
  return u !== 1 && u !== 'b'
}

const Upper = new t.Type<string>(
  'Upper',
  t.string.is,
  (u, c) => (u === 'b' ? t.failure(u, c) : t.success(String(u).toUpperCase())),
  t.identity
)

/** All of io-ts, with users' codecs among it. */
export const ioTsPalette: Palette = {
  leaves: [...jsonLeaves, ...oddLeaves],
  keys: ['a', 'b', 'c', 'toString', '0', '"\\\n\u2028${`*/'],
  extras: (member, struct) =>
    fc.tuple(member, member, struct).chain(([m, n, s]) => {
      const entries = fc.dictionary(fc.constantFrom('a', 'b', 'C', '__proto__'), m.inputs)
      return fc.constantFrom<Sample>(
        { ...m, codec: t.brand(m.codec, isNotOne, 'NotOne') },
        { ...m, codec: withFallback(m.codec, 'fallback') },
        { ...m, codec: fromNullable(m.codec, 'default') },
        { ...m, codec: withMessage(m.codec, () => 'own message') },
        { ...s, codec: t.exact(withFallback(s.codec, { z: 1 })) },
        { codec: t.intersection([m.codec, n.codec]), inputs: fc.oneof(m.inputs, n.inputs) },
        { codec: t.record(t.brand(t.string, isNotOne, 'Key'), m.codec), inputs: entries },
        { codec: t.record(Upper, m.codec), inputs: entries },
        { codec: t.record(t.string, t.any), inputs: fc.constantFrom([1], {}) }
      )
    })
}

/** The input, mostly as it is; else with one part, at any depth, replaced, removed or added. */
export const nearly = (inputs: fc.Arbitrary<unknown>, keys: ReadonlyArray<string>): fc.Arbitrary<unknown> => {
  const damaged = (value: any): fc.Arbitrary<unknown> => {
    if (typeof value !== 'object' || value === null) return fc.oneof(scalars, fc.constantFrom({}, []))
    const own = Object.keys(value)
    const withPart = (key: string, part: unknown) =>
      Array.isArray(value) ? Object.assign([...value], { [key]: part }) : { ...value, [key]: part }
    return fc.oneof(
      scalars,
      {
        arbitrary: fc
          .tuple(fc.constantFrom(...(Array.isArray(value) ? [String(value.length)] : keys)), scalars)
          .map(([key, part]) => withPart(key, part)),
        weight: 2
      },
      fc.constant(Array.isArray(value) ? value.slice(0, -1) : Object.fromEntries(Object.entries(value).slice(1))),
      ...(own.length === 0
        ? []
        : [
            {
              arbitrary: fc.constantFrom(...own).chain((key) => damaged(value[key]).map((part) => withPart(key, part))),
              weight: 4
            }
          ])
    )
  }
  return fc.oneof(inputs, inputs.chain(damaged))
}

/** A codec with ten inputs. */
export const trialsOf = (samples: fc.Arbitrary<Sample>, keys: ReadonlyArray<string>) =>
  samples.chain(({ codec, inputs }) =>
    fc.tuple(fc.constant(codec), fc.array(nearly(inputs, keys), { minLength: 10, maxLength: 10 }))
  )
