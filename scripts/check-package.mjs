// Installs the package as a user would, from its tarball and from a git URL, into an empty Vite project. There, with
// each entry's optional peers and no others, it type-checks a user's programs, runs them in Node and sees them draw.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from './browser.mjs';
import { checkSize } from './check-size.mjs';
import { run } from './package/commands.mjs';
import { checkOwnPixi } from './package/own-pixi.mjs';
import { checkEntriesAreUsed, checkUserProject } from './package/user-project.mjs';
import { fromRoot } from './project.mjs';

const root = fromRoot('');

/** Packs the package into an empty folder, lints the tarball and returns its path. */
function pack(folder) {
  run(root, 'npm', 'pack', '--loglevel', 'warn', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run(root, 'npm', 'exec', '--no', '--', 'publint', 'run', tarball, '--strict');
  // The package is ES modules only, on purpose.
  run(root, 'npm', 'exec', '--no', '--', 'attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm');
  // In a clone, the package can import itself by name.
  run(root, process.execPath, '--input-type', 'module', '--eval', "import 'scenewright/testing';");
  return tarball;
}

/** The URL of the last commit, which leaves out changes that are not committed. */
function gitUrl() {
  const [gitFolder, commit] = execFileSync('git', ['rev-parse', '--path-format=absolute', '--git-common-dir', 'HEAD'], {
    cwd: root,
    encoding: 'utf8',
  }).split('\n');
  return `git+${pathToFileURL(gitFolder)}#${commit}`;
}

checkEntriesAreUsed();
const folder = mkdtempSync(join(tmpdir(), 'scenewright-package-'));
const browser = await launchBrowser();
try {
  const tarball = `file:${pack(folder)}`;
  await checkUserProject(browser, join(folder, 'from-tarball'), tarball);
  await checkSize(join(folder, 'from-tarball'));
  await checkOwnPixi(browser, join(folder, 'own-pixi'), tarball);
  await checkUserProject(browser, join(folder, 'from-git'), gitUrl());
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
