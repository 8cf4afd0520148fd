import { existsSync } from 'node:fs';
import { mkdtemp, readFile, readdir, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { DiskStore } from '../../../examples/collab/disk-store.mjs';
import { startProcess } from '../../../scripts/collab-processes.mjs';
import { fromRoot } from '../../../scripts/project.mjs';

let root: string;
let store: DiskStore;

beforeEach(async () => {
  root = await mkdtemp(join(tmpdir(), 'scenewright-store-'));
  store = new DiskStore(root);
});
afterEach(() => rm(root, { recursive: true, force: true }));

async function load(name: string): Promise<Y.Doc> {
  const doc = new Y.Doc();
  await store.load(name, doc);
  return doc;
}

async function put(name: string, key: string, value: unknown): Promise<void> {
  const doc = await load(name);
  doc.getMap().set(key, value);
  await store.save(name, doc);
}

const read = async (name: string) => (await load(name)).getMap().toJSON();
const filesOf = (name: string) => readdir(store.folderOf(name));

test('a save replaces the snapshot before it', async () => {
  await put('plan', 'a', 1);
  await put('plan', 'b', 2);
  expect(await read('plan')).toEqual({ a: 1, b: 2 });
  expect(await filesOf('plan')).toHaveLength(1);
});

test('any name gets a folder of its own, directly in the root', async () => {
  const names = ['', '.', '..', '../up', '..\\up', 'a/b', 'a_b', 'A_b', '/a', 'C:a', 'a\0', '図', 'x'.repeat(5000)];
  for (const name of names) {
    expect(dirname(store.folderOf(name))).toBe(root);
    await put(name, 'name', name);
  }
  for (const name of names) expect(await read(name)).toEqual({ name });
  expect(new Set((await readdir(root)).map((folder) => folder.toLowerCase())).size).toBe(names.length);
});

test('two servers that save one document keep each other’s work', async () => {
  await put('plan', 'a', 1);
  const docs = [await load('plan'), await load('plan')];
  docs[0].getMap().set('b', 2);
  docs[1].getMap().set('c', 3);
  await Promise.all(docs.map((doc) => store.save('plan', doc)));
  await put('plan', 'd', 4);
  expect(await read('plan')).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  expect(await filesOf('plan')).toHaveLength(1);
});

test('a process killed in mid-write leaves the last save whole, and its remains are cleared later', async () => {
  await put('plan', 'a', 1);
  const writer = await startProcess(
    process.execPath,
    [fromRoot('test/examples/collab/stalled-writer.mjs'), root, 'plan'],
    /Half written/,
  );
  onTestFinished(() => writer.stop());
  await writer.stop('SIGKILL');
  expect(await read('plan')).toEqual({ a: 1 });

  const [unfinished] = (await filesOf('plan')).filter((file) => file.endsWith('.tmp'));
  const path = join(store.folderOf('plan'), unfinished);
  expect((await readFile(path)).length).toBeGreaterThan(0);
  await utimes(path, 0, 0);
  await load('plan');
  expect(existsSync(path)).toBe(false);
});

test('a damaged snapshot is named and left alone', async () => {
  await put('plan', 'a', 'Some text');
  const path = join(store.folderOf('plan'), (await filesOf('plan'))[0]);
  const cut = (await readFile(path)).subarray(0, 12);
  await writeFile(path, cut);
  await expect(load('plan')).rejects.toThrow(`${path} is damaged`);
  expect(await readFile(path)).toEqual(cut);
});
