// Not URLSearchParams, which knows only UTF-8 and turns what isn't into U+FFFD.
import { chain, type Either, isRight, left, right } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { refused, type Rejection } from '../Rejection'
import { indexOf } from './bytes'
import { atField } from './cause'
import { decode, isUtf16 } from './charset'
import { escapeAt } from './escapes'
import { addField, type Fields } from './fields'
import { afterMark, CHARSET_FIELD, declaredCharset, yieldsToUtf8 } from './text'

const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [0x20, 0x25, 0x26, 0x2b, 0x3d]

/**
 * A form with its escapes undone and a zero for each separator. No charset has a zero inside a character, so the whole
 * can be decoded in one call, which is many times quicker than a call for each name and value.
 */
interface Flat {
  readonly bytes: Uint8Array
  /** What each zero stands for: `&`, `=` or itself. One more `&` ends the last field. */
  readonly zeros: Uint8Array
}

const flatten = (form: Uint8Array): Flat => {
  const [bytes, zeros] = [new Uint8Array(form.length), new Uint8Array(form.length + 1)]
  let length = 0
  let count = 0
  let isInValue = false
  for (let i = 0; i < form.length; i++, length++) {
    const byte = form[i]
    if (byte === AMPERSAND || (byte === EQUALS && !isInValue)) {
      zeros[count++] = byte
      isInValue = byte === EQUALS
      continue
    }
    const escaped = byte === PERCENT ? escapeAt(form, i) : undefined
    if (escaped !== undefined) i += 2
    bytes[length] = escaped ?? (byte === PLUS ? SPACE : byte)
    if (bytes[length] === 0) count++
  }
  zeros[count] = AMPERSAND
  return { bytes: bytes.subarray(0, length), zeros }
}

const fieldsIn = (text: string, zeros: Uint8Array): Fields => {
  const fields: Fields = {}
  let name: string | undefined
  let start = 0
  for (let end = 0, count = 0; end <= text.length; end++) {
    if (end < text.length && text.charCodeAt(end) !== 0) continue
    const separator = zeros[count++]
    if (separator === 0) continue
    const piece = text.slice(start, end)
    start = end + 1
    if (separator === EQUALS) name = piece
    else {
      if (name !== undefined) addField(fields, name, piece)
      else if (piece !== '') addField(fields, piece, '')
      name = undefined
    }
  }
  return fields
}

const unescaped = (what: string, form: Uint8Array, charset: string): Either<Rejection, string> =>
  decode(what, flatten(form).bytes, charset)

const upTo = (separator: number, form: Uint8Array): Uint8Array =>
  form.includes(separator) ? form.subarray(0, form.indexOf(separator)) : form

/** The first field that can't be read, of a form that has one. Halving takes far fewer calls than trying each. */
const faultyField = (form: Uint8Array, charset: string): Uint8Array => {
  const before = form.lastIndexOf(AMPERSAND, form.length >> 1)
  const cut = before === -1 ? form.indexOf(AMPERSAND) : before
  if (cut === -1) return form
  const first = form.subarray(0, cut)
  return faultyField(isRight(unescaped('', first, charset)) ? form.subarray(cut + 1) : first, charset)
}

const parse = (what: string, form: Uint8Array, charset: string): Either<Rejection, Fields> => {
  const { bytes, zeros } = flatten(form)
  const text = decode(what, bytes, charset)
  if (isRight(text)) return right(fieldsIn(text.right, zeros))
  const name = unescaped(what, upTo(EQUALS, faultyField(form, charset)), charset)
  return isRight(name) ? left(atField(text.left, name.right)) : text
}

const charsetField = (form: Uint8Array): string | undefined => {
  const start = `${CHARSET_FIELD}=`
  let at = indexOf(form, start, 0)
  while (at > 0 && form[at - 1] !== AMPERSAND) at = indexOf(form, start, at + 1)
  return at === -1 ? undefined : declaredCharset(flatten(upTo(AMPERSAND, form.subarray(at + start.length))).bytes)
}

/** A script may send a page's `_charset_` along with UTF-8, so that is tried too. */
const parseUnlabelled = (what: string, form: Uint8Array): Either<Rejection, Fields> => {
  const declared = charsetField(form)
  if (declared === undefined) return parse(what, form, 'utf-8')
  const [byField, asUtf8] = [parse(what, form, declared), parse(what, form, 'utf-8')]
  return isRight(asUtf8) && (yieldsToUtf8(declared) || !isRight(byField)) ? asUtf8 : byField
}

export const parseQuery = (url: string): Either<Rejection, Fields> =>
  parseUnlabelled('query', new TextEncoder().encode(new URL(url).search.slice(1)))

/** Clients mean several things by a form in UTF-16. Only a byte-order mark shows that the body itself is in it. */
export const parseUrlencoded = (body: Uint8Array, label: string | undefined): Either<Rejection, Fields> => {
  const { bytes, charset } = afterMark(body, label)
  const isMarked = bytes.length < body.length
  if (label === undefined && !isMarked) return parseUnlabelled('form', body)
  if (body.length === 0 || !isUtf16(charset)) return parse('form', bytes, charset)
  return isMarked
    ? pipe(
        decode('form', bytes, charset),
        chain((text) => parse('form', new TextEncoder().encode(text), 'utf-8'))
      )
    : left(refused(415, `A form in ${charset} needs a byte-order mark; send UTF-8`))
}
