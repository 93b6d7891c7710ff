// No small input exhausts the memory, the stack or the time.
import * as t from 'io-ts'
import { withMessage, withValidate } from 'io-ts-types'
import { execFileSync } from 'node:child_process'
import * as path from 'node:path'
import { hostile } from '../../bench/hostile'
import * as AO from '../../src/codec/AnyOf'
import { compile } from '../../src/codec/Compile'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import { decodeWithin } from '../../src/codec/internal/decode/entry'
import { issuesOf } from '../../src/codec/Issue'
import * as X from '../../src/codec/OneOf'
import { salvageArray } from '../../src/codec/Salvage'
import { allOrNone, flatten, optional, struct } from '../../src/codec/Struct'
import { json } from '../../src/http/Extractor'
import { accepts, counted, decoded, issues, nest, pathReport, recursive, report } from '../support/codecs'

test('hostile bodies are answered in a 128 MB heap', () => {
  const script = path.join(__dirname, '../support/smallHeap.ts')
  const output = execFileSync(process.execPath, ['--max-old-space-size=128', '--import=tsx', script], {
    encoding: 'utf8',
    env: { ...process.env, TSX_TSCONFIG_PATH: path.join(__dirname, '../tsconfig.json') }
  })
  expect(JSON.parse(output)).toEqual({
    'empty objects for ten fields': 'And 1999980 more errors',
    'empty objects for five untagged members': expect.stringMatching(/^And at least \d+ more errors$/),
    'empty objects, compiled': 'And 1999980 more errors',
    'empty objects, salvaged': 200_000,
    'zeros, salvaged': 1_000_000,
    'empty objects, 255 deep': 'And 26647 more errors',
    'a union that recurses twice, in untagged': 'Expected null or an object',
    'an intersection that recurses twice, in untagged': 'Expected null or an object',
    'a union that recurses twice, alone': 'Expected an object'
  })
})

