// What `test-firefox.mjs` and `test-webkit.mjs` share.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fromRoot } from './project.mjs';

/** Every place on the PATH where a program might be. */
export const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/**
 * Runs Vitest with `config`, which finds the browser in the environment variable named `setting`. Unless that is set
 * already, it is the first of `candidates` that exists.
 */
export function runBrowserTests({ name, config, setting, candidates, debianPackages }) {
  const path = (process.env[setting] ? [process.env[setting]] : candidates).find(existsSync);
  // These browsers have WebGL only in a window, so a machine with no screen gets a virtual one.
  const needsScreen = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  if (!path || (needsScreen && !onPath('xvfb-run').some(existsSync))) {
    console.error(
      `This needs ${name}, on the PATH or at ${setting}, and a screen or xvfb-run. On Debian:\n` +
        `  apt-get install ${debianPackages} xvfb xauth libgl1-mesa-dri libegl1 libgl1`,
    );
    process.exit(2);
  }

  const [program, ...options] = [
    ...(needsScreen ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1200x24'] : []),
    ...[process.execPath, fromRoot('node_modules/vitest/vitest.mjs'), 'run'],
    ...['--config', fromRoot(config), ...process.argv.slice(2)],
  ];
  const { status } = spawnSync(program, options, {
    cwd: fromRoot(''),
    env: { ...process.env, [setting]: path },
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
