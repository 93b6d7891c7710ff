import * as t from 'io-ts'
import { JsonFromString, NumberFromString as N, withMessage, withValidate } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import { compile } from '../../src/codec/Compile'
import { issuesOf } from '../../src/codec/Issue'
import * as X from '../../src/codec/OneOf'
import * as Struct from '../../src/codec/Struct'
import * as Extractor from '../../src/http/Extractor'
import { issues } from '../support/codecs'

const A = t.type({ a: t.number })
const Both = t.intersection([A, t.partial({ b: t.number })])
const inJson = (codec: any) => t.type({ meta: t.string.pipe(JsonFromString).pipe(codec) })
const copying = (codec: t.Mixed) =>
  withValidate(codec, (u, c) => codec.validate(Array.isArray(u) ? [...u] : { ...(u as object) }, c))
/** It shows nothing of the codec inside. */
const hiding = (codec: t.Mixed, change: (u: any) => unknown) =>
  t.type({
    x: new t.Type(
      'Hiding',
      (u): u is unknown => codec.is(u),
      (u, c) => codec.validate(change(u), c),
      t.identity
    )
  })

test.each<[string, t.Mixed, unknown, Array<Array<string | number>>]>([
  ['the input as a whole', t.string, 1, [[]]],
  ['an array and a tuple', t.array(t.tuple([t.null, A])), [[null]], [[0, 1]]],
  ['a key that looks like an index', t.record(t.string, A), { 0: {} }, [['0', 'a']]],
  ['a union of arrays', t.union([t.array(t.string), t.null]), [1], [[0], []]],
  ['a tagged union', t.union([t.type({ k: t.literal(0), a: t.null }), t.type({ k: t.literal(1) })]), { k: 0 }, [['a']]],
  [
    'an intersection',
    t.array(Both),
    [{ b: '' }],
    [
      [0, 'a'],
      [0, 'b']
    ]
  ],
  ['a missing key of a union type', t.type({ u: t.union([t.string, t.null]) }), {}, [['u'], ['u']]],
  ['internal in a union', t.union([t.null, X.internal({ a: Both }, { tag: 't' })]), { t: 'a' }, [[], ['a']]],
  [
    'a flattened intersection in a union',
    t.union([t.null, Struct.struct({ g: Struct.flatten(Both) })]),
    {},
    [[], ['a']]
  ],
  ['a copied intersection', copying(Both), {}, [['a']]],
  ['a copied array', copying(t.array(A)), [{}], [[0, 'a']]],
  ['a copied record', copying(t.record(t.string, A)), { 1: {} }, [['1', 'a']]],
  ['JSON piped into an intersection', inJson(Both), { meta: '{}' }, [['meta', 'a']]],
  ['JSON piped into a union', inJson(t.union([t.array(A), t.null])), { meta: '[{}]' }, [['meta', 0, 'a'], ['meta']]],
  ['JSON piped into an array', inJson(t.array(A)), { meta: '[{}]' }, [['meta', 0, 'a']]],
  ['JSON piped into a record', inJson(t.record(t.string, A)), { meta: '{"0":{}}' }, [['meta', '0', 'a']]],
  ['JSON piped into a recursion', inJson(t.recursion('R', (): t.Mixed => Both)), { meta: ' {}' }, [['meta', 'a']]],
  ['a hidden intersection', hiding(Both, (u) => ({ ...u })), { x: {} }, [['x', 'a']]],
  ['a hidden record', hiding(t.record(t.string, A), structuredClone), { x: { 0: {} } }, [['x', '0', 'a']]],
  ['a hidden array', hiding(t.array(N), (u) => u.split(',')), { x: '1,z' }, [['x', 1]]]
])('the path for %s', (_, codec, u, paths) => {
  expect(issues(codec, u).map(({ path }) => path)).toStrictEqual(paths)
})

test("a message says what was expected, and has the value only where a codec's own does", () => {
  const codec = t.type({ pin: t.number, name: t.string, own: withMessage(t.number, (u) => `not ${u}`) })
  expect(issues(codec, { pin: 'hunter2', own: 'x' })).toStrictEqual([
    { path: ['pin'], message: 'Expected number' },
    { path: ['name'], message: 'Missing: expected string' },
    { path: ['own'], message: 'not x' }
  ])
})

test.each<[t.Mixed, string, Array<string>]>([
  [copying(t.intersection([t.strict({}), AO.keys(N, N, { left: 'min', right: 'max' })])), 'min=x', ['min']],
  [inJson(Both), 'meta={}', ['meta', 'a']]
])('an HTTP cause has the same path: %#', async (codec, search, path) => {
  expect(await Extractor.query(codec)(new Request(`http://localhost/?${search}`))()).toMatchObject({
    left: { causes: [{ path }] }
  })
})

test('a codec that is run with no context still names the cause', () => {
  const messages = (codec: t.Mixed, u: unknown) => {
    const result = codec.validate(u, [])
    return result._tag === 'Left' ? issuesOf(result.left).map(({ message }) => message) : []
  }
  const Payment = X.keys({ card: t.string })
  expect(messages(t.string, 1)).toEqual(['Expected another value'])
  expect(messages(Struct.struct({ payment: Struct.flatten(Payment) }), {})).toEqual([expect.stringContaining('card')])
  expect(messages(compile(t.intersection([Payment, t.type({ value: N })])), { card: 'x', value: '1' })).toEqual([
    expect.stringContaining('overwrite the key "value"')
  ])
})
