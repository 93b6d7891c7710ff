// From a request's bytes to text, by its Content-Type. What can't be read right is refused, never garbled.
import { type Either, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'

export interface ContentType {
  /** In lower case, without parameters; empty if there is no header. */
  readonly mediaType: string
  readonly charset: string
}

// A quoted value is matched whole, so that a `;charset=` inside one isn't taken for a parameter.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g

export const contentTypeOf = (request: Request): ContentType => {
  const header = (request.headers.get('content-type') ?? '').toLowerCase()
  const charset = [...header.matchAll(PARAMETER)].find(([, name]) => name === 'charset')
  return { mediaType: header.split(';')[0].trim(), charset: charset?.[2] || charset?.[3] || 'utf-8' }
}

export const invalidText = (what: string, charset: string): Rejection =>
  refused(400, `The ${what} is not valid ${charset}`)

/** Throws on bytes that aren't valid. */
export type Decode = (bytes: Uint8Array) => string

const decoderFor = (charset: string): Decode => {
  const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true })
  if (decoder.encoding === 'utf-8') return (bytes) => decoder.decode(bytes)
  // TextDecoder takes these names for windows-1252, in which every byte is valid.
  const isAscii = charset === 'us-ascii' || charset === 'ascii'
  return (bytes) => {
    if (isAscii && bytes.some((byte) => byte > 0x7f)) throw new TypeError()
    // In one call, some versions of Node read windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  }
}

const MARKS: ReadonlyArray<{
  readonly bytes: ReadonlyArray<number>
  readonly charset: string
  readonly under: RegExp
}> = [
  { bytes: [0xef, 0xbb, 0xbf], charset: 'utf-8', under: /^(?!utf-16)/ },
  { bytes: [0xff, 0xfe], charset: 'utf-16le', under: /^utf-16/ },
  { bytes: [0xfe, 0xff], charset: 'utf-16be', under: /^utf-16/ }
]

/** Runs `read` on the bytes after any byte-order mark, which says better than the header what they are. */
export const readText = <A>(
  what: string,
  bytes: Uint8Array,
  declared: string,
  read: (bytes: Uint8Array, decode: Decode) => A
): Either<Rejection, A> => {
  const mark = MARKS.find((mark) => mark.under.test(declared) && mark.bytes.every((byte, i) => bytes[i] === byte))
  const charset = mark?.charset ?? declared
  const decode = tryCatch(
    () => decoderFor(charset),
    () => refused(415, `The charset ${JSON.stringify(charset)} is not known`)
  )
  if (decode._tag === 'Left') return decode
  return tryCatch(
    () => read(bytes.subarray(mark?.bytes.length), decode.right),
    () => invalidText(what, charset)
  )
}

export const bodyText = (bytes: Uint8Array, { charset }: ContentType): Either<Rejection, string> =>
  readText('body', bytes, charset, (bytes, decode) => decode(bytes))
