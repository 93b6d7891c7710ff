// The lines of a JSON Lines file as records, each with its key.
import type { LosslessNumber } from 'lossless-json'
import { causeOf, IS_ARRAY, isNumber, isTooDeep, MAX_DEPTH, parse } from './json'
import { type Input, InputError, type Line, linesOf } from './lines'

export type Part = string | number | LosslessNumber

export interface Row {
  readonly key: ReadonlyArray<Part>
  readonly record: unknown
  /** The line as it was written, which is what the output quotes. */
  readonly text: string
}

const whyNoKey = (record: unknown, field: string): string => {
  if (Array.isArray(record)) return IS_ARRAY
  if (typeof record !== 'object' || record === null || isNumber(record)) return 'not a JSON object'
  if (!Object.hasOwn(record, field)) return `no field "${field}": give --key once for each top-level field of the key`
  const value: unknown = Reflect.get(record, field)
  const found = Array.isArray(value) ? 'an array' : value instanceof Object ? 'an object' : value
  return `"${field}" is ${found}: a key must be a string or a number`
}

export const rowOf = (file: string, fields: ReadonlyArray<string>, { number, text }: Line): Row => {
  if (isTooDeep(text)) throw new InputError(file, number, `nests deeper than ${MAX_DEPTH} levels`)
  let record: unknown
  try {
    record = parse(text)
  } catch (error) {
    throw new InputError(file, number, causeOf(text, error))
  }
  const key = fields.map((field) => {
    const part: unknown = isNumber(record) ? undefined : Object(record)[field]
    if (typeof part === 'string' || isNumber(part)) return part
    throw new InputError(file, number, whyNoKey(record, field))
  })
  return { key, record, text }
}

export async function* rowsOf(input: Input, fields: ReadonlyArray<string>): AsyncIterable<Row> {
  for await (const lines of linesOf(input)) for (const line of lines) yield rowOf(input.file, fields, line)
}
