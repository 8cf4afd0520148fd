import { RenderTarget, TextureSource } from '../pixi/bundled-pixi.js';
import { PLAIN_TEXTURE } from '../pixi/open-pixi.js';

/** A texture that is drawn on. It takes no memory until a command first uses it, and until then its size may change. */
export class RenderTexture {
  private allocated: RenderTarget | null = null;

  constructor(
    public width: number,
    public height: number,
  ) {}

  get isAllocated(): boolean {
    return this.allocated !== null;
  }

  get target(): RenderTarget {
    const { width, height } = this;
    return (this.allocated ??= new RenderTarget({
      colorTextures: [new TextureSource({ width, height, ...PLAIN_TEXTURE })],
    }));
  }

  get source(): TextureSource {
    return this.target.colorTexture;
  }

  /** Chooses between reading the nearest texel, which software GL does a third faster, and filtering. */
  setNearest(isNearest: boolean): void {
    const { style } = this.source;
    const mode = isNearest ? 'nearest' : 'linear';
    if (style.scaleMode === mode) return;
    style.scaleMode = mode;
    style.update();
  }

  destroy(): void {
    const texture = this.allocated?.colorTexture;
    this.allocated?.destroy();
    texture?.destroy();
    this.allocated = null;
  }
}
