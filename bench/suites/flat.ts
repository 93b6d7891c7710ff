// Small, flat values. Every contender gives the same tagged value, or `undefined` for invalid input. No error is formatted.
import { type, type Type } from 'arktype'
import { Result, Schema } from 'effect'
import * as t from 'io-ts'
import * as v from 'valibot'
import * as z from 'zod'
import { compile } from 'fp-ts-any-of/codec/Compile'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as payloads from '../payloads'
import { events, failure, type Fields, type Kind, mapValues, user } from '../payloads'
import type { Contender, Suite } from '../suite'

type Wire = Record<string, unknown>
type Decode = (u: unknown) => unknown

interface Library<S> {
  readonly leaves: Record<Kind, S>
  readonly object: (fields: Record<string, S>) => S
  readonly pair: (l: S, r: S) => S
  readonly union: (members: Array<S>) => S
  readonly decoder: (schema: S) => Decode
}

const ioTs: Library<t.Mixed> = {
  leaves: t,
  object: (fields) => t.type(fields),
  pair: (l, r) => t.tuple([l, r]),
  union: ([a, b, ...rest]) => t.union([a, b, ...rest]),
  decoder: (codec) => (u) => {
    const result = codec.decode(u)
    return result._tag === 'Right' ? result.right : undefined
  }
}

const zod: Library<z.ZodType> = {
  leaves: { string: z.string(), number: z.number(), boolean: z.boolean() },
  object: (fields) => z.object(fields),
  pair: (l, r) => z.tuple([l, r]),
  union: (members) => z.union(members),
  decoder: (schema) => (u) => schema.safeParse(u).data
}

const valibot: Library<v.GenericSchema> = {
  leaves: { string: v.string(), number: v.number(), boolean: v.boolean() },
  object: (fields) => v.object(fields),
  pair: (l, r) => v.tuple([l, r]),
  union: (members) => v.union(members),
  decoder: (schema) => (u) => {
    const result = v.safeParse(schema, u)
    return result.success ? result.output : undefined
  }
}

const effect: Library<Schema.Codec<unknown>> = {
  leaves: { string: Schema.String, number: Schema.Number, boolean: Schema.Boolean },
  object: (fields) => Schema.Struct(fields),
  pair: (l, r) => Schema.Tuple([l, r]),
  union: (members) => Schema.Union(members),
  decoder: (schema) => {
    const decode = Schema.decodeUnknownResult(schema)
    return (u) => Result.getOrUndefined(decode(u))
  }
}

const arktype: Library<Type> = {
  leaves: { string: type.string, number: type.number, boolean: type.boolean },
  object: (fields) => type.raw(fields),
  pair: (l, r) => type.raw([l, r]),
  union: (members) => members.reduce((a, b) => a.or(b)),
  decoder: (schema) => (u) => {
    const result = schema(u)
    return result instanceof type.errors ? undefined : result
  }
}

const structOf = <S>(library: Library<S>, fields: Fields): S =>
  library.object(mapValues(fields, (kind) => library.leaves[kind]))

const isObject = (u: unknown): u is Wire => typeof u === 'object' && u !== null

/** The check that one would write by hand, `typeof u.id === 'number' && …`, spelled out from the fields. */
const checkOf = (fields: Fields): ((u: unknown) => boolean) =>
  new Function(
    'u',
    `return typeof u === 'object' && u !== null && ${Object.entries(fields)
      .map(([key, kind]) => `typeof u.${key} === '${kind}'`)
      .join(' && ')}`
  ) as (u: unknown) => boolean

const [isFailure, isUser] = [checkOf(failure), checkOf(user)]

interface Form {
  readonly inputs: () => ReadonlyArray<unknown>
  readonly ours: () => t.Mixed
  /** The members of the union that a peer decodes. */
  readonly shapes: <S>(library: Library<S>) => Array<S>
  /** What a peer's user does next, to learn which member it was. */
  readonly tag: (wire: Wire) => unknown
  readonly byHand: (u: Wire) => boolean
}

