import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function checkSourceMaps(dist) {
  const modules = readdirSync(dist, { recursive: true }).filter((file) => /\.(js|d\.ts)\.map$/.test(file));
  assert(modules.length > 0, 'The package has no source maps.');
  for (const file of modules) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(dist, file), 'utf8'));
    for (const [index, source] of sources.entries()) {
      // The maps of the bundled part of pixi hold its text.
      if (source.includes('/node_modules/') && sourcesContent?.[index]) continue;
      assert(existsSync(join(dist, dirname(file), source)), `${file} points at ${source}, which is not packed.`);
    }
  }
}

/** Checks the files of the package where it is installed. */
export function checkPackedFiles(installed) {
  const read = (file) => readFileSync(join(installed, file), 'utf8');
  checkSourceMaps(join(installed, 'dist'));
  for (const file of ['CHANGELOG.md', 'dist/scenewright.min.js', 'dist/scenewright.min.licenses.md']) {
    assert(existsSync(join(installed, file)), `${file} is not packed.`);
  }
  const { version, exports } = JSON.parse(read('package.json'));
  assert(read('CHANGELOG.md').includes(`\n## ${version}\n`), `The changelog has no section for ${version}.`);
  for (const entry of Object.keys(exports).filter((name) => name.startsWith('./react'))) {
    assert.match(read(exports[entry].default), /^["']use client["']/, `${entry} lacks 'use client'.`);
  }
}
