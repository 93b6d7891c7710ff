// What the code's default export makes of the payload, as panels of text.
import * as Issue from 'fp-ts-any-of/codec/Issue'
import { toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import { show } from './show.mjs'

const failure = (title, error) => ({ title, text: String(error?.message ?? error), isError: true })

const attempt = (title, write) => {
  try {
    return { title, text: String(write()) }
  } catch (error) {
    // Browsers differ on which error ends the call stack.
    return failure(title, /call stack|too much recursion/.test(error?.message) ? 'It nests too deeply to show.' : error)
  }
}

const json = (value) => JSON.stringify(value, null, 2)

const parse = (text) => JSON.parse(text.replace(/^\uFEFF/, ''))

const isJsonLines = (text) => !attempt('', () => text.trim().split(/\n\s*/).map(parse).length).isError

const decoding = (codec, payload) => {
  if (payload.trim() === '') return [{ title: 'No payload', text: 'Paste some JSON for the codec to decode.' }]
  let input, result
  try {
    input = parse(payload)
  } catch (error) {
    const hint = 'It has a value on each line. Paste one of them, or put them all in an array.'
    return [failure('The payload is not JSON', isJsonLines(payload) ? hint : error)]
  }
  try {
    result = codec.decode(input)
  } catch (error) {
    return [failure('The codec threw', error)]
  }
  if (result._tag === 'Left') return [failure('Errors', Issue.draw(Issue.explain(result.left)))]
  return [
    attempt('Decoded', () => show(result.right)),
    attempt('Encoded again', () => json(codec.encode(result.right)))
  ]
}

export const panelsOf = ({ default: codec }, payload) =>
  typeof codec?.decode === 'function'
    ? [...decoding(codec, payload), attempt('JSON Schema', () => json(toJsonSchema(codec)))]
    : [failure('No codec', 'The default export is not an io-ts codec.')]
