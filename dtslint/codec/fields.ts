// Defaults, wire names, byKeys and oneOrMany.
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import * as t from 'io-ts'
import * as X from 'fp-ts-any-of/codec/OneOf'
import { oneOrMany } from 'fp-ts-any-of/codec/ReadonlyArray'
import { allOrNone, atLeastOne, flatten, optional, struct, withDefault } from 'fp-ts-any-of/codec/Struct'
import type { OneOf } from 'fp-ts-any-of/OneOf'

declare const D: t.Type<Date, string>
const S = t.string

const Config = struct(
  {
    listenPort: withDefault(t.Int, 8080),
    log: withDefault(struct({ level: withDefault(t.keyof({ info: null, debug: null }), 'info') }), {}),
    dbUrl: S,
    password: flatten(X.keys({ passwordFile: S }, { absent: 'blank' }))
  },
  { casing: 'snake_case', names: { dbUrl: ['database_url', 'db'] }, unknown: 'refuse' }
)
expectTypeOf(Config._A).toEqualTypeOf<{
  readonly listenPort: t.Int
  readonly log: { readonly level: 'info' | 'debug' }
  readonly dbUrl: string
  readonly password: OneOf<{ passwordFile: string }>
}>()
expectTypeOf(Config._O).toEqualTypeOf<{
  readonly listen_port?: number
  readonly log?: { readonly level?: 'info' | 'debug' }
  readonly database_url: string
  readonly passwordFile: string
}>()

expectTypeOf(struct({ userID: D, 0: optional(D) }, { casing: 'kebab-case' })._O).toEqualTypeOf<{
  readonly 'user-id': string
  readonly 0?: string
}>()
expectTypeOf(
  allOrNone({ certFile: D, ca: optional(D) }, { casing: 'UPPER_CASE', names: { ca: 'root' } })
).toEqualTypeOf<
  t.Type<
    Option<{ readonly certFile: Date; readonly ca?: Date }>,
    { readonly CERT_FILE: string; readonly root?: string } | { readonly CERT_FILE?: never; readonly root?: never }
  >
>()
expectTypeOf(atLeastOne({ aB: D }, { casing: 'snake_case', unknown: 'refuse' })).toEqualTypeOf<
  t.Type<{ readonly aB: Date }, { readonly a_b: string }>
>()

declare const casing: 'snake_case' | 'UPPER_CASE'
expectTypeOf(struct({ aB: S }, { casing })._O).toEqualTypeOf<{ readonly a_b: string } | { readonly A_B: string }>()
const untyped: Parameters<typeof struct>[1] = { unknown: 'strip' }
expectTypeOf(struct({ aB: S }, untyped)._O).toEqualTypeOf<{ readonly aB: string }>()

// @ts-expect-error a default is as the wire has it
withDefault(D, new Date())
// @ts-expect-error no such level
withDefault(t.keyof({ info: null }), 'loud')
// @ts-expect-error no such field
struct({ a: S }, { names: { b: 'B' } })
// @ts-expect-error a group has no key
struct({ g: flatten(t.type({ a: S })) }, { names: { g: 'G' } })
// @ts-expect-error no such casing
struct({ a: S }, { casing: 'camelCase' })
// @ts-expect-error allOrNone has no groups
allOrNone({ g: flatten(t.type({ a: S })) })

const Tls = X.byKeys({ tls: t.type({ at: D }), off: X.unit }, { default: 'off', absent: 'blank' })
expectTypeOf(Tls._A).toEqualTypeOf<OneOf<{ tls: { at: Date }; off: undefined }>>()
expectTypeOf(pipe({ a: t.type({ at: D }), b: t.type({ n: S }) }, X.byKeys)._O).toEqualTypeOf<
  { at: string } | { n: string }
>()
// The default member may be generic, as in a helper for OpenAPI's "a reference or the thing itself".
const refOr = <C extends t.Mixed>(inline: C) => X.byKeys({ ref: t.type({ $ref: S }), inline }, { default: 'inline' })
expectTypeOf(refOr(t.partial({ at: D }))._A).toEqualTypeOf<
  OneOf<{ ref: { $ref: string }; inline: { at?: Date | undefined } }>
>()
// @ts-expect-error no such member
X.byKeys({ a: t.type({ a: S }) }, { default: 'b' })

expectTypeOf(pipe(D, oneOrMany)).toEqualTypeOf<t.Type<ReadonlyArray<Date>, ReadonlyArray<string>>>()
expectTypeOf(oneOrMany(D, { single: true })._O).toEqualTypeOf<string | ReadonlyArray<string>>()
const listOf = <A, O>(item: t.Type<A, O>): t.Type<ReadonlyArray<A>, ReadonlyArray<O>> => oneOrMany(item)

// A codec's named type is no narrower than the `t.Type` that it extends.
declare const Text: t.Type<string>
let anyStruct = struct({ a: S, g: flatten(X.keys({ k: S })) })
anyStruct = struct({ a: Text, g: flatten(X.keys({ k: Text })) })
let anyKeys = X.keys({ a: S })
anyKeys = X.keys({ a: Text })
anyKeys = X.external({ a: Text })
let anyUntagged = X.untagged({ a: Text })
anyUntagged = X.untagged({ a: S })
let anyTagged = X.internal({ a: t.type({ k: S }) }, { tag: 't' })
anyTagged = X.internal({ a: t.type({ k: Text }) }, { tag: 't' })
let anyOption = X.atMostOne({ a: S })
anyOption = X.atMostOne({ a: Text })
let together = allOrNone({ a: S })
together = allOrNone({ a: Text })
let patch = atLeastOne({ a: S })
patch = new t.Type('', patch.is, patch.validate, patch.encode)
expectTypeOf(patch).toExtend<t.Mixed>()
patch = atLeastOne({ a: Text })
expectTypeOf(patch).toExtend<t.Mixed>()
