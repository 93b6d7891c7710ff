// A codec and a payload for each row of the guide's table, under the row's own words. The site shows their source.
import * as t from 'io-ts'
import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
import * as EitherC from 'fp-ts-any-of/codec/Either'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'
import * as GraphQL from 'fp-ts-any-of/codec/GraphQL'
import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as ReadonlyArrayC from 'fp-ts-any-of/codec/ReadonlyArray'
import * as Salvage from 'fp-ts-any-of/codec/Salvage'
import * as Struct from 'fp-ts-any-of/codec/Struct'

export const presets: Record<string, readonly [codec: t.Mixed, payload: unknown]> = {
  'Fields beside groups of keys': [
    Struct.struct({
      name: t.string,
      limit: Struct.flatten(EitherC.keys(t.number, t.number, { left: 'min', right: 'max' })),
      target: Struct.flatten(OneOfC.keys({ pod: t.string, selector: t.record(t.string, t.string) }))
    }),
    { name: 'web', min: 2, selector: { app: 'shop' } }
  ],
  'A key that may be missing, with a default': [
    Struct.struct({ host: t.string, port: Struct.withDefault(t.Int, 8080) }),
    { host: 'localhost' }
  ],
  'Keys spelt another way': [
    Struct.struct(
      { listenPort: t.Int, dbName: t.string },
      { casing: 'snake_case', names: { dbName: ['database', 'db'] } }
    ),
    { listen_port: 80, database: 'shop' }
  ],
  'One key or the other': [EitherC.keys(t.string, t.number, { left: 'error', right: 'result' }), { result: 1 }],
  'At least one of two keys': [
    EitherOrBothC.keys(t.string, t.string, { left: 'phone', right: 'email' }),
    { phone: '555-0100', email: 'user@example.com' }
  ],
  'Any of two keys': [AnyOfC.keys(t.number, t.number, { left: 'min', right: 'max' }), { max: 10 }],
  'Exactly one of several keys': [
    OneOfC.keys({ card: t.type({ last4: t.string }), iban: t.string }),
    { card: { last4: '4242' } }
  ],
  'At most one of several keys': [
    OneOfC.atMostOne({ valueString: t.string, valueBoolean: t.boolean }),
    { valueString: 'high' }
  ],
  'Keys that come together': [
    Struct.allOrNone({ cert: t.string, key: t.string }),
    { cert: 'site.crt', key: 'site.key' }
  ],
  'At least one of several keys': [Struct.atLeastOne({ title: t.string, done: t.boolean }), { done: true }],
  'One set of keys or another': [
    OneOfC.byKeys({
      action: Struct.struct({ uses: t.string, with: Struct.optional(t.UnknownRecord) }),
      script: Struct.struct({ run: t.string })
    }),
    { uses: 'checkout', with: { depth: 1 } }
  ],
  'A tag among the fields': [
    OneOfC.internal({ circle: t.type({ radius: t.number }), dot: OneOfC.unit }, { tag: 'type' }),
    { type: 'circle', radius: 2 }
  ],
  'A tag beside the content': [
    OneOfC.adjacent({ say: t.string, leave: OneOfC.unit }, { tag: 'event', content: 'data' }),
    { event: 'say', data: 'hello' }
  ],
  'A tag that may be new': [
    OneOfC.internal({ dog: t.type({ breed: t.string }), New: OneOfC.other }, { tag: 'type' }),
    { type: 'fish', fins: 2 }
  ],
  'A number, a boolean or an alias for a tag': [
    OneOfC.internal(
      { v1: t.type({ host: t.string }), v2: t.type({ url: t.string }) },
      { tag: 'version', names: { v1: 1, v2: [2, 'two'] } }
    ),
    { version: 1, host: 'localhost' }
  ],
  'A tag that may be missing': [
    OneOfC.internal(
      { http: t.type({ url: t.string }), grpc: t.type({ port: t.Int }) },
      { tag: 'type', default: 'http' }
    ),
    { url: '/health' }
  ],
  'One shape or the other': [EitherC.untagged(t.string, t.type({ url: t.string })), { url: 'file:../lib' }],
  'The first shape that fits': [OneOfC.untagged({ port: t.Int, path: t.string }), 80],
  'One shape, where only one may fit': [
    OneOfC.exactlyOne({ tcp: t.type({ port: t.Int }), unix: t.type({ path: t.string }) }),
    { path: 'app.sock' }
  ],
  'It may fit two shapes at once': [
    EitherOrBothC.overlapping(t.strict({ id: t.Int }), t.strict({ name: t.string })),
    { id: 1, name: 'web' }
  ],
  'One item or a list': [ReadonlyArrayC.oneOrMany(t.string, { single: true }), 'push'],
  'A list or a table with some bad items': [
    Salvage.salvageArray(t.type({ price: t.number })),
    [{ price: 1 }, { price: 'n/a' }, { price: 3 }]
  ],
  'A GraphQL response': [
    GraphQL.response(t.type({ name: t.string, cost: t.union([t.number, t.null]) })),
    { errors: [{ message: 'forbidden', path: ['cost'] }], data: { name: 'bolt', cost: null } }
  ],
  'GraphQL off the specification': [
    GraphQL.response(t.type({ name: t.string }), { lenient: true }),
    { data: {}, errors: 'denied' }
  ],
  'A JSON-RPC response': [JsonRpc.response(t.number), { jsonrpc: '2.0', id: 1, result: 19 }],
  'JSON-RPC off the specification': [JsonRpc.response(t.number, { lenient: true }), { id: 1, result: 7, error: null }],
  'The answer to a JSON-RPC batch': [
    JsonRpc.batch(t.number),
    [
      { jsonrpc: '2.0', id: 1, result: 19 },
      { jsonrpc: '2.0', id: 2, error: { code: -32601, message: 'Method not found' } }
    ]
  ],
  'A Rust enum': [OneOfC.external({ Write: t.string, Quit: OneOfC.unit }), { Write: 'hello' }],
  'A Rust Result': [EitherC.external(t.string, t.number, { names: { left: 'Err', right: 'Ok' } }), { Ok: 7 }],
  'A two-sided Rust enum': [EitherOrBothC.external(t.string, t.number), { Both: ['slow', 7] }],
  'A value of ours, as JSON': [EitherOrBothC.eitherOrBoth(t.string, t.number), { _tag: 'Both', left: 'slow', right: 7 }]
}
