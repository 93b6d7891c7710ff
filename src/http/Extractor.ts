/**
 * Takes typed values out of a Fetch API `Request`, in one of several forms.
 *
 * The body is read at most once and shared, so every arm of a choice can look at it, each within its own limits. An
 * arm for another content type leaves it unread. Where every arm fails, all their causes are kept: see
 * `http/Rejection`.
 *
 * @since 0.1.0
 */
import * as E from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { none, type Option, some } from 'fp-ts/Option'
import type { ReaderTaskEither } from 'fp-ts/ReaderTaskEither'
import type * as t from 'io-ts'
import type { AnyOf } from '../AnyOf'
import { quoteAll } from '../codec/internal/errors/words'
import { checkCodec } from '../codec/internal/forms/arguments'
import { optionsOf } from '../codec/internal/forms/sum'
import type { EitherOrBoth } from '../EitherOrBoth'
import { wrongArgument } from '../internal/arguments'
import { type Arms, armsOf, type OneOfArms } from '../internal/arms'
import { hasOwn } from '../internal/record'
import { fromOptions, neither } from '../internal/sides'
import type { Case } from '../OneOf'
import { appliesTo } from './internal/applies'
import { checkArms, checkExtractorOptions, checkParts } from './internal/arguments'
import { readBody, withoutBody } from './internal/body'
import { contentTypeOf, MULTIPART, URLENCODED } from './internal/contentType'
import { type Fields, withoutBlanks } from './internal/fields'
import { isJson, parseJson } from './internal/json'
import { withLists } from './internal/lists'
import { parseMultipart } from './internal/multipart'
import { textByLabel, textPreferringUtf8 } from './internal/text'
import { parseQuery, parseUrlencoded } from './internal/urlencoded'
import { asMissing, validate } from './internal/validate'
import { notApplicable, refused, type Rejection, Semigroup } from './Rejection'

/**
 * Reads an `A` from a request, or says why not. The functions of `fp-ts/ReaderTaskEither` apply as they are.
 *
 * @category model
 * @since 0.1.0
 */
export type Extractor<A> = ReaderTaskEither<Request, Rejection, A>

/**
 * How much of a body an extractor takes.
 *
 * @category model
 * @since 0.1.0
 */
export interface Limits {
  /** 2 MiB by default. Reading stops there, whatever `Content-Length` said. */
  readonly maxBytes?: number
  /** Levels of JSON arrays and objects; 256 by default. */
  readonly maxDepth?: number
}

/**
 * For any extractor that runs a codec.
 *
 * @category model
 * @since 0.2.0
 */
export interface Options {
  /** Whether a cause shows the codec's own message, where it has one. Off by default: a message may quote the value. */
  readonly messages?: boolean
}

/**
 * For `form` and `query`. Both are off by default, since either can change which arm of a choice wins.
 *
 * @category model
 * @since 0.2.0
 */
export interface FieldOptions extends Options {
  /** Whether a field that the codec declares as an array gets one when given once, and `[]` when required and missing. */
  readonly lists?: boolean
  /** With `absent`, empty strings and file inputs with nothing chosen count as missing. */
  readonly blank?: 'keep' | 'absent'
}

/**
 * How `either` chooses.
 *
 * - `preferLeft`, `preferRight`: that arm first, and the other only if it fails.
 * - `fastest`: both at once; the first success wins.
 * - `exclusive`: both; it is a 409 if both succeed.
 *
 * @category model
 * @since 0.1.0
 */
export type Strategy = 'preferLeft' | 'preferRight' | 'fastest' | 'exclusive'

type Outcome<A> = Either<Rejection, A>

const MAX_BYTES = 2 * 1024 * 1024
const MAX_DEPTH = 256

const otherType = (expected: string): Outcome<never> =>
  E.left(notApplicable(415, `Expected the content type ${expected}`))

/** The body, for an extractor that is going to parse it. */
const readContent = async (request: Request, limits: Limits | undefined): Promise<Outcome<Uint8Array>> => {
  const encoding = request.headers.get('content-encoding')?.toLowerCase() || 'identity'
  return encoding === 'identity'
    ? readBody(request, limits?.maxBytes ?? MAX_BYTES)
    : E.left(
        refused(415, `The content encoding ${JSON.stringify(encoding)} is not supported`, {
          headers: { 'accept-encoding': 'identity' }
        })
      )
}

