// The schema of decoded values takes those, and refuses what only looks like them.
import * as t from 'io-ts'
import { withFallback } from 'io-ts-types'
import * as AO from '../../../src/codec/AnyOf'
import * as EB from '../../../src/codec/EitherOrBoth'
import * as JsonRpc from '../../../src/codec/JsonRpc'
import { withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { oneOrMany } from '../../../src/codec/ReadonlyArray'
import { salvageArray, salvageRecord } from '../../../src/codec/Salvage'
import { toStandard } from '../../../src/codec/Standard'
import { allOrNone, optional, struct } from '../../../src/codec/Struct'
import { both, left, neither, right } from '../../../src/AnyOf'
import { of } from '../../../src/OneOf'
import { validators } from '../../support/schemas'

const [S, N] = [t.string, t.number]
const outputOf = (codec: t.Mixed) => toStandard(codec)['~standard'].jsonSchema.output({ target: 'draft-2020-12' })

const [none, some] = [{ _tag: 'None' }, (value: unknown) => ({ _tag: 'Some', value })]
const issue = { path: ['a', 0], message: '' }
const rejected = { key: 0, input: 1, issues: [issue] }
const without = (object: object, key: string) => ({ ...object, [key]: undefined })

test.each<[string, t.Mixed, valid: Array<unknown>, invalid: Array<unknown>]>([
  ['a OneOf', X.keys({ a: S, u: X.unit }), [of('a', ''), { _tag: 'u' }], [of('a', 1), { _tag: 'a' }, of('b', '')]],
  ['an untagged OneOf', X.untagged([S, N]), [of(1, 1)], [neither, { _tag: 'Both', value: '' }, both('', 1)]],
  ['an AnyOf', AO.external(S, N), [neither, left(''), right(1), both('', 1)], [left(1), both('', ''), some(left(''))]],
  ['an overlapping AnyOf', AO.overlapping(S, N), [neither, both('', 1)], [both(1, 1)]],
  ['an overlapping EitherOrBoth', EB.overlapping(S, N), [both('', 1)], [neither]],
  ['exactlyOne', X.exactlyOne([S, N]), [of(0, '')], [{ _tag: 'Both' }, both('', 1), some(of(0, ''))]],
  ['oneOrMany', oneOrMany(N), [[], [1]], [1, ['']]],
  ['atMostOne', X.atMostOne({ a: S }), [none, some(of('a', ''))], [of('a', ''), some(1), { _tag: 'Some' }]],
  ['allOrNone', allOrNone({ a: S }), [none, some({ a: '' })], [some({}), { a: '' }]],
  [
    'an unknown variant',
    X.external({ New: X.other }),
    [of('New', { tag: 1, input: null })],
    [of('New', { tag: 1 }), of('New', { input: 1 }), of('New', { tag: null, input: 1 }), { _tag: 'New' }]
  ],
  ['a struct', struct({ a: S, b: optional(N), c: t.unknown }), [{ a: '' }, { a: '', b: 1 }], [{}, { a: '', b: '' }]],
  [
    'a salvaged array',
    salvageArray(S),
    [right(['']), left([rejected]), both([rejected], [''])],
    [
      right([1]),
      right({}),
      { _tag: 'Right' },
      left([]),
      ...Object.keys(rejected).map((key) => left([without(rejected, key)])),
      ...Object.keys(issue).map((key) => left([{ ...rejected, issues: [without(issue, key)] }]))
    ]
  ],
  ['a salvaged record', salvageRecord(S), [right({ a: '' })], [right({ a: 1 }), right([''])]],
  [
    'a record, whose other keys are gone',
    t.record(
      withJsonSchema(
        t.refinement(S, (key) => key === 'a'),
        { pattern: '^a$' }
      ),
      N
    ),
    [{ a: 1 }],
    [{ b: '' }]
  ],
  [
    'a lenient JSON-RPC response',
    JsonRpc.response(N, { lenient: true }),
    [
      { id: null, outcome: right(1) },
      { id: 1, outcome: left({ code: 1, message: '' }) }
    ],
    [{ id: 1, result: 1 }]
  ],
  [
    'a default, which fills its key',
    t.type({ a: withJsonSchema(withFallback(N, 0), { type: 'number' }) }),
    [{ a: 0 }],
    [{}]
  ],
  ['a key that objects inherit', t.partial({ toString: t.unknown }), [{}], [1]]
])('%s', (_, codec, valid, invalid) => {
  const validate = validators['draft-2020-12'].compile(outputOf(codec))
  expect([...valid, ...invalid].filter((value) => validate(JSON.parse(JSON.stringify(value))))).toEqual(valid)
})

test("of a codec's keywords, only those about meaning hold for a value that is written otherwise", () => {
  const Sum = withJsonSchema(X.keys({ a: S }), { title: 'A', deprecated: true, titles: [], 'x-description': '' })
  expect(Object.keys(outputOf(Sum)).filter((key) => /title|description|deprecated/.test(key))).toEqual([
    'title',
    'deprecated'
  ])
})

test('a salvaged item that is unrepresentable says where it is', () => {
  expect(() => outputOf(salvageArray(t.bigint))).toThrow('bigint at * in')
})
