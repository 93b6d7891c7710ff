// Bytes in a known charset as text. What the platform can't read right is refused, never garbled.
import { type Either, left, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'

/** The Encoding Standard's name for a charset, if the platform has it. */
export const encodingOf = (charset: string): string | undefined => {
  if (charset === 'utf-8') return charset
  try {
    return new TextDecoder(charset).encoding
  } catch {
    return undefined
  }
}

export const isUtf16 = (charset: string): boolean => encodingOf(charset)?.startsWith('utf-16') === true

const invalidText = (what: string, charset: string): Rejection => refused(400, `The ${what} is not valid ${charset}`)

/** These encodings have no C1 controls or no private characters. Node gives those for bytes that its tables lack. */
const MISREAD: { readonly [encoding: string]: RegExp | undefined } = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/,
  'windows-874': /[\ue000-\uf8ff]/
}

const CONTROLS = [0x1a, 0x1c, 0x7f]

/** Node's tables for these two are IBM's, in which three controls change places. */
const withOwnControls = (text: string, decoder: TextDecoder): string => {
  if (decoder.encoding !== 'shift_jis' && decoder.encoding !== 'ibm866') return text
  const given = decoder.decode(Uint8Array.from(CONTROLS))
  return text.replace(new RegExp(`[${given}]`, 'g'), (control) => String.fromCharCode(CONTROLS[given.indexOf(control)]))
}

const decoderFor = (encoding: string): TextDecoder => new TextDecoder(encoding, { fatal: true, ignoreBOM: true })

/** Shared, since making a decoder takes longer than decoding a field. */
const UTF8 = /*#__PURE__*/ decoderFor('utf-8')

/** Throws on bytes that aren't valid. */
const decodeOrThrow = (bytes: Uint8Array, charset: string, encoding: string): string => {
  if (encoding === 'utf-8') return UTF8.decode(bytes)
  // The standard reads GBK as GB18030. Node has an older table for it, with no euro sign.
  const decoder = decoderFor(encoding === 'gbk' ? 'gb18030' : encoding)
  // TextDecoder takes these names for windows-1252, in which every byte is valid.
  if ((charset === 'us-ascii' || charset === 'ascii') && bytes.some((byte) => byte > 0x7f)) throw new TypeError()
  // In one call, some versions of Node read windows-1252 as Latin-1, which has no euro sign.
  return withOwnControls(decoder.decode(bytes, { stream: true }) + decoder.decode(), decoder)
}

/** A byte-order mark is text like any other. */
export const decode = (what: string, bytes: Uint8Array, charset: string): Either<Rejection, string> => {
  const encoding = encodingOf(charset)
  if (encoding === undefined) return left(refused(415, `The charset ${JSON.stringify(charset)} is not known`))
  const text = tryCatch(
    () => decodeOrThrow(bytes, charset, encoding),
    () => invalidText(what, charset)
  )
  return text._tag === 'Right' && MISREAD[encoding]?.test(text.right)
    ? left(refused(415, `The ${what} has bytes that this server cannot read as ${charset}; send UTF-8`))
    : text
}
