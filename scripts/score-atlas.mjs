// node scripts/score-atlas.mjs <folder>
// Compares every frame of every JSON atlas under a folder with what pixi's Spritesheet draws for it.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { bundleScorer } from './bundle-scorer.mjs';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node scripts/score-atlas.mjs <folder>');
  process.exit(2);
}

/** The image that the atlas names, or else the PNG with the atlas's own name. */
function imageOf(path, text) {
  const named = /"image"\s*:\s*"([^"]+)"/.exec(text)?.[1];
  return [named && join(dirname(path), named), path.replace(/\.json$/, '.png')].find((one) => one && existsSync(one));
}

const [code, browser] = await Promise.all([bundleScorer('atlas-score'), launchBrowser()]);
const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'));
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: code });
  for (const name of names.sort()) {
    const text = readFileSync(join(folder, name), 'utf8');
    const image = imageOf(join(folder, name), text);
    try {
      if (!image) throw new Error('its image is missing');
      const url = `data:image/${extname(image).slice(1)};base64,${readFileSync(image, 'base64')}`;
      const results = await page.evaluate((request) => globalThis.scorer.scoreAtlas(request), { text, url });
      const failed = results.filter(([, faults]) => faults.length > 0);
      for (const [frame, faults] of failed) console.log(`FAIL ${name}, ${frame}: ${faults.join('; ')}`);
      console.log(`${name}: ${results.length - failed.length} of ${results.length} frames alike`);
      if (failed.length > 0) process.exitCode = 1;
    } catch (error) {
      console.log(`FAIL ${name}: ${error.message.split('\n')[0]}`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
}
