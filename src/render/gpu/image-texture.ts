import { TextureSource, type WebGLRenderer } from '../pixi/bundled-pixi.js';
import { PLAIN_TEXTURE } from '../pixi/open-pixi.js';
import { glTextureOf } from '../pixi/pixi-core.js';

/** A premultiplied RGBA texture. Pixi binds it, but uploads only whole canvases, so it is filled through GL itself. */
export class ImageTexture {
  readonly source = new TextureSource({ width: 1, height: 1, ...PLAIN_TEXTURE });
  width = 0;
  height = 0;
  private hasMipmaps = false;
  private isNearest = false;

  constructor(private readonly pixi: WebGLRenderer) {}

  /** Gives it a size and, unless they are `null`, pixels of that size. */
  fill(width: number, height: number, pixels: TexImageSource | null): void {
    this.width = width;
    this.height = height;
    this.hasMipmaps = false;
    this.edit((gl) => {
      const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
      gl.texParameteri(TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      if (pixels) gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, pixels);
      else gl.texImage2D(TEXTURE_2D, 0, RGBA, width, height, 0, RGBA, UNSIGNED_BYTE, null);
    });
  }

  /** Replaces a rectangle of it. */
  patch(x: number, y: number, pixels: TexImageSource): void {
    this.edit((gl) => gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, pixels));
  }

  /** As for a `RenderTexture`. It is for one that is filled once, and has no mipmaps. */
  setNearest(isNearest: boolean): void {
    if (this.isNearest === isNearest) return;
    this.isNearest = isNearest;
    this.edit((gl) => {
      for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
        gl.texParameteri(gl.TEXTURE_2D, name, isNearest ? gl.NEAREST : gl.LINEAR);
      }
    });
  }

  /** Makes the smaller levels, unless they are up to date. */
  needMipmaps(): void {
    if (this.hasMipmaps) return;
    this.hasMipmaps = true;
    this.edit((gl) => {
      gl.generateMipmap(gl.TEXTURE_2D);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    });
  }

  destroy(): void {
    this.source.destroy();
  }

  /** Leaves GL as pixi remembers it. */
  private edit(change: (gl: WebGL2RenderingContext) => void): void {
    const { gl } = this.pixi;
    if (gl.isContextLost()) return;
    const texture = glTextureOf(this.pixi, this.source);
    const bound: WebGLTexture | null = gl.getParameter(gl.TEXTURE_BINDING_2D);
    const premultiplied: boolean = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      change(gl);
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiplied);
      gl.bindTexture(gl.TEXTURE_2D, bound);
    }
  }
}
