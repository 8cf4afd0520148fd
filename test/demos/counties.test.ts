// Uses the map of counties as a visitor would, in a browser of its own.
import type { Page } from 'playwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000 });
const patiently = { timeout: 30_000 };

async function visit() {
  const visitor = await openGallery('counties');
  onTestFinished(visitor.close);
  return visitor;
}

const selectedCount = (page: Page) => page.locator('.readout', { hasText: 'Selected' }).locator('.value').textContent();

/** The name on the map's card, as a screen reader is told it, or '' if there is none. */
async function caption(page: Page) {
  return /text: "?(.*?) ?Boundaries/.exec(await page.locator('#stage').ariaSnapshot())![1];
}

/** How many animation frames the page asks for in half a second. */
function framesRequested(page: Page) {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await new Promise((resolve) => setTimeout(resolve, 500));
    window.requestAnimationFrame = request;
    return count;
  });
}

test('hovering names and outlines a county, clicks select, and then the map rests', async () => {
  const { page, errors, stage } = await visit();
  const at = (x: number, y: number) => [stage.x + stage.width * x, stage.y + stage.height * y] as const;
  const [nevada, kansas, sea] = [at(0.26, 0.4), at(0.52, 0.5), at(0.95, 0.6)];
  /** Whether the map round a point looks as it did at first. */
  const watch = async ([x, y]: readonly [number, number]) => {
    const look = () => page.screenshot({ clip: { x: x - 40, y: y - 40, width: 80, height: 80 } });
    const first = await look();
    return async () => (await settle(page), first.equals(await look()));
  };
  const [isNevadaPlain, isKansasPlain] = [await watch(nevada), await watch(kansas)];

  await page.mouse.move(...nevada);
  await expect.poll(() => caption(page), patiently).toMatch(/^\w.*, Nevada$/);
  expect(await isNevadaPlain()).toBe(false);
  await page.mouse.move(...kansas);
  await expect.poll(() => caption(page), patiently).toMatch(/^\w.*, Kansas$/);
  expect(await isNevadaPlain()).toBe(true);

  await page.mouse.click(...nevada);
  await page.keyboard.down('Shift');
  await page.mouse.click(...kansas);
  await page.keyboard.up('Shift');
  await page.mouse.move(...sea);
  await expect.poll(() => caption(page), patiently).toBe('');
  expect([await selectedCount(page), await isNevadaPlain(), await isKansasPlain()]).toEqual(['2', false, false]);

  await page.mouse.click(...kansas);
  expect([await selectedCount(page), await isNevadaPlain()]).toEqual(['1', true]);
  await page.mouse.click(...sea);
  expect([await selectedCount(page), await isKansasPlain()]).toEqual(['0', true]);

  await expect.poll(() => framesRequested(page), patiently).toBe(0);
  expect(await page.locator('#toolbar').textContent()).toMatch(/Frame script\d+\.\d ms/);
  expect(errors).toEqual([]);
});

test('counties can be reached and selected with no pointer, and a screen reader is told', async () => {
  const { page, errors } = await visit();
  await page.getByRole('button', { name: 'Show all' }).focus();
  await page.keyboard.press('Shift+Tab');
  await expect.poll(() => caption(page), patiently).toMatch(/, (Kansas|Nebraska|Colorado)$/);

  await page.keyboard.press('Enter');
  for (let step = 0; step < 40; step++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowUp');
  const announced = await page.locator('#stage [aria-live=polite] > :last-child').textContent();
  expect(announced).toMatch(/, (California|Oregon)$/);
  await expect.poll(() => caption(page), patiently).toBe(announced);
  await page.keyboard.press('Shift+Enter');
  expect(await selectedCount(page)).toBe('2');

  await page.keyboard.press('Escape');
  expect([await selectedCount(page), errors]).toEqual(['0', []]);
});
