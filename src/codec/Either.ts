/**
 * io-ts codecs for `Either`: a payload that holds one thing or the other.
 *
 * Each takes the codec of the left, then that of the right. A set-up that contradicts itself, such as one key for both
 * sides, throws when the codec is built. `name` replaces the name that errors show.
 * A number in its place is ignored, so that `codecs.reduce` can take a function of two codecs.
 *
 * @since 0.1.0
 */
import type { Either } from 'fp-ts/Either'
import type * as t from 'io-ts'
import { sideKeys } from './internal/forms/keys'
import * as tagged from './internal/forms/tagged'
import { ownShape, sidesGiven, sidesSum } from './internal/forms/twoSided'
import * as bare from './internal/forms/untagged'
import type { Entries, Entry } from './internal/forms/wire'

/**
 * The type's own shape: `{"_tag":"Left","left":…}` or `{"_tag":"Right","right":…}`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 *
 * assert.deepStrictEqual(EitherC.either(t.string, t.number).decode({ _tag: 'Right', right: 1 }), E.right(E.right(1)))
 *
 * @category codecs
 * @since 0.1.0
 */
export const either = <L, LO, R, RO>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  name?: string | number
): t.Type<Either<L, R>, Either<LO, RO>> => ownShape(sidesGiven('either', { type: 'Either', left, right }), name)

/**
 * A key for each side, of which exactly one must be there. Other keys are ignored, unless `Struct.flatten` puts it in a
 * struct. A side that is there and invalid fails the decode; it is never dropped.
 *
 * By default a side is absent where its key is missing or `undefined`, and `null` is a payload. With `absent:
 * 'nullish'`, `null` is absent too, and with `'blank'`, so is `''`. Encoding leaves an absent side's key out.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 *
 * const Reply = EitherC.keys(t.string, t.number, { left: 'error', right: 'result' })
 * assert.deepStrictEqual(Reply.decode({ result: 1 }), E.right(E.right(1)))
 * assert.deepStrictEqual(Reply.encode(E.left('busy')), { error: 'busy' })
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
): t.Type<Either<L, R>, Entry<LeftKey, LO> | Entry<RightKey, RO>> =>
  sideKeys(sidesGiven('keys', { type: 'Either', left, right }, options), options)

/**
 * The variant's name as the only key, as Rust's serde writes an enum by default: `{"Left":…}`, `{"Right":…}`. `names`
 * renames the variants.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 *
 * const Result = EitherC.external(t.string, t.number, { names: { left: 'Err', right: 'Ok' } })
 * assert.deepStrictEqual(Result.decode({ Ok: 1 }), E.right(E.right(1)))
 *
 * @category codecs
 * @since 0.1.0
 */
export const external = <L, LO, R, RO, LeftName extends string = 'Left', RightName extends string = 'Right'>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options?: { readonly names?: { readonly left?: LeftName; readonly right?: RightName }; readonly name?: string }
): t.Type<Either<L, R>, Entry<LeftName, LO> | Entry<RightName, RO>> =>
  tagged.external(sidesSum(sidesGiven('external', { type: 'Either', left, right }, options), options))

/**
 * The variant's name under one key and its payload under another, as serde's `tag` and `content`:
 * `{"t":"Left","c":…}`, `{"t":"Right","c":…}`. `names` renames the variants.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 *
 * const codec = EitherC.adjacent(t.string, t.number, { tag: 't', content: 'c' })
 * assert.deepStrictEqual(codec.encode(E.left('a')), { t: 'Left', c: 'a' })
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
  RightName extends string = 'Right'
>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options: {
    readonly tag: Tag
    readonly content: Content
    readonly names?: { readonly left?: LeftName; readonly right?: RightName }
    readonly name?: string
  }
): t.Type<Either<L, R>, Entries<Tag, LeftName, Content, LO> | Entries<Tag, RightName, Content, RO>> =>
  tagged.adjacent(
    sidesSum(sidesGiven('adjacent', { type: 'Either', left, right }, options), options),
    options.tag,
    options.content
  )

/**
 * The bare value; the left codec is tried first. Unlike `t.union` it remembers which codec took the value, and encodes
 * with that one. A Right that the left codec would take too decodes as a Left.
 *
 * To refuse a value that both take, see `codec/OneOf.exactlyOne`; to keep both readings,
 * `codec/EitherOrBoth.overlapping`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as EitherC from 'fp-ts-any-of/codec/Either'
 *
 * const Repository = EitherC.untagged(t.string, t.type({ url: t.string }))
 * assert.deepStrictEqual(Repository.decode('gcanti/fp-ts'), E.right(E.left('gcanti/fp-ts')))
 *
 * @category codecs
 * @since 0.1.0
 */
export const untagged = <L, LO, R, RO>(
  left: t.Type<L, LO>,
  right: t.Type<R, RO>,
  options?: { readonly name?: string } | number
): t.Type<Either<L, R>, LO | RO> =>
  bare.untagged(sidesSum(sidesGiven('untagged', { type: 'Either', left, right }, options), options), 'first')
