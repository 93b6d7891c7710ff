// Random codecs of our own forms, with inputs that they take.
import fc from 'fast-check'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import * as E from '../../src/codec/Either'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import { oneOrMany } from '../../src/codec/ReadonlyArray'
import { salvageArray, salvageRecord } from '../../src/codec/Salvage'
import { allOrNone, atLeastOne, flatten, optional, struct, withDefault } from '../../src/codec/Struct'
import { merged, objectOf, type Palette, type Sample, sample, samplesOf, sometimes, structOf } from './randomCodecs'

type Inputs = fc.Arbitrary<unknown>

const just = fc.constant
const object = (entries: Record<string, Inputs>) => objectOf(Object.entries(entries))
const form = (codec: unknown, ...inputs: Array<Inputs>): Sample => ({ codec, inputs: fc.oneof(...inputs) })

/** Forms that can be flattened, all of whose keys start with `p`. Their inputs are as they would write them. */
const groupsOf = (p: string, a: Sample, b: Sample): Array<Sample> => {
  const [x, y, z, tag] = ['x', 'y', 'z', 't'].map((key) => p + key)
  const [A, B, AB] = [object({ [x]: a.inputs }), object({ [y]: b.inputs }), object({ [x]: a.inputs, [y]: b.inputs })]
  const keyed = { [x]: a.codec, [y]: b.codec }
  const sides = { left: x, right: y }
  const first = t.type({ [x]: a.codec })
  const second = struct({ [y]: b.codec, [z]: optional(t.number) })
  const tagged = (name: unknown) => just({ [tag]: name })
  return [
    form(E.keys(a.codec, b.codec, sides), A, B),
    form(EB.keys(a.codec, b.codec, sides), A, B, AB),
    form(AO.keys(a.codec, b.codec, sides), A, B, AB, just({})),
    form(X.keys(keyed), A, B),
    form(X.atMostOne(keyed), A, B, just({})),
    form(allOrNone(keyed), AB, just({})),
    form(atLeastOne(keyed), A, AB),
    form(X.external({ ...keyed, [z]: X.unit }), A, B),
    form(X.adjacent({ a: a.codec, u: X.unit }, { tag, content: x }), merged(tagged('a'), A), tagged('u')),
    form(
      X.internal({ first, second, u: X.unit }, { tag, names: { second: 2 } }),
      merged(tagged('first'), A),
      merged(tagged('first'), A, just({ [z]: 'stray' })),
      merged(tagged(2), AB),
      merged(tagged('u'), B)
    ),
    form(X.untagged({ first, second }), A, B, AB),
    form(t.intersection([first, t.partial({ [y]: b.codec })]), A, AB),
    form(X.byKeys({ first, second }), A, B),
    form(X.byKeys({ first, second }, { default: 'second' }), A, B, AB),
    form(allOrNone({ one: a.codec, two: optional(b.codec) }, { names: { one: x, two: y } }), A, AB, just({})),
    form(struct({ one: a.codec, two: optional(b.codec) }, { names: { one: [x, z], two: y } }), A, AB),
    // Unions whose members overlap: one takes the other's values, or all take an object with an invalid key.
    form(t.union([first, t.type({ [x]: a.codec, [y]: b.codec })]), A, AB),
    form(t.union([t.partial({ [z]: t.number }), t.partial({ [y]: b.codec })]), B, just({ [z]: 1 }), just({ [z]: '1' })),
    form(
      t.intersection([
        t.type({ [x]: a.codec }),
        t.union([struct({ [z]: optional(t.number) }), t.partial({ [y]: b.codec })])
      ]),
      A,
      merged(A, fc.constantFrom<unknown>({ [z]: 1 }, { [z]: '1' }))
    ),
    form(struct({ [z]: t.number, inner: flatten(X.keys(keyed)) }), merged(just({ [z]: 1 }), fc.oneof(A, B)))
  ]
}

const structWith = (field: Sample, groups: ReadonlyArray<Sample>, options?: Parameters<typeof struct>[1]): Sample => ({
  codec: struct(
    {
      a: field.codec,
      b: optional(field.codec),
      ...Object.fromEntries(groups.map(({ codec }, i) => [`g${i}`, flatten(codec)]))
    },
    options
  ),
  inputs: merged(
    object({
      a: field.inputs,
      b: sometimes(field.inputs),
      c: options?.unknown === 'refuse' ? just(undefined) : sometimes(just(1))
    }),
    ...groups.map(({ inputs }) => inputs)
  )
})

const someGroups = (a: Sample, b: Sample, minLength: number) =>
  fc.array(fc.nat(), { minLength, maxLength: 3 }).map((picks) =>
    picks.map((pick, i) => {
      const all = groupsOf(`g${i}_`, a, b)
      return all[pick % all.length]
    })
  )

