// The reader's text, kept for a link, a reload and the way back. What is too long for the address stays in the tab.
import { fromFragment, toFragment } from './link.mjs'

// Browsers stall on an address of megabytes, and refuse one that is longer still.
const MAX_LINKED = 200_000

const KEY = 'playground'

/** The fragment for a state, and where all of the state is: in the `link`, in the `tab`, or `nowhere`. */
export const keep = ({ code, payload }) => {
  if (code.length + payload.length <= MAX_LINKED) return { fragment: toFragment({ code, payload }), place: 'link' }
  const fragment = toFragment({ code: code.length <= MAX_LINKED ? code : '', payload: 'Too long for a link' })
  try {
    sessionStorage.removeItem(KEY)
    sessionStorage.setItem(KEY, JSON.stringify({ fragment, state: { code, payload } }))
    return { fragment, place: 'tab' }
  } catch {
    return { fragment, place: 'nowhere' }
  }
}

const stored = () => {
  try {
    return JSON.parse(sessionStorage.getItem(KEY))
  } catch {
    return null
  }
}

/** `undefined` where the fragment holds no state. It throws on one that is damaged. */
export const recall = (fragment) => {
  const long = stored()
  if (long?.fragment === fragment) return { state: long.state, place: 'tab' }
  const state = fromFragment(fragment)
  return state && { state, place: 'link' }
}
