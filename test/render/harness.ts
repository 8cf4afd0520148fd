import { afterAll, beforeAll } from 'vitest';
import { record, type DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { BoxStyle, ShapeStyle } from '../../scene/drawing/shape-style.js';
import type { BoxOp, EllipseOp, PathOp } from '../../scene/drawing/operations.js';
import { multiply, rotation, translation, matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import { parseColor, type Color } from '../../scene/paint/color.js';
import { createGpuRenderer, type GpuRenderer } from '../../src/render/gpu-renderer.js';
import type { Renderer } from '../../src/stage/renderer.js';
import { CanvasReference, pathData } from './canvas-reference.js';

export type Scene = (renderer: Renderer) => void;

export const WIDTH = 640;
export const HEIGHT = 480;
export const WHOLE: Rect = { x: 0, y: 0, width: WIDTH, height: HEIGHT };

const recorded = (draw: (ctx: DrawingContext) => void) => record({ draw });

export function box(x: number, y: number, width: number, height: number, style: BoxStyle = { fill: 'black' }) {
  return recorded((ctx) => ctx.box({ x, y, width, height }, style)) as BoxOp;
}

export function ellipse(x: number, y: number, width: number, height: number, style: ShapeStyle = { fill: 'black' }) {
  return recorded((ctx) => ctx.ellipse({ x, y, width, height }, style)) as EllipseOp;
}

export function path(data: string, style: ShapeStyle = { fill: 'black' }) {
  const op = recorded((ctx) => ctx.path(data, style)) as PathOp;
  pathData.set(op, data);
  return op;
}

export function shadow(blur: number, offsetX = 0, offsetY = 0, color = 'black') {
  return { color: parseColor(color)!, blur, offsetX, offsetY };
}

/** Scales, then turns, then moves. */
export function at(x: number, y: number, scale = 1, degrees = 0) {
  return multiply(translation(x, y), multiply(rotation(degrees), matrix(scale, 0, 0, scale)));
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed: number) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** The pixels of a canvas. */
class Picture {
  constructor(readonly image: ImageData) {}

  rgba(x: number, y: number) {
    const index = (y * this.image.width + x) * 4;
    return [...this.image.data.subarray(index, index + 4)];
  }

  /** How dark each pixel of a run is, from 0 to 255, going by red. */
  darkness(x: number, y: number, width: number, height = 1) {
    return Array.from({ length: width * height }, (_, i) => {
      return 255 - this.image.data[((y + Math.floor(i / width)) * this.image.width + x + (i % width)) * 4];
    });
  }

  /** The worst difference in any channel, the pixels out by over 80, and the mean where either paints on white. */
  differenceFrom(other: Picture, area = WHOLE) {
    const [mine, theirs] = [this.image.data, other.image.data];
    let [worst, sum, painted, strays] = [0, 0, 0, 0];
    let where = '';
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        let [difference, lightest] = [0, 255];
        for (let i = (y * WIDTH + x) * 4, end = i + 4; i < end; i++) {
          difference = Math.max(difference, Math.abs(mine[i] - theirs[i]));
          lightest = Math.min(lightest, mine[i], theirs[i]);
        }
        if (difference > worst) [worst, where] = [difference, `at ${x}, ${y}`];
        if (difference > 80) strays++;
        sum += difference;
        if (lightest < 255) painted++;
      }
    }
    return { worst, where, strays, mean: sum / painted };
  }
}

interface Options {
  readonly regions?: readonly Rect[];
  readonly background?: Color | null;
  readonly pixelRatio?: number;
}

function run(renderer: Renderer, scene: Scene, options: Options) {
  const { regions = [WHOLE], background = parseColor('white'), pixelRatio = 1 } = options;
  renderer.beginFrame(pixelRatio);
  for (const region of regions) {
    renderer.beginRegion(region, background);
    scene(renderer);
  }
  return renderer.endFrame();
}

/** A canvas with a GPU renderer, which paints scenes and reads them back. */
export class RenderHarness {
  readonly canvas = document.createElement('canvas');
  renderer!: GpuRenderer;
  drawCalls = 0;

  async open() {
    this.renderer = await createGpuRenderer(this.canvas);
    this.renderer.resize(WIDTH, HEIGHT);
    return this;
  }

  paint(scene: Scene, options: Options = {}) {
    this.drawCalls = run(this.renderer, scene, options);
    const ctx = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true })!;
    ctx.drawImage(this.canvas, 0, 0);
    return new Picture(ctx.getImageData(0, 0, WIDTH, HEIGHT));
  }

  /** How far the scene is from the picture that Canvas 2D makes of it. */
  compare(scene: Scene, options: Options = {}) {
    return this.paint(scene, options).differenceFrom(reference(scene, options));
  }
}

export function reference(scene: Scene, options: Options = {}) {
  const renderer = new CanvasReference(WIDTH, HEIGHT);
  run(renderer, scene, options);
  return new Picture(renderer.read());
}

/** One harness for all the tests of a file. */
export function sharedHarness() {
  const harness = new RenderHarness();
  beforeAll(() => harness.open());
  afterAll(() => harness.renderer.destroy());
  return harness;
}