/** Reads the body with `read`. Where there is none and `read` refuses that, the extractor doesn't apply. */
const parsing = async <A>(
  request: Request,
  limits: Limits | undefined,
  read: (body: Uint8Array) => Outcome<A> | Promise<Outcome<A>>
): Promise<Outcome<A>> => {
  const body = await readContent(request, limits)
  if (E.isLeft(body)) return body
  const outcome = await read(body.right)
  return E.isLeft(outcome) && body.right.length === 0 ? E.left(withoutBody(request, outcome.left)) : outcome
}

/** The fields that count as sent. */
const sent = (fields: Fields, options: FieldOptions | undefined): Fields =>
  options?.blank === 'absent' ? withoutBlanks(fields) : fields

const validateFields = <A>(
  codec: t.Decoder<unknown, A>,
  fields: Fields,
  what: string,
  options: FieldOptions | undefined
): Outcome<A> =>
  validate(codec, options?.lists ? withLists(codec, fields) : fields, what, { messages: options?.messages })

/**
 * The body's bytes, whatever its type and encoding.
 *
 * @category body
 * @since 0.1.0
 */
export const bytes = (limits?: Limits): Extractor<Uint8Array> => {
  checkExtractorOptions('Extractor.bytes', limits)
  return (request) => async () =>
    pipe(
      await readBody(request, limits?.maxBytes ?? MAX_BYTES),
      E.map((shared) => shared.slice())
    )
}

/**
 * The body's text, whatever its type, in the encoding of its byte-order mark, or the `charset` that it names, or UTF-8.
 *
 * @category body
 * @since 0.1.0
 */
export const text = (limits?: Limits): Extractor<string> => {
  checkExtractorOptions('Extractor.text', limits)
  return (request) => async () =>
    pipe(
      await readContent(request, limits),
      E.chain((bytes) => textByLabel('body', bytes, contentTypeOf(request).charset))
    )
}

/**
 * A body of type `application/json`, or of a type that ends in `+json`. If it is valid UTF-8 it is read as that,
 * unless its `charset` is UTF-16. To a request with no body, the extractor doesn't apply.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Extractor from 'fp-ts-any-of/http/Extractor'
 *
 * const request = new Request('http://localhost/', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '[1]' })
 * Extractor.json(t.array(t.number))(request)().then((result) => assert.deepStrictEqual(result, E.right([1])))
 *
 * @category body
 * @since 0.1.0
 */
export const json = <A>(codec: t.Decoder<unknown, A>, options?: Limits & Options): Extractor<A> => {
  checkCodec('Extractor.json', 'the codec', codec)
  checkExtractorOptions('Extractor.json', options)
  return (request) => async () => {
    const { mediaType, charset } = contentTypeOf(request)
    if (!isJson(mediaType)) return otherType('application/json')
    return parsing(request, options, (body) =>
      pipe(
        textPreferringUtf8('body', body, charset),
        E.chain((text) => parseJson(text, options?.maxDepth ?? MAX_DEPTH)),
        E.chain(({ value, depth }) => validate(codec, value, 'body', { messages: options?.messages, depth }))
      )
    )
  }
}

/**
 * A urlencoded or multipart body, as a record of strings and `File`s. A repeated field becomes an array. Where there is
 * no body and the codec refuses that, the extractor doesn't apply; but an empty urlencoded POST, PUT or PATCH is a form.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Extractor from 'fp-ts-any-of/http/Extractor'
 *
 * const order = Extractor.form(t.partial({ toppings: t.array(t.string), note: t.string }), { lists: true, blank: 'absent' })
 * const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams('toppings=ham&note=') })
 * order(request)().then((result) => assert.deepStrictEqual(result, E.right({ toppings: ['ham'] })))
 *
 * @category body
 * @since 0.1.0
 */
