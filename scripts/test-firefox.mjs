// npm run test:firefox -- [paths and other options for Vitest]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fromRoot } from './project.mjs';

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

const candidates = [...onPath('firefox-esr'), ...onPath('firefox'), ...INSTALLED];
const firefox = (process.env.SCENEWRIGHT_FIREFOX ? [process.env.SCENEWRIGHT_FIREFOX] : candidates).find(existsSync);
// Headless Firefox has no WebGL, so a machine with no screen gets a virtual one.
const needsScreen = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
if (!firefox || (needsScreen && !onPath('xvfb-run').some(existsSync))) {
  console.error(
    'This needs Firefox, on the PATH or at SCENEWRIGHT_FIREFOX, and a screen or xvfb-run. On Debian:\n' +
      '  apt-get install firefox-esr xvfb xauth libgl1-mesa-dri libegl1 libgl1 libpci3',
  );
  process.exit(2);
}

const [program, ...options] = [
  ...(needsScreen ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1200x24'] : []),
  ...[process.execPath, fromRoot('node_modules/vitest/vitest.mjs'), 'run'],
  ...['--config', fromRoot('test/firefox/vitest.config.ts'), ...process.argv.slice(2)],
];
const { status } = spawnSync(program, options, {
  cwd: fromRoot(''),
  env: { ...process.env, SCENEWRIGHT_FIREFOX: firefox },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