describe.each<[string, (codec: t.Mixed) => t.Mixed]>([
  ['by default', t.identity],
  ['compiled', compile]
])('%s', (_, run) => {
  test.each(['a union', 'an intersection'])('%s that recurses twice has an error for each level', (kind) => {
    const { codec, body } = hostile[`${kind} that recurses twice, in untagged`]
    expect(pathReport(run(codec), JSON.parse(body(8)))).toHaveLength(201)
    expect(pathReport(run(codec), JSON.parse(body(50)))).toHaveLength(1)
  })

  const next = (next: unknown) => ({ t: 'n', next })
  const tagged = (member: t.Mixed) => X.internal({ n: member }, { tag: 't' })
  test.each<[string, (self: t.Mixed) => t.Mixed]>([
    ['untagged around internal', (self) => X.untagged([t.null, tagged(t.type({ next: self }))])],
    ['a t.union at each level', (self) => t.union([t.null, tagged(t.type({ next: self }))])],
    ['a t.union inside', (self) => X.keys({ next: t.union([t.null, self]) })],
    ['a struct', (self) => struct({ next: optional(self) }, { absent: 'nullish' })]
  ])('%s takes 1,000 levels of input, and fails past them', (_, define) => {
    const codec = run(recursive(define))
    expect(accepts(codec, nest(1000, next, null))).toBe(true)
    // A `t.union` that io-ts itself runs adds the errors of its other members.
    expect(pathReport(codec, nest(1002, next, null)).at(-1)).toMatch(/^Nested too deeply: more than 1000 levels/)
  })

  test('a codec of so many layers that the stack ends first fails in the same way', () => {
    const layers = (self: t.Mixed) =>
      t.union([t.null, struct({ g: flatten(allOrNone({ next: X.untagged([t.readonly(self)]) })) })])
    const codec = run(X.untagged([recursive(layers)]))
    expect(accepts(codec, nest(300, next, null))).toBe(true)
    expect(pathReport(codec, nest(100_000, next, null))).toEqual([expect.stringMatching(/^Nested too deeply/)])
  })

  test.each<[string, (self: t.Mixed) => t.Mixed]>([
    ['a plain t.recursion', (self) => t.union([t.null, t.type({ next: self })])],
    ["a user's codec", (self) => withMessage(t.union([t.null, t.type({ next: self })]), () => '')]
  ])('%s as a member goes as deep as the stack allows, and then fails', (_, define) => {
    const codec = run(X.keys({ next: recursive(define) }))
    expect(accepts(codec, nest(1100, next, null))).toBe(true)
    for (const print of [pathReport, report])
      expect(print(codec, nest(100_000, next, null))).toEqual([
        expect.stringContaining('Nested too deeply: more levels than the call stack holds')
      ])
  })

  test.each<[string, (deep: t.Mixed) => t.Mixed, (u: unknown) => unknown]>([
    ['salvaged', salvageArray, (u) => [u]],
    ['forgiven', (deep) => GraphQL.response(deep, { lenient: true }), (data) => ({ data, errors: 'e' })],
    [
      "passed over behind a user's codec",
      (deep) => X.untagged([withValidate(deep, deep.validate), t.unknown]),
      t.identity
    ]
  ])("what nests too deeply isn't %s", (_, around, wrap) => {
    const codec = run(around(recursive((self) => X.keys({ next: self }))))
    expect(pathReport(codec, wrap(nest(1100, next, null)))).toEqual([expect.stringMatching(/^Nested too deeply/)])
  })

  test("a user's endless recursion on shallow input is still thrown", () => {
    const Endless: t.Mixed = new t.Type('Endless', t.unknown.is, (u, c) => Endless.validate(u, c), t.identity)
    expect(() => run(X.keys({ a: Endless })).decode({ a: [null] })).toThrow('call stack')
  })

  test.each<[string, (rivals: (self: t.Mixed) => t.Mixed, self: t.Mixed) => t.Mixed, (child: unknown) => unknown]>([
    ['under internal', (rivals, self) => tagged(rivals(self)), t.identity],
    ['flattened', (rivals, self) => struct({ g: flatten(rivals(self)) }), t.identity],
    ['through salvageArray', (rivals, self) => rivals(salvageArray(self)), (child) => [child]]
  ])('members that recurse into one child, %s, take linear time', (_, define, hold) => {
    const leaf = counted(t.null)
    const rivals = (child: t.Mixed) =>
      X.untagged([t.number, t.string].map((v: t.Mixed) => t.type({ next: child, leaf, v })))
    const codec = run(recursive((self) => t.union([t.null, define(rivals, self)])))
    decoded(
      codec,
      nest(18, (child) => ({ ...next(hold(child)), leaf: null, v: '' }), null)
    )
    expect(leaf.calls.length).toBeLessThanOrEqual(2 * 18)
  })
})

test('`is` and `encode` of a recursive overlapping visit each value once', () => {
  const [is, encode] = [jest.fn(t.string.is), jest.fn(t.identity)]
  const id = new t.Type('Id', is as any, t.string.validate, encode)
  const codec = recursive((self) => AO.overlapping(t.strict({ id, next: self }), t.strict({ next: self })))
  const wire = nest(18, (next) => ({ id: '', next }), null)
  const value = decoded(codec, wire)
  expect([codec.is(value), codec.encode(value)]).toEqual([true, wire])
  expect([is.mock.calls.length, encode.mock.calls.length]).toEqual([18, 18])
})

test('with maxErrors, rejected items past 10,000 issues keep their first', () => {
  const Rows = salvageArray(t.type({ a: t.string, b: t.string }))
  const counts = (codec: t.Mixed) =>
    decoded(codec, Array(5002).fill({}))
      .left.slice(4999)
      .map(({ issues }: any) => issues.length)
  expect([Rows, compile(Rows), compile(Rows, { maxErrors: 1 })].map(counts)).toEqual([
    [2, 2, 2],
    [2, 2, 2],
    [2, 1, 1]
  ])
})

test('input that is too deep is one error, whatever else is wrong, also under an alias', () => {
  const Deep = recursive((self) => X.keys({ next: self }))
  const deep = nest(1001, (next) => ({ next }), null)
  const { result, count } = decodeWithin(10, t.readonly(t.tuple([t.string, t.string, Deep])), [1, 2, deep])
  expect([count, result._tag === 'Left' && result.left.length]).toEqual([1, 1])
})

