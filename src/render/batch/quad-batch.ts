import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Color } from '../../../scene/paint/color.js';
import type {
  BlendFactors,
  Clear,
  Command,
  Custom,
  Draw,
  Layer,
  LayerSource,
  SampledTexture,
} from '../gpu/commands.js';
import { VERTEX_CAPACITY, type Device } from '../gpu/device.js';
import { DeferredQuads } from './deferred-quads.js';
import { DRAW_FEATURES, Feature, IMAGE_FEATURES, LAYER_FEATURES, Quad, VERTEX_WORDS } from './quad.js';
import type { RoundedClip } from './rounded-clip.js';
import { Detail } from './detail.js';
import { RAMP_LENGTH, type Tables } from '../gpu/tables.js';

/** Shading this many pixels with features that they do not need costs more than another draw call. */
const WORTH_A_DRAW = 50_000;

/** Shading this many pixels costs more than the three quads that it takes to leave them out. */
export const WORTH_A_HOLE = 1500;

/** On software GL, shading this many pixels costs more than clearing them and drawing a rim round them. */
const WORTH_A_CLEAR = 2500;

/** The most vertices that are searched for one beneath a clear. */
const LONGEST_SEARCHED = 2048;

/** After this many tiny quads in a row, more are likely, and sending them as points is worth another draw call. */
const LONG_RUN = 256;

/** A quad can be a point sprite if it is no longer than this, and its square wastes no more than these many pixels. */
const MAX_POINT_SIDE = 16;
const MAX_POINT_WASTE = 100;

/** After this many labels in a row, more are likely, and what comes between is worth a draw call without them. */
const MANY_LABELS = 32;

/** After this many vertices or new texels of coverage, the GPU is given them to shade while the next are worked out. */
const VERTICES_WORTH_A_SUBMIT = 32_768;
const TEXELS_WORTH_A_SUBMIT = 150_000;

/** Where quads go. */
export interface Scope {
  /** `null` is the canvas. */
  readonly target: Layer | null;
  /** The whole pixels that quads are clipped to: the region, within every axis-aligned clip. */
  readonly clipRect: Bounds;
  /** All that `clipRect` could be, whatever the region. Geometry is only ever trimmed to this, so regions agree. */
  readonly view: Bounds;
  readonly corners: RoundedClip | null;
}

/** Gathers quads in paint order, and divides them into as few draw calls as pays. */
export class QuadBatch {
  readonly quad = new Quad();
  readonly tables: Tables;
  scope: Scope = { target: null, clipRect: new Bounds(), view: new Bounds(), corners: null };
  /** How quads with a layer feature read `image`. */
  source: LayerSource | null = null;
  /** The texture that quads of text, pictures and layers read. */
  image: SampledTexture | null = null;
  /** How quads are blended on one target. They must not be quite opaque, since opaque ones may replace what they cover. */
  blend: { readonly target: Layer | null; readonly factors: BlendFactors } | null = null;
  /** Uploads what the gathered quads will read. */
  beforeSubmit: (() => void) | null = null;
  drawCalls = 0;
  /** The vertices that the frame has sent, and the pixels that they cover. */
  vertices = 0;
  pixels = 0;
  /** A running total of the quads that stand in for better ones, and so must not be kept. */
  provisionalQuads = 0;
  private readonly commands: Command[] = [];
  private readonly deferred = new DeferredQuads();
  private deferredTarget: Layer | null = null;
  private deferredImage: SampledTexture | null = null;
  private open: Draw | null = null;
  private count = 0;
  /** Whether any command is for a layer. Submitting early would then repeat every pass. */
  private hasLayers = false;
  private tinyQuadsInRow = 0;
  private maxPointSide = 0;

  constructor(private readonly device: Device) {
    this.tables = device.tables;
  }

  beginFrame(): void {
    this.drawCalls = this.vertices = this.pixels = 0;
    this.tinyQuadsInRow = 0;
    this.maxPointSide = Math.min(MAX_POINT_SIDE, this.device.largestPoint);
  }

  /** Starts an operation: a blank quad, and room for its record, its clip's record and two ramps. */
  begin(opacity: number): Quad {
    const { details, ramps, coverage } = this.tables;
    const isLong = this.count >= VERTICES_WORTH_A_SUBMIT || coverage.pending >= TEXELS_WORTH_A_SUBMIT;
    if (isLong && !this.hasLayers) {
      this.submit();
      this.device.flush();
    }
    if (!details.hasRoom(2 * Detail.SIZE)) {
      this.submit();
      details.empty();
    }
    if (!ramps.hasRoom(2 * RAMP_LENGTH)) {
      this.submit();
      ramps.empty();
    }
    return this.quad.reset(opacity);
  }

