// Whether a codec's functions are those of the io-ts that we import. Only then may we do their work ourselves.
import * as t from 'io-ts'
import { hasOwn } from '../../../internal/record'
import type { Codec } from './description'
import { type IoTsCodec, isOfOurIoTs } from './publicFields'

let specimens: ReadonlyArray<t.Any> | undefined

/** One codec from each of io-ts's combinators. */
const allSpecimens = (): ReadonlyArray<t.Any> =>
  (specimens ??= [
    ...[t.string, t.number, t.boolean, t.null, t.undefined, t.void, t.bigint, t.unknown, t.any],
    ...[t.never as unknown as t.Any, t.UnknownArray, t.UnknownRecord, t.literal(0), t.keyof({ k: null })],
    ...[t.type({}), t.partial({}), t.strict({}), t.array(t.null), t.readonlyArray(t.null), t.tuple([t.null])],
    t.record(t.string, t.null),
    // A record whose keys can be listed is a `t.strict`, except in io-ts 2.2.20, where this fits no record.
    Object.assign(t.record(t.string, t.null), { validate: t.strict({}).validate }),
    t.Int,
    t.recursion<unknown>('', t.identity),
    t.union([t.null, t.null]),
    t.union([t.type({ k: t.literal('a') }), t.type({ k: t.literal('b') })]),
    t.intersection([t.null, t.null])
  ])

let isHidden: boolean | undefined

/** Hermes prints all functions alike, as `[bytecode]`, and so may any engine. There, equal text proves nothing. */
export const engineHidesSource = (): boolean =>
  (isHidden ??= String(t.type({}).validate) === String(t.array(t.null).validate))

const isSameCode = (f: unknown, g: unknown): boolean => f === g || (!engineHidesSource() && String(f) === String(g))

const { getPrototypeOf } = Object

const specimensOfItsClass = (codec: Codec): ReadonlyArray<t.Any> =>
  allSpecimens().filter((specimen) => getPrototypeOf(specimen) === getPrototypeOf(codec))

/** io-ts binds `decode`. `withValidate`, and through it `withFallback` and `fromNullable`, replace it. */
export const hasOwnDecode = ({ decode }: Codec): boolean =>
  decode.name !== t.string.decode.name && !/^bound /.test(decode.name)

/** The class alone doesn't say how a codec was built, since a constructor takes any `validate`. */
export const hasOurValidate = (codec: Codec): boolean =>
  !hasOwnDecode(codec) && specimensOfItsClass(codec).some(({ validate }) => isSameCode(validate, codec.validate))

/** For a codec without that proof: whether anything shows that a combinator of some io-ts didn't make it as it is. */
export const isAltered = (codec: IoTsCodec): boolean => {
  if (hasOwnDecode(codec)) return true
  if (!isOfOurIoTs(codec)) {
    // Each class extends `Type`, which has `pipe`; but that of a tagged union extends the union's.
    const parent = getPrototypeOf(codec.tag === undefined ? codec : getPrototypeOf(codec))
    return !hasOwn(Object(getPrototypeOf(parent)), 'pipe')
  }
  if (specimensOfItsClass(codec).length === 0) return true
  return !engineHidesSource() && !isSameCode(t.record(t.literal('k'), t.null).validate, codec.validate)
}

/** `pipe` and `mapOutput` keep the `is` of a codec. One of io-ts's shows its kind, though not its members. */
export const specimenWithGuard = (is: unknown): t.Any | undefined =>
  allSpecimens().find((specimen) => isSameCode(specimen.is, is))

let encoders: ReadonlySet<string> | undefined

/** Whether `encode`, too, is that of io-ts's combinator. Where it can, io-ts uses `identity` instead. */
export const encodesAsDescribed = (codec: Codec): boolean => {
  if (encoders === undefined) {
    const a = t.strict({})
    const combinations = [
      a,
      t.type({ a }),
      t.partial({ a }),
      t.array(a),
      t.record(t.string, t.null),
      t.record(t.string, a),
      t.tuple([a]),
      t.union([a, a]),
      t.union([t.strict({ k: t.literal(0) }), t.strict({ k: t.literal(1) })]),
      t.recursion<unknown>('', t.identity),
      t.intersection([a, a])
    ]
    encoders = new Set(combinations.map(({ encode }) => String(encode)))
  }
  return !engineHidesSource() && encoders.has(String(codec.encode))
}
