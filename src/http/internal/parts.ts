// A multipart body as its parts.
import { type Either, left, right, tryCatch } from 'fp-ts/Either'
import { constUndefined, constVoid } from 'fp-ts/function'
import { make, type PartInfo } from 'multipasta'
import { refused, type Rejection } from '../Rejection'
import { invalidText } from './charset'
import { type Disposition, parseDisposition } from './disposition'

export interface Part extends Disposition {
  readonly type: string | undefined
  readonly transferEncoding: string | undefined
  readonly bytes: Uint8Array
}

const replacementsIn = (bytes: Uint8Array): number =>
  bytes.reduce((count, byte, i) => count + Number(byte === 0xef && bytes[i + 1] === 0xbf && bytes[i + 2] === 0xbd), 0)

const namesOf = ({ name, filename, extended }: Part): string => `${name},${extended ?? filename}`

/** Parsers turn what isn't UTF-8 into U+FFFD, so one has garbled the text if it gives more than were sent. */
const unlessGarbled = (parts: ReadonlyArray<Part>, sent: Uint8Array): Either<Rejection, ReadonlyArray<Part>> => {
  const given = [new TextEncoder().encode(parts.map(namesOf).join()), ...parts.map(({ bytes }) => bytes)]
  return given.reduce((count, bytes) => count + replacementsIn(bytes), 0) > replacementsIn(sent)
    ? left(invalidText('text of the form', 'utf-8'))
    : right(parts)
}

const headerOf = ({ headers }: PartInfo, name: string): string | undefined => {
  const value: string | ReadonlyArray<string> | undefined = headers[name]
  return (typeof value === 'object' ? value[value.length - 1] : value)?.trim()
}

/** `undefined` for a body that multipasta can't read. It throws on a `filename*` that isn't UTF-8. */
const byMultipasta = (body: Uint8Array, contentType: string): ReadonlyArray<Part> | undefined => {
  const parts: Array<Part> = []
  const empty = body.subarray(0, 0)
  let [started, ends] = [0, 0]
  make({
    headers: { 'content-type': contentType },
    // It passes over a part whose headers never end, without a word. This makes it report each part that starts.
    maxParts: 0,
    onError: ({ _tag }) => (started += Number(_tag === 'ReachedLimit')),
    // So that it limits no field's size, and decodes none.
    isFile: () => true,
    onField: constVoid,
    onFile: (info) => {
      // Its own reading of this header keeps escapes, and takes one that it doesn't understand for an empty name.
      const disposition = parseDisposition(headerOf(info, 'content-disposition') ?? '')
      if (disposition === undefined) return constVoid
      const [type, transferEncoding] = [headerOf(info, 'content-type'), headerOf(info, 'content-transfer-encoding')]
      const { name, filename, extended } = disposition
      const part = { name, filename, extended, type, transferEncoding, bytes: empty }
      parts.push(part)
      // The body is written in one chunk, so a part comes in one.
      return (chunk) => (part.bytes = chunk ?? part.bytes)
    },
    onDone: () => ends++
  }).write(body)
  return ends === 1 && parts.length === started ? parts : undefined
}

const partOf = async ([name, value]: readonly [string, FormDataEntryValue]): Promise<Part> => {
  const file = typeof value === 'string' ? undefined : value
  const bytes = new Uint8Array(await new Blob([value]).arrayBuffer())
  const type = file?.type ?? 'text/plain; charset=utf-8'
  return { name, filename: file?.name, extended: undefined, type, transferEncoding: undefined, bytes }
}

/**
 * multipasta has no setting to take a control character in a name, or more than 16 KiB of headers. A browser sends both
 * if a page has such a name, and the platform, which knows only what browsers send, reads them.
 */
const byPlatform = async (body: Uint8Array, contentType: string): Promise<Either<Rejection, ReadonlyArray<Part>>> => {
  const response = new Response(body.slice(), { headers: { 'content-type': contentType } })
  const form = await response.formData().catch(constUndefined)
  return form === undefined
    ? left(refused(400, 'The body is not valid multipart/form-data'))
    : unlessGarbled(await Promise.all([...form].map(partOf)), body)
}

export const partsOf = async (body: Uint8Array, boundary: string): Promise<Either<Rejection, ReadonlyArray<Part>>> => {
  const contentType = `multipart/form-data; boundary="${boundary.replace(/["\\]/g, '\\$&')}"`
  const split = tryCatch(
    () => byMultipasta(body, contentType),
    () => invalidText('name of a file', 'utf-8')
  )
  if (split._tag === 'Left') return split
  const parts = split.right
  if (parts === undefined) return byPlatform(body, contentType)
  return parts.some((part) => namesOf(part).includes('\ufffd')) ? unlessGarbled(parts, body) : right(parts)
}
