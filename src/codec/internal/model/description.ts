// What a codec is, as data. Whatever looks inside a codec reads this, from `describe`, with a `switch` over `kind`.
import type * as t from 'io-ts'
import type { UnknownRecord } from '../../../internal/record'
import type { Tag } from '../../../OneOf'

export type Codec = t.Mixed

/** What the wire calls a variant. */
export type Name = string | number | boolean

/** What counts as no key, beside `undefined`. `ABSENT_VALUES` lists it for each. */
export type Absent = 'missing' | 'nullish' | 'blank' | 'emptyText' | 'empty'

/** One case of a sum. Either, EitherOrBoth, AnyOf and OneOf are all made of these, so each wire form is written once. */
export interface Variant {
  /** The `_tag` of its values. */
  readonly tag: Tag
  /** Where its values hold the payload. That of a Both is a pair. */
  readonly holds: 'value' | 'left' | 'right' | 'both' | 'nothing'
  /** All are read, and the first is written. */
  readonly names: ReadonlyArray<Name>
  readonly codec: Codec
  /** Whether the wire leaves its payload out. A side's payload is always written, even where its codec is `unit`. */
  readonly isUnit: boolean
  /** For the forms in which a name is a key. */
  readonly absent: Absent
}

export interface Field {
  /** Its key in the decoded value. */
  readonly name: string
  readonly codec: Codec
  readonly role: 'required' | 'optional' | 'defaulted' | 'group'
  /** Its keys on the wire. All are read, and the first is written. A group has none of its own. */
  readonly keys: ReadonlyArray<string>
  readonly absent: Absent
  /** For a `defaulted` one: what an absent key is read as, new at each call. */
  readonly makeDefault?: () => unknown
}

interface Named {
  readonly variants: ReadonlyArray<Variant>
  /** The variant for a name that none of `variants` has. */
  readonly other: Variant | undefined
}

interface Tagged extends Named {
  readonly tag: string
  /** The variant for a missing tag. */
  readonly fallback: Variant | undefined
}

/** A decoder of the default kind, whose positions this floor doesn't know. */
type Decode = (u: unknown, at: never) => unknown

export interface SchemaRequest {
  /** The wire, or the decoded value. */
  readonly side: 'input' | 'output'
  readonly target: string
  /** As Standard JSON Schema has them, for the schemas of other libraries. */
  readonly libraryOptions?: Record<string, unknown> | undefined
}

/** What a copy of a codec adds to it. */
export interface Notes {
  /** Puts generated code before the default decoder. It is given the codec, which a struct may have narrowed. */
  readonly withCode?: (codec: Codec, byDefault: never) => Decode
  readonly maxErrors?: number
  /** For its JSON Schema. */
  readonly keywords?: UnknownRecord
  /** Its whole JSON Schema, from another library. */
  readonly foreign?: (request: SchemaRequest) => UnknownRecord
}

interface Combination {
  readonly members: ReadonlyArray<Codec>
  /** A group's, to be told each value with what the members gave for it, by their index. A tagged union has none. */
  readonly onDecoded?: (value: unknown, results: ReadonlyArray<unknown>) => void
}

type BuiltIn =
  | { readonly kind: 'leaf'; readonly kinds: number }
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'keyof'; readonly keys: object }
  | { readonly kind: 'int' }
  /** `t.type` and `t.partial`. */
  | { readonly kind: 'props'; readonly props: ReadonlyArray<readonly [string, Codec]>; readonly isPartial: boolean }
  | { readonly kind: 'exact'; readonly codec: Codec; readonly keys: ReadonlyArray<string> }
  | { readonly kind: 'array'; readonly item: Codec }
  | { readonly kind: 'tuple'; readonly items: ReadonlyArray<Codec> }
  | {
      readonly kind: 'record'
      readonly domain: Codec
      readonly codomain: Codec
      /** A record of `t.any` does. */
      readonly takesArray: boolean
      /** What becomes of a key outside the domain: io-ts 2.2.20 refuses it. */
      readonly strays: 'strip' | 'refuse'
    }
  | { readonly kind: 'brand'; readonly codec: Codec; readonly predicate: (a: unknown) => boolean }
  /** It decodes just as `codec` does. */
  | ({ readonly kind: 'alias'; readonly codec: Codec } & Notes)
  /** `get` runs the definition, so it mustn't be called while codecs are being defined. */
  | { readonly kind: 'recursion'; readonly get: () => Codec }
  /** With a `tag`, io-ts picks the member by the literal under that key. */
  | ({ readonly kind: 'union'; readonly tag: string | undefined } & Combination)
  | ({ readonly kind: 'intersection' } & Combination)

