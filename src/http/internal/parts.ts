// A multipart body as its parts.
import { type Either, right } from 'fp-ts/Either'
import type { Rejection } from '../Rejection'
import { bareLineFeed, malformed, sectionsOf } from './boundaries'
import { hasAt, indexOf } from './bytes'
import { decode } from './charset'
import { type Disposition, parseDisposition } from './disposition'
import { toStandIns } from './escapes'

export interface Part extends Disposition {
  readonly type: string | undefined
  readonly transferEncoding: string | undefined
  /** Whether its headers aren't UTF-8, so that its names are as `toStandIns` gives them. */
  readonly hasStandIns: boolean
  readonly bytes: Uint8Array
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+(?=:)/

/** By name in lower case; the last of a name counts. `undefined` if a line is no header. */
const headersIn = (text: string): ReadonlyMap<string, string> | undefined => {
  const headers = new Map<string, string>()
  // A line that starts with white space goes on with the one before.
  for (const line of text.replace(/\r\n(?=[ \t])/g, '').split('\r\n')) {
    const name = HEADER_NAME.exec(line)?.[0]
    if (name === undefined) return undefined
    headers.set(name.toLowerCase(), line.slice(name.length + 1).trim())
  }
  return headers
}

/** A part with no content needs no blank line. */
const endOfHeaders = (section: Uint8Array): number => {
  const blank = indexOf(section, '\r\n\r\n', 0)
  return blank === -1 && hasAt(section, '\r\n', section.length - 2) ? section.length - 2 : blank
}

const partOf = (section: Uint8Array, number: number): Either<Rejection, Part> => {
  if (hasAt(section, '\r\n', 0)) return malformed(`part ${number} has no headers`)
  const end = endOfHeaders(section)
  const head = end === -1 ? section : section.subarray(0, end)
  const utf8 = decode('header', head, 'utf-8')
  const text = utf8._tag === 'Right' ? utf8.right : toStandIns(head)
  if (/(?:^|[^\r])\n/.test(text)) return bareLineFeed()
  if (end === -1) return malformed(`part ${number} has no blank line after its headers`)
  const headers = headersIn(text)
  if (headers === undefined) return malformed(`part ${number} has a line among its headers that is no header`)
  const disposition = parseDisposition(headers.get('content-disposition') ?? '')
  if (disposition === undefined)
    return malformed(`part ${number} has no name, as in Content-Disposition: form-data; name="a"`)
  return right({
    name: disposition.name,
    filename: disposition.filename,
    extended: disposition.extended,
    type: headers.get('content-type'),
    transferEncoding: headers.get('content-transfer-encoding'),
    hasStandIns: utf8._tag === 'Left',
    bytes: section.subarray(end + 4)
  })
}

export const partsOf = (body: Uint8Array, boundary: string): Either<Rejection, ReadonlyArray<Part>> => {
  const sections = sectionsOf(body, boundary)
  if (sections._tag === 'Left') return sections
  const parts: Array<Part> = []
  for (const section of sections.right) {
    const part = partOf(section, parts.length + 1)
    if (part._tag === 'Left') return part
    parts.push(part.right)
  }
  return right(parts)
}
