import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import type { HocuspocusProvider } from '@hocuspocus/provider';
import type { Browser, Page } from 'playwright';
import type { Designer } from 'scenewright';
import { build } from 'vite';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { TOKENS, readStored, startCollab, until } from '../../../scripts/collab-processes.mjs';
import { fromRoot } from '../../../scripts/project.mjs';
import { settle } from '../../../scripts/screenshot.mjs';

// The page's globals.
declare const designer: Designer;
declare const provider: HocuspocusProvider;

/** The example behind one address that outlasts its restarts, so that nothing else can take the port meanwhile. */
async function startSite() {
  const data = await mkdtemp(join(tmpdir(), 'scenewright-collab-'));
  onTestFinished(() => rm(data, { recursive: true, force: true }));
  const outDir = join(data, 'page');
  await build({ configFile: fromRoot('examples/collab/vite.config.mjs'), logLevel: 'error', build: { outDir } });

  let server: Awaited<ReturnType<typeof startCollab>> | undefined;
  const relay = createServer((socket) => {
    if (server) pipeline(socket, connect(Number(new URL(server.url).port), '127.0.0.1'), socket, () => {});
    else socket.destroy();
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  async function start(): Promise<void> {
    server = await startCollab(data, ['--page', outDir]);
  }
  async function stop(signal: string): Promise<void> {
    const running = server;
    server = undefined;
    await running?.stop(signal);
  }
  onTestFinished(() => stop('SIGKILL').then(() => void relay.close()));
  await start();
  return { data, start, stop, url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}/` };
}

const saved = (page: Page) => page.evaluate(() => designer.save());
const places = (page: Page) =>
  page.evaluate(() => [...designer.canvas.children].map(({ x }) => x).sort((a, b) => a - b));

async function expectStatus(page: Page, start: string): Promise<void> {
  await until(`the page says '${start}'`, async () => (await page.textContent('#status'))!.startsWith(start));
}

async function expectPlaces(pages: Page[], wanted: number[]): Promise<void> {
  for (const page of pages) await expect.poll(() => places(page), { timeout: 90_000 }).toEqual(wanted);
}

async function drag(page: Page, [x, y]: number[], [toX, toY]: number[]): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 2 });
  await page.mouse.up();
}

/** Draws a box of 40 by 40. */
async function draw(page: Page, x: number, y: number): Promise<void> {
  await page.mouse.click(5, 60);
  await page.keyboard.press('r');
  await drag(page, [x, y], [x + 40, y + 40]);
}

test('two browsers edit through a restart; a wrong token reads nothing, and a viewer changes nothing', async () => {
  const site = await startSite();
  const errors: string[] = [];
  onTestFailed(() => errors.forEach((error) => console.error(error)));

  async function launch(): Promise<Browser> {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    return browser;
  }

  async function open(browser: Browser, token: string, status: string): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 560, height: 400 } });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await page.goto(`${site.url}#document=plan&token=${token}`);
    await expectStatus(page, status);
    if (await page.evaluate(() => provider.isSynced)) await page.locator('#app canvas[width]').first().waitFor();
    await settle(page);
    return page;
  }

  const [first, second] = [await launch(), await launch()];
  const ann = await open(first, TOKENS.edit, 'Connected');
  const bob = await open(second, TOKENS.edit, 'Connected');
  await draw(ann, 40, 80);
  await draw(bob, 140, 150);
  await expectPlaces([ann, bob], [40, 140]);

  // The server dies without warning, and both go on.
  await site.stop('SIGKILL');
  for (const page of [ann, bob]) await expectStatus(page, 'Offline');
  await draw(ann, 240, 220);
  await drag(bob, [60, 100], [360, 100]);
  await expectPlaces([ann], [40, 140, 240]);
  await expectPlaces([bob], [140, 340]);
  await site.start();
  await expectPlaces([ann, bob], [140, 240, 340]);
  const scene = await saved(ann);
  expect(await saved(bob)).toBe(scene);

  // With both gone and the server killed again, only the disk has the scene.
  const clocks = await ann.evaluate(() =>
    [...provider.document.store.clients].map(([client, items]) => [
      client,
      items.at(-1)!.id.clock + items.at(-1)!.length,
    ]),
  );
  await until('the scene is on the disk', async () => {
    const stored = Y.decodeStateVector(Y.encodeStateVector(await readStored(site.data, 'plan')));
    return clocks.every(([client, clock]) => stored.get(client) === clock);
  });
  await site.stop('SIGKILL');
  await Promise.all([ann.close(), bob.close()]);
  await site.start();
  const editor = await open(first, TOKENS.edit, 'Connected');
  expect(await saved(editor)).toBe(scene);

  const stranger = await open(second, 'wrong', 'This link’s token was refused');
  expect(await stranger.evaluate(() => provider.document.store.clients.size)).toBe(0);
  expect(await stranger.evaluate(() => provider.awareness!.getStates().size)).toBe(1);
  await stranger.close();

  // The page gives a viewer no way to edit.
  const viewer = await open(second, TOKENS.view, 'View only');
  await draw(viewer, 440, 150);
  await drag(viewer, [360, 100], [460, 100]);
  for (const keys of ['ControlOrMeta+a', 'Delete']) await viewer.keyboard.press(keys);
  expect(await saved(viewer)).toBe(scene);

  // Nor does the server take what a script changes. Messages keep their order, so the mark arrives after the edit would.
  await viewer.evaluate(() => designer.history.transact('Clear', () => designer.canvas.children.replace([])));
  await until('the viewer has sent its edit', () => viewer.evaluate(() => provider.hasUnsyncedChanges));
  await viewer.evaluate(() => provider.setAwarenessField('mark', true));
  await until('the mark arrives', () =>
    editor.evaluate(() => [...provider.awareness!.getStates().values()].some(({ mark }) => mark)),
  );
  expect(await saved(editor)).toBe(scene);
  const viewerId = await viewer.evaluate(() => provider.document.clientID);
  await site.stop('SIGTERM');
  expect((await readStored(site.data, 'plan')).store.clients.has(viewerId)).toBe(false);
  expect(errors).toEqual([]);
}, 400_000);