type Sum =
  /** Exactly one name is a key; with `isOptional`, at most one, and the value is an Option. */
  | {
      readonly kind: 'keys'
      readonly variants: ReadonlyArray<Variant>
      readonly isOptional: boolean
      /** What an object with no such key is told. */
      readonly expected: string
    }
  /** A key a side. The variants are Left, Right, Both and, in an AnyOf, Neither. */
  | {
      readonly kind: 'sides'
      readonly variants: ReadonlyArray<Variant>
      /** Whether an invalid right beside a valid left gives that Left. */
      readonly forgivesRight: boolean
      readonly expected: string
    }
  | ({ readonly kind: 'internal' } & Tagged)
  | ({ readonly kind: 'adjacent'; readonly content: string } & Tagged)
  /** The two-sided types' own shape. */
  | ({ readonly kind: 'ownShape' } & Tagged)
  /** With `isFlat`, a known name may stand among other keys. */
  | ({ readonly kind: 'external'; readonly isFlat: boolean } & Named)
  | {
      readonly kind: 'untagged'
      /** The members to try. */
      readonly variants: ReadonlyArray<Variant>
      readonly onMany: 'first' | 'fail' | 'both'
      readonly onNone: 'fail' | 'neither'
    }
  /** A key that only one member declares selects it. `selectorsOf` lists those. */
  | {
      readonly kind: 'byKeys'
      /** For contradictions that show only at first use. */
      readonly name: string
      readonly variants: ReadonlyArray<Variant>
      /** The variant for an input that selects none. */
      readonly fallback: Variant | undefined
      readonly absent: Absent
    }
  /** None of its fields is a group. */
  | { readonly kind: 'allOrNone'; readonly name: string; readonly fields: ReadonlyArray<Field> }
  | { readonly kind: 'salvage'; readonly of: 'array' | 'record'; readonly item: Codec }

type Ours =
  | Sum
  | { readonly kind: 'unit' }
  /** Not a tuple, which drops a third element and fills in a missing second. */
  | { readonly kind: 'pair'; readonly items: readonly [Codec, Codec] }
  | {
      readonly kind: 'struct'
      /** For contradictions that show only at first use. */
      readonly name: string
      readonly fields: ReadonlyArray<Field>
      readonly unknown: 'keep' | 'strip' | 'refuse'
      /** Whether at least one field must be there. */
      readonly needsOne: boolean
      /** What a value that isn't such an object is told. */
      readonly expected: string
    }
  /** `to` is ours, and pure. `output` would take its results as they are. */
  | { readonly kind: 'map'; readonly codec: Codec; readonly to: (a: never) => unknown; readonly output: Codec }
  /** `when` is the kinds that `yes` takes and `no` doesn't, or a key that holds something other than `null`. */
  | { readonly kind: 'branch'; readonly when: number | string; readonly yes: Codec; readonly no: Codec }

/** It can only be run. */
type Opaque =
  | { readonly kind: 'opaque'; readonly looksLike?: undefined; readonly likeness?: undefined }
  | {
      readonly kind: 'opaque'
      readonly looksLike: Description
      /**
       * - `same`: it is just that, but made by a second io-ts, or on an engine where we can't prove it.
       * - `copy`: it was given another `validate`, and may take more or less.
       * - `values`: it only gives such values, as a `pipe` does.
       * - `kind`: as `values`, but only the kind is known. What is inside `looksLike` is some other codec's.
       */
      readonly likeness: 'same' | 'copy' | 'values' | 'kind'
    }

export type Description = BuiltIn | Ours | Opaque

export type Of<K extends Description['kind']> = Extract<Description, { readonly kind: K }>

/** Whether a copy says more of its schema than its original does. */
export const hasSchema = ({ keywords, foreign }: Notes): boolean => keywords !== undefined || foreign !== undefined
