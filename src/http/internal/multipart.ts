// The parts of a multipart form as its fields.
import { type Either, left, right, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { atField, because } from './cause'
import { decode, isUtf16 } from './charset'
import { type ContentType, parseContentType } from './contentType'
import { fileNameOf, unescapeName } from './disposition'
import { fromBase64, fromQuotedPrintable, fromStandIns } from './escapes'
import { addField, type Fields, type Value } from './fields'
import { type Part, partsOf } from './parts'
import { CHARSET_FIELD, declaredCharset, textByLabel, textPreferringUtf8, yieldsToUtf8 } from './text'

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

const byOwnLabel = (bytes: Uint8Array, label: string): Either<Rejection, string> =>
  (yieldsToUtf8(label) ? textPreferringUtf8 : textByLabel)(WHAT, bytes, label)

/** The standard gives the whole form no charset, so it is a last resort. */
const byFormLabel = (bytes: Uint8Array, label: string | undefined): Either<Rejection, string> => {
  const text = textByLabel(WHAT, bytes)
  if (label === undefined || (text._tag === 'Right' && !(isUtf16(label) && bytes.includes(0)))) return text
  return textByLabel(WHAT, bytes, label)
}

/** A browser writes names in the charset of the form, as it does values. */
const nameOf = (part: Part, sent: string, declared: string | undefined): Either<Rejection, string> => {
  if (!part.hasStandIns) return right(sent)
  const bytes = fromStandIns(sent)
  return declared === undefined ? decode(WHAT, bytes, 'utf-8') : byOwnLabel(bytes, declared)
}

/** A part of these types is a file even with no `filename`, which RFC 7578 makes optional. SVG is text. */
const BINARY = /^(?:image|audio|video|font)\/[^+]+$|^application\/(?:octet-stream|pdf|zip|gzip)$/

/** Under such a name, text that is valid UTF-8 is read as that whatever its label, as `Request.formData` reads it. */
const hasControl = (name: string): boolean => /[^\t -~\x80-\uffff]/.test(name)

/** It runs for each of tens of thousands of parts, where `pipe` and `chain` would take most of the time. */
const valueOf = (part: Part, declared: string | undefined, formLabel: string | undefined): Either<Rejection, Value> => {
  const content = contentOf(part)
  if (content._tag === 'Left') return content
  const filename = fileNameOf(part, (sent) => nameOf(part, sent, declared))
  if (filename._tag === 'Left') return filename
  const type = part.type ? parseContentType(part.type) : undefined
  if (filename.right !== undefined || (type !== undefined && BINARY.test(type.mediaType)))
    return right(new File([content.right.slice()], filename.right ?? '', { type: part.type ?? 'text/plain' }))
  // curl sends this for `-F f=@a,b`. RFC 7578 deprecates it, and as text it would pass for the field's value.
  if (type?.mediaType === 'multipart/mixed')
    return left(refused(415, 'A part of the form is multipart/mixed; send each file as a part of its own'))
  const label = type?.charset || declared
  if (label !== undefined && hasControl(part.name)) return textPreferringUtf8(WHAT, content.right, label)
  return label === undefined ? byFormLabel(content.right, formLabel) : byOwnLabel(content.right, label)
}

export const parseMultipart = (body: Uint8Array, { boundary, charset }: ContentType): Either<Rejection, Fields> => {
  if (boundary === undefined) return left(refused(400, 'The content type multipart/form-data needs a boundary'))
  const parts = partsOf(body, boundary)
  if (parts._tag === 'Left') return parts
  const declared = declaredCharset(parts.right.find(({ name }) => name === CHARSET_FIELD)?.bytes)
  const fields: Fields = {}
  for (const part of parts.right) {
    const sent = nameOf(part, part.name, declared)
    if (sent._tag === 'Left') return left(because(sent.left, `see the name of part ${parts.right.indexOf(part) + 1}`))
    const name = unescapeName(sent.right)
    const value = valueOf(part, declared, charset)
    if (value._tag === 'Left') return left(atField(value.left, name))
    addField(fields, name, value.right)
  }
  return right(fields)
}
