// Combined schemas are as small as they can be, and mean the same.
import { and, anyOf, not, objectOf, type Schema } from '../../../src/codec/internal/schema/algebra'
import { everyKey, except, isWhole, only, type View, WHOLE } from '../../../src/codec/internal/schema/view'

const object = { type: 'object' }

test.each<[string, unknown]>([
  ['allOf', [{ minProperties: 1 }]],
  ['anyOf', [{ required: ['a'] }, { required: ['b'] }]],
  ['not', { required: ['a'] }],
  ['const', {}],
  ['enum', [{}, null]],
  ['dependentSchemas', { a: false }],
  ['dependencies', { a: ['b'] }],
  ['title', 'A'],
  ['description', 'An a']
])('%s stands beside a type', (keyword, value) => {
  expect(and(object, { [keyword]: value })).toEqual({ ...object, [keyword]: value })
})

test.each<[string, Schema, Schema]>([
  [
    'two allOfs are one',
    and({ allOf: [{ minLength: 1 }] }, { allOf: [{ maxLength: 2 }] }),
    { allOf: [{ minLength: 1 }, { maxLength: 2 }] }
  ],
  ['nothing and something is nothing', and(false, object), false],
  [
    'two rules for other keys stay apart',
    and({ additionalProperties: false }, { additionalProperties: object }),
    { additionalProperties: false, allOf: [{ additionalProperties: object }] }
  ],
  ['not everything is nothing', not(true), false],
  ['anything or something is anything', anyOf([object, true]), true],
  ['enums and constants are one enum', anyOf([{ enum: [1, 2] }, { const: 3 }]), { enum: [1, 2, 3] }],
  ['an empty schema is no type', anyOf([{}, object]), { anyOf: [{}, object] }],
  [
    'a key that takes anything is still named',
    objectOf([['a', true]]),
    { ...object, properties: { a: {} }, required: ['a'] }
  ]
])('%s', (_, actual, expected) => {
  expect(actual).toEqual(expected)
})

describe('a view', () => {
  const [justA, allButA] = [only(WHOLE, ['a']), except(WHOLE, ['a'])]

  test('is whole only where it hides no key', () => {
    expect([WHOLE, except(WHOLE, []), justA, allButA, only(WHOLE, [])].map(isWhole)).toEqual([
      true,
      true,
      false,
      false,
      false
    ])
  })

  test('shows no key that the view around it hides', () => {
    expect(only(allButA, ['a', 'b'])).toEqual({ is: 'only', keys: ['b'] })
  })

  test.each<[View, Schema, Schema]>([
    [WHOLE, true, true],
    [WHOLE, false, { additionalProperties: false }],
    [allButA, false, { properties: { a: true }, additionalProperties: false }]
  ])('%j holds every key to %j', (view, schema, expected) => {
    expect(everyKey(view, schema)).toEqual(expected)
  })
})
