import { type Either, left, tryCatch } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { because } from './cause'
import { faultIn } from './jsonFault'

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

/** What other languages write, and JSON lacks. */
const lackOf = (rest: string): string | undefined =>
  /^(?:\/[/*]|#)/.test(rest) ? 'comments' : /^(?:NaN|Infinity)/.test(rest) ? 'NaN or Infinity' : undefined

/** It never quotes the text, which may hold a secret. A text that doesn't even begin as JSON has no place to point at. */
const notJson = (text: string): Rejection => {
  const at = faultIn(text)
  const lack = lackOf(text.slice(at))
  if (lack === undefined && text.slice(0, at).trim() === '') return refused(400, 'The body is not valid JSON')
  const rejection = refused(400, `The body is not valid JSON at position ${at}`)
  return lack === undefined ? rejection : because(rejection, `JSON has no ${lack}`)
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
    () => notJson(text)
  )
}
