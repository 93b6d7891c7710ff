// Variants that span several keys.
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
import * as E from '../../src/codec/Either'
import * as X from '../../src/codec/OneOf'
import { flatten, optional, struct } from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { counted, decoded, issues, nest, pathReport, recursive, ways } from '../support/codecs'

const S = t.string
const Action = struct({ uses: S, with: optional(t.UnknownRecord), name: optional(S) })
const Script = struct({ run: S, name: optional(S) })
const Step = X.byKeys({ action: Action, script: Script })
const Value = X.byKeys({
  text: t.partial({ valueString: S, _valueString: S }),
  flag: t.partial({ valueBoolean: t.boolean, _valueBoolean: S })
})

describe.each(ways)('%s', (_, run) => {
  test('a key that one member declares selects it, and a shared one selects nothing', () => {
    expect(decoded(run(Step), { name: 'n', run: 'ls', more: 1 })).toStrictEqual(
      of('script', { name: 'n', run: 'ls', more: 1 })
    )
    expect(decoded(run(Step), { uses: 'a', with: {}, run: undefined })).toEqual(of('action', { uses: 'a', with: {} }))
    expect(issues(run(Step), { with: {} })).toEqual([{ path: ['uses'], message: 'Missing: expected string' }])
    for (const u of [{ name: 'n' }, null, Object.create({ run: 'ls' })])
      expect(issues(run(Step), u)).toEqual([
        { path: [], message: 'Expected an object with the keys of one variant: "uses" or else "run"' }
      ])
  })

  test('with no variant, the sender is told what each one needs', () => {
    const email = struct({ to: S, smartHost: S, tls: optional(S) }, { casing: 'snake_case' })
    const codec = run(X.byKeys({ email, text: t.partial({ text: S, html: S }) }, { absent: 'nullish' }))
    expect(issues(codec, { to: null }).map(({ message }) => message)).toEqual([
      'Expected an object with the keys of one variant: "to", "smart_host" or else "text" or "html" (null counts as absent)'
    ])
  })

  test('keys of two variants fail', () => {
    const codec = run(X.byKeys({ action: Action, other: t.type({ o: S }), script: Script }))
    expect(issues(codec, { uses: 'a', with: 5, run: 'ls' })).toEqual([
      { path: [], message: 'Expected the keys of only one variant: "uses", "with" or else "run"' }
    ])
  })

  test('a key that is there and invalid fails, where there is a default too', () => {
    const Tls = run(X.byKeys({ tls: struct({ cert: S, ca: optional(S) }), plain: t.type({}) }, { default: 'plain' }))
    expect(issues(Tls, { cert: 1 })).toEqual([{ path: ['cert'], message: 'Expected string' }])
    expect(decoded(Tls, {})).toEqual(of('plain', {}))
  })

  test("the default's keys select nothing, and it needn't be an object", () => {
    const inline = E.untagged(t.boolean, t.partial({ description: S }))
    const Schema = run(X.byKeys({ ref: t.type({ $ref: S }), inline }, { default: 'inline' }))
    expect(decoded(Schema, { $ref: '#', description: 'd' })._tag).toBe('ref')
    expect(issues(Schema, { $ref: 5 })).toEqual([{ path: ['$ref'], message: 'Expected string' }])
    expect(decoded(t.array(t.union([Schema, t.null])), [true])).toEqual([of('inline', { _tag: 'Left', left: true })])
    expect(Schema.encode(decoded(Schema, true))).toBe(true)
    expect(decoded(run(t.union([Schema, t.unknown])), false)._tag).toBe('inline')
  })

  test('unit is a default with no payload', () => {
    const Tls = run(X.byKeys({ tls: t.type({ cert: S }), off: X.unit }, { default: 'off' }))
    expect([decoded(Tls, { more: 1 }), Tls.encode(of('off', undefined))]).toStrictEqual([of('off', undefined), {}])
    expect(issues(Tls, null)).toEqual([{ path: [], message: 'Expected an object' }])
  })

  test('only the selected member runs', () => {
    const leaf = counted(S)
    decoded(run(X.byKeys([t.type({ a: leaf }), t.type({ b: S })])), { b: '' })
    expect(leaf.calls).toEqual([])
  })

  test('a change of variant leaves no key of the old one', () => {
    const codec = run(struct({ id: S, value: flatten(Value) }))
    const value = decoded(codec, { id: '1', valueString: 's', _valueString: 'e' })
    expect(value).toStrictEqual({ id: '1', value: of('text', { valueString: 's', _valueString: 'e' }) })
    const changed = of('flag', { ...value.value.value, valueBoolean: true })
    expect([codec.encode({ ...value, value: changed }), Value.encode(changed)]).toEqual([
      { id: '1', valueBoolean: true },
      { valueBoolean: true }
    ])
  })

  test("flattened, a shared key that the variant lacks is the struct's, and an absent one is nobody's", () => {
    const members = { a: t.type({ a: S }), b: t.type({ b: S, n: S }), none: t.partial({ n: S }) }
    const codec = run(struct({ g: flatten(X.byKeys(members, { default: 'none', absent: 'nullish' })) }))
    expect(decoded(codec, { a: '', b: null, n: 'x' })).toStrictEqual({ g: of('a', { a: '' }), n: 'x' })
  })

  test.each<[string, t.Mixed]>([
    ['a copy', withMessage(t.type({ k: S }), () => '')],
    ['a recursion', recursive((self) => t.intersection([t.type({ k: S }), t.partial({ next: self })]))],
    ['a union', t.union([t.strict({ j: S }), t.readonly(t.strict({ k: S }))])],
    ['a group', struct({ inner: t.union([t.type({ z: S }), t.undefined]), g: flatten(X.keys({ k: S })) })],
    ['a tag', X.internal({ v: t.type({}) }, { tag: 'k' })],
    ['a variant under a tag', X.internal({ v: t.type({ k: S }) }, { tag: 't', default: 'v' })],
    ['another byKeys', X.byKeys([t.type({ k: S })])],
    ['a wire name', struct({ z: S }, { names: { z: ['j', 'k'] } })]
  ])('a key of %s selects it', (_, member) => {
    expect(decoded(run(X.byKeys([t.type({ z: S }), member])), { k: 'v' })._tag).toBe(1)
  })

  test('it refuses input that nests too deeply', () => {
    const Chain = run(recursive((self) => X.byKeys([t.type({ next: self }), t.null], { default: 1 })))
    const chain = (depth: number) => nest(depth, (next) => ({ next }), null)
    expect([pathReport(Chain, chain(1000)), pathReport(Chain, chain(1001))]).toEqual([
      ['No errors!'],
      [expect.stringMatching(/^Nested too deeply/)]
    ])
  })
})

