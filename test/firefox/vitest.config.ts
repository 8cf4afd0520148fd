import { defineConfig } from 'vitest/config';
import { otherBrowserConfig } from '../support/other-browser-config.js';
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

// `npm run test:firefox` finds the browser.
export default defineConfig(async (environment) => {
  const provider = (viewport) => firefox(process.env.SCENEWRIGHT_FIREFOX, viewport);
  const config = await otherBrowserConfig(environment, 'firefox', provider, firefoxCommands);
  config.test.testNamePattern = new RegExp(`^(?!.*(${NEEDS_CHROMIUM.join('|')}))`);
  return config;
});
