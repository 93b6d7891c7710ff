// One run of the reader's code, in a worker of its own, so that no run outlasts the next or freezes the page.

const SECONDS = 3

/** Calls `onDone` with the panels to show, unless the function that it gives is called first. */
export const run = (state, onDone) => {
  const worker = new Worker(new URL('./worker.mjs', import.meta.url), { type: 'module' })
  let timer
  const cancel = () => {
    clearTimeout(timer)
    worker.terminate()
  }
  const finish = (panels) => {
    cancel()
    onDone(panels)
  }
  const fail = (text) => finish([{ title: 'The code failed', text, isError: true }])
  worker.onerror = ({ message }) => fail(message ?? 'The library could not be loaded.')
  worker.onmessage = ({ data }) => {
    if (Array.isArray(data)) return finish(data)
    // The clock starts once the library has loaded.
    timer ??= setTimeout(() => fail(`It was stopped after ${SECONDS} seconds.`), SECONDS * 1000)
  }
  worker.postMessage(state)
  return cancel
}
