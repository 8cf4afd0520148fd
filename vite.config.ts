import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.mjs';
import { aliases, entries, externals, fromRoot, prebundled } from './scripts/project.mjs';
import { browserCommands } from './test/support/browser-commands.js';

const viewport = { width: 1280, height: 720 };

/** The bundled part of pixi goes in `vendor/`: not every package manager keeps a nested `node_modules/`. */
const entryFileNames = ({ name }: { name: string }) => `${name.replace(/^node_modules\//, 'vendor/')}.js`;

export default defineConfig(async ({ command }) => ({
  resolve: { alias: aliases },

  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    license: { fileName: 'vendor/licenses.md' },
    lib: { entry: Object.values(entries), formats: ['es' as const] },
    rolldownOptions: {
      external: (id: string) => externals.some((name) => id === name || id.startsWith(`${name}/`)),
      // The React entry keeps its 'use client', as the packaging check confirms.
      onLog: (level, log, report) => void (log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log)),
      output: { preserveModules: true, preserveModulesRoot: fromRoot(''), entryFileNames },
    },
  },

  // Building must work on a machine with no browser.
  test: command === 'build' ? undefined : await testOptions(),
}));

/** Tests that build whole apps and drive them. They are too slow for `npm test`. */
const APP_TESTS = 'test/{demos,examples,tutorials}/**/*.test.ts';

async function testOptions() {
  const node = {
    extends: true as const,
    test: {
      name: 'node',
      include: ['test/**/*.test.ts'],
      exclude: ['**/*.browser.test.ts', APP_TESTS],
      setupFiles: ['test/support/element-identity.ts'],
      testTimeout: 120_000,
      // Vitest would leave one core free, which on a machine with two is half of it.
      maxWorkers: availableParallelism(),
    },
  };

  const apps = {
    extends: true as const,
    test: {
      ...node.test,
      name: 'apps',
      include: [APP_TESTS],
      exclude: [],
      maxWorkers: 1,
      sequence: { groupOrder: 2 },
    },
  };

  const browser = {
    extends: true as const,
    // A dependency discovered during a run would make Vite reload the page under the tests.
    optimizeDeps: {
      noDiscovery: true,
      include: [...prebundled, 'axe-core', 'fast-check', 'react-dom', 'react-dom/server'],
    },
    test: {
      name: 'browser',
      include: ['test/**/*.browser.test.ts'],
      setupFiles: ['test/support/element-identity.ts', 'test/support/browser-setup.ts'],
      fileParallelism: false,
      // Software GL needs the cores to itself.
      sequence: { groupOrder: 1 },
      testTimeout: 120_000,
      hookTimeout: 120_000,
      browser: {
        enabled: true,
        headless: true,
        provider: playwright({ launchOptions: await launchOptions(), contextOptions: { viewport } }),
        instances: [{ browser: 'chromium' as const }],
        viewport,
        // Runs side by side start from different ports, and each moves on from one that is taken.
        api: { port: 20_000 + (process.pid % 10_000), strictPort: false },
        connectTimeout: 120_000,
        screenshotFailures: false,
        commands: browserCommands,
      },
    },
  };

  return { projects: [node, browser, apps] };
}
