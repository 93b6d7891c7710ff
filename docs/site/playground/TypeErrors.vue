<!-- The type errors as a list, since a finger or a keyboard can't hover over their underlines. -->
<script setup>
defineProps({ errors: Array, status: String, isBusy: Boolean })

const NOTES = {
  loading: 'Loading the type checker…',
  checked: 'No type errors.',
  failed: "The types couldn't be checked. The code runs all the same."
}
</script>

<template>
  <section id="type-errors" aria-label="Type errors" aria-live="polite" :aria-busy="isBusy">
    <pre v-if="errors.length > 0" class="box error">{{
      errors.map(({ line, message }) => `Line ${line}: ${message}`).join('\n')
    }}</pre>
    <p v-else>{{ NOTES[status] }}</p>
  </section>
</template>

<style scoped>
section {
  margin-top: 8px;
  font-size: 14px;
}
</style>
