import type { Color } from '../../../scene/paint/color.js';

// A quad is an axis-aligned rectangle of whole pixels. Every field but the corner is the same at its four vertices, and
// the shader works from those and the pixel's own position. So a quad can be cut anywhere without changing a pixel.

/** The vertex, in order. The buffer's attributes, the shader's inputs and `Quad` all follow from this. */
export const VERTEX_FIELDS = [
  { name: 'aCorner', format: 'uint16x2', type: 'uvec2', words: 1 },
  { name: 'aShape', format: 'float32x4', type: 'vec4', words: 4 },
  { name: 'aEdge', format: 'float32x2', type: 'vec2', words: 2 },
  { name: 'aFill', format: 'unorm8x4', type: 'vec4', words: 1 },
  { name: 'aStroke', format: 'unorm8x4', type: 'vec4', words: 1 },
  { name: 'aStyle', format: 'uint16x4', type: 'uvec4', words: 2 },
] as const;

/** Where a field starts in the vertex, in 32-bit words. */
export function wordOf(name: (typeof VERTEX_FIELDS)[number]['name']): number {
  const index = VERTEX_FIELDS.findIndex((field) => field.name === name);
  return VERTEX_FIELDS.slice(0, index).reduce((sum, field) => sum + field.words, 0);
}

/** The size of a vertex in 32-bit words. */
export const VERTEX_WORDS = VERTEX_FIELDS.reduce((sum, field) => sum + field.words, 0);

/** What a quad needs of the shader. A program holds only the features of the quads it draws. */
export const Feature = {
  /** An axis-aligned box with one radius. Shape: its edges. Edge: the radius and the stroke's width. */
  BOX: 1,
  /** Any box or ellipse. Shape: centre and half size. Edge: the stroke's width along each axis. */
  SHAPE: 2,
  /** The blur of a `SHAPE`, measured in standard deviations. */
  SHADOW: 4,
  /** Coverage from the atlas. Shape: left, top, width and the address of the first texel. */
  MASK: 8,
  /** A fast approximation of a `BOX`'s blur. Edge: the radius, and one over the standard deviation. */
  SOFT_BOX: 16,
  /** With `BOX` or `ELLIPSE`: it is off the pixel grid, so distance alone could misjudge how much it covers. */
  FINE: 32,
  FILL_GRADIENT: 64,
  STROKE_GRADIENT: 128,
  /** Confined to a rounded box. */
  CLIP: 256,
  /**
   * A gentle arc of a thin stroke. Shape: its ends. Edge: half its width, and `CurveSegmentEnd` bits. Stroke: its
   * headings.
   */
  CURVE_SEGMENT: 512,
  /** With `MASK`: the mask has a stroke's coverage as well as a fill's. */
  STROKED: 1024,
  /**
   * A picture with square corners and no mipmaps, which needs no detail record. Shape and edge: the matrix from pixels
   * to texels. Fill and stroke: the texels to read. With `FINE` it is rotated, and the edges of those are antialiased.
   */
  SPRITE: 2048,
  /** An axis-aligned ellipse with a thin stroke or none. Shape: its edges. Edge: nothing, and the stroke's width. */
  ELLIPSE: 4096,
  /**
   * Coverage from a picture's alpha. Shape and edge: the matrix from pixels to it. An opaque stroke keeps its colours.
   */
  GLYPHS: 8192,
  /** With `GLYPHS`: the quad reaches past the sprite, whose edges are in the detail record. */
  ROTATED: 16384,
  /** The same bit with `IMAGE`: near the edges of the part to read, its mipmaps hold what lies beyond them. */
  CROPPED: 16384,
  /** Filled with a picture. */
  IMAGE: 32768,

  // The rest apply to a whole draw call, and the vertex has no room for their bits.

  /** Sent as one vertex, not four. Its width and height take the place of its detail record. */
  POINT: 1 << 16,
  /** Filled with a layer, as the batch's `source` says. */
  LAYER: 1 << 17,
  /** Filled with a colour, through a layer's alpha. */
  TINT: 1 << 18,
  /** Filled with a layer's alpha, blurred along one axis. */
  BLUR: 1 << 19,
  /** A copy of a layer or a tile. Shape: the scale and the offset from pixels to texels. */
  BLIT: 1 << 20,

  // These two are GL's state, and no program depends on them.

  /** With `BLIT`: it is not filtered. */
  NEAREST: 1 << 21,
  /** With `BLIT`: it replaces the target's pixels, unblended. */
  REPLACE: 1 << 22,

  /**
   * With `FILL_GRADIENT`: it repeats, has a focus or is conic. Its detail record tells the shader so. This bit only
   * chooses the program, and quads need not agree on it.
   */
  EXTENDED_GRADIENT: 1 << 23,
} as const;

/** Which ends of a curve segment are ends of its stroke, and whether those are round. */
export const CurveSegmentEnd = { FIRST: 1, LAST: 2, ROUND: 4 } as const;

