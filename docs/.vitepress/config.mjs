import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { slugOf } from '../../scripts/check-links.mjs';
import { fromRoot } from '../../scripts/project.mjs';
import { pageNameOf, TOP_PAGES } from '../../scripts/site/routes.mjs';
import { liveSamples } from './live-samples.mjs';
import { plainMarkdown } from './plain-markdown.mjs';
import { manualSidebar, navigationBar, referenceSidebars } from './navigation.mjs';
import { search } from './search.mjs';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const { description, version } = JSON.parse(read('package.json'));
const logo = `data:image/svg+xml,${encodeURIComponent(read('demos/gallery/logo.svg').trim())}`;
const manual = manualSidebar(read('README.md'));

/** VitePress cuts the encoded base off a decoded address, which goes wrong under a path such as `/my%20docs/`. */
const encodedBase = {
  name: 'encoded-base',
  transform(code, id) {
    if (!id.endsWith('vitepress/dist/client/app/utils.js')) return undefined;
    const cut = 'pagePath.slice(base.length)';
    if (!code.includes(cut)) this.error(`VitePress no longer has '${cut}'. See whether this plug-in is still needed.`);
    return code.replace(cut, 'pagePath.slice(decodeURIComponent(base).length)');
  },
};

/** The sidebar is read from the README, so a change to it restarts the server. */
const watchReadme = {
  name: 'watch-readme',
  configResolved: ({ vitepress }) => void vitepress.configDeps.push(fromRoot('README.md').replaceAll('\\', '/')),
};

export default defineConfig({
  title: 'Scenewright',
  description,
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: logo }]],

  // The README is a page too, so the pages are gathered from the top of the repository.
  srcDir: '..',
  srcExclude: readdirSync(fromRoot(''))
    .filter((name) => name !== 'docs' && !(name in TOP_PAGES))
    .flatMap((name) => [name, `${name}/**`]),
  rewrites: pageNameOf,
  outDir: fromRoot('site'),
  cacheDir: fromRoot('node_modules/.vite-site'),
  // scripts/check-links.mjs and the site's check find them, anchors included.
  ignoreDeadLinks: true,
  metaChunk: true,
  router: { prefetchLinks: false },
  vite: {
    configFile: false,
    plugins: [encodedBase, watchReadme],
    optimizeDeps: { entries: [] },
    server: { watch: { ignored: [fromRoot('site/**')] } },
    build: { chunkSizeWarningLimit: 2000 },
  },

  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify: slugOf },
    attrs: { disable: true },
    config: (md) => md.use(plainMarkdown).use(liveSamples),
  },

  transformPageData(page) {
    const isGenerated = /^api\/(?!index\.md)/.test(page.relativePath);
    page.frontmatter.pageClass ??= isGenerated ? 'reference' : 'manual';
    if (page.filePath === 'README.md') page.title = 'Getting started';
  },

  themeConfig: {
    logo: { src: logo, alt: '' },
    nav: navigationBar(manual, version),
    sidebar: { '/': manual, ...referenceSidebars() },
    outline: [2, 3],
    search,
  },
});
