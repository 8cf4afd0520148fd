// Uses the collaboration demo as a visitor would, in a browser of its own.
import type { Page } from 'playwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000 });
const patiently = { timeout: 30_000 };

test('an edit waits while the link is cut, and then reaches the other side, another tab and the next visit', async () => {
  const { page, errors, stage, close } = await openGallery('collaboration');
  onTestFinished(close);
  /** The top left of the right editor, where the sample has nothing. */
  const clip = { x: stage.x + stage.width / 2 + 20, y: stage.y + 70, width: 120, height: 70 };
  const look = async (tab: Page) => (await tab.screenshot({ clip })).toString('base64');
  const avatars = page.getByRole('button', { name: /^Follow/ });
  await expect.poll(() => avatars.count(), patiently).toBe(2);
  const blank = await look(page);

  await page.getByLabel('Linked').uncheck();
  await expect.poll(() => avatars.count(), patiently).toBe(0);
  await page.getByRole('application').first().focus();
  await page.keyboard.press('r');
  await page.mouse.move(stage.x + 40, stage.y + 80);
  await page.mouse.down();
  await page.mouse.move(stage.x + 110, stage.y + 125, { steps: 2 });
  await page.mouse.up();
  await page.keyboard.press('Escape');
  await settle(page);
  expect(await look(page)).toBe(blank);

  await page.getByLabel('Linked').check();
  await expect.poll(() => look(page), patiently).not.toBe(blank);

  const [tab] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void window.open(location.href))]);
  await expect.poll(() => tab.getByRole('button', { name: /^Follow/ }).count(), patiently).toBe(6);
  await tab.close();

  await page.reload();
  await expect.poll(() => avatars.count(), patiently).toBe(2);
  await settle(page);
  // The view is fitted to the scene, so the rectangle is again at its top left.
  await expect.poll(() => look(page), patiently).not.toBe(blank);
  expect(errors).toEqual([]);
});
