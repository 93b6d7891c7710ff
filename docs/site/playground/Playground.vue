<script setup>
import { onMounted, onUnmounted, reactive, ref } from 'vue'
import { fromFragment, toFragment } from './link.mjs'
import presets from './presets.json'
import { run } from './run.mjs'

const state = reactive({ code: '', payload: '' })
const chosen = ref('')
const panels = ref([])
const isBusy = ref(false)
// Code from a link is a stranger's: nothing runs, even after an edit, until the reader says so.
const isHeld = ref(false)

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

const setAddress = (rest) => history.replaceState(history.state, '', location.pathname + rest)

const pick = (id) => {
  const preset = presets.find((preset) => preset.id === id) ?? presets[0]
  Object.assign(state, { code: preset.code, payload: preset.payload })
  chosen.value = preset.id
  setAddress(`?payload=${preset.id}`)
  release()
}

const edited = () => {
  chosen.value = ''
  setAddress(toFragment(state))
  if (!isHeld.value) start(250)
}

const hold = (linked, shown) => {
  stop()
  Object.assign(state, linked)
  chosen.value = ''
  panels.value = shown
  isBusy.value = false
  isHeld.value = shown.length === 0
}

const open = () => {
  try {
    const linked = fromFragment(location.hash)
    if (linked === undefined) pick(new URLSearchParams(location.search).get('payload'))
    else hold(linked, [])
  } catch {
    const text = 'It may have been cut short. Ask for it again, or pick a payload.'
    hold({ code: '', payload: '' }, [{ title: 'This link is damaged', text, isError: true }])
  }
}

// The router also reports a change of the fragment on leaving for another page.
let path
const reopen = () => location.pathname === path && open()

onMounted(() => {
  path = location.pathname
  open()
  addEventListener('hashchange', reopen)
})
onUnmounted(() => {
  stop()
  removeEventListener('hashchange', reopen)
})
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p>
      Pick a payload or paste your own, and edit the codec. It all runs in your browser, where types are stripped and
      not checked. The address holds what you type, so copy it to share.
    </p>
    <div class="columns">
      <div>
        <label for="preset">My payload looks like</label>
        <select id="preset" :value="chosen" @change="pick($event.target.value)">
          <option value="" disabled>Something of my own</option>
          <option v-for="{ id, title } in presets" :key="id" :value="id">{{ title }}</option>
        </select>
        <label for="payload">Payload</label>
        <textarea id="payload" v-model="state.payload" rows="6" spellcheck="false" @input="edited" />
        <label for="code">Codec</label>
        <textarea id="code" v-model="state.code" rows="20" spellcheck="false" autocapitalize="off" @input="edited" />
      </div>
      <div id="results" aria-live="polite" :aria-busy="isBusy">
        <div v-if="isHeld" class="held">
          <p>This code came with the link, and hasn't run. Read it first.</p>
          <button type="button" @click="release">Run</button>
        </div>
        <section v-for="{ title, text, isError } in panels" :key="title" :aria-label="title">
          <h2>{{ title }}</h2>
          <pre :class="{ error: isError }">{{ text }}</pre>
        </section>
      </div>
    </div>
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
.held {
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
.held {
  margin-top: 44px;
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
</style>
