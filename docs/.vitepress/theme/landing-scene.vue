<script setup>
import { withBase } from 'vitepress';
import { useScrollGuard } from './scroll-guard.js';

const { onLoad } = useScrollGuard();
</script>

<template>
  <div class="scene">
    <ClientOnly>
      <iframe
        :src="withBase('/samples/landing.html')"
        title="A live scene, with shapes to drag and sliders to move"
        @load="onLoad"
      />
    </ClientOnly>
  </div>
</template>
