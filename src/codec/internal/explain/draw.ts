// Issues as text for a terminal or a log. A key of the input can't start a line there, or move the cursor.
import type { Issue } from '../../Issue'
import type { Path } from './fault'

const MAX_KEY = 100

/** Control characters, line separators, and the marks that turn the direction of text. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g

const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (mark) =>
    mark === '\n' ? '\\n' : `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

const stepOf = (key: string | number, i: number): string => {
  if (typeof key === 'number') return `[${key}]`
  if (key.length > MAX_KEY) return `[${JSON.stringify(`${key.slice(0, MAX_KEY)}…`)}]`
  return /^[A-Za-z_$][\w$-]*$/.test(key) ? `${i === 0 ? '' : '.'}${key}` : `[${JSON.stringify(key)}]`
}

export const drawPath = (path: Path): string => path.map(stepOf).join('')

export const drawIssue = ({ path, message }: Issue): string =>
  printable(path.length === 0 ? message : `${drawPath(path)}: ${message}`)
