// Builds the page that runs the manual's samples: `index.html?zooming-1` runs the first sample of docs/zooming.md.
// The landing page's scene is built with it.
import { defineConfig } from 'vite';
import { aliases, fromRoot, onLog, prebundled } from './project.mjs';
import { manualPages, runnableSamples } from './samples.mjs';

const ROOT = fromRoot('docs/.vitepress/sample-page').replaceAll('\\', '/');
const LIST = 'virtual:samples';

/** A Vite plug-in that makes a module of each sample of `pages`, and one that lists them. */
function sampleModules(pages) {
  const pathOf = ({ id, language }) => `${ROOT}/${id}.${language}`;
  const read = () => new Map(runnableSamples(pages).map((sample) => [pathOf(sample), sample]));
  let samples = read();
  return {
    name: 'sample-modules',
    enforce: 'pre',
    resolveId: (id) => (id === LIST ? `\0${LIST}` : [id, ROOT + id].find((path) => samples.has(path))),
    load(id) {
      if (id !== `\0${LIST}`) return samples.get(id)?.program;
      const loaders = [...samples].map(([path, { id }]) => `'${id}': () => import(${JSON.stringify(path)})`);
      return `export default { ${loaders.join(', ')} };`;
    },
    configureServer({ watcher, moduleGraph, ws }) {
      watcher.add(pages.map(fromRoot)).on('change', (file) => {
        if (!file.endsWith('.md')) return;
        samples = read();
        moduleGraph.invalidateAll();
        ws.send({ type: 'full-reload' });
      });
    },
  };
}

export function samplesConfig({ pages = manualPages(), outDir = fromRoot('site/samples') } = {}) {
  return defineConfig({
    configFile: false,
    root: ROOT,
    base: './',
    publicDir: fromRoot('docs/sample-files'),
    cacheDir: fromRoot('node_modules/.vite-samples'),
    plugins: [sampleModules(pages)],
    resolve: { alias: aliases },
    oxc: { jsx: { runtime: 'automatic' } },
    optimizeDeps: { noDiscovery: true, include: [...prebundled, 'react/jsx-dev-runtime'] },
    server: { fs: { allow: [fromRoot('')] } },
    build: {
      outDir,
      emptyOutDir: true,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: [`${ROOT}/index.html`, `${ROOT}/landing.html`],
        onLog,
        output: { keepNames: true },
      },
    },
  });
}