const keys: Form = {
  inputs: payloads.keyed,
  ours: () => EitherOrBothC.keys(structOf(ioTs, failure), structOf(ioTs, user), { left: 'error', right: 'data' }),
  shapes: (library) => {
    const [error, data] = [structOf(library, failure), structOf(library, user)]
    return [library.object({ error, data }), library.object({ error }), library.object({ data })]
  },
  tag: ({ error, data }) =>
    error === undefined
      ? { _tag: 'Right', right: data }
      : data === undefined
      ? { _tag: 'Left', left: error }
      : { _tag: 'Both', left: error, right: data },
  byHand: ({ error, data }) =>
    error === undefined ? isUser(data) : isFailure(error) && (data === undefined || isUser(data))
}

const external: Form = {
  inputs: payloads.external,
  ours: () => EitherOrBothC.external(structOf(ioTs, failure), structOf(ioTs, user)),
  shapes: (library) => {
    const [Left, Right] = [structOf(library, failure), structOf(library, user)]
    return [library.object({ Left }), library.object({ Right }), library.object({ Both: library.pair(Left, Right) })]
  },
  tag: ({ Left, Right, Both }) =>
    Array.isArray(Both)
      ? { _tag: 'Both', left: Both[0], right: Both[1] }
      : Left === undefined
      ? { _tag: 'Right', right: Right }
      : { _tag: 'Left', left: Left },
  byHand: ({ Left, Right, Both }) =>
    Array.isArray(Both) ? isFailure(Both[0]) && isUser(Both[1]) : isFailure(Left) || isUser(Right)
}

const names = Object.keys(events)
const checks = Object.values(events).map(checkOf)

const untagged = (invalidPercent: number): Form => ({
  inputs: payloads.untagged(invalidPercent),
  ours: () => OneOfC.untagged(mapValues(events, (fields) => structOf(ioTs, fields))),
  shapes: (library) => Object.values(events).map((fields) => structOf(library, fields)),
  tag: (value) => ({ _tag: names.find((name) => name in value), value }),
  byHand: (u) => checks.some((check) => check(u))
})

const contenders = (form: Form, besideUnion: number): Suite[string] => {
  const decoding =
    (build: () => Decode): Contender['prepare'] =>
    () => {
      const [inputs, decode] = [form.inputs(), build()]
      return () => inputs.map((u) => decode(u))
    }
  const peer = <S>(library: Library<S>): Contender['prepare'] =>
    decoding(() => {
      const decode = library.decoder(library.union(form.shapes(library)))
      return (u) => {
        const wire = decode(u)
        return isObject(wire) ? form.tag(wire) : undefined
      }
    })
  return {
    ours: { prepare: decoding(() => ioTs.decoder(form.ours())) },
    '`t.union`': { prepare: peer(ioTs), target: besideUnion },
    zod: { prepare: peer(zod), target: 2 },
    valibot: { prepare: peer(valibot), target: 2 },
    'Effect Schema': { prepare: peer(effect), target: 2 },
    '`z.compile`': { prepare: peer({ ...zod, decoder: (schema) => zod.decoder(z.compile(schema, { strict: true })) }) },
    arktype: { prepare: peer(arktype) },
    'by hand': { prepare: decoding(() => (u) => isObject(u) && form.byHand(u) ? form.tag(u) : undefined) }
  }
}

const compiled = (form: Form): Suite[string] => {
  const { arktype, '`z.compile`': zod, 'by hand': byHand } = contenders(form, 0)
  const { ours } = contenders({ ...form, ours: () => compile(form.ours()) }, 0)
  return { ours, '`z.compile`': zod, arktype: { ...arktype, target: 0.9 }, 'by hand': byHand }
}

export const suite: Suite = {
  '`keys`': contenders(keys, 2.5),
  '`external`': contenders(external, 1.8),
  '`untagged`': contenders(untagged(0), 4),
  '`untagged`, 10% invalid': contenders(untagged(10), 4),
  'compiled `keys`': compiled(keys),
  'compiled `external`': compiled(external),
  'compiled `untagged`': compiled(untagged(0))
}
