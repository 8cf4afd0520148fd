import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/** A request listener that serves a built page. It reads the files once, so no request ever names a path on the disk. */
export function staticFiles(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = new Map();
  for (const name of names) {
    const type = TYPES[extname(name)];
    if (type) files.set(`/${name.replaceAll(sep, '/')}`, { type, bytes: readFileSync(join(folder, name)) });
  }
  return (request, response) => {
    const [path] = request.url.split('?');
    const file = files.get(path === '/' ? '/index.html' : path);
    if (file) response.writeHead(200, { 'Content-Type': file.type }).end(file.bytes);
    else response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  };
}
