// Runs the reader's code, away from the page, and answers with text alone.
import { transform } from 'sucrase'
import { issuesOf } from 'fp-ts-any-of/codec/Issue'
import { toJsonSchema } from 'fp-ts-any-of/codec/JsonSchema'
import modules from './modules.mjs'
import { show } from './show.mjs'

const load = (name) => {
  if (!Object.hasOwn(modules, name))
    throw new Error(`"${name}" can't be imported here. These can:\n${Object.keys(modules).join('\n')}`)
  return { __esModule: true, ...modules[name] }
}

const codecOf = (code) => {
  const exports = {}
  new Function('require', 'exports', transform(code, { transforms: ['typescript', 'imports'] }).code)(load, exports)
  if (typeof exports.default?.decode !== 'function') throw new Error('Give the codec with `export default`.')
  return exports.default
}

const failure = (title, error) => ({ title, text: String(error?.message ?? error), isError: true })

const attempt = (title, write) => {
  try {
    return { title, text: String(write()) }
  } catch (error) {
    return failure(title, error)
  }
}

const json = (value) => JSON.stringify(value, null, 2)

const decoding = (codec, payload) => {
  let input, result
  try {
    input = JSON.parse(payload.replace(/^\uFEFF/, ''))
  } catch (error) {
    return [failure('The payload is not JSON', error)]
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

self.onmessage = ({ data }) => self.postMessage(panelsOf(data))
self.postMessage('ready')
