// A text file as numbered lines, in flat memory.
import { createReadStream, statSync } from 'node:fs'

export interface Line {
  readonly number: number
  readonly text: string
}

export class InputError extends Error {
  constructor(file: string, line: number, problem: string) {
    super(`${file}:${line}: ${problem}`)
  }
}

const MAX_LINE = 4_000_000

/** By the byte-order mark, which TextDecoder then skips. PowerShell writes UTF-16. */
const encodingOf = ([first, second]: Uint8Array): string =>
  first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'

/** The lines that aren't blank, a chunk's worth at a time. */
export async function* linesOf(file: string): AsyncIterable<ReadonlyArray<Line>> {
  let strict: TextDecoder | undefined
  let lenient: TextDecoder | undefined
  let count = 0
  let rest = ''

  const decode = (chunk?: Uint8Array): string => {
    const options = { stream: chunk !== undefined }
    const text = lenient?.decode(chunk, options) ?? ''
    try {
      // U+FFFD may be a character of the file or the mark of a bad byte. Only the strict decoder can tell.
      strict?.decode(chunk, options)
      return text
    } catch {
      throw new InputError(file, count + text.split('\ufffd')[0].split('\n').length, `not valid ${strict?.encoding}`)
    }
  }
  const numbered = (texts: ReadonlyArray<string>): ReadonlyArray<Line> =>
    texts.map((text) => ({ number: ++count, text: text.trim() })).filter(({ text }) => text !== '')

  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder`)
  for await (const chunk of createReadStream(file)) {
    strict ??= new TextDecoder(encodingOf(chunk), { fatal: true })
    lenient ??= new TextDecoder(strict.encoding)
    const texts = decode(chunk).split('\n')
    texts[0] = rest + texts[0]
    rest = texts.pop() ?? ''
    yield numbered(texts)
    if (rest.length > MAX_LINE) throw new InputError(file, count + 1, `longer than ${MAX_LINE} characters`)
  }
  yield numbered([rest + decode()])
}
