import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { QuadBatch } from '../batch/quad-batch.js';

const corners = new Int32Array(8);

/**
 * Covers a rotated rectangle with one quad that slants to follow it. The quad's corners are whole pixels, so its sides
 * stand off by enough for the antialiasing and for that rounding.
 */
export function coverRotated(batch: QuadBatch, rect: Rect, m: Matrix): void {
  const { a, b, c, d } = m;
  const perArea = 0.5 / Math.abs(a * d - b * c);
  const halfWidth = rect.width / 2;
  const halfHeight = rect.height / 2;
  const across = halfWidth + (Math.sqrt(c * c + d * d) + Math.abs(c) + Math.abs(d)) * perArea;
  const down = halfHeight + (Math.sqrt(a * a + b * b) + Math.abs(a) + Math.abs(b)) * perArea;
  const x = a * (rect.x + halfWidth) + c * (rect.y + halfHeight) + m.e + 0.5;
  const y = b * (rect.x + halfWidth) + d * (rect.y + halfHeight) + m.f + 0.5;
  const acrossX = a * across;
  const acrossY = b * across;
  const downX = c * down;
  const downY = d * down;
  const x0 = (corners[0] = Math.floor(x - acrossX - downX) | 0);
  const y0 = (corners[1] = Math.floor(y - acrossY - downY) | 0);
  const x1 = (corners[2] = Math.floor(x + acrossX - downX) | 0);
  const y1 = (corners[3] = Math.floor(y + acrossY - downY) | 0);
  const x2 = (corners[4] = Math.floor(x - acrossX + downX) | 0);
  const y2 = (corners[5] = Math.floor(y - acrossY + downY) | 0);
  const x3 = (corners[6] = Math.floor(x + acrossX + downX) | 0);
  const y3 = (corners[7] = Math.floor(y + acrossY + downY) | 0);
  const left = Math.min(x0, x1, x2, x3);
  const top = Math.min(y0, y1, y2, y3);
  batch.add(left, top, Math.max(x0, x1, x2, x3), Math.max(y0, y1, y2, y3), corners);
}
