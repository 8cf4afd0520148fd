import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { Hocuspocus } from '@hocuspocus/server';
import { WebSocketServer } from 'ws';

const HOST = '127.0.0.1';

/** A document is saved this many milliseconds after its last change, and at least this often while it changes. */
const SAVING = { debounce: 500, maxDebounce: 2000 };
const RETRY_DELAY = 1000;

/**
 * Starts Hocuspocus on loopback, and returns its `url` and `stop()`, which saves every open document.
 *
 * `authorize({ token, documentName })` returns `'edit'` or `'view'`, or a promise of it. Anything else refuses the
 * connection. `store` has `load(name, doc)` and `save(name, doc)`. `onRequest` answers plain HTTP.
 */
export async function startServer({ port, store, authorize, extensions = [], onRequest = notFound }) {
  /** Keeps trying, because Hocuspocus drops a document from memory once this has ended and its last user has left. */
  async function save(document) {
    for (;;) {
      try {
        return await store.save(document.name, document);
      } catch (error) {
        console.error(`Could not save ${JSON.stringify(document.name)}, and will try again: ${error.message}`);
        await delay(RETRY_DELAY);
      }
    }
  }

  const hocuspocus = new Hocuspocus({
    ...SAVING,
    extensions: [...extensions],
    async onAuthenticate({ token, documentName, connectionConfig }) {
      const access = await authorize({ token, documentName });
      if (access !== 'edit' && access !== 'view') {
        throw new Error(`Refused a token for ${JSON.stringify(documentName)}.`);
      }
      connectionConfig.readOnly = access === 'view';
    },
    async onLoadDocument({ documentName, document }) {
      try {
        await store.load(documentName, document);
      } catch (error) {
        document.destroy();
        // The client is told the reason, and the log has the message.
        throw Object.assign(error, { reason: 'unreadable' });
      }
    },
    onStoreDocument: ({ document }) => save(document),
  });

  // Hocuspocus 3's own `Server` listens on every interface, whatever its `address` says.
  const http = createServer(onRequest);
  await once(http.listen(port, HOST), 'listening');
  const sockets = new WebSocketServer({ server: http });
  sockets.on('connection', (socket, request) => {
    socket.on('error', (error) => console.error(`A connection failed: ${error.message}`));
    hocuspocus.handleConnection(socket, request);
  });

  async function stop() {
    const documents = [...hocuspocus.documents.values()];
    sockets.close();
    http.close();
    http.closeAllConnections();
    for (const socket of sockets.clients) socket.terminate();
    await Promise.all(documents.map(save));
    await hocuspocus.hooks('onDestroy', { instance: hocuspocus });
  }

  const { address, port: chosenPort } = http.address();
  return { url: `http://${address}:${chosenPort}/`, stop };
}

function notFound(_request, response) {
  response.writeHead(404).end();
}
