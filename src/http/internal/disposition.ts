// The Content-Disposition of a part of a form, as browsers, curl, .NET, Java and Go each write it.
import { chain, type Either, getOrElse, map, right } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { Rejection } from '../Rejection'
import { decode } from './charset'
import { fromBase64, fromPercent } from './escapes'

/** The parameters, unquoted and otherwise as they were sent. */
export interface Disposition {
  readonly name: string
  readonly filename: string | undefined
  /** `filename*` */
  readonly extended: string | undefined
}

/** To a browser a backslash is a character like any other, even before the closing quote. */
const AS_IN_HTML = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"\s*|(?![\s"])([^;]*))/y
const AS_IN_MIME = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"\s*|(?![\s"])([^;]*))/y

/** `undefined` unless the pattern reads all of the text. */
const parametersIn = (
  text: string,
  pattern: RegExp,
  unquote: (quoted: string) => string
): ReadonlyMap<string, string> | undefined => {
  const parameters = new Map<string, string>()
  let end = 0
  // Not `matchAll`, which copies the pattern for every part. The last `exec` fails, and so rewinds it.
  for (let match; (match = pattern.exec(text)); end = pattern.lastIndex)
    parameters.set(match[1].toLowerCase(), match[3]?.trim() ?? unquote(match[2]))
  return /[^\s;]/.test(text.slice(end)) ? undefined : parameters
}

/** `undefined` unless it is `form-data` with a name. */
export const parseDisposition = (header: string): Disposition | undefined => {
  const text = /^form-data\s*(;.*)/is.exec(header)?.[1]
  if (text === undefined) return undefined
  const parameters =
    parametersIn(text, AS_IN_HTML, (quoted) => quoted) ??
    parametersIn(text, AS_IN_MIME, (quoted) => quoted.replace(/\\(["\\])/g, '$1'))
  const name = parameters?.get('name')
  if (parameters === undefined || name === undefined) return undefined
  return { name, filename: parameters.get('filename'), extended: parameters.get('filename*') }
}

/** Browsers escape three characters. .NET writes a name that isn't ASCII as an encoded word of RFC 2047. */
export const unescapeName = (name: string): string => {
  const word = /^=\?utf-8\?b\?((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)\?=$/i.exec(name)
  if (word === null) return name.replace(/%(0a|0d|22)/gi, decodeURIComponent)
  return pipe(
    decode('name', fromBase64(word[1]), 'utf-8'),
    getOrElse(() => name)
  )
}

/** `undefined` for a part that has none. A `filename*` of RFC 8187 comes first. `read` gives a parameter's text. */
export const fileNameOf = (
  { filename, extended }: Disposition,
  read: (sent: string) => Either<Rejection, string>
): Either<Rejection, string | undefined> => {
  const parts = extended?.match(/^([^']+)'[^']*'(.*)/)
  if (parts)
    return pipe(
      read(parts[2]),
      chain((text) => decode('name of a file', fromPercent(text), parts[1].toLowerCase()))
    )
  const plain = filename ?? extended
  return plain === undefined ? right(undefined) : map(unescapeName)(read(plain))
}
