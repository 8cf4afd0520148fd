// Writes the API report and the API reference from the declarations in dist/. With --check, compares them instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { readPublicSurface } from './api/public-surface.mjs';
import { writeReference } from './api/reference.mjs';
import { writeReport } from './api/report.mjs';
import { findProblems } from './api/rules.mjs';
import { entries, fromRoot } from './project.mjs';

const REPORT = 'api-report.txt';
const REFERENCE = 'docs/api';

function builtFrom(source) {
  return fromRoot(`dist/${relative(fromRoot(''), source).replace(/\.ts$/, '.d.ts')}`);
}

function textOf(path) {
  // Git may have checked the file out with Windows line endings.
  return existsSync(fromRoot(path)) ? readFileSync(fromRoot(path), 'utf8').replaceAll('\r\n', '\n') : undefined;
}

const built = Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, builtFrom(source)]));
const surface = readPublicSurface(built, fromRoot('dist'));
const problems = findProblems(surface);

const files = new Map([[REPORT, writeReport(surface.items)]]);
for (const [name, text] of writeReference(surface.items)) files.set(`${REFERENCE}/${name}`, text);

mkdirSync(fromRoot(REFERENCE), { recursive: true });
const present = readdirSync(fromRoot(REFERENCE)).map((name) => `${REFERENCE}/${name}`);
const stale = [...new Set([...files.keys(), ...present])].filter((path) => textOf(path) !== files.get(path));
for (const path of stale) {
  if (process.argv.includes('--check')) problems.push(`${path} is out of date: run npm run api, and read the diff.`);
  else if (files.has(path)) writeFileSync(fromRoot(path), files.get(path));
  else rmSync(fromRoot(path));
}

for (const problem of problems) console.error(problem);
console.log(`${surface.items.filter(({ entry }) => entry).length} exports, ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
