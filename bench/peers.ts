// One payload, decoded by each library. Each gives its own kind of result, so what is compared is how many inputs it took.
import type * as t from 'io-ts'
import * as z from 'zod'
import { compile } from 'fp-ts-any-of/codec/Compile'
import type { Contender, Suite } from './suite'

export type Decode = (u: unknown) => unknown
export type Inputs = () => ReadonlyArray<unknown>

export const running = (inputs: Inputs, build: () => Decode, target?: number): Contender => ({
  target,
  prepare: () => {
    const [us, decode] = [inputs(), build()]
    return () => us.map((u) => decode(u)).filter((result) => result !== undefined).length
  }
})

export const byIoTs =
  (codec: t.Mixed): Decode =>
  (u) => {
    const result = codec.decode(u)
    return result._tag === 'Right' ? result.right : undefined
  }

export const byZod =
  (schema: z.ZodType): Decode =>
  (u) =>
    schema.safeParse(u).data

export interface Payload {
  readonly inputs: Inputs
  readonly ours: () => t.Mixed
  readonly ioTs: () => t.Mixed
  readonly zod: () => z.ZodType
  readonly arktype?: () => Decode
}

type Targets = { readonly [peer in 'ioTs' | 'zod' | 'zCompile' | 'arktype']?: number }

export const rows = (work: string, payload: Payload, byDefault: Targets = {}, compiled: Targets = {}): Suite => {
  const { inputs, ours, ioTs, zod, arktype } = payload
  const beside = (codec: () => t.Mixed, targets: Targets): Suite[string] => ({
    ours: running(inputs, () => byIoTs(codec())),
    'io-ts alone': running(inputs, () => byIoTs(ioTs()), targets.ioTs),
    zod: running(inputs, () => byZod(zod()), targets.zod),
    '`z.compile`': running(inputs, () => byZod(z.compile(zod())), targets.zCompile),
    ...(arktype && { arktype: running(inputs, arktype, targets.arktype) })
  })
  return { [work]: beside(ours, byDefault), [`${work}, compiled`]: beside(() => compile(ours()), compiled) }
}