  /** Sets a texel of the quad's record in the detail table. */
  setDetail(texel: number, x: number, y: number, z: number, w: number): void {
    if (this.quad.detail < 0) this.quad.detail = this.tables.addDetail();
    this.tables.setDetail(this.quad.detail, texel, x, y, z, w);
  }

  /** Whether any of a rectangle would be drawn. False if an edge is NaN. */
  shows(left: number, top: number, right: number, bottom: number): boolean {
    const clipRect = this.scope.clipRect;
    return left < clipRect.maxX && right > clipRect.minX && top < clipRect.maxY && bottom > clipRect.minY;
  }

  /**
   * Draws the quad over a rectangle of whole pixels. If it paints only a slanted part of that, `part` may give the x
   * and y of its four corners, in the order of a Z.
   */
  add(minX: number, minY: number, maxX: number, maxY: number, part?: Int32Array): void {
    const { clipRect, corners, target } = this.scope;
    const left = minX < clipRect.minX ? clipRect.minX : minX;
    const top = minY < clipRect.minY ? clipRect.minY : minY;
    const right = maxX > clipRect.maxX ? clipRect.maxX : maxX;
    const bottom = maxY > clipRect.maxY ? clipRect.maxY : maxY;
    if (!(left < right && top < bottom)) return;

    const quad = this.quad;
    const width = right - left;
    const height = bottom - top;
    const clipped = corners !== null && corners.affects(left, top, right, bottom);
    const blend = this.blend !== null && this.blend.target === target ? this.blend.factors : null;
    if (quad.features === Feature.GLYPHS && !clipped && blend === null) return this.defer(left, top, right, bottom);
    const isClear = width * height > WORTH_A_DRAW && !clipped && quad.features === 0 && quad.hasOpaqueFill;
    // Software GL clears a hundred times faster than it shades.
    if (isClear) return this.clear(target, new Bounds().set(left, top, right, bottom), quad.fillColor);
    const deferred = this.deferred;
    if (deferred.count > 0 && (target !== this.deferredTarget || deferred.overlaps(left, top, right, bottom))) {
      this.flushDeferred();
    }

    const asPoint = part === undefined && this.continuesPointRun(width, height);
    const features = quad.features | (clipped ? Feature.CLIP : 0) | (asPoint ? Feature.POINT : 0);
    quad.seal(features, asPoint ? width | (height << 8) : quad.detail, clipped ? corners.recordIn(this.tables) : 0);
    this.join(target, features & IMAGE_FEATURES ? this.image : null, features, width * height, asPoint ? 1 : 4, blend);

    const x = target === null ? left : left - target.originX;
    const y = target === null ? top : top - target.originY;
    if (asPoint) this.writePoint(x, y << 16);
    else this.writeQuad(quad.words, x, y << 16, x + width, (y + height) << 16);
    if (part !== undefined && width === maxX - minX && height === maxY - minY) {
      this.moveCorners(part, x - left, y - top);
    }
  }

  /**
   * Says that a rectangle of whole pixels is about to be painted over with opaque paint. If much of the latest quad
   * lies there, as a card's shadow does, that part of it is not drawn.
   */
  occlude(minX: number, minY: number, maxX: number, maxY: number): void {
    const { clipRect, corners, target } = this.scope;
    const draw = this.open;
    if (draw === null || draw.target !== target || draw.features & Feature.POINT) return;
    if (this.count + 12 > VERTEX_CAPACITY || corners?.affects(minX, minY, maxX, maxY)) return;
    const { vertices } = this.device;
    const first = (this.count - 4) * VERTEX_WORDS;
    const left = vertices[first] & 0xffff;
    const top = vertices[first] & ~0xffff;
    const right = vertices[first + 3 * VERTEX_WORDS] & 0xffff;
    const bottom = vertices[first + 3 * VERTEX_WORDS] & ~0xffff;
    if (vertices[first + VERTEX_WORDS] !== (right | top) || vertices[first + 2 * VERTEX_WORDS] !== (left | bottom)) {
      return;
    }

    const x = target?.originX ?? 0;
    const y = target?.originY ?? 0;
    const holeLeft = Math.max(Math.max(minX, clipRect.minX) - x, left);
    const holeTop = Math.max(Math.max(minY, clipRect.minY) - y, top >> 16);
    const holeRight = Math.min(Math.min(maxX, clipRect.maxX) - x, right);
    const holeBottom = Math.min(Math.min(maxY, clipRect.maxY) - y, bottom >> 16);
    const area = Math.max(0, holeRight - holeLeft) * (holeBottom - holeTop);
    if (!(area >= WORTH_A_HOLE)) return;

    const words = vertices.slice(first, first + VERTEX_WORDS);
    const before = this.count;
    this.count -= 4;
    this.writeQuad(words, left, top, right, holeTop << 16);
    this.writeQuad(words, left, holeTop << 16, holeLeft, holeBottom << 16);
    this.writeQuad(words, holeRight, holeTop << 16, right, holeBottom << 16);
    this.writeQuad(words, left, holeBottom << 16, right, bottom);
    draw.count += this.count - before;
    draw.area -= area;
    this.vertices += this.count - before;
    this.pixels -= area;
  }

