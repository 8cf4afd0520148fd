// Drives the built gallery, served from a sub-path, in a browser of its own.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright';
import { build, preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { demoEntryOf, demoSlugs, fromRoot } from '../../scripts/project.mjs';
import { openDemo, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000, hookTimeout: 240_000 });
const patiently = { timeout: 60_000 };

const slugs = demoSlugs();

const outDir = mkdtempSync(join(tmpdir(), 'scenewright-gallery-'));
let server: PreviewServer;
let browser: Browser;

beforeAll(async () => {
  const config = { configFile: fromRoot('scripts/gallery-config.mjs'), logLevel: 'error' as const, build: { outDir } };
  await build(config);
  server = await preview({ ...config, base: '/some/folder/', preview: { port: 0 } });
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

async function visit(slug: string, options = {}) {
  const visitor = await openDemo(browser, server.resolvedUrls!.local[0], slug, options);
  onTestFinished(() => visitor.page.close());
  return visitor;
}

async function useToolbar(page: Page) {
  for (const control of await page.locator('#toolbar :is(button, input):enabled').all()) await control.click();
  for (const select of await page.locator('#toolbar select').all()) await select.press('ArrowDown');
}

/** What axe-core finds wrong with the page: each rule that is broken, with the nodes that break it. */
async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

test.each(slugs)('%s passes axe, draws, and takes moves, clicks, drags, the wheel and its controls', async (slug) => {
  const { page, errors, stage } = await visit(slug);
  expect(errors).toEqual([]);
  const drawn = await page.screenshot({ clip: stage });
  const blank = await page.screenshot({ clip: stage, style: '#stage canvas { visibility: hidden }' });
  expect(drawn.equals(blank), 'the canvas shows nothing').toBe(false);
  expect(await accessibilityFaults(page)).toEqual([]);

  for (const fraction of [0.5, 0.2]) {
    const x = stage.x + stage.width * fraction;
    const y = stage.y + stage.height * fraction;
    await page.mouse.move(x, y, { steps: 2 });
    await page.mouse.click(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 70, y + 40, { steps: 3 });
    await page.mouse.up();
    await page.mouse.wheel(0, -240);
    await settle(page);
  }
  // A person would press Escape, which the browser itself answers, and not for a test's keys.
  await page.evaluate(() => document.exitPointerLock());
  await useToolbar(page);
  await settle(page);

  // A new theme takes most demos down and mounts them again.
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.locator('[data-theme=dark] #stage[aria-busy=false] canvas').first().waitFor();
  await settle(page);
  expect(errors).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('seats can be picked and booked with no pointer, and a screen reader is told', async () => {
  const { page, errors } = await visit('keyboard');
  const seat = (name: string) => page.getByRole('checkbox', { name });
  await seat('Seat A1').focus();

  for (const key of ['ArrowRight', 'Space', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('checkbox', { name: 'Seat A5', checked: true }).waitFor();
  await page.keyboard.press('ControlOrMeta+Enter');

  await page.getByRole('status').getByText('Booked A2, A5').waitFor();
  expect([await seat('Seat A2').isDisabled(), errors]).toEqual([true, []]);
});

test('the gallery lists every demo and opens on the first', async () => {
  const { page } = await visit('');
  const links = page.locator('#demos a');

  expect(await links.count()).toBe(slugs.length);
  expect(await page.locator('h1').textContent()).toBe(await links.first().textContent());
});

test('search finds a demo, Enter opens it, and Copy gives its real source', async () => {
  const { page } = await visit('no-such-demo');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  expect(await page.getByRole('alert').textContent()).toContain('no demo at this address');

  await page.keyboard.type('/<b>zzz');
  expect(await page.locator('#demos').textContent()).toBe('No demo matches “<b>zzz”.');

  // A wide demo would open with its source closed.
  await page.getByRole('searchbox').fill('validated-form');
  await page.keyboard.press('Enter');
  await page.locator('#code', { hasText: 'export default' }).waitFor();
  await page.getByRole('button', { name: 'Copy' }).click();

  const source = readFileSync(demoEntryOf(page.url().split('#/')[1])!, 'utf8');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText()), patiently).toBe(source);
});

test('an address shows its place in the list, and the source includes what the demo borrows', async () => {
  const { page, errors } = await visit('photo-table');
  const list = await page.locator('#demos').boundingBox();
  const link = await page.locator('#demos [aria-current]').boundingBox();
  expect(link.y + link.height).toBeLessThan(list.y + list.height);

  await page.getByRole('button', { name: 'photo-wall/landscape.ts' }).click();
  await page.locator('#code', { hasText: 'export function paintLandscape' }).waitFor();
  expect(await page.locator('#source pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);

  await page.getByRole('searchbox').fill('e');
  expect([await page.locator('#demos').evaluate((nav) => nav.scrollTop), errors]).toEqual([0, []]);
});

test('on a phone the list is a drawer, and the demo gets the width of the screen', async () => {
  const { page, errors, stage } = await visit('no-such-demo', { width: 390, height: 844, touch: true });
  const link = page.locator('#demos a').last();
  expect(stage.width).toBeGreaterThan(360);
  expect(await link.isVisible()).toBe(false);

  await page.getByRole('button', { name: 'Demos' }).tap();
  await link.tap();
  await page.locator('#stage canvas').first().waitFor();

  expect(await link.isVisible()).toBe(false);
  expect(errors).toEqual([]);
});
