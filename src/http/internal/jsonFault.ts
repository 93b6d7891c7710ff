// Where a text stops being JSON. The platforms' own messages give that for some faults or for none, and quote the text.

const SPACE = /[ \t\n\r]*/y
const PLAIN = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
const START_OF_ESCAPE = /(?:\\(?:u[\da-fA-F]*)?)?/y
/** As much as could begin a number, `true`, `false` or `null`. */
const START_OF_SCALAR =
  /-?(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?)|-|t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|n(?:u(?:ll?)?)?/y
const WHOLE_SCALAR = /\d$|true|false|null/

/** The length of the longest start of `text` that some JSON has. It keeps its own stack, so no text is too deep. */
export const faultIn = (text: string): number => {
  let at = 0
  const read = (pattern: RegExp): string => {
    pattern.lastIndex = at
    const found = pattern.exec(text)?.[0] ?? ''
    at += found.length
    return found
  }
  const take = (char: string): boolean => {
    read(SPACE)
    if (text[at] !== char) return false
    at++
    return true
  }
  const restOfString = (): boolean => {
    do read(PLAIN)
    while (read(ESCAPE) !== '')
    return read(START_OF_ESCAPE) === '' && text[at] === '"' && take('"')
  }
  const closers: Array<string> = []
  for (;;) {
    if (closers[closers.length - 1] === '}' && !(take('"') && restOfString() && take(':'))) return at
    const closer = take('[') ? ']' : take('{') ? '}' : undefined
    if (closer === undefined) {
      if (!(take('"') ? restOfString() : WHOLE_SCALAR.test(read(START_OF_SCALAR)))) return at
    } else if (!take(closer)) {
      closers.push(closer)
      continue
    }
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop()
    read(SPACE)
    if (closers.length === 0 || !take(',')) return at
  }
}
