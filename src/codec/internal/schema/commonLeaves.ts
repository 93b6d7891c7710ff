// The schemas of the common brands and conversions. That of a conversion is of what it writes, though it reads more.
import type { UnknownRecord } from '../../../internal/record'
import { type CommonLeaf, commonLeafOf, copiedLeafOf } from '../facts/commonLeaves'
import type { Codec } from '../model/description'
import { inexact, type Scope } from './scope'

interface Schemas {
  /** A side is missing where it isn't JSON. */
  readonly input?: UnknownRecord
  readonly output?: UnknownRecord
  /** Whether `input` takes just what the codec does. */
  readonly isExact?: boolean
}

const brand = (schema: UnknownRecord): Schemas => ({ input: schema, output: schema, isExact: true })

const text = (pattern: string): UnknownRecord => ({ type: 'string', pattern })

const schemas = (): { readonly [Leaf in CommonLeaf]: Schemas } => ({
  Integer: brand({ type: 'integer' }),
  NonEmptyString: brand({ type: 'string', minLength: 1 }),
  UUID: brand({ ...text('^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$'), format: 'uuid' }),
  Date: {},
  DateFromISOString: { input: { type: 'string', format: 'date-time' } },
  DateFromNumber: { input: { type: 'integer' } },
  DateFromUnixTime: { input: { type: 'integer' } },
  NumberFromString: { input: text('^-?([0-9]+(\\.[0-9]+)?(e[+-]?[0-9]+)?|Infinity)$'), output: { type: 'number' } },
  // From 1e21 on, `String` writes an exponent.
  IntFromString: { input: text('^-?([0-9]+|[0-9](\\.[0-9]+)?e\\+[0-9]{2,3})$'), output: { type: 'integer' } },
  BigIntFromString: { input: text('^-?[0-9]+$') },
  BooleanFromString: { input: { type: 'string', enum: ['true', 'false'] }, output: { type: 'boolean' }, isExact: true },
  BooleanFromNumber: { input: { type: 'integer', enum: [0, 1] }, output: { type: 'boolean' } }
})

/** None for any other codec. With `'any'` there are none, since that option promises what such a codec takes. */
export const commonSchemaOf = (scope: Scope, codec: Codec): UnknownRecord | undefined => {
  const { side, unrepresentable } = scope.document
  const itself = commonLeafOf(codec)
  const leaf = unrepresentable === 'nearest' ? itself ?? copiedLeafOf(codec) : itself
  if (leaf === null || unrepresentable === 'any') return undefined
  const { [side]: schema, isExact } = schemas()[leaf]
  return schema === undefined || (isExact && leaf === itself) ? schema : inexact(scope, schema)
}
