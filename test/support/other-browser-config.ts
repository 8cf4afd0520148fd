import { fromRoot } from '../../scripts/project.mjs';
import projectConfig from '../../vite.config.js';

/** The configuration of the browser tests, as they run in Chromium, with another browser's driver and commands. */
export async function otherBrowserConfig(environment, name: string, createProvider, commands) {
  const { resolve, test } = await projectConfig(environment);
  const { optimizeDeps, test: chromium } = test.projects.find((project) => project.test.name === 'browser');
  const browser = {
    ...chromium.browser,
    headless: false,
    ui: false,
    provider: createProvider(chromium.browser.viewport),
    instances: [{ browser: name }],
    commands,
  };
  return { root: fromRoot(''), resolve, optimizeDeps, test: { ...chromium, name, browser } };
}
