// Starts the example server and its clients, for its tests and for the check against Redis.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { DiskStore } from '../examples/collab/disk-store.mjs';
import { fromRoot } from './project.mjs';

export const TOKENS = { edit: 'token-to-edit', view: 'token-to-view' };

/** Resolves once `isDone` says so. The limit is only there to name what never happened. */
export async function until(what, isDone) {
  const deadline = Date.now() + 90_000;
  while (!(await isDone())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await delay(25);
  }
}

/** Starts a program and waits for it to print something that matches `ready`. `stop` resolves once it has ended. */
export async function startProcess(command, args, ready, env = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  let output = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.on('close', () => (hasEnded = true));

  async function stop(signal = 'SIGKILL') {
    child.kill(signal);
    await closed;
  }

  try {
    await until(`${command} starts`, () => hasEnded || ready.test(output));
    if (hasEnded) throw new Error(`${command} ended:\n${output}`);
  } catch (error) {
    await stop();
    throw error;
  }
  return { output: () => output, stop };
}

/** Starts the example server on a free port. */
export async function startCollab(data, args = []) {
  const ready = /Listening on (\S+) /;
  const server = await startProcess(
    process.execPath,
    [fromRoot('examples/collab/start.mjs'), '--port', '0', '--data', data, ...args],
    ready,
    { COLLAB_EDIT_TOKEN: TOKENS.edit, COLLAB_VIEW_TOKEN: TOKENS.view },
  );
  return { ...server, url: ready.exec(server.output())[1] };
}

/** Opens a document, and resolves once it is synced or refused. It does not connect again to a server that has gone. */
export async function connect(url, name, token = TOKENS.edit) {
  const socket = new HocuspocusProviderWebsocket({
    url: url.replace(/^http/, 'ws'),
    WebSocketPolyfill: WebSocket,
    onClose: () => (socket.shouldConnect = false),
  });
  const provider = new HocuspocusProvider({ websocketProvider: socket, name, token });
  let refusal;
  provider.on('authenticationFailed', ({ reason }) => (refusal = reason));
  provider.attach();

  function close() {
    provider.destroy();
    socket.destroy();
  }

  await until(`'${name}' is synced or refused`, () => provider.isSynced || refusal).catch((error) => {
    close();
    throw error;
  });
  return { provider, doc: provider.document, refusal, close };
}

/** A document as a server's data folder has it. */
export async function readStored(data, name) {
  const doc = new Y.Doc();
  await new DiskStore(join(data, 'documents')).load(name, doc);
  return doc;
}
