// Installs the packages of each folder named (by default the repository's own) when they are missing or out of date.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from './project.mjs';

function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function isInstalled(folder) {
  const { dependencies, devDependencies } = readJson(join(folder, 'package.json'));
  const locked = readJson(join(folder, 'package-lock.json'))?.packages ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = readJson(join(folder, 'node_modules', name, 'package.json'));
    return installed && installed.version === locked[`node_modules/${name}`]?.version;
  });
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
for (const folder of folders.map(fromRoot)) {
  if (isInstalled(folder)) continue;
  // No dependency needs its install script, and this package's own would start a build that nobody asked for.
  const { status } = spawnSync('npm install --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
