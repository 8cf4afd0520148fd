import { defineConfig } from 'vitest/config';
import { otherBrowserConfig } from '../support/other-browser-config.js';
import { webkitCommands } from './commands.js';
import { webkit } from './provider.js';

// `npm run test:webkit` finds the driver.
export default defineConfig(async (environment) => {
  const provider = (viewport) => webkit(process.env.SCENEWRIGHT_WEBKIT_DRIVER, viewport);
  const config = await otherBrowserConfig(environment, 'webkit', provider, webkitCommands);
  config.test.setupFiles = [...config.test.setupFiles, 'test/webkit/skip-unsupported.ts'];
  return config;
});
