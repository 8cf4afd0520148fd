// A new drawing operation and a new paint, defined here alone: nothing in the library knows either.
import { describe, expect, test } from 'vitest';
import { Canvas, exportPng, exportSvg, Path, Rectangle, UIElement, type Paint } from 'scenewright';
import type { DrawingContext } from '../../scene/drawing/drawing-context.js';
import type { BoxOp, BrushType, ContentOp, ContentType, CustomBrush } from '../../scene/drawing/operations.js';
import { invert, matrix, multiply, type Matrix } from '../../scene/geometry/matrix.js';
import type { Rect } from '../../scene/geometry/primitives.js';
import { parseColor } from '../../scene/paint/color.js';
import type { CustomPaint } from '../../scene/paint/paint.js';
import { Detail } from '../../src/render/batch/detail.js';
import { Feature, WHITE } from '../../src/render/batch/quad.js';
import { mount, pixelAt } from '../support/page.js';
import { mountWithoutWebGl } from './canvas-2d/without-webgl.js';

const [RED, LIME, BLUE, BLACK, BLANK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** Red bars, 10 wide and 10 apart, which hang 10 below the operation's rectangle. */
interface BarsOp extends ContentOp {
  readonly bars: readonly BoxOp[];
}

const painted = new Set<BarsOp>();

const barsType: ContentType<BarsOp> = {
  addOverflow: (op, into) => into.add(op.x, op.y, op.x + op.width, op.y + op.height + 10),
  hitsPoint: (op, x) => op.bars.some((bar) => x >= bar.x && x <= bar.x + bar.width),
  createGpuPainter: ({ shapes }) => ({
    paint(op, m, opacity) {
      painted.add(op);
      for (const bar of op.bars) shapes.paint(bar, m, opacity);
    },
  }),
  createCanvasPainter: ({ shapes }) => ({
    paint(op, m) {
      painted.add(op);
      for (const bar of op.bars) shapes.paint(bar, m);
    },
  }),
  writeSvg: (op, m, svg) => op.bars.forEach((bar) => svg.draw(bar, m, 1)),
};

class Bars extends UIElement {
  op!: BarsOp;

  constructor(x: number, y: number) {
    super();
    this.set({ x, y, width: 50, height: 20 });
  }

  protected override draw(ctx: DrawingContext) {
    const bar = { kind: 'box', y: 0, width: 10, height: 30, radius: 0, fill: parseColor('red'), pen: null } as const;
    const bars = [0, 20, 40].map((x) => ({ ...bar, x }));
    ctx._content((this.op = { kind: 'content', type: barsType, ...this.localBounds, bars }));
  }
}

/** Lime and blue quarters of the painted box, from a picture of two pixels by two. */
function checkerPixels() {
  const context = new OffscreenCanvas(2, 2).getContext('2d')!;
  ['lime', 'blue', 'blue', 'lime'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(index % 2, index >> 1, 1, 1);
  });
  return context.canvas;
}

const fromPixels = ({ x, y, width, height }: Rect): Matrix => matrix(width / 2, 0, 0, height / 2, x, y);

const checkerType: BrushType = {
  usesTexture: true,
  flatColorOf: () => parseColor('teal')!,
  createGpuPainter({ device, batch }) {
    const texture = device.createTexture();
    texture.fill(2, 2, checkerPixels());
    return {
      setFill(_brush, box, toDevice) {
        const { a, b, c, d, e, f } = invert(multiply(toDevice, fromPixels(box)))!;
        batch.image = texture;
        batch.quad.features |= Feature.IMAGE;
        batch.quad.setFill(WHITE);
        batch.setDetail(Detail.IMAGE, a, b, c, d);
        batch.setDetail(Detail.IMAGE + 1, e, f, 0, 1);
        batch.setDetail(Detail.IMAGE + 2, 0.5, 0.5, 1.5, 1.5);
      },
      destroy: () => texture.destroy(),
    };
  },
  toCanvasStyle(_brush, box, context) {
    const pattern = context.createPattern(checkerPixels(), 'repeat')!;
    pattern.setTransform(fromPixels(box));
    context.imageSmoothingEnabled = false;
    return pattern;
  },
  toSvg: (_brush, box, toUser) => ({
    name: 'pattern',
    attributes: {
      width: 2,
      height: 2,
      patternUnits: 'userSpaceOnUse',
      patternTransform: multiply(toUser, fromPixels(box)),
    },
    children: ['lime', 'blue', 'blue', 'lime'].map((fill, index) => ({
      name: 'rect',
      attributes: { x: index % 2, y: index >> 1, width: 1, height: 1, fill },
    })),
  }),
};

