import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Color } from '../../../scene/paint/color.js';
import type { ImageTexture } from './image-texture.js';
import type { RenderTexture } from './render-texture.js';

/** A part of a texture that is drawn on in place of the canvas. */
export interface Layer {
  readonly texture: RenderTexture;
  /** The pixels that it stands for. */
  readonly area: Bounds;
  /** The pixel that the texture's top left texel would stand for. */
  readonly originX: number;
  readonly originY: number;
  /** Commands run from the highest pass down, so a layer's is above that of whatever reads it. The canvas's is 0. */
  readonly pass: number;
}

/** How a whole draw reads a layer: the pixel at `p` shows the texel at `p * scale + offset`. */
export interface LayerSource {
  readonly scale: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** The direction of a blur, and its reach in texels. */
  readonly blur?: readonly [x: number, y: number, reach: number];
}

/** What quads can read. */
export type SampledTexture = ImageTexture | RenderTexture;

/** The arguments of `blendFuncSeparate`. */
export type BlendFactors = readonly [source: number, target: number, sourceAlpha: number, targetAlpha: number];

/** One draw call: a run of vertices. A `null` target is the canvas. */
export interface Draw {
  readonly kind: 'draw';
  readonly target: Layer | null;
  readonly source: LayerSource | null;
  /** With `null` it is laid over the target. */
  readonly blend: BlendFactors | null;
  image: SampledTexture | null;
  readonly first: number;
  count: number;
  features: number;
  area: number;
}

/** Sets some pixels to a colour, or makes them transparent. */
export interface Clear {
  readonly kind: 'clear';
  readonly target: Layer | null;
  readonly area: Bounds;
  readonly color: Color | null;
}

/** Work with a program of its own. It finds the target bound and blending on, and may change only the program. */
export interface Custom {
  readonly kind: 'custom';
  readonly target: Layer | null;
  run(gl: WebGL2RenderingContext, bind: (texture: RenderTexture, unit: number) => void): void;
}

/** What a batch gathers and the device runs. */
export type Command = Draw | Clear | Custom;
