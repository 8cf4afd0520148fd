import { Bounds } from './bounds.js';
import { CLOSE, COMMAND_SIZE, CONIC, CUBIC, MOVE, type PathCommands } from './path-commands.js';

/** The tightest box round a path. A move that leads nowhere adds nothing. */
export function boundsOfPath(commands: PathCommands): Bounds {
  const [minX, maxX] = rangeAlong(commands, 0);
  const [minY, maxY] = rangeAlong(commands, 1);
  return new Bounds().set(minX, minY, maxX, maxY);
}

function rangeAlong(commands: PathCommands, axis: 0 | 1): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const verb = commands[at];
    if (verb === MOVE) continue;
    const start = commands[at - 2 + axis];
    const end = verb === CLOSE ? start : commands[at + COMMAND_SIZE[verb] - 2 + axis];
    min = Math.min(min, start, end);
    max = Math.max(max, start, end);
    if (verb !== CUBIC && verb !== CONIC) continue;
    const turns =
      verb === CUBIC
        ? cubicTurns(commands[at + 1 + axis] - start, commands[at + 3 + axis] - start, end - start)
        : conicTurns(commands[at + 1], commands[at + 2 + axis] - start, end - start);
    for (const turn of turns) {
      min = Math.min(min, start + turn);
      max = Math.max(max, start + turn);
    }
  }
  return [min, max];
}

/** The values at which a cubic that starts at 0 turns back. */
function cubicTurns(first: number, second: number, end: number): number[] {
  const times = rootsWithin(end + 3 * (first - second), 2 * (second - 2 * first), first);
  return times.map((t) => 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t * end);
}

/** The values at which a conic that starts at 0 turns back. */
function conicTurns(weight: number, control: number, end: number): number[] {
  return rootsWithin((weight - 1) * end, end - 2 * weight * control, weight * control).map((t) => {
    const pull = 2 * weight * t * (1 - t);
    return (pull * control + t * t * end) / ((1 - t) ** 2 + pull + t * t);
  });
}

/** The roots of a·t² + b·t + c between 0 and 1, in a form that also holds when `a` is 0. */
function rootsWithin(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q].filter((t) => t > 1e-9 && t < 1 - 1e-9);
}
