// A JSON Lines file as records, checked to be sorted by their key.
import { isDeepStrictEqual } from 'node:util'
import { InputError, type Line, linesOf } from './lines'

export interface Row {
  readonly key: string | number
  /** The line as it was written, which is what the output quotes. */
  readonly text: string
}

/** Numbers in their order, then strings by code unit. */
export const compare = ({ key: a }: Row, { key: b }: Row): number =>
  typeof a !== typeof b ? (typeof a === 'number' ? -1 : 1) : a < b ? -1 : a > b ? 1 : 0

// JSON.parse rounds a long number, so two that differ may come out equal. Such numbers are compared as written.
const parseExactly = (text: string): unknown =>
  JSON.parse(
    text.replace(/"(?:[^"\\]+|\\.)*"|(-?[\d.]{16,}(?:e[+-]?\d+)?)/gi, (token, long) =>
      long ? `{"\\u0000":"${long}"}` : token
    )
  )

/** Spacing and the order of fields don't count. */
export const isSame = (a: Row, b: Row): boolean =>
  a.text === b.text || isDeepStrictEqual(parseExactly(a.text), parseExactly(b.text))

const rowOf = (file: string, field: string, { number, text }: Line): Row => {
  let key: unknown
  try {
    key = Object(JSON.parse(text))[field]
  } catch {
    throw new InputError(
      file,
      number,
      text.includes('\0')
        ? 'not valid utf-8'
        : 'not valid JSON: a line must hold one whole record and end in LF or CRLF'
    )
  }
  if (typeof key !== 'string' && typeof key !== 'number')
    throw new InputError(file, number, `no string or number under "${field}": name the key with --key`)
  if (typeof key === 'number' && Math.abs(key) > Number.MAX_SAFE_INTEGER)
    throw new InputError(file, number, `"${field}" is too large to compare exactly: write it as a string`)
  return { key, text }
}

export async function* rowsOf(file: string, field: string): AsyncIterable<Row> {
  let previous: Row | undefined
  for await (const lines of linesOf(file)) {
    for (const line of lines) {
      const row = rowOf(file, field, line)
      if (previous !== undefined && compare(previous, row) > 0) {
        throw new InputError(
          file,
          line.number,
          `not sorted by "${field}": ${JSON.stringify(row.key)} comes after ${JSON.stringify(previous.key)}`
        )
      }
      yield (previous = row)
    }
  }
}
