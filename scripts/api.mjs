// Writes the API report from the declarations in dist/. With --check, compares it instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { readPublicSurface } from './api/public-surface.mjs';
import { writeReport } from './api/report.mjs';
import { findProblems } from './api/rules.mjs';
import { entries, fromRoot } from './project.mjs';

const REPORT = 'api-report.txt';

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

const report = writeReport(surface.items);
if (textOf(REPORT) !== report) {
  if (process.argv.includes('--check')) problems.push(`${REPORT} is out of date: run npm run api, and read the diff.`);
  else writeFileSync(fromRoot(REPORT), report);
}

for (const problem of problems) console.error(problem);
console.log(`${surface.items.filter(({ entry }) => entry).length} exports, ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
