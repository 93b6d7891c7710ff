// A multipart body, cut at its boundaries as RFC 2046 says. The platforms' own parsers each drop something else.
import { type Either, left, right } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { hasAt, indexOf } from './bytes'
import { because } from './cause'

const NOT_VALID = 'The body is not valid multipart/form-data'

export const malformed = (why: string): Either<Rejection, never> => left(because(refused(400, NOT_VALID), why))

export const bareLineFeed = (): Either<Rejection, never> =>
  left(refused(400, `${NOT_VALID}: a line ends in a bare LF, where CRLF is required`))

const afterPadding = (body: Uint8Array, from: number): number => {
  let at = from
  while (hasAt(body, ' ', at) || hasAt(body, '\t', at)) at++
  return at
}

/** What lies between the boundaries: for each part, its headers and its content. */
export const sectionsOf = (body: Uint8Array, boundary: string): Either<Rejection, ReadonlyArray<Uint8Array>> => {
  const [line, afterLine] = [`--${boundary}`, `\n--${boundary}`]
  /** Where the next line that starts with the boundary does. */
  const next = (from: number): number | undefined => {
    const at = indexOf(body, afterLine, from)
    return at === -1 ? undefined : at + 1
  }
  const sections: Array<Uint8Array> = []
  let start: number | undefined
  let isClosed = false
  const first = hasAt(body, '\xef\xbb\xbf', 0) ? 3 : 0
  for (let at = hasAt(body, line, first) ? first : next(0); at !== undefined; at = next(at)) {
    const closes = hasAt(body, '--', at + line.length)
    const end = afterPadding(body, at + line.length)
    const opens = hasAt(body, '\r\n', end)
    if (hasAt(body, '\n', end)) return bareLineFeed()
    if (at !== first && !hasAt(body, '\r', at - 2)) {
      // As content, such a line would take the next field into this one's value.
      if (opens || closes) return bareLineFeed()
      continue
    }
    if (isClosed) return malformed('a boundary comes after the closing one')
    if (end === body.length) break
    if (!opens && !closes) return malformed('a boundary has other text after it on its line')
    if (start !== undefined) sections.push(body.subarray(start, at - 2))
    start = end + 2
    isClosed = closes
  }
  if (isClosed) return right(sections)
  return malformed(
    start === undefined ? 'no part starts with the boundary of its content type' : 'it has no closing boundary'
  )
}
