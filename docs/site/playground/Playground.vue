<!-- The page: it lays out the parts, and decides when the reader's text runs. -->
<script setup>
import { jsonLanguage } from '@codemirror/lang-json'
import { placeholder } from '@codemirror/view'
import { computed, reactive, ref } from 'vue'
import Editor from './editor/Editor.vue'
import { typescript } from './editor/typescript.mjs'
import './playground.css'
import Results from './Results.vue'
import TypeErrors from './TypeErrors.vue'
import { useAddress } from './useAddress.mjs'
import { useRun } from './useRun.mjs'
import { useTypes } from './useTypes.mjs'

const state = reactive({ code: '', payload: '' })
// Code from a link is a stranger's: nothing runs, even after an edit, until the reader says so.
const isHeld = ref(false)
const results = ref()

const run = reactive(useRun(state))
const types = reactive(useTypes(state))

const release = () => {
  isHeld.value = false
  run.start(0)
}

const address = reactive(
  useAddress(state, {
    onPreset: release,
    onLink: () => {
      isHeld.value = true
      run.show([])
    },
    onDamagedLink: () => {
      isHeld.value = false
      const text = 'It may have been cut short. Ask for it again, or pick a payload.'
      run.show([{ title: 'This link is damaged', text, isError: true }])
    }
  })
)

const edit = (part, text) => {
  state[part] = text
  address.edited()
  if (!isHeld.value) run.start(250)
}

const choose = ({ target }) => {
  if (!address.choose(target.value)) target.value = ''
}

const runHeld = () => {
  release()
  results.value.reveal()
}

const panels = computed(() => {
  const [verdict, ...rest] = run.outcome
  const type = types.type === undefined ? [] : [{ title: 'Decoded type', text: types.type }]
  return verdict === undefined ? [] : [verdict, ...type, ...run.output, ...rest]
})

const forPayload = [jsonLanguage, placeholder('JSON for the codec that the code exports by default')]
const forCode = typescript(types.ask)
</script>

<template>
  <main class="playground" @focusout="address.flush">
    <h1>Playground</h1>
    <p>
      Pick a payload or paste your own, and edit its codec. Or paste a snippet from a guide. It all runs in your
      browser. The address holds what you type, so copy it to share.
    </p>
    <p v-if="address.place !== 'link'" class="box notice" role="status">
      This is too long for a link.
      {{ address.place === 'tab' ? 'Only this tab keeps it.' : 'It is lost when you leave the page.' }}
    </p>
    <div v-if="isHeld" class="box notice">
      <p>The code below came with the address, and hasn't run. Read it first.</p>
      <button type="button" @click="runHeld">Run</button>
    </div>
    <div class="columns">
      <div>
        <label for="preset">My payload looks like</label>
        <select id="preset" class="box" :value="address.chosen" @change="choose">
          <option value="" disabled>Something of my own</option>
          <option v-for="{ id, title } in address.presets" :key="id" :value="id">{{ title }}</option>
        </select>
        <Editor
          id="payload"
          label="Payload"
          :text="state.payload"
          :extensions="forPayload"
          @edit="edit('payload', $event)"
        />
        <Editor
          id="code"
          label="Code"
          :text="state.code"
          :extensions="forCode"
          :errors="types.errors"
          @edit="edit('code', $event)"
        />
        <TypeErrors :errors="types.errors" :status="types.status" :is-busy="types.isBusy" />
      </div>
      <Results ref="results" :panels="panels" :is-busy="run.isBusy" />
    </div>
  </main>
</template>
