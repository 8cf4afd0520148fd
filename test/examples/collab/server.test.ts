import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DiskStore } from '../../../examples/collab/disk-store.mjs';
import { accessOf, readTokens } from '../../../examples/collab/tokens.mjs';
import { TOKENS, connect, readStored, startCollab, until } from '../../../scripts/collab-processes.mjs';

async function folder(): Promise<string> {
  const data = await mkdtemp(join(tmpdir(), 'scenewright-server-'));
  onTestFinished(() => rm(data, { recursive: true, force: true }));
  return data;
}

async function start() {
  const data = await folder();
  const server = await startCollab(data);
  onTestFinished(() => server.stop());
  async function open(name: string, token?: string) {
    const client = await connect(server.url, name, token);
    onTestFinished(client.close);
    return client;
  }
  const stored = async (name: string) => (await readStored(data, name)).getMap().toJSON();
  return { server, open, stored, store: new DiskStore(join(data, 'documents')) };
}

test('it listens on loopback, and saves when it is asked to stop', async () => {
  const { server, open, stored } = await start();
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  const [writer, reader] = [await open('plan'), await open('plan', TOKENS.view)];
  writer.doc.getMap().set('a', 1);
  await until('the edit arrives', () => reader.doc.getMap().has('a'));
  await server.stop('SIGTERM');
  expect(await stored('plan')).toEqual({ a: 1 });
});

test('a damaged document is refused, and the others are served', async () => {
  const { open, store } = await start();
  await mkdir(store.folderOf('damaged'), { recursive: true });
  await writeFile(join(store.folderOf('damaged'), 'cut.yjs'), Uint8Array.of(1));
  expect((await open('damaged')).refusal).toBe('unreadable');
  expect((await open('plan')).refusal).toBeUndefined();
});

test('a save that fails is tried again, after everyone has left too', async () => {
  const { server, open, stored, store } = await start();
  const writer = await open('plan');
  const obstacle = store.folderOf('plan');
  await mkdir(join(obstacle, '..'), { recursive: true });
  await writeFile(obstacle, '');
  writer.doc.getMap().set('a', 1);
  await until('the save fails', () => server.output().includes('Could not save "plan"'));
  writer.close();
  await rm(obstacle);
  await until('the save succeeds', async () => 'a' in (await stored('plan')));
  expect(await stored('plan')).toEqual({ a: 1 });
});

test('tokens are made once for a folder, and no other token has access', async () => {
  vi.stubEnv('COLLAB_EDIT_TOKEN', '').stubEnv('COLLAB_VIEW_TOKEN', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const data = await folder();
  const tokens = await readTokens(data);
  expect(await readTokens(data)).toEqual(tokens);
  expect(await readTokens(await folder())).not.toEqual(tokens);
  const access = [tokens.edit, tokens.view, '', `${tokens.edit}0`].map((token) => accessOf(token, tokens));
  expect(access).toEqual(['edit', 'view', undefined, undefined]);
});
