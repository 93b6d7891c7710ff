// The ways in which bytes are written as ASCII.

/** Each byte's value as a hex digit, or NaN. */
const DIGITS = /*#__PURE__*/ Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16))

/** The byte that two hex digits after `bytes[i]` spell, if they are there. */
export function escapeAt(bytes: Uint8Array, i: number): number | undefined {
  const byte = 16 * DIGITS[bytes[i + 1]] + DIGITS[bytes[i + 2]]
  return Number.isNaN(byte) ? undefined : byte
}

const unescape = (sign: string, bytes: Uint8Array): Uint8Array => {
  const out = new Uint8Array(bytes.length)
  let length = 0
  for (let i = 0; i < bytes.length; i++) {
    const escaped = bytes[i] === sign.charCodeAt(0) ? escapeAt(bytes, i) : undefined
    out[length++] = escaped ?? bytes[i]
    if (escaped !== undefined) i += 2
  }
  return out.subarray(0, length)
}

export const fromPercent = (text: string): Uint8Array => unescape('%', new TextEncoder().encode(text))

/** An `=` at the end of a line joins it to the next. */
export const fromQuotedPrintable = (text: string): Uint8Array =>
  unescape('=', new TextEncoder().encode(text.replace(/=[ \t]*\r\n/g, '')))

/** Either alphabet, with any white space and padding. It throws on anything else. */
export const fromBase64 = (text: string): Uint8Array => {
  const binary = text
    .replace(/-/g, '+')
    .replace(/_/g, '/')
    .split(/=+/)
    .map((digits) => atob(digits))
    .join('')
  return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i))
}

/** Private characters, since Latin-1 has one that patterns take for a space. */
const STAND_INS = 0xf700

/** Bytes of an unknown charset as text that can be parsed: ASCII as it is, and a stand-in for each other byte. */
export const toStandIns = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : STAND_INS + byte)).join('')

export const fromStandIns = (text: string): Uint8Array =>
  new Uint8Array(text.length).map((_, i) => text.charCodeAt(i) % STAND_INS)
