import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { ColorStop } from '../../../scene/paint/gradient-stops.js';
import type { Gradient } from '../../../scene/paint/gradient.js';
import { Detail, GradientShape } from '../batch/detail.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature } from '../batch/quad.js';
import { RAMP_LENGTH } from '../gpu/tables.js';
import { gradientSpace } from './gradient-space.js';

/** The colours of a gradient of any shape. */
export interface Ramp {
  readonly _stops: readonly ColorStop[];
  readonly options: { readonly premultiplied: boolean };
}

/** In the order of the shader's numbers for them. */
const SPREADS = ['pad', 'repeat', 'reflect'];

/** Describes gradients to the shader. Gradients with equal stops share a ramp. */
export class GradientPainter {
  private readonly keys = new WeakMap<Ramp, string>();
  private readonly addresses = new Map<string, number>();
  private generation = 0;
  private readonly space = matrix();

  constructor(private readonly batch: QuadBatch) {}

  /** Writes a gradient into the quad's record, from `texel` on. An extended one can only be the fill. */
  describe(texel: number, gradient: Gradient, op: ShapeOp, toDevice: Matrix): void {
    const { frame, isRadial, isExtended, spread, focusDistance, focusRadius } = gradient._geometry;
    const { space } = this;
    multiply(multiply(toDevice, gradientSpace(gradient, brushBoxOf(op), space), space), frame, space);
    const shape = isRadial ? GradientShape.RADIAL : GradientShape.LINEAR;
    this.place(texel, gradient, space, isExtended ? GradientShape.EXTENDED : shape);
    if (isExtended) this.extend(shape, SPREADS.indexOf(spread), focusDistance, focusRadius);
  }

  /** Writes two texels. The matrix leads from the gradient's own space to the device. */
  place(texel: number, ramp: Ramp, { a, b, c, d, e, f }: Matrix, shape: number): void {
    const det = a * d - b * c;
    this.batch.setDetail(texel, d / det, -b / det, -c / det, a / det);
    this.batch.setDetail(texel + 1, e, f, this.addressOf(ramp), shape);
  }

  /** Writes the third texel of a fill that was placed as `EXTENDED`. */
  extend(shape: number, spread: number, focusDistance: number, focusRadius: number): void {
    this.batch.quad.features |= Feature.EXTENDED_GRADIENT;
    this.batch.setDetail(Detail.FILL_GRADIENT + 2, shape, spread, focusDistance, focusRadius);
  }

  private addressOf(ramp: Ramp): number {
    const ramps = this.batch.tables.ramps;
    if (this.generation !== ramps.generation) this.addresses.clear();
    this.generation = ramps.generation;

    let key = this.keys.get(ramp);
    if (key === undefined) this.keys.set(ramp, (key = JSON.stringify([ramp._stops, ramp.options.premultiplied])));
    let address = this.addresses.get(key);
    if (address === undefined) {
      address = ramps.allocate(RAMP_LENGTH);
      writeRamp(ramp, ramps.data.subarray(address * 4));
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

/** The texels are premultiplied, however the colours mix. */
function writeRamp({ _stops: stops, options: { premultiplied } }: Ramp, texels: Uint8Array): void {
  let next = 0;
  for (let i = 0; i < RAMP_LENGTH; i++) {
    const offset = i / (RAMP_LENGTH - 1);
    // The first texel also paints all that lies before the gradient, so it stays short of any stop at 0.
    while (i > 0 && next < stops.length && stops[next].offset <= offset) next++;
    const from = stops[Math.max(next - 1, 0)];
    const to = stops[Math.min(next, stops.length - 1)];
    const share = from === to ? 0 : (offset - from.offset) / (to.offset - from.offset);
    const alpha = from.color.a * (1 - share) + to.color.a * share;
    const fromWeight = 255 * (premultiplied ? from.color.a : alpha) * (1 - share);
    const toWeight = 255 * (premultiplied ? to.color.a : alpha) * share;
    texels[i * 4] = from.color.r * fromWeight + to.color.r * toWeight + 0.5;
    texels[i * 4 + 1] = from.color.g * fromWeight + to.color.g * toWeight + 0.5;
    texels[i * 4 + 2] = from.color.b * fromWeight + to.color.b * toWeight + 0.5;
    texels[i * 4 + 3] = fromWeight + toWeight + 0.5;
  }
}
