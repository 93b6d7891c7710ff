// Components, reused codecs and recursions: each is written once, and takes what it did.
import Ajv2020 from 'ajv/dist/2020'
import fc from 'fast-check'
import * as t from 'io-ts'
import { DateFromISOString, UUID } from 'io-ts-types'
import { toComponents, toJsonSchema, withJsonSchema } from '../../../src/codec/JsonSchema'
import * as X from '../../../src/codec/OneOf'
import { flatten, optional, struct } from '../../../src/codec/Struct'
import { accepts } from '../../support/codecs'
import { jsonLeaves, trialsOf } from '../../support/randomCodecs'
import { FORM_KEYS, formsOf } from '../../support/randomForms'
import { scaled } from '../../support/runs'
import { ajvOptions, bare, targets, validators } from '../../support/schemas'

const [S, N] = [t.string, t.number]
const [A, B] = [t.type({ a: N }), t.type({ b: N })]
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties) })

const ajv = new Ajv2020({
  ...ajvOptions,
  strictTypes: true,
  strictRequired: true,
  keywords: ['components', 'discriminator']
})

const validatorOf = (codecs: Record<string, t.Mixed>) =>
  ajv.compile({ ...ref('Root'), components: { schemas: toComponents(codecs) } })

const agrees = (Root: t.Mixed, inputs: ReadonlyArray<unknown>, listed: Record<string, t.Mixed> = {}) => {
  const all = [
    validatorOf({ Root, ...listed }),
    ajv.compile(toJsonSchema(Root, { reused: 'ref' })),
    ...targets.map((target) => validators[target].compile(toJsonSchema(Root, { target })))
  ]
  const valid = inputs.filter((u) => accepts(Root, u))
  for (const validate of all) expect(inputs.filter((u) => validate(u))).toEqual(valid)
  expect([valid.length > 0, valid.length < inputs.length]).toEqual([true, true])
}

test('whichever parts of a random codec are listed or reused, a strict ajv agrees with it', () => {
  fc.assert(
    fc.property(trialsOf(formsOf({ leaves: jsonLeaves }), FORM_KEYS), fc.nat(2), ([Root, inputs], dice) => {
      const parts = new Set<t.Mixed>()
      const reused = toJsonSchema(Root, { reused: 'ref', overrides: (part) => void parts.add(part) })
      const listed = [...parts].flatMap((part, i) => (i % (dice + 1) === 0 ? [[`Part${i}`, part]] : []))
      const all = [validatorOf({ Root, ...Object.fromEntries(listed) }), ajv.compile(reused)]
      for (const u of inputs.map((u) => JSON.parse(JSON.stringify(u) ?? 'null')))
        expect([u, ...all.map((validate) => validate(u))]).toEqual([u, accepts(Root, u), accepts(Root, u)])
    }),
    { numRuns: scaled(100) }
  )
})

