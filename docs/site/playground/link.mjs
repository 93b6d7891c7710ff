// The playground's state in the fragment of its address, which no server sees.

const PREFIX = '#state='

export const toFragment = ({ code, payload }) => {
  const bytes = new TextEncoder().encode(JSON.stringify([code, payload]))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** `undefined` where the fragment holds no state. It throws on one that is damaged. */
export const fromFragment = (fragment) => {
  if (!fragment.startsWith(PREFIX)) return undefined
  const binary = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
  const [code, payload] = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))))
  if (typeof code !== 'string' || typeof payload !== 'string') throw new TypeError('No code and payload')
  return { code, payload }
}