/** The features that say which pixels a quad covers. With none of them it is solid. */
const COVERAGE_FEATURES =
  Feature.BOX |
  Feature.ELLIPSE |
  Feature.SHAPE |
  Feature.SHADOW |
  Feature.MASK |
  Feature.STROKED |
  Feature.SOFT_BOX |
  Feature.CURVE_SEGMENT |
  Feature.FINE;

/** The features that read a layer through the batch's `source`. */
export const LAYER_FEATURES = Feature.LAYER | Feature.TINT | Feature.BLUR;

/** The features that read the batch's `image`. */
export const IMAGE_FEATURES = Feature.GLYPHS | Feature.SPRITE | Feature.IMAGE | Feature.BLIT | LAYER_FEATURES;

/** The features that quads must agree on to share a draw call. */
export const DRAW_FEATURES = ~(0xffff | Feature.EXTENDED_GRADIENT);

/** The features of the general program, which can draw anything. */
export const ALL_FEATURES = (Feature.NEAREST - 1) | Feature.EXTENDED_GRADIENT;

/** The paint that leaves a layer or a picture as it is. */
export const WHITE: Color = { kind: 'color', r: 1, g: 1, b: 1, a: 1 };

const SHAPE = wordOf('aShape');
const EDGE = wordOf('aEdge');
const FILL = wordOf('aFill');
const STROKE = wordOf('aStroke');
const STYLE = wordOf('aStyle');

/** The vertex that painters fill in and the batch copies. There is one, written over for every quad. */
export class Quad {
  readonly words = new Int32Array(VERTEX_WORDS);
  private readonly floats = new Float32Array(this.words.buffer);
  features = 0;
  /** The quad's record in the detail table, or -1 while it needs none. */
  detail = -1;
  opacity = 1;

  /** Starts a solid quad with no paint. */
  reset(opacity: number): this {
    this.features = 0;
    this.detail = -1;
    this.opacity = opacity;
    this.words[FILL] = 0;
    this.words[STROKE] = 0;
    return this;
  }

  /** Chooses how coverage is found, keeping the paints. */
  setCoverage(feature: number): void {
    this.features = (this.features & ~COVERAGE_FEATURES) | feature;
  }

  setShape(first: number, second: number, third: number, fourth: number): void {
    const floats = this.floats;
    floats[SHAPE] = first;
    floats[SHAPE + 1] = second;
    floats[SHAPE + 2] = third;
    floats[SHAPE + 3] = fourth;
  }

  setEdge(first: number, second: number): void {
    this.floats[EDGE] = first;
    this.floats[EDGE + 1] = second;
  }

  setFill(color: Color): void {
    this.words[FILL] = pack(color);
  }

  setStroke(color: Color): void {
    this.words[STROKE] = pack(color);
  }

  /** The whole texels that a sprite reads, in 16 bits each. The top bit asks for the nearest texel. */
  setTexels(left: number, top: number, right: number, bottom: number, isNearest: boolean): void {
    this.words[FILL] = left | (top << 16);
    this.words[STROKE] = right | (bottom << 16) | (isNearest ? 1 << 31 : 0);
  }

  /**
   * Tints a sprite, after `setTexels`. The vertex is full, so red and green take the place of the detail record, and
   * blue that of the opacity's low byte. The top bit of the first row of texels says so.
   */
  setTint({ r, g, b, a }: Color): void {
    this.words[FILL] |= 1 << 31;
    this.detail = (r * 255 + 0.5) | ((g * 255 + 0.5) << 8);
    this.opacity = ((b * 255 + 0.5) | ((this.opacity * a * 255 + 0.5) << 8)) / 0xffff;
  }

  /** How opaque its fill is drawn, from 0 to 1. */
  get fillAlpha(): number {
    return ((this.words[FILL] >>> 24) / 255) * this.opacity;
  }

  /** Whether its fill is a colour that hides all beneath it. */
  get hasOpaqueFill(): boolean {
    return (this.features & ~COVERAGE_FEATURES) === 0 && this.fillAlpha === 1;
  }

  /** Its fill, taken to be opaque. */
  get fillColor(): Color {
    const fill = this.words[FILL];
    return { kind: 'color', r: (fill & 255) / 255, g: ((fill >> 8) & 255) / 255, b: ((fill >> 16) & 255) / 255, a: 1 };
  }

  /** The unit vectors along a curve segment at its start and at its end, a byte a number. */
  setHeadings(startX: number, startY: number, endX: number, endY: number): void {
    const byte = (value: number): number => value * 127 + 128.5;
    this.words[STROKE] = byte(startX) | (byte(startY) << 8) | (byte(endX) << 16) | (byte(endY) << 24);
  }

  /** Completes `words` with what only the batch knows. */
  seal(features: number, detail: number, clipDetail: number): void {
    this.words[STYLE] = (features & 0xffff) | (detail << 16);
    this.words[STYLE + 1] = clipDetail | ((this.opacity * 0xffff + 0.5) << 16);
  }
}

/** Straight alpha: the vertex shader premultiplies, so that faint colours keep their hue. */
function pack({ r, g, b, a }: Color): number {
  return (r * 255 + 0.5) | ((g * 255 + 0.5) << 8) | ((b * 255 + 0.5) << 16) | ((a * 255 + 0.5) << 24);
}
