import { defineBrowserProvider } from '@vitest/browser';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';

const PREFERENCES = {
  // Firefox refuses software GL unless it is made to.
  'webgl.force-enabled': true,
  'dom.w3c_touch_events.enabled': 1,
  'general.smoothScroll': false,
};

/** Runs Vitest's browser tests in an ordinary Firefox. Playwright drives only a patched build of its own. */
export function firefox(executablePath: string, viewport: { width: number; height: number }) {
  let browser: Browser | undefined;
  let page: Page | undefined;
  const provider = {
    name: 'puppeteer',
    supportsParallelism: false,
    getCommandsContext: () => ({ page }),
    async openPage(_session: string, url: string) {
      // Headless Firefox has no WebGL.
      const options = { executablePath, headless: false, extraPrefsFirefox: PREFERENCES, defaultViewport: viewport };
      const args = [`--width=${viewport.width + 100}`, `--height=${viewport.height + 200}`];
      browser ??= await puppeteer.launch({ browser: 'firefox', timeout: 120_000, args, ...options });
      page = await browser.newPage();
      await page.goto(url, { timeout: 0 });
    },
    close: async () => browser?.close(),
  };
  return defineBrowserProvider({ name: provider.name, supportedBrowser: ['firefox'], providerFactory: () => provider });
}
