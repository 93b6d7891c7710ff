// What a codec of io-ts's looks like, from its `_tag` and its public fields. Every copy of io-ts 2.x has those.
import * as t from 'io-ts'
import { getOwn, type UnknownRecord } from '../../../internal/record'
import type { Codec, Description, Of } from './description'
import { domainKeys } from './ioTs'
import { ANY, ARRAY, BIGINT, BOOLEAN, NULL, NUMBER, RECORD, STRING, UNDEFINED } from './kinds'

/** The fields of io-ts's classes. Each has only some, which its `_tag` tells. */
export interface IoTsCodec extends Codec {
  readonly _tag: string
  readonly value: unknown
  readonly keys: object
  readonly props: t.Props
  readonly type: IoTsCodec
  readonly types: ReadonlyArray<IoTsCodec>
  readonly domain: IoTsCodec
  readonly codomain: IoTsCodec
  readonly predicate: (a: unknown) => boolean
  readonly tag?: string
}

/** Whether the io-ts that we import made it, and not a second copy. */
export const isOfOurIoTs = (codec: object): boolean => codec instanceof t.Type

const LEAVES: UnknownRecord = {
  StringType: STRING,
  NumberType: NUMBER,
  BooleanType: BOOLEAN,
  NullType: NULL,
  UndefinedType: UNDEFINED,
  VoidType: UNDEFINED,
  BigIntType: BIGINT,
  UnknownType: ANY,
  AnyType: ANY,
  NeverType: 0,
  AnyArrayType: ARRAY,
  AnyDictionaryType: RECORD
}

/** The keys that `t.exact` keeps. It goes by `_tag`, so it sees through copies. */
const exactKeys = (codec: IoTsCodec): ReadonlyArray<string> => {
  if (codec._tag === 'RefinementType' || codec._tag === 'ReadonlyType') return exactKeys(codec.type)
  return codec._tag === 'IntersectionType' ? codec.types.flatMap(exactKeys) : Object.keys(codec.props ?? {})
}

/** Another copy's `t.Int` has another predicate, so it is known by its name and a few numbers. */
const isInt = (codec: IoTsCodec): boolean =>
  isOfOurIoTs(codec)
    ? codec.predicate === t.Int.predicate && (codec.type as Codec) === t.number
    : codec.name === 'Int' &&
      codec.type._tag === 'NumberType' &&
      [0, -1, 2 ** 53, 0.5].every((n) => codec.predicate(n) === Number.isInteger(n))

/** Since io-ts 2.1, a record asks for each key that its domain lists. The question ends before any member is run. */
const asksFor = (record: IoTsCodec, keys: ReadonlyArray<string>): boolean => {
  const get = (): never => {
    throw keys
  }
  try {
    record.is(Object.defineProperties({}, Object.fromEntries(keys.map((key) => [key, { get }]))))
    return keys.length === 0
  } catch {
    return true
  }
}

/** Up to io-ts 2.2.20, a record refuses a key outside its domain. */
const straysOf = (record: Codec, domain: Codec): Of<'record'>['strays'] => {
  const stray = ['', '\0', 'x', '0'].find((key) => domain.decode(key)._tag === 'Left')
  return stray === undefined || record.validate({ [stray]: null }, [])._tag === 'Right' ? 'strip' : 'refuse'
}

const recordOf = (codec: IoTsCodec): Description => {
  const { domain, codomain } = codec
  const listed = domainKeys(domain)
  const keys = Object.keys({ ...listed })
  if (listed !== undefined && asksFor(codec, keys))
    return { kind: 'exact', codec: t.type(Object.fromEntries(keys.map((key) => [key, codomain]))), keys }
  let strays = isOfOurIoTs(codec) ? straysOf(t.record(t.null, t.null), t.null) : undefined
  return {
    kind: 'record',
    domain,
    codomain,
    takesArray: codomain._tag === 'AnyType',
    // Of another copy, only this very record can be asked. That runs its domain, so it waits until a schema needs it.
    get strays() {
      return (strays ??= straysOf(codec, domain))
    }
  }
}

/** None for a codec of another kind, or one that has a `_tag` of io-ts's without the fields. */
export const fromPublicFields = (codec: IoTsCodec): Description | undefined => {
  const { _tag } = codec
  switch (_tag) {
    case 'LiteralType':
      return { kind: 'literal', value: codec.value }
    case 'KeyofType':
      return codec.keys && { kind: 'keyof', keys: codec.keys }
    case 'InterfaceType':
    case 'PartialType':
      return codec.props && { kind: 'props', props: Object.entries(codec.props), isPartial: _tag === 'PartialType' }
    case 'ExactType':
      return codec.type && { kind: 'exact', codec: codec.type, keys: [...new Set(exactKeys(codec.type))] }
    case 'ArrayType':
    case 'ReadonlyArrayType':
      return codec.type && { kind: 'array', item: codec.type }
    case 'TupleType':
      return codec.types && { kind: 'tuple', items: codec.types }
    case 'DictionaryType':
      return codec.domain && recordOf(codec)
    case 'RefinementType':
      return (
        codec.type &&
        (isInt(codec) ? { kind: 'int' } : { kind: 'brand', codec: codec.type, predicate: codec.predicate })
      )
    case 'ReadonlyType':
      return codec.type && { kind: 'alias', codec: codec.type }
    case 'RecursiveType':
      return 'type' in codec ? { kind: 'recursion', get: () => codec.type } : undefined
    case 'UnionType':
      return codec.types && { kind: 'union', members: codec.types, tag: codec.tag }
    case 'IntersectionType':
      return codec.types && { kind: 'intersection', members: codec.types }
    default: {
      const kinds = getOwn(LEAVES, _tag)
      return typeof kinds === 'number' ? { kind: 'leaf', kinds } : undefined
    }
  }
}
