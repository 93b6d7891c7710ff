// The values that our forms decode to, as JSON.
import { describe } from '../model/describe'
import type { Codec, Of, Variant } from '../model/description'
import { and, anyOf, OBJECT, objectOf, oneOf, type Schema, typed } from './algebra'
import { arrayOf, isRequired } from './containers'
import type { Scope } from './scope'
import { field, WHOLE } from './view'

const tagged = (tag: unknown, ...parts: ReadonlyArray<Schema>): Schema =>
  and(objectOf([['_tag', { const: tag }]]), ...parts)

/** JSON leaves out a key that holds `undefined`, as a `unit` does. */
const holding = (scope: Scope, key: string, codec: Codec, mayLack = false): Schema =>
  describe(codec).kind === 'unit' || field(WHOLE, key, scope.child(codec, key), !mayLack && isRequired(scope, codec))

const option = (value: Schema): Schema => oneOf([tagged('None'), tagged('Some', objectOf([['value', value]]))])

const unknownVariant = (): Schema =>
  objectOf([
    ['tag', { type: ['string', 'number', 'boolean'] }],
    ['input', true]
  ])

type Sum = Of<'keys' | 'sides' | 'internal' | 'adjacent' | 'ownShape' | 'external' | 'untagged' | 'byKeys'>

export const sum = (scope: Scope, description: Sum): Schema => {
  const { variants } = description
  const both = (): Schema =>
    tagged('Both', ...variants.slice(0, 2).map(({ holds, codec }) => holding(scope, holds, codec)))
  const valueOf = ({ tag, holds, codec }: Variant): Schema =>
    holds === 'both' ? both() : tagged(tag, holds === 'nothing' || holding(scope, holds, codec))
  const other = 'other' in description ? description.other : undefined
  const schema = oneOf([
    ...variants.map(valueOf),
    other !== undefined && tagged(other.tag, objectOf([['value', unknownVariant()]])),
    description.kind === 'untagged' && description.onMany === 'both' && both(),
    description.kind === 'untagged' && description.onNone === 'neither' && tagged('Neither')
  ])
  return description.kind === 'keys' && description.isOptional ? option(schema) : schema
}

export const struct = (scope: Scope, { fields }: Of<'struct' | 'allOrNone'>): Schema =>
  and(OBJECT, ...fields.map(({ name, codec, role }) => holding(scope, name, codec, role === 'optional')))

export const allOrNone = (scope: Scope, description: Of<'allOrNone'>): Schema => option(struct(scope, description))

export const salvage = (scope: Scope, { of, item }: Of<'salvage'>): Schema => {
  const key = anyOf([typed('string'), typed('integer')])
  const issue = objectOf([
    ['path', arrayOf(key)],
    ['message', typed('string')]
  ])
  const rejected = {
    ...arrayOf(
      objectOf([
        ['key', key],
        ['input', true],
        ['issues', arrayOf(issue)]
      ])
    ),
    minItems: 1
  }
  const items = scope.child(item, '*')
  const [left, right] = [
    objectOf([['left', rejected]]),
    objectOf([['right', of === 'array' ? arrayOf(items) : { ...OBJECT, additionalProperties: items }]])
  ]
  return oneOf([tagged('Left', left), tagged('Right', right), tagged('Both', left, right)])
}
