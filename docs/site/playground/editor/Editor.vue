<!-- A CodeMirror editor. It emits `edit` for the reader's changes, and not for a new `text`. -->
<script setup>
import { setDiagnostics } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { onMounted, onUnmounted, ref, useId, watch } from 'vue'
import { basics } from './basics.mjs'

const props = defineProps({ label: String, text: String, extensions: Array, errors: Array })
const emit = defineEmits(['edit'])

const labelId = useId()
const parent = ref()
let view

const stateOf = (doc) =>
  EditorState.create({
    doc,
    extensions: [
      props.extensions,
      basics,
      EditorView.contentAttributes.of({ 'aria-labelledby': labelId }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && emit('edit', state.doc.toString()))
    ]
  })

onMounted(() => (view = new EditorView({ state: stateOf(props.text), parent: parent.value })))
onUnmounted(() => view.destroy())

// A new text starts a new history. Otherwise, undo could bring back a link's code once the page runs freely.
watch(
  () => props.text,
  (text) => view && text !== view.state.doc.toString() && view.setState(stateOf(text))
)

watch(
  () => props.errors,
  (errors) =>
    view.dispatch(
      setDiagnostics(
        view.state,
        errors.map((error) => ({ ...error, severity: 'error' }))
      )
    )
)
</script>

<template>
  <div>
    <h2 :id="labelId" @click="view.focus()">{{ label }}</h2>
    <div ref="parent" />
  </div>
</template>
