// Runs two of the example servers against a redis-server of its own, all on loopback, and edits a scene through both.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer as createTcpServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import * as Y from 'yjs';
import { TOKENS, connect, readStored, startCollab, startProcess, until } from './collab-processes.mjs';
import { aliases, fromRoot } from './project.mjs';

const NAME = 'plan';
const cleanups = [];

async function freePort() {
  const server = createTcpServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startRedis(port, folder) {
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''];
  const redis = await startProcess('redis-server', args, /Ready to accept connections/).catch((error) => {
    throw error.code === 'ENOENT'
      ? new Error('redis-server is not on the PATH. On Debian, install redis-server.')
      : error;
  });
  cleanups.push(redis.stop);
  return redis;
}

/** The library, from its source. */
async function loadLibrary() {
  const vite = await createServer({
    root: fromRoot(''),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliases },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  cleanups.push(() => vite.close());
  return { ...(await vite.ssrLoadModule('/src/index.ts')), ...(await vite.ssrLoadModule('/src/yjs/index.ts')) };
}

async function check() {
  const data = await mkdtemp(join(tmpdir(), 'scenewright-redis-'));
  cleanups.push(() => rm(data, { recursive: true, force: true }));
  const port = await freePort();
  const redis = await startRedis(port, data);
  const { Canvas, Rectangle, UndoHistory, saveScene, shareScene } = await loadLibrary();

  async function startServer() {
    const server = await startCollab(data, ['--redis', `redis://127.0.0.1:${port}`]);
    cleanups.push(server.stop);
    return server;
  }

  async function joinAt(server, token) {
    const client = await connect(server.url, NAME, token);
    cleanups.push(client.close);
    return client;
  }

  function editorOf({ doc }) {
    const canvas = new Canvas();
    const history = new UndoHistory(canvas);
    shareScene(history, doc);
    return {
      find: (id) => history.find(id),
      add: (id) => history.transact('Add', () => canvas.children.add(new Rectangle({ id, width: 40, height: 40 }))),
      set: (id, values) => history.transact('Set', () => history.find(id).set(values)),
      remove: (id) => history.transact('Remove', () => history.find(id).remove()),
      ids: () => [...canvas.children].map(({ id }) => id).sort(),
      save: () => saveScene(canvas),
    };
  }

  async function expectThat(what, isDone) {
    await until(what, isDone);
    console.log(`ok: ${what}`);
  }

  const [first, second] = await Promise.all([startServer(), startServer()]);
  const atFirst = await joinAt(first);
  const ann = editorOf(atFirst);
  ann.add('a');
  const atSecond = await joinAt(second);
  await until('the scene reaches the second server', () => atSecond.doc.share.size > 0);
  const bob = editorOf(atSecond);
  bob.add('b');
  await expectThat('elements cross both ways', () => ann.find('b') && bob.find('a'));

  ann.set('a', { x: 70 });
  bob.set('a', { y: 30 });
  ann.remove('b');
  await expectThat('concurrent edits merge', () => ann.find('a').y === 30 && bob.find('a').x === 70 && !bob.find('b'));

  atFirst.provider.setAwarenessField('greeting', 'hello');
  const greeting = () => atSecond.provider.awareness.getStates().get(atFirst.doc.clientID)?.greeting;
  await expectThat('awareness crosses', () => greeting() === 'hello');

  editorOf(await joinAt(second, TOKENS.view)).add('from-a-viewer');
  await redis.stop();
  ann.add('c');
  bob.add('d');
  await until('the servers have the edits', () => [atFirst, atSecond].every((one) => !one.provider.hasUnsyncedChanges));
  await startRedis(port, data);
  await expectThat('edits made while Redis was down cross once it is back', () => ann.find('d') && bob.find('c'));

  ann.add('e');
  await until('the last edit crosses', () => bob.find('e'));
  await first.stop('SIGKILL');
  const isStored = async () => Y.equalSnapshots(Y.snapshot(await readStored(data, NAME)), Y.snapshot(atSecond.doc));
  await expectThat('the second server stores what the first took before it was killed', isStored);
  await second.stop('SIGKILL');

  const late = editorOf(await joinAt(await startServer()));
  assert.deepEqual(late.ids(), ['a', 'c', 'd', 'e']);
  assert.equal(late.save(), bob.save());
  console.log('ok: a new server has the whole scene, and nothing of the viewer’s');
}

async function finish(code) {
  while (cleanups.length > 0) await cleanups.pop()();
  process.exit(code);
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => finish(1));
try {
  await check();
  await finish(0);
} catch (error) {
  console.error(error);
  await finish(1);
}