export const form = <A>(codec: t.Decoder<unknown, A>, options?: Limits & FieldOptions): Extractor<A> => {
  checkCodec('Extractor.form', 'the codec', codec)
  checkExtractorOptions('Extractor.form', options)
  return (request) => async () => {
    const type = contentTypeOf(request)
    if (type.mediaType !== URLENCODED && type.mediaType !== MULTIPART) return otherType(`${URLENCODED} or ${MULTIPART}`)
    return parsing(request, options, async (body) =>
      pipe(
        type.mediaType === MULTIPART ? await parseMultipart(body, type) : parseUrlencoded(body, type.charset),
        E.chain((fields) => validateFields(codec, sent(fields, options), 'form', options))
      )
    )
  }
}

/**
 * The query string, as a record of strings. A repeated parameter becomes an array. Where the codec fails and the query
 * has none of the keys that it declares, the extractor doesn't apply.
 *
 * A number in place of the options is ignored, so that `codecs.map(query)` works.
 *
 * @category head
 * @since 0.1.0
 */
export const query = <A>(codec: t.Decoder<unknown, A>, options?: FieldOptions | number): Extractor<A> => {
  checkCodec('Extractor.query', 'the codec', codec)
  checkExtractorOptions('Extractor.query', options)
  return (request) => async () => {
    const settings = optionsOf(options)
    return pipe(
      parseQuery(request.url),
      E.map((fields) => sent(fields, settings)),
      E.chain((fields) =>
        pipe(
          validateFields(codec, fields, 'query', settings),
          E.mapLeft((rejection) => (appliesTo(codec, fields) ? rejection : asMissing('query')(rejection)))
        )
      )
    )
  }
}

/**
 * One header. Where it is missing the codec sees `undefined`, and if it refuses that, the extractor doesn't apply.
 *
 * @category head
 * @since 0.1.0
 */
export const header = <A>(name: string, codec: t.Decoder<unknown, A>, options?: Options): Extractor<A> => {
  if (typeof name !== 'string') wrongArgument('Extractor.header', 'the name', 'a string', name)
  checkCodec('Extractor.header', 'the codec', codec)
  checkExtractorOptions('Extractor.header', options)
  return (request) => async () => {
    const value = request.headers.get(name) ?? undefined
    const result = validate(codec, value, `header ${name}`, { messages: options?.messages, prefix: [name] })
    return value === undefined ? E.mapLeft(asMissing(`header ${name}`))(result) : result
  }
}

type Arm<A> = () => Promise<Outcome<A>>

/** The first success, or both rejections. */
const inOrder = async <A>(first: Arm<A>, second: Arm<A>): Promise<Outcome<A>> => {
  const x = await first()
  return E.isRight(x)
    ? x
    : pipe(
        await second(),
        E.mapLeft((y) => Semigroup.concat(x.left, y))
      )
}

const strategies: { readonly [S in Strategy]: <A>(l: Arm<A>, r: Arm<A>) => Promise<Outcome<A>> } = {
  preferLeft: inOrder,
  preferRight: (l, r) => inOrder(r, l),
  fastest: async (l, r) => {
    const [x, y] = [l(), r()]
    const first = await Promise.race([x, y])
    return E.isRight(first)
      ? first
      : inOrder(
          () => x,
          () => y
        )
  },
  exclusive: async (l, r) => {
    const [x, y] = await Promise.all([l(), r()])
    return E.isRight(x) && E.isRight(y)
      ? E.left(refused(409, 'The request has both of two forms, where only one is allowed'))
      : inOrder(
          async () => x,
          async () => y
        )
  }
}

const armOf =
  <A, B>(extractor: Extractor<A>, request: Request, f: (a: A) => B): Arm<B> =>
  async () =>
    E.map(f)(await extractor(request)())

/**
 * One form or the other; by default the left is tried first. For more than two, see `oneOf`.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as Extractor from 'fp-ts-any-of/http/Extractor'
 *
 * const Login = t.type({ user: t.string })
 * const login = Extractor.either(Extractor.json(Login), Extractor.form(Login))
 * const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams({ user: 'ann' }) })
 * login(request)().then((result) => assert.deepStrictEqual(result, E.right(E.right({ user: 'ann' }))))
 *
 * @category choice
 * @since 0.1.0
 */
