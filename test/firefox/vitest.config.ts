import { defineConfig } from 'vitest/config';
import { fromRoot } from '../../scripts/project.mjs';
import projectConfig from '../../vite.config.js';
import { firefoxCommands } from './commands.js';
import { firefox } from './provider.js';

/** Parts of the names of tests that need something which Firefox's driver cannot do. */
const NEEDS_CHROMIUM = [
  // A pen.
  '\\bpen\\b',
  // An input method.
  'while composing',
  'pinyin',
  // A finger that is cancelled, or that scrolls the page; a drag from outside the browser; a locked mouse.
  'a cancelled finger',
  'one finger scroll the page',
  'come in from the system',
  'a locked mouse',
  // A double click that the DOM counts.
  'a click lands where it is aimed',
  // The size of the heap, and collecting garbage.
  'in the heap',
  'wrong pixel or leak',
];

// The browser tests, as they run in Chromium, with another driver. `npm run test:firefox` finds the browser.
export default defineConfig(async (environment) => {
  const { resolve, test } = await projectConfig(environment);
  const { optimizeDeps, test: chromium } = test.projects.find((project) => project.test.name === 'browser');
  const browser = {
    ...chromium.browser,
    headless: false,
    ui: false,
    provider: firefox(process.env.SCENEWRIGHT_FIREFOX, chromium.browser.viewport),
    instances: [{ browser: 'firefox' }],
    commands: firefoxCommands,
  };
  const testNamePattern = new RegExp(`^(?!.*(${NEEDS_CHROMIUM.join('|')}))`);
  return {
    root: fromRoot(''),
    resolve,
    optimizeDeps,
    test: { ...chromium, name: 'firefox', browser, testNamePattern },
  };
});
