// Keeps the page's address and its text in step: the address names a preset, or holds the reader's own text.
import { useRouter } from 'vitepress'
import { onMounted, onUnmounted, ref } from 'vue'
import presets from './built/presets.json'
import { keep, recall } from './kept.mjs'

const EVENTS = ['hashchange', 'popstate']

/** It fills `state`, and then says with what: `onPreset`, `onLink`, or `onDamagedLink`, which leaves it empty. */
export const useAddress = (state, { onPreset, onLink, onDamagedLink }) => {
  /** The preset's id, or nothing for the reader's own text. */
  const chosen = ref('')
  const place = ref('link')
  let path
  /** What follows the path in the address that holds what the page shows. */
  let address

  // Browsers ignore a page that changes its address at every key.
  let pending
  const cancelPending = () => {
    clearTimeout(pending)
    pending = undefined
  }

  const setAddress = (rest, method = 'replaceState') => {
    cancelPending()
    address = rest
    history[method](history.state, '', location.pathname + rest)
  }

  const flush = () => {
    if (pending === undefined || location.pathname !== path) return
    const kept = keep(state)
    place.value = kept.place
    setAddress(kept.fragment)
  }

  const edited = () => {
    chosen.value = ''
    pending ??= setTimeout(flush, 350)
  }

  const pick = (id, method) => {
    const preset = presets.find((preset) => preset.id === id) ?? presets[0]
    Object.assign(state, { code: preset.code, payload: preset.payload })
    chosen.value = preset.id
    place.value = 'link'
    setAddress(`?payload=${preset.id}`, method)
    onPreset()
  }

  /** The reader's own text stays in the history, so that Back returns to it. It is false if they decline. */
  const choose = (id) => {
    flush()
    if (place.value === 'nowhere' && !confirm('Your text is too long to keep. Replace it?')) return false
    pick(id, chosen.value === '' ? 'pushState' : 'replaceState')
    return true
  }

  const follow = (linked, then) => {
    cancelPending()
    Object.assign(state, linked.state)
    chosen.value = ''
    place.value = linked.place
    address = location.hash
    then()
  }

  const open = () => {
    // The router also reports a change of the fragment on leaving for another page.
    if (location.pathname !== path || location.search + location.hash === address) return
    let linked
    try {
      linked = recall(location.hash)
    } catch {
      return follow({ state: { code: '', payload: '' }, place: 'link' }, onDamagedLink)
    }
    if (linked !== undefined) follow(linked, onLink)
    // A link to a place in the page, such as "Skip to content", changes nothing.
    else if (location.hash !== '' && address !== undefined) setAddress(address)
    else pick(new URLSearchParams(location.search).get('payload'))
  }

  // The router changes the query with no event at all.
  const router = useRouter()

  onMounted(() => {
    path = location.pathname
    open()
    for (const event of EVENTS) addEventListener(event, open)
    router.onAfterRouteChange = open
  })
  onUnmounted(() => {
    cancelPending()
    router.onAfterRouteChange = undefined
    for (const event of EVENTS) removeEventListener(event, open)
  })
  return { presets, chosen, place, choose, edited, flush }
}
