import { defineConfig } from 'vite';
import { demoCards } from './demo-cards.mjs';
import { aliases, fromRoot, onLog, prebundled } from './project.mjs';

export default defineConfig({
  root: fromRoot('demos'),
  base: './',
  cacheDir: fromRoot('node_modules/.vite-gallery'),
  plugins: [demoCards()],
  resolve: { alias: aliases },
  optimizeDeps: { noDiscovery: true, include: prebundled },
  server: { fs: { allow: [fromRoot('')] } },
  build: {
    outDir: fromRoot('site/gallery'),
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    // Error messages and some demos show the names of classes.
    rolldownOptions: { onLog, output: { keepNames: true } },
  },
});
