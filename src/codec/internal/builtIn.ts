// Recognising io-ts's own codecs, as io-ts built them. Only for those do `props` and `type` say what `validate` does.
import * as t from 'io-ts'

/** A codec, as the combinator that made it and what that was given. */
export type BuiltIn =
  | {
      readonly by:
        | 'string'
        | 'number'
        | 'boolean'
        | 'null'
        | 'undefined'
        | 'unknown'
        | 'UnknownArray'
        | 'UnknownRecord'
        | 'tuple'
        | 'record'
        | 'other'
    }
  | { readonly by: 'literal'; readonly value: unknown }
  | { readonly by: 'keyof'; readonly keys: object }
  | { readonly by: 'type' | 'partial'; readonly props: t.Props }
  | { readonly by: 'array' | 'readonly' | 'exact' | 'brand' | 'recursion'; readonly type: t.Any }
  | { readonly by: 'union' | 'intersection'; readonly types: ReadonlyArray<t.Any> }

const makeModels = (): ReadonlyArray<readonly [BuiltIn['by'], t.Any]> => [
  ['string', t.string],
  ['number', t.number],
  ['boolean', t.boolean],
  ['null', t.null],
  ['undefined', t.undefined],
  ['unknown', t.unknown],
  ['UnknownArray', t.UnknownArray],
  ['UnknownRecord', t.UnknownRecord],
  ['tuple', t.tuple([t.null])],
  ['record', t.record(t.string, t.null)],
  ['literal', t.literal(0)],
  ['keyof', t.keyof({ key: null })],
  ['type', t.type({})],
  ['partial', t.partial({})],
  ['array', t.array(t.null)],
  ['array', t.readonlyArray(t.null)],
  ['exact', t.strict({})],
  ['brand', t.Int],
  ['recursion', t.recursion<unknown>('', t.identity)],
  ['union', t.union([t.null, t.null])],
  ['intersection', t.intersection([t.null, t.null])]
]

let models: ReturnType<typeof makeModels> | undefined

/**
 * The class alone doesn't say how a codec was built: `withValidate`, and through it `withFallback` and `fromNullable`,
 * copy one and replace `validate` and `decode`, and a constructor takes any `validate`. A subclass has another prototype.
 */
const isBuiltLike = (codec: t.Any, model: t.Any): boolean =>
  Object.getPrototypeOf(codec) === Object.getPrototypeOf(model) &&
  codec.decode.name === model.decode.name &&
  String(codec.validate) === String(model.validate)

/** On a `t.recursion`, it runs the definition. */
export const builtIn = (codec: t.Any): BuiltIn => {
  // `t.readonly` has no `validate` of its own: it takes that of the codec inside.
  if (codec instanceof t.ReadonlyType && codec.validate === codec.type.validate)
    return { by: 'readonly', type: codec.type }
  models ??= makeModels()
  const by = models.find(([, model]) => isBuiltLike(codec, model))?.[0] ?? 'other'
  // Safe: it is of the model's class, which has those fields.
  const { value, keys, props, type, types } = (by === 'other' ? {} : codec) as Record<string, unknown>
  return { by, value, keys, props, type, types } as BuiltIn
}
