// The console that the reader's code prints to. It writes values as Node does, and so as the guides show them.
import { format, inspect } from 'node-inspect-extracted'
import { MAX_SHOWN, shortened } from './limits.mjs'

// Each call is a message to the page, which a loop could flood.
const MAX_CALLS = 1000

export const printingTo = (print) => {
  let [calls, characters] = [0, 0]
  const isFull = () => calls >= MAX_CALLS || characters >= MAX_SHOWN
  const log = (...values) => {
    if (isFull()) return
    const text = format(...values)
    calls += 1
    characters += text.length
    print(shortened(text))
    if (isFull()) print('… and no more is shown')
  }
  const dir = (value, options) => log('%s', inspect(value, options))
  return { log, info: log, warn: log, error: log, debug: log, table: log, dir }
}
