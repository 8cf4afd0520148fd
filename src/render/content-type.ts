import type {
  ContentOp,
  ContentType,
  DrawOp,
  Brush,
  ImageOp,
  ShapeOp,
  TextOp,
} from '../../scene/drawing/operations.js';
import type { Bounds } from '../../scene/geometry/bounds.js';
import type { Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import type { Renderer } from '../stage/renderer.js';
import type { Atlas } from './batch/atlas.js';
import type { QuadBatch } from './batch/quad-batch.js';
import type { CanvasShapes } from './canvas-2d/canvas-shapes.js';
import type { CanvasStack } from './canvas-2d/canvas-stack.js';
import type { Device } from './gpu/device.js';
import type { ShapePainter } from './shapes/shape-painter.js';

// A recorded operation carries its type, so there is no registry, and a bundle holds only the painters that its
// elements import. Painters therefore load with their elements, in Node too, and must not import pixi.

declare module '../../scene/drawing/operations.js' {
  interface ContentType<Op extends ContentOp = ContentOp> {
    /** Called by each WebGL renderer that meets the type, and again after it has freed its textures. */
    createGpuPainter(tools: GpuTools): ContentPainter<Op>;
    /** The same for the Canvas 2D renderer. */
    createCanvasPainter(tools: CanvasTools): ContentPainter<Op>;
    /** Writes the operation into an SVG export. */
    writeSvg(op: Op, matrix: Matrix, svg: SvgWriter): void;
    /** Milliseconds of script that drawing it at a new scale takes, beyond its vertices. The default is 0. */
    preparationCost?(op: Op): number;
  }
}

/** What a renderer tells the painters that it keeps. */
export interface CachedPainter {
  /** Called when all of the frame has been submitted. */
  endFrame?(): void;
  destroy?(): void;
}

/** Draws one type of content for one renderer, and owns whatever it caches there. */
export interface ContentPainter<Op extends ContentOp = ContentOp> extends CachedPainter {
  /** `matrix` leads to device pixels, and is overwritten after the call. */
  paint(op: Op, matrix: Matrix, opacity: number): void;
}

/**
 * The parts of the WebGL renderer that content is drawn with. `batch.scope.clipRect` holds the pixels that can show.
 */
export interface GpuTools {
  readonly renderer: Renderer;
  readonly device: Device;
  readonly batch: QuadBatch;
  readonly shapes: ShapePainter;
  /** For content that is made of other content, as a tile layer is of images. */
  readonly contents: ContentPainters;
  /** What is being drawn. Only an ordinary frame may stretch text, because the others' pixels are kept. */
  purpose: 'frame' | 'refinement' | 'tile';
  /** Whether the frame may be part of a gesture, and so may leave work for the next. */
  isInteractive?: boolean;
  /** Made by the first painter that needs it. */
  atlas?: Atlas;
}

/**
 * The parts of the Canvas 2D renderer that content is drawn with. `stack.target.clipRect` holds the pixels that can
 * show.
 */
export interface CanvasTools {
  readonly stack: CanvasStack;
  readonly shapes: CanvasShapes;
  readonly contents: ContentPainters;
  /** All the device pixels of the canvas. */
  readonly view: Bounds;
  /** The painters of text and images. They load with this renderer, so a browser with WebGL2 never fetches them. */
  createTextPainter(): ContentPainter<TextOp>;
  createImagePainter(): ContentPainter<ImageOp>;
}

/** The attributes of an SVG element. Those that are `undefined` are left out, and a matrix is a transform list. */
export type SvgAttributes = Record<string, string | number | Matrix | undefined>;

/** An SVG element to be written. Text and attributes are escaped by the writer. */
export interface SvgNode {
  readonly name: string;
  readonly attributes: SvgAttributes;
  readonly children?: string | readonly SvgNode[];
}

/** The SVG file that an export is writing. */
export interface SvgWriter {
  /** The exported area, in the space that matrices lead to. */
  readonly view: Bounds;
  /** Appends an element. */
  add(node: SvgNode): void;
  /** Puts an element in `<defs>` and returns its id. `create` is called once for each key. */
  define(key: object, create: () => SvgNode): string;
  /** The attributes that fill an element with a paint that is laid over `box`, and may show `overflow` past it. */
  fillAttributes(fill: Brush | null, box: Rect, overflow?: number): SvgAttributes;
  /** Appends another operation. */
  draw(op: DrawOp, matrix: Matrix, opacity: number): void;
  /** Clips what follows, until `pop`. */
  pushClip(shape: ShapeOp, matrix: Matrix): void;
  pop(): void;
}

/** One renderer's painters, each made when its type is first drawn. */
export class PainterCache<Type, Painter extends CachedPainter> {
  private readonly painters = new Map<Type, Painter>();

  constructor(private readonly create: (type: Type) => Painter) {}

  get(type: Type): Painter {
    let painter = this.painters.get(type);
    if (!painter) this.painters.set(type, (painter = this.create(type)));
    return painter;
  }

  endFrame(): void {
    for (const painter of this.painters.values()) painter.endFrame?.();
  }

  /** Destroys every painter. What is drawn next is rasterized or uploaded afresh. */
  reset(): void {
    for (const painter of this.painters.values()) painter.destroy?.();
    this.painters.clear();
  }
}

/** A renderer's painters of content. */
export type ContentPainters = PainterCache<ContentType, ContentPainter>;
