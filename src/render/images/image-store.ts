import type { ImageContent } from '../../../scene/drawing/operations.js';
import { Atlas, BAND_HEIGHT, type Sprite } from '../batch/atlas.js';
import type { PaintTools } from '../content-painters.js';
import { drawScaled } from './draw-scaled.js';
import type { ImageTexture } from '../gpu/image-texture.js';

/** A picture of up to this many pixels goes in the atlas whenever it is shown small enough to fit. */
const LARGEST_FOR_ATLAS = 1 << 20;
const WIDEST_SPRITE = 512;

/** The most pixels in one texture. A larger picture is shown at a lower resolution. */
const LARGEST_TEXTURE = 1 << 25;

/** Textures that the latest frame did not use are freed, oldest first, while all together have more pixels than this. */
const TEXTURE_BUDGET = 48 << 20;

/** Where a picture's pixels are on the GPU: the pixel `p` is the texel `(x, y) + p * scale`. */
interface ImageCopy {
  readonly texture: ImageTexture;
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** The mipmap level to read. */
  readonly level: number;
}

interface OwnTexture {
  readonly texture: ImageTexture;
  version: number;
  frame: number;
}

/** Keeps pictures on the GPU: small ones in the atlas, where they batch, and the rest in textures of their own. */
export class ImageStore {
  /** For each picture, its sprites by how many steps they are shrunk. */
  private readonly sprites = new WeakMap<ImageContent, { version: number; steps: (Sprite | undefined)[] }>();
  private readonly textures = new Map<ImageContent, OwnTexture>();
  private frame = 0;

  constructor(private readonly tools: PaintTools) {}

  /** A copy fit for a picture that has between `least` and `most` of its pixels to one of the device's. */
  find(content: ImageContent, least: number, most: number): ImageCopy | null {
    const pixels = content._pixels as CanvasImageSource | null;
    if (!pixels) return null;
    // Each step halves the area.
    const step = Math.max(0, Math.floor(2 * Math.log2(least) + 1e-6));
    const width = Math.ceil(content.width / 2 ** (step / 2));
    const height = Math.ceil(content.height / 2 ** (step / 2));
    const isSmall =
      width <= WIDEST_SPRITE && height <= BAND_HEIGHT && content.width * content.height <= LARGEST_FOR_ATLAS;
    if (!isSmall || content._isMoving) return this.inOwnTexture(content, pixels, most);

    const atlas = (this.tools.atlas ??= new Atlas(this.tools.device, this.tools.batch));
    let known = this.sprites.get(content);
    if (known?.version !== content._version) {
      known = { version: content._version, steps: [] };
      this.sprites.set(content, known);
    }
    let sprite = known.steps[step];
    if (!atlas.use(sprite)) {
      sprite = known.steps[step] = atlas.add(width, height, (context) => {
        if (hasArea(pixels)) drawScaled(context, pixels, content, { width, height });
      });
    }
    const { x, y } = sprite;
    return { texture: atlas.texture, x, y, scaleX: width / content.width, scaleY: height / content.height, level: 0 };
  }

  /** Ends a frame: frees the textures of released pictures, and others if there are too many. */
  trim(): void {
    const oldestFirst = [...this.textures].sort((a, b) => a[1].frame - b[1].frame);
    let total = oldestFirst.reduce((sum, [, { texture }]) => sum + texture.width * texture.height, 0);
    for (const [content, { texture, frame }] of oldestFirst) {
      if (frame === this.frame || !(content._isReleased || total > TEXTURE_BUDGET)) continue;
      total -= texture.width * texture.height;
      texture.destroy();
      this.textures.delete(content);
    }
    this.frame++;
  }

  destroy(): void {
    for (const { texture } of this.textures.values()) texture.destroy();
    this.textures.clear();
  }

  private inOwnTexture(content: ImageContent, pixels: CanvasImageSource, shrink: number): ImageCopy {
    let own = this.textures.get(content);
    if (!own) this.textures.set(content, (own = { texture: this.tools.device.createTexture(), version: -1, frame: 0 }));
    const { texture } = own;
    if (own.version !== content._version) this.upload(content, pixels, texture);
    own.version = content._version;
    own.frame = this.frame;

    const scaleX = texture.width / content.width;
    const scaleY = texture.height / content.height;
    // Half a level finer than the rule says: mipmaps blur, and filtering copes with that much.
    const level = Math.max(0, Math.log2(shrink * scaleX) - 0.5);
    if (level > 0) texture.needMipmaps();
    return { texture, x: 0, y: 0, scaleX, scaleY, level };
  }

  private upload(content: ImageContent, pixels: CanvasImageSource, texture: ImageTexture): void {
    const longest = Math.max(content.width, content.height);
    const fit = Math.min(
      1,
      this.tools.device.maxSize / longest,
      Math.sqrt(LARGEST_TEXTURE / (content.width * content.height)),
    );
    const width = Math.max(1, Math.floor(content.width * fit));
    const height = Math.max(1, Math.floor(content.height * fit));
    if (fit === 1 && (content._isMoving || 'getContext' in pixels)) {
      if (hasArea(pixels)) texture.fill(width, height, pixels as TexImageSource);
      else texture.fill(width, height, null);
      return;
    }
    // Going through a canvas also settles what GL gets wrong: the size of an SVG, and a bitmap's premultiplying.
    const canvas = new OffscreenCanvas(width, height);
    if (hasArea(pixels)) drawScaled(canvas.getContext('2d')!, pixels, content, canvas);
    texture.fill(width, height, canvas);
    canvas.width = 0;
  }
}

/** Its owner may have closed a bitmap or emptied a canvas since it was loaded, and drawing that throws. */
function hasArea(pixels: CanvasImageSource): boolean {
  const { width, height } = pixels as ImageBitmap;
  return 'currentSrc' in pixels || (width > 0 && height > 0);
}
