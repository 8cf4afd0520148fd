// Writes the API reference and its sidebar into docs/api/, from the doc comments. It does nothing if they are up to date.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SECTIONS } from './api/subjects.mjs';
import { checkLinks } from './check-links.mjs';
import { entries, fromRoot, sourceFiles } from './project.mjs';

const OUT = 'docs/api';
const STAMP = '.stamp.json';

const read = (path) => readFileSync(fromRoot(path), 'utf8');

function linkToManual(name) {
  if (!existsSync(fromRoot(`docs/${name}.md`))) {
    throw new Error(`scripts/api/subjects.mjs names docs/${name}.md, which is gone.`);
  }
  return `[${read(`docs/${name}.md`).match(/^# (.*)/m)[1]}](../${name}.md)`;
}

/** A hash of all that the pages are made from. */
function hashOf(sections) {
  const scripts = readdirSync(fromRoot('scripts/api')).map((name) => `scripts/api/${name}`);
  const hash = createHash('sha256').update(JSON.stringify([sections, entries]));
  for (const path of [...sourceFiles(), ...scripts, 'package-lock.json']) hash.update(path).update(read(path));
  return hash.digest('hex');
}

function isUpToDate(hash) {
  if (!existsSync(fromRoot(`${OUT}/${STAMP}`))) return false;
  const stamp = JSON.parse(read(`${OUT}/${STAMP}`));
  return stamp.hash === hash && stamp.files.every((name) => existsSync(fromRoot(`${OUT}/${name}`)));
}

const sections = Object.fromEntries(
  Object.entries(SECTIONS).map(([title, subjects]) => [
    title,
    subjects.map((subject) => ({ ...subject, manual: subject.manual.map(linkToManual) })),
  ]),
);
const hash = hashOf(sections);

if (!isUpToDate(hash)) {
  // TypeDoc and the compiler are slow to load.
  const { writeReference } = await import('./api/reference.mjs');
  const tsconfig = fromRoot('tsconfig.build.json');
  const files = await writeReference({ root: fromRoot(''), tsconfig, entries, sections, out: fromRoot(OUT) });
  for (const name of readdirSync(fromRoot(OUT))) {
    if (name !== 'README.md' && !files.includes(name)) rmSync(fromRoot(`${OUT}/${name}`), { recursive: true });
  }

  const pages = files.filter((name) => name.endsWith('.md')).map((name) => `${OUT}/${name}`);
  const problems = checkLinks(new Map(pages.map((page) => [page, read(page)])));
  if (problems.length > 0) throw new Error(`The reference has dead links:\n${problems.join('\n')}`);
  writeFileSync(fromRoot(`${OUT}/${STAMP}`), JSON.stringify({ hash, files }));
  console.log(`Wrote ${pages.length} pages of the API reference.`);
}