describe('a listed codec', () => {
  test('is a reference under a key, in a group, under a tag and in an intersection', () => {
    const { Row, Flat, Tagged, Both, Exact } = toComponents({
      Row: t.type({ a: A }),
      Flat: struct({ g: flatten(A) }, { unknown: 'strip' }),
      Tagged: X.internal({ A }, { tag: 't' }),
      Both: t.intersection([A, B]),
      Exact: t.exact(A),
      A,
      B
    })
    expect({ Row, Flat, Tagged, Both, Exact }).toEqual({
      Row: object({ a: ref('A') }),
      Flat: ref('A'),
      Tagged: { ...object({ t: { const: 'A' } }), allOf: [ref('A')] },
      Both: { type: 'object', allOf: [ref('A'), ref('B')] },
      Exact: ref('A')
    })
  })

  test("is written out where its own schema would be held against keys that it isn't given", () => {
    const Closed = struct({ a: N }, { unknown: 'refuse' })
    agrees(
      X.internal({ Closed }, { tag: 't' }),
      [
        { t: 'Closed', a: 1 },
        { t: 'Closed', a: 1, b: 1 }
      ],
      { Closed }
    )
  })

  test('is a reference beside keywords that inform, and is written out beside rules', () => {
    const closed = withJsonSchema(t.readonly(A), { additionalProperties: false })
    const noted = { description: '', 'x-own': 1 }
    expect(toComponents({ A, Noted: withJsonSchema(A, noted), Closed: withJsonSchema(closed, { title: '' }) })).toEqual(
      {
        A: bare(A),
        Noted: { ...ref('A'), ...noted },
        Closed: { ...bare(A), additionalProperties: false, title: '' }
      }
    )
    const Id = withJsonSchema(UUID, { format: 'uuid' })
    expect(toComponents({ Id, Noted: withJsonSchema(Id, noted) }).Noted).toEqual({ ...ref('Id'), ...noted })
    const Inner = withJsonSchema(withJsonSchema(A, { title: '' }), { additionalProperties: false })
    expect(toComponents({ A, Inner }).Inner).toMatchObject(bare(A))
  })

  test('gives its pattern to a record', () => {
    const Key = withJsonSchema(
      t.refinement(S, (key) => key.startsWith('x')),
      { pattern: '^x' }
    )
    agrees(t.record(Key, N), [{ x: 1, y: '' }, { x: '' }], { Key })
  })

  test('may have two names, and may take anything or nothing', () => {
    expect(toComponents({ A, Again: A, Any: t.unknown, None: t.undefined })).toEqual({
      A: bare(A),
      Again: ref('A'),
      Any: {},
      None: { not: {} }
    })
  })

  test.each(['a/b', 'a~1b', '100% #1', '$&', 'Größe', '__proto__'])('may be called %s', (name) => {
    expect(Object.keys(toComponents({ [name]: A }))).toEqual([name])
    agrees(t.array(A), [[{ a: 1 }], [{}]], { [name]: A })
  })

  test('keeps its name from a recursion, which is a component too', () => {
    const Tree: t.Mixed = t.recursion('Tree', () => t.array(Tree))
    const list = (name: string) => ({ type: 'array', items: ref(name) })
    expect(toComponents({ Forest: Tree })).toEqual({ Forest: list('Forest') })
    expect(toComponents({ Tree: t.array(Tree) })).toEqual({ Tree: list('Tree2'), Tree2: list('Tree2') })
  })

  test('may have a given schema that refers to itself', () => {
    const Root = withJsonSchema(t.UnknownArray, { type: 'array', items: { $ref: '#' } })
    expect([[[[]]], [[1]]].map((u) => validatorOf({ Root })(u))).toEqual([true, false])
  })
})

describe('a discriminator', () => {
  const tagged = (is: string | number) => t.type({ id: N, is: t.literal(is) })
  const [Cat, Dog, One] = ['cat', 'dog', 1].map(tagged)
  const Pet = t.union([Cat, Dog])
  const union = (propertyName: string, names: Record<string, string>) => ({
    oneOf: [...new Set(Object.values(names))].map(ref),
    discriminator: {
      propertyName,
      mapping: Object.fromEntries(Object.entries(names).map(([value, name]) => [value, ref(name).$ref]))
    }
  })
  const pet = union('is', { cat: 'Cat', dog: 'Dog' })

  test('is given to a tagged union of listed codecs, wherever it stands for a whole value', () => {
    const Home = t.type({ pets: t.array(t.union([withJsonSchema(Pet, { title: 'Pet' }), t.null])) })
    expect(toComponents({ Pet, Cat, Dog }).Pet).toEqual(pet)
    expect(toComponents({ Home, Cat, Dog }).Home).toEqual(
      object({ pets: { type: 'array', items: { anyOf: [{ ...pet, title: 'Pet' }, { type: 'null' }] } } })
    )
  })

  test('maps to a component for each variant, where the payloads lack the tag', () => {
    const Shape = X.internal({ a: A, u: X.unit }, { tag: 't', names: { a: ['a', 'old'] } })
    const shape = union('t', { a: 'Shape_a', old: 'Shape_a', u: 'Shape_u' })
    expect(toComponents({ Shape: t.tuple([Shape, Shape]), A })).toEqual({
      Shape: { type: 'array', prefixItems: [shape, shape], minItems: 2 },
      A: bare(A),
      Shape_a: { ...object({ t: { enum: ['a', 'old'] } }), allOf: [ref('A')] },
      Shape_u: object({ t: { const: 'u' } })
    })
    expect(toComponents({ Shape: X.adjacent({ A, B }, { tag: 't', content: 'c' }), A, B })).toMatchObject({
      Shape: union('t', { A: 'Shape_A', B: 'Shape_B' }),
      Shape_A: object({ t: { const: 'A' }, c: ref('A') })
    })
  })

  test.each<[string, t.Mixed]>([
    ['a variant that is not listed', t.union([Cat, tagged('fish')])],
    ['a variant with more than a tag and a payload', t.union([Cat, t.type({ is: t.literal('two'), a: A, b: A })])],
    ['a tag that is no string', t.union([Cat, One])],
    ['a tag that two variants have', X.exactlyOne([Cat, t.exact(Cat)])],
    ['a tag that may be missing', X.internal({ A, u: X.unit }, { tag: 't', default: 'A' })],
    ['an unknown variant', X.internal({ A, New: X.other }, { tag: 't' })],
    ['units alone', X.internal({ u: X.unit, v: X.unit }, { tag: 't' })],
    ['a part of an object', t.intersection([B, Pet])],
    ['a part of any other value', t.intersection([t.union([Pet, t.null]), t.union([A, t.null])])]
  ])('is not given for %s', (_, Root) => {
    expect(JSON.stringify(toComponents({ Root, Cat, Dog, One, A }))).not.toContain('discriminator')
  })

  test('is not inherited by an object that the union is a part of', () => {
    expect(toComponents({ Root: t.array(t.intersection([A, Pet])), A, Pet, Cat, Dog }).Root.items).toEqual({
      type: 'object',
      allOf: [ref('A'), { anyOf: [ref('Pet')] }]
    })
  })

  test("a user's own is kept", () => {
    const discriminator = { propertyName: 'is' }
    expect(toComponents({ Pet: withJsonSchema(Pet, { discriminator }), Cat, Dog }).Pet).toEqual({
      ...pet,
      discriminator
    })
  })
})

