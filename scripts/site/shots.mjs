// Takes pictures of the site that is built in site/, at 1280×720 and 390×844, light and dark.
// node scripts/site/shots.mjs <folder> [page.html…] [--full] [--only 390-dark]. With no page it takes them all.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../browser.mjs';
import { fromRoot } from '../project.mjs';
import { settle } from '../screenshot.mjs';
import { DESKTOP, newVisitor, openPage, pagesIn, PHONE, seeDrawing, serveSite } from './visitor.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { full: { type: 'boolean' }, only: { type: 'string', default: '' } },
});
const [folder, ...named] = positionals;
if (!folder) {
  console.error('Usage: node scripts/site/shots.mjs <folder> [page.html…] [--full] [--only 390-dark]');
  process.exit(2);
}

mkdirSync(folder, { recursive: true });
const paths = named.length > 0 ? named : pagesIn(fromRoot('site'));
const site = await serveSite(fromRoot('site'), '/');
const browser = await launchBrowser();

async function waitForFrames(page) {
  for (const element of await page.locator('iframe').elementHandles()) {
    if (values.full) await element.evaluate((frame) => (frame.loading = 'eager'));
    else if ((await element.boundingBox()).y > page.viewportSize().height) continue;
    await seeDrawing(await element.contentFrame());
  }
}

/** One load serves both themes, since the site follows the system's. */
async function shoot(screen) {
  const nameOf = (colorScheme) => `${screen.viewport.width}-${colorScheme}`;
  const schemes = ['light', 'dark'].filter((colorScheme) => nameOf(colorScheme).includes(values.only));
  if (schemes.length === 0) return;
  const { page, errors } = await newVisitor(browser, screen);
  for (const path of paths) {
    await openPage(page, site.url + path);
    await waitForFrames(page).catch((error) => errors.push(error.message));
    for (const colorScheme of schemes) {
      await page.emulateMedia({ colorScheme });
      await settle(page);
      const name = `${path.replace('.html', '').replaceAll('/', '_')}-${nameOf(colorScheme)}.png`;
      await page.screenshot({ path: join(folder, name), fullPage: values.full, animations: 'disabled' });
    }
    for (const error of errors.splice(0)) console.error(`${path}: ${error}`);
  }
}

try {
  await Promise.all([DESKTOP, PHONE].map(shoot));
} finally {
  await browser.close();
  site.close();
}
