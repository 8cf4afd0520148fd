// Serves the site from the source: node scripts/site/start.mjs [--port 5173] [--host address] [--open]
// VitePress has an older Vite of its own, so the pages, the samples and the gallery each have a server behind one port.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { createServer, mergeConfig } from 'vite';
import { createServer as createPageServer } from 'vitepress';
import { fromRoot } from '../project.mjs';
import { samplesConfig } from '../samples-config.mjs';
import { linkedFiles } from './routes.mjs';

const { values } = parseArgs({
  options: { port: { type: 'string', default: '5173' }, host: { type: 'string' }, open: { type: 'boolean' } },
});

/** A promise of each server, by the first folder of its addresses, so that requests wait while one restarts. */
const servers = new Map();

async function dispatch(request, response, next) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const folder = pathname.split('/')[1];
  const file = folder === 'source' && linkedFiles().get(pathname.slice(1));
  if (!file) return (await (servers.get(folder) ?? servers.get(''))).middlewares(request, response, next);
  if (pathname.endsWith('.txt')) response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.end(readFileSync(file));
}

await import('../api-reference.mjs');

const front = await createServer({
  configFile: false,
  appType: 'custom',
  publicDir: false,
  optimizeDeps: { noDiscovery: true },
  server: { ...values, port: Number(values.port), watch: null, ws: false },
  plugins: [{ name: 'site', configureServer: ({ middlewares }) => void middlewares.use(dispatch) }],
});

/** VitePress calls this again when its configuration changes. */
function startPages() {
  const options = { middlewareMode: true, hmr: { server: front.httpServer } };
  const closed = Promise.resolve(servers.get('')).then((previous) => previous?.close());
  const started = closed.then(() => createPageServer(fromRoot('docs'), options, startPages));
  servers.set('', started);
  return started;
}

function startApp(folder, config) {
  const server = { middlewareMode: true, ws: { server: front.httpServer } };
  servers.set(folder, createServer(mergeConfig(config, { base: `/${folder}/`, clearScreen: false, server })));
}

startPages();
startApp('samples', samplesConfig());
startApp('gallery', { configFile: fromRoot('scripts/gallery-config.mjs') });
await Promise.all(servers.values());
await front.listen();
front.printUrls();
