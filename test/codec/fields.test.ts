// Defaults and wire names.
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { DateFromISOString, withMessage } from 'io-ts-types'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import * as X from '../../src/codec/OneOf'
import { allOrNone, atLeastOne, flatten, optional, struct, withDefault } from '../../src/codec/Struct'
import { form, query } from '../../src/http/Extractor'
import { of } from '../../src/OneOf'
import { counted, decoded, issues, recursive, report, ways } from '../support/codecs'

const [S, N] = [t.string, t.number]

const Config = struct(
  {
    listenPort: withDefault(t.Int, 8080),
    log: withDefault(struct({ level: withDefault(t.keyof({ info: null, debug: null }), 'info') }), {}),
    dbUrl: S,
    password: flatten(X.keys({ password: S, password_file: S }, { absent: 'blank' }))
  },
  { casing: 'snake_case', names: { dbUrl: ['database_url', 'db'] }, unknown: 'refuse' }
)

describe.each(ways)('%s', (_, run) => {
  test('a config gets its defaults, and is written whole by the first names', () => {
    const value = decoded(run(Config), { db: 'pg', password: '', password_file: 'f' })
    expect(value).toStrictEqual({
      dbUrl: 'pg',
      password: of('password_file', 'f'),
      listenPort: 8080,
      log: { level: 'info' }
    })
    expect(Config.encode(value)).toEqual({
      database_url: 'pg',
      password_file: 'f',
      listen_port: 8080,
      log: { level: 'info' }
    })
    expect([Config.is(value), Config.is({ ...value, listenPort: undefined })]).toEqual([true, false])
  })

  test("its errors have the wire's names", () => {
    expect(issues(run(Config), { listen_port: null, log: { level: 1 }, listenPort: 1, password: 'p' })).toEqual([
      { path: ['listenPort'], message: 'Expected no such key' },
      { path: ['listen_port'], message: 'Expected Int' },
      { path: ['log', 'level'], message: 'Expected "info" | "debug"' },
      { path: ['database_url'], message: 'Missing: expected string' }
    ])
    expect(issues(run(Config), { db: 1, password: 'p' })).toEqual([{ path: ['db'], message: 'Expected string' }])
  })

  test('two names of one field fail, beside what else is wrong with the object', () => {
    expect(report(run(Config), { db: 'a', database_url: 'a' })).toEqual([
      expect.stringMatching(/^Expecting only one of the keys "database_url", "db", and an object with exactly one/)
    ])
    const Tls = run(allOrNone({ cert: S, key: S }, { names: { cert: ['cert', 'crt'] } }))
    expect(report(Tls, { cert: '', crt: '' })).toEqual([
      'Expecting "key" beside "cert", "crt": all of these keys or none, and only one of the keys "cert", "crt" but instead got: {"cert":"","crt":""}'
    ])
  })

  test('a default is decoded, as the wire would have it', () => {
    expect(decoded(run(struct({ at: withDefault(DateFromISOString, '1970-01-01') })), {})).toEqual({ at: new Date(0) })
  })

  test('decodes share no part of a default, with each other or with its author', () => {
    class Own {}
    const own = new Own()
    const make = () => ({
      list: [{}],
      at: new Date(0),
      set: new Set([[]]),
      map: new Map([['k', []]]),
      bare: Object.create(null),
      none: null
    })
    const given = { ...make(), own }
    const codec = run(struct({ a: withDefault(t.unknown, given) }))
    given.list.push(1)
    const [x, y] = [decoded(codec, {}).a, decoded(codec, {}).a]
    const parts = (a: any) => [a, a.list, a.list[0], a.at, a.set, ...a.set, a.map, a.map.get('k'), a.bare]
    expect(x).toEqual({ ...make(), own })
    expect(parts(x).filter((part) => parts(y).includes(part))).toEqual([])
    expect(x.own).toBe(own)
  })

  test('a default may hold the struct that it is in', () => {
    const Tree = recursive((self) => struct({ children: withDefault(t.array(self), [{ children: [] }]) }))
    expect(decoded(run(Tree), {})).toEqual({ children: [{ children: [] }] })
  })

  test.each<[string, (self: t.Mixed) => t.Mixed, string]>([
    ['struct', (self) => struct({ a: withDefault(t.array(self), 1 as never) }), ': Expected Array<'],
    [
      'allOrNone',
      (self) =>
        allOrNone({
          a: withDefault(
            withMessage(t.array(self), () => 'own'),
            1 as never
          )
        }),
      ': own'
    ],
    [
      'a struct that would never end',
      (self) => struct({ a: withDefault(self, {}) }),
      ' at a.a.a.a.a.a.a.a: Nested too deeply'
    ]
  ])('behind a recursion, an invalid default of %s throws at first use', (_, define, cause) => {
    const later: t.Mixed = t.recursion('Later', () => codec)
    const codec = define(later)
    expect(() => run(codec).decode({ a: [] })).toThrow(`the default of "a" is invalid${cause}`)
  })

  test("an unknown key with a field's own name is never lost or mistaken", () => {
    const codec = (unknown: 'keep' | 'strip') => run(struct({ userId: optional(S) }, { casing: 'snake_case', unknown }))
    expect(issues(codec('keep'), { userId: 'x' })).toEqual([
      { path: ['userId'], message: 'Expected no such key, as its name is reserved' }
    ])
    expect(decoded(codec('strip'), { userId: 'x', user_id: 'y' })).toStrictEqual({ userId: 'y' })
    const WithRest = run(struct({ userId: S, rest: flatten(t.UnknownRecord) }, { casing: 'snake_case' }))
    const value = decoded(WithRest, { userId: 'x', user_id: 'y' })
    expect([value, WithRest.encode(value)]).toEqual([
      { userId: 'y', rest: { userId: 'x' } },
      { userId: 'x', user_id: 'y' }
    ])
  })

  test('two fields may swap their names, and __proto__ is a name like any other', () => {
    const codec = run(struct({ a: S, b: N, c: withDefault(N, 1) }, { names: { a: 'b', b: 'a', c: '__proto__' } }))
    const wire = JSON.parse('{"a":1,"b":"","__proto__":2}')
    expect(decoded(codec, wire)).toStrictEqual({ b: 1, a: '', c: 2 })
    expect(JSON.stringify(codec.encode(decoded(codec, wire)))).toBe(JSON.stringify(wire))
  })

  test('allOrNone takes optional and defaulted fields, which count once they are there', () => {
    const Tls = run(allOrNone({ certFile: S, ca: optional(S), port: withDefault(N, 443) }, { casing: 'UPPER_CASE' }))
    expect([{}, { CERT_FILE: 'c' }, { CERT_FILE: 'c', CA: 'a', PORT: 1 }].map((u) => decoded(Tls, u))).toStrictEqual([
      O.none,
      O.some({ certFile: 'c', port: 443 }),
      O.some({ certFile: 'c', ca: 'a', port: 1 })
    ])
    expect(Tls.encode(O.some({ certFile: 'c', port: 443 }))).toStrictEqual({ CERT_FILE: 'c', PORT: 443 })
    for (const key of ['CA', 'PORT'])
      expect(issues(Tls, { [key]: key === 'CA' ? '' : 1 })).toEqual([
        { path: [], message: `Expected "CERT_FILE" beside "${key}"` }
      ])
  })

  test('atLeastOne has wire names, and may refuse or strip other keys', () => {
    const props = { nickName: t.union([S, t.null]), age: N }
    const patch = (unknown?: 'refuse' | 'strip') =>
      run(atLeastOne(props, { unknown, casing: 'kebab-case', names: { age: ['age', 'years'] } }))
    const u = { 'nick-name': null, role: 'admin' }
    expect([decoded(patch(), u), decoded(patch('strip'), u)]).toStrictEqual([
      { nickName: null, role: 'admin' },
      { nickName: null }
    ])
    expect(issues(patch('refuse'), u)).toEqual([{ path: ['role'], message: 'Expected no such key' }])
    expect(decoded(patch(), { years: 1 })).toStrictEqual({ age: 1 })
    expect(issues(patch(), {})[0].message).toBe(
      'Expected an object with at least one of the keys "nick-name", "age", "years"'
    )
  })

  test("an untagged form knows a member by the wire's keys", () => {
    const codec = run(
      X.untagged([
        struct({ aB: S }, { casing: 'snake_case' }),
        struct({ c: S, d: withDefault(S, '') }, { names: { c: ['c', 'old'] } })
      ])
    )
    expect([decoded(codec, { a_b: '' }), decoded(codec, { old: '' })]).toEqual([
      of(0, { aB: '' }),
      of(1, { c: '', d: '' })
    ])
  })
})

