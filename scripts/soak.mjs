// npm run soak -- [--steps 100000] [--seed 1]
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { fromRoot } from './project.mjs';

const MOST_STEPS = 1_000_000;

const { values } = parseArgs({
  options: { steps: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } },
});
const [steps, seed] = [Number(values.steps), Number(values.seed)];
if (!Number.isInteger(seed) || !Number.isInteger(steps) || steps < 100 || steps > MOST_STEPS) {
  console.error(`Usage: npm run soak -- [--steps 100 to ${MOST_STEPS}] [--seed a whole number]`);
  process.exit(2);
}

const { status } = spawnSync(process.execPath, [fromRoot('node_modules/vitest/vitest.mjs'), 'run', 'test/soak'], {
  cwd: fromRoot(''),
  env: { ...process.env, VITE_SOAK_STEPS: `${steps}`, VITE_SOAK_SEED: `${seed}` },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
