// The build for pages with no bundler: one ES module that holds the library and all that it depends on.
import { defineConfig } from 'vite';
import { entries, fromRoot } from './project.mjs';

export default defineConfig({
  root: fromRoot(''),
  build: {
    target: 'es2022',
    emptyOutDir: false,
    reportCompressedSize: false,
    license: { fileName: 'scenewright.min.licenses.md' },
    lib: { entry: entries.scenewright, formats: ['es'], fileName: () => 'scenewright.min.js' },
    // Error messages and the inspector show the names of classes.
    rolldownOptions: { output: { codeSplitting: false, keepNames: true, minify: true } },
  },
});
