// Codecs of a second io-ts, as a package brings one. They look like ours, and decode by their own `validate`.
import Ajv from 'ajv/dist/2020'
import fc from 'fast-check'
import * as t from 'io-ts'
import * as ourTypes from 'io-ts-types'
import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { fromCodec } from '../../src/codec/Arbitrary'
import { compile } from '../../src/codec/Compile'
import { toJsonSchema, withJsonSchema } from '../../src/codec/JsonSchema'
import * as X from '../../src/codec/OneOf'
import { flatten, struct } from '../../src/codec/Struct'
import { form } from '../../src/http/Extractor'
import { of } from '../../src/OneOf'
import { accepts, decoded, pathReport, ways } from '../support/codecs'
import * as elsewhere from './elsewhere/index.cjs'

const load = createRequire(__filename)

/** The same version again, as a bundler makes it where one module imports `io-ts/lib`. */
const twin = {} as typeof t
new Function('exports', 'require', fs.readFileSync(load.resolve('io-ts'), 'utf8'))(twin, load)

const everyKind = (t: typeof twin): Array<t.Mixed> => {
  const Tree: t.Mixed = t.recursion('Tree', () => t.type({ children: t.readonlyArray(Tree) }))
  return [
    ...[t.string, t.number, t.boolean, t.null, t.unknown, t.any, t.UnknownArray, t.UnknownRecord, t.Int],
    t.literal('x'),
    t.keyof({ a: null, b: null }),
    t.type({ a: t.union([t.string, t.undefined]), b: t.void, c: t.readonly(t.tuple([t.string, t.number])) }),
    t.exact(t.intersection([t.type({ a: t.array(t.string) }), t.partial({ b: t.never as never })])),
    t.union([t.type({ k: t.literal(1) }), t.strict({ k: t.literal(2) })]),
    t.record(t.string, t.number),
    t.record(t.keyof({ a: null, b: null }), t.number),
    Tree
  ]
}

describe.each<[string, typeof t]>([
  ['2.1.4', elsewhere.t],
  ['2.2.20', load('io-ts-oldest')],
  ['of our version', twin]
])('an io-ts %s', (_, other) => {
  const [S, N] = [other.string, other.number]

  test('is another', () => {
    expect(S instanceof t.Type).toBe(false)
  })

  test('has the schemas that ours has', () => {
    expect(everyKind(other).map((codec) => toJsonSchema(codec))).toEqual(
      everyKind(t).map((codec) => toJsonSchema(codec))
    )
  })

  test("has a record's schema by its own rule for stray keys", () => {
    const Key = withJsonSchema(
      other.refinement(S, (key) => key.startsWith('x')),
      { pattern: '^x' }
    )
    const codec = other.record(Key, N)
    const fits = new Ajv().compile(toJsonSchema(codec))
    for (const u of [{ x: 1 }, { x: '' }, { y: 1 }]) expect([u, fits(u)]).toEqual([u, accepts(codec, u)])
  })

  test('has arbitraries', () => {
    for (const codec of everyKind(other)) fc.assert(fc.property(fromCodec(codec), codec.is), { numRuns: 10 })
  })

  class Sub extends other.StringType {}
  test.each<[string, t.Mixed]>([
    ['a copy', ourTypes.withFallback(S, '')],
    ['a subclass', new Sub()],
    ['a brand named Int with another rule', other.refinement(N, (n) => Number.isInteger(n) && n >= 0, 'Int')],
    ['a brand named Int of another base', other.refinement(other.unknown, Number.isInteger, 'Int')],
    ['a brand of another name', other.refinement(N, Number.isInteger, 'Whole')],
    ...[
      'KeyofType',
      'InterfaceType',
      'ExactType',
      'ArrayType',
      'TupleType',
      'DictionaryType',
      'RefinementType',
      'ReadonlyType',
      'RecursiveType',
      'UnionType',
      'IntersectionType'
    ].map((_tag): [string, t.Mixed] => [
      `a ${_tag} without its fields`,
      Object.assign(new other.Type('Own', S.is, S.validate, S.encode), { _tag })
    ])
  ])('is not taken at its word for %s', (_, codec) => {
    expect(() => toJsonSchema(codec, { target: 'draft-07' })).toThrow(`Cannot describe ${codec.name}`)
  })

  describe.each(ways)('%s', (_, run) => {
    test('decodes by its own validate', () => {
      const codec = Object.assign(other.type({ a: S }), { validate: () => other.success('own' as never) })
      expect(decoded(run(struct({ codec })), { codec: 1 })).toEqual({ codec: 'own' })
    })

    test('gives groups their keys', () => {
      const groups = {
        a: flatten(other.type({ a: S })),
        b: flatten(other.intersection([other.type({ b: S }), other.partial({ c: N })])),
        at: flatten(other.union([other.partial({ port: N }), other.partial({ host: S })]))
      }
      const wire = { a: '', b: '', c: 1, port: '80', more: 1 }
      const codec = run(struct(groups))
      expect(decoded(codec, wire)).toStrictEqual({ a: { a: '' }, b: { b: '', c: 1 }, at: {}, port: '80', more: 1 })
      expect(codec.encode(decoded(codec, wire))).toEqual(wire)
      expect(accepts(run(struct(groups, { unknown: 'refuse' })), wire)).toBe(false)
    })

    test('selects the members of byKeys', () => {
      expect(decoded(run(X.byKeys([other.type({ a: S }), other.strict({ b: S })])), { b: '' })).toEqual(
        of(1, { b: '' })
      )
    })
  })

  test('declares the lists of a form', async () => {
    const codec = other.intersection([
      other.type({ a: other.array(S), b: other.readonlyArray(S) }),
      other.partial({ c: S })
    ])
    const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams('a=1&c=2') })
    expect(await form(codec, { lists: true })(request)()).toEqual({ _tag: 'Right', right: { a: ['1'], b: [], c: '2' } })
  })
})

test('a record that asks for none of its listed keys, as in io-ts 2.0, is a record', () => {
  const { keyof, record, number } = elsewhere.t
  const domain = keyof({ a: null })
  const hidden = new elsewhere.t.Type('Key', domain.is, domain.validate, domain.encode)
  const codec = Object.assign(record(hidden, number), { domain })
  const fits = new Ajv().compile(toJsonSchema(codec))
  for (const u of [{}, { a: 1 }, { a: '' }, { b: 1 }]) expect([u, fits(u)]).toEqual([u, accepts(codec, u)])
})

test("a public package's codecs decode inside ours as they do alone", () => {
  const inputs = [undefined, null, 1, 'x', [], {}, { id: 1, type: 'x' }]
  const paths = (codec: t.Mixed, u: unknown) => pathReport(codec, u).length
  expect(elsewhere.codecs.length).toBeGreaterThan(300)
  for (const [name, codec] of elsewhere.codecs) {
    const inside = compile(t.tuple([codec]))
    expect([name, inputs.map((u) => [accepts(inside, [u]), paths(inside, [u])])]).toEqual([
      name,
      inputs.map((u) => [accepts(codec, u), paths(codec, u)])
    ])
  }
})
