// npm run collab -- [--port 1234] [--data <folder>] [--page <folder>] [--redis redis://127.0.0.1:6379]
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { DiskStore } from './disk-store.mjs';
import { startServer } from './server.mjs';
import { staticFiles } from './static-files.mjs';
import { accessOf, readTokens } from './tokens.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function redisRelay(url) {
  if (!/^rediss?:\/\/./.test(url)) throw new Error(`--redis must be like redis://127.0.0.1:6379; got '${url}'.`);
  const { RedisRelay } = await import('./redis-relay.mjs');
  return new RedisRelay(url);
}

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '1234' },
      data: { type: 'string', default: here('data') },
      page: { type: 'string', default: here('../../node_modules/.collab') },
      redis: { type: 'string' },
    },
  });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port must be a whole number from 0 to 65535; got '${values.port}'.`);
  }

  const tokens = await readTokens(values.data);
  const server = await startServer({
    port: Number(values.port),
    store: new DiskStore(join(values.data, 'documents')),
    // Put your own check here: look the token up, and decide for this `documentName`.
    authorize: ({ token }) => accessOf(token, tokens),
    extensions: values.redis === undefined ? [] : [await redisRelay(values.redis)],
    onRequest: staticFiles(values.page),
  });

  // Ctrl+C under npm arrives twice, and the second must not cut the saving short.
  let stopping;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => (stopping ??= server.stop().then(() => process.exit())));
  }

  const link = (token) => `${server.url}#${new URLSearchParams({ document: 'welcome', token })}`;
  console.log(`Listening on ${server.url} with documents in ${values.data}`);
  console.log(`  Edit: ${link(tokens.edit)}\n  View: ${link(tokens.view)}`);
}

main().catch((error) => {
  console.error(
    error.code === 'EADDRINUSE' ? `Port ${error.port} is in use. Choose another with --port.` : error.message,
  );
  process.exit(1);
});
