// Modules that export codecs with no annotation, and how large their declaration files may be.

const IMPORTS = `
  import * as t from 'io-ts'
  import * as EitherC from 'fp-ts-any-of/codec/Either'
  import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
  import { oneOrMany } from 'fp-ts-any-of/codec/ReadonlyArray'
  import { allOrNone, atLeastOne, flatten, optional, struct, withDefault } from 'fp-ts-any-of/codec/Struct'`

const group = (prefix: string, first: string): string =>
  `flatten(OneOfC.keys({ ${prefix}0: ${first}, ${[1, 2, 3, 4].map((n) => `${prefix}${n}: t.string`)} }))`

/** Three structs of two groups each. `around` is how one holds the next. */
const nested = (around: (inner: string) => string): string => `${IMPORTS}
  export const Inner = struct({ id: t.string, a: ${group('a', 't.number')}, b: ${group('b', 't.number')} })
  export const Middle = struct({ id: t.string, a: ${group('a', around('Inner'))}, b: ${group('b', 't.number')} })
  export const Outer = struct({ id: t.string, a: ${group('a', around('Middle'))}, b: ${group('b', 't.number')} })`

export const libraries: Record<string, { readonly code: string; readonly maxBytes: number }> = {
  'an observation in the shape of FHIR': {
    maxBytes: 10_000,
    code: `${IMPORTS}
      const Coding = t.partial({ system: t.string, code: t.string, display: t.string })
      export const Concept = t.partial({ coding: t.array(Coding), text: t.string })
      export const Quantity = t.partial({ value: t.number, unit: t.string, system: t.string, code: t.string })
      const Period = t.partial({ start: t.string, end: t.string })
      const value = flatten(OneOfC.atMostOne({
        valueQuantity: Quantity, valueCodeableConcept: Concept, valueString: t.string, valueBoolean: t.boolean,
        valueInteger: t.Int, valueRange: t.partial({ low: Quantity, high: Quantity }), valueTime: t.string,
        valueRatio: t.partial({ numerator: Quantity, denominator: Quantity }), valueDateTime: t.string, valuePeriod: Period
      }))
      export const Component = struct({ code: Concept, value, dataAbsentReason: optional(Concept) })
      export const Observation = struct({
        status: t.string, code: Concept, value, component: optional(t.array(Component)),
        effective: flatten(OneOfC.atMostOne({ effectiveDateTime: t.string, effectivePeriod: Period, effectiveInstant: t.string }))
      })`
  },
  'three nested structs with two groups of five keys': { maxBytes: 5_000, code: nested((inner) => inner) },
  'the same, each inside an Either': {
    maxBytes: 10_000,
    code: nested((inner) => `EitherC.untagged(t.string, ${inner})`)
  },
  'a config with every option': {
    maxBytes: 2_000,
    code: `${IMPORTS}
      export const Config = struct({
        listenPort: withDefault(t.Int, 8080),
        hosts: oneOrMany(t.string, { single: true }),
        tls: flatten(allOrNone({ certFile: t.string, ca: optional(t.string) }, { casing: 'snake_case' })),
        patch: atLeastOne({ a: t.string }, { names: { a: 'b' } }),
        step: OneOfC.byKeys({ run: t.type({ run: t.string }), none: OneOfC.unit }, { default: 'none' })
      }, { casing: 'snake_case', names: { hosts: ['hosts', 'host'] } })
      export const listOf = <A, O>(item: t.Type<A, O>) => struct({ items: oneOrMany(item), next: optional(t.string) })`
  }
}
