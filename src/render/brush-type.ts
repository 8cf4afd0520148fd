import type { CustomBrush } from '../../scene/drawing/operations.js';
import type { Bounds } from '../../scene/geometry/bounds.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import type { Context2D } from './canvas-2d/canvas-stack.js';
import type { CachedPainter, GpuTools, SvgNode, SvgWriter } from './content-type.js';

// Like a content operation, a custom brush carries its type. Each `box` is what the brush is laid over, in the
// operation's coordinates. Each `area` holds all of it that will show: in device pixels, or for SVG like the box.

declare module '../../scene/drawing/operations.js' {
  interface BrushType<Custom extends CustomBrush = CustomBrush> {
    /** Whether it sets `batch.image`. Glyphs need that one texture, so text in such a brush is rasterized with its canvas style. */
    readonly usesTexture: boolean;
    /** Called by each WebGL renderer that meets the type, and again after it has freed its textures. */
    createGpuPainter(tools: GpuTools): BrushPainter<Custom>;
    /** A `fillStyle` for a context that is transformed to the operation's coordinates. */
    toCanvasStyle(
      brush: Custom,
      box: Rect,
      context: Context2D,
      toDevice: Matrix,
      area: Bounds,
    ): CanvasFillStrokeStyles['fillStyle'];
    /** An SVG paint server, such as a `<pattern>`. `toUser` leads to the space of the painted element. */
    toSvg(brush: Custom, box: Rect, toUser: Matrix, area: Bounds, defs: Pick<SvgWriter, 'define'>): SvgNode;
  }
}

/** Describes one type of brush to the shader for one WebGL renderer, and owns whatever it caches there. */
export interface BrushPainter<Custom extends CustomBrush = CustomBrush> extends CachedPainter {
  /** Sets the fill of the batch's quad, which has been begun. The caller then covers a fill or a stroke with it. */
  setFill(brush: Custom, box: Rect, toDevice: Matrix, area: Bounds): void;
}
