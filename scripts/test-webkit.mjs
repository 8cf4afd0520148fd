// npm run test:webkit -- [paths and other options for Vitest]
import { onPath, runBrowserTests } from './other-browser.mjs';

runBrowserTests({
  name: 'WebKitWebDriver',
  config: 'test/webkit/vitest.config.ts',
  setting: 'SCENEWRIGHT_WEBKIT_DRIVER',
  candidates: onPath('WebKitWebDriver'),
  debianPackages: 'webkit2gtk-driver',
});
