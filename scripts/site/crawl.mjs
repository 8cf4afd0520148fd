import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { newVisitor, openPage, pagesIn, PHONE } from './visitor.mjs';

const TABS = 2;

/** Runs in the page. */
async function readPage() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  await Promise.allSettled(all('img').map((image) => image.decode()));
  const opening = document.querySelector('.vp-doc :is(h2, .sample, .language-ts, .language-tsx)');
  return {
    anchors: all('[id], a[name]').map((element) => element.id || element.name),
    links: [...new Set(all('a[href], iframe[src]').map((element) => element.href ?? element.src))],
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    opensLive: opening?.matches('.sample.live') ?? false,
  };
}

/** Why a link is dead, or `undefined`. Those to other sites are not followed. */
function faultOf(link, { folder, url, pages, demos, samples }) {
  const { origin, pathname, search, hash } = new URL(link);
  if (origin !== new URL(url).origin) return undefined;
  if (!link.startsWith(url)) return 'leaves the site';
  const path = decodeURI((origin + pathname).slice(url.length)).replace(/(^|\/)$/, '$1index.html');
  const anchor = decodeURIComponent(hash.slice(1));

  if (!existsSync(join(folder, path))) return 'leads to no file';
  if (path === 'samples/index.html') return samples.includes(search.slice(1)) ? undefined : 'leads to no sample';
  if (!anchor) return undefined;
  if (path === 'gallery/index.html') return demos.includes(anchor.slice(1)) ? undefined : 'leads to no demo';
  return pages.get(path)?.anchors.includes(anchor) ? undefined : 'leads to no anchor';
}

/**
 * Opens every page of the site in `folder`, which is served at `url`, on a phone's screen. Returns a line for each
 * problem. `demos` and `samples` are the names that links may use, and `subjects` the pages that open with a live sample.
 */
export async function crawl(browser, { folder, url, demos, samples, subjects }) {
  const waiting = pagesIn(folder);
  const pages = new Map();
  const problems = [];

  async function work() {
    const { page, errors } = await newVisitor(browser, PHONE);
    // scripts/run-samples.mjs runs what is in the frames.
    await page.addInitScript(() => window === top || stop());
    for (let path; (path = waiting.shift());) {
      try {
        await openPage(page, url + path);
        pages.set(path, await page.evaluate(readPage));
      } catch (error) {
        errors.push(error.message);
      }
      problems.push(...errors.splice(0).map((error) => `${path}: ${error}`));
    }
    await page.close();
  }
  await Promise.all(Array.from({ length: TABS }, work));

  for (const [path, { links, overflow }] of pages) {
    if (overflow > 0) problems.push(`${path}: it scrolls sideways by ${overflow} px on a phone.`);
    for (const link of links) {
      const fault = faultOf(link, { folder, url, pages, demos, samples });
      if (fault) problems.push(`${path}: the link ${link.replace(url, '')} ${fault}.`);
    }
  }
  for (const path of subjects) {
    if (!pages.get(path)?.opensLive) problems.push(`${path}: it does not open with a live sample.`);
  }
  return problems.sort();
}
