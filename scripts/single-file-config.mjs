// The build for pages with no bundler: one ES module that holds the library and all that it depends on.
import { defineConfig } from 'vite';
import { entries, fromRoot } from './project.mjs';

const NOTHING = '\0nothing';

/** A container can be drawn only by the copy of pixi that made it, so a `PixiHost` imports the page's own. */
const pagePixi = {
  name: 'page-pixi',
  enforce: 'pre',
  resolveId(specifier) {
    if (specifier === './full-pixi.js') return { id: 'pixi.js', external: true };
    // It would patch the bundled copy, which draws no containers.
    return specifier === 'pixi.js/unsafe-eval' ? NOTHING : null;
  },
  load: (id) => (id === NOTHING ? 'export {};' : null),
};

export default defineConfig({
  root: fromRoot(''),
  plugins: [pagePixi],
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
