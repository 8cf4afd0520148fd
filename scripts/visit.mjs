// Looks at built files as a visitor would: served over HTTP, under a strict content security policy.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** No inline code or styles, no `eval`, nothing from elsewhere, and no markup made from strings. */
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/** Resolves to an HTTP server of a folder, on a free port. The folder is at the path `base`. */
export function serve(folder, policy, base = '/') {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = pathname.slice(base.length) + (pathname.endsWith('/') ? 'index.html' : '');
    const body = pathname.startsWith(base) ? await readFile(join(folder, file)).catch(() => null) : null;
    const headers = { 'content-type': TYPES[extname(file)] ?? 'text/plain', 'content-security-policy': policy };
    response.writeHead(body || pathname === '/favicon.ico' ? 200 : 404, headers).end(body ?? '');
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

/**
 * Opens a page of a folder and hands it to `look`. Throws if the page logged an error, threw one or broke the policy.
 */
export async function visit(browser, folder, file, look, policy = POLICY) {
  const server = await serve(folder, policy);
  const page = await browser.newPage();
  const errors = [];
  try {
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    // A violation that a script catches is not logged.
    await page.addInitScript(() => {
      addEventListener('securitypolicyviolation', (event) => console.error(`Violated ${event.violatedDirective}`));
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/${file}`);
    await look(page);
  } catch (error) {
    throw new Error([`${file}: ${error.message}`, ...errors].join('\n'), { cause: error });
  } finally {
    await page.close();
    server.close();
  }
  if (errors.length > 0) throw new Error([`${file} had errors:`, ...errors].join('\n'));
}

/** Resolves once a pixel of the page's canvas is an opaque `[r, g, b]`, and rejects if it never is. */
export async function seePixel(page, x, y, color) {
  const isShown = ([x, y, wanted]) => {
    const canvas = document.querySelector('canvas');
    if (!canvas?.width || !canvas.height) return false;
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(canvas, -x, -y);
    return String(context.getImageData(0, 0, 1, 1).data) === wanted;
  };
  // `waitForFunction` would use `eval`, which the policy forbids.
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await page.waitForTimeout(100)) {
    if (await page.evaluate(isShown, [x, y, `${color},255`])) return;
  }
  throw new Error(`The pixel at ${x}, ${y} never became rgb(${color}).`);
}
