<script setup>
import { ref } from 'vue'

const text = ref('- one')
const inner = ref('two')
const shown = ref(true)
const locked = ref(false)
const ticks = ref(0)
const child = ref('')
window.setChild = (text) => (child.value = text)
window.tick = () => ticks.value++
const options = { onSend: () => (text.value = '') }
</script>

<template>
  <md-input
    v-if="shown"
    v-model="text"
    aria-label="Text"
    toolbar="bold"
    :disabled="locked"
    :options="options"
  />
  <output id="text">{{ text }}</output>
  <md-preview :value="text" />
  <md-input><textarea id="inner" v-model="inner" :class="`tick-${ticks}`" /></md-input>
  <output id="inner-text">{{ inner }}</output>
  <md-preview id="bound">{{ child }}</md-preview>
  <md-input id="bound-field" :readonly="locked">{{ child }}</md-input>
  <md-input id="keyed"><textarea :key="child" :value="child" /></md-input>
  <button id="toggle" @click="shown = !shown">Toggle {{ ticks }}</button>
  <button id="lock" @click="locked = !locked">Lock</button>
</template>