const brush: CustomBrush = { kind: 'custom', type: checkerType };
const checker = { _brush: brush } satisfies CustomPaint as unknown as Paint;

function createScene() {
  const bars = new Bars(10, 10);
  // Its rectangle is above the view, and only what hangs from it shows.
  const hanging = new Bars(100, -24);
  const distant = new Bars(5000, 10);
  const filled = new Rectangle({ x: 10, y: 60, width: 40, height: 40, fill: checker, stroke: 'black', strokeWidth: 4 });
  const stroked = new Rectangle({ x: 60, y: 60, width: 40, height: 40, stroke: checker, strokeWidth: 8 });
  const path = new Path({ data: 'M110 60h40v40h-40z', fill: checker, stroke: 'black', strokeWidth: 4 });
  const root = new Canvas({ children: [bars, hanging, distant, filled, stroked, path] });
  return { root, bars, distant, filled, stroked };
}

const EXPECTED: [x: number, y: number, color: number[]][] = [
  [15, 15, RED],
  [25, 15, BLANK],
  [55, 35, RED],
  [105, 3, RED],
  [20, 70, LIME],
  [40, 70, BLUE],
  [11, 70, BLACK],
  [63, 70, LIME],
  [96, 70, BLUE],
  [75, 75, BLANK],
  [120, 70, LIME],
  [120, 90, BLUE],
  [110, 70, BLACK],
];

function expectScene(colorAt: (x: number, y: number) => ArrayLike<number>) {
  expect(EXPECTED.map(([x, y]) => [x, y, Array.from(colorAt(x, y)).slice(0, 3)])).toEqual(EXPECTED);
}

describe.each([
  ['WebGL', mount],
  ['Canvas 2D', mountWithoutWebGl],
])('on %s, a new operation and a new paint', (_name, open) => {
  test('are drawn, and culled when out of view', async () => {
    const { root, bars, distant } = createScene();
    const surface = await open({ root, background: 'white' });
    surface.flush();
    expectScene((x, y) => pixelAt(surface, x, y));
    expect([painted.has(bars.op), painted.has(distant.op)]).toEqual([true, false]);
    expect(distant.op).toBeDefined();
  });
});

test('they are hit only where they paint', async () => {
  const { root, bars, filled, stroked } = createScene();
  const surface = await mount({ root });
  const hits = (element: UIElement, x: number, y: number) => surface.hitTest({ x, y }) === element;
  expect([hits(bars, 15, 15), hits(bars, 25, 15)]).toEqual([true, false]);
  expect([hits(filled, 30, 80), hits(stroked, 63, 80), hits(stroked, 80, 80)]).toEqual([true, true, false]);
});

test.each(['PNG', 'SVG'])('they are exported as %s', async (format) => {
  const { root } = createScene();
  const options = { background: 'white', area: { x: 0, y: 0, width: 160, height: 110 } };
  const file =
    format === 'PNG' ? await exportPng(root, options) : new Blob([exportSvg(root, options)], { type: 'image/svg+xml' });
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode();
  const context = new OffscreenCanvas(160, 110).getContext('2d')!;
  context.drawImage(image, 0, 0);
  URL.revokeObjectURL(image.src);
  expectScene((x, y) => context.getImageData(x, y, 1, 1).data);
});
