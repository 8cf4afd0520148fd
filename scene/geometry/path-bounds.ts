import { Bounds } from './bounds.js';
import { CLOSE, COMMAND_SIZE, CONIC, CUBIC, MOVE, type PathCommands } from './path-commands.js';

/** The tightest box round a path. A move that leads nowhere adds nothing. */
export function boundsOfPath(commands: PathCommands): Bounds {
  const bounds = new Bounds();
  let hasCurves = false;
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at] | 0]) {
    const verb = commands[at] | 0;
    // A move counts once something follows it.
    if (verb === CLOSE || (verb === MOVE && (at + 3 === commands.length || commands[at + 3] === MOVE))) continue;
    const x = commands[at + COMMAND_SIZE[verb] - 2];
    const y = commands[at + COMMAND_SIZE[verb] - 1];
    bounds.add(x, y, x, y);
    hasCurves ||= verb === CUBIC || verb === CONIC;
  }
  if (hasCurves) addTurns(commands, bounds);
  return bounds;
}

/** A curve can leave the box round all the ends only if a control point does, which few do. */
function addTurns(commands: PathCommands, bounds: Bounds): void {
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at] | 0]) {
    const isCubic = commands[at] === CUBIC;
    if (!isCubic && commands[at] !== CONIC) continue;
    for (let axis = 0; axis < 2; axis++) {
      const first = commands[at + (isCubic ? 1 : 2) + axis];
      const second = isCubic ? commands[at + 3 + axis] : first;
      const min = axis === 0 ? bounds.minX : bounds.minY;
      const max = axis === 0 ? bounds.maxX : bounds.maxY;
      if (first >= min && first <= max && second >= min && second <= max) continue;
      const start = commands[at - 2 + axis];
      const end = commands[at + (isCubic ? 5 : 4) + axis] - start;
      const turns = isCubic
        ? cubicTurns(first - start, second - start, end)
        : conicTurns(commands[at + 1], first - start, end);
      for (const turn of turns) {
        if (axis === 0) bounds.add(start + turn, Infinity, start + turn, -Infinity);
        else bounds.add(Infinity, start + turn, -Infinity, start + turn);
      }
    }
  }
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
