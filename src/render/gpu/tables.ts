import { DataTexture, ROW_LENGTH } from './data-texture.js';
import { Detail } from '../batch/detail.js';

/** Texels in one gradient's ramp. */
export const RAMP_LENGTH = 1024;

/** Rows of the ramp texture. */
export const RAMP_ROWS = 128;

/** The textures that quads point into. Each has a fixed size, and starts again when it is full. */
export class Tables {
  readonly details = new DataTexture(new Float32Array(ROW_LENGTH * 16 * 4), 'rgba32float');
  readonly ramps = new DataTexture(new Uint8Array(ROW_LENGTH * RAMP_ROWS * 4), 'rgba8unorm', 'linear');
  readonly coverage = new DataTexture(new Uint8Array(ROW_LENGTH * 2048), 'r8unorm');
  private readonly all = [this.details, this.ramps, this.coverage];

  /** Returns the number of a new record in the detail table. */
  addDetail(): number {
    return this.details.allocate(Detail.SIZE) / Detail.SIZE;
  }

  setDetail(record: number, texel: number, x: number, y: number, z: number, w: number): void {
    const data = this.details.data;
    const at = (record * Detail.SIZE + texel) * 4;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
  }

  upload(): void {
    for (const table of this.all) table.upload();
  }

  destroy(): void {
    for (const table of this.all) table.source.destroy();
  }
}
