// Runs the manual's samples and every @example in Chromium, each in a page of its own, and fails on any error.
// node scripts/run-samples.mjs [docs/page.md or src/file.ts…] [--shots folder] [--size 390x320] [--scale 2]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { launchBrowser } from './browser.mjs';
import { samplesConfig } from './samples-config.mjs';
import { exampleFiles, manualPages, runnableSamples } from './samples.mjs';
import { settle } from './screenshot.mjs';
import { serve } from './visit.mjs';

/** A sample may reach its own origin alone. */
export const POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'";

/**
 * Builds the samples of `pages`, and starts a server and a browser. `open(id)` runs one in a new page, and gives the
 * page and the `errors` that it has logged or thrown so far. Call `close()` when done.
 */
export async function startSamples(pages, { width = 688, height = 320, scale = 1 } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'scenewright-samples-'));
  await build({ ...samplesConfig({ pages, outDir }), logLevel: 'error' });
  const server = await serve(outDir, POLICY);
  const browser = await launchBrowser();
  const context = await browser.newContext({ viewport: { width, height }, deviceScaleFactor: scale });

  async function open(id) {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html?${id}`);
    await page.locator('body[aria-busy=false]').waitFor({ state: 'attached' });
    await settle(page);
    return { page, errors };
  }

  async function close() {
    await browser.close();
    server.close();
    rmSync(outDir, { recursive: true, force: true });
  }

  return { open, close };
}

/** Whether the page's canvas has more than one colour. */
export function showsSomething() {
  const canvas = document.querySelector('canvas');
  if (!canvas?.width || !canvas.height) return false;
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  return pixels.some((pixel) => pixel !== pixels[0]);
}

async function problemsOf(sample, runner, shots) {
  if (/^[ \t]*declare (const|let|function|class)\b/m.test(sample.code)) {
    return ['It declares what a reader does not have.'];
  }
  const { page, errors } = await runner.open(sample.id);
  if (errors.length === 0 && (sample.marks.includes('live') || (await page.locator('canvas').count()) > 0)) {
    const shown = page.waitForFunction(showsSomething, undefined, { polling: 100, timeout: 15_000 });
    await shown.catch(() => errors.push('It shows nothing.'));
    if (shots) await page.waitForTimeout(300).then(() => page.screenshot({ path: join(shots, `${sample.id}.png`) }));
  }
  await page.close();
  return errors;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      shots: { type: 'string' },
      size: { type: 'string', default: '688x320' },
      scale: { type: 'string', default: '1' },
    },
  });
  const pages = positionals.length > 0 ? positionals : [...manualPages(), ...exampleFiles()];
  const [width, height] = values.size.split('x').map(Number);
  const samples = runnableSamples(pages);
  const runner = await startSamples(pages, { width, height, scale: Number(values.scale) });
  let failures = 0;
  try {
    for (const sample of samples) {
      const problems = await problemsOf(sample, runner, values.shots).catch((error) => [error.message]);
      for (const problem of problems) console.error(`${sample.page}:${sample.line} ${problem}`);
      if (problems.length > 0) failures++;
    }
  } finally {
    await runner.close();
  }
  console.log(`${samples.length} samples run, ${failures} failed.`);
  process.exitCode = failures > 0 ? 1 : 0;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main();
