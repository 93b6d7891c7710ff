// Looking for ASCII in bytes whose charset isn't known yet.

/** Each character of `text` stands for one byte. */
export function hasAt(bytes: Uint8Array, text: string, at: number): boolean {
  let i = 0
  while (i < text.length && bytes[at + i] === text.charCodeAt(i)) i++
  return i === text.length
}

/** As a string's `indexOf`. It takes linear time where the first character of `text` occurs in it only a few times. */
export function indexOf(bytes: Uint8Array, text: string, from: number): number {
  const first = text.charCodeAt(0)
  let at = bytes.indexOf(first, from)
  while (at !== -1 && !hasAt(bytes, text, at)) at = bytes.indexOf(first, at + 1)
  return at
}