describe("reused: 'ref'", () => {
  test('defines what occurs twice and is not short, by its name or else its key', () => {
    const [Address, Named] = [t.type({ street: S }), t.type({ name: S }, 'Named')]
    const Row = t.type({ homes: t.array(Address), work: Address, a: Named, b: Named, c: UUID, d: UUID, e: S, once: A })
    const to = (name: string) => ({ $ref: `#/$defs/${name}` })
    expect(bare(Row, { reused: 'ref' })).toEqual({
      ...object({
        homes: { type: 'array', items: to('homes') },
        work: to('homes'),
        a: to('Named'),
        b: to('Named'),
        c: to('UUID'),
        d: to('UUID'),
        e: { type: 'string' },
        once: bare(A)
      }),
      $defs: { homes: bare(Address), Named: bare(Named), UUID: bare(UUID) }
    })
    expect(bare(Row)).not.toHaveProperty('$defs')
    expect(Object.keys(toComponents({ Row }, { reused: 'ref' }))).toEqual(['Row', 'homes', 'Named', 'UUID'])
  })

  test('grows with the number of codecs, and not with their paths', () => {
    let codec: t.Mixed = A
    for (let i = 0; i < 40; i++) codec = t.type({ l: codec, r: codec }, `Level${i}`)
    expect(JSON.stringify(toJsonSchema(codec, { reused: 'ref' })).length).toBeLessThan(6000)
  })

  test.each<t.Mixed>([t.refinement(N, (n) => n % 2 === 0), t.readonly(t.bigint), N.pipe(t.Int)])(
    'leaves a codec to the withJsonSchema that vouches for it: %#',
    (Even) => {
      const Root = X.exactlyOne([withJsonSchema(Even, { title: 'A' }), withJsonSchema(Even, { title: 'B' })])
      expect(bare(Root, { reused: 'ref' })).toEqual(bare(Root))
    }
  )
})

describe('a recursion', () => {
  test('under a tag', () => {
    const Dir: t.Mixed = t.recursion('Dir', () => t.type({ entries: t.array(Entry) }))
    const Entry = X.internal({ file: A, dir: Dir }, { tag: 't' })
    const dir = (...entries: Array<object>) => ({ t: 'dir', entries })
    const inputs = [dir(dir(dir({ t: 'file', a: 1 }))), dir(dir(dir({ t: 'file' }))), dir(dir({ entries: [] }))]
    agrees(Dir, inputs)
    agrees(Entry, inputs, { Dir, A })
    expect(Object.keys(toComponents({ Dir }))).toEqual(['Dir'])
  })

  test('flattened into its own struct', () => {
    const Node: t.Mixed = t.recursion('Node', () =>
      struct({ a: N, next: optional(struct({ b: N, node: flatten(Node) }, { unknown: 'refuse' })) })
    )
    const chain = (last: object) => ({ a: 1, next: { a: 1, b: 1, next: { a: 1, b: 1, next: last } } })
    agrees(Node, [{ a: 1, b: 1 }, { a: 1 }, { a: 1, b: 1, c: 1 }].map(chain))
  })

  test('that is its own variant, and so never sees the tag', () => {
    const Self: t.Mixed = t.recursion('Self', () => X.internal({ a: A, self: t.union([Self, B]) }, { tag: 't' }))
    agrees(Self, [
      { t: 'a', a: 1 },
      { t: 'self', a: 1 },
      { t: 'self', b: 1 }
    ])
  })

  test('that begins with itself still has a schema', () => {
    const Self: t.Mixed = t.recursion('Self', () => X.untagged([A, Self]))
    expect(Object.keys(Object(bare(Self).$defs))).toEqual(['Self'])
  })

  test("that turns out to be inexact isn't in a oneOf, even inside itself", () => {
    const Tree: t.Mixed = t.recursion('Tree', () =>
      t.type({ next: X.exactlyOne([Tree, t.null]), at: DateFromISOString })
    )
    expect(JSON.stringify(bare(t.tuple([Tree, X.exactlyOne([Tree, A])])))).not.toContain('oneOf')
  })
})

