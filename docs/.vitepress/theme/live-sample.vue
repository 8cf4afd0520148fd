<script setup>
import { withBase } from 'vitepress';
import { computed, onMounted, ref } from 'vue';
import { useScrollGuard } from './scroll-guard.js';

const props = defineProps({ sample: String, mode: String, tall: Boolean, heading: String, files: Array });

const address = computed(() => withBase(`/samples/?${props.sample}`));
const isShown = ref(props.mode === 'live' || props.mode === 'result');
const { isEngaged, onLoad } = useScrollGuard();
/** Each run has a frame of its own. There is none before hydration, when nothing would guard it. */
const run = ref(0);

onMounted(() => run.value++);
</script>

<template>
  <div class="sample" :class="[mode, { tall }]">
    <div class="parts">
      <div v-if="isShown" class="output">
        <div class="window" :class="{ engaged: isEngaged }">
          <div class="view">
            <iframe
              v-if="run"
              :key="run"
              :src="address"
              :title="`Live sample: ${heading}`"
              loading="lazy"
              allow="fullscreen; clipboard-read; clipboard-write"
              @load="onLoad"
            />
          </div>
          <div class="bar">
            <span class="state">
              Live
              <span class="for-mouse">· click to use the wheel</span>
              <span class="for-touch">· tap, then drag</span>
            </span>
            <button type="button" @click="run++">Restart</button>
            <a :href="address" target="_blank">Open alone</a>
          </div>
        </div>
        <div v-if="$slots.caption" class="caption"><slot name="caption" /></div>
      </div>

      <div class="code">
        <details v-if="mode === 'result'">
          <summary>The whole program</summary>
          <slot />
        </details>
        <slot v-else />
        <div v-if="mode === 'run' || files.length" class="extras">
          <button v-if="mode === 'run'" type="button" @click="isShown = !isShown">
            {{ isShown ? 'Close' : 'Run' }}
          </button>
          <span v-if="files.length">Save in <code>public/</code>:</span>
          <a v-for="file in files" :key="file" :href="withBase(`/samples/${file}`)" download>{{ file }}</a>
        </div>
      </div>
    </div>
  </div>
</template>

<style src="./live-sample.css"></style>
