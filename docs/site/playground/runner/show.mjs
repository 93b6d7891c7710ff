// A value in full, as text. JSON would hide `undefined`, and show a Date as a string.
import { inspect } from 'node-inspect-extracted'

export const show = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: 64 })
