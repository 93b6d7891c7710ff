// Forms and query strings as records. A repeated name becomes an array.
import { type Either, left, right } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { hasOwn, setOwn, type UnknownRecord } from '../../internal/record'
import { type Decode, invalidText, readText } from './text'

type Entry = readonly [name: string, value: string | Blob]

const toRecord = (entries: Iterable<Entry>): UnknownRecord => {
  const record: Record<string, Entry[1] | Array<Entry[1]>> = {}
  for (const [name, value] of entries) {
    const earlier = hasOwn(record, name) ? record[name] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else setOwn(record, name, earlier === undefined ? value : [earlier, value])
  }
  return record
}

const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [0x20, 0x25, 0x26, 0x2b, 0x3d]

const unescape = (bytes: Uint8Array): Uint8Array => {
  const out = new Uint8Array(bytes.length)
  let length = 0
  for (let i = 0; i < bytes.length; i++) {
    const hex = bytes[i] === PERCENT ? String.fromCharCode(bytes[i + 1], bytes[i + 2]) : ''
    const isEscape = hex !== '' && /^[\da-f]{2}$/i.test(hex)
    out[length++] = isEscape ? parseInt(hex, 16) : bytes[i] === PLUS ? SPACE : bytes[i]
    if (isEscape) i += 2
  }
  return out.subarray(0, length)
}

const indexOrEnd = (bytes: Uint8Array, byte: number, from: number): number => {
  const index = bytes.indexOf(byte, from)
  return index < 0 ? bytes.length : index
}

function* pairs(bytes: Uint8Array, decode: Decode): Iterable<Entry> {
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = indexOrEnd(bytes, AMPERSAND, start)
    if (end === start) continue
    const pair = bytes.subarray(start, end)
    const split = indexOrEnd(pair, EQUALS, 0)
    yield [decode(unescape(pair.subarray(0, split))), decode(unescape(pair.subarray(split + 1)))]
  }
}

/** Not URLSearchParams, which knows only UTF-8 and turns what isn't into U+FFFD. */
export const parseUrlencoded = (what: string, bytes: Uint8Array, charset: string): Either<Rejection, UnknownRecord> =>
  readText(what, bytes, charset, (bytes, decode) => toRecord(pairs(bytes, decode)))

const replacementsIn = (bytes: Uint8Array): number =>
  bytes.reduce((count, byte, i) => count + Number(byte === 0xef && bytes[i + 1] === 0xbf && bytes[i + 2] === 0xbd), 0)

/** The platform's parser turns what isn't UTF-8 into U+FFFD, so it has garbled the text if it gives more than were sent. */
const isGarbled = async (
  entries: ReadonlyArray<readonly [string, FormDataEntryValue]>,
  sent: Uint8Array
): Promise<boolean> => {
  const text = entries.map(([name, value]) => name + (typeof value === 'string' ? value : value.name)).join()
  if (!text.includes('\ufffd')) return false
  const parsed = new Blob([text, ...entries.map(([, value]) => value).filter((value) => typeof value !== 'string')])
  return replacementsIn(new Uint8Array(await parsed.arrayBuffer())) > replacementsIn(sent)
}

export const parseMultipart = async (
  bytes: Uint8Array,
  headers: Headers
): Promise<Either<Rejection, UnknownRecord>> => {
  const form = await new Response(bytes.slice(), { headers }).formData().catch(() => undefined)
  if (form === undefined) return left(refused(400, 'The body is not valid multipart/form-data'))
  const entries = [...form]
  return (await isGarbled(entries, bytes)) ? left(invalidText('text of the form', 'utf-8')) : right(toRecord(entries))
}
