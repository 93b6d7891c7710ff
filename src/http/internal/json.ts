import { type Either, left, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'

export const isJson = (mediaType: string): boolean =>
  mediaType === 'application/json' || /^[^/]+\/.+\+json$/.test(mediaType)

/** It looks at the text, so that a deep value is never built, and no codec recurses into one. */
const nestsDeeperThan = (maxDepth: number, text: string): boolean => {
  let depth = 0
  let isInString = false
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (char === '"') isInString = !isInString
    else if (isInString) i += char === '\\' ? 1 : 0
    else if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > maxDepth) return true
  }
  return false
}

export const parseJson = (text: string, maxDepth: number): Either<Rejection, unknown> => {
  if (text.trim() === '') return left(refused(400, 'The body is empty, where JSON was expected'))
  if (nestsDeeperThan(maxDepth, text)) return left(refused(422, `The body nests deeper than ${maxDepth} levels`))
  return tryCatch(
    (): unknown => JSON.parse(text),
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
