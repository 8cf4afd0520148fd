import { clamp } from '../geometry/primitives.js';
import type { BoxOp, EllipseOp } from './operations.js';

/** Whether a point, in the operation's coordinates, is inside its outline or on it. */
export function encloses(op: BoxOp | EllipseOp, x: number, y: number): boolean {
  if (op.kind === 'box') return distanceToBox(op, x, y) <= 0;
  return ((2 * (x - op.x)) / op.width - 1) ** 2 + ((2 * (y - op.y)) / op.height - 1) ** 2 <= 1;
}

/** How far a point, in the operation's coordinates, is from its outline: negative inside. */
export function signedDistance(op: BoxOp | EllipseOp, x: number, y: number): number {
  if (op.kind === 'box') return distanceToBox(op, x, y);
  const distance = distanceToEllipse(op, x, y);
  return encloses(op, x, y) ? -distance : distance;
}

function distanceToBox(op: BoxOp, x: number, y: number): number {
  const { radius } = op;
  const left = op.x - x;
  const top = op.y - y;
  const right = x - op.x - op.width;
  const bottom = y - op.y - op.height;
  if (typeof radius === 'number') return distanceToCorner(Math.max(left, right), Math.max(top, bottom), radius);
  // One corner's arc may reach past the middle, so the nearest corner is not always the one that counts.
  return Math.max(
    distanceToCorner(left, top, radius[0]),
    distanceToCorner(right, top, radius[1]),
    distanceToCorner(right, bottom, radius[2]),
    distanceToCorner(left, bottom, radius[3]),
  );
}

/** From how far a point lies beyond each of the corner's two sides. */
function distanceToCorner(beyondX: number, beyondY: number, radius: number): number {
  const x = beyondX + radius;
  const y = beyondY + radius;
  return x > 0 && y > 0 ? Math.sqrt(x * x + y * y) - radius : Math.max(beyondX, beyondY);
}

/** Closes in on the nearest point, each time treating the ellipse as the circle that fits it at the latest guess. */
function distanceToEllipse(op: EllipseOp, pointX: number, pointY: number): number {
  const a = op.width / 2;
  const b = op.height / 2;
  const x = Math.abs(pointX - op.x - a);
  const y = Math.abs(pointY - op.y - b);
  let cosine = Math.SQRT1_2;
  let sine = Math.SQRT1_2;
  for (let round = 0; round < 4; round++) {
    const centerX = ((a * a - b * b) / a) * cosine * cosine * cosine;
    const centerY = ((b * b - a * a) / b) * sine * sine * sine;
    const away = (x - centerX) ** 2 + (y - centerY) ** 2;
    if (away === 0) break;
    const scale = Math.sqrt(((a * cosine - centerX) ** 2 + (b * sine - centerY) ** 2) / away);
    const nextCosine = clamp((centerX + (x - centerX) * scale) / a, 0, 1);
    const nextSine = clamp((centerY + (y - centerY) * scale) / b, 0, 1);
    const length = Math.sqrt(nextCosine * nextCosine + nextSine * nextSine);
    cosine = nextCosine / length;
    sine = nextSine / length;
  }
  return Math.sqrt((x - a * cosine) ** 2 + (y - b * sine) ** 2);
}
