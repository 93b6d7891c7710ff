// JSON whose numbers keep every digit.
import * as Lossless from 'lossless-json'

/** A number that a double may not hold: one of 16 digits, or with a huge exponent. */
const LONG_NUMBER = /[\d.]{16}|\de[+-]?\d{3}/i

/** As `JSON.parse`, which is faster, but a number is a `LosslessNumber` where any might be rounded. */
export const parse = (text: string): unknown =>
  LONG_NUMBER.test(text) ? Lossless.parse(text, null, { onDuplicateKey: ({ newValue }) => newValue }) : JSON.parse(text)

export const isNumber = (value: unknown): value is number | Lossless.LosslessNumber =>
  typeof value === 'number' || value instanceof Lossless.LosslessNumber

/** One text for all the ways to write a value: spacing, the order of fields and a number's notation don't count. */
export const canonical = (value: unknown): string => {
  if (isNumber(value)) {
    const { sign, digits, exponent } = Lossless.splitNumber(String(value))
    return `${sign}${digits}e${exponent}`
  }
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const fields = Object.entries(value).map(([name, field]) => `${JSON.stringify(name)}:${canonical(field)}`)
  return `{${fields.sort()}}`
}

const withoutStrings = (text: string): string => text.replace(/"(?:[^"\\]|\\.)*"?/g, '""')

/** `parse` and `canonical` recurse, and the stack holds a few thousand levels. */
export const MAX_DEPTH = 1000

export const isTooDeep = (text: string): boolean => {
  if (text.length <= MAX_DEPTH) return false
  let depth = 0
  for (const char of withoutStrings(text)) {
    if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > MAX_DEPTH) return true
  }
  return false
}

export const IS_ARRAY = 'a JSON array, where each line must hold one record: convert it with `jq -c ".[]"`'

/** Why `parse` refused a line. */
export const causeOf = (text: string, error: unknown): string => {
  if (text.includes('\0')) return 'not valid utf-8'
  if (/^\[\s*(\{|$)/.test(text)) return IS_ARRAY
  const syntax = withoutStrings(text)
  const word = /\bNaN\b|-?\bInfinity\b/.exec(syntax)
  if (word !== null && text.startsWith('{')) return `not valid JSON, which has no ${word[0]}: write null or a string`
  if (/[}\]],$|,\s*[}\]]/.test(syntax)) return 'not valid JSON: a trailing comma'
  return `not valid JSON: a line must hold one whole record and end in LF or CRLF (${Object(error).message})`
}
