<script setup>
import { withBase } from 'vitepress';
</script>

<template>
  <div class="scene">
    <ClientOnly>
      <iframe :src="withBase('/samples/landing.html')" title="A live scene, with shapes to drag and sliders to move" />
    </ClientOnly>
  </div>
</template>
