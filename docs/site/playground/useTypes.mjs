// What the type checker says of the reader's code, kept up to date as that changes.
import { onMounted, onUnmounted, ref, shallowRef, watch } from 'vue'
import { startChecker } from './checker/client.mjs'

const DELAY = 300

export const useTypes = (state) => {
  const errors = shallowRef([])
  const type = ref()
  /** `loading` before the first answer, and then `checked`, or `failed` where the checker had none. */
  const status = ref('loading')
  const isBusy = ref(true)
  let checker, timer
  let isAsking = false

  // One check at a time, so that a slow checker skips to the latest code.
  const check = async () => {
    if (isAsking) return
    const { code } = state
    isAsking = true
    const answer = await checker.ask('check', { code })
    isAsking = false
    if (code !== state.code) return checkSoon()
    errors.value = answer?.errors ?? []
    type.value = answer?.type
    status.value = answer === undefined ? 'failed' : 'checked'
    isBusy.value = false
  }

  const checkSoon = () => {
    isBusy.value = true
    clearTimeout(timer)
    timer = setTimeout(check, DELAY)
  }

  watch(() => state.code, checkSoon)
  onMounted(() => {
    checker = startChecker()
    checkSoon()
  })
  onUnmounted(() => {
    clearTimeout(timer)
    checker.stop()
  })
  return { errors, type, status, isBusy, ask: (question, details) => checker.ask(question, details) }
}
