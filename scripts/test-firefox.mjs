// npm run test:firefox -- [paths and other options for Vitest]
import { onPath, runBrowserTests } from './other-browser.mjs';

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

runBrowserTests({
  name: 'Firefox',
  config: 'test/firefox/vitest.config.ts',
  setting: 'SCENEWRIGHT_FIREFOX',
  candidates: [...onPath('firefox-esr'), ...onPath('firefox'), ...INSTALLED],
  debianPackages: 'firefox-esr libpci3',
});
