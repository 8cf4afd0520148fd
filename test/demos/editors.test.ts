// Uses the form designer as a visitor would, in a browser of its own.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000 });

async function visit(slug: string) {
  const visitor = await openGallery(slug);
  onTestFinished(visitor.close);
  return visitor;
}

/** The middle of an element on the canvas, found by what a screen reader is told. */
async function middleOf(page: Page, role, name: string) {
  const box = (await page.getByRole(role, { name, exact: true }).first().boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function click(page: Page, role, name: string) {
  const { x, y } = await middleOf(page, role, name);
  await page.mouse.click(x, y);
  await settle(page);
}

async function drag(page: Page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await settle(page);
}

/** The document that is open, as Save gives it. */
async function savedFile(page: Page) {
  await page.getByRole('application').focus();
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}

async function reload(page: Page) {
  await page.reload();
  await page.getByRole('application').waitFor();
  await settle(page);
}

test('a field dragged into the form and renamed is there after a reload, and works in the preview', async () => {
  const { page, errors } = await visit('form-designer');
  const notes = await middleOf(page, 'textbox', 'Notes');
  await drag(page, await middleOf(page, 'button', 'Text'), { x: notes.x, y: notes.y + 20 });
  await click(page, 'textbox', 'Caption');
  await page.keyboard.type('Floor');
  const edited = await savedFile(page);
  expect(edited).toMatch(/"caption":"Notes".*\n.*"caption":"Floor"/);

  await reload(page);
  expect(await savedFile(page)).toBe(edited);
  await click(page, 'button', 'Preview');
  for (const [name, text] of Object.entries({ 'Team *': 'Sales', 'Email *': 'sales@example.com', Floor: 'Third' })) {
    await click(page, 'textbox', name);
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByText('Floor: Third').waitFor({ state: 'attached' });

  await click(page, 'button', 'Done');
  await click(page, 'button', 'Edit');
  expect([await savedFile(page), errors]).toEqual([edited, []]);
});

test('a saved form opens, shows the label of its slider, and is rearranged in the outline', async () => {
  const { page, errors } = await visit('form-designer');
  const file = readFileSync(new URL('saved-form.json', import.meta.url), 'utf8');
  await page.evaluate((text) => localStorage.setItem('scenewright.document.form', text), file);
  await reload(page);
  expect(JSON.parse(await savedFile(page))).toEqual(JSON.parse(file));
  const heightOf = async (name: string) => (await page.getByRole('slider', { name }).boundingBox())!.height;
  expect(await heightOf('Slider')).toBeGreaterThan(36);

  const header = await middleOf(page, 'treeitem', 'Header');
  await drag(page, await middleOf(page, 'treeitem', 'Notes'), { x: header.x, y: header.y - 11 });
  expect(await savedFile(page)).toMatch(/"caption":"Notes".*\n.*"name":"Header"/);
  expect(errors).toEqual([]);
});

test('file drop shows an SVG as a picture, and describes a file that is no picture after all', async () => {
  const { page, errors, stage } = await visit('file-drop');
  const dataTransfer = await page.evaluateHandle(() => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>';
    const transfer = new DataTransfer();
    transfer.items.add(new File([svg], 'dot.svg', { type: 'image/svg+xml' }));
    transfer.items.add(new File(['broken'], 'bad.png', { type: 'image/png' }));
    return transfer;
  });
  const at = { dataTransfer, clientX: stage!.x + 200, clientY: stage!.y + 200 };
  for (const type of ['dragenter', 'dragover', 'drop']) await page.dispatchEvent('#stage canvas', type, at);
  await page.getByText('6 bytes').waitFor({ state: 'attached' });
  await page.getByRole('img', { name: 'dot.svg' }).waitFor({ state: 'attached' });
  expect([await page.getByRole('img', { name: 'bad.png' }).count(), errors]).toEqual([0, []]);
});
