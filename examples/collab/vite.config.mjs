import { defineConfig } from 'vite';
import { aliases, fromRoot } from '../../scripts/project.mjs';

export default defineConfig({
  root: fromRoot('examples/collab/page'),
  // Finds the library's source. A project that has installed the package needs no alias.
  resolve: { alias: aliases },
  build: { outDir: fromRoot('node_modules/.collab'), emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
