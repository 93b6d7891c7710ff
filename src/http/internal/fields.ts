// Forms and query strings as records. A repeated name becomes an array.
import { hasOwn, setOwn } from '../../internal/record'

export type Value = string | File

export type Fields = Record<string, Value | Array<Value>>

export const addField = (fields: Fields, name: string, value: Value): void => {
  const earlier = hasOwn(fields, name) ? fields[name] : undefined
  if (Array.isArray(earlier)) earlier.push(value)
  else setOwn(fields, name, earlier === undefined ? value : [earlier, value])
}

/** A browser sends a file input with nothing chosen as a file with no name and no bytes. */
const isBlank = (value: Value): boolean =>
  typeof value === 'string' ? value === '' : value.name === '' && value.size === 0

/** As if the blank values hadn't been sent. */
export const withoutBlanks = (fields: Fields): Fields => {
  const filled: Fields = {}
  for (const [name, values] of Object.entries(fields))
    for (const value of Array.isArray(values) ? values : [values]) if (!isBlank(value)) addField(filled, name, value)
  return filled
}
