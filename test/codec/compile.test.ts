// What is particular to `compile`. That its results are right is tested in differential.test.ts.
import * as t from 'io-ts'
import { NumberFromString, withValidate } from 'io-ts-types'
import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { compile } from '../../src/codec/Compile'
import * as E from '../../src/codec/Either'
import { attemptFor } from '../../src/codec/internal/generate/attempt'
import * as X from '../../src/codec/OneOf'
import { salvageArray } from '../../src/codec/Salvage'
import { allOrNone, flatten, struct } from '../../src/codec/Struct'
import { of } from '../../src/OneOf'
import { accepts, counted, decoded, nest, recursive, report } from '../support/codecs'
import { decoderSourceOf, whileReplaced } from '../support/generated'

test('the code for a small codec', () => {
  expect(decoderSourceOf(t.type({ name: t.string, tags: t.array(t.keyof({ new: null, old: null })) })).source)
    .toMatchInlineSnapshot(`
    ""use strict";
    var f0;
    return (function (u, d, c) {
    if (!(typeof u === "object" && u !== null && !Array.isArray(u))) return F;
    const v0 = u["name"];
    if (!((typeof v0 === "string"))) return F;
    const r0 = v0;
    const v1 = u["tags"];
    const r1 = (f0 ??= link(0))(v1, d + 1);
    if (r1 === F) return F;
    return u;
    });
    "use strict";
    return (function (u, d, c) {
    if (!Array.isArray(u)) return F;
    let a = u;
    for (let i = 0; i < u.length; i++) {
    const v = u[i];
    if (!(v === "new" || v === "old")) return F;
    const r = v;
    }
    return a;
    });"
  `)
})

test.each(['"]); throw 1; //', '\\', '\n\u2028', '${process.exit()}`', '*/', '\ud800', '__proto__', 'constructor'])(
  '%j stays text',
  (text) => {
    const entry = { [text]: text }
    const cases: Array<[t.Mixed, unknown]> = [
      [t.strict({ [text]: t.literal(text), n: NumberFromString }), { ...entry, n: '1' }],
      [t.keyof(entry), text],
      [X.keys({ [text]: t.string }), entry],
      [X.external({ [text]: X.unit }), text],
      [X.internal({ [text]: t.type({}) }, { tag: text }), entry],
      [allOrNone({ [text]: t.string }), entry],
      [struct({ [text]: flatten(X.keys({ [text]: t.string })) }), entry]
    ]
    for (const [codec, u] of cases)
      expect(JSON.stringify(decoded(compile(codec), u))).toBe(JSON.stringify(decoded(codec, u)))
  }
)

test("a user's code runs once on valid input and twice on invalid input, always with its context", () => {
  const member = counted(t.number)
  const codec = compile(t.type({ a: member }))
  codec.decode({ a: 1 })
  codec.decode({ a: '' })
  expect(member.calls.map(([u, c]) => [u, c.map(({ key }) => key)])).toEqual([
    [1, ['', 'a']],
    ['', ['', 'a']],
    ['', ['', 'a']]
  ])
})

describe("a user's codec that reads its context", () => {
  const reading = (validate: t.Validate<unknown, unknown>) => new t.Type('Reading', t.unknown.is, validate, t.identity)
  const Changed = reading((u, c) => (u !== Object(c[c.length - 2].actual).old ? t.success(u) : t.failure(u, c)))

  test.each<[string, (props: t.Props) => t.Mixed]>([
    ['t.type', t.type],
    ['a struct', struct],
    ['an intersection', (props) => t.intersection([t.type({}), t.partial(props)])]
  ])('sees its siblings in %s', (_, make) => {
    const codec = compile(make({ old: t.string, next: Changed }))
    expect(['p', 'q'].map((next) => accepts(codec, { old: 'p', next }))).toEqual([false, true])
  })

  test('may keep it in the value, and sees what is around the compiled codec', () => {
    const Row = t.type({ a: t.array(t.tuple([reading((_, c) => t.success(c.slice(3)))])) })
    const around = (row: t.Mixed) => decoded(t.array(t.array(row)), [[{ a: [[1], [2]] }]])
    expect(around(compile(Row))).toEqual(around(Row))
    expect(around(compile(Row))[0][0].a[1][0].map(({ key }: t.ContextEntry) => key)).toEqual(['a', '1', '0'])
  })

  test('gets what the default decoder gives, even from an empty context', () => {
    const codec = struct({ g: flatten(t.type({ a: reading((_, c) => t.success(c.map(({ type }) => type.name))) })) })
    expect(compile(codec).validate({ a: 1 }, [])).toEqual(codec.validate({ a: 1 }, []))
  })
})

test("what a user's code throws is thrown, and the codec goes on working", () => {
  const Odd = t.refinement(t.number, (n) => BigInt(n) % 2n === 1n)
  const codec = compile(Odd)
  expect(() => codec.decode(0.5)).toThrow('cannot be converted')
  expect(decoded(codec, 1)).toBe(1)
})

