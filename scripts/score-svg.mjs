// node scripts/score-svg.mjs <folder> [--only <pattern>] [--save <folder>] [--export]
// Imports every SVG file under a folder, saves and loads it, and compares it with Chromium's own picture of the file.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { bundleScorer } from './bundle-scorer.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, save: { type: 'string' }, export: { type: 'boolean' } },
});
const [folder] = positionals;
if (!folder) {
  console.error('Usage: node scripts/score-svg.mjs <folder> [--only <pattern>] [--save <folder>] [--export]');
  process.exit(2);
}

const files = readdirSync(folder, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.svg') && new RegExp(values.only).test(path))
  .sort();
const [code, browser] = await Promise.all([bundleScorer('svg-score'), launchBrowser()]);
const references = join(tmpdir(), `scenewright-svg-references-${browser.version()}`);
mkdirSync(references, { recursive: true });
const totals = new Map();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: code });
  for (const path of files) {
    const bytes = readFileSync(join(folder, path));
    const cached = join(references, `${createHash('sha1').update(bytes).digest('hex')}.png`);
    const reference = existsSync(cached) ? readFileSync(cached, 'base64') : undefined;
    const request = {
      file: bytes.toString('base64'),
      reference,
      wantsSheet: Boolean(values.save),
      viaExport: values.export,
    };
    const result = await page.evaluate((request) => globalThis.scorer.scoreFile(request), request);
    if (!result) {
      console.log(`skip ${path}: Chromium refuses it`);
      continue;
    }
    if (result.reference) writeFileSync(cached, result.reference, 'base64');
    const total = totals.get(dirname(path).split('/').slice(0, 2).join('/')) ?? { alike: 0, all: 0 };
    totals.set(dirname(path).split('/').slice(0, 2).join('/'), {
      alike: total.alike + !result.problem,
      all: total.all + 1,
    });
    if (result.problem) console.log(`FAIL ${path}: ${result.problem}`);
    if (result.sheet) {
      mkdirSync(values.save, { recursive: true });
      writeFileSync(join(values.save, `${path.replaceAll('/', '_')}.png`), result.sheet, 'base64');
    }
  }
} finally {
  await browser.close();
}
for (const [name, { alike, all }] of totals) {
  console.log(`${name}: ${alike} of ${all}, ${((100 * alike) / all).toFixed(1)}%`);
}
