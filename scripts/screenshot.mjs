// node scripts/screenshot.mjs <slug> <out.png> [--scale 2] [--size 390x844] [--dark]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { launchBrowser } from './browser.mjs';
import { fromRoot } from './project.mjs';

/** Resolves once the page has run a few animation frames. */
export async function settle(page) {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/**
 * Opens a demo of the gallery at `url` in a new page. `errors` collects console errors and uncaught exceptions for as
 * long as the page lives, and `stage` is the demo's box in the page.
 */
export async function openDemo(browser, url, slug, { width = 1280, height = 720, scale = 1, dark, touch } = {}) {
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: scale,
    colorScheme: dark ? 'dark' : 'light',
    hasTouch: touch,
  });
  page.setDefaultTimeout(90_000);

  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });

  await page.goto(slug ? `${url}#/${slug}` : url, { waitUntil: 'networkidle' });
  try {
    await page.locator('#stage[aria-busy=false]').waitFor();
    // A surface sizes its canvas just before its first frame.
    await page.waitForFunction(
      () => !document.querySelector('#stage canvas') || document.querySelector('#stage canvas[width]'),
    );
  } catch (cause) {
    throw new Error(`The gallery did not start.\n${errors.join('\n')}`, { cause });
  }
  await settle(page);
  return { page, errors, stage: await page.locator('#stage').boundingBox() };
}

/** Serves the gallery from source and opens a demo, as `openDemo` does. Call `close()` when done. */
export async function openGallery(slug, options) {
  const server = await createServer({
    configFile: fromRoot('scripts/gallery-config.mjs'),
    logLevel: 'error',
    server: { port: 20_000 + (process.pid % 10_000), hmr: false, watch: null },
  });
  let browser;
  async function close() {
    await browser?.close();
    await server.close();
  }

  try {
    await server.listen();
    browser = await launchBrowser();
    return { ...(await openDemo(browser, server.resolvedUrls.local[0], slug, options)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scale: { type: 'string', default: '1' },
      size: { type: 'string', default: '1280x720' },
      dark: { type: 'boolean' },
    },
  });
  const [slug, path] = positionals;
  const [width, height] = values.size.split('x').map(Number);
  const scale = Number(values.scale);
  if (!path || !(width > 0 && height > 0 && scale > 0)) {
    console.error('Usage: node scripts/screenshot.mjs <slug> <out.png> [--scale 2] [--size 390x844] [--dark]');
    process.exit(2);
  }

  const { page, errors, close } = await openGallery(slug, { width, height, scale, dark: values.dark });
  try {
    await page.screenshot({ path });
    errors.push(...(await page.locator('#notice:not([hidden])').allTextContents()));
  } finally {
    await close();
  }
  for (const error of errors) console.error(error);
  process.exitCode = errors.length > 0 ? 1 : 0;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main();
