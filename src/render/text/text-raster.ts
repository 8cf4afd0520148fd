import type { CustomBrush, TextOp } from '../../../scene/drawing/operations.js';
import type { TextFragment } from '../../../scene/drawing/text-content.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, matrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { BAND_HEIGHT, type Atlas, type Sprite } from '../batch/atlas.js';
import { drawFragment } from './draw-fragment.js';

/** A tile's sprite is a pixel larger all round, so that filtering finds its true neighbours. */
export const TILE_WIDTH = 510;
export const TILE_HEIGHT = BAND_HEIGHT - 2;

/** A fragment, and any brush that is rasterized with it because the shader cannot read both. */
export interface RasterSource extends TextFragment {
  readonly baked?: { readonly brush: CustomBrush; readonly op: TextOp };
  /** For text that is not snapped: its turn, and where it starts within a pixel, which are rasterized with it. */
  readonly pose?: Matrix;
  readonly isHinted?: boolean;
}

/** A fragment of text at one scale. It is cut in tiles that are rasterized as they show, so any size is affordable. */
export class TextRaster {
  /** The box of whole pixels that it paints, from the left end of the baseline. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
  private readonly tiles: (Sprite | undefined)[] = [];

  constructor(
    readonly fragment: RasterSource,
    readonly scaleX: number,
    readonly scaleY: number,
    readonly color: string,
  ) {
    const { ink, pose } = fragment;
    const box = new Bounds().set(ink.left * scaleX, ink.top * scaleY, ink.right * scaleX, ink.bottom * scaleY);
    if (pose) box.transform(pose);
    this.left = Math.floor(box.minX) - 1;
    this.top = Math.floor(box.minY) - 1;
    this.width = Math.ceil(box.maxX) + 1 - this.left;
    this.height = Math.ceil(box.maxY) + 1 - this.top;
    this.columns = Math.ceil(this.width / TILE_WIDTH);
    this.rows = Math.ceil(this.height / TILE_HEIGHT);
  }

  tile(atlas: Atlas, column: number, row: number): Sprite {
    const index = row * this.columns + column;
    const known = this.tiles[index];
    return atlas.use(known) ? known : (this.tiles[index] = this.rasterize(atlas, column, row));
  }

  private rasterize(atlas: Atlas, column: number, row: number): Sprite {
    const x = column * TILE_WIDTH;
    const y = row * TILE_HEIGHT;
    const width = Math.min(TILE_WIDTH, this.width - x);
    const height = Math.min(TILE_HEIGHT, this.height - y);
    const { fragment } = this;
    const { font, baked } = fragment;
    const write = (context: OffscreenCanvasRenderingContext2D): void => {
      // The font keeps its own size and the canvas is scaled, so that every letter stays where it was measured.
      const toTile = multiply(fragment.pose ?? IDENTITY, matrix(this.scaleX, 0, 0, this.scaleY));
      toTile.e += 1 - this.left - x;
      toTile.f += 1 - this.top - y;
      context.transform(toTile.a, toTile.b, toTile.c, toTile.d, toTile.e, toTile.f);
      const rendering = renderingOf(context, fragment);
      if (!baked) return drawFragment(context, fragment, this.color, 0, 0, rendering);
      const { brush, op } = baked;
      const [originX, originY] = [op.x + fragment.x, op.y + fragment.baseline];
      const fromOp = multiply(toTile, translation(-originX, -originY));
      context.translate(-originX, -originY);
      const style = brush.type.toCanvasStyle(brush, op, context, fromOp, new Bounds().set(0, 0, width + 2, height + 2));
      drawFragment(context, fragment, style, originX, originY, rendering);
    };
    const view = font._window as typeof globalThis | undefined;
    return atlas.add(width + 2, height + 2, (context) => {
      if (!view) return write(context);
      // The atlas's canvas does not know an iframe's fonts.
      const scratch = new view.OffscreenCanvas(width + 2, height + 2);
      write(scratch.getContext('2d', { willReadFrequently: true })!);
      context.drawImage(scratch, 0, 0);
    });
  }
}

/** Artwork is hinted as a browser hints SVG's text, unless that would move its letters from where they were measured. */
function renderingOf(context: OffscreenCanvasRenderingContext2D, fragment: RasterSource): CanvasTextRendering {
  if (!fragment.isHinted) return 'geometricPrecision';
  context.font = fragment.font.css;
  const [exact, hinted] = (['geometricPrecision', 'auto'] as const).map((rendering) => {
    context.textRendering = rendering;
    return context.measureText(fragment.text).width;
  });
  return Math.abs(hinted - exact) > 0.01 * fragment.font.size ? 'geometricPrecision' : 'auto';
}