describe('a listed codec with keywords around it', () => {
  const around = (keywords: { [keyword: string]: unknown }) =>
    toComponents({ A, All: t.array(withJsonSchema(A, keywords)) }).All.items

  test.each(['title', 'deprecated', 'example', 'examples', 'x-internal', '$comment'])(
    'is referred to beside %s, which only informs',
    (keyword) => {
      expect(around({ [keyword]: true })).toEqual({ ...ref('A'), [keyword]: true })
    }
  )

  test.each([{ subtitle: '' }, { titles: '' }, { title: '', maxProperties: 1 }])('is written out beside %j', (more) => {
    expect(around(more)).toEqual({ ...object({ a: { type: 'number' } }), ...more })
  })
})

test('two given schemas that each refer to themselves get a definition each', () => {
  const given = (name: string, type: string) =>
    withJsonSchema(new t.Type(name, t.unknown.is, t.success, t.identity), {
      anyOf: [{ type }, { items: { $ref: '#' } }]
    })
  const { $defs } = toJsonSchema(t.tuple([given('Texts', 'string'), given('Counts', 'number')]))
  expect($defs).toEqual({
    Texts: { anyOf: [{ type: 'string' }, { items: { $ref: '#/$defs/Texts' } }] },
    Counts: { anyOf: [{ type: 'number' }, { items: { $ref: '#/$defs/Counts' } }] }
  })
})

describe('a discriminator', () => {
  const member = (tag: t.Mixed) => t.type({ k: tag })
  const of = (x: t.Mixed, y: t.Mixed) => toComponents({ x, y, U: t.union([x, y]) }).U.discriminator

  test('needs tags that are all strings', () => {
    expect(of(member(t.union([t.literal('a'), t.literal(1)])), member(t.literal('b')))).toBeUndefined()
  })

  test('finds a tag in a listed part of a variant', () => {
    const [Tagged, y] = [member(t.literal('a')), member(t.literal('b'))]
    const x = t.intersection([A, Tagged])
    expect(toComponents({ A, Tagged, x, y, U: t.union([x, y]) }).U.discriminator).toEqual({
      propertyName: 'k',
      mapping: { a: ref('x').$ref, b: ref('y').$ref }
    })
  })

  test('is given to a union under a record’s keys', () => {
    const [x, y] = [member(t.literal('a')), member(t.literal('b'))]
    const Key = withJsonSchema(
      t.refinement(S, (key) => key.startsWith('a')),
      { pattern: '^a' }
    )
    const { All, Some } = toComponents({
      x,
      y,
      All: t.record(S, t.union([x, y])),
      Some: t.record(Key, t.union([x, y]))
    })
    expect(All).toHaveProperty('additionalProperties.discriminator')
    expect(Some).toHaveProperty(['patternProperties', '^a', 'discriminator'])
  })
})

test('a reused codec with a long name is called after its key', () => {
  const Long = t.type({ first: S, second: S }, 'N'.repeat(41))
  expect(Object.keys(Object(toJsonSchema(t.type({ one: Long, two: Long }), { reused: 'ref' }).$defs))).toEqual(['one'])
})

test('a listed codec is written out only under the tag that hides one of its keys', () => {
  const Both = t.partial({ a: N, b: N })
  const under = (tag: string) => X.internal({ k: Both }, { tag })
  const text = (tags: Array<string>) =>
    Object.values(toComponents({ Both, ...Object.fromEntries(tags.map((tag) => [tag, under(tag)])) }))
      .slice(1)
      .map((schema) => JSON.stringify(schema).includes('$ref'))
  expect([text(['t', 'a']), text(['a', 't'])]).toEqual([
    [true, false],
    [false, true]
  ])
})
