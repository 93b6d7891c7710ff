<script setup>
import { useRouter } from 'vitepress'
import { onMounted, onUnmounted, reactive, ref } from 'vue'
import { keep, recall } from './kept.mjs'
import presets from './presets.json'
import { run } from './run.mjs'

const state = reactive({ code: '', payload: '' })
const chosen = ref('')
const panels = ref([])
const isBusy = ref(false)
// Code from a link is a stranger's: nothing runs, even after an edit, until the reader says so.
const isHeld = ref(false)
const place = ref('link')

let stop = () => {}

const start = (delay) => {
  stop()
  isBusy.value = true
  const timer = setTimeout(() => {
    stop = run({ ...state }, (result) => {
      panels.value = result
      isBusy.value = false
    })
  }, delay)
  stop = () => clearTimeout(timer)
}

const release = () => {
  isHeld.value = false
  start(0)
}

const results = ref()
const showResults = () => {
  results.value.focus({ preventScroll: true })
  results.value.scrollIntoView()
}

const runHeld = () => {
  release()
  showResults()
}

/** What follows the path in the address that holds what the page shows. */
let address
const setAddress = (rest, method = 'replaceState') => {
  cancelPending()
  address = rest
  history[method](history.state, '', location.pathname + rest)
}

const pick = (id, method) => {
  const preset = presets.find((preset) => preset.id === id) ?? presets[0]
  Object.assign(state, { code: preset.code, payload: preset.payload })
  chosen.value = preset.id
  place.value = 'link'
  setAddress(`?payload=${preset.id}`, method)
  release()
}

/** The reader's own text stays in the history, so that Back returns to it. */
const choose = ({ target }) => {
  flush()
  if (place.value !== 'nowhere' || confirm('Your text is too long to keep. Replace it?'))
    pick(target.value, chosen.value === '' ? 'pushState' : 'replaceState')
  else target.value = ''
}

// Browsers ignore a page that changes its address at every key.
let pending
const cancelPending = () => {
  clearTimeout(pending)
  pending = undefined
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
  if (!isHeld.value) start(250)
}

const hold = (linked, shown) => {
  stop()
  cancelPending()
  Object.assign(state, linked.state)
  place.value = linked.place
  address = location.hash
  chosen.value = ''
  panels.value = shown
  isBusy.value = false
  isHeld.value = shown.length === 0
}

const open = () => {
  if (location.search + location.hash === address) return
  try {
    const linked = recall(location.hash)
    if (linked !== undefined) hold(linked, [])
    // A link to a place in the page, such as "Skip to content", changes nothing.
    else if (location.hash !== '' && address !== undefined) setAddress(address)
    else pick(new URLSearchParams(location.search).get('payload'))
  } catch {
    const text = 'It may have been cut short. Ask for it again, or pick a payload.'
    hold({ state: { code: '', payload: '' }, place: 'link' }, [{ title: 'This link is damaged', text, isError: true }])
  }
}

// The router also reports a change of the fragment on leaving for another page.
let path
const reopen = () => void (location.pathname === path && open())
// It changes the query with no event at all.
const router = useRouter()
const EVENTS = ['hashchange', 'popstate']

onMounted(() => {
  path = location.pathname
  open()
  for (const event of EVENTS) addEventListener(event, reopen)
  router.onAfterRouteChange = reopen
})
onUnmounted(() => {
  stop()
  cancelPending()
  router.onAfterRouteChange = undefined
  for (const event of EVENTS) removeEventListener(event, reopen)
})
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p>
      Pick a payload or paste your own, and edit the codec. It all runs in your browser, where types are stripped and
      not checked. The address holds what you type, so copy it to share, or go back to it after picking another.
    </p>
    <p v-if="place !== 'link'" class="notice" role="status">
      This is too long for a link.
      {{ place === 'tab' ? 'Only this tab keeps it.' : 'It is lost when you leave the page.' }}
    </p>
    <div v-if="isHeld" class="notice">
      <p>The code below came with the address, and hasn't run. Read it first.</p>
      <button type="button" @click="runHeld">Run</button>
    </div>
    <div class="columns">
      <div>
        <label for="preset">My payload looks like</label>
        <select id="preset" :value="chosen" @change="choose">
          <option value="" disabled>Something of my own</option>
          <option v-for="{ id, title } in presets" :key="id" :value="id">{{ title }}</option>
        </select>
        <label for="payload">Payload</label>
        <textarea id="payload" v-model="state.payload" rows="6" spellcheck="false" @input="edited" @blur="flush" />
        <label for="code">Codec</label>
        <textarea
          id="code"
          v-model="state.code"
          rows="20"
          spellcheck="false"
          autocapitalize="off"
          @input="edited"
          @blur="flush"
        />
      </div>
      <div id="results" ref="results" tabindex="-1" aria-live="polite" :aria-busy="isBusy">
        <section v-for="{ title, text, isError } in panels" :key="title" :aria-label="title">
          <h2>{{ title }}</h2>
          <pre :class="{ error: isError }">{{ text }}</pre>
        </section>
      </div>
    </div>
    <button
      v-if="panels.length > 0"
      type="button"
      class="verdict"
      :class="{ error: panels[0].isError }"
      @click="showResults"
    >
      {{ panels[0].title }}: {{ panels[0].text.slice(0, 100) }}
    </button>
  </main>
</template>

<style scoped>
.playground {
  max-width: 1280px;
  margin: 0 auto;
  padding: 32px 24px 64px;
}
h1 {
  font-size: 28px;
  font-weight: 600;
  line-height: 40px;
}
p {
  color: var(--vp-c-text-2);
}
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
  gap: 0 24px;
}
label,
h2 {
  display: block;
  margin: 16px 0 4px;
  font-size: 14px;
  font-weight: 600;
}
select,
textarea,
pre,
.notice {
  display: block;
  width: 100%;
  margin: 0;
  padding: 10px 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg-alt);
}
select {
  appearance: auto;
  font-size: 15px;
}
textarea,
pre {
  font: 13px/1.55 var(--vp-font-family-mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
select:focus,
textarea:focus {
  border-color: var(--vp-c-brand-1);
}
pre {
  max-height: 420px;
  overflow-y: auto;
}
.error {
  border-color: var(--vp-c-danger-1);
  color: var(--vp-c-danger-1);
}
.notice {
  margin-top: 16px;
  border-color: var(--vp-c-warning-1);
}
button {
  margin-top: 8px;
  padding: 6px 20px;
  border-radius: 16px;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
  font-weight: 600;
}
#results {
  scroll-margin-top: var(--vp-nav-height);
  outline: none;
}
/* In one column the results are below the screen, so their start stays in sight, and leads to them. */
.verdict {
  position: fixed;
  inset: auto 0 0;
  overflow: hidden;
  padding: 12px 24px;
  border-top: 1px solid var(--vp-c-divider);
  border-radius: 0;
  background: var(--vp-c-bg-alt);
  color: var(--vp-c-brand-1);
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.verdict.error {
  color: var(--vp-c-danger-1);
}
@media (min-width: 912px) {
  .verdict {
    display: none;
  }
}
</style>
