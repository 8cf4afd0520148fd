// Uses the SVG viewer as a visitor would, in a browser of its own.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000 });

const FLAG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">
  <script>document.title = 'ran'</script>
  <g id="flag">
    <rect id="field" x="40" y="20" width="120" height="60" fill="#0000ff"/>
    <circle id="disc" cx="100" cy="50" r="15" fill="#ff0000"/>
  </g>
</svg>`;

/** Drags a real file in from outside the browser. */
async function dropFile(page: Page, at, name: string, text: string) {
  const folder = mkdtempSync(join(tmpdir(), 'scenewright-drop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), text);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(folder, name)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...at, data });
  }
}

/** The middle of an element on the canvas, found by what a screen reader is told. */
async function middleOf(page: Page, role, name: string) {
  await settle(page);
  const box = (await page.getByRole(role, { name, exact: true }).boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function click(page: Page, role, name: string) {
  const { x, y } = await middleOf(page, role, name);
  await page.mouse.click(x, y);
}

async function downloadAfter(page: Page, act: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

async function savedSvg(page: Page) {
  return (await downloadAfter(page, () => page.keyboard.press('ControlOrMeta+s'))).toString();
}

test('a dropped file is taken apart, put back by undo, outlasts a bad file and a theme, and is saved', async () => {
  const { page, errors, close } = await openGallery('svg-viewer');
  onTestFinished(close);
  const middle = await middleOf(page, 'application', 'Picture');
  await dropFile(page, middle, 'flag.svg', FLAG);
  await page.getByText('1 warning').waitFor({ state: 'attached' });
  await page
    .getByRole('listitem')
    .getByText(/script/i)
    .waitFor({ state: 'attached' });
  const whole = await savedSvg(page);
  expect(whole).toMatch(/#0000ff.*#ff0000/s);

  await page.mouse.click(middle.x, middle.y);
  await click(page, 'button', 'Ungroup');
  await page.getByRole('treeitem', { name: /^flag( Group)?$/ }).waitFor({ state: 'detached' });
  await page.mouse.click(middle.x, middle.y - 160);
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await page.mouse.move(middle.x + 100, middle.y, { steps: 3 });
  await page.mouse.up();
  expect(await savedSvg(page)).not.toBe(whole);
  await page.keyboard.press('Delete');
  const rest = await savedSvg(page);
  expect([rest.includes('#0000ff'), rest.includes('#ff0000')]).toEqual([true, false]);

  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  expect(await savedSvg(page)).toBe(whole);

  const choosing = page.waitForEvent('filechooser');
  await click(page, 'button', 'Open…');
  await (
    await choosing
  ).setFiles({ name: 'bad.svg', mimeType: 'image/svg+xml', buffer: Buffer.from('<svg>\n<g></svg>') });
  await page.getByText('bad.svg was not opened: line 2').first().waitFor({ state: 'attached' });
  expect(await savedSvg(page)).toBe(whole);

  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.locator('[data-theme=dark] #stage[aria-busy=false] canvas').first().waitFor();
  await click(page, 'button', 'Save');
  const png = await downloadAfter(page, () => click(page, 'menuitem', 'Save as PNG'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20), errors]).toEqual([400, 200, []]);
});