describe('maxErrors inside another codec', () => {
  const Numbers = compile(t.array(t.number), { maxErrors: 2 })
  const bad = Array(500).fill('')
  const paths = (result: t.Validation<unknown>) =>
    result._tag === 'Left' ? issuesOf(result.left).map(({ path }) => path.join('.')) : []

  test.each([t.type, struct, (props: t.Props) => compile(t.type(props))])('holds for each use: %#', (make) => {
    const codec = (make as (props: t.Props) => t.Mixed)({ a: Numbers, b: Numbers, c: t.string })
    expect(paths(codec.decode({ a: bad, b: bad }))).toEqual(['a.0', 'a.1', 'b.0', 'b.1', 'c'])
    expect(accepts(codec, { a: [1], b: [], c: '' })).toBe(true)
  })

  test('gives way to a lower limit, and says where the count is too low', () => {
    expect(decodeWithin(1, Numbers, bad)).toMatchObject({ count: 500, isExact: true })
    expect(decodeWithin(9, Numbers, bad)).toMatchObject({ count: 2, isExact: false })
    expect(decodeWithin(9, Numbers, ['', ''])).toMatchObject({ count: 2, isExact: true })
  })

  test('leaves input that is too deep its one error', () => {
    const Deep = compile(
      recursive((self) => X.keys({ next: self })),
      { maxErrors: 2 }
    )
    expect(pathReport(struct({ a: t.string, b: Deep }), { b: nest(1001, (next) => ({ next }), null) })).toEqual([
      expect.stringContaining('Nested too deeply')
    ])
  })
})

test('the deeper a body, the fewer of its errors are built', async () => {
  const lastCause = async (depth: number) => {
    const codec = nest(depth, (inner: any) => t.array(inner, 'List'), t.array(t.union([t.string, t.null])))
    const body = JSON.stringify(nest(depth, (inner) => [inner], Array(51).fill(0)))
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body }
    const result = await json(codec)(new Request('http://localhost/', init))()
    return result._tag === 'Left' && [result.left.causes.length, result.left.causes.at(-1)?.message]
  }
  expect(await lastCause(50)).toEqual([21, 'And 31 more errors'])
  expect(await lastCause(250)).toEqual([21, 'And at least 31 more errors'])
})

describe('the depth counts the levels that io-ts runs around a form, and not its branches', () => {
  const inArrays = (levels: number, codec: t.Mixed, u: unknown) =>
    issues(
      nest(
        levels,
        (inner: any) => t.array(inner, 'List'),
        t.union([t.intersection([codec, t.unknown]), t.never as any])
      ),
      nest(levels, (inner) => [inner], u)
    )[0]?.message
  const keys = X.keys({ a: t.null })

  test.each<[string, t.Mixed, unknown, number]>([
    ['keys', keys, { a: null }, 1000],
    ['salvageArray', salvageArray(t.null), [], 1000],
    ['a form in a pair', EB.external(keys, t.null), { Both: [{ a: null }, null] }, 998]
  ])('%s', (_, codec, u, levels) => {
    for (const run of [codec, compile(codec)]) {
      expect(inArrays(levels, run, u)).toBeUndefined()
      expect(inArrays(levels + 1, run, u)).toMatch(/^Nested too deeply/)
    }
  })

  test('a plain failure at the last level is still that', () => {
    expect(inArrays(1000, keys, 1)).toMatch(/^Expected an object/)
  })

  test('the first place that is too deep is the one named', () => {
    const Deep = recursive((self) => X.keys({ next: self }))
    const deep = nest(1100, (next) => ({ next }), null)
    expect(pathReport(struct({ a: Deep, b: Deep }), { a: deep, b: deep })).toEqual([
      expect.stringContaining('at a.next')
    ])
  })
})

test("a user's endless recursion is thrown on text too, which has no levels", () => {
  const Endless: t.Mixed = new t.Type('Endless', t.unknown.is, (u, c) => Endless.validate(u, c), t.identity)
  expect(() => X.keys({ a: Endless }).decode({ a: 'text' })).toThrow('call stack')
})

test('with maxErrors: 1, an untagged form still gives every reason for its one place', () => {
  const codec = X.untagged([t.string, t.number, t.boolean, t.array(t.null)])
  expect(pathReport(compile(codec, { maxErrors: 1 }), null)).toEqual(pathReport(codec, null))
})
