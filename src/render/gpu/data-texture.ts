import { BufferImageSource } from '../pixi/bundled-pixi.js';

/** Texels in a row of every data texture, as a power of two, so that the shader finds a texel by shifting. */
export const ROW_BITS = 11;

/** Texels in a row of every data texture. */
export const ROW_LENGTH = 1 << ROW_BITS;

const CHANNELS = { r8unorm: 1, rgba8unorm: 4, rgba32float: 4 };

/** A texture of fixed size that is filled from the start like an array, and uploads only what was added. */
export class DataTexture<Data extends Uint8Array | Float32Array> {
  readonly source: BufferImageSource;
  readonly capacity: number;
  /** Changes when the texture is emptied, which makes every address handed out before then stale. */
  generation = 0;
  private used = 0;
  private uploaded = 0;

  constructor(
    readonly data: Data,
    format: keyof typeof CHANNELS,
    scaleMode: 'nearest' | 'linear' = 'nearest',
  ) {
    this.capacity = data.length / CHANNELS[format];
    this.source = new BufferImageSource({
      resource: data,
      width: ROW_LENGTH,
      height: this.capacity / ROW_LENGTH,
      resolution: 1,
      autoGenerateMipmaps: false,
      format,
      scaleMode,
      alphaMode: 'no-premultiply-alpha',
    });
  }

  /** How many texels are waiting to be uploaded. */
  get pending(): number {
    return this.used - this.uploaded;
  }

  hasRoom(texels: number): boolean {
    return this.used + texels <= this.capacity;
  }

  /** Returns the address of the first of some new texels. */
  allocate(texels: number): number {
    this.used += texels;
    return this.used - texels;
  }

  /** Starts again. Every quad that reads the texture must have been submitted. */
  empty(): void {
    this.used = 0;
    this.uploaded = 0;
    this.generation++;
  }

  upload(): void {
    if (this.used > this.uploaded) this.source.update(this.uploaded, this.used);
    this.uploaded = this.used;
  }
}
