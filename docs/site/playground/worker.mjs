// Runs the reader's code, away from the page, and answers with text alone.
import { issuesOf } from 'fp-ts-any-of/codec/Issue'
import { toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import { codecOf } from './evaluate.mjs'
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
  if (result._tag === 'Right')
    return [
      attempt('Decoded', () => show(result.right)),
      attempt('Encoded again', () => json(codec.encode(result.right)))
    ]
  const lines = issuesOf(result.left).map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message
  )
  return [failure('Errors', lines.join('\n'))]
}

const panelsOf = ({ code, payload }) => {
  let codec
  try {
    codec = codecOf(code)
  } catch (error) {
    return [failure('The code failed', error)]
  }
  return [...decoding(codec, payload), attempt('JSON Schema', () => json(toJsonSchema(codec)))]
}

// More would take the page seconds to lay out.
const MAX_SHOWN = 50_000

const shortened = ({ text, ...panel }) => ({
  ...panel,
  text: text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}\n… and ${text.length - MAX_SHOWN} more characters` : text
})

self.onmessage = ({ data }) => self.postMessage(panelsOf(data).map(shortened))
self.postMessage('ready')
