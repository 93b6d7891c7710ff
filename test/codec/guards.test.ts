// What the codecs say of themselves: their names, and which values are theirs.
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import { salvageArray, salvageRecord } from '../../src/codec/Salvage'
import { allOrNone, flatten, optional } from '../../src/codec/Struct'
import { both, left, right } from '../../src/EitherOrBoth'
import { of } from '../../src/OneOf'

const [S, N] = [t.string, t.number]

test.each<[t.Mixed, string]>([
  [allOrNone({ a: S }), 'Option<{ a: string }>'],
  [X.atMostOne({ a: S }), 'Option<OneOf<{ a: string }>>'],
  [salvageArray(S), 'SalvagedArray<string>'],
  [salvageRecord(S), 'SalvagedRecord<string>'],
  [JsonRpc.batch(S), 'JsonRpcBatch<string>'],
  [X.external({ New: X.other }), 'OneOf<{ New: other }>']
])('a name: %#', (codec, name) => {
  expect(codec.name).toBe(name)
})

test('optional and flatten are told apart by their tags', () => {
  expect([optional(S)._tag, flatten(t.type({}))._tag]).toEqual(['Optional', 'Flatten'])
})

const issue = { path: [], message: '' }
const rejected = { key: 0, input: 1, issues: [issue] }
const withIssue = (other: unknown) => left([{ ...rejected, issues: [issue, other] }])

test.each<[string, t.Mixed, unknown, Array<unknown>]>([
  [
    'salvageArray',
    salvageArray(S),
    both([rejected], ['']),
    [
      left([rejected, {}]),
      withIssue(null),
      withIssue({ path: [] }),
      withIssue({ message: '' }),
      { _tag: 'Other', left: [rejected], right: [] }
    ]
  ],
  [
    'atMostOne',
    X.atMostOne({ a: S }),
    { _tag: 'Some', value: of('a', '') },
    [{ _tag: 'Any', value: of('a', '') }, Object.assign(Object.create({ value: of('a', '') }), { _tag: 'Some' })]
  ],
  ['a unit', X.external({ a: X.unit }), of('a', undefined), [of('a', null)]],
  ['a GraphQL response', GraphQL.response(S), left([{ message: '' }]), [left([{ message: '' }, {}])]],
  ['a Both', EB.external(S, N), both('', 1), [both(1, 1), both('', '')]],
  ['a batch', JsonRpc.batch(N), right([{ id: 1, outcome: right(1) }]), [both({ id: 1, outcome: right(1) }, [])]]
])('the guard of %s', (_, codec, value, others) => {
  expect([value, ...others].filter(codec.is)).toEqual([value])
})

test('overlapping answers afresh for a value that has changed since', () => {
  const codec = AO.overlapping(t.type({ n: NumberFromString }), S)
  const value = left<{ n: number }, string>({ n: 1 })
  codec.encode(value)
  codec.encode(value)
  Object.assign(value, { left: { n: 2 } })
  expect(codec.encode(value)).toEqual({ n: '2' })
})

test.each<[string, () => unknown, string]>([
  ['other, run alone', () => X.other.decode({}), 'Cannot build the codec other: '],
  [
    'a list of names of which one is none',
    () => X.keys({ a: S }, { names: { a: ['b', 1 as never] } }),
    'needs a string'
  ],
  ['a number for the name of a key', () => X.external({ a: S }, { names: { a: 1 as never } }), 'needs a string for']
])('%s throws', (_, build, message) => {
  expect(build).toThrow(message)
})

test('options that a form has no use for change nothing', () => {
  const options = { names: { a: null, z: 'z' } } as never
  expect([options, null].map((given) => X.untagged({ a: S }, given as never).decode(''))).toEqual([
    right(of('a', '')),
    right(of('a', ''))
  ])
})

test('a batch holds to the specification unless it is told otherwise', () => {
  expect(JsonRpc.batch(N).decode([{ id: 1, result: 1 }])._tag).toBe('Left')
})