const asJson = ({ codec, inputs }: Sample): Sample => ({
  codec,
  inputs: inputs.map((u) => JSON.parse(JSON.stringify(u)))
})

/** Structs that keep unknown keys, with one to three groups, whose members give their input back. */
export const randomStructs: fc.Arbitrary<Sample> = fc.letrec<{ member: Sample; struct: Sample }>((tie) => ({
  member: fc.oneof(
    { maxDepth: 1 },
    fc.constantFrom(
      sample(t.string, '', 'x'),
      sample(NumberFromString, '0', '1.5'),
      sample(t.array(t.boolean), [], [true])
    ),
    tie('struct')
  ),
  struct: fc
    .tuple(tie('member'), tie('member'))
    .chain(([a, b]) => someGroups(a, b, 1).map((groups) => asJson(structWith(a, groups))))
})).struct

/** The keys that damage may add to an input. */
export const FORM_KEYS = [
  'a',
  'b',
  'c',
  'x',
  'y',
  'z',
  't',
  'old',
  'g0',
  'g0_x',
  'g0_y',
  'g0_z',
  'g0_t',
  'error',
  'errors',
  'id',
  'left',
  'aB'
]

const error = just({ code: 1, message: 'm' })

/** Every form and option of ours. */
const ourForms: Palette['extras'] = (member, structs) =>
  fc
    .tuple(
      member,
      member,
      structs,
      fc.constantFrom('missing' as const, 'nullish' as const, 'blank' as const),
      fc.boolean()
    )
    .chain(([a, b, s, absent, lenient]) => {
      const [A, B] = [object({ x: a.inputs }), object({ y: b.inputs })]
      const AB = merged(A, B)
      const keyed = { x: a.codec, y: b.codec }
      const names = { x: ['x', 'old'] } as const
      const old = object({ old: a.inputs })
      const sides = { left: 'x', right: 'y', absent }
      const pair = fc.tuple(a.inputs, b.inputs)
      const errors = fc.constantFrom<unknown>([{ message: 'm', path: ['a', 0] }], [], null, 'm', ['m'])
      const reply = merged(
        object({
          jsonrpc: fc.constantFrom('2.0', '2.0', '1.0', undefined),
          id: fc.constantFrom(1, 1, null, undefined)
        }),
        fc.oneof(
          object({ result: a.inputs }),
          object({ error }),
          object({ result: a.inputs, error: fc.oneof(error, just(null)) })
        )
      )
      const Open = X.internal(
        { s: s.codec, u: X.unit, New: X.other },
        { tag: 't', names: { s: [1, 's'], u: true }, default: 's' }
      )
      const open = form(Open, merged(object({ t: fc.constantFrom<unknown>(1, 's', true, 'new', undefined) }), s.inputs))
      const [onlyX, onlyY] = [structOf({ x: a }), structOf({ y: b })]
      const rests = [
        form(t.record(t.string, b.codec), B),
        form(
          X.internal({ x: onlyX.codec, New: X.other }, { tag: 't' }),
          merged(object({ t: fc.constantFrom('x', 'new') }), A)
        ),
        form(X.external({ x: a.codec, New: X.other }), A, B),
        form(salvageRecord(b.codec), B),
        form(AO.overlapping(onlyX.codec, onlyY.codec), A, B, AB),
        form(X.exactlyOne([onlyX.codec, onlyY.codec]), A, B, AB),
        form(t.union([onlyX.codec, onlyY.codec]), A, B, AB),
        form(X.untagged([struct({ x: a.codec }, { unknown: 'refuse' }), onlyY.codec]), A, B, AB),
        form(EB.eitherOrBoth(a.codec, b.codec), object({ _tag: just('Right'), right: b.inputs })),
        form(JsonRpc.response(a.codec, { lenient }), reply)
      ]
      // A key that nothing inside `a` declares.
      const own = `k${a.codec.name.length}`
      const blanks = object({ y: fc.constantFrom<unknown>(null, '') })
      const withDefaults = { aB: withDefault(t.string, 'd'), n: withDefault(struct({ x: withDefault(t.Int, 1) }), {}) }
      const defaults = object({ a_b: fc.constantFrom<unknown>('x', '', null, undefined), n: sometimes(just({ x: 2 })) })
      const unknowns = fc.constantFrom('keep' as const, 'strip' as const, 'refuse' as const)
      return fc.oneof(
        fc.constantFrom(...groupsOf('', a, b), open),
        fc
          .tuple(someGroups(a, b, 0), fc.subarray(rests, { maxLength: 1 }), unknowns)
          .map(([groups, rest, unknown]) => structWith(a, [...groups, ...rest], { unknown, absent })),
        unknowns.chain((unknown) =>
          fc.constantFrom(
            form(
              struct(
                { x: a.codec, c: optional(b.codec), ...withDefaults },
                { absent, unknown, casing: 'snake_case', names: { x: ['x', 'old'], c: ['y', 'z'] } }
              ),
              merged(fc.oneof(A, old, AB, merged(A, blanks), merged(A, blanks, object({ z: b.inputs }))), defaults)
            ),
            form(
              allOrNone({ x: a.codec, y: optional(b.codec), ...withDefaults }, { absent, casing: 'snake_case', names }),
              merged(fc.oneof(A, old, AB), defaults),
              blanks
            ),
            form(atLeastOne({ x: a.codec, c: b.codec }, { unknown, names: { x: ['x', 'old'], c: 'y' } }), A, B, old),
            form(
              X.byKeys([struct({ x: a.codec, z: optional(t.number) }, { unknown }), onlyY.codec], { absent }),
              A,
              B,
              merged(A, blanks)
            ),
            form(
              X.byKeys([t.type({ [own]: b.codec }), a.codec], { absent, default: 1 }),
              object({ [own]: b.inputs }),
              a.inputs,
              merged(a.inputs, object({ [own]: just(null) }))
            ),
            structWith(
              a,
              [
                form(
                  X.byKeys({ y: onlyY.codec, x: onlyX.codec, none: X.unit }, { absent, default: 'none' }),
                  A,
                  B,
                  blanks
                )
              ],
              { unknown }
            ),
            form(X.atMostOne({ x: a.codec, y: t.null }, { absent }), A, blanks),
            form(oneOrMany(a.codec, { single: lenient }), a.inputs, fc.array(a.inputs, { maxLength: 2 }))
          )
        ),
        fc.constantFrom(
          form(AO.keys(a.codec, b.codec, sides), A, AB, just({ x: null })),
          form(EB.keys(a.codec, b.codec, sides), B, AB),
          form(X.keys(keyed, { absent, names }), A, B, old),
          form(X.atMostOne(keyed, { absent, names }), A, old, just({ y: null })),
          form(allOrNone(keyed, { absent }), AB, just({ y: null })),
          form(
            X.external({ ...keyed, z: X.unit, New: X.other }, { names }),
            A,
            old,
            fc.constantFrom<unknown>('z', 'x', 'new', { new: 1 })
          ),
          form(AO.external(a.codec, b.codec), object({ Both: pair }), object({ Left: a.inputs }), just('Neither')),
          form(
            AO.adjacent(a.codec, b.codec, { tag: 't', content: 'c' }),
            object({ t: just('Both'), c: pair }),
            just({ t: 'Neither' })
          ),
          form(
            X.adjacent({ a: a.codec, New: X.other }, { tag: 't', content: 'c', default: 'a', names: { a: false } }),
            object({ t: fc.constantFrom<unknown>(false, 'a', undefined), c: a.inputs })
          ),
          form(
            AO.anyOf(a.codec, b.codec),
            object({ _tag: fc.constantFrom('Left', 'Right', 'Both', 'Neither'), left: a.inputs, right: b.inputs })
          ),
          form(X.oneOf([a.codec, X.unit]), object({ _tag: just(0), value: a.inputs }), just({ _tag: 1 })),
          form(X.untagged([a.codec, X.unit, b.codec]), a.inputs, b.inputs),
          form(X.exactlyOne([a.codec, b.codec]), a.inputs, b.inputs),
          form(EB.overlapping(a.codec, b.codec), a.inputs, b.inputs),
          form(AO.overlapping(a.codec, b.codec), a.inputs, b.inputs),
          form(t.intersection([t.strict({ a: a.codec }), X.keys({ y: b.codec })]), merged(object({ a: a.inputs }), B)),
          form(salvageArray(a.codec), fc.array(fc.oneof(a.inputs, b.inputs), { maxLength: 3 })),
          form(salvageRecord(a.codec), AB),
          form(
            GraphQL.response(a.codec, { lenient }),
            object({ data: sometimes(a.inputs), errors: sometimes(errors) })
          ),
          form(JsonRpc.response(a.codec, { lenient }), reply),
          form(JsonRpc.batch(a.codec, { lenient }), reply, fc.array(reply, { maxLength: 2 }))
        )
      )
    })

/** One of our forms, whose members are made of io-ts's codecs and ours. */
export const formsOf = ({ leaves }: Pick<Palette, 'leaves'>): fc.Arbitrary<Sample> => {
  const members = fc.oneof(fc.constantFrom(...leaves), samplesOf({ leaves, keys: ['a', 'b', 'x'], extras: ourForms }))
  const structs = fc.tuple(members, members, fc.nat(3)).map(([a, b, dice]) => {
    const { codec, inputs } = structOf({ a, b }, dice % 2 === 0)
    return { codec: dice < 2 ? codec : t.exact(codec), inputs }
  })
  return ourForms(members, structs)
}
