import type { ImageContent, ImageOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { Atlas, BAND_HEIGHT, type Sprite } from '../batch/atlas.js';
import type { GpuTools } from '../content-type.js';
import type { ImageTexture } from '../gpu/image-texture.js';
import { drawScaled, hasArea } from './draw-scaled.js';
import { PixelReader } from './pixel-reader.js';
import { SpriteSheetCells, shrunk, type Cell } from './sprite-sheet-cells.js';

/** A picture or a cell of up to this many pixels goes in the atlas whenever it is shown small enough to fit. */
const LARGEST_FOR_ATLAS = 1 << 20;
const WIDEST_SPRITE = 512;

/** A crop of more pixels than this is too slow to shrink afresh in every frame of a resize. */
const LARGE_CROP = 1 << 16;

/** How far arithmetic may leave the edge of a cell from its whole number. */
const ROUNDING_ERROR = 1e-6;

/** The most pixels in one texture. A larger picture is shown at a lower resolution. */
const LARGEST_TEXTURE = 1 << 25;

/**
 * Textures that the latest frame did not use are freed, oldest first, while all together have more pixels than this.
 */
const TEXTURE_BUDGET = 48 << 20;

/** Where a picture's pixels are on the GPU: the pixel `p` is the texel `(x, y) + p * scale`. */
class ImageCopy {
  texture!: ImageTexture;
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  /** The mipmap level to read. */
  level = 0;
  isNearest = false;
  /** The whole texels that may be read. */
  readonly texels = new Bounds();
  /** Whether those are exactly the part that is shown. */
  isExact = false;
}

interface OwnTexture {
  readonly texture: ImageTexture;
  version: number;
  frame: number;
}

/**
 * Keeps pictures on the GPU: small ones in the atlas, where they batch, and the rest in textures of their own.
 * Shrinking a whole sprite sheet would mix its cells, so a shrunken cell gets a place of its own in the atlas, if it
 * fits.
 */
export class ImageStore {
  /** What `find` last gave. It is reused for every picture. */
  readonly copy = new ImageCopy();
  private readonly sheets = new WeakMap<ImageContent, SpriteSheetCells>();
  private readonly textures = new Map<ImageContent, OwnTexture>();
  private readonly part = new Bounds();
  private reader: PixelReader | undefined;
  private lastSheet: SpriteSheetCells | undefined;
  private frame = 0;

  constructor(private readonly tools: GpuTools) {}

  /** A copy fit to show a part of a picture, where `back` leads from the device's pixels to the picture's. */
  find({ content, source, sampling }: ImageOp, { a, b, c, d }: Matrix): ImageCopy | null {
    if (!content._pixels) return null;
    const { copy, part } = this;
    const { texels } = copy;
    const { x, y, width, height } = source;
    texels.set(x + ROUNDING_ERROR, y + ROUNDING_ERROR, x + width - ROUNDING_ERROR, y + height - ROUNDING_ERROR);
    texels.roundOut();
    const across = texels.maxX - texels.minX;
    const down = texels.maxY - texels.minY;
    if (!(across > 0 && down > 0)) return null;
    copy.isExact = across - width + down - height < 4 * ROUNDING_ERROR;

    // The squares of how many of the picture's pixels go to one of the device's.
    const least = Math.min(a * a + b * b, c * c + d * d);
    const most = Math.max(a * a + b * b, c * c + d * d);
    copy.isNearest = sampling === 'nearest' && least <= 1.002;
    const step = least < 1.9 ? 0 : Math.min(Math.floor(Math.log2(least) + ROUNDING_ERROR), 40);

    // A band right across a picture, cut through its pixels, is what `uniformToFill` shows, and is not a cell.
    const isCrop = !copy.isExact && across * down > LARGE_CROP && (across === content.width || down === content.height);
    if (step === 0 || isCrop) part.set(0, 0, content.width, content.height);
    else part.copy(texels);
    if (content._isMoving || !this.placeInAtlas(content, step)) this.placeInTexture(content, copy.isNearest ? 1 : most);
    return copy;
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
    this.reader?.forget();
    this.lastSheet = undefined;
    this.frame++;
  }

  destroy(): void {
    for (const { texture } of this.textures.values()) texture.destroy();
    this.textures.clear();
  }

  /** Returns false if `part` is too large. */
  private placeInAtlas(content: ImageContent, step: number): boolean {
    const { copy, part } = this;
    const across = part.maxX - part.minX;
    const down = part.maxY - part.minY;
    const width = shrunk(across, step);
    const height = shrunk(down, step);
    if (width > WIDEST_SPRITE || height > BAND_HEIGHT || across * down > LARGEST_FOR_ATLAS) return false;

    const atlas = (this.tools.atlas ??= new Atlas(this.tools.device, this.tools.batch));
    const sheet = this.sheetOf(content);
    const cell = sheet.find(part);
    let sprite = cell.sprites[step];
    if (!atlas.use(sprite)) sprite = cell.sprites[step] = this.addSprite(atlas, sheet, cell, step);
    copy.texture = atlas.texture;
    copy.level = 0;
    copy.scaleX = width / across;
    copy.scaleY = height / down;
    copy.x = sprite.x - cell.x * copy.scaleX;
    copy.y = sprite.y - cell.y * copy.scaleY;
    const { texels } = copy;
    if (step > 0) texels.set(sprite.x, sprite.y, sprite.x + width, sprite.y + height);
    else texels.set(texels.minX + copy.x, texels.minY + copy.y, texels.maxX + copy.x, texels.maxY + copy.y);
    return true;
  }

  private sheetOf(content: ImageContent): SpriteSheetCells {
    let sheet = this.lastSheet?.content === content ? this.lastSheet : this.sheets.get(content);
    if (sheet?.version !== content._version) this.sheets.set(content, (sheet = new SpriteSheetCells(content)));
    return (this.lastSheet = sheet);
  }

  private addSprite(atlas: Atlas, sheet: SpriteSheetCells, cell: Cell, step: number): Sprite {
    const { content } = sheet;
    const isPart = cell.width < content.width || cell.height < content.height;
    if (isPart && atlas.canReadPixels) {
      return atlas.addPixels(sheet.pixelsOf(cell, step, (this.reader ??= new PixelReader())));
    }
    const pixels = content._pixels as CanvasImageSource;
    const size = { width: shrunk(cell.width, step), height: shrunk(cell.height, step) };
    return atlas.add(size.width, size.height, (context) => {
      if (!hasArea(pixels)) return;
      if (!isPart) return drawScaled(context, pixels, content, size);
      const part = new OffscreenCanvas(cell.width, cell.height);
      part.getContext('2d')!.drawImage(pixels, -cell.x, -cell.y, content.width, content.height);
      drawScaled(context, part, cell, size);
    });
  }

  private placeInTexture(content: ImageContent, squaredShrink: number): void {
    let own = this.textures.get(content);
    if (!own) this.textures.set(content, (own = { texture: this.tools.device.createTexture(), version: -1, frame: 0 }));
    const { texture } = own;
    if (own.version !== content._version) this.upload(content, content._pixels as CanvasImageSource, texture);
    own.version = content._version;
    own.frame = this.frame;

    const { copy } = this;
    copy.texture = texture;
    copy.x = copy.y = 0;
    copy.scaleX = texture.width / content.width;
    copy.scaleY = texture.height / content.height;
    // Half a level finer than the rule says: mipmaps blur, and filtering copes with that much.
    copy.level = Math.max(0, Math.log2(squaredShrink * copy.scaleX ** 2) / 2 - 0.5);
    if (copy.level > 0) texture.needMipmaps();
    if (copy.scaleX === 1 && copy.scaleY === 1) return;

    // In a picture that had to be reduced, the texels along a cell's edge are shared with its neighbour.
    const { minX, minY, maxX, maxY } = copy.texels;
    const left = Math.min(minX && Math.ceil(minX * copy.scaleX) + 1, texture.width - 1);
    const top = Math.min(minY && Math.ceil(minY * copy.scaleY) + 1, texture.height - 1);
    const right = maxX < content.width ? Math.floor(maxX * copy.scaleX) - 1 : texture.width;
    const bottom = maxY < content.height ? Math.floor(maxY * copy.scaleY) - 1 : texture.height;
    copy.texels.set(left, top, Math.max(right, left + 1), Math.max(bottom, top + 1));
    copy.isExact = false;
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
