// Nested payloads.
import * as t from 'io-ts'
import * as z from 'zod'
import { compile } from 'fp-ts-any-of/codec/Compile'
import * as EitherC from 'fp-ts-any-of/codec/Either'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as Struct from 'fp-ts-any-of/codec/Struct'
import * as observations from '../observations'
import * as orders from '../orders'
import type { Variety } from '../orders'
import { byIoTs, byZod, type Decode, type Payload, rows, running } from '../peers'
import { type Contender, shuffled, type Suite } from '../suite'

const page = (variety: Variety): Payload => ({
  inputs: () => orders.pages(variety),
  ours: () => orders.ours(variety),
  ioTs: () => orders.ioTsAlone(variety),
  zod: () => orders.zod(variety),
  arktype: () => orders.arktype(variety)
})

const parsed = (value: unknown): ReadonlyArray<unknown> => JSON.parse(JSON.stringify(value))

const node = (depth: number, n: number): unknown =>
  depth === 0 || n % 5 === 0
    ? { name: `file ${n}`, size: n }
    : { name: `folder ${n}`, children: [1, 2, 3].map((i) => node(depth - 1, (n * 7 + i) % 1009)) }

const treeOf = (choice: (file: t.Mixed, folder: t.Mixed) => t.Mixed): t.Mixed => {
  const self: t.Mixed = t.recursion('Tree', () =>
    choice(t.type({ name: t.string, size: t.number }), t.type({ name: t.string, children: t.array(self) }))
  )
  return self
}

const tree: Payload = {
  inputs: () => parsed(shuffled(40).map((n) => node(5, n))),
  ours: () => treeOf((file, folder) => OneOfC.untagged({ file, folder })),
  ioTs: () => treeOf((file, folder) => t.union([file, folder])),
  zod: () => {
    const self: z.ZodType = z.lazy(() =>
      z.union([
        z.object({ name: z.string(), size: z.number() }),
        z.object({ name: z.string(), children: z.array(self) })
      ])
    )
    return self
  }
}

const sources = { pod: t.string, selector: t.type({ app: t.string }), service: t.string }

/** The peers have no groups, so they take each key as optional, and don't check that there is exactly one. */
const groups: Payload = {
  inputs: () =>
    parsed(
      shuffled(1000).map((n) => ({
        name: `budget ${n}`,
        namespace: 'default',
        ...(n % 4 === 0 && { note: 'reviewed' }),
        [n % 2 === 0 ? 'min' : 'max']: n,
        ...[{ pod: `pod-${n}` }, { selector: { app: 'web' } }, { service: 'api' }][n % 3]
      }))
    ),
  ours: () =>
    Struct.struct({
      name: t.string,
      namespace: t.string,
      note: Struct.optional(t.string),
      limit: Struct.flatten(EitherC.keys(t.number, t.number, { left: 'min', right: 'max' })),
      target: Struct.flatten(OneOfC.keys(sources))
    }),
  ioTs: () =>
    t.intersection([
      t.type({ name: t.string, namespace: t.string }),
      t.partial({ note: t.string, min: t.number, max: t.number, ...sources })
    ]),
  zod: () =>
    z
      .object({
        note: z.string(),
        min: z.number(),
        max: z.number(),
        pod: z.string(),
        selector: z.object({ app: z.string() }),
        service: z.string()
      })
      .partial()
      .extend({ name: z.string(), namespace: z.string() })
}

/** `encode` or `is` on the decoded values, by default and compiled. */
const onValues = (
  work: string,
  method: 'encode' | 'is',
  { inputs, ours, ioTs }: Payload,
  byDefault?: number,
  compiled?: number
): Suite => {
  const contender = (build: () => t.Mixed, target?: number): Contender => ({
    target,
    prepare: () => {
      const codec = build()
      const values = inputs().map(byIoTs(codec))
      return () => values.map((value) => codec[method](value))
    }
  })
  return {
    [work]: { ours: contender(ours), 'io-ts alone': contender(ioTs, byDefault) },
    [`${work}, compiled`]: { ours: contender(() => compile(ours())), 'io-ts alone': contender(ioTs, compiled) }
  }
}

const [open, exact] = [page({ isExact: false }), page({ isExact: true })]

/** Building a codec and decoding one page, which is when `compile` does its work. */
const firstPage = (build: () => Decode): Contender =>
  running(
    () => open.inputs().slice(0, 1),
    () => (u) => build()(u)
  )

/** A key that no earlier schema had, or the engine would reuse the code that zod made for that one. */
let serial = 0
const fresh = <S>(schema: S): Record<string, S> => ({ [`key${serial++}`]: schema })

export const suite: Suite = {
  ...rows('observations', observations),
  ...rows('orders, open', open, {}, { zCompile: 2, arktype: 0.5 }),
  ...rows('orders, exact', exact, {}, { zCompile: 2, arktype: 2 }),
  ...rows('orders, one in ten invalid', page({ isExact: false, isInvalid: true }), { ioTs: 2 }, { ioTs: 2 }),
  ...rows('orders, exact, with unknown keys and in another order', page({ isExact: true, isUntidy: true })),
  ...rows('orders with a date', page({ isExact: false, hasDate: true })),
  ...rows('a recursive tree', tree),
  ...rows('a struct with two groups', groups, { ioTs: 1 }),
  ...onValues('encoding observations', 'encode', observations, undefined, 3),
  ...onValues('encoding orders, open', 'encode', open, 1),
  ...onValues('encoding orders, exact', 'encode', exact, 1),
  ...onValues('`is` on observations', 'is', observations, undefined, 3),
  'the first page, compiled': {
    ours: firstPage(() => byIoTs(compile(orders.ours({ isExact: false })))),
    'ours, not compiled': firstPage(() => byIoTs(orders.ours({ isExact: false }))),
    '`z.compile`': firstPage(() =>
      byZod(z.compile(z.union([orders.zod({ isExact: false }), z.object(fresh(z.null()))])))
    ),
    'a thousand orders by default': { ...running(open.inputs, () => byIoTs(open.ours())), differs: true }
  }
}
