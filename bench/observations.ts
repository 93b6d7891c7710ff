// Observations in the shape of FHIR's, and their schema in each library. Each has two groups of keys, and each of its
// components has one. The peers have no groups: they take each key as optional, and neither count nor tag them.
import { type } from 'arktype'
import * as t from 'io-ts'
import * as z from 'zod'
import { atMostOne } from 'fp-ts-any-of/codec/OneOf'
import { flatten, optional, struct } from 'fp-ts-any-of/codec/Struct'
import { shuffled } from './suite'

const concept = (n: number): object => ({
  coding: Array.from({ length: 1 + (n % 2) }, (_, i) => ({
    system: `urn:codes:${i}`,
    code: `${n}-${i}`,
    ...(n % 5 > 0 && { display: `code ${n}` })
  })),
  ...(n % 3 > 0 && { text: `concept ${n}` })
})

const value = (n: number): object =>
  n % 2 === 0
    ? { valueQuantity: { value: n / 8, unit: 'mmol/L', system: 'urn:units', code: 'mmol/L' } }
    : [{ valueCodeableConcept: concept(n) }, { valueCodeableConcept: concept(n + 1) }, { valueString: 'high' }, {}][
        (n >> 1) % 4
      ]

const DAY = '2024-02-29T12:00:00Z'

const observation = (n: number): object => ({
  resourceType: 'Observation',
  id: `observation-${n}`,
  status: ['final', 'amended'][n % 2],
  ...(n % 7 < 4 && { category: [concept(n % 4)] }),
  code: concept(n),
  ...[{ effectiveDateTime: DAY }, { effectiveDateTime: DAY }, { effectivePeriod: { start: DAY } }, {}][(n >> 3) % 4],
  ...(n % 5 < 2 && { issued: DAY }),
  ...value(n),
  ...(n % 9 < 2 && { component: [1, 2, 3].map((i) => ({ code: concept(n + i), ...value(n + i) })) }),
  // No schema below knows these.
  ...(n % 3 === 0 && { interpretation: [concept(n % 5)] }),
  meta: { versionId: '1' }
})

export const inputs = (): ReadonlyArray<unknown> => JSON.parse(JSON.stringify(shuffled(1000).map(observation)))

const Concept = t.partial({
  coding: t.array(t.partial({ system: t.string, code: t.string, display: t.string })),
  text: t.string
})
const values = {
  valueQuantity: t.partial({ value: t.number, unit: t.string, system: t.string, code: t.string }),
  valueCodeableConcept: Concept,
  valueString: t.string,
  valueBoolean: t.boolean,
  valueInteger: t.number,
  valueDateTime: t.string
}
const effectives = { effectiveDateTime: t.string, effectivePeriod: t.partial({ start: t.string, end: t.string }) }
const required = { resourceType: t.literal('Observation'), id: t.string, status: t.string, code: Concept }

export const ours = (): t.Mixed =>
  struct({
    ...required,
    category: optional(t.array(Concept)),
    issued: optional(t.string),
    effective: flatten(atMostOne(effectives)),
    value: flatten(atMostOne(values)),
    component: optional(t.array(struct({ code: Concept, value: flatten(atMostOne(values)) })))
  })

export const ioTs = (): t.Mixed =>
  t.intersection([
    t.type(required),
    t.partial({
      category: t.array(Concept),
      issued: t.string,
      ...effectives,
      ...values,
      component: t.array(t.intersection([t.type({ code: Concept }), t.partial(values)]))
    })
  ])

export const zod = (): z.ZodType => {
  const [text, partial] = [z.string(), (shape: z.ZodRawShape): z.ZodObject => z.object(shape).partial()]
  const concept = partial({ coding: z.array(partial({ system: text, code: text, display: text })), text })
  const values = {
    valueQuantity: partial({ value: z.number(), unit: text, system: text, code: text }),
    valueCodeableConcept: concept,
    valueString: text,
    valueBoolean: z.boolean(),
    valueInteger: z.number(),
    valueDateTime: text
  }
  return partial({
    category: z.array(concept),
    issued: text,
    effectiveDateTime: text,
    effectivePeriod: partial({ start: text, end: text }),
    ...values,
    component: z.array(partial(values).extend({ code: concept }))
  }).extend({ resourceType: z.literal('Observation'), id: text, status: text, code: concept })
}

export const arktype = (): ((u: unknown) => unknown) => {
  const coding = type({ 'system?': 'string', 'code?': 'string', 'display?': 'string' })
  const concept = type({ 'coding?': coding.array(), 'text?': 'string' })
  const valued = type({
    code: concept,
    'valueQuantity?': { 'value?': 'number', 'unit?': 'string', 'system?': 'string', 'code?': 'string' },
    'valueCodeableConcept?': concept,
    'valueString?': 'string',
    'valueBoolean?': 'boolean',
    'valueInteger?': 'number',
    'valueDateTime?': 'string'
  })
  const schema = valued.merge({
    resourceType: "'Observation'",
    id: 'string',
    status: 'string',
    'category?': concept.array(),
    'issued?': 'string',
    'effectiveDateTime?': 'string',
    'effectivePeriod?': { 'start?': 'string', 'end?': 'string' },
    'component?': valued.array()
  })
  return (u) => {
    const result = schema(u)
    return result instanceof type.errors ? undefined : result
  }
}