test('a key that a field would read is not written beside it', () => {
  const codec = struct({ dbUrl: S }, { names: { dbUrl: ['url', 'db'] } })
  expect(codec.encode({ url: 'stale', dbUrl: 'new', db: 'stale', more: 1 } as never)).toEqual({ url: 'new', more: 1 })
})

test('a default is checked once, and a codec that is not ready yet is checked later', () => {
  const leaf = counted(S)
  decoded(struct({ a: withDefault(leaf, 'd') }), { a: 'x' })
  expect(leaf.calls.map(([u]) => u)).toEqual(['d', 'x'])
  const Early = new t.Type<string>('Early', S.is, (u, c) => Late.validate(u, c), t.identity)
  const [valid, invalid] = ['', 1].map((value) => struct({ a: withDefault(Early, value as string) }))
  expect(() => valid.decode({})).toThrow(ReferenceError)
  const Late: t.Type<string> = S
  expect(decoded(valid, {})).toEqual({ a: '' })
  expect(() => invalid.decode({ a: '' })).toThrow('the default of "a" is invalid: Expected Early')
})

test.each<[string, () => unknown]>([
  ['{ a?: Int }: the default of "a" is invalid: Expected Int', () => struct({ a: withDefault(t.Int, 1.5) })],
  [
    'N: the default of "a" is invalid at 0.b: Missing: expected string',
    () => allOrNone({ a: withDefault(t.array(t.type({ b: S })), [{}] as never) }, { name: 'N' })
  ],
  [
    'N: "aB" and "a_b" both declare the key "a_b"',
    () => struct({ aB: S, a_b: S }, { casing: 'snake_case', name: 'N' })
  ],
  ['N: "a" and "b" both declare the key "b"', () => allOrNone({ a: S, b: S }, { names: { a: ['a', 'b'] }, name: 'N' })],
  [
    'N: names has "b", which is no field with a key of its own',
    () => struct({ a: S }, { names: { b: 'B' } as never, name: 'N' })
  ],
  [
    'N: names has "g", which is no field with a key of its own',
    () => struct({ g: flatten(t.type({})) }, { names: { g: 'G' } as never, name: 'N' })
  ],
  ['N: the field "a" needs a string for a name', () => struct({ a: S }, { names: { a: [] as never }, name: 'N' })],
  [
    'N: casing is "camel", not one of "snake_case", "kebab-case", "UPPER_CASE"',
    () => struct({}, { casing: 'camel' as never, name: 'N' })
  ],
  [
    'N: "g" is flattened, which only a struct\'s field can be',
    () => allOrNone({ g: flatten(t.type({})) as never }, { name: 'N' })
  ]
])('%s', (problem, build) => {
  expect(build).toThrow(new Error(`Cannot build the codec ${problem}`))
})

