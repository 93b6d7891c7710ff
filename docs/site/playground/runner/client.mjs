// One run of the reader's code, in a worker of its own, so that no run outlasts the next or freezes the page.
import address from '../built/runner.js?url'

const SECONDS = 3

/**
 * Calls `onPrint` with each line that the code prints, and `onDone` with the panels to show. A timer or a promise that
 * the code left behind may still print or fail after that. The function that it gives ends the run.
 */
export const run = (state, { onPrint, onDone }) => {
  const worker = new Worker(address, { type: 'module' })
  let timer
  let isDone = false
  const cancel = () => {
    clearTimeout(timer)
    worker.terminate()
  }
  const fail = (text) => {
    cancel()
    onDone([{ title: 'The code failed', text, isError: true }])
  }
  const expire = () => (isDone ? cancel() : fail(`It was stopped after ${SECONDS} seconds.`))
  worker.onerror = ({ message }) => fail(message ?? 'The library could not be loaded.')
  worker.onmessage = ({ data }) => {
    switch (data.kind) {
      // The clock starts once the library has loaded.
      case 'started':
        timer ??= setTimeout(expire, SECONDS * 1000)
        return
      case 'printed':
        return onPrint(data.text)
      case 'failed':
        return fail(data.text)
      case 'done':
        isDone = true
        return onDone(data.panels)
    }
  }
  worker.postMessage(state)
  return cancel
}
