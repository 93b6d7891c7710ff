/**
 * io-ts codecs for `AnyOf`: a payload that holds one thing, the other, both, or neither.
 *
 * Each takes the codec of the left, then that of the right. A set-up that contradicts itself, such as one key for both
 * sides, throws when the codec is built. `name` replaces the name that errors show.
 * A number in its place is ignored, so that `codecs.reduce` can take a function of two codecs.
 *
 * @since 0.1.0
 */
import type * as t from 'io-ts'
import type { AnyOf } from '../AnyOf'
import { sideKeys } from './internal/forms/keys'
import * as tagged from './internal/forms/tagged'
import { ownShape, sidesGiven, sidesSum } from './internal/forms/twoSided'
import * as bare from './internal/forms/untagged'
import type { Entries, Entry } from './internal/forms/wire'

/**
 * The type's own shape: `{"_tag":"Both","left":…,"right":…}`, `{"_tag":"Neither"}`, and likewise Left and Right.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
 *
 * assert.deepStrictEqual(AnyOfC.anyOf(t.string, t.number).decode({ _tag: 'Right', right: 1 }), E.right(AO.right(1)))
 *
 * @category codecs
 * @since 0.1.0
 */
export const anyOf = <L, LO, R, RO>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  name?: string | number
): t.Type<AnyOf<L, R>, AnyOf<LO, RO>> => ownShape(sidesGiven('anyOf', { type: 'AnyOf', left, right }), name)

/**
 * A key for each side, of which any may be there. Other keys are ignored, unless `Struct.flatten` puts it in a struct.
 * A side that is there and invalid fails the decode; it is never dropped.
 *
 * By default a side is absent where its key is missing or `undefined`, and `null` is a payload. With `absent:
 * 'nullish'`, `null` is absent too, and with `'blank'`, so is `''`. Encoding leaves an absent side's key out.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
 *
 * const Range = AnyOfC.keys(t.number, t.number, { left: 'min', right: 'max', absent: 'nullish' })
 * assert.deepStrictEqual(Range.decode({ min: null, max: 20 }), E.right(AO.right(20)))
 * assert.deepStrictEqual(Range.encode(AO.neither), {})
 *
 * @category codecs
 * @since 0.1.0
 */
export const keys = <L, LO, R, RO, LeftKey extends string, RightKey extends string>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options: {
    readonly left: LeftKey
    readonly right: RightKey
    readonly absent?: 'missing' | 'nullish' | 'blank'
    readonly name?: string
  }
): t.Type<AnyOf<L, R>, { readonly [K in LeftKey | RightKey]?: K extends LeftKey ? LO : RO }> =>
  sideKeys(sidesGiven('keys', { type: 'AnyOf', left, right }, options), options)

/**
 * The variant's name as the only key, as Rust's serde writes an enum by default: `{"Left":…}`, `{"Right":…}`,
 * `{"Both":[l,r]}`, `"Neither"`. `names` renames the variants.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
 *
 * assert.deepStrictEqual(AnyOfC.external(t.string, t.number).decode('Neither'), E.right(AO.neither))
 *
 * @category codecs
 * @since 0.1.0
 */
export const external = <
  L,
  LO,
  R,
  RO,
  LeftName extends string = 'Left',
  RightName extends string = 'Right',
  BothName extends string = 'Both',
  NeitherName extends string = 'Neither'
>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options?: {
    readonly names?: {
      readonly left?: LeftName
      readonly right?: RightName
      readonly both?: BothName
      readonly neither?: NeitherName
    }
    readonly name?: string
  }
): t.Type<AnyOf<L, R>, Entry<LeftName, LO> | Entry<RightName, RO> | Entry<BothName, readonly [LO, RO]> | NeitherName> =>
  tagged.external(sidesSum(sidesGiven('external', { type: 'AnyOf', left, right }, options), options))

/**
 * The variant's name under one key and its payload under another, as serde's `tag` and `content`:
 * `{"t":"Left","c":…}`, `{"t":"Right","c":…}`, `{"t":"Both","c":[l,r]}`, `{"t":"Neither"}`. `names` renames the
 * variants.
 *
 * @example
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
 *
 * const codec = AnyOfC.adjacent(t.string, t.number, { tag: 't', content: 'c' })
 * assert.deepStrictEqual(codec.encode(AO.left('a')), { t: 'Left', c: 'a' })
 *
 * @category codecs
 * @since 0.1.0
 */
export const adjacent = <
  L,
  LO,
  R,
  RO,
  Tag extends string,
  Content extends string,
  LeftName extends string = 'Left',
  RightName extends string = 'Right',
  BothName extends string = 'Both',
  NeitherName extends string = 'Neither'
>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options: {
    readonly tag: Tag
    readonly content: Content
    readonly names?: {
      readonly left?: LeftName
      readonly right?: RightName
      readonly both?: BothName
      readonly neither?: NeitherName
    }
    readonly name?: string
  }
): t.Type<
  AnyOf<L, R>,
  | Entries<Tag, LeftName, Content, LO>
  | Entries<Tag, RightName, Content, RO>
  | Entries<Tag, BothName, Content, readonly [LO, RO]>
  | Entry<Tag, NeitherName>
> =>
  tagged.adjacent(
    sidesSum(sidesGiven('adjacent', { type: 'AnyOf', left, right }, options), options),
    options.tag,
    options.content
  )

/**
 * The bare value, read by both codecs: a Both if both take it, and Neither if none does, so that only nesting too deep
 * fails. Neither encodes as `null`. A Both of two objects encodes as their merge, the left winning where they differ;
 * any other Both encodes as its left.
 *
 * Use `t.strict` for objects: a `t.type` keeps the other side's fields too, and the left's stale copy would win.
 *
 * A codec that refuses the value just leaves its side out. Where a side that is there must be valid, use `keys`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
 *
 * const codec = AnyOfC.overlapping(t.strict({ id: t.number }), t.strict({ name: t.string }))
 * assert.deepStrictEqual(codec.decode({ id: 1, name: 'a' }), E.right(AO.both({ id: 1 }, { name: 'a' })))
 *
 * @category codecs
 * @since 0.1.0
 */
export const overlapping = <L, LO, R, RO>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options?: { readonly name?: string } | number
): t.Type<AnyOf<L, R>, LO | RO | null> =>
  bare.overlapping(sidesGiven('overlapping', { type: 'AnyOf', left, right }, options), options)
