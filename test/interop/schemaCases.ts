// Codecs as people write them, each with JSON that a tool must take, and JSON that it must refuse.
import * as t from 'io-ts'
import { DateFromISOString, NonEmptyString } from 'io-ts-types'
import * as AO from '../../src/codec/AnyOf'
import * as EB from '../../src/codec/EitherOrBoth'
import * as GraphQL from '../../src/codec/GraphQL'
import * as JsonRpc from '../../src/codec/JsonRpc'
import * as X from '../../src/codec/OneOf'
import { oneOrMany } from '../../src/codec/ReadonlyArray'
import { allOrNone, atLeastOne, flatten, optional, struct, withDefault } from '../../src/codec/Struct'

const [S, N] = [t.string, t.number]

const Order = struct({
  id: N,
  contact: flatten(EB.keys(N, S, { left: 'phone', right: 'email' })),
  payment: flatten(X.keys({ card: S, iban: S }))
})
const [Circle, Square] = [t.type({ radius: N }), t.type({ side: N })]
const Shape = X.internal({ circle: Circle, square: Square, dot: X.unit }, { tag: 'kind' })
const [Cat, Dog] = [t.type({ is: t.literal('cat'), lives: N }), t.type({ is: t.literal('dog'), bark: S })]
const Tree: t.Mixed = t.recursion('Tree', () => t.type({ size: N, children: t.array(Tree) }))
const Dir: t.Mixed = t.recursion('Dir', () => t.type({ entries: t.array(Entry) }))
const Entry: t.Mixed = X.internal({ file: t.type({ size: N }), dir: Dir }, { tag: 'kind' })

const [circle, leaf, at] = [{ kind: 'circle', radius: 1 }, { size: 1, children: [] }, '2020-02-29T00:00:00.000Z']
const error = { code: 1, message: '', data: [1] }

type Case = readonly [codec: t.Mixed, valid: ReadonlyArray<unknown>, invalid: ReadonlyArray<unknown>]

export const cases: Record<string, Case> = {
  Order: [
    Order,
    [
      { id: 1, phone: 42, iban: '' },
      { id: 1, phone: 42, email: '', card: '' }
    ],
    [{}, { id: 1, phone: 42 }, { id: 1, card: '' }, { id: 1, phone: 42, card: '', iban: '' }, { phone: 1, card: '' }]
  ],
  Circle: [Circle, [{ radius: 1 }], [{}]],
  Square: [Square, [{ side: 1 }], [{}]],
  Shape: [Shape, [circle, { kind: 'dot' }], [{ kind: 'square', radius: 1 }, { radius: 1 }, { kind: 'oval' }]],
  Drawing: [struct({ id: N, shape: flatten(Shape) }), [{ id: 1, ...circle }], [circle, { id: 1, kind: 'circle' }]],
  Cat: [Cat, [{ is: 'cat', lives: 9 }], [{ is: 'dog', lives: 9 }]],
  Dog: [Dog, [{ is: 'dog', bark: '' }], [{ bark: '' }]],
  Pet: [t.union([Cat, Dog]), [{ is: 'dog', bark: '' }], [{ is: 'cat', bark: '' }]],
  NamedPet: [
    t.intersection([t.type({ name: S }), t.union([Cat, Dog])]),
    [{ name: '', is: 'cat', lives: 9 }],
    [{ name: '' }, { is: 'cat', lives: 9 }]
  ],
  Adjacent: [
    X.adjacent({ circle: Circle, dot: X.unit }, { tag: 't', content: 'c' }),
    [{ t: 'circle', c: { radius: 1 } }, { t: 'dot' }],
    [{ t: 'circle' }]
  ],
  External: [
    t.type({ a: X.external({ circle: Circle, dot: X.unit }) }),
    [{ a: 'dot' }, { a: { circle: { radius: 1 } } }],
    [{ a: 'circle' }, { a: {} }]
  ],
  Tree: [Tree, [{ size: 1, children: [leaf] }], [{ size: 1, children: [{ size: 1 }] }]],
  NamedTree: [t.intersection([Tree, t.type({ name: S })]), [{ name: '', size: 1, children: [leaf] }], [leaf]],
  Dir: [
    Dir,
    [{ entries: [{ kind: 'dir', entries: [{ kind: 'file', size: 1 }] }] }],
    [{ entries: [{ kind: 'dir', entries: [{ kind: 'file' }] }] }]
  ],
  Meta: [
    t.type({ a: t.UnknownRecord, b: t.union([t.record(S, t.unknown), t.null]), c: t.record(S, N) }),
    [{ a: { x: 1 }, b: { y: [] }, c: { z: 1 } }],
    [
      { a: 1, b: null, c: {} },
      { a: {}, b: null, c: { z: '' } }
    ]
  ],
  Rest: [struct({ id: N, rest: flatten(t.UnknownRecord) }), [{ id: 1, more: '' }], [{ more: '' }]],
  Tls: [
    struct({ tls: flatten(allOrNone({ cert: S, key: S })), by: flatten(X.atMostOne({ a: S, b: N })) }),
    [{}, { cert: '', key: '', b: 1 }],
    [{ cert: '' }, { a: '', b: 1 }]
  ],
  Patch: [atLeastOne({ a: S, b: N }), [{ a: '' }, { a: '', b: 1 }], [{}, { b: '' }]],
  Range: [AO.keys(N, N, { left: 'min', right: 'max' }), [{}, { min: 1, max: 2 }], [{ min: '' }]],
  Settings: [
    struct(
      { listenPort: withDefault(t.Int, 80), dbUrl: S, note: optional(S) },
      { casing: 'snake_case', names: { dbUrl: ['db_url', 'db'] } }
    ),
    [{ db_url: '' }, { db: '', listen_port: 1 }],
    [{}, { dbUrl: '' }, { db: '', db_url: '' }, { db: '', listen_port: '' }]
  ],
  Blank: [
    X.keys({ a: S, b: N }, { absent: 'blank' }),
    [
      { a: 'x', b: '' },
      { a: null, b: 1 }
    ],
    [{ a: null }, { a: 'x', b: 1 }]
  ],
  ByKeys: [X.byKeys({ Circle, Square }), [{ radius: 1 }, { side: 1 }], [{}, { radius: 1, side: 1 }]],
  Tags: [t.type({ tags: oneOrMany(S) }), [{ tags: '' }, { tags: [''] }], [{ tags: 1 }, { tags: [1] }]],
  Leaves: [
    t.type({ name: NonEmptyString, at: oneOrMany(DateFromISOString), id: t.union([S, N]) }),
    [{ name: 'a', at, id: 1 }],
    [
      { name: 'a', at: 1, id: 1 },
      { name: 'a', at, id: null }
    ]
  ],
  Reply: [
    JsonRpc.response(N),
    [
      { jsonrpc: '2.0', id: null, error },
      { jsonrpc: '2.0', id: 1, result: 1 }
    ],
    [
      { jsonrpc: '2.0', id: 1 },
      { jsonrpc: '2.0', id: 1, result: 1, error }
    ]
  ],
  LenientReply: [JsonRpc.response(N, { lenient: true }), [{ error }, { id: 1, result: 1, error: null }], [{ id: 1 }]],
  Graph: [GraphQL.response(Circle), [{ data: { radius: 1 } }, { data: null, errors: [{ message: '' }] }], [{}]]
}

export const codecs = Object.fromEntries(Object.entries(cases).map(([name, [codec]]) => [name, codec]))

export const eachCase = Object.entries(cases).map(([name, parts]) => [name, ...parts] as const)
