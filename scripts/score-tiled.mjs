// node scripts/score-tiled.mjs <folder> [--only <pattern>] [--save <folder>] [--full-size]
// Compares every Tiled map under a folder with the picture that Tiled's tmxrasterizer makes of it: as it is loaded,
// after a scene file, dropped as the archive that it is saved to, and as tmxrasterizer reads it saved in each format.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { bundleScorer } from './bundle-scorer.mjs';

/** The page's requests to it are answered from the folder, and never reach a network. */
const ORIGIN = 'http://localhost';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, save: { type: 'string' }, 'full-size': { type: 'boolean' } },
});
const [folder] = positionals;
if (!folder) {
  console.error('Usage: node scripts/score-tiled.mjs <folder> [--only <pattern>] [--save <folder>] [--full-size]');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'scenewright-tiled-'));

/** tmxrasterizer's picture of a map in base 64, or `null` if it cannot read the map. */
function rasterize(path) {
  const picture = join(scratch, 'picture.png');
  const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen' };
  let map = path;
  if (/"template"|template="/.test(readFileSync(path, 'utf8'))) {
    // tmxrasterizer reads no templates, so Tiled itself applies them first.
    map = join(scratch, 'detached.tmx');
    const settings = { XDG_CONFIG_HOME: scratch, XDG_DATA_HOME: scratch };
    rmSync(map, { force: true });
    spawnSync('tiled', ['--detach-templates', '--export-map', 'tmx', path, map], { env: { ...env, ...settings } });
  }
  const { status, error } = spawnSync('tmxrasterizer', ['--no-smoothing', map, picture], { env });
  if (error) throw new Error(`tmxrasterizer, which comes with Tiled, cannot be run: ${error.message}`);
  return status === 0 ? readFileSync(picture, 'base64') : null;
}

function writeAll(root, files) {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, 'base64');
  }
}

const maps = readdirSync(folder, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.(tmx|tmj)$/.test(path) && new RegExp(values.only).test(path))
  .sort();
const [code, browser] = await Promise.all([bundleScorer('tiled-score'), launchBrowser()]);
const alike = { loaded: 0, scene: 0, dropped: 0, tmx: 0, json: 0 };
let scored = 0;
try {
  const page = await browser.newPage();
  await page.route('**/*', (route) => {
    const path = join(folder, decodeURIComponent(new URL(route.request().url()).pathname));
    if (route.request().isNavigationRequest()) return route.fulfill({ contentType: 'text/html', body: '' });
    return route.fulfill(existsSync(path) ? { path } : { status: 404 });
  });
  await page.goto(ORIGIN);
  await page.addScriptTag({ content: code });
  for (const path of maps) {
    const reference = rasterize(join(folder, path));
    if (reference) scored++;
    else console.log(`skip ${path}: tmxrasterizer refuses it`);
    const result = await page
      .evaluate((url) => globalThis.scorer.loadAndSave(url), `${ORIGIN}/${encodeURI(path)}`)
      .catch((error) => console.log(`FAIL ${path}: ${error.message.slice(0, 400)}`));
    if (!result) continue;
    const name = path.replaceAll('/', '_');
    for (const [format, files] of Object.entries(result.saved)) {
      const root = join(values.save ?? scratch, name, format);
      writeAll(root, files);
      result.pictures[format] = rasterize(join(root, files[0][0]));
    }
    for (const [way, picture] of reference ? Object.entries(result.pictures) : []) {
      const verdict = !picture
        ? { problem: 'tmxrasterizer refuses it' }
        : picture !== reference &&
          (await page.evaluate(
            (args) => globalThis.scorer.judge(...args),
            [reference, picture, !!values['full-size']],
          ));
      if (verdict) console.log(`FAIL ${path} (${way}): ${verdict.problem}`);
      else alike[way]++;
      if (verdict?.sheet && values.save) writeAll(values.save, [[`${name}.${way}.png`, verdict.sheet]]);
    }
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
for (const [way, count] of Object.entries(alike)) console.log(`${way}: ${count} of ${scored}`);
