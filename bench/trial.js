import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { launchBrowser } from '../scripts/browser.mjs';
import { aliases, fromRoot } from '../scripts/project.mjs';
import { median } from './median.js';
import { describeProfile } from './profile.js';
import { SUBJECT } from './report.js';

const COLD_PAGES = 3;
/** A library gets no further page once its cold samples have taken this many cell budgets. */
const COLD_BUDGETS = 4;
const PAGE_LIMIT_MS = 10 * 60_000;

function viteConfig(scenario, library, outDir) {
  const folder = fromRoot(`bench/scenarios/${scenario}`);
  const names = [
    { find: 'bench:scenario', replacement: join(folder, 'scenario.js') },
    { find: 'bench:library', replacement: join(folder, `${library}.js`) },
  ];
  // A cross-origin isolated page gets the finest clock.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  return {
    configFile: false,
    root: fromRoot('bench'),
    logLevel: 'error',
    // A plug-in of pixi, or a renderer of React, does not work with another copy than the page's.
    resolve: { alias: [...aliases, ...names], dedupe: ['pixi.js', 'react', 'react-dom'] },
    build: { outDir, minify: false, sourcemap: true, target: 'es2022' },
    preview: { port: 0, headers },
  };
}

/** Gives the page what only the DevTools protocol can do. */
async function instrument(page, onProfile) {
  const devtools = await page.context().newCDPSession(page);
  await page.exposeFunction('measureMemory', async () => {
    // The second collection takes what the first one's finalizers let go.
    await devtools.send('HeapProfiler.collectGarbage');
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  });
  await page.exposeFunction('startProfile', async () => {
    if (!onProfile) return;
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 250 });
    await devtools.send('Profiler.start');
  });
  await page.exposeFunction('stopProfile', async (column) => {
    if (onProfile) onProfile(column, (await devtools.send('Profiler.stop')).profile);
  });
}

/** A browser to each page, so that none inherits another's heap, shader cache or queued GPU work. */
async function runPage(url, settings, onProfile) {
  const browser = await launchBrowser();
  let timer;
  try {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor: settings.pixelRatio,
    });
    const failure = new Promise((_, reject) => {
      page.on('pageerror', reject);
      timer = setTimeout(() => reject(new Error(`Not finished after ${PAGE_LIMIT_MS / 1000} s.`)), PAGE_LIMIT_MS);
    });
    async function run() {
      await instrument(page, onProfile);
      await page.goto(url);
      return page.evaluate((given) => window.runScenario(given), settings);
    }
    return await Promise.race([run(), failure]);
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}

/** Measures one library on one scenario. Returns its cells by column, and with `profile` a text for each. */
export async function runTrial(scenario, library, { profile, ...settings }) {
  const outDir = mkdtempSync(join(tmpdir(), 'scenewright-bench-'));
  const config = viteConfig(scenario.name, library, outDir);
  function readSourceMap(url) {
    const file = join(outDir, `${new URL(url).pathname}.map`);
    // The bundler's own glue code has none.
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { sources: [], mappings: '' };
  }
  const profiles = {};
  const keepProfile = (column, taken) => (profiles[column] = describeProfile(taken, readSourceMap));

  let server;
  try {
    await build(config);
    server = await preview(config);
    const [url] = server.resolvedUrls.local;
    const { cells, cold } = await runPage(url, settings, profile ? keepProfile : undefined);

    const timed = cold.filter(
      (column) => settings.wanted.includes(column) && scenario.columns[column].unit !== 'bytes',
    );
    const coldTime = timed.reduce((sum, column) => sum + cells[column].value, 0);
    const pages = [cells];
    // One page is enough for a peer that no target is against.
    const isJudged = library === SUBJECT || library === (scenario.against ?? library);
    const pageCount = isJudged && !profile && coldTime > 0 ? COLD_PAGES : 1;
    while (pages.length < pageCount && pages.length * coldTime < COLD_BUDGETS * settings.budget) {
      pages.push((await runPage(url, { ...settings, coldOnly: true })).cells);
    }
    for (const column of cold) {
      cells[column] = { value: median(pages.map((page) => page[column].value)), samples: pages.length };
    }
    return { cells, profiles };
  } finally {
    await server?.close();
    rmSync(outDir, { recursive: true });
  }
}
