// The page's end of the type checker, which has a worker of its own for as long as the page is open.
import address from '../built/checker.js?url'

/** `ask` gives `undefined` where there is no answer, as when the worker could not be loaded. */
export const startChecker = () => {
  const worker = new Worker(address, { type: 'module' })
  const waiting = new Map()
  let asked = 0
  let isBroken = false
  worker.onmessage = ({ data: { id, answer } }) => {
    waiting.get(id)(answer)
    waiting.delete(id)
  }
  worker.onerror = () => {
    isBroken = true
    for (const resolve of waiting.values()) resolve(undefined)
  }
  const ask = (question, details) =>
    new Promise((resolve) => {
      if (isBroken) return resolve(undefined)
      waiting.set(++asked, resolve)
      worker.postMessage({ id: asked, question, ...details })
    })
  return { ask, stop: () => worker.terminate() }
}
