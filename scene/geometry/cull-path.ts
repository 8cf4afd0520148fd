import { Bounds } from './bounds.js';
import type { Matrix } from './matrix.js';
import { CLOSE, COMMAND_SIZE, CONIC, LINE, MOVE, type PathCommands } from './path-commands.js';

/** A path with fewer numbers than this is as quick to walk as to cull. */
const SHORTEST_CULLED = 1500;

/** A run ends once it has this many numbers. */
const RUN_LENGTH = 192;

/** Lines and curves in a row. Moves and closes lie between runs. */
interface Run {
  readonly start: number;
  end: number;
  /** Round its control points, and the point that it starts from. */
  readonly bounds: Bounds;
}

const runsByPath = new WeakMap<PathCommands, Run[]>();
const placed = new Bounds();

/**
 * A long path with a straight line in place of each run that `m` puts more than `reach` from `view`. The line lies in
 * the run's box, so the path winds round every point in view as it did.
 */
export function cullPath(commands: PathCommands, m: Matrix, view: Bounds, reach: number): PathCommands {
  if (commands.length < SHORTEST_CULLED) return commands;
  let runs = runsByPath.get(commands);
  if (!runs) runsByPath.set(commands, (runs = runsOf(commands)));

  const kept: number[] = [];
  let at = 0;
  for (const { start, end, bounds } of runs) {
    if (placed.copy(bounds).transform(m).inflate(reach).overlaps(view)) continue;
    while (at < start) kept.push(commands[at++]);
    kept.push(LINE, commands[end - 2], commands[end - 1]);
    at = end;
  }
  if (at === 0) return commands;
  while (at < commands.length) kept.push(commands[at++]);
  return kept;
}

function runsOf(commands: PathCommands): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const verb = commands[at];
    if (verb === MOVE || verb === CLOSE) continue;
    if (run?.end !== at || at - run.start >= RUN_LENGTH) {
      const [x, y] = [commands[at - 2], commands[at - 1]];
      runs.push((run = { start: at, end: at, bounds: new Bounds().set(x, y, x, y) }));
    }
    run.end += COMMAND_SIZE[verb];
    for (let i = at + (verb === CONIC ? 2 : 1); i < run.end; i += 2) {
      run.bounds.add(commands[i], commands[i + 1], commands[i], commands[i + 1]);
    }
  }
  return runs;
}
