import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { crawl } from '../../../scripts/site/crawl.mjs';
import { serveSite } from '../../../scripts/site/visitor.mjs';

const HYDRATED = `<script>document.getElementById('app').__vue_app__ = {}</script>`;

test("the site's check reports each kind of fault, and nothing on a sound page", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'scenewright-site-'));
  const [site, otherSite] = [await serveSite(folder, '/sub/'), await serveSite(folder, '/')];
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    site.close();
    otherSite.close();
    rmSync(folder, { recursive: true });
  });

  const linksTo = (...hrefs: string[]) => hrefs.map((href) => `<a href="${href}">a</a>`).join(' ');
  const pages = {
    'index.html': `<div class="sample live" id="here">${linksTo('./#here', 'gallery/#/a', 'samples/?a-1')}</div>`,
    'links.html': linksTo('gone.html', './#gone', 'gallery/#/b', 'samples/?b-1', '/index.html'),
    'logs.html': `<script>console.error('Hydration completed but contains mismatches.')</script>`,
    'throws.html': `<script>throw new Error('Oops')</script>`,
    'missing.html': '<img src="gone.png">',
    'foreign.html': `<img src="${otherSite.url}a.png">`,
    'wide.html': '<div style="width: 400px">a</div>',
    'late.html': '<h2>A</h2><div class="sample live"></div>',
    'gallery/index.html': '',
    'samples/index.html': '',
  };
  for (const [path, body] of Object.entries(pages)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `<!doctype html><div id="app" class="vp-doc">${body}</div>${HYDRATED}`);
  }

  const known = { demos: ['a'], samples: ['a-1'], subjects: ['index.html', 'late.html'] };
  const problems = (await crawl(browser, { folder, url: site.url, ...known })).join('\n');

  expect(problems).not.toMatch(/^index\.html/m);
  for (const expected of [
    /links.html: the link gone.html leads to no file/,
    /links.html: the link #gone leads to no anchor/,
    /links.html: .* leads to no demo/,
    /links.html: .* leads to no sample/,
    /links.html: .* leaves the site/,
    /logs.html: Hydration/,
    /throws.html: Oops/,
    /missing.html: 404 .*gone.png/,
    /foreign.html: .*Content Security Policy/,
    /wide.html: it scrolls sideways by 18 px/,
    /late.html: it does not open with a live sample/,
  ]) {
    expect(problems).toMatch(expected);
  }
});
