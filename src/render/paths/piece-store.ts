import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature } from '../batch/quad.js';
import type { StripSink } from './strip-rasterizer.js';

/** Left, top, right, bottom, and then a strip's address in the coverage atlas or minus a span's coverage. */
const PIECE_SIZE = 5;

const MAX_PIECES = 200_000;

/** How many times more texels a frame may be expected to need than the one before. */
const GROWTH = 1.25;

/**
 * Keeps the strips and spans of rasterized outlines, and draws them. When it or the coverage atlas is full, both start
 * afresh, even in the middle of an outline.
 */
export class PieceStore implements StripSink {
  readonly texels: Uint8Array;
  /** How many pieces are held, which is the number that the next will get. */
  count = 0;
  private readonly pieces = new Int32Array(MAX_PIECES * PIECE_SIZE);
  private drawn = 0;
  private texelsThisFrame = 0;
  private x = 0;
  private y = 0;
  private opacity = 1;
  private strokeAlpha = -1;

  constructor(private readonly batch: QuadBatch) {
    this.texels = batch.tables.coverage.data;
  }

  /** Changes when the pieces are dropped. */
  get generation(): number {
    return this.batch.tables.coverage.generation;
  }

  /**
   * Starts afresh now if a frame like the last would not fit, because doing so halfway splits the passes of its layers.
   * What a frame of over half the atlas has made is kept, or it would be made again in every frame.
   */
  beginFrame(): void {
    const atlas = this.batch.tables.coverage;
    const expected = this.texelsThisFrame * GROWTH;
    this.texelsThisFrame = 0;
    if (expected < atlas.capacity / 2 && !atlas.hasRoom(expected)) this.empty();
  }

  /**
   * Says where the next pieces' window lies. They are painted as the batch's quad now is. If their strips have both a
   * fill and a stroke, `strokeAlpha` is that of the quad's stroke, and otherwise it is -1.
   */
  moveTo(x: number, y: number, strokeAlpha: number): void {
    this.strokeAlpha = strokeAlpha;
    this.x = x;
    this.y = y;
    this.opacity = this.batch.quad.opacity;
  }

  strip(left: number, top: number, right: number, bottom: number, planes: number): number {
    const size = (right - left) * (bottom - top) * planes;
    this.texelsThisFrame += size;
    this.makeRoom(size);
    const address = this.batch.tables.coverage.allocate(size);
    this.keep(left, top, right, bottom, address);
    return address;
  }

  span(left: number, top: number, right: number, bottom: number, coverage: number): void {
    this.makeRoom(0);
    this.keep(left, top, right, bottom, -coverage);
  }

  /** Draws the pieces that have come since the last call. */
  drawNew(): void {
    this.draw(this.drawn, this.count);
    this.drawn = this.count;
  }

  /** Draws the pieces from `first` up to `end`. */
  draw(first: number, end: number): void {
    const { batch, pieces, x, y, strokeAlpha } = this;
    const quad = batch.quad;
    for (let at = first * PIECE_SIZE; at < end * PIECE_SIZE; at += PIECE_SIZE) {
      const left = pieces[at] + x;
      const top = pieces[at + 1] + y;
      const right = pieces[at + 2] + x;
      const bottom = pieces[at + 3] + y;
      const content = pieces[at + 4];
      if (content >= 0) {
        quad.setCoverage(strokeAlpha < 0 ? Feature.MASK : Feature.MASK | Feature.STROKED);
        if (strokeAlpha >= 0) quad.setEdge(strokeAlpha, (right - left) * (bottom - top));
        quad.setShape(left, top, right - left, content);
        quad.opacity = this.opacity;
      } else {
        quad.setCoverage(0);
        quad.opacity = (this.opacity * -content) / 255;
      }
      batch.add(left, top, right, bottom);
    }
  }

  private makeRoom(texels: number): void {
    if (this.count < MAX_PIECES && this.batch.tables.coverage.hasRoom(texels)) return;
    this.drawNew();
    this.batch.submit();
    this.empty();
  }

  private empty(): void {
    this.batch.tables.coverage.empty();
    this.count = this.drawn = 0;
  }

  private keep(left: number, top: number, right: number, bottom: number, content: number): void {
    const pieces = this.pieces;
    const at = this.count++ * PIECE_SIZE;
    pieces[at] = left;
    pieces[at + 1] = top;
    pieces[at + 2] = right;
    pieces[at + 3] = bottom;
    pieces[at + 4] = content;
  }
}
