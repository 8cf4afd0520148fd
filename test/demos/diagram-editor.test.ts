// Uses the diagram editor as a visitor does, and reads the result from its fields and files.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000, hookTimeout: 240_000 });

const KEY = 'scenewright.document.diagram';
let gallery: Awaited<ReturnType<typeof openGallery>>;

beforeAll(async () => {
  gallery = await openGallery('diagram-editor');
  await gallery.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
});
afterAll(() => gallery?.close());

const find = (role, name) => gallery.page.locator('#stage').getByRole(role, { name, exact: true });
const stored = (key = KEY) => gallery.page.evaluate((name) => localStorage.getItem(name), key);
const told = (text) => gallery.page.getByText(text).first().waitFor({ state: 'attached' });

async function pointAt(role, name) {
  await settle(gallery.page);
  const { x, y, width, height } = (await find(role, name).boundingBox())!;
  await gallery.page.mouse.move(x + width / 2, y + height / 2);
}

/** Drags a shape in from the toolbox, above the lanes, and names it. */
async function addShape(name) {
  const { page, stage } = gallery;
  await pointAt('button', 'Diamond');
  await page.mouse.down();
  await page.mouse.move(stage.x + 560, stage.y + 8, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  await page.keyboard.press('Enter');
  await settle(page);
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await find('treeitem', name).waitFor();
}

async function reload() {
  await gallery.page.reload();
  await find('treeitem', 'shipped').waitFor();
}

async function press(role, name) {
  await pointAt(role, name);
  await gallery.page.mouse.down();
  await gallery.page.mouse.up();
}

test('keys need no first click, a new theme keeps the history and the view, and Mod+S works from the page', async () => {
  const { page, stage, errors } = gallery;
  await page.keyboard.press('c');
  await page.mouse.move(stage.x + 140, stage.y + 140);
  await page.mouse.down();
  await page.mouse.move(stage.x + 475, stage.y + 225, { steps: 3 });
  await page.mouse.up();
  await find('treeitem', 'Place order → Stock').waitFor();
  await page.keyboard.press('ControlOrMeta+-');
  await find('button', '100%').waitFor({ state: 'detached' });

  await page.getByRole('button', { name: 'Dark theme' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+S')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(await stored());
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.keyboard.press('ControlOrMeta+Z');
  await find('treeitem', 'Place order → Stock').waitFor({ state: 'detached' });
  expect([await find('button', '100%').count(), errors]).toEqual([0, []]);
  await page.keyboard.press('ControlOrMeta+=');
  await find('button', '100%').waitFor();
});

test('the selection is copied as a picture', async () => {
  const { page, stage, errors } = gallery;
  await page.mouse.click(stage.x + 140, stage.y + 140);
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await told('Copied as a picture');
  const size = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return [width, height];
  });
  // A step of 110 by 40, with 24 on each side, at twice the size.
  expect([size, errors]).toEqual([[316, 176], []]);
});

test('a sticky note is placed and typed in at once, and the menu goes to full screen and back', async () => {
  const { page, stage, errors } = gallery;
  await press('button', 'Menu');
  await press('menuitem', 'Full screen');
  await page.waitForFunction(() => document.fullscreenElement !== null);
  await press('button', 'Menu');
  await press('menuitem', 'Full screen');
  await page.waitForFunction(() => document.fullscreenElement === null);

  await settle(page);
  await page.keyboard.press('s');
  await page.mouse.click(stage.x + 640, stage.y + 150);
  await settle(page);
  await page.keyboard.type('Ask sales');
  await page.keyboard.press('Enter');
  await find('treeitem', 'Ask sales').waitFor();
  await page.keyboard.press('Delete');
  await find('treeitem', 'Ask sales').waitFor({ state: 'detached' });
  expect(errors).toEqual([]);
  // The next test begins with nothing to undo.
  await reload();
});

test('Tidy moves the steps, and one undo puts them back', async () => {
  const { page, errors } = gallery;
  await press('button', 'Tidy');
  await expect.poll(stored, { timeout: 60_000 }).toContain('scenewright.Frame');
  const tidied = await stored();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(stored, { timeout: 60_000 }).not.toBe(tidied);
  expect([await find('button', 'Undo').isDisabled(), errors]).toEqual([true, []]);
});

/** Pastes a picture of noise that is too large for `localStorage`. */
async function pasteScreenshot() {
  await gallery.page.evaluate(async () => {
    const canvas = new OffscreenCanvas(1400, 1000);
    const noise = new ImageData(1400, 1000);
    for (let at = 0; at < noise.data.length; at++) noise.data[at] = at % 4 === 3 ? 255 : Math.random() * 256;
    canvas.getContext('2d')!.putImageData(noise, 0, 0);
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': await canvas.convertToBlob() })]);
  });
  await gallery.page.keyboard.press('ControlOrMeta+V');
  await expect.poll(stored, { timeout: 60_000 }).toContain('stored-picture');
}

test('an edit, a large picture and unfinished typing outlast a reload, and a bad file says where it is wrong and changes nothing', async () => {
  const { page, errors } = gallery;
  await addShape('Ship it?');
  await pasteScreenshot();
  for (const key of ['t', 'Enter']) await page.keyboard.press(key);
  await settle(page);
  await page.keyboard.type('Half a wo');
  await reload();
  expect([await find('treeitem', 'Ship it?').count(), await find('treeitem', 'Half a wo').count()]).toEqual([1, 1]);

  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+S')]);
  expect(readFileSync(await download.path()).length).toBeGreaterThan(5_000_000);

  const before = await stored();
  await page.mouse.click(gallery.stage.x + 400, gallery.stage.y + 300);
  // The browser intercepts file choosers only a moment after it is asked to, so let some frames pass before the key.
  const choosing = page.waitForEvent('filechooser');
  await settle(page);
  await page.keyboard.press('ControlOrMeta+O');
  const chooser = await choosing;
  await chooser.setFiles({ name: 'cut.json', mimeType: 'application/json', buffer: Buffer.from('{\n"format": ') });
  await told('cut.json was not opened. At line 2');
  expect([await stored(), await find('treeitem', 'Ship it?').count(), errors]).toEqual([before, 1, []]);
});

test('a damaged autosave is kept aside, and with full storage the work can still be saved', async () => {
  const { page, errors } = gallery;
  await page.evaluate((key) => localStorage.setItem(key, '{"format": "scenew'), KEY);
  await reload();
  await told('The autosave is damaged');
  await addShape('A');
  expect(await stored(`${KEY}.damaged`)).toBe('{"format": "scenew');

  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await addShape('Kept');
  await told('storage is full');
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+S')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('"text":"Kept"');
  expect(errors).toEqual([]);
});

test('a diagram from the first release opens', async () => {
  const { page, errors } = gallery;
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    settle(page).then(() => page.keyboard.press('ControlOrMeta+O')),
  ]);
  await chooser.setFiles(fileURLToPath(new URL('diagram-version-1.json', import.meta.url)));
  await find('treeitem', 'io → scene').waitFor();
  expect([await find('treeitem', 'Legend').count(), errors]).toEqual([1, []]);
});
