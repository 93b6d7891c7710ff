// Runs the reader's code, away from the page, and answers with text alone.
import { assert, passed } from './assert.mjs'
import { printingTo } from './console.mjs'
import { panelsOf } from './decoding.mjs'
import { evaluate, withLine } from './evaluate.mjs'
import { shortened } from './limits.mjs'

const fail = (error) => self.postMessage({ kind: 'failed', text: shortened(withLine(error)) })

// It is set as a global, since fp-ts's `Console` prints through that.
Object.assign(
  self.console,
  printingTo((text) => self.postMessage({ kind: 'printed', text }))
)
self.assert = assert

// What a timer or a promise throws, with nothing to catch it.
for (const type of ['error', 'unhandledrejection'])
  self.addEventListener(type, (event) => {
    event.preventDefault()
    fail(event.error ?? event.reason)
  })

const HOW = 'To decode the payload, end the code with `export default` and your codec.'

/** For code that exports no codec, such as a guide's snippet. */
const summary = (payload) => {
  const assertions = ['Nothing failed.', 'Its assertion holds.'][passed()] ?? `All ${passed()} assertions hold.`
  return { title: 'The code ran', text: payload.trim() === '' ? assertions : `${assertions}\n${HOW}` }
}

self.onmessage = async ({ data: { code, payload } }) => {
  self.postMessage({ kind: 'started' })
  try {
    const exports = await evaluate(code)
    const panels = 'default' in exports ? panelsOf(exports, payload) : [summary(payload)]
    self.postMessage({ kind: 'done', panels: panels.map((panel) => ({ ...panel, text: shortened(panel.text) })) })
  } catch (error) {
    fail(error)
  }
}