  /**
   * Fills a rectangle with the quad's opaque fill by a clear, ahead of the open draw call so as not to split it. That
   * is possible if nothing in the draw lies there, and it pays on software GL, in a large region. Returns whether it
   * was done.
   */
  clearAhead(minX: number, minY: number, maxX: number, maxY: number): boolean {
    const { clipRect, corners, target } = this.scope;
    if (!this.device.isSoftware || clipRect.area < WORTH_A_DRAW || corners?.affects(minX, minY, maxX, maxY)) {
      return false;
    }
    const left = Math.max(minX, clipRect.minX);
    const top = Math.max(minY, clipRect.minY);
    const right = Math.min(maxX, clipRect.maxX);
    const bottom = Math.min(maxY, clipRect.maxY);
    if (!(right > left && (right - left) * (bottom - top) >= WORTH_A_CLEAR)) return false;
    if (this.deferred.count > 0 && this.deferred.overlaps(left, top, right, bottom)) return false;

    const draw = this.open;
    if (draw !== null && (draw.target !== target || draw.features & Feature.POINT)) return false;
    if (draw !== null && draw.count > LONGEST_SEARCHED) this.open = null;
    else if (draw !== null && drawsOn(this.device.vertices, draw, left, top, right, bottom)) return false;
    const area = new Bounds().set(left, top, right, bottom);
    const place = this.commands.length - (this.open ? 1 : 0);
    this.commands.splice(place, 0, { kind: 'clear', target, area, color: this.quad.fillColor });
    // Many small clears take about a third as long as shading their pixels would.
    this.pixels += ((right - left) * (bottom - top)) / 3;
    return true;
  }

  /** The part of the scope's target that has just been made transparent, if nothing has been drawn since. */
  get emptyArea(): Bounds | null {
    const last = this.commands.at(-1);
    const isJustCleared = last?.kind === 'clear' && last.target === this.scope.target && this.deferred.count === 0;
    return isJustCleared && last.color === null ? last.area : null;
  }

  clear(target: Layer | null, area: Bounds, color: Color | null): void {
    this.addCommand({ kind: 'clear', target, area, color });
  }

  /** Adds a command that comes after every quad so far. */
  addCommand(command: Clear | Custom): void {
    this.flushDeferred();
    this.commands.push(command);
    this.hasLayers ||= command.target !== null;
    this.open = null;
  }

  /** Sends all that has been gathered to the GPU. */
  submit(): void {
    this.flushDeferred();
    this.run();
  }

  private defer(left: number, top: number, right: number, bottom: number): void {
    const { deferred, quad } = this;
    if (deferred.isFull || this.scope.target !== this.deferredTarget || this.image !== this.deferredImage) {
      this.flushDeferred();
    }
    this.deferredTarget = this.scope.target;
    this.deferredImage = this.image;
    quad.seal(Feature.GLYPHS, 0, 0);
    deferred.add(quad.words, left, top, right, bottom);
  }

  /** Draws the quads that were deferred. */
  private flushDeferred(): void {
    const { deferred, deferredTarget: target } = this;
    const { count, edges } = deferred;
    const x = target?.originX ?? 0;
    const y = target?.originY ?? 0;
    deferred.count = 0;
    for (let index = 0; index < count; index++) {
      const left = edges[4 * index] - x;
      const top = edges[4 * index + 1] - y;
      const right = edges[4 * index + 2] - x;
      const bottom = edges[4 * index + 3] - y;
      this.join(target, this.deferredImage, Feature.GLYPHS, (right - left) * (bottom - top), 4, null);
      this.writeQuad(deferred.wordsOf(index), left, top << 16, right, bottom << 16);
    }
    if (count >= MANY_LABELS && this.open?.features === Feature.GLYPHS) this.open = null;
  }

  private run(): void {
    try {
      this.beforeSubmit?.();
      if (this.commands.length > 0) this.device.run(this.commands.sort(byPass), this.count);
    } finally {
      this.commands.length = 0;
      this.hasLayers = false;
      this.open = null;
      this.count = 0;
    }
  }

