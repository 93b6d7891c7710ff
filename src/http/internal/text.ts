// Which charset some bytes are in, where their label, a byte-order mark and the bytes themselves may disagree.
import { type Either, isRight } from 'fp-ts/Either'
import type { Rejection } from '../Rejection'
import { decode, encodingOf, isUtf16 } from './charset'

interface Mark {
  readonly bytes: ReadonlyArray<number>
  readonly charset: string
  /** Whether it is a mark under this label, and not the first letters of the text. */
  readonly counts: (label: string, bytes: Uint8Array) => boolean
}

/** In a legacy charset the two bytes are letters, but text in one has no zero bytes. */
const mayBeUtf16: Mark['counts'] = (label, bytes) => {
  const encoding = encodingOf(label)
  return encoding !== undefined && (encoding.startsWith('utf-') || bytes.includes(0))
}

const MARKS: ReadonlyArray<Mark> = [
  { bytes: [0xef, 0xbb, 0xbf], charset: 'utf-8', counts: (label) => !label.startsWith('utf-16') },
  // It can't be read, and mustn't pass for the next.
  { bytes: [0xff, 0xfe, 0, 0], charset: 'utf-32le', counts: (label) => !isUtf16(label) },
  { bytes: [0xff, 0xfe], charset: 'utf-16le', counts: mayBeUtf16 },
  { bytes: [0xfe, 0xff], charset: 'utf-16be', counts: mayBeUtf16 }
]

export interface Encoded {
  readonly bytes: Uint8Array
  readonly charset: string
}

/** The bytes after any byte-order mark, which says better than the label what they are. */
export const afterMark = (bytes: Uint8Array, label = 'utf-8'): Encoded => {
  const mark = MARKS.find((mark) => mark.bytes.every((byte, i) => bytes[i] === byte) && mark.counts(label, bytes))
  return { bytes: bytes.subarray(mark?.bytes.length), charset: mark?.charset ?? label }
}

export const textByLabel = (what: string, marked: Uint8Array, label?: string): Either<Rejection, string> => {
  const { bytes, charset } = afterMark(marked, label)
  return decode(what, bytes, charset)
}

/** Text in these passes for UTF-8, and means something else. */
const PASSES_FOR_UTF8 = /utf-?(7|16|32)|2022/

/** For a label that clients put on UTF-8 too: it serves only where the bytes are something else. */
export const textPreferringUtf8 = (what: string, bytes: Uint8Array, label = 'utf-8'): Either<Rejection, string> => {
  if (isUtf16(label) || PASSES_FOR_UTF8.test(label)) return textByLabel(what, bytes, label)
  const text = textByLabel(what, bytes)
  return isRight(text) ? text : textByLabel(what, bytes, label)
}

/** Java's clients label text ISO-8859-1 or US-ASCII unless told otherwise, whatever its bytes. */
export const yieldsToUtf8 = (label: string): boolean => (encodingOf(label) ?? 'windows-1252') === 'windows-1252'

/** A browser puts the charset of a form in a hidden input of this name. */
export const CHARSET_FIELD = '_charset_'

/** The value of that field, if it is a charset in which the field itself could have been written. */
export const declaredCharset = (value: Uint8Array | undefined): string | undefined => {
  const label = new TextDecoder().decode(value).toLowerCase()
  return encodingOf(label) === undefined || isUtf16(label) ? undefined : label
}
