// The latest run of the reader's text, and what it has to show.
import { computed, onUnmounted, ref } from 'vue'
import { run } from './runner/client.mjs'

export const useRun = (state) => {
  const outcome = ref([])
  const printed = ref([])
  const isBusy = ref(false)
  let stop = () => {}

  /** Ends any run, and shows these panels in its place. */
  const show = (panels) => {
    stop()
    outcome.value = panels
    printed.value = []
    isBusy.value = false
  }

  const start = (delay) => {
    stop()
    isBusy.value = true
    // The last run's lines stay until this one is done, so that the page doesn't jump at each key.
    const lines = ref([])
    const onPrint = (line) => lines.value.push(line)
    const onDone = (panels) => {
      outcome.value = panels
      printed.value = lines.value
      isBusy.value = false
    }
    const timer = setTimeout(() => (stop = run({ ...state }, { onPrint, onDone })), delay)
    stop = () => clearTimeout(timer)
  }

  const output = computed(() => (printed.value.length > 0 ? [{ title: 'Output', text: printed.value.join('\n') }] : []))

  onUnmounted(() => stop())
  return { outcome, output, isBusy, start, show }
}
