// Not URLSearchParams, which knows only UTF-8 and turns what isn't into U+FFFD.
import { chain, type Either, left, map } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { refused, type Rejection } from '../Rejection'
import { decode, isUtf16 } from './charset'
import { escapeAt } from './escapes'
import { addField, type Fields } from './fields'
import { afterMark } from './text'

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

const parse = (what: string, form: Uint8Array, charset: string): Either<Rejection, Fields> => {
  const { bytes, zeros } = flatten(form)
  return pipe(
    decode(what, bytes, charset),
    map((text) => fieldsIn(text, zeros))
  )
}

const parseText = (what: string, text: string): Either<Rejection, Fields> =>
  parse(what, new TextEncoder().encode(text), 'utf-8')

export const parseQuery = (url: string): Either<Rejection, Fields> => parseText('query', new URL(url).search.slice(1))

/** Clients mean several things by a form in UTF-16. Only a byte-order mark shows that the body itself is in it. */
export const parseUrlencoded = (body: Uint8Array, label: string | undefined): Either<Rejection, Fields> => {
  const { bytes, charset } = afterMark(body, label)
  if (body.length === 0 || !isUtf16(charset)) return parse('form', bytes, charset)
  return bytes.length === body.length
    ? left(refused(415, `A form in ${charset} needs a byte-order mark; send UTF-8`))
    : pipe(
        decode('form', bytes, charset),
        chain((text) => parseText('form', text))
      )
}
