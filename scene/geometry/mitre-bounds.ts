import type { Bounds } from './bounds.js';
import { CLOSE, COMMAND_SIZE, CONIC, MOVE, type PathCommands } from './path-commands.js';
import { isNegligible } from './flat-subpath.js';
import type { StrokeShape } from './stroke.js';

/** Adds the tip of every mitre of a stroke to `into`. */
export function addMitres(commands: PathCommands, { width, miterLimit }: StrokeShape, into: Bounds): void {
  // A direction is held as where two points are in `commands`. These are the subpath's first, and the latest.
  let start = 0;
  let firstAim = -1;
  let from = -1;
  let corner = 0;

  const turnTowards = (aim: number): void => {
    if (from >= 0) addTip(commands, from, corner, aim, width / 2, miterLimit, into);
    else firstAim = aim;
  };

  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at] | 0]) {
    const verb = commands[at] | 0;
    if (verb === MOVE) {
      start = corner = at + 1;
      from = -1;
      continue;
    }
    const first = verb === CLOSE ? start : at + (verb === CONIC ? 2 : 1);
    const last = verb === CLOSE ? start : at + COMMAND_SIZE[verb] - 2;
    // A control point that lies on an end gives no direction, and then the next one does.
    let aim = first;
    while (aim <= last && coincide(commands, aim, corner)) aim += 2;
    if (aim <= last) {
      turnTowards(aim);
      from = last - 2;
      while (from >= first && coincide(commands, from, last)) from -= 2;
      if (from < first) from = corner;
      corner = last;
    }
    if (verb === CLOSE && from >= 0) turnTowards(firstAim);
  }
}

function coincide(commands: PathCommands, one: number, other: number): boolean {
  const x = commands[other];
  const y = commands[other + 1];
  return isNegligible(commands[one] - x, commands[one + 1] - y, x, y);
}

function addTip(
  commands: PathCommands,
  from: number,
  corner: number,
  to: number,
  radius: number,
  miterLimit: number,
  into: Bounds,
): void {
  const x = commands[corner];
  const y = commands[corner + 1];
  const arriving = Math.sqrt((x - commands[from]) ** 2 + (y - commands[from + 1]) ** 2);
  const leaving = Math.sqrt((commands[to] - x) ** 2 + (commands[to + 1] - y) ** 2);
  const inX = (x - commands[from]) / arriving;
  const inY = (y - commands[from + 1]) / arriving;
  const outX = (commands[to] - x) / leaving;
  const outY = (commands[to + 1] - y) / leaving;
  const opening = 1 + inX * outX + inY * outY;
  if (opening * miterLimit * miterLimit < 2) return;
  const reach = (Math.sign(inX * outY - inY * outX) * radius) / opening;
  const tipX = x + (inY + outY) * reach;
  const tipY = y - (inX + outX) * reach;
  into.add(tipX, tipY, tipX, tipY);
}
