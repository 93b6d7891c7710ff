// What every codec here is made with.
import * as t from 'io-ts'
import { validatorOf } from '../decode/entry'
import type { Decodable } from '../decode/form'
import { markSchemaSource, withDescription } from '../model/describe'
import { type Codec, hasSchema, type Notes } from '../model/description'
import { ourFunctions } from '../model/functions'
import { kindOf } from '../model/kinds'

/**
 * A codec that decodes as its description says.
 *
 * The wire forms work on members of any type, so this is where a public signature's `A` and `O` are taken on trust.
 * The type tests pin those, and the round-trip tests hold the forms to them.
 */
export const define = <A, O>(
  name: string,
  description: Decodable,
  is: (u: unknown) => boolean,
  encode: (a: never) => unknown
): t.Type<A, O> => {
  const codec: t.Type<A, O> = new t.Type<A, O>(
    name,
    is as t.Is<A>,
    validatorOf(() => codec) as t.Validate<unknown, A>,
    encode as t.Encode<A, O>
  )
  ourFunctions.add(is).add(encode)
  return withDescription(codec, description)
}

/** For each `~standard` of ours, how to make that of another codec. */
export const standardMakers = /*#__PURE__*/ new WeakMap<object, (codec: Codec) => object>()

/** A copy of the same class, so that `t.exact` and a tagged `t.union` still see its props. */
export const copyWith = <C extends t.Any, More>(
  codec: C,
  notes: Notes,
  more: More & Partial<Pick<Codec, 'validate' | 'decode' | 'is' | 'encode'>>
): C & More => {
  const copy: C & More = Object.assign(Object.create(Object.getPrototypeOf(codec)), codec, more)
  // The original's would validate and describe the original.
  const standard = standardMakers.get(Object(copy)['~standard'])?.(copy)
  if (standard !== undefined) Reflect.set(copy, '~standard', standard)
  if (hasSchema(notes)) markSchemaSource(copy)
  return withDescription(copy, { kind: 'alias', codec, ...notes })
}

/** It stands in for a `t.union` of primitives, whose branches would show in the path. */
export const leaf = (name: string, kinds: number): Codec =>
  define(name, { kind: 'leaf', kinds }, (u) => (kindOf(u) & kinds) !== 0, t.identity)

/** Reads with `codec` and then `to`. `output` says what the results are, and writes them unless `encode` does. */
export const mapped = <A, O>(
  name: string,
  codec: Codec,
  to: (a: never) => unknown,
  output: Codec,
  encode: (a: never) => unknown = output.encode
): t.Type<A, O> => define(name, { kind: 'map', codec, to, output }, (u) => output.is(u), encode)

/** Reads with `yes` or `no`, which give values of one type. */
export const branch = <A, O>(
  name: string,
  when: number | string,
  yes: Codec,
  no: Codec,
  encode: (a: never) => unknown = no.encode
): t.Type<A, O> => define(name, { kind: 'branch', when, yes, no }, (u) => no.is(u), encode)
