// npm's two files, as codecs.
import * as t from 'io-ts'
import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as Struct from 'fp-ts-any-of/codec/Struct'

export const Locked = t.partial({
  version: t.string,
  dev: t.boolean,
  peer: t.boolean,
  optional: t.boolean,
  devOptional: t.boolean,
  extraneous: t.boolean,
  link: t.boolean,
  resolved: t.unknown,
  workspaces: t.unknown,
  dependencies: t.unknown,
  devDependencies: t.unknown,
  optionalDependencies: t.unknown,
  peerDependencies: t.unknown,
  peerDependenciesMeta: t.unknown
})
export type Locked = t.TypeOf<typeof Locked>

/** By folder. The project's own is `''`. */
export type Packages = Readonly<Record<string, Locked>>

export const Lock = t.partial({ lockfileVersion: t.number, packages: t.record(t.string, Locked) })

// npm shrugs at an oddly typed field, so each one ends in an arm that takes anything.
const StringOrObject = OneOfC.untagged({
  string: t.string,
  object: t.UnknownRecord,
  absent: OneOfC.unit,
  other: t.unknown
})

export const Manifest = Struct.struct(
  {
    version: t.unknown,
    repository: StringOrObject,
    bin: StringOrObject,
    // A manifest has `main`, `exports`, both or neither.
    entryPoints: Struct.flatten(
      AnyOfC.keys(t.unknown, t.unknown, { left: 'main', right: 'exports', absent: 'nullish' })
    )
  },
  { unknown: 'strip' }
)
export type Manifest = t.TypeOf<typeof Manifest>
