/**
 * Between io-ts codecs and Standard Schema, which tRPC, Hono and form libraries take, and zod, valibot and arktype give.
 * The types here follow version 1.1 of `@standard-schema/spec`, which needn't be installed.
 *
 * @since 0.2.0
 */
import * as t from 'io-ts'
import { checkOptions } from '../internal/arguments'
import { isRecord } from '../internal/record'
import { decodeWithin } from './internal/decode/entry'
import { errorsFor } from './internal/errors/foreign'
import { nameOf } from './internal/errors/words'
import { explainWithin } from './internal/explain/explain'
import { checkCodec } from './internal/forms/arguments'
import { copyWith, standardMakers } from './internal/forms/define'
import { optionsOf } from './internal/forms/sum'
import type { Notes } from './internal/model/description'
import { jsonSchemaOf } from './internal/schema/document'
import { type Choices, choicesFrom, OPTION_NAMES } from './internal/schema/settings'
import type { Issue } from './Issue'
import type { SchemaOptions } from './JsonSchema'

/**
 * An issue of any Standard Schema.
 *
 * @category model
 * @since 0.2.0
 */
export interface StandardIssue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

/**
 * What a Standard Schema's `validate` gives.
 *
 * @category model
 * @since 0.2.0
 */
export type StandardResult<A, I = StandardIssue> =
  | { readonly value: A; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<I> }

/**
 * Any library's Standard Schema, from the input `I` to the output `A`.
 *
 * @category model
 * @since 0.2.0
 */
export interface StandardSchema<I, A> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult<A> | Promise<StandardResult<A>>
    readonly types?: { readonly input: I; readonly output: A } | undefined
  }
}

/**
 * What `toStandard` adds to a codec: it is a Standard Schema and a Standard JSON Schema.
 *
 * @category model
 * @since 0.2.0
 */
export interface Standard<I, A> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'fp-ts-any-of'
    readonly validate: (value: unknown) => StandardResult<A, Issue>
    readonly types?: { readonly input: I; readonly output: A } | undefined
    readonly jsonSchema: {
      readonly [side in 'input' | 'output']: (options: {
        readonly target: string
        readonly libraryOptions?: Record<string, unknown> | undefined
      }) => Record<string, unknown>
    }
  }
}

type Converter = Standard<unknown, unknown>['~standard']['jsonSchema']

const MAX_ISSUES = 100

/**
 * The options of `toStandard`. Those of `SchemaOptions` are for its JSON Schemas.
 *
 * @category model
 * @since 0.3.0
 */
export interface StandardOptions extends SchemaOptions {
  /**
   * Where an issue about several keys is given: at their object, which is the default, or at each of the keys. A form
   * shows an issue only beside a field, so forms need `'atKeys'`.
   */
  readonly groupIssues?: 'atObject' | 'atKeys'
}

/** A form library may drop an issue that has no path, and then submit. So such an issue goes to every key that was sent. */
const atKeys = (issue: Issue, u: unknown): ReadonlyArray<Issue> => {
  const keys = issue.keys ?? (issue.path.length === 0 && isRecord(u) ? Object.keys(u) : [])
  return keys.length === 0 ? [issue] : keys.map((key) => ({ ...issue, path: [...issue.path, key] }))
}

const converterOf = (codec: t.Mixed, choices: Choices): Converter => {
  const converter =
    (side: 'input' | 'output', defaults: Choices): Converter['input'] =>
    ({ target, libraryOptions }) =>
      jsonSchemaOf(codec, { ...choicesFrom('jsonSchema', libraryOptions, defaults), side, target, libraryOptions })
  // An override is about the wire. It holds of the decoded value only where that is written as it is.
  const overrideFor: Choices['overrideFor'] = (part, orOriginal) =>
    part.encode === t.identity ? choices.overrideFor(part, orOriginal) : undefined
  return { input: converter('input', choices), output: converter('output', { ...choices, overrideFor }) }
}

const standardOf = <I, A>(codec: t.Mixed, isAtKeys: boolean, choices: Choices): Standard<I, A>['~standard'] => {
  const standard: Standard<I, A>['~standard'] = {
    version: 1,
    vendor: 'fp-ts-any-of',
    validate: (u) => {
      const { result } = decodeWithin(MAX_ISSUES, codec, u)
      if (result._tag === 'Right') return { value: result.right }
      const issues = explainWithin(result.left, { input: u, limit: MAX_ISSUES }).issues.slice(0, MAX_ISSUES)
      return { issues: isAtKeys ? issues.flatMap((issue) => atKeys(issue, u)).slice(0, MAX_ISSUES) : issues }
    },
    jsonSchema: converterOf(codec, choices)
  }
  standardMakers.set(standard, (copy) => standardOf(copy, isAtKeys, choices))
  return standard
}

/**
 * zod answers any throw by starting again asynchronously, so its promise may only hide an error of a transform. Its own
 * `safeParse` throws that error, or one that says "synchronous parse".
 */
const throwWhyPromised = (schema: object, vendor: string, u: unknown, promise: Promise<unknown>): never => {
  // Or a rejection would go unhandled, and end the process.
  const cause = promise.catch(t.identity)
  if (vendor === 'zod' && 'safeParse' in schema && typeof schema.safeParse === 'function') {
    try {
      schema.safeParse(u)
    } catch (error) {
      if (!/synchronous parse/.test(String(error))) throw error
    }
  }
  throw Object.assign(new TypeError(`Cannot decode with the ${vendor} schema: it is async, and a codec can't wait`), {
    cause
  })
}

