import type { Bounds } from '../geometry/bounds.js';
import { addMitres } from '../geometry/mitre-bounds.js';
import { COMMAND_SIZE } from '../geometry/path-commands.js';
import { strokeReach } from '../geometry/stroke.js';
import type { DrawOp } from './operations.js';

/**
 * Adds all that an operation may paint to `into`. Returns how many surface pixels further it may reach, which is 0
 * unless its stroke keeps its screen width.
 */
export function addExtent(op: DrawOp, into: Bounds): number {
  if (op.kind === 'content') {
    into.add(op.x, op.y, op.x + op.width, op.y + op.height);
    op.type.addOverflow?.(op, into);
    return 0;
  }
  const { pen } = op;
  if (op.kind !== 'path') {
    into.add(op.x, op.y, op.x + op.width, op.y + op.height);
    // The square cap of a dash sticks out of a bend.
    if (!pen?.dash || pen.cap !== 'square') return 0;
    if (!pen.scales) return pen.width / 4;
    const over = pen.width / 4;
    into.add(op.x - over, op.y - over, op.x + op.width + over, op.y + op.height + over);
    return 0;
  }

  const { bounds, _commands: commands } = op.geometry;
  into.union(bounds);
  if (!pen || bounds.isEmpty) return 0;
  const hasMitres = pen.join === 'miter' && commands.length > 3 + COMMAND_SIZE[commands[3]];
  const reach = (pen.width / 2) * (pen.cap === 'square' ? Math.SQRT2 : 1);
  if (!pen.scales) return hasMitres ? strokeReach(pen) : reach;
  into.add(bounds.minX - reach, bounds.minY - reach, bounds.maxX + reach, bounds.maxY + reach);
  if (hasMitres) addMitres(commands, pen, into);
  return 0;
}
