import { type Either, left, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'

export const isJson = (mediaType: string): boolean =>
  mediaType === 'application/json' || /^[^/]+\/.+\+json$/.test(mediaType)

/** It looks at the text, so that a deep value is never built, and no codec recurses into one. */
const depthOf = (text: string): number => {
  let depth = 0
  let deepest = 0
  let isInString = false
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (char === '"') isInString = !isInString
    else if (isInString) i += char === '\\' ? 1 : 0
    else if (char === ']' || char === '}') depth--
    else if (char === '[' || char === '{') deepest = Math.max(deepest, ++depth)
  }
  return deepest
}

export interface Parsed {
  readonly value: unknown
  readonly depth: number
}

export const parseJson = (text: string, maxDepth: number): Either<Rejection, Parsed> => {
  if (text.trim() === '') return left(refused(400, 'The body is empty, where JSON was expected'))
  const depth = depthOf(text)
  if (depth > maxDepth) return left(refused(422, `The body nests deeper than ${maxDepth} levels`))
  return tryCatch(
    (): Parsed => ({ value: JSON.parse(text), depth }),
    // Only the position: the parser's own message may quote the body.
    (error) =>
      refused(
        400,
        `The body is not valid JSON${
          / JSON( at position \d+)(?: \(line \d+ column \d+\))?$/.exec(String(error))?.[1] ?? ''
        }`
      )
  )
}