test("a failure isn't decoded twice at each level where a user's codec leads back", () => {
  const leaf = counted(t.null)
  const codec = recursive((self) => compile(t.type({ leaf, next: withValidate(self, self.validate) })))
  codec.decode(nest(12, (next) => ({ leaf: null, next }), 1))
  expect(leaf.calls.length).toBeLessThan(12 * 12)
})

test('the copy is of its class, and works inside io-ts', () => {
  const Row = compile(t.type({ a: t.number }))
  expect(Row.props.a).toBe(t.number)
  expect(decoded(t.exact(Row), { a: 1, b: 2 })).toEqual({ a: 1 })
  expect(report(t.array(Row), [{}])).toEqual(['Expecting number at 0.a but instead got: undefined'])
  const sums = t.intersection([X.keys({ a: t.null }), compile(E.keys(t.null, t.null, { left: 'l', right: 'r' }))])
  expect(report(sums, { a: null, l: null })).toEqual([expect.stringContaining('Struct.flatten')])
})

test('a group of many keys, and a tag that is NaN', () => {
  const Wide = compile(
    X.atMostOne(Object.fromEntries([...'abcdefghij'].map((key) => [key, t.number])), { absent: 'nullish' })
  )
  expect(decoded(Wide, { a: null, j: 1, z: 2 })).toEqual({ _tag: 'Some', value: of('j', 1) })
  expect(report(Wide, { a: 1, j: 1 })).toHaveLength(1)
  const Odd = X.internal({ a: X.unit, New: X.other }, { tag: 't', names: { a: NaN } })
  expect(decoded(compile(Odd), { t: NaN })).toEqual(of('a', undefined))
})

test.each([0, -1, 1.5, NaN])('maxErrors: %p throws', (maxErrors) => {
  expect(() => compile(t.string, { maxErrors })).toThrow(`maxErrors is ${maxErrors}, not a positive integer`)
})

test('where code generation is forbidden, the default decoder does the work', () => {
  const program = `
    const t = require('io-ts')
    const codec = require('fp-ts-any-of/codec/Compile').compile(t.array(t.number), { maxErrors: 1 })
    console.log(JSON.stringify([codec.decode([1]).right, codec.decode(['a', 'b']).left.length]))`
  const flags = ['--disallow-code-generation-from-strings', '-e', program]
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('[[1],1]\n')
})

test('code generation is tried once', () => {
  const Forbidden = runInNewContext('Function', {}, { contextCodeGeneration: { strings: false } })
  const construct = jest.fn(Reflect.construct)
  const codec = compile(t.array(t.number))
  const results = whileReplaced(globalThis, 'Function', { value: new Proxy(Forbidden, { construct }) }, () =>
    [[1], ['a']].map((u) => codec.decode(u)._tag)
  )
  expect([results, construct.mock.calls.length]).toEqual([['Right', 'Left'], 1])
})

test("and there `is` and `encode` are the codec's own", () => {
  const Forbidden = runInNewContext('Function', {}, { contextCodeGeneration: { strings: false } })
  const codec = compile(struct({ n: NumberFromString }))
  expect(
    whileReplaced(globalThis, 'Function', { value: Forbidden }, () => [codec.is({ n: 1 }), codec.encode({ n: 1 })])
  ).toEqual([true, { n: '1' }])
})

test('where `__proto__` throws, generated code does without it', () => {
  const get = () => {
    throw new Error('The `Object.prototype.__proto__` accessor has been disabled')
  }
  const codec = X.keys({ a: t.number, b: t.number })
  const inputs = [{ a: 1 }, Object.assign(Object.create({ a: 1 }), { b: 2 })]
  const values = whileReplaced(Object.prototype, '__proto__', { get }, () => inputs.map((u) => attemptFor(codec)(u)))
  expect(values).toEqual([of('a', 1), of('b', 2)])
})

test('a list that salvages its own kind', () => {
  const Tree = recursive((self) => salvageArray(t.type({ children: self })))
  const input = [{ children: [{ children: [] }, 1] }, {}]
  expect(decoded(compile(Tree), input)).toEqual(decoded(Tree, input))
})

test('recursive members are generated only where a literal tells them apart', () => {
  const treeOf = (a: string, b: string) =>
    recursive((self) =>
      X.untagged([t.null, t.type({ k: t.literal(a), next: self }), t.type({ k: t.literal(b), next: self })])
    )
  expect(decoderSourceOf(treeOf('a', 'b')).source).toContain('"next"')
  expect(decoderSourceOf(treeOf('a', 'a')).source).not.toContain('"next"')
})

test('a variant that is a copy of a codec decodes as that codec', () => {
  const codec = compile(X.internal({ circle: compile(t.strict({ radius: t.number })) }, { tag: 'kind' }))
  expect(decoded(codec, { kind: 'circle', radius: 1, more: 2 })).toEqual(of('circle', { radius: 1 }))
  expect(accepts(codec, { kind: 'circle' })).toBe(false)
})

test("a group with two keys runs none of a user's code", () => {
  const boom = () => {
    throw new Error('ran')
  }
  for (const a of [t.refinement(t.string, boom), withValidate(t.string, boom)])
    expect(accepts(compile(struct({ g: flatten(X.keys({ a, b: t.string })) })), { a: '', b: '' })).toBe(false)
})
