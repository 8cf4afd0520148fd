import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { ColorStop, Gradient } from '../../../scene/paint/gradient.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { RAMP_LENGTH } from '../gpu/tables.js';

/** Describes gradients to the shader. Gradients with equal stops share a ramp. */
export class GradientPainter {
  private readonly keys = new WeakMap<Gradient, string>();
  private readonly addresses = new Map<string, number>();
  private generation = 0;
  private readonly space = matrix();

  constructor(private readonly batch: QuadBatch) {}

  /** Writes a gradient into two texels of the quad's record, from `texel` on. */
  describe(texel: number, gradient: Gradient, op: ShapeOp, toDevice: Matrix): void {
    const { a, b, c, d, e, f } = multiply(toDevice, this.spaceOf(gradient, op), this.space);
    const det = a * d - b * c;
    this.batch.setDetail(texel, d / det, -b / det, -c / det, a / det);
    this.batch.setDetail(texel + 1, e, f, this.rampOf(gradient), gradient.kind === 'radial' ? 1 : 0);
  }

  /** Takes the space where the gradient runs from 0 to 1, along x or outward, to the operation's coordinates. */
  private spaceOf(gradient: Gradient, op: ShapeOp): Matrix {
    const { x, y, width, height } = brushBoxOf(op);
    const linear = gradient.kind === 'linear';
    const origin = linear ? gradient.from : gradient.center;
    const alongX = linear ? gradient.to.x - origin.x : gradient.radius;
    const alongY = linear ? gradient.to.y - origin.y : 0;

    const space = this.space;
    space.a = alongX * width;
    space.b = alongY * height;
    space.c = -alongY * width;
    space.d = alongX * height;
    space.e = x + origin.x * width;
    space.f = y + origin.y * height;
    return space;
  }

  private rampOf(gradient: Gradient): number {
    const ramps = this.batch.tables.ramps;
    if (this.generation !== ramps.generation) this.addresses.clear();
    this.generation = ramps.generation;

    let key = this.keys.get(gradient);
    if (key === undefined) this.keys.set(gradient, (key = JSON.stringify(gradient._stops)));
    let address = this.addresses.get(key);
    if (address === undefined) {
      address = ramps.allocate(RAMP_LENGTH);
      writeRamp(gradient._stops, ramps.data.subarray(address * 4));
      this.addresses.set(key, address);
    }
    return address;
  }
}

/** The box that a brush is laid over. A horizontal or vertical line has no area, so its stroke's width stands in. */
export function brushBoxOf(op: ShapeOp): Rect {
  const box = op.kind === 'path' ? op.geometry.bounds.toRect() : op;
  if (box.width && box.height) return box;
  const width = box.width || (op.pen?.width ?? 1);
  const height = box.height || (op.pen?.width ?? 1);
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/** Mixes premultiplied colours, as CSS does, so that a fade to `transparent` does not pass through grey. */
function writeRamp(stops: readonly ColorStop[], texels: Uint8Array): void {
  let next = 0;
  for (let i = 0; i < RAMP_LENGTH; i++) {
    const offset = i / (RAMP_LENGTH - 1);
    // The first texel also paints all that lies before the gradient, so it stays short of any stop at 0.
    while (i > 0 && next < stops.length && stops[next].offset <= offset) next++;
    const from = stops[Math.max(next - 1, 0)];
    const to = stops[Math.min(next, stops.length - 1)];
    const share = from === to ? 0 : (offset - from.offset) / (to.offset - from.offset);
    const fromWeight = 255 * from.color.a * (1 - share);
    const toWeight = 255 * to.color.a * share;
    texels[i * 4] = from.color.r * fromWeight + to.color.r * toWeight + 0.5;
    texels[i * 4 + 1] = from.color.g * fromWeight + to.color.g * toWeight + 0.5;
    texels[i * 4 + 2] = from.color.b * fromWeight + to.color.b * toWeight + 0.5;
    texels[i * 4 + 3] = fromWeight + toWeight + 0.5;
  }
}
