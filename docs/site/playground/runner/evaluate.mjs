// Runs the reader's code as a module, with its types stripped.
import { transform } from 'sucrase'
import { load } from './imports.mjs'

const AsyncFunction = (async () => {}).constructor

/** The error's message, after the line of the reader's code that it came from. */
export const withLine = (error) => {
  if (error?.loc?.line !== undefined) return `Line ${error.loc.line}: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`
  const line = /reader-code:(\d+):/.exec(error?.stack)?.[1]
  const message = String(error?.message ?? error)
  // Sucrase keeps the lines where they are, and a function's constructor puts two before them.
  return line === undefined ? message : `Line ${line - 2}: ${message}`
}

/** Gives the code's exports, once its last `await` is over. */
export const evaluate = async (code) => {
  const exports = {}
  const body = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code
  await new AsyncFunction('require', 'exports', `${body}\n//# sourceURL=reader-code`)(load, exports)
  return exports
}
