import type { ImageOp, TextOp } from '../../scene/drawing/operations.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Renderer } from '../stage/renderer.js';
import type { Atlas } from './batch/atlas.js';
import type { Device } from './gpu/device.js';
import type { QuadBatch } from './batch/quad-batch.js';
import type { ShapePainter } from './shapes/shape-painter.js';

type ContentOp = TextOp | ImageOp;

/** The parts of a renderer that text and pictures are drawn with. */
export interface PaintTools {
  readonly renderer: Renderer;
  readonly device: Device;
  readonly batch: QuadBatch;
  readonly shapes: ShapePainter;
  /** What is being drawn. Only an ordinary frame may stretch text, because the others' pixels are there to stay. */
  purpose: 'frame' | 'refinement' | 'tile';
  /** Made by the first painter that needs it. */
  atlas?: Atlas;
}

/** Draws one kind of content for one renderer. */
export interface ContentPainter<Op extends ContentOp = ContentOp> {
  paint(op: Op, matrix: Matrix, opacity: number): void;
  /** Called when the frame's quads have all been submitted. */
  endFrame(): void;
  destroy?(): void;
}

/**
 * Filled in by the first `TextLayout` and the first `Bitmap`, so that a program with neither bundles no painter for
 * them. Painters therefore load with their elements, in Node too, and must not import pixi.
 */
export const painterMakers: { [Kind in ContentOp['kind']]?: (tools: PaintTools) => ContentPainter } = {};

/** A renderer's painters of text and pictures, each made on first use. */
export class ContentPainters {
  private painters: { [Kind in ContentOp['kind']]?: ContentPainter } = {};

  constructor(private readonly tools: PaintTools) {}

  beginFrame(): void {
    if (this.tools.atlas?.isOutgrown) this.reset();
  }

  paint(op: ContentOp, matrix: Matrix, opacity: number): void {
    (this.painters[op.kind] ??= painterMakers[op.kind]!(this.tools)).paint(op, matrix, opacity);
  }

  endFrame(): void {
    this.painters.text?.endFrame();
    this.painters.image?.endFrame();
  }

  /** Frees every texture. What is drawn next is rasterized or uploaded afresh. */
  reset(): void {
    for (const painter of Object.values(this.painters)) painter.destroy?.();
    this.painters = {};
    this.tools.atlas?.destroy();
    this.tools.atlas = undefined;
  }
}