export const either = <L, R>(
  left: Extractor<L>,
  right: Extractor<R>,
  options?: { readonly strategy?: Strategy }
): Extractor<Either<L, R>> => {
  checkParts('Extractor.either', 'an extractor', { left, right })
  checkExtractorOptions('Extractor.either', options)
  if (!hasOwn(strategies, options?.strategy ?? 'preferLeft'))
    throw new TypeError(`Extractor.either: strategy must be one of ${quoteAll(Object.keys(strategies))}`)
  return (request) => () =>
    strategies[options?.strategy ?? 'preferLeft'](
      armOf(left, request, E.left<L, R>),
      armOf(right, request, E.right<L, R>)
    )
}

/**
 * The first of a record or a tuple of extractors that succeeds, in key order, which puts integer keys first; later ones
 * don't run. An arm that fails is passed over even if it applied, so a last arm that always succeeds hides every
 * rejection.
 *
 * @category choice
 * @since 0.1.0
 */
export function oneOf<M extends Arms<Extractor<unknown>> | []>(
  extractors: M
): Extractor<OneOfArms<{ [K in keyof M]: M[K] extends Extractor<infer A> ? A : never }>>
export function oneOf(extractors: Arms<Extractor<unknown>>): Extractor<Case> {
  checkArms('Extractor.oneOf', 'an extractor', extractors)
  const arms = armsOf(extractors)
  if (arms.length === 0) throw new Error('Cannot build Extractor.oneOf: it has no arms')
  return (request) =>
    arms
      .map(([_tag, extractor]) => armOf(extractor, request, (value): Case => ({ _tag, value })))
      .reduceRight((rest, arm) => () => inOrder(arm, rest))
}

const sideOf = <A>(outcome: Outcome<A>): Option<A> => (E.isRight(outcome) ? some(outcome.right) : none)

/** Runs both. `onNeither` gets the rejections where neither applies. */
const sides =
  <L, R, N>(
    left: Extractor<L>,
    right: Extractor<R>,
    onNeither: (rejection: Rejection) => Outcome<N>
  ): Extractor<EitherOrBoth<L, R> | N> =>
  (request) =>
  async () => {
    const [l, r] = await Promise.all([left(request)(), right(request)()])
    const value = fromOptions(sideOf(l), sideOf(r))
    const rejections = [l, r].flatMap((outcome) => (outcome._tag === 'Left' ? [outcome.left] : []))
    if (rejections.some(({ applied }) => applied)) return E.left(rejections.reduce(Semigroup.concat))
    return value._tag === 'Neither' ? onNeither(rejections.reduce(Semigroup.concat)) : E.right(value)
  }

/**
 * One form, the other, or both. An arm that doesn't apply is absent; one that applies and fails rejects the request,
 * and so does having neither.
 *
 * @category choice
 * @since 0.1.0
 */
export const eitherOrBoth = <L, R>(left: Extractor<L>, right: Extractor<R>): Extractor<EitherOrBoth<L, R>> => {
  checkParts('Extractor.eitherOrBoth', 'an extractor', { left, right })
  return sides<L, R, never>(left, right, E.left)
}

/**
 * As `eitherOrBoth`, but a request with neither form gives Neither.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as t from 'io-ts'
 * import * as AO from 'fp-ts-any-of/AnyOf'
 * import * as Extractor from 'fp-ts-any-of/http/Extractor'
 *
 * const range = Extractor.anyOf(Extractor.query(t.strict({ from: t.string })), Extractor.query(t.strict({ to: t.string })))
 * range(new Request('http://localhost/?to=z'))().then((result) => assert.deepStrictEqual(result, E.right(AO.right({ to: 'z' }))))
 *
 * @category choice
 * @since 0.1.0
 */
export const anyOf = <L, R>(left: Extractor<L>, right: Extractor<R>): Extractor<AnyOf<L, R>> => {
  checkParts('Extractor.anyOf', 'an extractor', { left, right })
  return sides(left, right, () => E.right(neither))
}
