import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, SpriteSheet, TileFlags, TileLayer, ZoomViewer, exportPng, exportSvg } from 'scenewright';
import { mountWithoutWebGl } from '../../render/canvas-2d/without-webgl.js';
import { freshPixelsOf, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';

const { flipX, flipY, flipDiagonal } = TileFlags;
const COLORS = { R: [255, 0, 0, 255], G: [0, 255, 0, 255], B: [0, 0, 255, 255], K: [0, 0, 0, 255] };
const BLANK = [255, 255, 255, 255];

function image(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d')!);
  return canvas;
}

function fill(context, color: string, ...rect: number[]) {
  context.fillStyle = color;
  context.fillRect(...rect);
}

/** 1 is red, 2 blue and 3 black. 4 has quarters: red and green above, blue and black below. */
function squares(options = {}) {
  const source = image(64, 16, (context) => {
    ['red', 'blue', 'black'].forEach((color, i) => fill(context, color, 16 * i, 0, 16, 16));
    ['red', 'lime', 'blue', 'black'].forEach((color, i) => fill(context, color, 48 + 8 * (i & 1), 8 * (i >> 1), 8, 8));
  });
  return SpriteSheet.grid(source, { frameWidth: 16, frameHeight: 16, ...options });
}

function layerOf(props = {}) {
  return new TileLayer({ sheets: [squares()], tileWidth: 16, tileHeight: 16, ...props });
}

/** A layer whose one red tile has exactly the pixels whose middles are in its cell. */
function shapedLayer(props) {
  const layer = new TileLayer({ tileWidth: 32, tileHeight: 16, ...props });
  const { x, y } = layer.cellBounds(0, 0);
  const source = image(32, 16, (context) => {
    for (let i = 0; i < 512; i++) {
      const { column, row } = layer.cellAt({ x: x + (i & 31) + 0.51, y: y + (i >> 5) + 0.5 });
      if (column === 0 && row === 0) fill(context, 'red', i & 31, i >> 5, 1, 1);
    }
  });
  return layer.set({ sheets: [SpriteSheet.grid(source, { frameWidth: 32, frameHeight: 16 })] });
}

const square = (side: number) => ({ x: -side / 2, y: -side / 2, width: side, height: side });
const viewerOf = (layer, props = {}) =>
  new ZoomViewer({ child: new Canvas({ children: [layer] }), minZoom: 0.01, ...props });

function furthestFrom(color: number[], { data }: ImageData) {
  let furthest = 0;
  for (let i = 0; i < data.length; i++) furthest = Math.max(furthest, Math.abs(data[i] - color[i & 3]));
  return furthest;
}

async function decode(blob: Blob) {
  const picture = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await picture.decode();
  const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
  context.drawImage(picture, 0, 0);
  URL.revokeObjectURL(picture.src);
  return context.getImageData(0, 0, picture.width, picture.height);
}

const nextFrame = () => new Promise(requestAnimationFrame);

describe.each([
  ['WebGL', mount],
  ['Canvas 2D', mountWithoutWebGl],
])('in %s', (_, show) => {
  test('tiles are flipped and turned as in Tiled', async () => {
    const cases = [
      [0, 'RGBK'],
      [flipX, 'GRKB'],
      [flipY, 'BKRG'],
      [flipDiagonal, 'RBGK'],
      [flipDiagonal | flipX, 'BRKG'],
      [flipDiagonal | flipY, 'GKRB'],
    ] as const;
    const layer = layerOf();
    cases.forEach(([flags], i) => layer.setTile(i, 0, 4 | flags));
    const surface = await show({ root: new Canvas({ children: [layer] }) });
    cases.forEach(([, expected], i) => {
      const corners = [0, 1, 2, 3].map((n) => pixelAt(surface, 16 * i + 15 * (n & 1), 15 * (n >> 1)));
      expect(corners).toEqual([...expected].map((letter) => COLORS[letter]));
    });
  });

  test('a large tile stands on the bottom left of its cell, and the render order says which is on top', async () => {
    const layer = layerOf({ tileWidth: 8, tileHeight: 8, sheets: [squares({ offset: { x: 2, y: 0 } })] });
    layer.setTiles({ x: 1, y: 3, width: 2, height: 1 }, [1, 2]);
    const surface = await show({ root: new Canvas({ children: [layer] }) });
    const row = () => [9, 10, 20, 33, 34].map((x) => pixelAt(surface, x, 16));
    expect(row()).toEqual([BLANK, COLORS.R, COLORS.B, COLORS.B, BLANK]);
    layer.renderOrder = 'left-down';
    surface.flush();
    expect(row()).toEqual([BLANK, COLORS.R, COLORS.R, COLORS.B, BLANK]);
  });

  test.each([
    { orientation: 'orthogonal' },
    { orientation: 'orthogonal', rotation: 31 },
    { orientation: 'orthogonal', scaleX: -1, sampling: 'smooth' },
    { orientation: 'isometric' },
    { orientation: 'staggered', staggerAxis: 'x' },
    { orientation: 'hexagonal', hexSideLength: 6, staggerIndex: 'even' },
  ])('no seam shows at any zoom with %j', async (props) => {
    const layer = shapedLayer(props);
    layer.setTiles(square(1400), 1);
    layer.opacity = 0.5;
    const viewer = viewerOf(layer);
    const surface = await show({ root: viewer });
    for (const zoom of [3.7, 1, 0.83, 0.31, 0.11, 0.062]) {
      viewer.set({ zoom, panX: 200.37, panY: 150.5 });
      surface.flush();
      expect(furthestFrom([255, 127, 127, 255], pixelsOf(surface)), `at ${zoom}`).toBeLessThanOrEqual(3);
    }
  });

  test('a chequerboard far away is its mean colour, wherever it is panned', async () => {
    const layer = layerOf();
    layer.setTiles(
      square(1024),
      new Uint8Array(1024 ** 2).map((_, i) => 1 + ((i + (i >> 10)) & 1)),
    );
    const viewer = viewerOf(layer, { zoom: 0.03 });
    const surface = await show({ root: viewer });
    for (const panX of [200, 200.4, 203.7]) {
      viewer.set({ panX, panY: 150 });
      surface.flush();
      expect(furthestFrom([128, 0, 128, 255], pixelsOf(surface))).toBeLessThanOrEqual(2);
    }
  });

  test('tint multiplies', async () => {
    const layer = layerOf({ tint: 'rgb(128, 255, 0)' });
    layer.setTile(0, 0, 4);
    const surface = await show({ root: new Canvas({ children: [layer] }) });
    expect([pixelAt(surface, 2, 2), pixelAt(surface, 2, 12)]).toEqual([[128, 0, 0, 255], COLORS.K]);
  });
});

test.each([2.3, 0.4, 0.03])('after edits at a zoom of %s, the canvas is as if drawn afresh', async (zoom) => {
  const layer = layerOf({ tileWidth: 12, tileHeight: 10, sampling: 'smooth' });
  layer.setTiles(
    square(200),
    new Uint8Array(40_000).map((_, i) => (i * i) % 5),
  );
  const surface = await mount({ root: viewerOf(layer, { zoom, panX: 200.3, panY: 150 }) });
  for (let n = 0; n < 12; n++) {
    layer.setTiles({ x: ((n * 5) % 13) - 7, y: (n % 7) - 4, width: 2, height: 1 }, n % 5);
    surface.flush();
  }
  expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBeLessThanOrEqual(1);
});

test('a zoom goes on with the last level, ends exact, and takes a few draw calls', async () => {
  const layer = layerOf();
  layer.setTiles(
    square(2048),
    new Uint8Array(2048 ** 2).map((_, i) => 1 + ((i * i) % 3)),
  );
  const viewer = viewerOf(layer, { zoom: 0.018, panX: 200, panY: 150 });
  const surface = await mount({ root: viewer });
  const calls: number[] = [];
  surface.on('frame', ({ drawCalls }) => calls.push(drawCalls));
  viewer.zoom = 0.025;
  for (let seen = -1; seen < calls.length; await nextFrame(), await nextFrame()) seen = calls.length;
  expect(calls.length).toBeGreaterThan(1);
  expect(Math.max(...calls)).toBeLessThanOrEqual(12);
  expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBeLessThanOrEqual(1);
});

test('an animated tile changes, and a sheet that is drawn on again shows', async () => {
  const steps = [0, 1].map((frame) => ({ frame, duration: frame ? 1e6 : 30 }));
  const sheet = squares({ animations: { 0: steps } });
  const layer = layerOf({ sheets: [sheet] });
  layer.setTiles({ x: 0, y: 0, width: 2, height: 1 }, [1, 3]);
  const surface = await mount({ root: new Canvas({ children: [layer] }) });
  await expect.poll(() => pixelAt(surface, 8, 8)).toEqual(COLORS.B);
  fill((sheet.options.source as HTMLCanvasElement).getContext('2d'), 'lime', 32, 0, 16, 16);
  sheet.getFrame(2)!.bitmap.refresh();
  surface.flush();
  expect(pixelAt(surface, 24, 8)).toEqual(COLORS.G);
});

test('a tile a thousand million cells away is as sharp as any', async () => {
  const layer = layerOf();
  layer.setTile(1e9, -1e9, 4);
  const surface = await mount({ root: viewerOf(layer, { panX: -16e9, panY: 16e9 }) });
  expect([7, 8, 16].map((x) => pixelAt(surface, x, 0))).toEqual([COLORS.R, COLORS.G, BLANK]);
});

test('PNG and SVG exports wait for the sheet, and hold just the tiles', async () => {
  const url = (squares().options.source as HTMLCanvasElement).toDataURL();
  const layer = layerOf({ sheets: [SpriteSheet.grid(url, { frameWidth: 16, frameHeight: 16 })], tileHeight: 8 });
  layer.setTiles(
    { x: -1, y: 0, width: 20, height: 3 },
    new Uint8Array(60).map((_, i) => 1 + (i % 4)),
  );
  const png = await decode(await exportPng(layer));
  const svg = await decode(new Blob([await exportSvg(layer)], { type: 'image/svg+xml' }));
  expect([png.width, png.height, ...png.data.slice(0, 4)]).toEqual([320, 32, ...COLORS.R]);
  expect(largestDifference(png, svg)).toBe(0);
});

test('tiles look the same where reading a canvas gives noise', async () => {
  const scene = () => {
    const layer = layerOf({ tileHeight: 12, tint: 'yellow' });
    layer.setTiles({ x: 1, y: 1, width: 3, height: 2 }, [1, 2, 4, 4 | flipX, 0, 4 | flipDiagonal]);
    return { root: new Canvas({ children: [layer] }) };
  };
  const expected = pixelsOf(await mount(scene()));
  const spy = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'getImageData');
  spy.mockImplementation(
    (_x, _y, width, height) => new ImageData(new Uint8ClampedArray(4 * width * height).fill(99), width),
  );
  onTestFinished(() => spy.mockRestore());
  const surface = await mount(scene());
  spy.mockRestore();
  expect(largestDifference(pixelsOf(surface), expected)).toBeLessThanOrEqual(1);
});
