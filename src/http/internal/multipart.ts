// The parts of a multipart form as its fields.
import { type Either, left, right, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { encodingOf, isUtf16 } from './charset'
import { type ContentType, parseContentType } from './contentType'
import { fileNameOf, unescapeName } from './disposition'
import { fromBase64, fromQuotedPrintable } from './escapes'
import { addField, type Fields, type Value } from './fields'
import { type Part, partsOf } from './parts'
import { textByLabel, textPreferringUtf8 } from './text'

const WHAT = 'text of the form'

const contentOf = ({ bytes, transferEncoding }: Part): Either<Rejection, Uint8Array> => {
  const encoding = transferEncoding?.toLowerCase()
  if (encoding !== 'base64' && encoding !== 'quoted-printable') return right(bytes)
  return tryCatch(
    () =>
      (encoding === 'base64' ? fromBase64 : fromQuotedPrintable)(
        new TextDecoder('utf-8', { fatal: true }).decode(bytes)
      ),
    () => refused(400, `A part of the form is not valid ${encoding}`)
  )
}

/** Java's clients label text ISO-8859-1 or US-ASCII unless told otherwise, whatever its bytes. */
const byOwnLabel = (bytes: Uint8Array, label: string): Either<Rejection, string> => {
  const encoding = encodingOf(label)
  const read = encoding === undefined || encoding === 'windows-1252' ? textPreferringUtf8 : textByLabel
  return read(WHAT, bytes, label)
}

/** The standard gives the whole form no charset, so it is a last resort. */
const byFormLabel = (bytes: Uint8Array, label: string | undefined): Either<Rejection, string> => {
  const text = textByLabel(WHAT, bytes)
  if (label === undefined || (text._tag === 'Right' && !(isUtf16(label) && bytes.includes(0)))) return text
  return textByLabel(WHAT, bytes, label)
}

/** What a browser puts in a hidden input named `_charset_`. */
const charsetField = (parts: ReadonlyArray<Part>): string | undefined => {
  const part = parts.find(({ name }) => name === '_charset_')
  const label = new TextDecoder().decode(part?.bytes).toLowerCase()
  return encodingOf(label) === undefined || isUtf16(label) ? undefined : label
}

/** It runs for each of tens of thousands of parts, where `pipe` and `chain` would take most of the time. */
const valueOf = (part: Part, declared: string | undefined, formLabel: string | undefined): Either<Rejection, Value> => {
  const content = contentOf(part)
  if (content._tag === 'Left') return content
  const filename = fileNameOf(part)
  if (filename._tag === 'Left') return filename
  if (filename.right !== undefined)
    return right(new File([content.right.slice()], filename.right, { type: part.type ?? 'text/plain' }))
  const type = part.type ? parseContentType(part.type) : undefined
  // curl sends this for `-F f=@a,b`. RFC 7578 deprecates it, and as text it would pass for the field's value.
  if (type?.mediaType === 'multipart/mixed')
    return left(refused(415, 'A part of the form is multipart/mixed; send each file as a part of its own'))
  const label = type?.charset || declared
  return label === undefined ? byFormLabel(content.right, formLabel) : byOwnLabel(content.right, label)
}

export const parseMultipart = async (
  body: Uint8Array,
  { boundary, charset }: ContentType
): Promise<Either<Rejection, Fields>> => {
  if (boundary === undefined) return left(refused(400, 'The content type multipart/form-data needs a boundary'))
  const parts = await partsOf(body, boundary)
  if (parts._tag === 'Left') return parts
  const declared = charsetField(parts.right)
  const fields: Fields = {}
  for (const part of parts.right) {
    const value = valueOf(part, declared, charset)
    if (value._tag === 'Left') return value
    addField(fields, unescapeName(part.name), value.right)
  }
  return right(fields)
}
