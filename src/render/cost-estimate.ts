import type { DrawOp } from '../../scene/drawing/operations.js';
import type { Cost } from '../stage/renderer.js';
import type { QuadBatch } from './batch/quad-batch.js';

// All in milliseconds, and fitted roughly to the benchmark's scenes. Counts, unlike a clock, say the same on a busy
// machine, in cold code, and about work that the GPU has yet to do.
const SCRIPT = { vertex: 0.0001, drawCall: 0.01, path: 0.002, pathNumber: 0.00003 };
const SOFTWARE_SHADING = { vertex: 0.0005, pixel: 0.00001 };

/** What drawing an operation at a new scale takes in script, beyond its vertices. */
export function preparationCost(op: DrawOp): number {
  if (op.kind === 'path') return SCRIPT.path + SCRIPT.pathNumber * op.geometry._commands.length;
  return op.kind === 'content' ? (op.type.preparationCost?.(op) ?? 0) : 0;
}

/** What the frame has cost so far, given the sum of its operations' `preparationCost`. */
export function frameCost({ vertices, pixels, drawCalls }: QuadBatch, preparation: number, isSoftware: boolean): Cost {
  return {
    script: preparation + SCRIPT.vertex * vertices + SCRIPT.drawCall * drawCalls,
    shading: isSoftware ? SOFTWARE_SHADING.vertex * vertices + SOFTWARE_SHADING.pixel * pixels : 0,
  };
}
