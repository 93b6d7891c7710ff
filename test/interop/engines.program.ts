// A program that is bundled, and run on other engines. It prints what each codec makes of each input.
import * as t from 'io-ts'
import { withFallback, withMessage } from 'io-ts-types'
import { compile } from '../../src/codec/Compile'
import { issuesOf } from '../../src/codec/Issue'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import * as X from '../../src/codec/OneOf'
import { flatten, optional, struct } from '../../src/codec/Struct'

declare const print: ((text: string) => void) | undefined

const [S, N] = [t.string, t.number]
const Row = t.type({ n: N })

class Even extends t.NumberType {
  override readonly validate: t.Validate<unknown, number> = (u, c) => (u === 2 ? t.success(u) : t.failure(u, c))
}
const refusing: t.Validate<unknown, never> = (u, c) => t.failure(u, c)

const Node: t.Mixed = t.recursion('Node', () => struct({ parent: optional(Node), children: t.array(Node) }))
const cycle: { children: Array<unknown> } = { children: [] }
cycle.children.push({ parent: cycle, children: [] }, { parent: cycle, children: [] })

const cases: Record<string, [t.Mixed, ...Array<unknown>]> = {
  'a record with listed keys': [
    struct({ r: t.record(t.keyof({ eur: null, usd: null }), N) }),
    { r: { eur: 1 } },
    { r: { eur: 1, usd: 2, gbp: 3 } }
  ],
  'a subclass': [struct({ n: new Even() }), { n: 1 }, { n: 2 }],
  'a class of io-ts with its own validate': [
    struct({
      a: optional(new t.ArrayType('A', t.array(N).is, refusing, t.identity, N)),
      b: optional(new t.InterfaceType('B', Row.is, refusing, t.identity, { n: t.unknown })),
      c: optional(Object.assign(t.literal(1), { validate: refusing }))
    }),
    { a: [] },
    { b: { n: 1 } },
    { c: 1 },
    {}
  ],
  'a class of io-ts with its own encode': [
    struct({ a: new t.InterfaceType('A', Row.is, Row.validate, () => 'own', Row.props) }),
    { a: { n: 1 } }
  ],
  copies: [struct({ a: withFallback(N, 0), b: withMessage(Row, () => 'own') }), { b: { n: 1 } }, { b: {} }],
  'a flattened struct': [struct({ g: flatten(Row) }, { unknown: 'refuse' }), { n: 1 }, { n: 1, more: 1 }],
  'flattened structs': [
    struct({
      a: flatten(t.intersection([Row, t.partial({ s: S })])),
      b: flatten(X.internal({ x: t.type({ x: N }), y: t.type({ y: N }) }, { tag: 'k' })),
      c: flatten(t.union([t.partial({ port: N }), t.partial({ host: S })]))
    }),
    { n: 1, k: 'x', x: 1, y: 2, port: '80', more: 1 },
    { n: 1, s: 1, k: 'y' }
  ],
  sums: [
    t.array(X.untagged([t.tuple([S, t.Int]), X.byKeys([Row, t.strict({ s: S })]), X.keys({ a: S, b: t.array(S) })])),
    [['', 1], { n: 1 }, { s: '', more: 1 }, { b: [''] }]
  ],
  'a cycle': [Node, cycle]
}

const outcomeOf = (codec: t.Mixed, u: unknown) => {
  const result = codec.decode(u)
  if (result._tag === 'Right') return { value: result.right, encoded: codec.encode(result.right) }
  return {
    invalid: issuesOf(result.left).map(({ path, message }) => (/^Nested/.test(message) ? 'too deep' : path.join('.')))
  }
}

const all = Object.entries(cases).map(([name, [codec, ...inputs]]) => [
  name,
  {
    byDefault: inputs.map((u) => outcomeOf(codec, u)),
    compiled: inputs.map((u) => outcomeOf(compile(codec), u)),
    schema: /record|flattened|sums|cycle/.test(name) && toJsonSchema(codec)
  }
])
;(typeof print === 'function' ? print : console.log)(
  JSON.stringify({ source: String(outcomeOf), cases: Object.fromEntries(all) })
)
