<!-- The panels of a run. -->
<script setup>
import { ref } from 'vue'

defineProps({ panels: Array, isBusy: Boolean })

const results = ref()
const reveal = () => {
  results.value.focus({ preventScroll: true })
  const { top } = results.value.getBoundingClientRect()
  if (top < 0 || top > innerHeight / 2) results.value.scrollIntoView()
}
defineExpose({ reveal })
</script>

<template>
  <div id="results" ref="results" tabindex="-1" aria-live="polite" :aria-busy="isBusy">
    <section v-for="{ title, text, isError } in panels" :key="title" :aria-label="title">
      <h2>{{ title }}</h2>
      <pre class="box" :class="{ error: isError }">{{ text }}</pre>
    </section>
  </div>
  <button v-if="panels.length > 0" type="button" class="verdict" :class="{ error: panels[0].isError }" @click="reveal">
    {{ panels[0].title }}: {{ panels[0].text.slice(0, 100) }}
  </button>
</template>

<style scoped>
#results {
  scroll-margin-top: var(--vp-nav-height);
  outline: none;
}
/* What is shown belongs to an earlier text. A quick run is over before this starts. */
#results[aria-busy='true'] {
  opacity: 0.5;
  transition: opacity 0.2s 0.6s;
}
/* In one column the results are below the screen, so their start stays in sight, and leads to them. */
.verdict {
  position: fixed;
  inset: auto 0 0;
  z-index: 1;
  overflow: hidden;
  padding: 12px 24px;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-alt);
  color: var(--vp-c-brand-1);
  font-weight: 600;
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}
@media (min-width: 912px) {
  .verdict {
    display: none;
  }
}
</style>