  /** Many tiny quads are bound by vertices and not by pixels, and a point sprite has one vertex in place of four. */
  private continuesPointRun(width: number, height: number): boolean {
    const side = width > height ? width : height;
    const isPlain = this.quad.detail < 0 && (this.quad.features & DRAW_FEATURES) === 0;
    const isTiny = side <= this.maxPointSide && side * side - width * height <= MAX_POINT_WASTE && isPlain;
    this.tinyQuadsInRow = isTiny ? this.tinyQuadsInRow + 1 : 0;
    return this.tinyQuadsInRow > LONG_RUN;
  }

  /** Counts the next quad into the open draw call, or into a new one. */
  private join(
    target: Layer | null,
    image: SampledTexture | null,
    features: number,
    area: number,
    vertices: number,
    blend: BlendFactors | null,
  ): void {
    if (this.count + vertices > VERTEX_CAPACITY) this.run();
    const source = features & LAYER_FEATURES ? this.source : null;
    let draw = this.open;
    if (image !== null && draw !== null && draw.image !== null && draw.image !== image) draw = null;
    if (draw !== null && draw.blend !== blend) draw = null;
    if (draw === null || draw.target !== target || draw.source !== source || needsNewDraw(draw, features, area)) {
      // The index buffer expects every quad to start at a multiple of four.
      this.count = Math.ceil(this.count / vertices) * vertices;
      draw = { kind: 'draw', target, source, blend, image, first: this.count, count: 0, features, area: 0 };
      this.open = draw;
      this.commands.push(draw);
      this.drawCalls++;
    }
    if (image !== null) draw.image = image;
    draw.count += vertices;
    draw.features |= features;
    draw.area += area;
    this.vertices += vertices;
    this.pixels += area;
  }

  private moveCorners(part: Int32Array, shiftX: number, shiftY: number): void {
    for (let corner = 0; corner < 4; corner++) {
      const word = (part[2 * corner] + shiftX) | ((part[2 * corner + 1] + shiftY) << 16);
      this.device.vertices[(this.count - 4 + corner) * VERTEX_WORDS] = word;
    }
  }

  private writePoint(left: number, top: number): void {
    const vertices = this.device.vertices;
    const words = this.quad.words;
    const first = this.count++ * VERTEX_WORDS;
    vertices[first] = left | top;
    for (let i = 1; i < VERTEX_WORDS; i++) vertices[first + i] = words[i];
  }

  private writeQuad(words: Int32Array, left: number, top: number, right: number, bottom: number): void {
    const vertices = this.device.vertices;
    const first = this.count * VERTEX_WORDS;
    const second = first + VERTEX_WORDS;
    const third = second + VERTEX_WORDS;
    const fourth = third + VERTEX_WORDS;
    this.count += 4;
    vertices[first] = left | top;
    vertices[second] = right | top;
    vertices[third] = left | bottom;
    vertices[fourth] = right | bottom;
    for (let i = 1; i < VERTEX_WORDS; i++) {
      const word = words[i];
      vertices[first + i] = word;
      vertices[second + i] = word;
      vertices[third + i] = word;
      vertices[fourth + i] = word;
    }
  }
}

/** Whether any quad of a draw may reach into a rectangle. */
function drawsOn(vertices: Int32Array, draw: Draw, left: number, top: number, right: number, bottom: number): boolean {
  const originX = draw.target?.originX ?? 0;
  const originY = draw.target?.originY ?? 0;
  for (let quad = draw.first + draw.count - 4; quad >= draw.first; quad -= 4) {
    // A bit for each side that all four corners lie beyond.
    let beyond = 15;
    for (let corner = quad; corner < quad + 4; corner++) {
      const word = vertices[corner * VERTEX_WORDS];
      const x = (word & 0xffff) + originX;
      const y = (word >> 16) + originY;
      beyond &= (x <= left ? 1 : 0) | (x >= right ? 2 : 0) | (y <= top ? 4 : 0) | (y >= bottom ? 8 : 0);
    }
    if (beyond === 0) return true;
  }
  return false;
}

/** Layers are drawn before what reads them, those of one texture together. Within a pass, the order stays. */
function byPass(first: Command, second: Command): number {
  return (second.target?.pass ?? 0) - (first.target?.pass ?? 0);
}

/**
 * Whether a quad cannot join a draw, would add shader features to a large one, or is large and would pay for the
 * draw's.
 */
function needsNewDraw(draw: Draw, features: number, area: number): boolean {
  if (features === draw.features) return false;
  return (
    ((features ^ draw.features) & DRAW_FEATURES) !== 0 ||
    ((features & ~draw.features) !== 0 && draw.area > WORTH_A_DRAW) ||
    ((draw.features & ~features) !== 0 && area > WORTH_A_DRAW)
  );
}
