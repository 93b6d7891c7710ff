// Compiled codecs in a whole code base: they share their parts, and keep their code inside other codecs.
import * as t from 'io-ts'
import { withValidate } from 'io-ts-types'
import { execFileSync } from 'node:child_process'
import { compile } from '../../src/codec/Compile'
import * as X from '../../src/codec/OneOf'
import { oneOrMany } from '../../src/codec/ReadonlyArray'
import { salvageArray } from '../../src/codec/Salvage'
import { toStandard } from '../../src/codec/Standard'
import { flatten, optional, struct, withDefault } from '../../src/codec/Struct'
import { counted, decoded, nest, pathReport, recursive } from '../support/codecs'
import { decoderSourceOf, whileReplaced } from '../support/generated'

const S = t.string

/** The first key that each function reads, of those that are generated while `f` runs. */
const generatedDuring = (f: () => unknown) => {
  const construct = jest.fn(Reflect.construct)
  whileReplaced(globalThis, 'Function', { value: new Proxy(Function, { construct }) }, f)
  return construct.mock.calls.map(([, args]) => /"(\w+)"[\]:]/.exec(Array.from(args).at(-1))?.[1])
}

test('a part is generated once, for all that hold it, and when a value first needs it', () => {
  const [Shared, Rare] = [t.type({ shared: S }), t.type({ rare: S })]
  const [a, b] = [compile(t.partial({ a: Shared, r: Rare })), compile(struct({ b: compile(Shared) }))]
  expect(generatedDuring(() => decoded(a, { a: { shared: '' } }))).toEqual(['a', 'shared'])
  expect(generatedDuring(() => decoded(b, { b: { shared: '' } }))).toEqual(['b'])
  expect(generatedDuring(() => decoded(a, { r: { rare: '' } }))).toEqual(['rare'])
  expect(generatedDuring(() => [a.is({ a: { shared: '' } }), b.is({ b: { shared: '' } })])).toEqual([
    'a',
    'shared',
    'b'
  ])
})

test('a part that is first called when the stack is full is generated the next time', () => {
  const codec = compile(t.partial({ a: t.type({ late: S }) }))
  const construct = () => {
    throw new RangeError('Maximum call stack size exceeded')
  }
  decoded(codec, {})
  const u = { a: { late: '' } }
  expect(
    whileReplaced(globalThis, 'Function', { value: new Proxy(Function, { construct }) }, () => decoded(codec, u))
  ).toBe(u)
  expect(generatedDuring(() => decoded(codec, u))).toEqual(['late'])
})

test('a codec that is dropped is collected, though a part of it lives on', () => {
  const program = `
    const t = require('io-ts')
    const { compile } = require('fp-ts-any-of/codec/Compile')
    const { struct } = require('fp-ts-any-of/codec/Struct')
    const Shared = t.strict({ n: t.number })
    const used = () => {
      const own = t.refinement(t.strict({ shared: Shared }), () => true)
      const codec = compile(struct({ own }))
      for (let n = 0; n < 200; n++) codec.encode(codec.is({}) || codec.decode({ own: { shared: { n } } }).right)
      return [new WeakRef(own), new WeakRef(codec)]
    }
    const refs = Array.from({ length: 50 }, used).flat()
    setTimeout(() => {
      gc()
      console.log(refs.filter((ref) => ref.deref()).length, Shared.is({ n: 1 }))
    })`
  const flags = ['--expose-gc', '--no-concurrent-recompilation', '-e', program]
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('0 true\n')
})

describe('inside another codec of ours', () => {
  test.each<[string, (codec: t.Mixed) => t.Mixed, (u: object) => unknown]>([
    ['a struct', (a) => struct({ a: t.array(a) }), (u) => ({ a: [u] })],
    ['a group', (g) => struct({ g: flatten(g), other: optional(S) }), (u) => ({ ...u, other: '', unknown: 1 })],
    ['an untagged form', (a) => X.untagged([S, a]), t.identity],
    ['a salvaged list', salvageArray, (u) => [u, {}]]
  ])('a compiled codec uses its code in %s', (_, around, wrap) => {
    const Row = t.type({ row: S })
    const [codec, u] = [around(compile(Row)), wrap({ row: '' })]
    expect(generatedDuring(() => expect(decoded(codec, u)).toEqual(decoded(around(Row), u)))).toEqual(['row'])
  })

  test('an invalid value is decoded twice, however many compiled codecs are around it', () => {
    const leaf = counted(t.null)
    const codec = nest(10, (a: any) => compile(struct({ a })), leaf)
    const u = nest(10, (a) => ({ a }), 1)
    expect(pathReport(struct({ a: codec }), { a: u })).toHaveLength(1)
    expect(leaf.calls).toHaveLength(2)
  })

  test('variants that recurse into one child still take linear time', () => {
    const leaf = counted(t.null)
    const codec = recursive((next) =>
      X.untagged([t.null, ...[t.number, S].map((v: t.Mixed) => compile(t.type({ next, leaf, v: t.type({ v }) })))])
    )
    decoded(
      codec,
      nest(18, (next) => ({ next, leaf: null, v: { v: '' } }), null)
    )
    expect(leaf.calls.length).toBeLessThanOrEqual(2 * 18)
  })

  test('the issues of rejected items count towards the limit of the whole decode, and once', () => {
    const Part = t.type({ rows: salvageArray(t.type({ a: S, b: S })), last: t.type({ s: S }) })
    const part = (s: unknown) => ({ rows: Array(2000).fill({}), last: { s } })
    const counts = (Part: t.Mixed) => {
      const codec = toStandard(struct({ first: t.union([Part, t.unknown]), more: t.array(Part) }))
      const { value }: any = codec['~standard'].validate({ first: part(1), more: [part(''), part('')] })
      return value.more.map(({ rows }: any) => rows.left.flatMap(({ issues }: any) => issues).length)
    }
    expect([counts(Part), counts(compile(Part))]).toEqual(Array(2).fill([4000, 3000]))
  })
})

test("a codec of a user's has no code, and so runs once on invalid input too", () => {
  const own = counted(S)
  expect(pathReport(compile(own), 1)).toEqual(pathReport(t.string, 1))
  expect(own.calls).toHaveLength(1)
  const wrapped = t.readonly(withValidate(S, S.validate))
  expect(decoded(compile(wrapped), '')).toBe('')
})

test.each<[string, t.Mixed]>([
  ['a default', struct({ a: withDefault(S, '') })],
  ['wire names', struct({ aB: S, c: S }, { casing: 'snake_case', names: { c: ['x', 'y'] } })],
  ['byKeys', X.byKeys([t.type({ a: S }), struct({ b: S })])],
  ['oneOrMany', oneOrMany(t.type({ a: S }))]
])('%s needs no default decoder', (_, codec) => {
  expect(decoderSourceOf(codec).isHandedOver).toBe(false)
})
