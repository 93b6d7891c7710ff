// Mistakes in a program that no compiler checked, and the names that messages hold.
import * as t from 'io-ts'
import * as AnyOfC from '../../src/codec/AnyOf'
import { compile } from '../../src/codec/Compile'
import * as EitherC from '../../src/codec/Either'
import * as EitherOrBothC from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import * as OneOfC from '../../src/codec/OneOf'
import { oneOrMany } from '../../src/codec/ReadonlyArray'
import * as Salvage from '../../src/codec/Salvage'
import { toStandard } from '../../src/codec/Standard'
import * as Struct from '../../src/codec/Struct'
import { decoded, issues } from '../support/codecs'

const S = t.string
const members = { a: t.type({ a: S }) }
const [sides, tagged] = [
  { left: 'l', right: 'r' },
  { tag: 't', content: 'c' }
]
const foreign = { '~standard': toStandard(S)['~standard'], validate: () => true }
const codecs: Record<string, any> = { ...OneOfC, ...Struct, ...Salvage, oneOrMany, batch: JsonRpc.batch }

const throws = (f: any, args: Array<unknown>, message: string) =>
  expect(() => f(...args)).toThrow(new TypeError(message))
const misspelt = (option: string) => option[1] + option[0] + option.slice(2)

/** Each option, misspelt in its turn. */
const checksOptions = (caller: string, f: any, args: Array<unknown>, required: object, optional: string) => {
  expect(f(...args, { ...required, unrelated: 1, names: undefined }).decode).toBeInstanceOf(Function)
  for (const option of [...Object.keys(required), ...optional.split(' ')]) {
    const others = Object.fromEntries(Object.entries(required).filter(([key]) => key !== option))
    throws(
      f,
      [...args, { ...others, [misspelt(option)]: 'x' }],
      `${caller}: there is no option "${misspelt(option)}". Did you mean ${option}?`
    )
    if (!(option in required)) continue
    throws(f, [...args, others], `${caller}: the options have no ${option}`)
    throws(f, [...args, { ...others, [option]: ['k'] }], `${caller}: ${option} must be a string, not an array`)
  }
  throws(f, [...args, 'type'], `${caller}: the options must be an object, not a string`)
}

test('compile checks its codec and its options', () => {
  checksOptions('compile', compile, [S], {}, 'maxErrors')
  throws(compile, [undefined], 'compile: the first argument must be a codec, not undefined')
})

test.each<[string, string, object, string]>([
  ['oneOf', 'member', {}, 'name'],
  ['external', 'member', {}, 'name names'],
  ['internal', 'member', { tag: 't' }, 'name names default'],
  ['adjacent', 'member', tagged, 'name names default'],
  ['keys', 'member', {}, 'name names absent'],
  ['atMostOne', 'member', {}, 'name names absent'],
  ['byKeys', 'member', {}, 'name default absent'],
  ['untagged', 'member', {}, 'name'],
  ['exactlyOne', 'member', {}, 'name'],
  ['struct', 'field', {}, 'name names absent casing unknown'],
  ['allOrNone', 'field', {}, 'name names absent casing'],
  ['atLeastOne', 'field', {}, 'name names casing unknown']
])('%s checks its %ss and its options', (caller, what, required, optional) => {
  const f = codecs[caller]
  checksOptions(caller, f, [members], required, optional)
  throws(f, [undefined], `${caller}: the ${what}s must be an object, not undefined`)
  throws(f, [null], `${caller}: the ${what}s must be an object, not null`)
  for (const one of [S, foreign])
    throws(f, [one], `${caller}: the ${what}s must be an object of codecs, not one codec or schema`)
  throws(f, [{ tag: 'type' }, members], `${caller}: the ${what} "tag" must be a codec, not a string`)
  throws(f, [{ a: t.array }], `${caller}: the ${what} "a" must be a codec, not a function`)
  throws(f, [{ a: foreign }], `${caller}: the ${what} "a" is a schema of another library; wrap it in fromStandard`)
})

