// The brands and conversions of io-ts and io-ts-types that most code bases use. We don't depend on that package, so each
// is known by its name and a few samples. That is enough to describe one, and never decides a decode.
import { getOwn } from '../../../internal/record'
import { appearanceOf } from '../model/describe'
import type { Codec } from '../model/description'
import { memoized } from '../model/memoized'
import { isSame } from '../model/same'

interface Samples {
  /** Inputs that it writes back as they were. */
  readonly takes: ReadonlyArray<unknown>
  /** What it makes of each. By default, nothing. */
  readonly gives?: (u: never) => unknown
  readonly refuses: ReadonlyArray<unknown>
}

const dateOf = (u: string | number): Date => new Date(u)

export type CommonLeaf =
  | 'Integer'
  | 'NonEmptyString'
  | 'UUID'
  | 'Date'
  | `DateFrom${'ISOString' | 'Number' | 'UnixTime'}`
  | `${'Number' | 'Int' | 'BigInt' | 'Boolean'}FromString`
  | 'BooleanFromNumber'

const samples = (): { readonly [Leaf in CommonLeaf]: Samples } => ({
  Integer: { takes: [0, -1, 2 ** 53], refuses: [0.5, '1'] },
  NonEmptyString: { takes: ['a', ' ', 'É'.repeat(5000)], refuses: ['', 1] },
  UUID: {
    takes: ['00000000-0000-0000-0000-000000000000', 'ABCDEF01-abcd-9bcd-cbcd-0123456789ab'],
    refuses: ['', '0'.repeat(32)]
  },
  Date: { takes: [dateOf(0)], refuses: [0, '1970-01-01T00:00:00.000Z'] },
  DateFromISOString: { takes: ['1969-07-20T20:17:40.123Z'], gives: dateOf, refuses: ['never', 0] },
  DateFromNumber: { takes: [-1, 1e12], gives: dateOf, refuses: ['1', 1e16] },
  DateFromUnixTime: { takes: [-1, 1e9], gives: (n: number) => dateOf(n * 1000), refuses: ['1', 0.5] },
  NumberFromString: { takes: ['-1.5', '0', '1e+21'], gives: Number, refuses: ['', 'one', 1] },
  IntFromString: { takes: ['-1', '0'], gives: Number, refuses: ['', '0.5', 1] },
  BigIntFromString: { takes: ['-1', '9007199254740993'], gives: (s: string) => BigInt(s), refuses: ['', '0.5', 1] },
  BooleanFromString: { takes: ['true', 'false'], gives: (s: string) => s === 'true', refuses: ['yes', true] },
  BooleanFromNumber: { takes: [0, 1], gives: Boolean, refuses: ['1', true] }
})

const behavesAs = (codec: Codec, { takes, gives = (u) => u, refuses }: Samples): boolean => {
  const survives = (u: unknown): boolean => {
    const result = codec.decode(u)
    // Safe: `gives` is for these very samples.
    return result._tag === 'Right' && isSame(result.right, gives(u as never)) && codec.encode(result.right) === u
  }
  try {
    return takes.every(survives) && refuses.every((u) => codec.decode(u)._tag === 'Left')
  } catch {
    return false
  }
}

const leafNamed = (name: string, codec: Codec, change?: Partial<Samples>): CommonLeaf | null => {
  const { kind } = appearanceOf(codec)
  const known = kind === 'opaque' || kind === 'brand' ? getOwn(samples(), name) : undefined
  // Safe: the name is a key of the samples.
  return known !== undefined && behavesAs(codec, { ...(known as Samples), ...change }) ? (name as CommonLeaf) : null
}

/** Which of them a codec is, or `null`. */
export const commonLeafOf: (codec: Codec) => CommonLeaf | null = /*#__PURE__*/ memoized((codec: Codec) =>
  leafNamed(codec.name, codec)
)

/** Which of them `withFallback` or `fromNullable` copied, or `null`. Such a copy may refuse nothing. */
export const copiedLeafOf = (codec: Codec): CommonLeaf | null =>
  leafNamed(/^(?:(?:withFallback|fromNullable)\()+(\w+)\)+$/.exec(codec.name)?.[1] ?? '', codec, { refuses: [] })