/**
 * A copy of the codec that is also a Standard Schema, from the wire type to the decoded one. Its issues are those of
 * `explain` in `codec/Issue`, at most 100.
 *
 * `jsonSchema.input` is as `toJsonSchema`. `jsonSchema.output` describes the decoded value, and throws where that may
 * not be JSON. Both take `SchemaOptions`, here or as their `libraryOptions`. To send a value, see `toStandardEncoder`.
 *
 * @example
 * import * as t from 'io-ts'
 * import { toStandard } from 'fp-ts-any-of/codec/Standard'
 *
 * const { validate } = toStandard(t.array(t.number))['~standard']
 * assert.deepStrictEqual(validate([1, 'two']), { issues: [{ path: [1], message: 'Expected number' }] })
 *
 * @category conversions
 * @since 0.2.0
 */
export const toStandard = <C extends t.Mixed>(
  codec: C,
  options?: StandardOptions | number
): C & Standard<t.OutputOf<C>, t.TypeOf<C>> => {
  checkCodec('toStandard', 'the codec', codec)
  checkOptions('toStandard', options, { optional: ['groupIssues', ...OPTION_NAMES] })
  const given = optionsOf(options)
  if (![undefined, 'atObject', 'atKeys'].includes(given.groupIssues))
    throw new TypeError('toStandard: groupIssues must be "atObject" or "atKeys"')
  const choices = choicesFrom('toStandard', given)
  const standard = standardOf<t.OutputOf<C>, t.TypeOf<C>>(codec, given.groupIssues === 'atKeys', choices)
  return copyWith(codec, {}, { '~standard': standard })
}

/**
 * A Standard Schema for what a server sends, such as tRPC's `.output()` takes. It runs the other way than `toStandard`:
 * it checks a decoded value with `is`, and gives its encoding. So `jsonSchema.output` is the schema of the wire.
 *
 * @example
 * import * as t from 'io-ts'
 * import { NumberFromString } from 'io-ts-types'
 * import { toStandardEncoder } from 'fp-ts-any-of/codec/Standard'
 *
 * const { validate } = toStandardEncoder(t.array(NumberFromString))['~standard']
 * assert.deepStrictEqual(validate([1, 2]), { value: ['1', '2'] })
 *
 * @category conversions
 * @since 0.3.0
 */
export const toStandardEncoder = <A, O>(codec: t.Type<A, O>, options?: SchemaOptions): Standard<A, O> => {
  checkCodec('toStandardEncoder', 'the codec', codec)
  checkOptions('toStandardEncoder', options, { optional: OPTION_NAMES })
  const { input, output } = converterOf(codec, choicesFrom('toStandardEncoder', options))
  return {
    '~standard': {
      version: 1,
      vendor: 'fp-ts-any-of',
      validate: (a) =>
        codec.is(a)
          ? { value: codec.encode(a) }
          : { issues: [{ path: [], message: `Expected a decoded value of ${nameOf(codec)}` }] },
      jsonSchema: { input: output, output: input }
    }
  }
}

/**
 * A schema of zod, valibot, arktype or another library as a codec, with its issues at their paths and its JSON Schema
 * passed on. An async schema throws when it is run, and so does a transform that throws.
 *
 * Without `encode` a value is written as it is, so give one to any schema that transforms. The compiler insists only
 * where the output's type isn't also an input's.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import { fromStandard, toStandard } from 'fp-ts-any-of/codec/Standard'
 *
 * const Name = fromStandard(toStandard(t.string), { name: 'Name' })
 * assert.deepStrictEqual(t.array(Name).decode(['Ann']), E.right(['Ann']))
 *
 * @category conversions
 * @since 0.2.0
 */
export function fromStandard<I, A>(
  schema: StandardSchema<I, A>,
  ...options: [A] extends [I]
    ? [options?: { readonly encode?: (a: A) => I; readonly name?: string }]
    : [options: { readonly encode: (a: A) => I; readonly name?: string }]
): t.Type<A, I>
export function fromStandard(
  schema: StandardSchema<unknown, unknown>,
  options?: { readonly encode?: (a: unknown) => unknown; readonly name?: string }
): t.Mixed {
  const standard: (typeof schema)['~standard'] & { readonly jsonSchema?: Converter } = schema['~standard']
  const own: (a: unknown) => unknown =
    schema instanceof t.Type || standardMakers.has(standard) ? Reflect.get(schema, 'encode') : t.identity
  const { name = `a value that the ${standard.vendor} schema takes`, encode = own } = options ?? {}
  const run = (u: unknown): StandardResult<unknown> => {
    const result = standard.validate(u)
    return 'then' in result ? throwWhyPromised(schema, standard.vendor, u, result) : result
  }
  const is = (u: unknown): u is unknown => {
    try {
      return !run(encode(u)).issues
    } catch {
      // `encode` was given a value of another type.
      return false
    }
  }
  const errorsFrom = errorsFor(name)
  const codec = new t.Type(
    name,
    is,
    (u, c) => {
      const result = run(u)
      return result.issues ? t.failures(errorsFrom(result.issues, u, c)) : t.success(result.value)
    },
    encode
  )
  const { jsonSchema } = standard
  if (jsonSchema === undefined) return codec
  const foreign: Notes['foreign'] = ({ side, target, libraryOptions }) => jsonSchema[side]({ target, libraryOptions })
  return copyWith(codec, { foreign }, {})
}