test.each<[string, any, object | undefined, string]>([
  ...[EitherC, EitherOrBothC, AnyOfC].flatMap(
    (module): Array<[string, any, object, string]> => [
      ['keys', module.keys, sides, 'name absent'],
      ['external', module.external, {}, 'name names'],
      ['adjacent', module.adjacent, tagged, 'name names']
    ]
  ),
  ['untagged', EitherC.untagged, {}, 'name'],
  ['overlapping', EitherOrBothC.overlapping, {}, 'name'],
  ['overlapping', AnyOfC.overlapping, {}, 'name'],
  ['either', EitherC.either, undefined, ''],
  ['eitherOrBoth', EitherOrBothC.eitherOrBoth, undefined, ''],
  ['anyOf', AnyOfC.anyOf, undefined, '']
])('%s checks its sides and its options', (caller, f, required, optional) => {
  throws(f, [sides, S, S], `${caller}: the left must be a codec, not an object`)
  throws(f, [S], `${caller}: the right must be a codec, not undefined`)
  if (required !== undefined) checksOptions(caller, f, [S, S], required, optional)
  for (const side of optional.includes('names') ? ['left', 'right', 'both', 'neither'] : [])
    throws(
      f,
      [S, S, { ...required, names: { [misspelt(side)]: 'L' } }],
      `${caller}, in names: there is no option "${misspelt(side)}". Did you mean ${side}?`
    )
})

test.each<[string, any, string, string]>([
  ['salvageArray', Salvage.salvageArray, 'the item', 'name'],
  ['salvageRecord', Salvage.salvageRecord, 'the item', 'name'],
  ['oneOrMany', oneOrMany, 'the item', 'name single'],
  ['response', GraphQL.response, 'the data', 'name lenient'],
  ['response', JsonRpc.response, 'the result', 'name lenient'],
  ['batch', JsonRpc.batch, 'the result', 'name lenient'],
  ['optional', Struct.optional, 'the argument', ''],
  ['flatten', Struct.flatten, 'the argument', ''],
  ['withDefault', Struct.withDefault, 'the first argument', '']
])('%s checks its codec and its options', (caller, f, what, optional) => {
  throws(f, [8080, S], `${caller}: ${what} must be a codec, not a number`)
  for (const field of [Struct.optional(S), Struct.withDefault(S, ''), Struct.flatten(members.a)])
    throws(f, [field], `${caller}: ${what} must be a codec, not a field of a struct`)
  if (optional !== '') checksOptions(caller, f, [S], {}, optional)
})

test('what worked without a compiler still does', () => {
  expect(decoded(OneOfC.internal({ a: toStandard(t.type({})) }, { tag: 0 as never }), { 0: 'a' })._tag).toBe('a')
  expect(decoded(OneOfC.untagged(members, { names: {} } as never), { a: '' })._tag).toBe('a')
  const [first, second]: Array<t.Mixed> = [EitherC.untagged, EitherC.either].map((f) =>
    ([S, t.null] as Array<t.Mixed>).reduce(f)
  )
  expect([first.name, second.name]).toEqual(['Either<string, null>', 'Either<string, null>'])
})

describe("a message cuts a codec's name", () => {
  const long = 'x'.repeat(235_000)
  const cut = `${'x'.repeat(200)}…`
  const named = (name: string) => new t.Type(name, S.is, S.validate, S.encode)
  const Long = t.array(S, long)

  test.each<[string, () => unknown]>([
    ['a contradiction', () => OneOfC.keys({}, { name: long })],
    ['a group that is no object', () => Struct.struct({ g: Struct.flatten(Long) }, { name: 'N' })],
    ['a value with no wire form', () => OneOfC.keys(members, { name: long }).encode({ _tag: 'b' } as never)],
    ['a schema', () => toJsonSchema(named(long))]
  ])('in %s', (_, f) => {
    expect(f).toThrow(new RegExp(`^[^x]{1,60}${cut}.{1,150}$`))
  })

  test.each<[t.Mixed, unknown, string]>([
    [Long, 1, `Expected ${cut}`],
    [named('x'.repeat(200)), 1, `Expected ${'x'.repeat(200)}`],
    [named(`${'x'.repeat(199)}😀`), 1, `Expected ${'x'.repeat(199)}…`],
    [Struct.struct({}, { name: long }), 1, `Expected an object (${cut})`],
    [OneOfC.untagged({ a: Long, b: named(long) }), 1, `Expected ${cut} (as "a") or ${cut} (as "b")`],
    [OneOfC.untagged({ a: t.type({ k: Long }) }), {}, `Missing: expected ${cut} (as "a")`],
    [OneOfC.untagged({ a: t.type({ k: Long }) }), { k: 1 }, `Expected ${cut} (as "a")`]
  ])('in an issue: %#', (codec, u, message) => {
    expect(issues(codec, u)[0].message).toBe(message)
  })

  test('but no list of keys', () => {
    const keys = Array.from({ length: 50 }, (_, i) => `key${i}`)
    expect(issues(OneOfC.keys(Object.fromEntries(keys.map((key) => [key, S]))), {})[0].message).toMatch(/"key49"$/)
  })
})