test.each<[string, t.Mixed, unknown]>([
  ['a record', t.record(S, S), { $ref: '' }],
  ['any object', t.UnknownRecord, { $ref: '' }],
  ["a user's codec", counted(t.UnknownRecord), { $ref: '' }],
  ['an unknown variant', X.internal({ o: X.other }, { tag: 't' }), of('o', { tag: 'x', input: { t: 'x', $ref: '' } })]
])('a key of %s that would select another member is not dropped in silence', (_, rest, value) => {
  const codec = X.byKeys({ ref: t.type({ $ref: S }), rest }, { default: 'rest', name: 'N' })
  expect(() => codec.encode(of('rest', value))).toThrow(
    new TypeError('Cannot encode with N: the member "rest" has the key "$ref", which selects "ref"')
  )
})

describe('a member that nothing selects is a contradiction', () => {
  const problem =
    'Cannot build the codec N: nothing selects the member "b": give it a key that no other declares, or make it the default'
  const a = t.type({ x: S, y: S })

  test.each<[string, t.Mixed]>([
    ['with only shared keys', t.type({ x: S })],
    ['with no keys', S],
    ['with unknown keys', t.record(S, S)],
    ['with a recursion under a shared key', t.type({ x: recursive(t.array) })]
  ])('%s', (_, b) => {
    expect(() => X.byKeys({ a, b }, { name: 'N' })).toThrow(new Error(problem))
  })

  test('at first use, behind a recursion', () => {
    const codec = X.byKeys({ a, b: recursive(() => t.type({ x: S })) }, { name: 'N' })
    expect(() => codec.decode({})).toThrow(new Error(problem))
  })
})