test("a schema has the wire's names and the defaults", () => {
  expect(
    toJsonSchema(struct({ listenPort: withDefault(t.Int, 8080), dbUrl: S }, { casing: 'snake_case' }))
  ).toMatchObject({
    properties: { listen_port: { type: 'integer', default: 8080 }, db_url: { type: 'string' } },
    required: ['db_url']
  })
})

describe('in a form or a query', () => {
  const Strings = t.array(S)
  const read = async (codec: t.Mixed, text: string) => {
    const result = await form(codec, { lists: true })(
      new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(text) })
    )()
    return result._tag === 'Right' ? result.right : result.left.status
  }

  test.each<[t.Mixed, string, unknown]>([
    [struct({ tagList: Strings }, { casing: 'snake_case' }), 'tag_list=a', { tagList: ['a'] }],
    [struct({ tags: Strings }, { names: { tags: ['tags', 'tag'] } }), 'tag=a', { tags: ['a'] }],
    [struct({ tags: Strings }, { names: { tags: ['tags', 'tag'] } }), 'x=1', { x: '1', tags: [] }],
    [struct({ tags: withDefault(Strings, ['d']) }), 'x=1', { x: '1', tags: ['d'] }],
    [allOrNone({ a: S, tags: Strings, more: optional(Strings) }), 'a=1', O.some({ a: '1', tags: [] })],
    [allOrNone({ a: S, tags: Strings }, { absent: 'blank' }), 'a=', O.none],
    [
      X.byKeys([t.type({ a: S, v: S }), t.type({ b: S, v: Strings, w: Strings })]),
      'b=1&v=x',
      of(1, { b: '1', v: ['x'], w: [] })
    ],
    [X.byKeys([t.type({ a: S, v: S }), t.type({ v: Strings })], { default: 1 }), 'v=x', of(1, { v: ['x'] })],
    [X.byKeys([t.type({ a: Strings })]), 'v=x', 422]
  ])('lists go by the wire: %#', async (codec, text, expected) => {
    expect(await read(codec, text)).toEqual(expected)
  })

  test("a query applies by the wire's names", async () => {
    const extract = query(struct({ pageSize: N }, { casing: 'snake_case' }))
    const results = await Promise.all(
      ['page_size=x', 'pageSize=x'].map((text) => extract(new Request(`http://localhost/?${text}`))())
    )
    expect(results).toMatchObject([{ left: { applied: true } }, { left: { applied: false } }])
  })
})
