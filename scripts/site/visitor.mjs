// Opens a built site as a reader would: from a sub-path of a plain file server, with nothing else in reach.
import { readdirSync } from 'node:fs';
import { POLICY, showsSomething } from '../run-samples.mjs';
import { serve } from '../visit.mjs';

export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

/** Serves `folder` under `base` on the loopback address. Call `close()` when done. */
export async function serveSite(folder, base) {
  const server = await serve(folder, POLICY, encodeURI(base));
  return { url: `http://127.0.0.1:${server.address().port}${encodeURI(base)}`, close: () => server.close() };
}

/** The pages that VitePress made, as paths from the top of the site. */
export function pagesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.html') && !/^(gallery|samples|source)\//.test(path))
    .sort();
}

/** A page in a context of its own. `errors` collects what it and its frames log, throw or fail to fetch. */
export async function newVisitor(browser, options) {
  const page = await browser.newPage(options);
  const errors = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => errors.push(error.message));
  // Vue reports a hydration mismatch here too.
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('response', (response) => response.status() >= 400 && errors.push(`${response.status()} ${response.url()}`));
  page.on('requestfailed', (request) => {
    const { errorText } = request.failure();
    // Leaving a page aborts what it was fetching.
    if (errorText !== 'net::ERR_ABORTED') errors.push(`${errorText} ${request.url()}`);
  });
  return { page, errors };
}

/** Loads a page, and resolves once it is hydrated and has its fonts. */
export async function openPage(page, url) {
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => document.getElementById('app')?.__vue_app__, undefined, { polling: 20 });
  await page.evaluate(() => document.fonts.ready.then(() => {}));
}

/** Resolves once the canvas of a page or a frame has more than one colour. */
export async function seeDrawing(frame) {
  await frame.waitForFunction(showsSomething, undefined, { polling: 100 });
}

/** The frame of the first `iframe` in `locator`, once it is in view and has drawn. */
export async function drawnFrame(locator) {
  const element = locator.locator('iframe').first();
  await element.scrollIntoViewIfNeeded();
  const frame = await (await element.elementHandle()).contentFrame();
  await seeDrawing(frame);
  return frame;
}
