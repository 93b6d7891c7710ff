// A text file as numbered lines, in flat memory.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import * as path from 'node:path'

export interface Input {
  readonly file: string
  readonly fd: number
}

export interface Line {
  readonly number: number
  readonly text: string
}

export class InputError extends Error {
  constructor(file: string, line: number, problem: string) {
    super(`${file}:${line}: ${problem}`)
  }
}

/** An input is read twice, so a pipe is copied to a temporary file, which has no name and goes with the process. */
export const open = async (file: string): Promise<Input> => {
  const stats = fs.statSync(file)
  if (stats.isDirectory()) throw new Error(`${file} is a folder`)
  if (stats.isFile()) return { file, fd: fs.openSync(file, 'r') }
  const copy = path.join(tmpdir(), randomUUID())
  const fd = fs.openSync(copy, 'wx+', 0o600)
  fs.rmSync(copy)
  for await (const chunk of fs.createReadStream(file)) fs.writeFileSync(fd, chunk)
  return { file, fd }
}

const MAX_LINE = 4_000_000
const TOO_LONG = `longer than ${MAX_LINE} characters: a line must hold one record, not a JSON array of them`

/** By the byte-order mark, which TextDecoder then skips. PowerShell writes UTF-16. */
const encodingOf = ([first, second]: Uint8Array): string =>
  first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'

/** With U+FFFD turned into U+FFFC, in UTF-8 or UTF-16, so that a lenient decoder gives one only for a bad byte. */
const withoutReplacements = (bytes: Uint8Array): Uint8Array =>
  bytes.includes(0xbd) || bytes.includes(0xfd) ? bytes.map((b) => (b === 0xbd || b === 0xfd ? b - 1 : b)) : bytes

/** The lines that aren't blank, a chunk's worth at a time. */
export async function* linesOf({ file, fd }: Input): AsyncIterable<ReadonlyArray<Line>> {
  let strict: TextDecoder | undefined
  let lenient: TextDecoder | undefined
  let count = 0
  let rest = ''

  const decode = (chunk?: Uint8Array): string => {
    const options = { stream: chunk !== undefined }
    const marked = lenient?.decode(chunk && withoutReplacements(chunk), options) ?? ''
    try {
      return strict?.decode(chunk, options) ?? ''
    } catch {
      throw new InputError(file, count + marked.split('\ufffd')[0].split('\n').length, `not valid ${strict?.encoding}`)
    }
  }
  const numbered = (texts: ReadonlyArray<string>): ReadonlyArray<Line> =>
    texts.map((text) => ({ number: ++count, text: text.trim() })).filter(({ text }) => text !== '')

  for await (const chunk of fs.createReadStream(file, { fd, start: 0, autoClose: false })) {
    strict ??= new TextDecoder(encodingOf(chunk), { fatal: true })
    lenient ??= new TextDecoder(strict.encoding)
    const texts = decode(chunk).split('\n')
    texts[0] = rest + texts[0]
    rest = texts.pop() ?? ''
    yield numbered(texts)
    if (rest.length > MAX_LINE) throw new InputError(file, count + 1, TOO_LONG)
  }
  yield numbered([rest + decode()])
}
