// Uses the level editor as a visitor would, in a browser of its own.
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { openGallery, settle } from '../../scripts/screenshot.mjs';

vi.setConfig({ testTimeout: 240_000, hookTimeout: 240_000 });

let visitor: Awaited<ReturnType<typeof openGallery>>;
let page: Page;
beforeAll(async () => void ({ page } = visitor = await openGallery('level-editor')));
afterEach(() => expect(visitor.errors).toEqual([]));
afterAll(() => visitor?.close());

const named = (role, name: string) => page.getByRole(role, { name, exact: true }).first();

async function click(role, name: string) {
  const box = (await named(role, name).boundingBox())!;
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await settle(page);
}

/** The middle of a cell of the sample, which is 32 by 16 and fitted to the view. */
async function cell(column: number, row: number): Promise<[number, number]> {
  const { x, y, width, height } = (await named('application', 'Level').boundingBox())!;
  const side = Math.min((width - 32) / 32, (height - 32) / 16);
  return [x + width / 2 + (column - 15.5) * side, y + height / 2 + (row - 7.5) * side];
}

async function exported() {
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]);
  const zip = Buffer.concat(await (await download.createReadStream()).toArray());
  const tmx = strFromU8(Object.entries(unzipSync(zip)).find(([name]) => name.endsWith('.tmx'))![1]);
  const objects = [...tmx.matchAll(/<object [^>]*>/g)].map(([tag]) => {
    const read = (name: string) => new RegExp(` ${name}="([^"]*)"`).exec(tag)![1];
    return { kind: read('type'), x: +read('x'), y: +read('y'), width: +read('width') };
  });
  return { zip, tmx, objects, starts: objects.filter(({ kind }) => kind === 'Player start') };
}

async function undo() {
  await named('application', 'Level').focus();
  await page.keyboard.press('ControlOrMeta+z');
}

test('duplicating, pasting or placing the player leaves one start, and one undo brings the old one back', async () => {
  const sample = await exported();
  async function expectMoved() {
    const { starts } = await exported();
    expect(starts).toHaveLength(1);
    expect(starts).not.toEqual(sample.starts);
    await undo();
    expect((await exported()).tmx).toBe(sample.tmx);
  }
  await click('button', 'Select');
  await page.mouse.click(...(await cell(1, 12)));
  await page.keyboard.press('ControlOrMeta+d');
  await expectMoved();
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await expectMoved();
  await click('button', 'Player start');
  await page.mouse.click(...(await cell(5, 2)));
  await expectMoved();
});

test('shrinking the level brings every object inside', async () => {
  const sample = await exported();
  await page.mouse.click(...(await cell(1, 1)));
  await settle(page);
  await click('spinbutton', 'Columns');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('12\n');
  const { tmx, objects } = await exported();
  expect(tmx).toMatch(/<map [^>]* width="12"/);
  expect(objects).toHaveLength(sample.objects.length);
  expect(Math.max(...objects.map(({ x, width }) => x + width / 2))).toBe(11.5 * 16);
  await undo();
  expect((await exported()).tmx).toBe(sample.tmx);
});

test('edits outlast playing, a bad file and a reload beside an old autosave, and the export opens by a drop', async () => {
  const sample = await exported();
  await click('button', 'Tile brush');
  await page.mouse.move(...(await cell(2, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await cell(9, 0)));
  await page.mouse.up();
  await click('button', 'Coin');
  await page.mouse.click(...(await cell(3, 12)));
  const edited = await exported();
  expect(edited.tmx).toMatch(/\s0,0,(1,){8}0,/);
  expect(new Set(edited.tmx.match(/(?<=<tileset [^>]*name=")[^"]*/g)).size).toBe(3);
  expect(edited.tmx).toMatch(/<objectgroup [^>]*name="Lights"[^>]* mode="add"/);

  await click('button', 'Play');
  await page.keyboard.down('ArrowRight');
  await page.getByText('Coins: 1').waitFor({ state: 'attached' });
  await page.keyboard.up('ArrowRight');
  await page.keyboard.press('Escape');

  // The browser intercepts file choosers only a moment after it is asked to, so let some frames pass before the key.
  const choosing = page.waitForEvent('filechooser');
  await settle(page);
  await page.keyboard.press('ControlOrMeta+o');
  await (await choosing).setFiles({ name: 'bad.tmx', mimeType: 'text/xml', buffer: Buffer.from(edited.tmx) });
  await page.getByText('is not among the files').first().waitFor({ state: 'attached' });

  const old = { format: 'scenewright', version: 1, root: { type: 'Canvas', children: [{ type: 'level.TileMap' }] } };
  await page.evaluate((text) => localStorage.setItem('scenewright.document.level', text), JSON.stringify(old));
  await page.reload();
  await named('application', 'Level').waitFor();
  expect((await exported()).tmx).toBe(edited.tmx);

  const [clientX, clientY] = await cell(9, 9);
  await page.evaluate(
    ({ bytes, ...at }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], 'map.zip'));
      const canvas = document.querySelector('#stage canvas')!;
      for (const type of ['dragover', 'drop']) canvas.dispatchEvent(new DragEvent(type, { ...at, dataTransfer }));
    },
    { bytes: [...sample.zip], clientX, clientY },
  );
  await expect.poll(async () => (await exported()).objects, { timeout: 60_000 }).toEqual(sample.objects);
});
